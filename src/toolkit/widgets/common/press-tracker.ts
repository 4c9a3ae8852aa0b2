import type { Control } from '../../core/control';
import type { Event } from '../../core/event';
import { SWT } from '../../core/swt';
import { isEnter, isPlainKey } from './keys';

/** Something to press: a target such as an item, or its accessory, such as a tab's close button. */
export interface Spot<Target> {
  readonly target: Target;
  readonly accessory?: boolean;
}

/** What a control tells its tracker. */
export interface Pressable<Target> {
  spotAt(x: number, y: number): Spot<Target> | null;
  /** What Space and Enter press, or null. */
  focusedSpot(): Spot<Target> | null;
  /** The target is hovered or pressed now, or is no longer. */
  looksChanged(target: Target): void;
  /** A key, or any button of the pointer, was pressed and released on one spot. `button` is 1 for a key. */
  clicked(spot: Spot<Target>, button: number, stateMask: number): void;
}

function sameSpot<Target>(a: Spot<Target> | null, b: Spot<Target> | null): boolean {
  return a?.target === b?.target && !a?.accessory === !b?.accessory;
}

/** Follows the pointer and Space over the spots of a control, and turns a press and its release into a click. */
export class PressTracker<Target> {
  readonly #owner: Pressable<Target>;
  #hovered: Spot<Target> | null = null;
  /** A `button` of null is Space. */
  #held: { spot: Spot<Target>; button: number | null } | null = null;

  constructor(control: Control, owner: Pressable<Target>) {
    this.#owner = owner;
    control.tracksHover = true;
    for (const type of [SWT.MouseEnter, SWT.MouseMove]) control.addDefaultAction(type, (event) => this.#move(event));
    control.addDefaultAction(SWT.MouseExit, () => this.#hover(null));
    control.addDefaultAction(SWT.MouseDown, (event) => this.#press(event));
    control.addDefaultAction(SWT.MouseUp, (event) => this.#release(event));
    control.addDefaultAction(SWT.KeyDown, (event) => this.#keyDown(event));
    control.addDefaultAction(SWT.KeyUp, (event) => this.#keyUp(event));
    control.addDefaultAction(SWT.FocusOut, () => this.#held?.button === null && this.cancel());
  }

  /** The spot under the pointer. While one is held, no other is hovered. */
  get hovered(): Spot<Target> | null {
    const heldByPointer = this.#held !== null && this.#held.button !== null;
    return heldByPointer && this.#held?.spot.target !== this.#hovered?.target ? null : this.#hovered;
  }

  /** The theme's states for a spot. It is active while letting go would click it. */
  statesOf(spot: Spot<Target>): { hover: boolean; active: boolean } {
    const hover = sameSpot(this.hovered, spot);
    const held = this.#held;
    const active = held !== null && sameSpot(held.spot, spot) && (held.button === null || (held.button === 1 && hover));
    return { hover, active };
  }

  /** Ends a press without a click. */
  cancel(): void {
    const held = this.#held;
    if (!held) return;
    this.#held = null;
    this.#owner.looksChanged(held.spot.target);
    if (this.#hovered) this.#owner.looksChanged(this.#hovered.target);
  }

  /** Drops a target that is gone, or that can be pressed no longer. */
  forget(target: Target): void {
    if (this.#hovered?.target === target) this.#hovered = null;
    if (this.#held?.spot.target === target) this.#held = null;
  }

  #hover(spot: Spot<Target> | null): void {
    const previous = this.#hovered;
    if (sameSpot(spot, previous)) return;
    this.#hovered = spot;
    if (previous) this.#owner.looksChanged(previous.target);
    if (spot) this.#owner.looksChanged(spot.target);
  }

  #hold(spot: Spot<Target>, button: number | null): void {
    this.#held = { spot, button };
    this.#owner.looksChanged(spot.target);
  }

  #move({ x, y, stateMask }: Event): void {
    // A control that was hidden or disabled during a press never hears its release.
    if (this.#held?.button && !(stateMask & SWT.BUTTON_MASK)) this.cancel();
    this.#hover(this.#owner.spotAt(x, y));
  }

  #press(event: Event): void {
    this.#move(event);
    if (this.#hovered && !this.#held && event.button <= 2) this.#hold(this.#hovered, event.button);
  }

  #release({ x, y, button, stateMask }: Event): void {
    const held = this.#held;
    if (held?.button !== button) return;
    this.cancel();
    if (sameSpot(held.spot, this.#owner.spotAt(x, y))) this.#owner.clicked(held.spot, button, stateMask);
  }

  #keyDown(event: Event): void {
    const spot = this.#owner.focusedSpot();
    if (!spot || !isPlainKey(event) || !(isEnter(event) || event.keyCode === SWT.SPACE)) return;
    event.doit = false;
    if (this.#held) return;
    if (isEnter(event)) this.#owner.clicked(spot, 1, event.stateMask);
    else this.#hold(spot, null);
  }

  #keyUp({ keyCode, stateMask }: Event): void {
    const held = this.#held;
    if (keyCode !== SWT.SPACE || held?.button !== null) return;
    this.cancel();
    this.#owner.clicked(held.spot, 1, stateMask);
  }
}
