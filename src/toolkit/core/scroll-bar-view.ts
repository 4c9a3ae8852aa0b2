import type { Context } from '../../cairo/context';
import type { AccessibleNode } from '../../protocol/accessibility';
import type { Rect } from '../../protocol/geometry';
import { fixedRequest, insetsAlong, type Orientation, type SizeRequest } from '../layout/size-request';
import type { Adjustment } from './adjustment';
import { Control } from './control';
import type { Event } from './event';
import { SWT } from './swt';

/** Says that the user moves to `value`, and how: `SWT.DRAG`, `SWT.PAGE_UP`, `SWT.PAGE_DOWN`, or `SWT.NONE` after a drag. */
export type ScrollHandler = (value: number, detail: number) => void;

/** Draws a scroll bar and follows the pointer on it. It has its own surface, so the content scrolls beneath it untouched. */
export class ScrollBarView extends Control {
  readonly #vertical: boolean;
  readonly #adjustment: () => Adjustment;
  readonly #scroll: ScrollHandler;
  /** Where on the thumb the pointer holds it. */
  #grip: number | null = null;

  constructor(owner: Control, orientation: Orientation, adjustment: () => Adjustment, scroll: ScrollHandler) {
    super({ layer: 'trim', owner }, SWT.TRANSPARENT | SWT.NO_FOCUS);
    this.#vertical = orientation === 'vertical';
    this.#adjustment = adjustment;
    this.#scroll = scroll;
    this.getStyleContext().setName('scrollbar');
    this.getStyleContext().addClass(orientation);
    this.setCursor(this.$display.getSystemCursor(SWT.CURSOR_ARROW));
    this.addDefaultAction(SWT.MouseDown, (event) => this.#press(event));
    // A bar that was hidden or disabled during a press never hears its release.
    this.addDefaultAction(SWT.MouseMove, (event) =>
      event.stateMask & SWT.BUTTON1 ? this.#drag(event) : this.#letGo(),
    );
    this.addDefaultAction(SWT.MouseUp, () => this.#letGo());
    for (const type of [SWT.MouseEnter, SWT.MouseExit]) this.addDefaultAction(type, () => this.redraw());
  }

  protected override measure(): SizeRequest {
    return fixedRequest(this.getStyleContext().style.minWidth);
  }

  protected override draw(cr: Context): void {
    if (this.#adjustment().range === 0) return;
    const context = this.getStyleContext();
    context
      .part('scrollbar-thumb', { hover: context.hasState('hover'), active: this.#grip !== null })
      .renderBackground(cr, this.#thumbArea());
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

  /** The thumb's start and length along the bar, and how far it can travel. */
  #thumb(): { start: number; length: number; travel: number } {
    const { value, lower, pageSize, range } = this.#adjustment();
    const size = this.getSize();
    const track = this.#vertical ? size.y : size.x;
    const shortest = this.getStyleContext().part('scrollbar-thumb').style.minHeight;
    const length = range === 0 ? track : Math.min(track, Math.max(shortest, (track * pageSize) / (range + pageSize)));
    const travel = track - length;
    return { start: range === 0 ? 0 : (travel * (value - lower)) / range, length, travel };
  }

  #thumbArea(): Rect {
    const { start, length } = this.#thumb();
    const { padding } = this.getStyleContext().style;
    const size = this.getSize();
    return {
      x: padding.left + (this.#vertical ? 0 : start),
      y: padding.top + (this.#vertical ? start : 0),
      width: (this.#vertical ? size.x : length) - insetsAlong(padding, 'horizontal'),
      height: (this.#vertical ? length : size.y) - insetsAlong(padding, 'vertical'),
    };
  }

  /** A click beside the thumb brings the thumb there, and one with Shift turns a page. */
  #press(event: Event): void {
    if (event.button !== 1) return;
    const { start, length } = this.#thumb();
    const offset = (this.#vertical ? event.y : event.x) - start;
    const onThumb = offset >= 0 && offset < length;
    if (!onThumb && event.stateMask & SWT.SHIFT) {
      const { value, pageIncrement } = this.#adjustment();
      return this.#scroll(value + Math.sign(offset) * pageIncrement, offset < 0 ? SWT.PAGE_UP : SWT.PAGE_DOWN);
    }
    this.#grip = onThumb ? offset : length / 2;
    this.redraw();
    if (!onThumb) this.#drag(event);
  }

  #drag(event: Event): void {
    const { travel } = this.#thumb();
    if (this.#grip === null || travel <= 0) return;
    const { lower, range } = this.#adjustment();
    this.#scroll(lower + (range * ((this.#vertical ? event.y : event.x) - this.#grip)) / travel, SWT.DRAG);
  }

  #letGo(): void {
    if (this.#grip === null) return;
    this.#grip = null;
    this.redraw();
    this.#scroll(this.#adjustment().value, SWT.NONE);
  }
}
