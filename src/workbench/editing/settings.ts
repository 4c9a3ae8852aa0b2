import type { Whitespace } from 'mullion';
import { SettingTypes } from '../frame/settings/setting-type';
import type { Setting, Settings } from '../frame/settings/settings';

/** The sizes that the editor's font may have, in pixels. */
export const FONT_SIZES = { least: 6, most: 100 };
/** The widest level of indentation or tab, in columns. */
export const WIDEST_TAB = 32;

type Closing = 'languageDefined' | 'never';
type Several<Name extends string, T> = Readonly<Record<Name, Setting<T>>>;

/** The settings of the text editor, by short names. */
export type EditorSettings = Several<'fontFamily', string> &
  Several<'fontSize' | 'tabSize', number> &
  Several<'rulers', readonly number[]> &
  Several<'whitespace', Whitespace> &
  Several<'wordWrap' | 'lineNumbers', 'on' | 'off'> &
  Several<'closeBrackets' | 'closeQuotes', Closing> &
  Several<'insertSpaces' | 'detectIndentation' | 'guides' | 'scrollPastEnd' | 'wheelZooms', boolean> &
  Several<'dragsText' | 'trimOnSave' | 'finalNewline', boolean>;

const { boolean, string, number, integer, oneOf, listOf } = SettingTypes;

/** Declares the settings of the text editor. Each can be given for one language. */
export function defineSettings(settings: Settings): EditorSettings {
  const flag = (id: string, value: boolean, description: string): Setting<boolean> =>
    settings.define({ id, description, default: value, type: boolean });
  const closing = (id: string, description: string): Setting<Closing> =>
    settings.define({ id, description, default: 'languageDefined', type: oneOf('languageDefined', 'never') });
  return {
    fontFamily: settings.define({
      id: 'editor.fontFamily',
      description: 'The font of the text. Of several, with commas between, the first that is installed is used.',
      default: 'JetBrains Mono',
      type: string,
    }),
    fontSize: settings.define({
      id: 'editor.fontSize',
      description: 'The size of the text, in pixels.',
      default: 13,
      type: number(FONT_SIZES.least, FONT_SIZES.most),
    }),
    tabSize: settings.define({
      id: 'editor.tabSize',
      description: 'The width of a tab and of a level of indentation, in columns.',
      default: 4,
      type: integer(1, WIDEST_TAB),
    }),
    insertSpaces: flag('editor.insertSpaces', true, 'Whether to indent with spaces rather than tabs.'),
    detectIndentation: flag('editor.detectIndentation', true, 'Whether a file that is indented keeps its own way.'),
    wordWrap: settings.define({
      id: 'editor.wordWrap',
      description: 'Whether long lines go on in further rows.',
      default: 'off',
      type: oneOf('off', 'on'),
    }),
    whitespace: settings.define({
      id: 'editor.renderWhitespace',
      description: 'Which spaces and tabs show as dots and arrows.',
      default: 'selection',
      type: oneOf('none', 'selection', 'trailing', 'all'),
    }),
    rulers: settings.define({
      id: 'editor.rulers',
      description: 'The columns after which a line is drawn.',
      default: [],
      type: listOf(integer(1, 10_000)),
    }),
    lineNumbers: settings.define({
      id: 'editor.lineNumbers',
      description: 'Whether lines have their numbers beside them.',
      default: 'on',
      type: oneOf('on', 'off'),
    }),
    guides: flag('editor.guides.indentation', true, 'Whether a line is drawn at each level of indentation.'),
    scrollPastEnd: flag('editor.scrollBeyondLastLine', true, 'Whether the last line can be scrolled to the top.'),
    closeBrackets: closing('editor.autoClosingBrackets', 'Whether an opening bracket brings the closing one.'),
    closeQuotes: closing('editor.autoClosingQuotes', 'Whether an opening quote brings the closing one.'),
    wheelZooms: flag(
      'editor.mouseWheelZoom',
      true,
      'Whether the wheel changes the size of the text while Ctrl is held.',
    ),
    dragsText: flag('editor.dragAndDrop', true, 'Whether selected text can be dragged to another place.'),
    trimOnSave: flag('files.trimTrailingWhitespace', false, 'Whether saving takes the blanks from the ends of lines.'),
    finalNewline: flag('files.insertFinalNewline', false, 'Whether saving ends the last line.'),
  };
}
