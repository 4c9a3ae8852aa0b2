import type { Control } from '../../core/control';
import { Item } from '../../core/item';
import { SWT } from '../../core/swt';
import { checkChild, stillChild } from '../common/item-list';
import { checkWhole } from '../common/sizes';
import type { ExpandBar } from './expand-bar';

/** A header in an `ExpandBar`, and the control that shows beneath it while it is expanded. */
export class ExpandItem extends Item {
  readonly #bar: ExpandBar;
  #control: Control | null = null;
  #expanded = false;
  #height = 0;

  /** Without an index it is the last item. */
  constructor(parent: ExpandBar, style: number = SWT.NONE, index?: number) {
    super(parent, style);
    this.#bar = parent;
    parent.$addItem(this, index);
  }

  /** The bar. */
  getParent(): ExpandBar {
    this.checkWidget();
    return this.#bar;
  }

  /** The control, or null. */
  getControl(): Control | null {
    return stillChild(this.#control, this.getParent());
  }

  /** Sets the control, which must be a child of the bar, and is disposed with the item. The previous one is hidden. */
  setControl(control: Control | null): void {
    const previous = this.getControl();
    checkChild(control, this.#bar);
    this.#control = control;
    if (previous !== control) previous?.setVisible(false);
    this.#showControl();
  }

  /** Whether the control shows. */
  getExpanded(): boolean {
    this.checkWidget();
    return this.#expanded;
  }

  /** Shows or hides the control, and sends no event. */
  setExpanded(expanded: boolean): void {
    if (expanded === this.getExpanded()) return;
    this.#expanded = expanded;
    this.#showControl();
  }

  /** What `setHeight` set, or 0. */
  getHeight(): number {
    this.checkWidget();
    return this.#height;
  }

  /** Sets the height beneath the header, unless it is negative. With 0 it is the control's natural one at the bar's width. */
  setHeight(height: number): void {
    this.checkWidget();
    if (height < 0) return;
    this.#height = checkWhole(height, 'the height');
    this.changed();
  }

  /** The height of the header. */
  getHeaderHeight(): number {
    return this.getParent().$headers.sizeOf(this).y;
  }

  protected changed(): void {
    this.#bar.$itemsChanged();
  }

  protected override release(): void {
    const control = this.getControl();
    this.#bar.$removeItem(this);
    control?.dispose();
    super.release();
  }

  /** A focus that would be hidden goes to the header. */
  #showControl(): void {
    this.changed();
    const control = this.getControl();
    if (!this.#expanded && control?.$contains(control.$shell.$focus.control)) this.#bar.$headers.focus(this);
    stillChild(control, this.#bar)?.setVisible(this.#expanded);
  }
}
