import { addArc, addRoundedRectangle, sweepBetween } from './arcs';
import { ContextSettings } from './context-settings';
import { CairoError, checkInstance } from './errors';
import { Path } from './path';
import { fillBox, fillHolds, pathBox, strokeBox, strokeHolds } from './path-queries';
import { flatten, tracePolylines } from './polylines';
import { type Box, transformBox } from './replay/box';

/** The left, top, right and bottom edges of an area in user space. All are zero if there is none. */
export type Extents = [x1: number, y1: number, x2: number, y2: number];

/** The part of a `Context` that builds its path and answers questions about it. */
export abstract class ContextPath extends ContextSettings {
  /** @internal In device space. */
  protected path = new Path();

  /** Empties the path, which leaves no current point. */
  newPath(): void {
    this.path.clear();
  }

  /** Leaves no current point, so that the next arc starts without a line to it. */
  newSubPath(): void {
    this.path.hasPoint = false;
  }

  /** Starts a subpath at a point. */
  moveTo(x: number, y: number): void {
    const { xx, yx, xy, yy, x0, y0 } = this.state.matrix;
    this.path.moveTo(xx * x + xy * y + x0, yx * x + yy * y + y0);
  }

  /** Adds a line to a point. Without a current point it only moves there. */
  lineTo(x: number, y: number): void {
    const { xx, yx, xy, yy, x0, y0 } = this.state.matrix;
    this.path.lineTo(xx * x + xy * y + x0, yx * x + yy * y + y0);
  }

  /** Adds a cubic Bézier curve with two control points. */
  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.path.bezierCurveTo(...this.userToDevice(x1, y1), ...this.userToDevice(x2, y2), ...this.userToDevice(x, y));
  }

  /** As `moveTo`, relative to the current point. */
  relMoveTo(dx: number, dy: number): void {
    this.path.moveTo(...this.#relative(dx, dy));
  }

  /** As `lineTo`, relative to the current point. */
  relLineTo(dx: number, dy: number): void {
    this.path.lineTo(...this.#relative(dx, dy));
  }

  /** As `curveTo`, with all three points relative to the current one. */
  relCurveTo(dx1: number, dy1: number, dx2: number, dy2: number, dx: number, dy: number): void {
    this.path.bezierCurveTo(...this.#relative(dx1, dy1), ...this.#relative(dx2, dy2), ...this.#relative(dx, dy));
  }

  /** Adds a line to the start of an arc, and the arc, towards larger angles. Angles are in radians. */
  arc(x: number, y: number, radius: number, from: number, to: number): void {
    this.#arc(x, y, radius, from, sweepBetween(from, to, 1));
  }

  /** As `arc`, towards smaller angles. */
  arcNegative(x: number, y: number, radius: number, from: number, to: number): void {
    this.#arc(x, y, radius, from, sweepBetween(from, to, -1));
  }

  /** Adds a closed rectangle. */
  rectangle(x: number, y: number, width: number, height: number): void {
    this.path.rectangle(this.state.matrix, x, y, width, height);
  }

  /** Adds a closed rectangle with round corners. The radius is at most half of the shorter side. */
  roundedRectangle(x: number, y: number, width: number, height: number, radius: number): void {
    const fitted = Math.min(radius, Math.abs(width) / 2, Math.abs(height) / 2);
    addRoundedRectangle(this.path, this.state.matrix, [x, y, width, height], fitted, fitted);
  }

  /** Joins the subpath's end to its start. */
  closePath(): void {
    this.path.closePath();
  }

  /** A copy of the path, in user space. */
  copyPath(): Path {
    return this.path.copy(this.state.matrix.invert());
  }

  /** As `copyPath`, with lines in place of curves. */
  copyPathFlat(): Path {
    const flat = new Path();
    tracePolylines(flatten(this.path, this.state.tolerance), flat);
    return flat.copy(this.state.matrix.invert());
  }

  /** Adds a copied path, in the present user space. */
  appendPath(path: Path): void {
    checkInstance(path, Path, 'The path').trace(this.path, this.state.matrix);
  }

  /** Whether there is a current point. */
  hasCurrentPoint(): boolean {
    return this.path.hasPoint;
  }

  /** Where the path ends, or (0, 0) if there is no current point. */
  getCurrentPoint(): [number, number] {
    return this.path.hasPoint ? this.deviceToUser(this.path.x, this.path.y) : [0, 0];
  }

  /** The box around the path's segments. */
  pathExtents(): Extents {
    return this.toExtents(pathBox(this.path));
  }

  /** The box around what `fill` would cover if there were no clip. */
  fillExtents(): Extents {
    return this.toExtents(fillBox(this.path, this.state.fillRule));
  }

  /** The box around what `stroke` would cover if there were no clip. */
  strokeExtents(): Extents {
    return this.toExtents(strokeBox(this.path, this.state.pen, this.state.matrix));
  }

  /** Whether `fill` would cover a point if there were no clip. */
  inFill(x: number, y: number): boolean {
    return fillHolds(this.path, this.state.fillRule, ...this.userToDevice(x, y));
  }

  /** Whether `stroke` would cover a point if there were no clip. */
  inStroke(x: number, y: number): boolean {
    return strokeHolds(this.path, this.state.pen, this.state.matrix, ...this.userToDevice(x, y));
  }

  /** @internal */
  protected toExtents(box: Box | undefined): Extents {
    if (!box) return [0, 0, 0, 0];
    const { x1, y1, x2, y2 } = transformBox(box, this.state.matrix.invert());
    // Adding zero turns a negative zero into a plain one.
    return [x1 + 0, y1 + 0, x2 + 0, y2 + 0];
  }

  #relative(dx: number, dy: number): [number, number] {
    if (!this.path.hasPoint) throw new CairoError('NO_CURRENT_POINT', 'There is no current point: call moveTo first');
    const [x, y] = this.userToDeviceDistance(dx, dy);
    return [this.path.x + x, this.path.y + y];
  }

  #arc(x: number, y: number, radius: number, start: number, sweep: number): void {
    const size = Math.max(0, radius);
    addArc(this.path, this.state.matrix.translate(x, y).scale(size, size), start, sweep);
  }
}
