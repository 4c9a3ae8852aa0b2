import type { CursorShape } from '../../protocol/frame';
import type { KeyMessage, PointerMessage } from '../../protocol/input';
import type { Drag } from '../core/input/drag';
import { stateMaskOf } from '../core/input/keys';
import type { Shell } from '../core/shell';
import { SWT } from '../core/swt';
import { DND } from './dnd';
import { DragImage } from './drag-image';
import { DropTracker } from './drop-tracker';
import type { DragSourceEvent } from './events';
import { cursorFor } from './operations';
import type { Offer, Place } from './visit';

/** A drag that began in one of the program's own controls. It has the pointer and the keys until it ends. */
export class PointerDrag implements Drag {
  readonly #tracker: DropTracker;
  readonly #image: DragImage;
  readonly #finished: (operation: number) => void;
  #place: Place = { x: 0, y: 0, stateMask: 0 };

  constructor(
    readonly shell: Shell,
    offer: Offer,
    look: DragSourceEvent,
    finished: (operation: number) => void,
  ) {
    this.#tracker = new DropTracker(shell.$display, offer);
    this.#image = new DragImage(look);
    this.#finished = finished;
  }

  get cursor(): CursorShape {
    return cursorFor(this.#tracker.operation);
  }

  /** Takes the pointer from the control that was pressed. */
  begin({ x, y }: Pick<Place, 'x' | 'y'>, stateMask: number): void {
    const { shells } = this.shell.$display;
    this.shell.$pointer.cancel();
    if (this.shell.$isGoing) return this.#finished(DND.DROP_NONE);
    shells.setDrag(this);
    this.#moveTo({ x, y, stateMask: stateMask & SWT.MODIFIER_MASK });
  }

  point({ action, button, modifiers }: PointerMessage): boolean {
    if (action === 'cancel' || action === 'down') this.cancel();
    else if (action !== 'leave') {
      this.#moveTo({ ...this.shell.$display.shells.pointerLocation, stateMask: stateMaskOf(modifiers) });
      if (action === 'up' && button === 1) this.#end(() => this.#tracker.drop());
    }
    return true;
  }

  key({ action, key, modifiers }: KeyMessage): boolean {
    if (key === 'Escape' && action === 'down') this.cancel();
    else this.#moveTo({ ...this.#place, stateMask: stateMaskOf(modifiers) });
    return true;
  }

  cancel(): void {
    this.#end(() => {
      this.#tracker.cancel();
      return DND.DROP_NONE;
    });
  }

  #moveTo(place: Place): void {
    const shell = this.shell.$display.shells.shellAt(place.x, place.y);
    this.#place = place;
    this.#image.moveTo(shell, place.x, place.y);
    this.#tracker.moveTo(shell, place);
  }

  #end(conclude: () => number): void {
    const { $display: display } = this.shell;
    if (display.shells.drag !== this) return;
    display.shells.setDrag(null);
    this.#image.hide();
    let operation: number = DND.DROP_NONE;
    display.guard(() => (operation = conclude()));
    this.#finished(operation);
  }
}
