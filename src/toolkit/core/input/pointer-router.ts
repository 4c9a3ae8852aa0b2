import type { AccessibleNode, AccessiblePart } from '../../../protocol/accessibility';
import type { CursorShape } from '../../../protocol/frame';
import {
  type ActionMessage,
  type DragMessage,
  Modifier,
  type PointerMessage,
  type WheelMessage,
} from '../../../protocol/input';
import { PIXELS_PER_WHEEL_LINE } from '../constants/events';
import type { Control } from '../control';
import type { Event, EventFields } from '../event';
import type { Shell } from '../shell';
import { SWT } from '../swt';
import { openContextMenu } from './context-menu';
import { stateMaskOf } from './keys';
import { ToolTips } from './tool-tips';

/** Sees a press before its control does, as an open menu must. It returns true for a press that it used up. */
export type PressInterceptor = (target: Control | null) => boolean;

const HOVER_DELAY_MS = 500;
/** A press may slip this far and still be a click. */
const DRAG_THRESHOLD = 4;
const BUTTON_MASKS = [0, SWT.BUTTON1, SWT.BUTTON2, SWT.BUTTON3, SWT.BUTTON4, SWT.BUTTON5];

interface Position {
  readonly x: number;
  readonly y: number;
}

function findPart({ parts = [] }: AccessibleNode, key: string): AccessiblePart | undefined {
  return parts.find((part) => part.key === key) ?? parts.map((part) => findPart(part, key)).find(Boolean);
}

function findControl(within: Control, surfaceId: number): Control | undefined {
  if (within.$surface.id === surfaceId) return within;
  return within
    .$subControls()
    .map((control) => findControl(control, surfaceId))
    .find(Boolean);
}

/** Takes the pointer's events to the control beneath it, or to the one that a pressed button holds it for. */
export class PointerRouter {
  readonly interceptors = new Set<PressInterceptor>();
  readonly toolTips = new ToolTips();
  readonly #shell: Shell;
  /** In the window, or null while the pointer is elsewhere. */
  #position: Position | null = null;
  #modifiers = 0;
  #buttons = 0;
  #hovered: Control | null = null;
  #pressed: Control | null = null;
  #captured: Control | null = null;
  #dragOrigin: Position | null = null;
  #stale = false;
  /** Whether another program's drag is over the window. */
  #isDraggedOver = false;

  constructor(shell: Shell) {
    this.#shell = shell;
  }

