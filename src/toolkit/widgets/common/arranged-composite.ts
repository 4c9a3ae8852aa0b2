import { Composite } from '../../core/composite';
import { SWT } from '../../core/swt';
import { Point } from '../../graphics/point';
import { Layout } from '../../layout/layout';
import type { Orientation, SizeRequest, SizeRequestMode } from '../../layout/size-request';

/** Hands a layout's questions back to the container. */
class OwnLayout extends Layout {
  override readonly automatic = true;

  override getRequestMode(owner: ArrangedComposite): SizeRequestMode {
    return owner.$contentMode();
  }

  override measure(owner: ArrangedComposite, orientation: Orientation, forSize: number): SizeRequest {
    return owner.$measureContent(orientation, forSize);
  }

  computeSize(owner: ArrangedComposite, wHint: number, hHint: number): Point {
    const width = wHint >= 0 ? wHint : owner.$measureContent('horizontal', hHint).natural;
    return new Point(width, hHint >= 0 ? hHint : owner.$measureContent('vertical', width).natural);
  }

  layout(owner: ArrangedComposite): void {
    owner.$arrange();
  }
}

/** A container that places its children by itself, again whenever one of them changes. */
export abstract class ArrangedComposite extends Composite {
  /** It has only the scroll bars that `bars` names. */
  constructor(parent: Composite, style: number, bars: number = SWT.NONE) {
    // The bits of the scroll bars are those of SWT.HORIZONTAL and SWT.VERTICAL.
    super(parent, (style & ~(SWT.H_SCROLL | SWT.V_SCROLL)) | bars);
    super.setLayout(new OwnLayout());
  }

  /** Does nothing: the container has a layout of its own. */
  override setLayout(_layout: Layout | null): void {
    this.checkWidget();
  }

  /** @internal Which dimension of the client area depends on the other. */
  abstract $contentMode(): SizeRequestMode;

  /** @internal The client area's request along one axis. */
  abstract $measureContent(orientation: Orientation, forSize: number): SizeRequest;

  /** @internal Places the children. */
  abstract $arrange(): void;
}
