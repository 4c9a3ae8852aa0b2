import type { StyleContext } from 'mullion';
import type { Context } from 'mullion/cairo';

/** The bytes from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A stretch along a row, in pixels from its start. */
export interface Stretch {
  readonly x: number;
  readonly width: number;
}

/** One row on screen. It holds its bytes, and so needs no more of the file. Its span leaves out a line's terminator. */
export interface Row extends Span {
  /** Where the next row starts, or null if this is the last. */
  readonly next: number | null;
  /** What assistive technology reads. */
  readonly text: string;
  /** An estimate will do. */
  readonly width: number;
  /** Where an offset is in `text`. */
  indexOf(offset: number): number;
  /** Where the caret stands before an offset. */
  xOf(offset: number): number;
  /** The offset that a press at `x` means. */
  offsetAt(x: number): number;
  /** What the part of a span that lies in this row covers. */
  stretchesOf(span: Span): Stretch[];
  /** What stands out besides the selection, such as matches. */
  marks?(): Stretch[];
  /** Draws from (0, 0), at least as far as `reach`. */
  draw(cr: Context, context: StyleContext, baseline: number, reach: number): void;
}

/** How a file is cut into rows. Any method but `textOf` may read the file, and is called within its `attempt`. */
export interface RowFormat {
  /** The first offset that shows. */
  readonly first: number;
  /** How many characters the longest label has. */
  readonly labelLength: number;
  /** The most bytes that can be copied. */
  readonly copyLimit: number;
  /** The start of the row that an offset is in. */
  startOf(offset: number): number;
  /** The row that starts at an offset, in the context's font. */
  rowAt(start: number, context: StyleContext): Row;
  /** What the gutter shows beside each of some rows that follow one another. */
  labelsOf(rows: readonly Row[]): string[];
  /** The next place for the caret within a row, or its end. */
  step(row: Row, offset: number, direction: 1 | -1, byWord: boolean): number;
  /** What one click or two at an offset of a row select. */
  spanAt(row: Row, offset: number, clicks: 1 | 2): Span;
  /** The nearest place at or before an offset where the caret can stand. */
  snap(offset: number): number;
  /** What copying a span gives. */
  textOf(span: Span): Promise<string>;
}

/** `value`, or the nearer end of a range if it is outside. */
export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));
