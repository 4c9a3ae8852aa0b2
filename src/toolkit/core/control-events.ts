import * as typed from './typed-listeners';
import { Widget } from './widget';

/** The part of `Control` that takes SWT's typed listeners. */
export abstract class ControlEvents extends Widget {
  /** Hears that the control was resized or moved. */
  addControlListener(listener: typed.ControlListener): void {
    this.addTypedListener(typed.CONTROL_METHODS, listener);
  }

  /** Undoes `addControlListener`. */
  removeControlListener(listener: typed.ControlListener): void {
    this.removeTypedListener(typed.CONTROL_METHODS, listener);
  }

  /** Hears that the pointer has begun to drag from the control. */
  addDragDetectListener(listener: typed.DragDetectListener): void {
    this.addTypedListener(typed.DRAG_DETECT_METHODS, listener);
  }

  /** Undoes `addDragDetectListener`. */
  removeDragDetectListener(listener: typed.DragDetectListener): void {
    this.removeTypedListener(typed.DRAG_DETECT_METHODS, listener);
  }

  /** Hears that the control gained or lost the keyboard focus. */
  addFocusListener(listener: typed.FocusListener): void {
    this.addTypedListener(typed.FOCUS_METHODS, listener);
  }

  /** Undoes `addFocusListener`. */
  removeFocusListener(listener: typed.FocusListener): void {
    this.removeTypedListener(typed.FOCUS_METHODS, listener);
  }

  /** Hears F1 or the Help key, pressed here or in a descendant that has no help listener. */
  addHelpListener(listener: typed.HelpListener): void {
    this.addTypedListener(typed.HELP_METHODS, listener);
  }

  /** Undoes `addHelpListener`. */
  removeHelpListener(listener: typed.HelpListener): void {
    this.removeTypedListener(typed.HELP_METHODS, listener);
  }

  /** Hears keys while the control has the focus. Clearing `doit` keeps a key from the control. */
  addKeyListener(listener: typed.KeyListener): void {
    this.addTypedListener(typed.KEY_METHODS, listener);
  }

  /** Undoes `addKeyListener`. */
  removeKeyListener(listener: typed.KeyListener): void {
    this.removeTypedListener(typed.KEY_METHODS, listener);
  }

  /** Hears that a context menu is asked for. Clearing `doit` keeps it closed. */
  addMenuDetectListener(listener: typed.MenuDetectListener): void {
    this.addTypedListener(typed.MENU_DETECT_METHODS, listener);
  }

  /** Undoes `addMenuDetectListener`. */
  removeMenuDetectListener(listener: typed.MenuDetectListener): void {
    this.removeTypedListener(typed.MENU_DETECT_METHODS, listener);
  }

  /** Hears the buttons of the pointer. */
  addMouseListener(listener: typed.MouseListener): void {
    this.addTypedListener(typed.MOUSE_METHODS, listener);
  }

  /** Undoes `addMouseListener`. */
  removeMouseListener(listener: typed.MouseListener): void {
    this.removeTypedListener(typed.MOUSE_METHODS, listener);
  }

  /** Hears the pointer move over the control, and anywhere while a button pressed on it is held. */
  addMouseMoveListener(listener: typed.MouseMoveListener): void {
    this.addTypedListener(typed.MOUSE_MOVE_METHODS, listener);
  }

  /** Undoes `addMouseMoveListener`. */
  removeMouseMoveListener(listener: typed.MouseMoveListener): void {
    this.removeTypedListener(typed.MOUSE_MOVE_METHODS, listener);
  }

  /** Hears the pointer enter, leave and rest on the control. */
  addMouseTrackListener(listener: typed.MouseTrackListener): void {
    this.addTypedListener(typed.MOUSE_TRACK_METHODS, listener);
  }

  /** Undoes `addMouseTrackListener`. */
  removeMouseTrackListener(listener: typed.MouseTrackListener): void {
    this.removeTypedListener(typed.MOUSE_TRACK_METHODS, listener);
  }

  /** Hears the vertical wheel. */
  addMouseWheelListener(listener: typed.MouseWheelListener): void {
    this.addTypedListener(typed.MOUSE_WHEEL_METHODS, listener);
  }

  /** Undoes `addMouseWheelListener`. */
  removeMouseWheelListener(listener: typed.MouseWheelListener): void {
    this.removeTypedListener(typed.MOUSE_WHEEL_METHODS, listener);
  }

  /** Draws on the control with the event's `gc`, after the control has drawn itself. */
  addPaintListener(listener: typed.PaintListener): void {
    this.addTypedListener(typed.PAINT_METHODS, listener);
  }

  /** Undoes `addPaintListener`. */
  removePaintListener(listener: typed.PaintListener): void {
    this.removeTypedListener(typed.PAINT_METHODS, listener);
  }

  /** Hears Tab, Escape, Enter and other keys that may leave the control. `doit` says whether they do. */
  addTraverseListener(listener: typed.TraverseListener): void {
    this.addTypedListener(typed.TRAVERSE_METHODS, listener);
  }

  /** Undoes `addTraverseListener`. */
  removeTraverseListener(listener: typed.TraverseListener): void {
    this.removeTypedListener(typed.TRAVERSE_METHODS, listener);
  }
}
