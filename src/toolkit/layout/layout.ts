import type { Composite } from '../core/composite';
import type { Control } from '../core/control';
import type { Point } from '../graphics/point';
import { ANY_SIZE, type Orientation, type SizeRequest, type SizeRequestMode } from './size-request';

/**
 * Sizes and places a composite's children within its client area. A subclass needs only SWT's `computeSize` and
 * `layout`. It asks children through their `sizes`, which caches the answers and is flushed for it.
 */
export abstract class Layout {
  /**
   * Whether a child that appears, disappears or changes its size lays the composite out again, as in GTK.
   * SWT's layouts wait for a resize, `layout` or `requestLayout`.
   */
  readonly automatic: boolean = false;

  /** The preferred size of the client area. A hint other than `SWT.DEFAULT` fixes that dimension. */
  abstract computeSize(composite: Composite, wHint: number, hHint: number, flushCache: boolean): Point;

  /** Sets the bounds of the children. */
  abstract layout(composite: Composite, flushCache: boolean): void;

  /** Forgets what the layout itself remembers about a child, and says whether it could. */
  flushCache(_control: Control): boolean {
    return true;
  }

  /** Which dimension of the client area depends on the other. */
  getRequestMode(_composite: Composite): SizeRequestMode {
    return 'height-for-width';
  }

  /**
   * The client area's request along one axis, given its size along the other or `SWT.DEFAULT`.
   * By default the natural size is that of `computeSize`, and there is no minimum.
   */
  measure(composite: Composite, orientation: Orientation, forSize: number): SizeRequest {
    const natural =
      orientation === 'horizontal'
        ? this.computeSize(composite, ANY_SIZE, forSize, false).x
        : this.computeSize(composite, forSize, ANY_SIZE, false).y;
    return { minimum: 0, natural };
  }
}
