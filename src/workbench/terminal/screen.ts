import type { IModes } from '@xterm/headless';

/** How a run looks, as bits. The last three are the terminal's own, and not the program's. */
export const Look = {
  BOLD: 1,
  DIM: 2,
  ITALIC: 4,
  UNDERLINE: 8,
  INVERSE: 16,
  STRIKE: 32,
  OVERLINE: 64,
  SELECTED: 128,
  MATCH: 256,
  CURSOR: 512,
} as const;

/** A colour is this, an index below 256, or `TRUE_COLOUR` plus 0xrrggbb. */
export const DEFAULT_COLOUR = -1;
export const TRUE_COLOUR = 1 << 24;

/** Characters that the shipped font draws one cell wide. Any other has a run to itself. */
export const FIXED_PITCH = /^[ -~\u00a1-\u00ac\u00ae-\u00ff\u0410-\u044f]+$/;

/** Neighbouring cells that look alike. */
export type Run = [column: number, cells: number, text: string, foreground: number, background: number, look: number];

/** A place on the screen, counted from 0. */
export interface Cell {
  readonly column: number;
  readonly row: number;
}

/** The size of the screen, in cells. */
export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** What the program has asked of the keyboard and the mouse. */
export interface Modes extends Partial<IModes> {
  readonly usesSgrMouse?: boolean;
  readonly isAlternate?: boolean;
}

export type CursorShape = 'block' | 'underline' | 'bar';

/** All that the main process knows of a terminal: what shows, and how to encode input. */
export interface Screen {
  /** Each row's runs, as JSON, which is quick to pass and to compare. Only a row that is drawn is parsed. */
  readonly rows: readonly string[];
  /** The rows' text, with wrapped ones joined, and the cursor's offset in it. */
  readonly text: string;
  readonly caret: number;
  /** Its row lies beneath the screen while that is scrolled back. */
  readonly cursor: Cell;
  readonly cursorShape: CursorShape;
  /** The first row that shows, and the most that this can be. */
  readonly top: number;
  readonly lastTop: number;
  readonly hasSelection: boolean;
  readonly modes: Modes;
  readonly title: string;
}

export const BLANK_SCREEN: Screen = {
  rows: [],
  text: '',
  caret: 0,
  cursor: { column: 0, row: 0 },
  cursorShape: 'block',
  top: 0,
  lastTop: 0,
  hasSelection: false,
  modes: {},
  title: '',
};
