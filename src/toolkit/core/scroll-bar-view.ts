import type { Context } from '../../cairo/context';
import type { AccessibleNode } from '../../protocol/accessibility';
import type { Rect } from '../../protocol/geometry';
import type { Span } from '../layout/axis';
import { fixedRequest, insetsAlong, type Orientation, type SizeRequest } from '../layout/size-request';
import type { Adjustment } from './adjustment';
import { Control } from './control';
import { SWT } from './swt';
import { ThumbDrag } from './thumb-drag';

/** Says that the user moves to `value`, and how: `SWT.DRAG`, `SWT.PAGE_UP`, `SWT.PAGE_DOWN`, or `SWT.NONE` after a drag. */
export type ScrollHandler = (value: number, detail: number) => void;

/** Draws a scroll bar and follows the pointer on it. It has its own surface, so the content scrolls beneath it untouched. */
export class ScrollBarView extends Control {
  readonly #vertical: boolean;
  readonly #adjustment: () => Adjustment;
  readonly #drag: ThumbDrag;

  constructor(owner: Control, orientation: Orientation, adjustment: () => Adjustment, scroll: ScrollHandler) {
    super({ layer: 'trim', owner }, SWT.TRANSPARENT | SWT.NO_FOCUS);
    this.#vertical = orientation === 'vertical';
    this.#adjustment = adjustment;
    this.getStyleContext().setName('scrollbar');
    this.getStyleContext().addClass(orientation);
    this.setCursor(this.$display.getSystemCursor(SWT.CURSOR_ARROW));
    this.#drag = new ThumbDrag(this, {
      adjustment,
      length: () => this.#length,
      thumb: () => this.#thumb(),
      placeOf: ({ x, y }) => (this.#vertical ? y : x),
      move: scroll,
      released: () => scroll(adjustment().value, SWT.NONE),
    });
    for (const type of [SWT.MouseEnter, SWT.MouseExit]) this.addDefaultAction(type, () => this.redraw());
  }

  protected override measure(): SizeRequest {
    return fixedRequest(this.getStyleContext().style.minWidth);
  }

  protected override draw(cr: Context): void {
    if (this.#adjustment().range === 0) return;
    const context = this.getStyleContext();
    context
      .part('scrollbar-thumb', { hover: context.hasState('hover'), active: this.#drag.isHeld })
      .renderBackground(cr, this.thumbArea());
  }

  protected override describe(): AccessibleNode {
    const { value, lower, range } = this.#adjustment();
    const percent = range === 0 ? 0 : Math.round((100 * (value - lower)) / range);
    return {
      role: 'scrollbar',
      orientation: this.#vertical ? 'vertical' : 'horizontal',
      range: { value: percent, minimum: 0, maximum: 100 },
    };
  }

  get #length(): number {
    return this.#vertical ? this.getSize().y : this.getSize().x;
  }

  #thumb(): Span {
    const [{ value, lower, pageSize, range }, track] = [this.#adjustment(), this.#length];
    if (range === 0) return { start: 0, size: track };
    const shortest = this.getStyleContext().part('scrollbar-thumb').style.minHeight;
    const size = Math.min(track, Math.max(shortest, (track * pageSize) / (range + pageSize)));
    return { start: ((track - size) * (value - lower)) / range, size };
  }

  thumbArea(): Rect {
    const { start, size: length } = this.#thumb();
    const { padding } = this.getStyleContext().style;
    const size = this.getSize();
    return {
      x: padding.left + (this.#vertical ? 0 : start),
      y: padding.top + (this.#vertical ? start : 0),
      width: (this.#vertical ? size.x : length) - insetsAlong(padding, 'horizontal'),
      height: (this.#vertical ? length : size.y) - insetsAlong(padding, 'vertical'),
    };
  }
}
