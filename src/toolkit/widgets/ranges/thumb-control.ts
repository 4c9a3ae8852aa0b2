import type { AccessibleNode } from '../../../protocol/accessibility';
import type { Composite } from '../../core/composite';
import { PIXELS_PER_WHEEL_LINE } from '../../core/constants/events';
import type { Event } from '../../core/event';
import { SWT } from '../../core/swt';
import { ThumbDrag } from '../../core/thumb-drag';
import { SELECTION_METHODS, type SelectionListener } from '../../core/typed-listeners';
import { along, type Span, spanOf } from '../../layout/axis';
import type { States } from '../../theme/style-context';
import { arrowStep, isPlainKey } from '../common/keys';
import { checkWhole } from '../common/sizes';
import { RangeControl } from './range-control';

/** A range whose value the user sets by moving a thumb, with the pointer, the wheel or the keys. */
export abstract class ThumbControl extends RangeControl {
  readonly #drag: ThumbDrag;
  /** What a touchpad has turned, short of a whole line. */
  #wheelRest = 0;

  constructor(parent: Composite, style: number, name: string) {
    super(parent, style, name);
    this.#drag = new ThumbDrag(this, {
      adjustment: () => this.$adjustment,
      length: () => this.$trackLength,
      thumb: () => this.$thumbSpan,
      placeOf: (event) => this.#placeOf(event),
      move: (value, detail, event) => this.#moveTo(value, detail, event),
      released: ({ stateMask }) => this.$scrolls && this.$send(SWT.Selection, { detail: SWT.NONE, stateMask }),
    });
    this.addDefaultAction(SWT.KeyDown, (event) => this.#key(event));
    this.addDefaultAction(SWT.MouseVerticalWheel, (event) => this.#turnWheel(event, this.#downwards));
    this.addDefaultAction(SWT.MouseHorizontalWheel, (event) => this.#turnWheel(event, this.#forwards));
  }

  /** How far an arrow key or a line of the wheel moves. */
  getIncrement(): number {
    this.checkWidget();
    return this.$adjustment.stepIncrement;
  }

  /** Sets how far an arrow key moves, unless it is less than one. */
  setIncrement(increment: number): void {
    this.$setStep('stepIncrement', checkWhole(increment, 'the increment'));
  }

  /** How far a page key moves. */
  getPageIncrement(): number {
    this.checkWidget();
    return this.$adjustment.pageIncrement;
  }

  /** Sets how far a page key moves, unless it is less than one. */
  setPageIncrement(increment: number): void {
    this.$setStep('pageIncrement', checkWhole(increment, 'the page increment'));
  }

  /** Hears the user change the value. */
  addSelectionListener(listener: SelectionListener): void {
    this.addTypedListener(SELECTION_METHODS, listener);
  }

  /** Undoes `addSelectionListener`. */
  removeSelectionListener(listener: SelectionListener): void {
    this.removeTypedListener(SELECTION_METHODS, listener);
  }

  override acceptsFocus(): boolean {
    return !(this.getStyle() & SWT.NO_FOCUS);
  }

  /** @internal Whether it acts as a scroll bar does: it says how it was moved, and takes the wheel without the focus. */
  abstract readonly $scrolls: boolean;

  /** @internal */
  abstract get $thumbLength(): number;

  /** @internal From the minimum's end of the track. */
  get $thumbSpan(): Span {
    return { start: Math.round(this.#travel * this.$fraction), size: this.$thumbLength };
  }

  /** @internal */
  get $thumbStates(): States {
    const context = this.getStyleContext();
    return { hover: context.hasState('hover'), active: this.#drag.isHeld };
  }

  /** @internal */
  $setStep(name: 'stepIncrement' | 'pageIncrement' | 'pageSize', size: number): void {
    this.checkWidget();
    if (size >= 1) this.$adjustment.configure({ [name]: size });
  }

  /** @internal The thumb follows hovering and the focus, though the control's own style may not. */
  override $restyle(partsChanged: boolean): void {
    super.$restyle(partsChanged);
    this.$surface.invalidate();
  }

  protected override describe(): AccessibleNode {
    return { role: 'slider', orientation: this.$axis, ...this.$rangeNode };
  }

  get #travel(): number {
    return Math.max(0, this.$trackLength - this.$thumbLength);
  }

  /** The sign of a move along x. */
  get #forwards(): number {
    return this.$axis === 'horizontal' && this.$runsBackwards ? -1 : 1;
  }

  /** The sign of a move down. Down is less on a scale that lies, as for any quantity, and further on in a scroll bar. */
  get #downwards(): number {
    if (this.$axis === 'vertical') return this.$runsBackwards ? -1 : 1;
    return this.$scrolls ? 1 : -1;
  }

  /** Moves for the user. */
  #moveTo(value: number, detail: number, { stateMask }: Event): void {
    const before = this.$adjustment.value;
    this.$adjustment.value = Math.round(value);
    if (this.$adjustment.value !== before)
      this.$send(SWT.Selection, { detail: this.$scrolls ? detail : SWT.NONE, stateMask });
  }

  #moveLines(count: number, event: Event): void {
    const { value, stepIncrement } = this.$adjustment;
    this.#moveTo(value + count * stepIncrement, count < 0 ? SWT.ARROW_UP : SWT.ARROW_DOWN, event);
  }

  #movePage(sign: number, event: Event): void {
    const { value, pageIncrement } = this.$adjustment;
    this.#moveTo(value + sign * pageIncrement, sign < 0 ? SWT.PAGE_UP : SWT.PAGE_DOWN, event);
  }

  /** Where the pointer is, from the minimum's end of the track. */
  #placeOf({ x, y }: Event): number {
    const { start, size } = spanOf(this.$track, this.$axis);
    const place = along(this.$axis, x, y) - start;
    return this.$runsBackwards ? size - place : place;
  }

  #key(event: Event): void {
    if (!isPlainKey(event)) return;
    const { keyCode } = event;
    const lines =
      arrowStep(this, event, 'horizontal') * this.#forwards + arrowStep(this, event, 'vertical') * this.#downwards;
    if (lines !== 0) this.#moveLines(lines, event);
    else if (keyCode === SWT.PAGE_DOWN) this.#movePage(this.#downwards, event);
    else if (keyCode === SWT.PAGE_UP) this.#movePage(-this.#downwards, event);
    else if (keyCode === SWT.HOME) this.#moveTo(this.$adjustment.lower, SWT.HOME, event);
    else if (keyCode === SWT.END) this.#moveTo(this.$adjustment.upper, SWT.END, event);
    else return;
    event.doit = false;
  }

  /** A scale without the focus lets the wheel pass, so that scrolling a form changes none of its values. */
  #turnWheel(event: Event, sign: number): void {
    if (!this.$scrolls && !this.isFocusControl()) return;
    event.doit = false;
    const turned = this.#wheelRest + sign * event.delta;
    this.#wheelRest = turned % PIXELS_PER_WHEEL_LINE;
    this.#moveLines(Math.trunc(turned / PIXELS_PER_WHEEL_LINE), event);
  }
}
