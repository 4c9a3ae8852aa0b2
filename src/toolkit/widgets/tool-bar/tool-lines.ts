import type { Rect } from '../../../protocol/geometry';
import type { Point } from '../../graphics/point';
import { extentOf } from '../../layout/axis';
import { opposite, type Orientation } from '../../layout/size-request';

/** Items in lines: the box of each from the corner, and the room that they take along and across the lines. */
export interface ToolLines {
  readonly boxes: readonly Rect[];
  readonly length: number;
  readonly breadth: number;
  readonly count: number;
}

/** Puts things of these sizes in lines along `axis`, none longer than `limit`. All lines are as broad as the broadest thing. */
export function breakIntoLines(sizes: readonly Point[], axis: Orientation, spacing: number, limit: number): ToolLines {
  const thickness = sizes.reduce((most, size) => Math.max(most, extentOf(size, opposite(axis))), 0);
  let [next, line, length] = [0, 0, 0];
  const boxes = sizes.map((size): Rect => {
    const own = extentOf(size, axis);
    if (next > 0 && next + own > limit) [next, line] = [0, line + 1];
    const [along, across] = [next, line * (thickness + spacing)];
    length = Math.max(length, along + own);
    next += own + spacing;
    return axis === 'horizontal'
      ? { x: along, y: across, width: own, height: thickness }
      : { x: across, y: along, width: thickness, height: own };
  });
  return { boxes, length, breadth: line * (thickness + spacing) + thickness, count: line + 1 };
}
