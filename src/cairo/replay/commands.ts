import type { DisplayList } from '../../protocol/display-list';
import type { Box } from './box';
import type { PathSink } from './canvas';
import { Matrix } from './matrix';

/**
 * The commands of a display list, each followed by its operands.
 *
 * A list starts with the x and y of its own origin. All positions are relative to it, in logical pixels, which keeps
 * them small enough for floats. A box is x1, y1, x2, y2; a matrix is xx, yx, xy, yy, x0, y0; a string is an index;
 * a path is a count of numbers, then its `Verb`s and their points; stops are a count, then offsets and colours.
 * A setting lasts until the next command of its kind, whatever happens to the clip.
 */
export const Command = {
  /** string */
  COLOR: 1,
  /** matrix, extend, x0, y0, x1, y1, stops */
  LINEAR: 2,
  /** matrix, extend, x0, y0, r0, x1, y1, r1, stops */
  RADIAL: 3,
  /** matrix, extend, filter, and the id of an upload, of a group or `TARGET_ID` */
  IMAGE: 4,
  /** operator */
  OPERATOR: 5,
  /** width, cap, join, miter limit, dash offset, count, dashes */
  PEN: 6,
  /** string */
  FONT: 7,
  /** xx, yx, xy, yy: how the pen and the glyphs are transformed */
  SHAPING: 8,
  /** box */
  CLIP_BOX: 9,
  /** box around the path, fill rule, path */
  CLIP_PATH: 10,
  /** Takes the last clip away. */
  UNCLIP: 11,
  /** box */
  FILL_BOX: 12,
  /** fill rule, path */
  FILL: 13,
  /** path */
  STROKE: 14,
  /** string, x of the left edge, y of the baseline */
  TEXT: 15,
  /** As `TEXT`, then the width as it was measured, and 1 for a run that reads from right to left */
  FITTED_TEXT: 16,
  /** alpha */
  PAINT: 17,
  /** A whole `COLOR`, `LINEAR`, `RADIAL` or `IMAGE` command, whose alpha the source is painted through. */
  MASK: 18,
  /** id (negative), box, count of numbers, and then the group's commands, which start from default settings */
  GROUP: 19,
  /** id of a group that no later command uses */
  FREE_GROUP: 20,
} as const;

/** The image id of the canvas that is being painted. */
export const TARGET_ID = 0;

/** The segments of a path. `MOVE` and `LINE` are followed by one point, and `CURVE` by three. */
export const Verb = { MOVE: 0, LINE: 1, CURVE: 2, CLOSE: 3 } as const;

/** Sends the segments stored from `start` to `end` to a sink. */
export function tracePath(data: ArrayLike<number>, start: number, end: number, sink: PathSink): void {
  let at = start;
  const next = (): number => data[at++] as number;
  while (at < end) {
    const verb = next();
    if (verb === Verb.MOVE) sink.moveTo(next(), next());
    else if (verb === Verb.LINE) sink.lineTo(next(), next());
    else if (verb === Verb.CURVE) sink.bezierCurveTo(next(), next(), next(), next(), next(), next());
    else sink.closePath();
  }
}

/** Reads a display list from front to back. */
export class CommandReader {
  readonly #list: DisplayList;
  position = 0;

  constructor(list: DisplayList) {
    this.#list = list;
  }

  number(): number {
    return this.#list.commands[this.position++] ?? 0;
  }

  numbers(count: number): number[] {
    return Array.from(this.#list.commands.subarray(this.position, (this.position += count)));
  }

  string(): string {
    return this.#list.strings[this.number()] ?? '';
  }

  box(): Box {
    return { x1: this.number(), y1: this.number(), x2: this.number(), y2: this.number() };
  }

  matrix(): Matrix {
    return new Matrix(this.number(), this.number(), this.number(), this.number(), this.number(), this.number());
  }

  /** Passes over a path, and returns a function that traces it. */
  path(): (sink: PathSink) => void {
    const count = this.number();
    const start = this.position;
    this.position += count;
    return (sink) => tracePath(this.#list.commands, start, start + count, sink);
  }
}
