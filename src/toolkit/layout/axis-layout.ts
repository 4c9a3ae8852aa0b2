import type { Composite } from '../core/composite';
import { Point } from '../graphics/point';
import { prevailingMode } from './children';
import { Layout } from './layout';
import {
  ANY_SIZE,
  modeTrading,
  opposite,
  type Orientation,
  type SizeRequest,
  type SizeRequestMode,
} from './size-request';

/** The base of SWT's layouts. Each states its size once, for either axis, and `computeSize` and `measure` follow. */
export abstract class AxisLayout extends Layout {
  override computeSize(composite: Composite, wHint: number, hHint: number): Point {
    return new Point(
      wHint < 0 ? this.preferredExtent(composite, 'horizontal', hHint) : wHint,
      hHint < 0 ? this.preferredExtent(composite, 'vertical', wHint) : hHint,
    );
  }

  override getRequestMode(composite: Composite): SizeRequestMode {
    return prevailingMode(composite.getChildren());
  }

  override measure(composite: Composite, orientation: Orientation, forSize: number): SizeRequest {
    const depends = forSize < 0 && this.getRequestMode(composite) === modeTrading(orientation);
    const across = depends ? this.request(composite, opposite(orientation), ANY_SIZE).minimum : forSize;
    return this.request(composite, orientation, across);
  }

  /** The request along one axis. With `SWT.DEFAULT` for `forSize`, the other axis has its natural size. */
  protected abstract request(composite: Composite, orientation: Orientation, forSize: number): SizeRequest;

  /** One dimension of `computeSize`, given the hint for the other. */
  protected preferredExtent(composite: Composite, orientation: Orientation, hint: number): number {
    return this.request(composite, orientation, hint).natural;
  }
}
