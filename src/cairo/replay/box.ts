import type { Matrix } from './matrix';

/** A rectangle by its edges, which stay exact where a far corner and a size would not. */
export interface Box {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

/** An edge this near to a pixel's is on it: the rest is rounding error. */
const PIXEL_SLACK = 1 / 512;

export const EMPTY_BOX: Box = { x1: 0, y1: 0, x2: 0, y2: 0 };

export function boxOf(x: number, y: number, width: number, height: number): Box {
  return { x1: x, y1: y, x2: x + width, y2: y + height };
}

export function isEmptyBox(box: Box): boolean {
  return !(box.x1 < box.x2 && box.y1 < box.y2);
}

export function intersectBoxes(a: Box, b: Box): Box {
  return { x1: Math.max(a.x1, b.x1), y1: Math.max(a.y1, b.y1), x2: Math.min(a.x2, b.x2), y2: Math.min(a.y2, b.y2) };
}

export function growBox(box: Box, margin: number): Box {
  return { x1: box.x1 - margin, y1: box.y1 - margin, x2: box.x2 + margin, y2: box.y2 + margin };
}

/** The smallest box that holds a transformed one. */
export function transformBox(box: Box, { xx, yx, xy, yy, x0, y0 }: Matrix): Box {
  const { x1, y1, x2, y2 } = box;
  return {
    x1: Math.min(xx * x1, xx * x2) + Math.min(xy * y1, xy * y2) + x0,
    y1: Math.min(yx * x1, yx * x2) + Math.min(yy * y1, yy * y2) + y0,
    x2: Math.max(xx * x1, xx * x2) + Math.max(xy * y1, xy * y2) + x0,
    y2: Math.max(yx * x1, yx * x2) + Math.max(yy * y1, yy * y2) + y0,
  };
}

/** The whole pixels that a box touches. */
export function pixelsOf(box: Box, toPixels: Matrix): Box {
  const { x1, y1, x2, y2 } = growBox(transformBox(box, toPixels), -PIXEL_SLACK);
  return { x1: Math.floor(x1), y1: Math.floor(y1), x2: Math.ceil(x2), y2: Math.ceil(y2) };
}
