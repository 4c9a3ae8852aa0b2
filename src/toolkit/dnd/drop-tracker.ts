import type { Control } from '../core/control';
import type { Display } from '../core/display';
import type { Shell } from '../core/shell';
import { DND } from './dnd';
import type { Endpoint } from './endpoint';
import { operationsIn } from './operations';
import { type Offer, type Place, Visit } from './visit';

/** `dragOver` repeats this often under a still pointer, which is what scrolls. */
const HEARTBEAT_MS = 50;

/** Follows one drag from target to target. */
export class DropTracker {
  readonly #display: Display;
  readonly #offer: Offer;
  #visit: Visit | null = null;
  #last: { shell: Shell | null; place: Place } | null = null;

  constructor(display: Display, offer: Offer) {
    this.#display = display;
    this.#offer = offer;
  }

  /** What a drop would do now. */
  get operation(): number {
    return this.#visit?.operation ?? DND.DROP_NONE;
  }

  /** The pointer is at a place on the display, over a shell or over none. */
  moveTo(shell: Shell | null, place: Place): void {
    const last = (this.#last = { shell, place });
    const before = this.operation;
    const target = shell && this.#targetAt(shell, place);
    if (target !== (this.#visit?.target ?? null)) {
      this.#leave();
      // A listener may have ended the drag.
      if (target && !target.$isGoing && this.#last === last) this.#visit = new Visit(target, this.#offer);
    }
    this.#visit?.hover(place);
    if (this.#display.isDisposed()) return;
    this.#display.timerExec(this.#visit ? HEARTBEAT_MS : -1, this.#beat);
    if (this.operation !== before) this.#display.shells.showCursors();
  }

  /** Drops where the pointer last was, and returns what was done. */
  drop(): number {
    const [visit, last] = [this.#visit, this.#last];
    this.cancel();
    return visit && last ? visit.drop(last.place) : DND.DROP_NONE;
  }

  cancel(): void {
    this.#last = null;
    if (!this.#display.isDisposed()) this.#display.timerExec(-1, this.#beat);
    this.#leave();
  }

  #leave(): void {
    const visit = this.#visit;
    this.#visit = null;
    visit?.leave();
  }

  readonly #beat = (): void => {
    if (!this.#last) return;
    this.#visit?.scroll(this.#last.place);
    if (this.#last) this.moveTo(this.#last.shell, this.#last.place);
  };

  /** The innermost target at a place that has a use for the data. */
  #targetAt(shell: Shell, { x, y }: Place): Endpoint | null {
    if (shell.$isGoing || !shell.$acceptsInput) return null;
    const origin = shell.getLocation();
    let control: Control | null = shell.$window.root.hitTest(x - origin.x, y - origin.y)?.content.control ?? null;
    for (; control; control = control.$parentControl) {
      const target = control.getData(DND.DROP_TARGET_KEY) as Endpoint | null;
      if (target && !target.$isGoing && control.isEnabled() && this.#suits(target)) return target;
    }
    return null;
  }

  #suits(target: Endpoint): boolean {
    const { operations, types } = this.#offer;
    return (
      operationsIn(operations & target.getStyle()) !== 0 &&
      target.getTransfer().some((transfer) => types.some((type) => transfer.isSupportedType(type)))
    );
  }
}
