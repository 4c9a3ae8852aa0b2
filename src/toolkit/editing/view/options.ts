import type { Color } from '../../graphics/color';
import type { Whitespace } from './blanks';

/** What a program has chosen about how a text shows. */
export interface ViewOptions {
  readonly wrap: boolean;
  /** The distance between tab stops, in spaces. */
  readonly tabs: number;
  readonly lineNumbers: boolean;
  /** The text that stands beside a line, and the digits to keep room for. Null goes by the last line's text. */
  readonly numberOf: (line: number) => string;
  readonly numberDigits: number | null;
  readonly gutterIcons: boolean;
  readonly whitespace: Whitespace;
  readonly indentGuides: boolean;
  /** The columns after which a line is drawn. */
  readonly rulers: readonly number[];
  readonly scrollPastEnd: boolean;
  /** Null leaves it to the theme. */
  readonly selectionBackground: Color | null;
  readonly selectionForeground: Color | null;
  /** Pixels that are added to each row. */
  readonly lineSpacing: number;
  /** What shows in place of each character, or an empty string. */
  readonly echo: string;
  /** What shows in place of an empty text. */
  readonly message: string;
  readonly overwrite: boolean;
  /** Where dragged text would go. The caret shows there meanwhile. */
  readonly dropOffset: number | null;
}

export const DEFAULT_OPTIONS: ViewOptions = {
  wrap: false,
  tabs: 4,
  lineNumbers: false,
  numberOf: (line) => String(line + 1),
  numberDigits: null,
  gutterIcons: false,
  whitespace: 'none',
  indentGuides: false,
  rulers: [],
  scrollPastEnd: false,
  selectionBackground: null,
  selectionForeground: null,
  lineSpacing: 0,
  echo: '',
  message: '',
  overwrite: false,
  dropOffset: null,
};
