import type { Control } from '../core/control';
import { receiveDesktopDrag } from './desktop-drag';
import { DND } from './dnd';
import { Endpoint } from './endpoint';
import { DROP_METHODS, type DropTargetListener } from './events';

/**
 * Lets a control take drops, from the program's own windows and from the desktop. It also takes those on controls
 * within it that have no use for the data.
 */
export class DropTarget extends Endpoint {
  /** `style` holds the operations that it allows, such as `DND.DROP_COPY | DND.DROP_MOVE`. The default is a move. */
  constructor(control: Control, style: number = DND.DROP_MOVE) {
    super(control, style || DND.DROP_MOVE, DND.DROP_TARGET_KEY, DND.ERROR_CANNOT_INIT_DROP);
    this.$display.shells.desktopDragReceiver = receiveDesktopDrag;
  }

  /** Hears a drag come, move, leave and drop. */
  addDropListener(listener: DropTargetListener): void {
    this.addTypedListener(DROP_METHODS, listener);
  }

  /** Undoes `addDropListener`. */
  removeDropListener(listener: DropTargetListener): void {
    this.removeTypedListener(DROP_METHODS, listener);
  }
}
