import { addArc } from '../../cairo/arcs';
import { Path as Outline } from '../../cairo/path';
import { pathBox } from '../../cairo/path-queries';
import { flatten, tracePolylines } from '../../cairo/polylines';
import { EMPTY_BOX } from '../../cairo/replay/box';
import { Matrix } from '../../cairo/replay/matrix';
import { outlineOf } from '../../cairo/text-outline';
import type { Display } from '../core/display';
import { fail, required } from '../core/errors';
import { SWT } from '../core/swt';
import { fillIn, usable, withSwtErrors } from './arguments';
import type { Font } from './font';
import type { GC } from './gc';
import { Resource } from './resource';

/** A path as plain data. */
export class PathData {
  /** A constant such as `SWT.PATH_LINE_TO` for each segment. */
  types: number[] = [];
  /** The segments' points, as alternating x and y. */
  points: number[] = [];
}

/** Adds a line to the start of an arc of the ellipse in a rectangle, and the arc. Degrees run anticlockwise from 3 o'clock. */
export function addEllipticalArc(
  outline: Outline,
  x: number,
  y: number,
  width: number,
  height: number,
  start: number,
  sweep: number,
): void {
  const ellipse = Matrix.IDENTITY.translate(x + width / 2, y + height / 2).scale(
    Math.abs(width) / 2,
    Math.abs(height) / 2,
  );
  const radians = (degrees: number): number => (-degrees * Math.PI) / 180;
  const whole = Math.abs(sweep) >= 360;
  if (whole) outline.hasPoint = false;
  addArc(outline, ellipse, radians(start), radians(whole ? 360 * Math.sign(sweep) : sweep));
  if (whole) outline.closePath();
}

/** Lines and curves that a `GC` can draw, fill and clip to. */
export class Path extends Resource {
  /** @internal */
  readonly outline = new Outline();

  /** An empty path, the path that `data` describes, or a copy whose curves become lines if `flatness` is above 0. */
  constructor(device: Display | null, ...values: [] | [data: PathData] | [path: Path, flatness: number]) {
    super(device);
    if (values.length === 1) this.#addData(required(values[0], 'data'));
    if (values.length !== 2) return;
    if (values[1] > 0) tracePolylines(flatten(usable(values[0], 'path').outline, values[1]), this.outline);
    else this.addPath(values[0]);
  }

  /** Starts a figure at a point. */
  moveTo(x: number, y: number): void {
    this.#edit((outline) => outline.moveTo(x, y));
  }

  /** Adds a line to a point. */
  lineTo(x: number, y: number): void {
    this.#continue((outline) => outline.lineTo(x, y));
  }

  /** Adds a curve with one control point. */
  quadTo(cx: number, cy: number, x: number, y: number): void {
    this.#continue((outline) => outline.quadraticCurveTo(cx, cy, x, y));
  }

  /** Adds a curve with two control points. */
  cubicTo(cx1: number, cy1: number, cx2: number, cy2: number, x: number, y: number): void {
    this.#continue((outline) => outline.bezierCurveTo(cx1, cy1, cx2, cy2, x, y));
  }

  /** Joins the figure's end to its start. */
  close(): void {
    this.#edit((outline) => outline.closePath());
  }

  /** Adds an arc of the ellipse in a rectangle, joined to an open figure. Degrees run anticlockwise from 3 o'clock. */
  addArc(x: number, y: number, width: number, height: number, startAngle: number, arcAngle: number): void {
    this.#edit((outline) => {
      if (outline.endsClosed()) outline.hasPoint = false;
      addEllipticalArc(outline, x, y, width, height, startAngle, arcAngle);
    });
  }

  /** Adds a closed rectangle. */
  addRectangle(x: number, y: number, width: number, height: number): void {
    this.#edit((outline) => outline.rectangle(Matrix.IDENTITY, x, y, width, height));
  }

  /** Adds the figures of another path. */
  addPath(path: Path): void {
    this.#edit((outline) => usable(path, 'path').outline.copy().trace(outline));
  }

  /** Adds the outlines of one line of text, whose top left corner is at a point. */
  addString(text: string, x: number, y: number, font: Font): void {
    const { scaled } = usable(font, 'font');
    const place = Matrix.IDENTITY.translate(x, y + scaled.ascent);
    this.#edit((outline) => outlineOf(scaled, required(text, 'text')).trace(outline, place));
  }

  /** Whether `gc` would cover a point: with `drawPath` if `outline` is true, and else with `fillPath`. */
  contains(x: number, y: number, gc: GC, outline: boolean): boolean {
    this.checkResource();
    return usable(gc, 'gc').covers(this, x, y, outline);
  }

  /** The x, y, width and height of the box around it. They are also stored in `bounds`. */
  getBounds(bounds: number[] = []): number[] {
    this.checkResource();
    const { x1, y1, x2, y2 } = pathBox(this.outline) ?? EMPTY_BOX;
    return fillIn(bounds, [x1, y1, x2 - x1, y2 - y1]);
  }

  /** The x and y at which it ends. They are also stored in `point`. */
  getCurrentPoint(point: number[] = []): number[] {
    this.checkResource();
    return fillIn(point, [this.outline.x, this.outline.y]);
  }

  /** Its segments. All curves come back as cubic ones. */
  getPathData(): PathData {
    this.checkResource();
    const data = new PathData();
    const segment =
      (type: number) =>
      (...points: number[]): void => {
        data.types.push(type);
        data.points.push(...points);
      };
    this.outline.trace({
      moveTo: segment(SWT.PATH_MOVE_TO),
      lineTo: segment(SWT.PATH_LINE_TO),
      bezierCurveTo: segment(SWT.PATH_CUBIC_TO),
      closePath: segment(SWT.PATH_CLOSE),
    });
    return data;
  }

  #addData({ types, points }: PathData): void {
    let at = 0;
    const next = (): number => points[at++] ?? fail(SWT.ERROR_INVALID_ARGUMENT, 'the path data has too few points');
    for (const type of types) {
      if (type === SWT.PATH_MOVE_TO) this.moveTo(next(), next());
      else if (type === SWT.PATH_LINE_TO) this.lineTo(next(), next());
      else if (type === SWT.PATH_QUAD_TO) this.quadTo(next(), next(), next(), next());
      else if (type === SWT.PATH_CUBIC_TO) this.cubicTo(next(), next(), next(), next(), next(), next());
      else if (type === SWT.PATH_CLOSE) this.close();
      else fail(SWT.ERROR_INVALID_ARGUMENT, `${type} is not one of SWT.PATH_*`);
    }
  }

  #edit(change: (outline: Outline) => void): void {
    this.checkResource();
    withSwtErrors(() => change(this.outline));
  }

  /** A path that starts with no move starts at (0, 0). */
  #continue(change: (outline: Outline) => void): void {
    if (!this.outline.hasPoint) this.moveTo(0, 0);
    this.#edit(change);
  }
}
