import type { Icon } from '../../graphics/icon';

/** How a mark shows. Each string is the name of one of the theme's colours. Many marks may share one look. */
export interface MarkLook {
  /** Behind the characters, and above the selection. */
  readonly background?: string;
  /** A frame around the characters. */
  readonly outline?: string;
  readonly underline?: string;
  /** A wavy line, which shows under an empty mark too. */
  readonly squiggle?: string;
  /** Whether the characters are faint, as unused code is. */
  readonly faded?: boolean;
  /** Behind all of each line that the mark reaches into. */
  readonly lineBackground?: string;
  /** A bar in the gutter, beside each of those lines. */
  readonly gutterBar?: string;
  /** A wedge in the gutter at the top of the mark's first line, as for lines that were deleted above it. */
  readonly gutterWedge?: string;
  /** A tick behind the vertical scroll bar. Marks that come from a provider have none. */
  readonly overview?: string;
  /** An icon beside the mark's first line, where the control has `setGutterIconsVisible`. */
  readonly gutterIcon?: Icon;
  /** Whether the icon shows only while the pointer is over the gutter. */
  readonly gutterIconOnHover?: boolean;
}

/** The characters from `start` up to, but not including, `end`, and how they are marked. */
export interface Mark {
  readonly start: number;
  readonly end: number;
  readonly look: MarkLook;
}

/** Gives the marks that reach into a stretch of the text that is on screen. */
export type MarkProvider<M extends Mark = Mark> = (start: number, end: number) => readonly M[];

export const TEXT_INKS = ['background', 'outline', 'underline', 'squiggle'] as const;
export const COLOR_PROPERTIES = [...TEXT_INKS, 'lineBackground', 'gutterBar', 'gutterWedge', 'overview'] as const;