  /** The picture that the pointer should have now. */
  get cursor(): CursorShape {
    const { drag } = this.#shell.$display.shells;
    if (drag || this.#isDraggedOver) return drag?.cursor ?? 'no-drop';
    for (let control = this.#grabber ?? this.#hovered; control && !control.$isGoing; control = control.$parentControl) {
      const cursor = control.getCursor();
      if (cursor && !cursor.isDisposed()) return cursor.shape;
    }
    return 'default';
  }

  /** The control beneath the pointer, whether or not another holds it. */
  get control(): Control | null {
    return this.#controlAtPointer();
  }

  receive(message: PointerMessage | WheelMessage | ActionMessage): void {
    if (!this.#shell.$acceptsInput) {
      this.cancel();
      if (message.type === 'pointer' && message.action === 'down')
        this.#shell.$display.shells.blockerOf(this.#shell)?.setActive();
    } else if (message.type === 'action') {
      this.#act(message);
    } else {
      const [{ shells }, { x, y }] = [this.#shell.$display, this.#shell.getLocation()];
      shells.pointerLocation = { x: x + Math.floor(message.x), y: y + Math.floor(message.y) };
      this.#isDraggedOver = false;
      if (message.type === 'pointer' && shells.drag?.point(message)) return;
      this.#position = { x: message.x, y: message.y };
      this.#modifiers = message.modifiers;
      if (message.type === 'wheel') this.#turnWheel(message);
      else this.#point(message);
      // The wheel still scrolls during a drag, but nothing is hovered.
      if (shells.drag) this.#position = null;
      if (shells.drag) this.#updateHover();
    }
  }

  receiveDrag(message: DragMessage): void {
    this.#isDraggedOver = message.action === 'over';
    this.#shell.$window.requestFrame();
    this.#shell.$display.shells.desktopDragReceiver?.(this.#shell, message);
  }

  setCapture(control: Control, capture: boolean): void {
    if (capture) this.#captured = control;
    else if (this.#captured === control) this.#captured = null;
    this.contentMoved();
  }

  /** Lets the controls beneath the pointer have the rest of this press, as a menu that opens under it needs. */
  releaseGrab(): void {
    this.#pressed = this.#dragOrigin = null;
  }

  /** Says that something else may lie under the pointer now, though the pointer is still. */
  contentMoved(): void {
    this.#stale = true;
  }

  /** Brings hovering up to date before a frame. */
  catchUp(): void {
    if (!this.#stale) return;
    this.#stale = false;
    const before = this.#hovered;
    this.#updateHover();
    if (before && before === this.#hovered && !this.#grabber && before.tracksHover) this.#send(before, SWT.MouseMove);
  }

  /** Ends a press whose release will not arrive. The control hears a release far outside itself, so that no click results. */
  cancel(): void {
    const [pressed, buttons, { drag }] = [this.#pressed, this.#buttons, this.#shell.$display.shells];
    if (drag?.shell === this.#shell) drag.cancel();
    this.releaseGrab();
    this.#position = null;
    this.#buttons = 0;
    const button = BUTTON_MASKS.findIndex((mask) => mask & buttons);
    pressed?.$send(SWT.MouseUp, { x: -0x8000, y: -0x8000, button, stateMask: buttons, detail: SWT.CANCEL });
    this.#updateHover();
  }

  withdraw(leaving: Control): void {
    if (leaving.$contains(this.#pressed)) this.releaseGrab();
    if (leaving.$contains(this.#captured)) this.#captured = null;
    if (leaving.$contains(this.#hovered)) this.#hover(null);
  }

  get #grabber(): Control | null {
    return this.#captured ?? this.#pressed;
  }

  /** A disabled control hides what is beneath it, and hears nothing itself. */
  #controlAtPointer(): Control | null {
    const control =
      this.#position && this.#shell.$window.root.hitTest(this.#position.x, this.#position.y)?.content.control;
    return control && !control.$isGoing && control.isEnabled() ? control : null;
  }

  #send(control: Control, type: number, fields?: EventFields, position = this.#position): Event {
    const { x, y } = position ? control.$surface.fromWindow(position.x, position.y) : { x: -1, y: -1 };
    const stateMask = stateMaskOf(this.#modifiers) | this.#buttons;
    return control.$send(type, { x: Math.floor(x), y: Math.floor(y), stateMask, ...fields });
  }

  #point(message: PointerMessage): void {
    if (message.action === 'cancel') return this.cancel();
    if (message.action === 'leave') this.#position = null;
    this.#updateHover();
    if (message.action === 'move') this.#move();
    else if (message.action === 'down') this.#press(message);
    else if (message.action === 'up') this.#release(message);
  }

  #move(): void {
    const [origin, position] = [this.#dragOrigin, this.#position];
    if (
      this.#pressed &&
      origin &&
      position &&
      Math.hypot(position.x - origin.x, position.y - origin.y) > DRAG_THRESHOLD
    ) {
      this.#dragOrigin = null;
      this.#send(this.#pressed, SWT.DragDetect, { button: 1 }, origin);
    }
    const target = this.#grabber ?? this.#hovered;
    if (!target) return;
    const { x, y } = this.#send(target, SWT.MouseMove);
    this.toolTips.pointerMoved(x, y);
    this.#awaitRest(this.#buttons === 0 && this.#hovered !== null);
  }

  #press({ button, clickCount: count, modifiers }: PointerMessage): void {
    const shell = this.#shell;
    this.#awaitRest(false);
    this.toolTips.hide();
    shell.$display.shells.activate(shell);
    shell.$focus.showRing(false);
    const target = this.#grabber ?? this.#hovered;
    if ([...this.interceptors].some((interceptor) => interceptor(target)) || !target || target.$isGoing) return;
    if (target.focusesOnClick()) target.forceFocus();
    this.#pressed = target;
    this.#dragOrigin = button === 1 ? this.#position : null;
    const { x, y, stateMask } = this.#send(target, SWT.MouseDown, { button, count });
    this.#buttons |= BUTTON_MASKS[button] ?? 0;
    if (count === 2) target.$send(SWT.MouseDoubleClick, { x, y, stateMask, button, count });
    const isControlClick = shell.$display.host.platform === 'mac' && button === 1 && modifiers === Modifier.CONTROL;
    if ((button === 3 || isControlClick) && !target.$isGoing)
      openContextMenu(target, target.toDisplay(x, y), SWT.MENU_MOUSE);
  }

  #release({ button, clickCount: count }: PointerMessage): void {
    const mask = BUTTON_MASKS[button] ?? 0;
    const target = this.#grabber ?? this.#hovered;
    const held = this.#buttons;
    this.#buttons &= ~mask;
    if (this.#buttons === 0) this.releaseGrab();
    if (target && held & mask)
      this.#send(target, SWT.MouseUp, { button, count, stateMask: stateMaskOf(this.#modifiers) | held });
    this.#updateHover();
  }

  /** The wheel rises from the control beneath the pointer until one uses it up. */
  #turnWheel({ deltaX, deltaY }: WheelMessage): void {
    this.#updateHover();
    this.toolTips.hide();
    const start = this.#grabber ?? this.#hovered;
    const rise = (type: number, distance: number): void => {
      for (
        let control = start;
        control && distance !== 0;
        control = control.$layer === 'overlay' ? null : control.$parentControl
      ) {
        const delta = type === SWT.MouseHorizontalWheel && control.$surface.mirrored ? -distance : distance;
        const count = -Math.sign(delta) * Math.max(1, Math.round(Math.abs(delta) / PIXELS_PER_WHEEL_LINE));
        if (!this.#send(control, type, { delta, count, detail: SWT.SCROLL_LINE }).doit) return;
      }
    };
    rise(SWT.MouseVerticalWheel, deltaY);
    rise(SWT.MouseHorizontalWheel, deltaX);
  }

  /** Assistive technology's click is a real one, in the middle of what it names. */
  #act({ action, surface, part }: ActionMessage): void {
    const control = findControl(this.#shell, surface);
    if (!control?.isVisible() || !control.isEnabled()) return;
    if (action === 'focus') return void (control.acceptsFocus() && control.forceFocus());
    const node = control.$surface.content.describe();
    const area = part === null ? { ...control.$surface.bounds, x: 0, y: 0 } : node && findPart(node, part)?.bounds;
    if (!area) return;
    const at = control.$surface.toWindow(area.x + area.width / 2, area.y + area.height / 2);
    for (const step of ['down', 'up', 'leave'] as const) {
      if (!this.#shell.$isGoing)
        this.receive({ type: 'pointer', action: step, ...at, button: 1, clickCount: 1, modifiers: 0 });
    }
  }

  /** While a control holds the pointer, no other is hovered. */
  #updateHover(): void {
    const control = this.#controlAtPointer();
    this.#hover(this.#grabber && control !== this.#grabber ? null : control);
  }

  #hover(control: Control | null): void {
    const previous = this.#hovered;
    if (control === previous) return;
    this.#hovered = control;
    this.#awaitRest(false);
    this.toolTips.hide();
    this.#shell.$window.requestFrame();
    if (previous) this.#tellHover(previous, false);
    if (control && control === this.#hovered) this.#tellHover(control, true);
  }

  #tellHover(control: Control, hovered: boolean): void {
    if (control.$isGoing) return;
    control.getStyleContext().setState('hover', hovered);
    this.#send(control, hovered ? SWT.MouseEnter : SWT.MouseExit);
  }

  #awaitRest(wanted: boolean): void {
    const { $display: display } = this.#shell;
    if (!display.isDisposed()) display.timerExec(wanted ? HOVER_DELAY_MS : -1, this.#rest);
  }

  readonly #rest = (): void => {
    const control = this.#hovered;
    if (!control) return;
    const { x, y } = this.#send(control, SWT.MouseHover);
    if (!control.$isGoing) this.toolTips.show(control, x, y);
  };
}
