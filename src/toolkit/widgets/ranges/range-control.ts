import type { AccessibleNode } from '../../../protocol/accessibility';
import type { Rect } from '../../../protocol/geometry';
import { Adjustment } from '../../core/adjustment';
import type { Composite } from '../../core/composite';
import { Control } from '../../core/control';
import { oneOfStyles, SWT } from '../../core/swt';
import { orientationOf, rectOf, type Span, spanOf } from '../../layout/axis';
import { fixedRequest, opposite, type Orientation, type SizeRequest } from '../../layout/size-request';
import { deflate } from '../../theme/box-painting';
import { checkWhole } from '../common/sizes';

const NATURAL_LENGTH = 160;

/**
 * Shows a whole number within a range, along a `SWT.HORIZONTAL` or `SWT.VERTICAL` track. Whichever way it lies, the
 * theme's `minWidth` is its least length and `minHeight` its thickness.
 */
export abstract class RangeControl extends Control {
  /** @internal */
  readonly $adjustment = new Adjustment({ upper: 100, pageIncrement: 10 });
  /** @internal */
  readonly $axis: Orientation;
  #inverted = false;

  constructor(parent: Composite, style: number, name: string) {
    super(parent, oneOfStyles(style, SWT.HORIZONTAL, SWT.VERTICAL));
    this.$axis = orientationOf(this.getStyle() & (SWT.HORIZONTAL | SWT.VERTICAL));
    this.getStyleContext().setName(name);
    this.$adjustment.addListener(() => this.redraw());
  }

  /** The value. */
  getSelection(): number {
    this.checkWidget();
    return this.$adjustment.value;
  }

  /** Sets the value, within the range. It sends no event. */
  setSelection(value: number): void {
    this.checkWidget();
    this.$adjustment.value = checkWhole(value, 'the selection');
  }

  /** The start of the range. It is 0 at first. */
  getMinimum(): number {
    this.checkWidget();
    return this.$adjustment.lower;
  }

  /** Sets the start of the range, unless it is negative or not below the maximum. */
  setMinimum(minimum: number): void {
    const lower = checkWhole(minimum, 'the minimum');
    if (lower < this.getMaximum() && lower >= 0) this.$adjustment.configure({ lower });
  }

  /** The end of the range. It is 100 at first. */
  getMaximum(): number {
    this.checkWidget();
    return this.$adjustment.upper;
  }

  /** Sets the end of the range, unless it is not above the minimum. */
  setMaximum(maximum: number): void {
    const upper = checkWhole(maximum, 'the maximum');
    if (upper > this.getMinimum()) this.$adjustment.configure({ upper });
  }

  /** Whether the minimum and the maximum have changed ends. */
  getInverted(): boolean {
    this.checkWidget();
    return this.#inverted;
  }

  /** Has the minimum and the maximum change ends. */
  setInverted(inverted: boolean): void {
    this.redraw();
    this.#inverted = inverted;
  }

  /** @internal Whether the value grows against the control's coordinates. */
  get $runsBackwards(): boolean {
    return this.#inverted;
  }

  /** @internal What the frame and the padding leave. */
  get $track(): Rect {
    return deflate({ ...this.$surface.bounds, x: 0, y: 0 }, this.getStyleContext().style.insets);
  }

  /** @internal The box of a stretch that counts from the minimum's end, in the middle of the track's thickness. */
  $stretchOf({ start, size }: Span, thickness: number): Rect {
    const [main, cross] = [spanOf(this.$track, this.$axis), spanOf(this.$track, opposite(this.$axis))];
    return rectOf(
      this.$axis,
      { start: main.start + (this.$runsBackwards ? main.size - start - size : start), size },
      { start: cross.start + Math.floor((cross.size - thickness) / 2), size: thickness },
    );
  }

  /** @internal */
  get $trackLength(): number {
    return spanOf(this.$track, this.$axis).size;
  }

  /** @internal How far the value is on its way, from 0 to 1. */
  get $fraction(): number {
    const { value, lower, range } = this.$adjustment;
    return range === 0 ? 0 : (value - lower) / range;
  }

  /** @internal */
  get $rangeNode(): Omit<AccessibleNode, 'role'> {
    const { value, lower, range } = this.$adjustment;
    return { name: this.getToolTipText() ?? undefined, range: { value, minimum: lower, maximum: lower + range } };
  }

  protected override measure(orientation: Orientation): SizeRequest {
    const { minWidth, minHeight } = this.getStyleContext().style;
    if (orientation !== this.$axis) return fixedRequest(minHeight);
    return { minimum: minWidth, natural: Math.max(minWidth, NATURAL_LENGTH) };
  }
}
