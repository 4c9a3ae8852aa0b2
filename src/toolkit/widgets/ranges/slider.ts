import type { Context } from '../../../cairo/context';
import type { Composite } from '../../core/composite';
import { SWT } from '../../core/swt';
import { deflate } from '../../theme/box-painting';
import { checkWhole } from '../common/sizes';
import { ThumbControl } from './thumb-control';

/**
 * A scroll bar that stands alone. Its value goes up to the maximum less the thumb. The `detail` of `SWT.Selection` says
 * how it moved: `ARROW_UP`, `ARROW_DOWN`, `PAGE_UP`, `PAGE_DOWN`, `HOME`, `END`, `DRAG`, or `NONE` when a drag ends.
 */
export class Slider extends ThumbControl {
  /** @internal */
  readonly $scrolls = true;

  constructor(parent: Composite, style: number = SWT.NONE) {
    super(parent, style, 'slider');
    this.setThumb(10);
  }

  /** How much of the range the thumb stands for. */
  getThumb(): number {
    return Math.min(this.getMaximum() - this.getMinimum(), this.$adjustment.pageSize);
  }

  /** Sets how much of the range the thumb stands for, unless it is less than one. */
  setThumb(thumb: number): void {
    this.$setStep('pageSize', checkWhole(thumb, 'the thumb'));
  }

  /** Sets everything at once, unless one of the values is out of its range. */
  setValues(
    selection: number,
    minimum: number,
    maximum: number,
    thumb: number,
    increment: number,
    pageIncrement: number,
  ): void {
    this.checkWidget();
    const next = {
      value: checkWhole(selection, 'the selection'),
      lower: checkWhole(minimum, 'the minimum'),
      upper: checkWhole(maximum, 'the maximum'),
      pageSize: checkWhole(thumb, 'the thumb'),
      stepIncrement: checkWhole(increment, 'the increment'),
      pageIncrement: checkWhole(pageIncrement, 'the page increment'),
    };
    const sizes = [next.upper - next.lower, next.pageSize, next.stepIncrement, next.pageIncrement];
    if (next.lower >= 0 && Math.min(...sizes) >= 1) this.$adjustment.configure(next);
  }

  /** @internal */
  get $thumbLength(): number {
    const share = this.getThumb() / (this.getMaximum() - this.getMinimum());
    const { minWidth } = this.getStyleContext().part('slider-thumb').style;
    return Math.min(this.$trackLength, Math.max(minWidth, Math.round(this.$trackLength * share)));
  }

  protected override draw(cr: Context): void {
    const context = this.getStyleContext();
    const trough = context.part('slider-trough', { 'focus-visible': context.hasState('focus-visible') });
    const { minHeight, padding } = trough.style;
    trough.renderBox(cr, this.$stretchOf({ start: 0, size: this.$trackLength }, minHeight));
    const thumb = deflate(this.$stretchOf(this.$thumbSpan, minHeight), padding);
    context.part('slider-thumb', this.$thumbStates).renderBox(cr, thumb);
  }
}
