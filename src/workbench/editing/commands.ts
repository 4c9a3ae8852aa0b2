import { ST } from 'mullion';
import type { Command, MenuPlace } from '../frame/commands/command';
import type { Workbench } from '../frame/workbench';
import { activeTextEditor, type TextEditor } from '../text-editor/text-editor';
import { goToBracket } from './brackets';
import { toggleBlockComment, toggleLineComment } from './comments';
import type { EditState, Outcome } from './edit-state';
import { apply, stateOf } from './edit-text';
import * as lines from './line-commands';
import { selectAllOccurrences, selectNextOccurrence } from './select-occurrences';
import { trimTrailingWhitespace } from './tidy';

/** A command that acts on the active text editor. */
export interface TextCommand extends Omit<Command, 'run' | 'isEnabled'> {
  /** Set if it leaves the text as it is, and so works where that is read-only. */
  readonly onlyLooks?: boolean;
  readonly act: (editor: TextEditor) => unknown;
}

/** Ctrl+Alt with an arrow switches desktops on Linux, so VS Code's keys for carets and copies are others there. */
const IS_LINUX = process.platform === 'linux';

const edit = (order: number, submenu?: string): MenuPlace => ({ menu: '&Edit', order, submenu });
const selection = (order: number): MenuPlace => ({ menu: '&Selection', order });

/** Makes the action of a command from a function of the editor's state. */
export function doing(command: (state: EditState) => Outcome | null): TextCommand['act'] {
  return (editor) => {
    const outcome = command(stateOf(editor));
    if (outcome) apply(editor, outcome);
  };
}

/** Keys that are typed ahead must find the selections in place. */
function holdingInput(work: (editor: TextEditor) => Promise<void>): TextCommand['act'] {
  return (editor) => {
    const done = work(editor);
    editor.text.getShell().holdInput(done.catch(() => {}));
    return done;
  };
}

function upAndDown(make: (way: 'Up' | 'Down', direction: 1 | -1, at: number) => TextCommand): TextCommand[] {
  return [make('Up', -1, 0), make('Down', 1, 1)];
}

const EDITS: readonly TextCommand[] = [
  {
    id: 'editor.commentLine',
    title: 'Toggle &Line Comment',
    keys: ['Mod+/'],
    place: edit(50),
    act: doing(toggleLineComment),
  },
  {
    id: 'editor.blockComment',
    title: 'Toggle &Block Comment',
    keys: IS_LINUX ? ['Mod+Shift+A', 'Shift+Alt+A'] : ['Shift+Alt+A'],
    place: edit(51),
    act: doing(toggleBlockComment),
  },
  ...[
    { id: 'editor.indentLines', title: '&Indent', keys: ['Mod+]'], act: doing((state) => lines.shiftLines(state, 1)) },
    {
      id: 'editor.outdentLines',
      title: '&Outdent',
      keys: ['Mod+['],
      act: doing((state) => lines.shiftLines(state, -1)),
    },
    { id: 'editor.deleteLines', title: '&Delete', keys: ['Mod+Shift+K'], act: doing(lines.deleteLines) },
    { id: 'editor.joinLines', title: '&Join', macKeys: ['Ctrl+J'], act: doing(lines.joinLines) },
  ].map((command, at) => ({
    ...command,
    title: `${command.title} Lines`,
    repeats: true,
    place: edit(60 + at, 'Li&nes'),
  })),
  ...upAndDown((_, direction, at) => ({
    id: direction < 0 ? 'editor.insertLineBefore' : 'editor.insertLineAfter',
    title: direction < 0 ? 'Insert Line &Above' : 'Insert Line &Below',
    keys: [direction < 0 ? 'Mod+Shift+Enter' : 'Mod+Enter'],
    repeats: true,
    place: edit(64 + at, 'Li&nes'),
    act: doing((state) => lines.insertLine(state, direction)),
  })),
  ...(['Ascending', 'Descending'] as const).map((way, at) => ({
    id: `editor.sortLines${way}`,
    title: `Sort Lines ${way}`,
    place: edit(66 + at, 'Li&nes'),
    act: doing((state) => lines.sortLines(state, at === 0 ? 1 : -1)),
  })),
  {
    id: 'editor.trimTrailingWhitespace',
    title: '&Trim Trailing Whitespace',
    keys: ['Mod+K Mod+X'],
    place: edit(68, 'Li&nes'),
    act: holdingInput(({ document }) => trimTrailingWhitespace(document)),
  },
  ...(['Upper', 'Lower'] as const).map((kind, at) => ({
    id: `editor.transformTo${kind}case`,
    title: `Transform to &${kind}case`,
    place: edit(69 + at / 10, 'C&ase'),
    act: doing((state) => lines.changeCase(state, (text) => text[`to${kind}Case`]())),
  })),
  ...upAndDown((way, direction, at) => ({
    id: `editor.copyLines${way}`,
    title: `Copy Line ${way}`,
    keys: [IS_LINUX ? `Mod+Shift+Alt+${way}` : `Shift+Alt+${way}`],
    repeats: true,
    place: selection(10 + at),
    act: doing((state) => lines.copyLines(state, direction)),
  })),
  ...upAndDown((way, direction, at) => ({
    id: `editor.moveLines${way}`,
    title: `Move Line &${way}`,
    keys: [`Alt+${way}`],
    repeats: true,
    place: selection(12 + at),
    act: doing((state) => lines.moveLines(state, direction)),
  })),
];

