import type { Context } from '../../../cairo/context';
import type { Rect } from '../../../protocol/geometry';
import type { Composite } from '../../core/composite';
import { Control } from '../../core/control';
import type { Event } from '../../core/event';
import type { ScrollBar } from '../../core/scroll-bar';
import { SWT } from '../../core/swt';
import { Point } from '../../graphics/point';
import { along, extentOf, spanOf } from '../../layout/axis';
import type { Orientation } from '../../layout/size-request';
import { ArrangedComposite } from '../common/arranged-composite';

export const AXES = ['horizontal', 'vertical'] as const;

/** How far an arrow key scrolls. */
const LINE = 40;

/** Draws a viewport's frame and focus ring above its children, which would otherwise scroll over them. */
class FrameView extends Control {
  constructor(owner: Control) {
    super({ layer: 'trim', owner }, SWT.TRANSPARENT | SWT.NO_FOCUS);
  }

  protected override draw(cr: Context): void {
    const context = this.$parentControl?.getStyleContext();
    context?.renderFrame(cr, this.getDrawingBounds());
    context?.renderFocus(cr, this.getDrawingBounds());
  }

  protected override catchesPointer(): boolean {
    return false;
  }
}

/** A container that scrolls by moving its children. They keep their pixels, so nothing that stays in view is drawn again. */
export abstract class Viewport extends ArrangedComposite {
  /** @internal Whether a control that gets the focus is scrolled into view. */
  $followsFocus = false;
  readonly #frame = new FrameView(this);
  #lastFocused: WeakRef<Control> | null = null;

  constructor(parent: Composite, style: number, bars: number) {
    super(parent, style, bars);
    this.scrollsByPixels = true;
    this.#placeFrame();
    for (const type of [SWT.Resize, SWT.FocusIn, SWT.FocusOut]) this.addDefaultAction(type, () => this.#placeFrame());
    this.$display.addFilter(SWT.FocusIn, this.#focusMoved);
  }

  /** @internal */
  $barAlong(axis: Orientation): ScrollBar | null {
    return along(axis, this.getHorizontalBar(), this.getVerticalBar());
  }

  /** @internal The point of the content that lies at the corner of the client area. */
  get $origin(): Point {
    return new Point(this.getHorizontalBar()?.getSelection() ?? 0, this.getVerticalBar()?.getSelection() ?? 0);
  }

  /** @internal Puts the children where the origin says. */
  abstract $moveContent(): void;

  /** @internal Gives the bars the range for content of this size, and moves the content into it. */
  $setContentSize(size: Point): void {
    const client = this.getClientArea();
    for (const axis of AXES) {
      const [upper, pageSize] = [extentOf(size, axis), spanOf(client, axis).size];
      // A page leaves a line of the last one in view.
      const pageIncrement = Math.max(1, pageSize - LINE, Math.floor(pageSize / 2));
      if (!this.$isGoing)
        this.$barAlong(axis)?.getAdjustment().configure({ upper, pageSize, pageIncrement, stepIncrement: LINE });
    }
    if (!this.$isGoing) this.$moveContent();
  }

  /** @internal Scrolls as little as it takes to show an area of the viewport, or its start if it does not fit. */
  $reveal(area: Rect): void {
    const [client, origin] = [this.getClientArea(), this.$origin];
    for (const axis of AXES) {
      const { start, size } = spanOf(area, axis);
      const from = start - spanOf(client, axis).start + extentOf(origin, axis);
      if (!this.$isGoing)
        this.$barAlong(axis)
          ?.getAdjustment()
          .clampPage(from, from + size);
    }
  }

  /** @internal Layouts that are due run first, since the control may be new. */
  $revealControl(control: Control): void {
    this.$display.layouts.flush();
    if (this.$isGoing || control.$isGoing) return;
    const { x: width, y: height } = control.getSize();
    const corners = [control.toDisplay(0, 0), control.toDisplay(width, height)].map((each) => this.toControl(each));
    this.$reveal({
      x: Math.min(...corners.map(({ x }) => x)),
      y: Math.min(...corners.map(({ y }) => y)),
      width,
      height,
    });
  }

  /** @internal */
  override $adjusted(orientation: Orientation, from: number, to: number): void {
    super.$adjusted(orientation, from, to);
    if (from !== to) this.$moveContent();
  }

  /** `moveContent` does the work. */
  protected override scrolled(): void {}

  /** The frame has a surface of its own. */
  protected override drawFrame(): void {}

  protected override release(): void {
    if (!this.$display.isDisposed()) this.$display.removeFilter(SWT.FocusIn, this.#focusMoved);
    super.release();
  }

  #placeFrame(): void {
    if (this.$isGoing) return;
    this.#frame.setSize(this.getSize());
    this.#frame.setVisible(this.getBorderWidth() > 0 || this.isFocusControl());
  }

  /** Nothing may move under a click, nor when the window is merely activated again. */
  readonly #focusMoved = ({ widget: control, detail }: Event): void => {
    if (!this.$followsFocus || !(control instanceof Control) || control.$isGoing || control.$shell !== this.$shell)
      return;
    const returned = this.#lastFocused?.deref() === control && detail === SWT.TRAVERSE_NONE;
    this.#lastFocused = new WeakRef(control);
    const context = control.getStyleContext();
    const clicked = context.hasState('hover') && !context.hasState('focus-visible');
    if (returned || clicked || control === this || !this.$contains(control)) return;
    // The focus also moves in the middle of a disposal, which is no time for a layout.
    this.$display.asyncExec(() => !this.$isGoing && this.$contains(control) && this.$revealControl(control));
  };
}
