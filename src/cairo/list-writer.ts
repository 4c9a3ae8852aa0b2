import type { DisplayList } from '../protocol/display-list';
import type { Path } from './path';
import type { Box } from './replay/box';
import { Verb } from './replay/commands';
import type { Matrix } from './replay/matrix';

const FIRST_CAPACITY = 256;
/** A list's origin is a multiple of this, which a float holds exactly however far away it is. */
const ORIGIN_STEP = 1024;
/** Positions are kept within this distance of the origin, so that none overflows a float. */
const FAR = 1e30;

/** The strings of one list, each stored once. */
class StringTable {
  readonly strings: string[] = [];
  readonly #indices = new Map<string | number, number>();

  /** A number stands for a packed colour. */
  indexOf(value: string | number): number {
    let index = this.#indices.get(value);
    if (index !== undefined) return index;
    index =
      this.strings.push(typeof value === 'string' ? value : `#${(value >>> 0).toString(16).padStart(8, '0')}`) - 1;
    this.#indices.set(value, index);
    return index;
  }
}

/** Writes the numbers of a display list. Positions go in as doubles, and are stored relative to the list's origin. */
export class ListWriter {
  #numbers = new Float32Array(FIRST_CAPACITY);
  readonly #table: StringTable;
  length = 0;

  private constructor(
    readonly originX: number,
    readonly originY: number,
    table: StringTable,
  ) {
    this.#table = table;
  }

  /** A writer for a list that draws within `bounds`. */
  static around(bounds: Box): ListWriter {
    const near = (position: number): number => Math.trunc(position / ORIGIN_STEP) * ORIGIN_STEP;
    return new ListWriter(near(bounds.x1), near(bounds.y1), new StringTable());
  }

  /** A writer for commands that will be appended to the same list. */
  branch(): ListWriter {
    return new ListWriter(this.originX, this.originY, this.#table);
  }

  number(value: number): this {
    if (this.length === this.#numbers.length) this.#reserve(1);
    this.#numbers[this.length++] = value;
    return this;
  }

  numbers(values: readonly number[]): this {
    for (const value of values) this.number(value);
    return this;
  }

  string(text: string): this {
    return this.number(this.#table.indexOf(text));
  }

  color(packed: number): this {
    return this.number(this.#table.indexOf(packed));
  }

  point(x: number, y: number): this {
    return this.number(Math.min(FAR, Math.max(-FAR, x - this.originX))).number(
      Math.min(FAR, Math.max(-FAR, y - this.originY)),
    );
  }

  box(box: Box): this {
    return this.point(box.x1, box.y1).point(box.x2, box.y2);
  }

  /** Writes all of a matrix but its translation. */
  shaping(matrix: Matrix): this {
    return this.number(matrix.xx).number(matrix.yx).number(matrix.xy).number(matrix.yy);
  }

  /** Writes a transform that ends in logical pixels. */
  matrix(matrix: Matrix): this {
    return this.shaping(matrix).point(matrix.x0, matrix.y0);
  }

  path({ data, length }: Path): this {
    this.number(length);
    for (let at = 0; at < length;) {
      const verb = data[at++] as number;
      this.number(verb);
      const points = verb === Verb.CURVE ? 3 : verb === Verb.CLOSE ? 0 : 1;
      for (let point = 0; point < points; point++) this.point(data[at++] as number, data[at++] as number);
    }
    return this;
  }

  /** Writes how many numbers a branch has, and then those. */
  append(branch: ListWriter): void {
    this.number(branch.length);
    this.#reserve(branch.length);
    this.#numbers.set(branch.#numbers.subarray(0, branch.length), this.length);
    this.length += branch.length;
  }

  finish(): DisplayList {
    const commands = new Float32Array(2 + this.length);
    commands[0] = this.originX;
    commands[1] = this.originY;
    commands.set(this.#numbers.subarray(0, this.length), 2);
    return { commands, strings: this.#table.strings };
  }

  #reserve(count: number): void {
    if (this.length + count <= this.#numbers.length) return;
    const larger = new Float32Array(2 * (this.length + count));
    larger.set(this.#numbers);
    this.#numbers = larger;
  }
}
