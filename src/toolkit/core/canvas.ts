import { intersectRects } from '../../protocol/geometry';
import { Composite } from './composite';

/** A surface to draw on: with a paint listener and its `GC`, or in a subclass with `draw` and a cairo context. */
export class Canvas extends Composite {
  /** Copies a rectangle's pixels to another place, and has what that uncovers drawn. With `all`, children move too. */
  scroll(destX: number, destY: number, x: number, y: number, width: number, height: number, all = false): void {
    const [dx, dy] = [destX - x, destY - y];
    const both = {
      x: Math.min(x, destX),
      y: Math.min(y, destY),
      width: width + Math.abs(dx),
      height: height + Math.abs(dy),
    };
    const area = intersectRects(both, this.getClientArea());
    // Only a move along one axis has nothing but the two rectangles within their union.
    if ((dx === 0 && Math.abs(dy) <= height) || (dy === 0 && Math.abs(dx) <= width)) this.scrollPixels(area, dx, dy);
    else this.redraw(area);
    if (!all) return;
    for (const child of this.getChildren()) {
      const bounds = child.getBounds();
      if (bounds.intersects(x, y, width, height)) child.setLocation(bounds.x + dx, bounds.y + dy);
    }
  }
}
