import type { Path2D } from '@napi-rs/canvas';
import { FillRule, LineCap, LineJoin } from './enums';
import type { Path } from './path';
import { dashesOf, flatten, tracePolylines, transformPolylines, windingAround } from './polylines';
import { type Box, isEmptyBox, transformBox } from './replay/box';
import { Matrix } from './replay/matrix';
import { createSkiaCanvas, skia } from './skia';
import type { Pen } from './state';

// Paths, points and boxes here are all in device space.

/** In logical pixels: finer than anything that can be seen. */
const TOLERANCE = 1 / 256;
/** Skia works in floats with fixed tolerances, so it gets shapes near its origin and this much enlarged. */
const MAGNIFICATION = 16;

/** The box around a path's segments, if it has any. */
export function pathBox(path: Path): Box | undefined {
  if (path.length === 0) return undefined;
  if (path.isBox()) return path.hull();
  const box = { x1: Infinity, y1: Infinity, x2: -Infinity, y2: -Infinity };
  for (const [x, y] of flatten(path, TOLERANCE).flatMap(({ points }) => points)) {
    [box.x1, box.x2] = [Math.min(box.x1, x), Math.max(box.x2, x)];
    [box.y1, box.y2] = [Math.min(box.y1, y), Math.max(box.y2, y)];
  }
  return box;
}

/** The box around what a fill would cover, if anything. */
export function fillBox(path: Path, rule: FillRule): Box | undefined {
  if (path.length === 0 || path.isBox()) return isEmptyBox(path.hull()) ? undefined : path.hull();
  const { FillType, Path2D } = skia();
  const toSkia = workspace(path, Matrix.IDENTITY);
  const area = new Path2D();
  tracePolylines(transformPolylines(flatten(path, TOLERANCE), toSkia), area);
  area.setFillType(rule === FillRule.EVEN_ODD ? FillType.EvenOdd : FillType.Winding);
  return boundsOf(area.simplify(), toSkia.invert());
}

/** Whether a fill would cover a point. Its edges count as inside. */
export function fillHolds(path: Path, rule: FillRule, x: number, y: number): boolean {
  const winding = windingAround(flatten(path, TOLERANCE), x, y);
  if (winding === undefined) return true;
  return (rule === FillRule.EVEN_ODD ? winding % 2 : winding) !== 0;
}

/** The box around what a stroke would cover, if anything. `matrix` is the transform that shapes the pen. */
export function strokeBox(path: Path, pen: Pen, matrix: Matrix): Box | undefined {
  if (path.length === 0 || pen.width === 0) return undefined;
  const { outline, toSkia } = strokeOutline(path, pen, matrix);
  const { xx: a, yx: b, xy: c, yy: d, x0, y0 } = toSkia.invert();
  return boundsOf(outline.transform({ a, b, c, d, e: 0, f: 0 }), Matrix.IDENTITY.translate(x0, y0));
}

/** Whether a stroke would cover a point. */
export function strokeHolds(path: Path, pen: Pen, matrix: Matrix, x: number, y: number): boolean {
  if (path.length === 0 || pen.width === 0) return false;
  const { outline, toSkia } = strokeOutline(path, pen, matrix);
  return createSkiaCanvas(1, 1)
    .getContext('2d')
    .isPointInPath(outline, ...toSkia.transformPoint(x, y));
}

/** Takes device space to an enlarged user space whose origin is at the path. */
function workspace(path: Path, matrix: Matrix): Matrix {
  const { xx, yx, xy, yy } = matrix;
  const { x1, y1 } = path.hull();
  const zoom = MAGNIFICATION * Math.max(Math.hypot(xx, yx), Math.hypot(xy, yy));
  return new Matrix(xx / zoom, yx / zoom, xy / zoom, yy / zoom, x1, y1).invert();
}

function strokeOutline(path: Path, pen: Pen, matrix: Matrix): { outline: Path2D; toSkia: Matrix } {
  const { Path2D, StrokeCap, StrokeJoin } = skia();
  const toSkia = workspace(path, matrix);
  const zoom = toSkia.multiply(matrix).xx;
  const centre = new Path2D();
  if (pen.dashes.length === 0) {
    path.trace(centre, toSkia);
  } else {
    const lengths = pen.dashes.map((length) => length * zoom);
    const lines = transformPolylines(flatten(path, TOLERANCE), toSkia);
    tracePolylines(
      lines.flatMap((line) => dashesOf(line, lengths, pen.dashOffset * zoom)),
      centre,
    );
  }
  const caps = { [LineCap.BUTT]: StrokeCap.Butt, [LineCap.ROUND]: StrokeCap.Round, [LineCap.SQUARE]: StrokeCap.Square };
  const joins = {
    [LineJoin.MITER]: StrokeJoin.Miter,
    [LineJoin.ROUND]: StrokeJoin.Round,
    [LineJoin.BEVEL]: StrokeJoin.Bevel,
  };
  const style = { width: pen.width * zoom, miterLimit: pen.miterLimit, cap: caps[pen.cap], join: joins[pen.join] };
  return { outline: centre.stroke(style), toSkia };
}

function boundsOf(area: Path2D, toDevice: Matrix): Box | undefined {
  const [x1, y1, x2, y2] = area.computeTightBounds();
  const box = { x1, y1, x2, y2 };
  return isEmptyBox(box) ? undefined : transformBox(box, toDevice);
}
