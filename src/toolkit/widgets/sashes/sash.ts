import type { Context } from '../../../cairo/context';
import type { AccessibleNode } from '../../../protocol/accessibility';
import type { Composite } from '../../core/composite';
import { Control, type Mount } from '../../core/control';
import type { Event } from '../../core/event';
import { oneOfStyles, SWT } from '../../core/swt';
import { SELECTION_METHODS, type SelectionListener } from '../../core/typed-listeners';
import { along, spanOf } from '../../layout/axis';
import { fixedRequest, opposite, type Orientation, type SizeRequest } from '../../layout/size-request';
import { withSpan } from '../common/sizes';
import { arrowStep } from '../common/keys';
import { drawRule } from '../common/rule';

/** How far an arrow key moves the sash. With Ctrl it moves by one pixel. */
const KEY_STEP = 10;

/**
 * A `SWT.HORIZONTAL` or `SWT.VERTICAL` line that the user drags, or moves with the arrows, Home and End. It sends
 * `SWT.Selection` with its next bounds, which a listener may change or refuse, and then goes there.
 */
export class Sash extends Control {
  /** The axis along which it moves. */
  readonly #axis: Orientation;
  /** Where on the sash the pointer holds it, and where the sash was then. */
  #drag: { grip: number; origin: number } | null = null;

  constructor(parent: Composite | Mount, style: number = SWT.HORIZONTAL) {
    super(parent, oneOfStyles(style, SWT.HORIZONTAL, SWT.VERTICAL) | SWT.SMOOTH | SWT.TRANSPARENT);
    this.#axis = this.getStyle() & SWT.VERTICAL ? 'horizontal' : 'vertical';
    this.getStyleContext().setName('sash');
    this.setCursor(this.$display.getSystemCursor(this.#axis === 'horizontal' ? SWT.CURSOR_SIZEWE : SWT.CURSOR_SIZENS));
    this.addDefaultAction(SWT.MouseDown, (event) => this.#press(event));
    this.addDefaultAction(SWT.MouseMove, (event) => this.#follow(event));
    this.addDefaultAction(SWT.MouseUp, (event) => this.#release(event));
    this.addDefaultAction(SWT.KeyDown, (event) => this.#key(event));
    this.addDefaultAction(SWT.Move, () => this.descriptionChanged());
    for (const type of [SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut])
      this.addDefaultAction(type, () => this.redraw());
  }

  /** Hears where the sash is about to go. */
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

  override focusesOnClick(): boolean {
    return false;
  }

  protected override measure(orientation: Orientation, forSize: number): SizeRequest {
    if (orientation !== this.#axis) return super.measure(orientation, forSize);
    return fixedRequest(this.getStyleContext().style.minWidth);
  }

  protected override draw(cr: Context): void {
    const context = this.getStyleContext();
    const line = context.part('sash-line', {
      hover: context.hasState('hover'),
      active: this.#drag !== null,
      focus: context.hasState('focus'),
    });
    drawRule(cr, line, this.getDrawingBounds(), this.#axis);
  }

  protected override describe(): AccessibleNode {
    const [first, last] = this.#travel();
    const percent = last > first ? Math.round((100 * (this.#position() - first)) / (last - first)) : 0;
    return {
      role: 'separator',
      name: this.getToolTipText() ?? 'Resize',
      orientation: opposite(this.#axis),
      range: { value: Math.max(0, Math.min(100, percent)), minimum: 0, maximum: 100 },
    };
  }

  #position(): number {
    return spanOf(this.getBounds(), this.#axis).start;
  }

  /** The first and the last position within the parent. A form's sash may overhang, and the form keeps it in. */
  #travel(): [number, number] {
    const area = this.getParent()?.getClientArea() ?? this.getBounds();
    const start = spanOf(area, this.#axis).start;
    const thickness = spanOf(this.getBounds(), this.#axis).size;
    const overhang = this.$layer === 'trim' ? thickness : 0;
    return [start - overhang, start + spanOf(area, this.#axis).size - thickness + overhang];
  }

  #moveTo(wanted: number, stateMask: number): void {
    const [first, last] = this.#travel();
    const position = Math.max(first, Math.min(last, wanted));
    const bounds = this.getBounds();
    if (position === this.#position()) return;
    const next = withSpan(bounds, this.#axis, position, spanOf(bounds, this.#axis).size);
    const { doit, x, y } = this.$send(SWT.Selection, { ...next, stateMask });
    if (doit && !this.$isGoing) this.setLocation(x, y);
  }

  #setDrag(drag: { grip: number; origin: number } | null): void {
    this.#drag = drag;
    this.redraw();
  }

  #press(event: Event): void {
    if (event.button === 1) this.#setDrag({ grip: along(this.#axis, event.x, event.y), origin: this.#position() });
  }

  #follow(event: Event): void {
    if (!this.#drag) return;
    if (!(event.stateMask & SWT.BUTTON1)) return this.#setDrag(null);
    this.#moveTo(this.#position() + along(this.#axis, event.x, event.y) - this.#drag.grip, event.stateMask);
  }

  #release({ button, detail, stateMask }: Event): void {
    const drag = this.#drag;
    if (!drag || button !== 1) return;
    this.#setDrag(null);
    if (detail === SWT.CANCEL) this.#moveTo(drag.origin, stateMask);
  }

  #key(event: Event): void {
    const { keyCode, stateMask } = event;
    const toEnd = keyCode === SWT.HOME ? -Infinity : keyCode === SWT.END ? Infinity : 0;
    const distance = toEnd || arrowStep(this, event, this.#axis) * (stateMask & SWT.MOD1 ? 1 : KEY_STEP);
    if (distance === 0) return;
    event.doit = false;
    this.#moveTo(this.#position() + distance, stateMask);
  }
}
