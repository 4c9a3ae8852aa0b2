import type { States } from '../theme/style-context';

/** The state in which a cell is drawn, as bits to combine. */
export const CellRendererState = {
  NONE: 0,
  /** The row is selected. */
  SELECTED: 1,
  /** The pointer is over the row. */
  PRELIT: 2,
  /** The cell takes no input. */
  INSENSITIVE: 4,
  /** The view is sorted by the cell's column. */
  SORTED: 8,
  /** The row has the keyboard focus. A renderer is told so only if it is the focus cell, or a sibling of that. */
  FOCUSED: 16,
  /** The row has children. */
  EXPANDABLE: 32,
  /** The row's children are shown. */
  EXPANDED: 64,
} as const;

/** The bits that a theme can ask about all lie below this one. */
const THEMED_LIMIT = CellRendererState.EXPANDABLE;

const THEME_STATES: readonly States[] = Array.from({ length: THEMED_LIMIT }, (_, flags) => ({
  selected: (flags & CellRendererState.SELECTED) !== 0,
  hover: (flags & CellRendererState.PRELIT) !== 0,
  disabled: (flags & CellRendererState.INSENSITIVE) !== 0,
  focus: (flags & CellRendererState.FOCUSED) !== 0,
}));

/** The theme's states for `CellRendererState` bits. */
export function themeStatesOf(flags: number): States {
  return THEME_STATES[flags % THEMED_LIMIT] ?? {};
}
