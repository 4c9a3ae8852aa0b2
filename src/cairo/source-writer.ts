import { Extend, PatternType } from './enums';
import type { ListWriter } from './list-writer';
import { Gradient, type Pattern, SolidPattern, type SurfacePattern } from './patterns';
import { Command } from './replay/commands';
import type { Matrix } from './replay/matrix';
import type { Surface } from './surface';

/** How a list refers to a surface that it draws with. */
export interface ImageReference {
  readonly id: number;
  /** From the space in which replay has the image to the surface's logical pixels. */
  readonly space: Matrix;
}

/** Finds the reference for a surface. There is none for one without pixels. */
export type Refer = (surface: Surface) => ImageReference | undefined;

const TRANSPARENT = 0;

/** Writes the command for a pattern whose user space is `space`. If it throws, it has written nothing. */
export function writeSource(writer: ListWriter, pattern: Pattern, space: Matrix, refer: Refer): void {
  if (pattern instanceof SolidPattern) return writeColor(writer, pattern.packed);
  const matrix = space.multiply(pattern.getMatrix().invert());
  if (pattern instanceof Gradient) return writeGradient(writer, pattern, matrix);
  const image = refer((pattern as SurfacePattern).getSurface());
  if (!image) return writeColor(writer, TRANSPARENT);
  writer.number(Command.IMAGE).matrix(matrix.multiply(image.space));
  writer.number(pattern.getExtend()).number(pattern.getFilter()).number(image.id);
}

function writeColor(writer: ListWriter, packed: number): void {
  writer.number(Command.COLOR).color(packed);
}

function writeGradient(writer: ListWriter, gradient: Gradient, matrix: Matrix): void {
  const { stops, geometry } = gradient;
  const linear = gradient.getType() === PatternType.LINEAR;
  const half = geometry.length / 2;
  const [x, y] = geometry as [number, number];
  const hasLength = geometry.slice(0, half).some((value, index) => value !== geometry[half + index]);
  if (stops.length === 0 || !hasLength) {
    return writeColor(writer, linear && gradient.getExtend() !== Extend.NONE ? meanColor(gradient) : TRANSPARENT);
  }
  // The gradient's start becomes its origin, so that its numbers stay small in a view that is scrolled far.
  const relative = geometry.map((value, index) => value - ([x, y][index % half] ?? 0));
  writer.number(linear ? Command.LINEAR : Command.RADIAL).matrix(matrix.translate(x, y));
  writer.number(gradient.getExtend()).numbers(relative).number(stops.length);
  for (const { offset, color } of stops) writer.number(offset).color(color.packed);
}

/** What a gradient of no length shows: the middle between its ends if it pads, and else the mean of a period. */
function meanColor(gradient: Gradient): number {
  const stops = gradient.stops.map(({ offset, color }) => ({ offset, channels: color.getRGBA() }));
  const [first, last] = [stops[0], stops.at(-1)];
  if (!first || !last) return TRANSPARENT;
  const mean = (channel: 0 | 1 | 2 | 3): number => {
    const [start, end] = [first.channels[channel], last.channels[channel]];
    if (gradient.getExtend() === Extend.PAD) return (start + end) / 2;
    const [before, after] = [first.offset, 1 - last.offset];
    const reflects = gradient.getExtend() === Extend.REFLECT;
    let sum = reflects ? before * start + after * end : ((before + after) * (start + end)) / 2;
    let previous = first;
    for (const stop of stops) {
      sum += ((stop.offset - previous.offset) * (stop.channels[channel] + previous.channels[channel])) / 2;
      previous = stop;
    }
    return sum;
  };
  return SolidPattern.createRGBA(mean(0), mean(1), mean(2), mean(3)).packed;
}
