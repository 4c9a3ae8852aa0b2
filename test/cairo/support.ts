import { Context } from 'mullion/cairo';
import { ImageLedger } from '../../src/cairo/image-ledger';
import { RecordingSurface } from '../../src/cairo/recording-surface';
import { Replayer } from '../../src/cairo/replay/index';
import { createSkiaCanvas } from '../../src/cairo/skia';
import type { DisplayList } from '../../src/protocol/display-list';
import type { Rect } from '../../src/protocol/geometry';

/** A canvas with a ledger and a replayer, as a window has them. Its top left is at `far` in logical pixels. */
export function createWindow(width: number, height: number, scale = 1, far = 0) {
  const canvas = createSkiaCanvas(Math.round(width * scale), Math.round(height * scale));
  const whole = { x: 0, y: 0, width: canvas.width, height: canvas.height };
  const ledger = new ImageLedger();
  const replayer = new Replayer(createSkiaCanvas);

  function record(draw: (cr: Context) => void, area: Rect = whole): DisplayList {
    const extents = {
      x: far + area.x / scale,
      y: far + area.y / scale,
      width: area.width / scale,
      height: area.height / scale,
    };
    const surface = new RecordingSurface(extents, scale, ledger);
    draw(new Context(surface));
    return surface.finish();
  }

  function replay(list: DisplayList, area: Rect = whole) {
    const { uploads, releases } = ledger.takeChanges();
    for (const image of uploads) replayer.upload(image);
    replayer.paint(canvas, list, { area, scale, originX: -far * scale, originY: -far * scale });
    for (const id of releases) replayer.release(id);
  }

  const read = (...area: [number, number, number, number]) => canvas.getContext('2d').getImageData(...area).data;
  return {
    canvas,
    ledger,
    replayer,
    record,
    replay,
    paint: (draw: (cr: Context) => void, area?: Rect) => replay(record(draw, area), area),
    pixels: () => read(0, 0, whole.width, whole.height),
    pixelAt: (x: number, y: number) => [...read(x, y, 1, 1)],
  };
}

export function fillRect(
  cr: Context,
  [red, green, blue, alpha = 255]: number[],
  ...area: [number, number, number, number]
) {
  cr.setSourceRGBA(red! / 255, green! / 255, blue! / 255, alpha / 255);
  cr.rectangle(...area);
  cr.fill();
}

export const RED = [255, 0, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const CLEAR = [0, 0, 0, 0];