const SELECTIONS: readonly TextCommand[] = [
  {
    id: 'editor.selectLine',
    title: 'Select &Line',
    keys: ['Mod+L'],
    repeats: true,
    place: selection(1),
    act: doing(lines.selectLines),
  },
  ...upAndDown((way, direction, at) => ({
    id: direction < 0 ? 'editor.addCaretAbove' : 'editor.addCaretBelow',
    title: direction < 0 ? 'Add Caret &Above' : 'Add Caret &Below',
    keys: [IS_LINUX ? `Shift+Alt+${way}` : `Mod+Alt+${way}`],
    keysAreNative: true,
    place: selection(20 + at),
    act: ({ text }) => text.invokeAction(direction < 0 ? ST.ADD_CARET_ABOVE : ST.ADD_CARET_BELOW),
  })),
  {
    id: 'editor.caretsAtLineEnds',
    title: 'Add Carets to Line &Ends',
    keys: ['Shift+Alt+I'],
    place: selection(22),
    act: doing(lines.caretsAtLineEnds),
  },
  {
    id: 'editor.addNextOccurrence',
    title: 'Add &Next Occurrence',
    keys: ['Mod+D'],
    repeats: true,
    place: selection(30),
    act: holdingInput((editor) => selectNextOccurrence(editor)),
  },
  {
    id: 'editor.skipOccurrence',
    title: '&Skip to Next Occurrence',
    keys: ['Mod+K Mod+D'],
    place: selection(31),
    act: holdingInput((editor) => selectNextOccurrence(editor, true)),
  },
  {
    id: 'editor.selectAllOccurrences',
    title: 'Select All &Occurrences',
    keys: ['Mod+Shift+L', 'Mod+F2'],
    place: [selection(32), { menu: 'editor', order: 40 }],
    act: holdingInput(selectAllOccurrences),
  },
  {
    id: 'editor.goToBracket',
    title: 'Go to &Bracket',
    keys: ['Mod+Shift+\\'],
    place: { menu: '&Go', order: 29 },
    act: doing(goToBracket),
  },
];

/** The commands that edit lines and select. */
export const TEXT_COMMANDS = [...EDITS, ...SELECTIONS.map((command) => ({ ...command, onlyLooks: true }))];

/** Registers commands that are enabled while a text editor is active. Their keys apply in its text. */
export function registerTextCommands(workbench: Workbench, commands: readonly TextCommand[]): void {
  for (const { act, onlyLooks = false, ...command } of commands) {
    workbench.commands.register({
      scope: 'editor',
      ...command,
      isEnabled: () => {
        const editor = activeTextEditor(workbench);
        return editor !== null && (onlyLooks || editor.text.getEditable());
      },
      run: () => {
        const editor = activeTextEditor(workbench);
        editor?.text.setFocus();
        return editor && act(editor);
      },
    });
  }
}
