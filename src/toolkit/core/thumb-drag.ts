import type { Span } from '../layout/axis';
import type { Adjustment } from './adjustment';
import type { Control } from './control';
import type { Event } from './event';
import { SWT } from './swt';

/** What a control with a thumb tells its drag. Places count along the track, from the minimum's end. */
export interface ThumbTrack {
  adjustment(): Adjustment;
  length(): number;
  thumb(): Span;
  placeOf(event: Event): number;
  /** `detail` is `SWT.DRAG`, `SWT.PAGE_UP` or `SWT.PAGE_DOWN`. */
  move(value: number, detail: number, event: Event): void;
  /** The thumb was let go. */
  released(event: Event): void;
}

/**
 * What the pointer does on a scroll bar, a slider or a scale. A press beside the thumb brings the thumb there, and one
 * with Shift turns a page. A press that is broken off returns to where it began.
 */
export class ThumbDrag {
  readonly #control: Control;
  readonly #track: ThumbTrack;
  /** Where on the thumb the pointer holds it, and the value before the press. */
  #grip: { offset: number; origin: number } | null = null;

  constructor(control: Control, track: ThumbTrack) {
    this.#control = control;
    this.#track = track;
    control.addDefaultAction(SWT.MouseDown, (event) => event.button === 1 && this.#press(event));
    // A control that was hidden or disabled during a press never hears its release.
    control.addDefaultAction(SWT.MouseMove, (event) =>
      event.stateMask & SWT.BUTTON1 ? this.#follow(event) : this.#letGo(event),
    );
    control.addDefaultAction(SWT.MouseUp, (event) => event.button === 1 && this.#letGo(event));
  }

  get isHeld(): boolean {
    return this.#grip !== null;
  }

  #press(event: Event): void {
    const track = this.#track;
    const [{ start, size }, { value, pageIncrement }] = [track.thumb(), track.adjustment()];
    const offset = track.placeOf(event) - start;
    const beside = offset < 0 || offset > size;
    if (beside && event.stateMask & SWT.SHIFT)
      return track.move(value + Math.sign(offset) * pageIncrement, offset < 0 ? SWT.PAGE_UP : SWT.PAGE_DOWN, event);
    this.#grip = { offset: beside ? size / 2 : offset, origin: value };
    this.#control.redraw();
    if (beside) this.#follow(event);
  }

  /** A pixel may stand for many values, so the value stays as it is until the thumb has to move. */
  #follow(event: Event): void {
    if (!this.#grip) return;
    const track = this.#track;
    const [thumb, { lower, range }] = [track.thumb(), track.adjustment()];
    const [start, travel] = [track.placeOf(event) - this.#grip.offset, track.length() - thumb.size];
    if (travel > 0 && start !== thumb.start) track.move(lower + (range * start) / travel, SWT.DRAG, event);
  }

  #letGo(event: Event): void {
    const grip = this.#grip;
    if (!grip) return;
    this.#grip = null;
    this.#control.redraw();
    if (event.detail === SWT.CANCEL) this.#track.move(grip.origin, SWT.DRAG, event);
    this.#track.released(event);
  }
}
