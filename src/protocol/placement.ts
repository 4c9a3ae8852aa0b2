import type { PlaceOperation } from './frame';
import { intersectRects, translateRect, type Rect } from './geometry';

/** Where a surface is: what its last `place` operation said. */
export type Placement = Pick<PlaceOperation, 'bounds' | 'originX' | 'originY'>;

/** The whole of a surface's canvas, in logical pixels from the canvas's corner. */
export function canvasArea({ bounds }: Placement, scale: number): Rect {
  return { x: 0, y: 0, width: bounds.width / scale, height: bounds.height / scale };
}

/** Converts a rectangle in a control's coordinates to logical pixels from its canvas's corner. */
export function toCanvas(rect: Rect, { originX, originY }: Placement, scale: number): Rect {
  return translateRect(rect, originX / scale, originY / scale);
}

/** Like `toCanvas`, but only what the canvas shows of the rectangle. */
export function visibleOnCanvas(rect: Rect, placement: Placement, scale: number): Rect {
  return intersectRects(toCanvas(rect, placement, scale), canvasArea(placement, scale));
}
