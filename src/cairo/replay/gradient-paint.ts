import { type Box, growBox, transformBox } from './box';
import type { ReplayContext, ReplayGradient } from './canvas';
import type { CommandReader } from './commands';
import { Extend } from './enums';
import { fillBox, type Paint, setTransform } from './layer';

type Stop = readonly [offset: number, color: string];
type Range = readonly [from: number, to: number];

/** A canvas only pads its gradients, so repeats are spelled out as stops: at most this many periods. */
const MAX_PERIODS = 2048;
const TRANSPARENT = '#00000000';

/** A gradient's shape, along a parameter that is 0 at its start and 1 at its end. */
interface Geometry {
  /** The parameters that can show within a box. */
  rangeIn(box: Box): Range;
  /** A gradient of the same shape that runs over another range. */
  create(context: ReplayContext, range: Range): ReplayGradient;
}

export function readLinear(reader: CommandReader): Geometry {
  const { x1: x, y1: y, x2, y2 } = reader.box();
  const [dx, dy] = [x2 - x, y2 - y];
  const along = (px: number, py: number): number => ((px - x) * dx + (py - y) * dy) / (dx * dx + dy * dy);
  return {
    rangeIn(box) {
      const corners = [box.x1, box.x2].flatMap((px) => [along(px, box.y1), along(px, box.y2)]);
      return [Math.min(...corners), Math.max(...corners)];
    },
    create: (context, [from, to]) =>
      context.createLinearGradient(x + dx * from, y + dy * from, x + dx * to, y + dy * to),
  };
}

export function readRadial(reader: CommandReader): Geometry {
  const [x, y, r] = [reader.number(), reader.number(), reader.number()];
  const [dx, dy, dr] = [reader.number() - x, reader.number() - y, reader.number() - r];
  const circle = (t: number): [number, number, number] => [x + dx * t, y + dy * t, Math.max(0, r + dr * t)];
  return {
    rangeIn(box) {
      // Each step brings a circle's rim at least this much further from the first centre.
      const pace = Math.abs(Math.hypot(dx, dy) - Math.abs(dr));
      const farthest = Math.hypot(Math.max(x - box.x1, box.x2 - x), Math.max(y - box.y1, box.y2 - y));
      const reach = Math.min((farthest + r) / pace, MAX_PERIODS / 2);
      const vanishes = -r / dr;
      return [dr > 0 ? Math.max(-reach, vanishes) : -reach, dr < 0 ? Math.min(reach, vanishes) : reach];
    },
    create: (context, [from, to]) => context.createRadialGradient(...circle(from), ...circle(to)),
  };
}

/** Reads the operands of a `LINEAR` or `RADIAL` command. */
export function readGradient(reader: CommandReader, readGeometry: (reader: CommandReader) => Geometry): Paint {
  const matrix = reader.matrix();
  const extend = reader.number();
  const geometry = readGeometry(reader);
  const stops = Array.from({ length: reader.number() }, (): Stop => [reader.number(), reader.string()]);
  return {
    needsLayer: false,
    cover({ context, view }, area) {
      const toPixels = view.multiply(matrix);
      if (!toPixels.isInvertible()) return;
      const box = transformBox(growBox(area, 1), toPixels.invert());
      const repeats = extend === Extend.REPEAT || extend === Extend.REFLECT;
      const range: Range = repeats ? geometry.rangeIn(box) : [0, 1];
      if (!(range[0] < range[1])) return;
      const [from, to] = [range[0], Math.min(range[1], range[0] + MAX_PERIODS)];
      const spelled = repeats ? repeated(stops, [from, to], extend === Extend.REFLECT) : stops;
      const gradient = geometry.create(context, [from, to]);
      for (const [offset, color] of extend === Extend.NONE ? fenced(stops) : spelled) {
        gradient.addColorStop((offset - from) / (to - from), color);
      }
      setTransform(context, toPixels);
      context.fillStyle = gradient;
      fillBox(context, box);
    },
  };
}

/** Nothing shows before the first stop or after the last. */
function fenced(stops: readonly Stop[]): Stop[] {
  return [[stops[0]?.[0] ?? 0, TRANSPARENT], ...stops, [stops.at(-1)?.[0] ?? 1, TRANSPARENT]];
}

/** The stops of every period within a range, with a stop at each of its ends. */
function repeated(stops: readonly Stop[], [from, to]: Range, reflects: boolean): Stop[] {
  const mirrored = stops.map(([offset, color]): Stop => [1 - offset, color]).reverse();
  const all: Stop[] = [];
  const first = Math.floor(from) - 1;
  for (let count = 0; count <= Math.ceil(to - from) + 2; count++) {
    const period = first + count;
    for (const [offset, color] of reflects && period % 2 !== 0 ? mirrored : stops) all.push([period + offset, color]);
  }
  const inside = all.filter(([offset]) => offset > from && offset < to);
  return [[from, colorAt(all, from, false)], ...inside, [to, colorAt(all, to, true)]];
}

/** The colour just before or just after an offset. Colours are `#rrggbbaa`. */
function colorAt(stops: readonly Stop[], at: number, before: boolean): string {
  const index = stops.findIndex(([offset]) => (before ? offset >= at : offset > at));
  const [left, right] = [stops[index - 1], stops[index]];
  if (!left || !right) return TRANSPARENT;
  const share = (at - left[0]) / (right[0] - left[0]);
  const channels = [1, 3, 5, 7].map((digit) => {
    const [a, b] = [left, right].map(([, color]) => parseInt(color.slice(digit, digit + 2), 16)) as [number, number];
    return Math.round(a + (b - a) * share)
      .toString(16)
      .padStart(2, '0');
  });
  return `#${channels.join('')}`;
}
