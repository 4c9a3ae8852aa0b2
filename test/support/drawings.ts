import * as cairo from 'mullion/cairo';
import * as compositing from '../conformance/cairo/compositing.js';
import * as drawing from '../conformance/cairo/drawing.js';

/** What a conformance scenario draws on one of its surfaces. */
export interface Drawing {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  draw(cr: cairo.Context): void;
}

type Scenario = (api: object, tools: { picture(): void }) => void;

/** Runs a scenario, and asks `contextFor` for the nth context that it makes. */
function run(
  scenario: Scenario,
  contextFor: (surface: cairo.ImageSurface, index: number) => cairo.Context | undefined,
) {
  let count = 0;
  function Context(surface: cairo.ImageSurface) {
    return contextFor(surface, count++) ?? new cairo.Context(surface);
  }
  scenario({ ...cairo, Context }, { picture() {} });
}

/** The drawing on every plain surface of the cairo scenarios, the inner ones too, ready to go to any context. */
export const DRAWINGS: readonly Drawing[] = Object.entries<Scenario>({ ...drawing, ...compositing }).flatMap(
  ([name, scenario]) => {
    const drawings: Drawing[] = [];
    run(scenario, (surface, index) => {
      const [width, height] = [surface.getWidth(), surface.getHeight()];
      if (surface.getFormat() !== cairo.Format.ARGB32 || surface.getDeviceScale()[0] !== 1 || width < 48)
        return undefined;
      const draw = (cr: cairo.Context) => run(scenario, (_, each) => (each === index ? cr : undefined));
      drawings.push({ name: `${name} ${index}`, width, height, draw });
      return undefined;
    });
    return drawings;
  },
);

/** A drawing on an image surface, with `scale` pixels to a logical one. */
export function onImage({ width, height, draw }: Omit<Drawing, 'name'>, scale = 1): cairo.ImageSurface {
  const surface = new cairo.ImageSurface(cairo.Format.ARGB32, Math.round(width * scale), Math.round(height * scale));
  surface.setDeviceScale(scale, scale);
  draw(new cairo.Context(surface));
  return surface;
}

/** How two sets of RGBA pixels differ. Channels are premultiplied, so the colour of an invisible pixel does not count. */
export function difference(a: ArrayLike<number>, b: ArrayLike<number>, tolerance: number) {
  if (a.length !== b.length) throw new Error(`One picture has ${a.length} bytes, and the other ${b.length}`);
  const channel = (pixels: ArrayLike<number>, at: number) =>
    at % 4 === 3 ? pixels[at]! : (pixels[at]! * pixels[at | 3]!) / 255;
  const farOff = new Set<number>();
  let sum = 0;
  for (let at = 0; at < a.length; at++) {
    const error = Math.abs(channel(a, at) - channel(b, at));
    sum += error;
    if (error > tolerance) farOff.add(at >> 2);
  }
  return { farOffShare: farOff.size / (a.length / 4), mean: sum / a.length };
}

/** The red, green, blue and alpha of one pixel. */
export function pixelOf(surface: cairo.ImageSurface, x: number, y: number): number[] {
  const at = 4 * (y * surface.getWidth() + x);
  return [...surface.getPixels().subarray(at, at + 4)];
}
