import { SWT } from '../core/swt';

const SELECT = SWT.SHIFT;

const MOVES = {
  LINE_UP: SWT.ARROW_UP,
  LINE_DOWN: SWT.ARROW_DOWN,
  LINE_START: SWT.HOME,
  LINE_END: SWT.END,
  COLUMN_PREVIOUS: SWT.ARROW_LEFT,
  COLUMN_NEXT: SWT.ARROW_RIGHT,
  PAGE_UP: SWT.PAGE_UP,
  PAGE_DOWN: SWT.PAGE_DOWN,
  WORD_PREVIOUS: SWT.CTRL | SWT.ARROW_LEFT,
  WORD_NEXT: SWT.CTRL | SWT.ARROW_RIGHT,
  TEXT_START: SWT.CTRL | SWT.HOME,
  TEXT_END: SWT.CTRL | SWT.END,
  WINDOW_START: SWT.CTRL | SWT.PAGE_UP,
  WINDOW_END: SWT.CTRL | SWT.PAGE_DOWN,
  /** To the end of the line's indentation, or from there to the line's start. */
  LINE_HOME: SWT.ALT | SWT.HOME,
};

/** The actions that move the caret. Each has a twin that selects on the way. */
export type MoveName = keyof typeof MOVES;

export const MOVE_NAMES = Object.keys(MOVES) as MoveName[];

const SELECTING_MOVES = Object.fromEntries(
  MOVE_NAMES.map((name) => [`SELECT_${name}`, MOVES[name] | SELECT]),
) as Record<`SELECT_${MoveName}`, number>;

/** The actions of `StyledText.invokeAction` and `setKeyBinding`, the types of that widget's own events, and those of bullets. */
export const ST = Object.freeze({
  ...MOVES,
  ...SELECTING_MOVES,
  SELECT_ALL: SWT.CTRL | 0x41,
  CUT: SWT.SHIFT | SWT.DEL,
  COPY: SWT.CTRL | SWT.INSERT,
  PASTE: SWT.SHIFT | SWT.INSERT,
  DELETE_PREVIOUS: SWT.BS,
  DELETE_NEXT: SWT.DEL,
  DELETE_WORD_PREVIOUS: SWT.CTRL | SWT.BS,
  DELETE_WORD_NEXT: SWT.CTRL | SWT.DEL,
  TOGGLE_OVERWRITE: SWT.INSERT,
  DELETE_LINE_START: 1001,
  DELETE_LINE_END: 1002,
  UNDO: 1003,
  REDO: 1004,
  SCROLL_LINE_UP: 1005,
  SCROLL_LINE_DOWN: 1006,
  ADD_CARET_ABOVE: 1007,
  ADD_CARET_BELOW: 1008,
  TOGGLE_BLOCKSELECTION: SWT.F1,

  ExtendedModify: 3000,
  LineGetBackground: 3001,
  LineGetStyle: 3002,
  VerifyKey: 3005,
  WordNext: 3009,
  WordPrevious: 3010,
  CaretMoved: 3011,
  /** Any caret or selection has changed, whoever changed it. */
  SelectionsChanged: 3100,

  BULLET_DOT: 1,
  BULLET_NUMBER: 2,
  BULLET_LETTER_LOWER: 4,
  BULLET_LETTER_UPPER: 8,
  BULLET_TEXT: 16,
});
