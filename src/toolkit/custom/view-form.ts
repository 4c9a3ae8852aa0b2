import type { Context } from '../../cairo/context';
import type { Rect } from '../../protocol/geometry';
import type { Composite } from '../core/composite';
import type { Control } from '../core/control';
import { checkNotDisposed, fail } from '../core/errors';
import { SWT } from '../core/swt';
import { gapsBetween, sum } from '../layout/axis';
import { largestRequest, place, totalRequest } from '../layout/children';
import { ANY_SIZE, growRequest, sizeWithout } from '../layout/size-request';
import type { Orientation, SizeRequest, SizeRequestMode } from '../layout/size-request';
import { deflate } from '../theme/box-painting';
import { ArrangedComposite } from '../widgets/common/arranged-composite';
import { drawRule } from '../widgets/common/rule';

type Slot = 'left' | 'center' | 'right' | 'content';

const RULE_THICKNESS = 1;

const naturalWidthOf = (control: Control): number => control.sizes.request('horizontal').natural;

function heightOf(row: readonly Control[]): number {
  return Math.max(...row.map((control) => control.sizes.request('vertical').natural));
}

/**
 * A pane with a row of up to three controls, such as a title and tool bars, above its content. The left one takes the
 * spare room, and the centre one moves to a second row if it must. After changing a field, call `layout`.
 */
export class ViewForm extends ArrangedComposite {
  /** The room at the left and right edges. */
  marginWidth = 0;
  /** The room at the top and bottom edges. */
  marginHeight = 0;
  /** The room between the controls of a row. */
  horizontalSpacing = 1;
  /** The room below each row. */
  verticalSpacing = 1;
  readonly #slots = new Map<Slot, Control | null>();
  /** The controls that the form hid when they lost their slot, and shows again if they get one. */
  readonly #retired = new WeakSet<Control>();
  #isCenterSeparate = false;
  #rule: Rect | null = null;

  constructor(parent: Composite, style: number = SWT.NONE) {
    super(parent, style);
    this.getStyleContext().setName('view-form');
  }

  /** The control at the start of the top row, or null. */
  getTopLeft(): Control | null {
    return this.#get('left');
  }

  /** Puts a child at the start of the top row. Here as in the other places, the one before is hidden. */
  setTopLeft(control: Control | null): void {
    this.#set('left', control);
  }

  /** The control before the top right one, or null. */
  getTopCenter(): Control | null {
    return this.#get('center');
  }

  /** Puts a child before the top right one. */
  setTopCenter(control: Control | null): void {
    this.#set('center', control);
  }

  /** The control at the end of the top row, or null. */
  getTopRight(): Control | null {
    return this.#get('right');
  }

  /** Puts a child at the end of the top row. */
  setTopRight(control: Control | null): void {
    this.#set('right', control);
  }

  /** The control below the top rows, or null. */
  getContent(): Control | null {
    return this.#get('content');
  }

  /** Puts a child below the top rows. */
  setContent(control: Control | null): void {
    this.#set('content', control);
  }

  /** With true, the centre control always has a row of its own. */
  setTopCenterSeparate(separate: boolean): void {
    this.#isCenterSeparate = separate;
    this.queueResize();
  }

  /** Shows or hides the frame that `SWT.BORDER` gives. */
  setBorderVisible(visible: boolean): void {
    this.getStyleContext().setState('framed', visible);
  }

  /** @internal */
  $contentMode(): SizeRequestMode {
    return 'height-for-width';
  }

  /** @internal */
  $measureContent(orientation: Orientation, forSize: number): SizeRequest {
    const content = this.getContent();
    if (orientation === 'horizontal') {
      const widthOf = (rows: Control[][]): SizeRequest =>
        largestRequest([...rows, content ? [content] : []].map((row) => this.#widthOf(row)));
      const [narrow, wide] = [widthOf(this.#rows(0)), widthOf(this.#rows(ANY_SIZE))];
      return growRequest({ minimum: narrow.minimum, natural: wide.natural }, 2 * this.marginWidth);
    }
    const width = sizeWithout(forSize, 2 * this.marginWidth);
    const rows = this.#rows(width);
    const gaps =
      content && rows.length > 0
        ? rows.length * this.verticalSpacing + RULE_THICKNESS
        : gapsBetween(rows.length, this.verticalSpacing);
    const top = sum(rows.map(heightOf)) + gaps;
    return growRequest(content?.sizes.request('vertical', width) ?? totalRequest([]), top + 2 * this.marginHeight);
  }

  /** @internal */
  $arrange(): void {
    const [across, down] = [this.marginWidth, this.marginHeight];
    const area = deflate(this.getClientArea(), { top: down, right: across, bottom: down, left: across });
    const [rows, content] = [this.#rows(area.width), this.getContent()];
    const places = new Map<Control, Rect>();
    let y = area.y;
    for (const row of rows) {
      const height = heightOf(row);
      let end = area.x + area.width;
      for (const control of [...row].reverse()) {
        const width = Math.min(end - area.x, control === this.getTopLeft() ? Infinity : naturalWidthOf(control));
        places.set(control, { x: end - width, y, width, height });
        end -= width + this.horizontalSpacing;
      }
      y += height + this.verticalSpacing;
    }
    this.#rule = content && rows.length > 0 ? { ...area, y, height: RULE_THICKNESS } : null;
    y += this.#rule?.height ?? 0;
    if (content) places.set(content, { ...area, y, height: area.y + area.height - y });
    this.redraw();
    for (const [control, bounds] of places) place(control, bounds);
  }

  protected override draw(cr: Context): void {
    if (this.#rule) drawRule(cr, this.getStyleContext().part('view-form-rule'), this.#rule, 'vertical');
  }

  #get(slot: Slot): Control | null {
    this.checkWidget();
    const control = this.#slots.get(slot);
    return control && !control.$isGoing && control.$parentControl === this ? control : null;
  }

  #set(slot: Slot, control: Control | null): void {
    const previous = this.#get(slot);
    checkNotDisposed(control, 'the control');
    if (control && control.getParent() !== this)
      fail(SWT.ERROR_INVALID_ARGUMENT, 'the control is no child of the form');
    this.#slots.set(slot, control);
    this.queueResize();
    if (previous?.getVisible() && ![...this.#slots.values()].includes(previous)) {
      this.#retired.add(previous);
      previous.setVisible(false);
    }
    if (control && this.#retired.delete(control)) control.setVisible(true);
  }

  #widthOf(row: readonly Control[]): SizeRequest {
    const requests = row.map((control) => control.sizes.request('horizontal'));
    return growRequest(totalRequest(requests), gapsBetween(row.length, this.horizontalSpacing));
  }

  /** The controls above the content, as they lie at a width. */
  #rows(width: number): Control[][] {
    const inSlots = (...slots: Slot[]): Control[] => slots.flatMap((slot) => this.#get(slot) ?? []);
    const all = inSlots('left', 'center', 'right');
    const fits = !this.#isCenterSeparate && (width < 0 || this.#widthOf(all).natural <= width);
    return (fits ? [all] : [inSlots('left', 'right'), inSlots('center')]).filter((row) => row.length > 0);
  }
}
