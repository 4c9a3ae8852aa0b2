import { inVisualOrder } from './bidi';
import { type FilledLine, widthOf } from './line-filler';
import { indexAt, lastPassing } from './search';
import type { Run, ShapedText } from './shaped-text';

/** A stretch of a line, measured from the layout's left edge. */
export interface Extent {
  readonly left: number;
  right: number;
}

/** A run at its place on a line. */
export class PlacedRun implements Extent {
  readonly run: Run;
  readonly start: number;
  readonly level: number;
  left = 0;
  right = 0;
  readonly #shaped: ShapedText;
  #carets: number[] | undefined;

  constructor(shaped: ShapedText, run: Run) {
    this.#shaped = shaped;
    this.run = run;
    this.start = run.start;
    this.level = run.level;
  }

  get readsLeftwards(): boolean {
    return this.level % 2 === 1;
  }

  /** Where the glyphs start. What justifying added to the run lies at its trailing end. */
  get textLeft(): number {
    return this.readsLeftwards ? this.right - this.run.width : this.left;
  }

  /** The caret before the character at `offset`, which is clamped to the run. */
  xAt(offset: number): number {
    const { start, end, kind } = this.run;
    let distance = offset >= end ? this.right - this.left : 0;
    if (offset > start && offset < end && kind === 'text')
      distance = (this.#carets ??= this.#shaped.caretsOf(this.run))[offset - start] ?? 0;
    return this.readsLeftwards ? this.right - distance : this.left + distance;
  }

  /** What the run covers of a range. */
  extentOf(start: number, end: number): Extent {
    const [from, to] = [this.xAt(start), this.xAt(end)];
    return { left: Math.min(from, to), right: Math.max(from, to) };
  }

  /** The cluster nearest to `x`, and its length if `x` is nearer to its end than to its start. */
  hit(x: number): { offset: number; trailing: number } {
    const { clusters } = this.#shaped;
    const { start, end, kind } = this.run;
    const isPast = (caret: number): boolean => (this.readsLeftwards ? x <= caret : x >= caret);
    const offset = kind === 'text' ? clusters.floor(lastPassing(start, end - 1, (at) => isPast(this.xAt(at)))) : start;
    const next = kind === 'text' ? clusters.next(offset) : end;
    return { offset, trailing: isPast((this.xAt(offset) + this.xAt(next)) / 2) ? next - offset : 0 };
  }
}

/** Where a line goes. */
export interface LinePlace {
  readonly left: number;
  /** More than its runs need, if the line is justified. */
  readonly width: number;
  readonly top: number;
  readonly ascent: number;
  readonly descent: number;
}

/** One line of a layout. Its x runs from the left, whatever the layout's orientation. */
export class TextLine {
  readonly start: number;
  /** Before the line delimiter, if there is one. */
  readonly end: number;
  readonly place: LinePlace;
  /** From left to right. */
  readonly runs: readonly PlacedRun[];
  /** Whether the paragraph reads from right to left. */
  readonly readsLeftwards: boolean;
  /** Whether the next line goes on with the same paragraph. */
  readonly wraps: boolean;
  readonly #inReadingOrder: readonly PlacedRun[];

  constructor(shaped: ShapedText, { paragraph, start, end, runs, hanging }: FilledLine, place: LinePlace) {
    this.start = start;
    this.end = end;
    this.place = place;
    this.readsLeftwards = paragraph.level === 1;
    this.wraps = end < paragraph.end;
    const placed = [...runs, ...hanging].map((run) => new PlacedRun(shaped, run));
    this.#inReadingOrder = placed;
    this.runs = placed.some((run) => run.level > 0) ? inVisualOrder(placed) : placed;

    const gaps = new Set(runs.filter((run) => endsInSpace(shaped, run)));
    const stretch = (place.width - widthOf(runs)) / gaps.size;
    let x = place.left - (this.readsLeftwards ? widthOf(hanging) : 0);
    for (const each of this.runs) {
      each.left = x;
      each.right = x += each.run.width + (gaps.has(each.run) ? stretch : 0);
    }
  }

  get height(): number {
    return this.place.ascent + this.place.descent;
  }

  /** The edge at which the line ends, in the direction of its paragraph. */
  get endX(): number {
    return (this.readsLeftwards ? this.runs[0]?.left : this.runs.at(-1)?.right) ?? this.place.left;
  }

  /** The caret at `edge`, which is the start or the end of the character at `offset`. */
  xAt(offset: number, edge: number): number {
    const run = this.#inReadingOrder[indexAt(this.#inReadingOrder, offset)];
    return run && offset < this.end ? run.xAt(edge) : this.endX;
  }

  /** The cluster nearest to `x`, as `PlacedRun.hit` gives it. */
  hit(x: number): { offset: number; trailing: number } {
    return this.runs[this.#indexAtX(x)]?.hit(x) ?? { offset: this.start, trailing: 0 };
  }

  /** The runs that touch a stretch of the line, from left to right. */
  runsBetween(left: number, right: number): PlacedRun[] {
    const near = this.runs.slice(this.#indexAtX(left), this.#indexAtX(right) + 1);
    return near.filter((run) => run.right >= left && run.left <= right);
  }

  /** What a range covers, from left to right. There are several stretches where the direction changes. */
  extentsOf(start: number, end: number): Extent[] {
    const runs = this.#inReadingOrder;
    const pieces = runs
      .slice(indexAt(runs, start), indexAt(runs, end - 1) + 1)
      .map((run) => run.extentOf(start, end))
      .filter(({ left, right }) => left < right)
      .sort((a, b) => a.left - b.left);
    const extents: Extent[] = [];
    for (const piece of pieces) {
      const last = extents.at(-1);
      if (last && piece.left - last.right < 1e-6) last.right = piece.right;
      else extents.push(piece);
    }
    return extents;
  }

  #indexAtX(x: number): number {
    return lastPassing(0, this.runs.length - 1, (index) => (this.runs[index]?.left ?? 0) <= x);
  }
}

/** Whether justifying may widen the run. */
export function endsInSpace(shaped: ShapedText, run: Run): boolean {
  return run.kind === 'text' && shaped.text[run.end - 1] === ' ';
}
