import { CairoError } from './errors';
import { type Box, EMPTY_BOX } from './replay/box';
import type { PathSink } from './replay/canvas';
import { tracePath, Verb } from './replay/commands';
import type { Matrix } from './replay/matrix';

/** How many numbers a rectangle takes: a move, three lines and a close. */
const RECTANGLE_LENGTH = 13;

/** Segments whose points are fixed as they are added. `Context.copyPath` gives one, and `appendPath` takes it. */
export class Path {
  /** @internal Verbs and their points, of which the first `length` count. The array is reused. */
  readonly data: number[] = [];
  /** @internal */
  length = 0;
  /** @internal */
  hasPoint = false;
  /** @internal The current point. */
  x = 0;
  /** @internal */
  y = 0;
  #startX = 0;
  #startY = 0;
  /** The current point starts a subpath that has no segment yet. Its move is stored with the first. */
  #moved = false;
  #closed = false;
  #startsWithBox = false;
  #x1 = Infinity;
  #y1 = Infinity;
  #x2 = -Infinity;
  #y2 = -Infinity;

  /** @internal */
  clear(): void {
    this.length = 0;
    this.hasPoint = this.#moved = this.#closed = this.#startsWithBox = false;
    this.#x1 = this.#y1 = Infinity;
    this.#x2 = this.#y2 = -Infinity;
  }

  /** @internal */
  moveTo(x: number, y: number): void {
    checkPoint(x, y);
    this.x = this.#startX = x;
    this.y = this.#startY = y;
    this.hasPoint = this.#moved = true;
    this.#closed = false;
  }

  /** @internal */
  lineTo(x: number, y: number): void {
    if (!this.hasPoint) return this.moveTo(x, y);
    checkPoint(x, y);
    this.#begin(Verb.LINE);
    this.#add(x, y);
  }

  /** @internal */
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    checkPoint(x1 + x2 + x, y1 + y2 + y);
    if (!this.hasPoint) this.moveTo(x1, y1);
    this.#begin(Verb.CURVE);
    this.#add(x1, y1);
    this.#add(x2, y2);
    this.#add(x, y);
  }

  /** @internal */
  quadraticCurveTo(cx: number, cy: number, x: number, y: number): void {
    if (!this.hasPoint) this.moveTo(cx, cy);
    const towardsControl = (end: number, control: number): number => end + (2 * (control - end)) / 3;
    this.bezierCurveTo(
      towardsControl(this.x, cx),
      towardsControl(this.y, cy),
      towardsControl(x, cx),
      towardsControl(y, cy),
      x,
      y,
    );
  }

  /** @internal */
  closePath(): void {
    if (!this.hasPoint) return;
    this.#begin(Verb.CLOSE);
    this.moveTo(this.#startX, this.#startY);
    this.#closed = true;
  }

  /** @internal Adds a closed rectangle, given in the space that `matrix` transforms. */
  rectangle(matrix: Matrix, x: number, y: number, width: number, height: number): void {
    const { xx, yx, xy, yy } = matrix;
    const left = xx * x + xy * y + matrix.x0;
    const top = yx * x + yy * y + matrix.y0;
    checkPoint(left + width, top + height);
    if (this.length === 0) this.#startsWithBox = matrix.keepsAxes();
    this.moveTo(left, top);
    this.lineTo(left + xx * width, top + yx * width);
    this.lineTo(left + xx * width + xy * height, top + yx * width + yy * height);
    this.lineTo(left + xy * height, top + yy * height);
    this.closePath();
  }

  /** @internal Whether it is one upright rectangle, and so the same as its `hull`. */
  isBox(): boolean {
    return this.#startsWithBox && this.length === RECTANGLE_LENGTH;
  }

  /** @internal Whether the last thing added was a close. */
  endsClosed(): boolean {
    return this.#closed;
  }

  /** @internal A box around all its points, control points included. */
  hull(): Box {
    return this.length === 0 ? EMPTY_BOX : { x1: this.#x1, y1: this.#y1, x2: this.#x2, y2: this.#y2 };
  }

  /** @internal Sends its segments to a sink, transformed if there is a matrix. */
  trace(sink: PathSink, matrix?: Matrix): void {
    const target = matrix ? transforming(sink, matrix) : sink;
    tracePath(this.data, 0, this.length, target);
    if (this.hasPoint && this.#moved) target.moveTo(this.x, this.y);
  }

  /** @internal */
  copy(matrix?: Matrix): Path {
    const copy = new Path();
    this.trace(copy, matrix);
    return copy;
  }

  #begin(verb: number): void {
    if (this.#moved) {
      this.#moved = this.#closed = false;
      this.data[this.length++] = Verb.MOVE;
      this.#add(this.x, this.y);
    }
    this.data[this.length++] = verb;
  }

  #add(x: number, y: number): void {
    this.data[this.length++] = this.x = x;
    this.data[this.length++] = this.y = y;
    if (x < this.#x1) this.#x1 = x;
    if (x > this.#x2) this.#x2 = x;
    if (y < this.#y1) this.#y1 = y;
    if (y > this.#y2) this.#y2 = y;
  }
}

function checkPoint(x: number, y: number): void {
  if (!Number.isFinite(x + y))
    throw new CairoError('INVALID_VALUE', 'The coordinates of a path must be finite numbers');
}

/** @internal A sink that passes its points on, transformed. */
function transforming(sink: PathSink, { xx, yx, xy, yy, x0, y0 }: Matrix): PathSink {
  const toX = (x: number, y: number): number => xx * x + xy * y + x0;
  const toY = (x: number, y: number): number => yx * x + yy * y + y0;
  return {
    moveTo: (x, y) => sink.moveTo(toX(x, y), toY(x, y)),
    lineTo: (x, y) => sink.lineTo(toX(x, y), toY(x, y)),
    bezierCurveTo: (x1, y1, x2, y2, x, y) =>
      sink.bezierCurveTo(toX(x1, y1), toY(x1, y1), toX(x2, y2), toY(x2, y2), toX(x, y), toY(x, y)),
    closePath: () => sink.closePath(),
  };
}
