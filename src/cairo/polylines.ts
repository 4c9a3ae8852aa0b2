import { CairoError } from './errors';
import type { Path } from './path';
import type { PathSink } from './replay/canvas';
import type { Matrix } from './replay/matrix';

type Point = readonly [x: number, y: number];

/** A subpath with straight segments only. */
export interface Polyline {
  readonly points: Point[];
  closed: boolean;
}

const MAX_STEPS_PER_CURVE = 1024;
const MAX_DASHES = 1_000_000;

/** A path's subpaths, with each curve replaced by lines that stay within `tolerance` of it. */
export function flatten(path: Path, tolerance: number): Polyline[] {
  const lines: Polyline[] = [];
  let line: Polyline = { points: [], closed: false };
  path.trace({
    moveTo: (x, y) => lines.push((line = { points: [[x, y]], closed: false })),
    lineTo: (x, y) => line.points.push([x, y]),
    closePath: () => (line.closed = true),
    bezierCurveTo(x1, y1, x2, y2, x3, y3) {
      const [x0, y0] = line.points.at(-1) as Point;
      // A chord strays from a curve by at most an eighth of its second derivative times the step squared.
      const bend =
        6 * Math.max(Math.hypot(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2), Math.hypot(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3));
      const steps = Math.min(MAX_STEPS_PER_CURVE, Math.ceil(Math.sqrt(bend / (8 * tolerance))));
      for (let step = 1; step < steps; step++) {
        line.points.push([cubic(x0, x1, x2, x3, step / steps), cubic(y0, y1, y2, y3, step / steps)]);
      }
      line.points.push([x3, y3]);
    },
  });
  return lines.filter(({ points, closed }) => closed || points.length > 1);
}

function cubic(a: number, b: number, c: number, d: number, t: number): number {
  const s = 1 - t;
  return s * s * s * a + 3 * s * s * t * b + 3 * s * t * t * c + t * t * t * d;
}

export function transformPolylines(lines: readonly Polyline[], matrix: Matrix): Polyline[] {
  return lines.map(({ points, closed }) => ({ points: points.map(([x, y]) => matrix.transformPoint(x, y)), closed }));
}

export function tracePolylines(lines: readonly Polyline[], sink: PathSink): void {
  for (const { points, closed } of lines) {
    points.forEach(([x, y], index) => (index === 0 ? sink.moveTo(x, y) : sink.lineTo(x, y)));
    if (closed) sink.closePath();
  }
}

/** How many times the lines, each closed, wind around a point. Undefined if the point is on one of them. */
export function windingAround(lines: readonly Polyline[], x: number, y: number): number | undefined {
  let winding = 0;
  for (const { points } of lines) {
    let [ax, ay] = points.at(-1) as Point;
    for (const [bx, by] of points) {
      const side = (bx - ax) * (y - ay) - (by - ay) * (x - ax);
      if (side === 0 && (x - ax) * (x - bx) <= 0 && (y - ay) * (y - by) <= 0) return undefined;
      if (ay <= y && by > y && side > 0) winding++;
      if (ay > y && by <= y && side < 0) winding--;
      [ax, ay] = [bx, by];
    }
  }
  return winding;
}

/** The parts of a line that a dash pattern draws. */
export function dashesOf({ points, closed }: Polyline, lengths: readonly number[], offset: number): Polyline[] {
  const lengthOf = (index: number): number => lengths[index % lengths.length] as number;
  // Twice the sum is a whole period for an odd count too.
  const period = 2 * lengths.reduce((sum, length) => sum + length);
  let index = 0;
  let left = lengthOf(0) - (((offset % period) + period) % period);
  while (left < 0 || (left === 0 && lengthOf(index) > 0)) left += lengthOf(++index);

  let from = points[0] as Point;
  const dashes: Point[][] = index % 2 === 0 ? [[from]] : [];
  for (const to of closed ? [...points.slice(1), from] : points.slice(1)) {
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const length = Math.hypot(dx, dy);
    for (; left < length; left += lengthOf(++index)) {
      const point: Point = [from[0] + (dx * left) / length, from[1] + (dy * left) / length];
      if (index % 2 === 0) dashes.at(-1)?.push(point);
      else dashes.push([point]);
      if (dashes.length > MAX_DASHES) throw new CairoError('INVALID_DASH', `The line has over ${MAX_DASHES} dashes`);
    }
    left -= length;
    if (index % 2 === 0) dashes.at(-1)?.push(to);
    from = to;
  }
  return dashes.map((dash) => ({ points: dash, closed: false }));
}
