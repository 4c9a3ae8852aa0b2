import type { AccessibleNode } from '../../protocol/accessibility';
import type { Composite } from '../core/composite';
import type { Control, Mount } from '../core/control';
import { fail } from '../core/errors';
import type { Event } from '../core/event';
import { SWT } from '../core/swt';
import { ST } from '../editing/st';
import { TextEntry } from '../editing/text-entry';
import { type Insets, insetsAlong, type Orientation, type SizeRequest } from '../layout/size-request';
import { measureLine } from '../text/single-line';
import { addStepButtons, placeButtons, trimWithButtons } from './field-button';

/** A double holds no more decimal digits exactly. */
const MOST_DIGITS = 15;
const CARET_ROOM = 4;

/** The numbers are whole: with two digits, 125 shows as 1.25. */
interface Settings {
  readonly minimum: number;
  readonly maximum: number;
  readonly digits: number;
  readonly increment: number;
  readonly pageIncrement: number;
}

function whole(value: number, name: string): number {
  const result = Math.trunc(value);
  return Number.isSafeInteger(result) ? result : fail(SWT.ERROR_INVALID_ARGUMENT, `${name} is ${value}`);
}

/**
 * A field for a number, with arrows that step it. Its styles are `BORDER`, `READ_ONLY`, which leaves only the arrows,
 * and `WRAP`, with which stepping past one end leads to the other. It sends `SWT.Selection` when the user changes the
 * number, `SWT.Modify` when the text changes, and `SWT.DefaultSelection` for Enter.
 */
export class Spinner extends TextEntry {
  /** The limit of a text that has none. */
  static readonly LIMIT = 0x7fffffff;
  readonly #wraps: boolean;
  readonly #buttons: readonly Control[];
  #settings: Settings = { minimum: 0, maximum: 100, digits: 0, increment: 1, pageIncrement: 10 };
  #value = 0;
  /** The number as listeners last heard of it. */
  #announced = 0;

