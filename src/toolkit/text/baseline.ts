import type { Context } from '../../cairo/context';
import { deviceScaleOf, snap } from '../graphics/device-pixels';

/** The height nearest to `y` that lies on the edge of a device pixel, also in a context turned by a right angle. */
export function snapBaseline(cr: Context, y: number): number {
  const { xy, yy, x0, y0, xx, yx } = cr.getMatrix();
  const scale = deviceScaleOf(cr);
  if (Math.abs(yx) < 1e-9) return (snap(y * yy + y0, scale) - y0) / yy;
  return Math.abs(xx) < 1e-9 ? (snap(y * xy + x0, scale) - x0) / xy : y;
}
