import type { Rect } from '../../protocol/geometry';
import type { Orientation } from '../layout/size-request';

/** Where a rectangle starts along an axis, and how long it is. */
export function extentOf({ x, y, width, height }: Rect, orientation: Orientation): [start: number, length: number] {
  return orientation === 'horizontal' ? [x, width] : [y, height];
}

/** A rectangle with another start and end along one axis. */
export function sliceOf({ x, y, width, height }: Rect, orientation: Orientation, start: number, end: number): Rect {
  return orientation === 'horizontal'
    ? { x: start, y, width: end - start, height }
    : { x, y: start, width, height: end - start };
}
