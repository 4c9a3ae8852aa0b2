import { type Box, growBox, transformBox } from './box';
import { contextOf, type CreateCanvas, freeCanvas, type ReplayCanvas, type ReplayContext } from './canvas';
import type { CommandReader } from './commands';
import { Extend, Filter } from './enums';
import { fillBox, type Paint, type Picture, setTransform } from './layer';
import { Matrix } from './matrix';

/** Where a replay finds its images, and gets canvases to work on. */
export interface Resources {
  readonly createCanvas: CreateCanvas;
  find(id: number): Picture | undefined;
}

/** Reads the operands of an `IMAGE` command. */
export function readImage(reader: CommandReader, resources: Resources): Paint {
  const matrix = reader.matrix();
  const [extend, filter] = [reader.number(), reader.number()];
  const picture = resources.find(reader.number());
  return {
    needsLayer: extend === Extend.PAD,
    cover({ context, view }, area) {
      if (!picture) return;
      const { canvas } = picture;
      const toPixels = withoutRoundingError(view.multiply(matrix).multiply(picture.view.invert()));
      if (!toPixels.isInvertible()) return;
      setTransform(context, toPixels);
      setFilter(context, filter, toPixels);
      if (extend === Extend.NONE && !liesBetweenPixels(toPixels)) return context.drawImage(canvas, 0, 0);
      const box = transformBox(growBox(area, 1), toPixels.invert());
      if (extend === Extend.PAD) return drawPadded(context, canvas, box);
      const tile = extend === Extend.REFLECT ? mirroredTile(canvas, resources.createCanvas) : canvas;
      context.fillStyle = context.createPattern(tile, extend === Extend.NONE ? 'no-repeat' : 'repeat') ?? '#0000';
      fillBox(context, box);
      if (tile !== canvas) freeCanvas(tile);
    },
  };
}

/** An image that is meant to land pixel on pixel must not be blurred by the list's single precision. */
function withoutRoundingError(matrix: Matrix): Matrix {
  const snap = (value: number, slack: number): number =>
    Math.abs(value - Math.round(value)) < slack ? Math.round(value) : value;
  const { xx, yx, xy, yy, x0, y0 } = matrix;
  return new Matrix(snap(xx, 1e-6), snap(yx, 1e-6), snap(xy, 1e-6), snap(yy, 1e-6), snap(x0, 4e-3), snap(y0, 4e-3));
}

/** Chromium 114's `drawImage` would move such an image to the nearest pixel. As a pattern it is interpolated. */
function liesBetweenPixels(matrix: Matrix): boolean {
  return matrix.isTranslation() && !(Number.isInteger(matrix.x0) && Number.isInteger(matrix.y0));
}

function setFilter(context: ReplayContext, filter: number, { xx, yx, xy, yy }: Matrix): void {
  const shrinks = Math.min(Math.hypot(xx, yx), Math.hypot(xy, yy)) < 0.75;
  context.imageSmoothingEnabled = filter !== Filter.NEAREST && filter !== Filter.FAST;
  // Plain bilinear sampling skips pixels of an image that shrinks much.
  if (shrinks) context.imageSmoothingQuality = filter === Filter.BILINEAR ? 'low' : 'medium';
  else context.imageSmoothingQuality = filter === Filter.BEST ? 'high' : 'low';
}

/** The image and its three mirror images, which repeat as a whole. */
function mirroredTile(image: ReplayCanvas, createCanvas: CreateCanvas): ReplayCanvas {
  const tile = createCanvas(2 * image.width, 2 * image.height);
  const context = contextOf(tile);
  for (const sx of [1, -1]) {
    for (const sy of [1, -1]) {
      context.setTransform(sx, 0, 0, sy, sx < 0 ? tile.width : 0, sy < 0 ? tile.height : 0);
      context.drawImage(image, 0, 0);
    }
  }
  return tile;
}

/** Draws the image with its outermost pixels stretched to the edges of `box`. */
function drawPadded(context: ReplayContext, image: ReplayCanvas, box: Box): void {
  const spans = (size: number, low: number, high: number): (readonly [number, number, number, number])[] => [
    [0, 1, low, -low],
    [0, size, 0, size],
    [size - 1, 1, size, high - size],
  ];
  // Where two patches share a pixel, their parts of it add up to a whole.
  context.globalCompositeOperation = 'lighter';
  for (const [fromX, fromWidth, x, width] of spans(image.width, box.x1, box.x2)) {
    for (const [fromY, fromHeight, y, height] of spans(image.height, box.y1, box.y2)) {
      if (width > 0 && height > 0) context.drawImage(image, fromX, fromY, fromWidth, fromHeight, x, y, width, height);
    }
  }
}
