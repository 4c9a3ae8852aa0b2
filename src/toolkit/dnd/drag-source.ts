import type { Control } from '../core/control';
import { fail } from '../core/errors';
import type { Event, EventHandler } from '../core/event';
import { SWT } from '../core/swt';
import { DND } from './dnd';
import { Endpoint } from './endpoint';
import { DRAG_METHODS, DragSourceEvent, type DragSourceListener } from './events';
import { PointerDrag } from './pointer-drag';
import { type Grip, type Site, siteOf } from './sites/index';
import type { TransferData } from './transfers';

type Origin = Pick<DragSourceEvent, 'x' | 'y' | 'item' | 'path'>;

/** Lets the user drag data out of a control. In rows it takes a row to start from, and in text the selection. */
export class DragSource extends Endpoint {
  readonly #site: Site;
  readonly #controlListeners: [number, EventHandler][];
  /** What the pointer holds, until the control lets it become a drag. */
  #held: { grip: Grip; origin: Origin } | null = null;
  #drag: PointerDrag | null = null;

  /** `style` holds the operations that it allows, such as `DND.DROP_COPY | DND.DROP_MOVE`. The default is a move. */
  constructor(control: Control, style: number = DND.DROP_MOVE) {
    super(control, style || DND.DROP_MOVE, DND.DRAG_SOURCE_KEY, DND.ERROR_CANNOT_INIT_DRAG);
    this.#site = siteOf(control);
    this.#controlListeners = [
      [SWT.DragDetect, (event) => this.#hold(event)],
      [SWT.MouseMove, (event) => this.#pull(event)],
      [SWT.MouseUp, () => (this.#held = null)],
      ...(this.#site.sourceListeners ?? []),
    ];
    for (const [type, listener] of this.#controlListeners) control.addListener(type, listener);
  }

  /** Hears a drag start and finish, and supplies its data. Clearing `doit` in `dragStart` refuses the drag. */
  addDragListener(listener: DragSourceListener): void {
    this.addTypedListener(DRAG_METHODS, listener);
  }

  /** Undoes `addDragListener`. */
  removeDragListener(listener: DragSourceListener): void {
    this.removeTypedListener(DRAG_METHODS, listener);
  }

  protected override release(): void {
    this.#drag?.cancel();
    for (const [type, listener] of this.#controlListeners) this.$control.removeListener(type, listener);
    super.release();
  }

  #hold({ x, y, doit }: Event): void {
    const grip = doit ? this.#site.gripAt(x, y) : null;
    this.#held = grip && { grip, origin: { x, y, item: grip.item ?? null, path: grip.path ?? null } };
  }

  #pull(move: Event): void {
    const held = this.#held;
    if (!held || !(move.stateMask & SWT.BUTTON1) || held.grip.staysAt?.(move.x, move.y)) return;
    this.#held = null;
    if (held.origin.item?.isDisposed()) return;
    const { stateMask } = move;
    const start = this.#send(DND.DragStart, { ...held.origin, stateMask });
    if (!start.doit || this.$isGoing || this.getTransfer().length === 0) return;
    if (!start.image) start.text ??= held.grip.label ?? null;
    // From here on the pointer is the drag's, and the control must not act on this move.
    move.doit = false;
    this.#begin(held.origin, start, this.$control.toDisplay(move.x, move.y));
  }

  #begin(origin: Origin, start: DragSourceEvent, at: { x: number; y: number }): void {
    const offer = {
      operations: this.getStyle(),
      types: this.getTransfer().map((transfer) => transfer.$type),
      dataOf: (type: TransferData) => this.#dataOf(type, origin),
    };
    this.#drag = new PointerDrag(this.$control.$shell, offer, start, (detail) => {
      this.#drag = null;
      this.#send(DND.DragEnd, { ...origin, detail, doit: detail !== DND.DROP_NONE });
    });
    this.#drag.begin(at, start.stateMask);
  }

  #dataOf(dataType: TransferData, origin: Origin): unknown {
    const { data, doit } = this.#send(DND.DragSetData, { ...origin, dataType });
    if (!doit || data == null || this.isDisposed()) return null;
    if (this.getTransfer().some((transfer) => transfer.isSupportedType(dataType) && transfer.validate(data)))
      return data;
    return fail(DND.ERROR_INVALID_DATA, `dragSetData gave something that is not ${dataType.type}`);
  }

  #send(type: number, fields: Partial<DragSourceEvent>): DragSourceEvent {
    return this.$tell(type, Object.assign(new DragSourceEvent(), fields));
  }
}