  constructor(parent: Composite | Mount, style: number = SWT.NONE) {
    super(parent, style | SWT.SINGLE, ST.LINE_START);
    this.#wraps = (style & SWT.WRAP) !== 0;
    this.getStyleContext().setName('text-field');
    this.$editor.announcesSelection = false;
    this.#buttons = addStepButtons(this, (sign) => this.#step(sign * this.#settings.increment));
    for (const key of [SWT.ARROW_UP, SWT.ARROW_DOWN, SWT.PAGE_UP, SWT.PAGE_DOWN]) this.$keyboard.bindings.delete(key);
    this.$editor.observers.push({ edited: () => this.#typed() });
    this.addDefaultAction(SWT.KeyDown, (event) => this.#key(event));
    this.addDefaultAction(SWT.MouseVerticalWheel, (event) => this.#turnWheel(event));
    this.addDefaultAction(SWT.Verify, (event) => (event.doit = this.#couldBecomeNumber(event)));
    this.addDefaultAction(SWT.Modify, () => this.#announce());
    this.addDefaultAction(SWT.FocusIn, ({ detail }) => detail !== SWT.TRAVERSE_NONE && this.#selectText(0));
    this.addDefaultAction(SWT.FocusOut, () => this.#show(this.#value));
    this.addDefaultAction(SWT.Traverse, ({ detail }) => detail === SWT.TRAVERSE_RETURN && this.#show(this.#value));
    this.#show(0);
  }

  override getStyle(): number {
    return super.getStyle() | (#wraps in this && this.#wraps ? SWT.WRAP : 0);
  }

  /** The number. While the user types, it is the nearest one in range to what is there. */
  getSelection(): number {
    this.checkWidget();
    return this.#value;
  }

  /** Sets the number, brought within the range. */
  setSelection(value: number): void {
    this.#configure({}, value);
  }

  /** The least number. */
  getMinimum(): number {
    return this.#get('minimum');
  }

  /** Sets the least number, unless it is above the maximum. */
  setMinimum(minimum: number): void {
    this.#configure({ minimum });
  }

  /** The greatest number. */
  getMaximum(): number {
    return this.#get('maximum');
  }

  /** Sets the greatest number, unless it is below the minimum. */
  setMaximum(maximum: number): void {
    this.#configure({ maximum });
  }

  /** How many of the number's digits show after a decimal point. */
  getDigits(): number {
    return this.#get('digits');
  }

  /** Sets how many digits show after a decimal point, from 0 to 15. With 2, the number 125 shows as 1.25. */
  setDigits(digits: number): void {
    if (digits < 0) fail(SWT.ERROR_INVALID_ARGUMENT, `${digits} digits`);
    this.#configure({ digits });
  }

  /** What an arrow adds. */
  getIncrement(): number {
    return this.#get('increment');
  }

  /** Sets what an arrow adds, unless it is less than one. */
  setIncrement(increment: number): void {
    this.#configure({ increment });
  }

  /** What Page Up adds. */
  getPageIncrement(): number {
    return this.#get('pageIncrement');
  }

  /** Sets what Page Up adds, unless it is less than one. */
  setPageIncrement(pageIncrement: number): void {
    this.#configure({ pageIncrement });
  }

  /** Sets everything at once, or nothing if the single setters would ignore one of the values. */
  setValues(
    selection: number,
    minimum: number,
    maximum: number,
    digits: number,
    increment: number,
    pageIncrement: number,
  ): void {
    this.#configure({ minimum, maximum, digits, increment, pageIncrement }, selection);
  }

  /** The text, which need not be a number while the user types. */
  getText(): string {
    this.checkWidget();
    const { content } = this.$editor;
    return content.getTextRange(0, content.getCharCount());
  }

  /** The length past which the user cannot type, or `Spinner.LIMIT`. */
  getTextLimit(): number {
    this.checkWidget();
    return Math.min(this.$editor.limit, Spinner.LIMIT);
  }

  /** @internal */
  override $resized(): void {
    placeButtons(this, this.#buttons);
    super.$resized();
  }

  protected override getTrim(): Insets {
    return trimWithButtons(this, super.getTrim());
  }

  /** It is as wide as its longest number, so that it keeps its size while the number changes. */
  protected override measure(orientation: Orientation, forSize: number): SizeRequest {
    if (orientation === 'vertical') return super.measure(orientation, forSize);
    const { minimum, maximum } = this.#settings;
    const widths = [minimum, maximum].map((end) => measureLine(this.getFont(), this.#format(end).replace(/\d/g, '0')));
    const width = Math.max(...widths) + CARET_ROOM + insetsAlong(this.getTrim(), orientation);
    return { minimum: width, natural: width };
  }

  protected override describe(): AccessibleNode {
    const { minimum, maximum, digits } = this.#settings;
    const unit = 10 ** digits;
    const range = { value: this.#value / unit, minimum: minimum / unit, maximum: maximum / unit };
    return { ...super.describe(), role: 'spinbutton', range };
  }

  #get(name: keyof Settings): number {
    this.checkWidget();
    return this.#settings[name];
  }

  #configure(changes: Partial<Settings>, value = this.#value): void {
    this.checkWidget();
    const checked = Object.entries(changes).map(([name, number]) => [name, whole(number, name)] as const);
    const next: Settings = { ...this.#settings, ...Object.fromEntries(checked) };
    const wanted = whole(value, 'the selection');
    if (next.digits > MOST_DIGITS) fail(SWT.ERROR_INVALID_ARGUMENT, `a spinner shows at most ${MOST_DIGITS} digits`);
    if (next.minimum > next.maximum || next.digits < 0 || next.increment < 1 || next.pageIncrement < 1) return;
    this.#settings = next;
    if (checked.length > 0) this.queueResize();
    this.#announced = this.#clamp(wanted);
    this.#show(this.#announced);
  }

  #clamp(value: number): number {
    return Math.max(this.#settings.minimum, Math.min(value, this.#settings.maximum)) || 0;
  }

  #format(value: number): string {
    const { digits } = this.#settings;
    return (value / 10 ** digits).toFixed(digits);
  }

  #selectText(anchor: number): void {
    this.$editor.select([{ anchor, head: Infinity }]);
  }

  /** Goes past the Verify listeners, since the text must agree with the number. */
  #show(value: number): void {
    this.#value = value;
    this.descriptionChanged();
    if (this.#format(value) === this.getText()) return;
    this.$editor.content.setText(this.#format(value));
    this.#selectText(Infinity);
    this.$send(SWT.Modify);
  }

  #typed(): void {
    const number = parseFloat(this.getText().replace(',', '.'));
    if (!Number.isNaN(number)) this.#value = this.#clamp(Math.round(number * 10 ** this.#settings.digits));
  }

  #announce(): void {
    if (this.#value === this.#announced) return;
    this.#announced = this.#value;
    this.$send(SWT.Selection);
  }

  /** A comma serves as the decimal point too, since many keypads type one. */
  #couldBecomeNumber({ start, end, text }: Event): boolean {
    const { minimum, digits } = this.#settings;
    const before = this.getText();
    const parts = /^\s*(-?)\d*([.,]\d*)?\s*$/.exec(before.slice(0, start) + (text ?? '') + before.slice(end));
    const [, sign, fraction = ''] = parts ?? [];
    return parts !== null && (!sign || minimum < 0) && fraction.length <= (digits > 0 ? digits + 1 : 0);
  }

  #step(distance: number): void {
    const { minimum, maximum } = this.#settings;
    const [ahead, behind] = distance > 0 ? [maximum, minimum] : [minimum, maximum];
    this.#show(this.#wraps && this.#value === ahead ? behind : this.#clamp(this.#value + distance));
  }

  #key(event: Event): void {
    const { increment, pageIncrement } = this.#settings;
    const distances: Record<number, number> = {
      [SWT.ARROW_UP]: increment,
      [SWT.ARROW_DOWN]: -increment,
      [SWT.PAGE_UP]: pageIncrement,
      [SWT.PAGE_DOWN]: -pageIncrement,
    };
    const distance = distances[event.keyCode];
    if (distance === undefined || event.stateMask & SWT.MODIFIER_MASK) return;
    event.doit = false;
    this.#step(distance);
  }

  /** Without the focus the wheel is left alone, so that scrolling a form changes none of its numbers. */
  #turnWheel(event: Event): void {
    if (!this.isFocusControl()) return;
    event.doit = false;
    this.#step(Math.sign(event.count) * this.#settings.increment);
  }
}
