import { lastPassing } from '../../text/search';
import type { ContentChange, Replacement } from './changes';

/** From `start` to `end` of a sequence became `added` positions. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly added: number;
}

/** Says where positions are after many splices at once, in logarithmic time. */
export class PositionMap {
  readonly #splices: readonly Splice[];
  /** By how much the splices before each one moved it. */
  readonly #shifts: number[] = [0];

  /** The splices are in order. */
  constructor(splices: readonly Splice[]) {
    this.#splices = splices;
    let shift = 0;
    for (const { start, end, added } of splices) this.#shifts.push((shift += added - end + start));
  }

  /** The map of offsets for replacements that are given last first. */
  static of(changes: readonly Replacement[]): PositionMap {
    const toSplice = ({ start, removedLength, text }: Replacement): Splice => ({
      start,
      end: start + removedLength,
      added: text.length,
    });
    return new PositionMap(changes.map(toSplice).reverse());
  }

  /** Where something that starts at a position starts now. It goes after what is inserted there. */
  startOf(position: number): number {
    const index = this.#countStarting(position + 1) - 1;
    const splice = this.#splices[index];
    if (!splice || position >= splice.end) return position + this.#shift(index + 1);
    return splice.start + this.#shift(index) + (position === splice.start ? 0 : splice.added);
  }

  /** Where something that ends at a position ends now. It stays before what is inserted there. */
  endOf(position: number): number {
    const index = this.#countStarting(position) - 1;
    const splice = this.#splices[index];
    return !splice || position >= splice.end ? position + this.#shift(index + 1) : splice.start + this.#shift(index);
  }

  /** The end of what the last splice that cuts into a range put in, or null if none does. */
  afterCut(start: number, end: number): number | null {
    const index = this.#countStarting(end) - 1;
    const splice = this.#splices[index];
    return splice && splice.end > start ? splice.start + this.#shift(index) + splice.added : null;
  }

  /** Whether the item at a position was replaced. */
  covers(position: number): boolean {
    return (this.#splices[this.#countStarting(position + 1) - 1]?.end ?? -1) > position;
  }

  /** Whether a splice lies within a range or at one of its edges. */
  touches(start: number, end: number): boolean {
    return (this.#splices[this.#countStarting(end + 1) - 1]?.end ?? -1) >= start;
  }

  #shift(index: number): number {
    return this.#shifts[index] ?? 0;
  }

  /** How many splices start before a position. */
  #countStarting(position: number): number {
    return lastPassing(0, this.#splices.length, (count) => (this.#splices[count - 1]?.start ?? -1) < position);
  }
}

/** The map of lines for changes that are given last first. A change keeps its first line, and replaces those after it. */
export function lineMapOf(changes: readonly ContentChange[]): PositionMap {
  const toSplice = ({ line, removedLines, addedLines }: ContentChange): Splice => ({
    start: line + 1,
    end: line + 1 + removedLines,
    added: addedLines,
  });
  return new PositionMap(changes.map(toSplice).reverse());
}
