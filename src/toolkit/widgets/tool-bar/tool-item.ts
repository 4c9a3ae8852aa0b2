import type { Control } from '../../core/control';
import { checkNotDisposed, required } from '../../core/errors';
import { Item } from '../../core/item';
import { oneOfStyles, SWT } from '../../core/swt';
import { SELECTION_METHODS, type SelectionListener } from '../../core/typed-listeners';
import type { Color } from '../../graphics/color';
import type { Picture } from '../../graphics/picture';
import { Rectangle } from '../../graphics/rectangle';
import { checkChild, stillChild } from '../common/item-list';
import type { ToolBar } from './tool-bar';

/**
 * A `SWT.PUSH`, `SWT.CHECK`, `SWT.RADIO` or `SWT.DROP_DOWN` button of a tool bar, or a `SWT.SEPARATOR`. The arrow of a
 * drop-down sends `SWT.Selection` with the detail `SWT.ARROW`, and with `x` and `y` where its menu belongs.
 */
export class ToolItem extends Item {
  /** @internal The width that a separator was given, or null. */
  $chosenWidth: number | null = null;
  /** @internal */
  $foreground: Color | null = null;
  readonly #parent: ToolBar;
  #hotImage: Picture | null = null;
  #disabledImage: Picture | null = null;
  #control: Control | null = null;
  #toolTipText: string | null = null;
  #enabled = true;
  #selected = false;

  /** Without an index it is the last item. */
  constructor(parent: ToolBar, style: number = SWT.PUSH, index?: number) {
    super(parent, oneOfStyles(style, SWT.PUSH, SWT.CHECK, SWT.RADIO, SWT.SEPARATOR, SWT.DROP_DOWN));
    this.#parent = parent;
    parent.$addItem(this, index);
  }

  /** The tool bar. */
  getParent(): ToolBar {
    this.checkWidget();
    return this.#parent;
  }

  /** The item's place in the tool bar. */
  getBounds(): Rectangle {
    return Rectangle.from(this.getParent().$boundsOf(this));
  }

  /** Sets the text. `&` marks the mnemonic. A separator has none. */
  override setText(text: string): void {
    if (this.$is(SWT.SEPARATOR)) required(text, 'text');
    else super.setText(text);
  }

  /** Sets the image or icon. A separator has none. */
  override setImage(image: Picture | null): void {
    if (!this.$is(SWT.SEPARATOR)) super.setImage(image);
  }

  /** The image under the pointer, or null. */
  getHotImage(): Picture | null {
    this.checkWidget();
    return this.#hotImage;
  }

  /** Sets what shows in place of the image under the pointer. It should have the same size. */
  setHotImage(image: Picture | null): void {
    this.checkWidget();
    checkNotDisposed(image, 'the image');
    this.#hotImage = image;
    this.#parent.$looksChanged(this);
  }

  /** The image of the disabled item, or null. */
  getDisabledImage(): Picture | null {
    this.checkWidget();
    return this.#disabledImage;
  }

  /** Sets what shows in place of the image while the item is disabled. It should have the same size. */
  setDisabledImage(image: Picture | null): void {
    this.checkWidget();
    checkNotDisposed(image, 'the image');
    this.#disabledImage = image;
    this.#parent.$looksChanged(this);
  }

  /** The colour of the text. */
  getForeground(): Color {
    this.checkWidget();
    return this.$foreground ?? this.#parent.getForeground();
  }

  /** Sets the colour of the text. Null returns to the tool bar's. */
  setForeground(color: Color | null): void {
    this.checkWidget();
    checkNotDisposed(color, 'the colour');
    this.$foreground = color;
    this.#parent.$looksChanged(this);
  }

  /** The tooltip, or null. */
  getToolTipText(): string | null {
    this.checkWidget();
    return this.#toolTipText;
  }

  /** Sets the tooltip, which is also the name of an item without text. */
  setToolTipText(text: string | null): void {
    this.checkWidget();
    this.#toolTipText = text;
    this.#parent.$looksChanged(this);
  }

  /** The item's own flag, whatever the tool bar's is. */
  getEnabled(): boolean {
    this.checkWidget();
    return this.#enabled;
  }

  /** Whether the item, the tool bar and all its ancestors are enabled. */
  isEnabled(): boolean {
    return this.getEnabled() && this.#parent.isEnabled();
  }

  /** A disabled item cannot be pressed, and the arrow keys pass it by. */
  setEnabled(enabled: boolean): void {
    if (enabled === this.getEnabled()) return;
    this.#enabled = enabled;
    this.#parent.$enablementChanged(this);
  }

  /** Whether a check or radio item is on. */
  getSelection(): boolean {
    this.checkWidget();
    return this.#selected;
  }

  /** Turns a check or radio item on or off. It sends no event, and leaves other radio items alone. */
  setSelection(selected: boolean): void {
    if (!this.$is(SWT.CHECK | SWT.RADIO) || selected === this.#selected) return;
    this.#selected = selected;
    this.#parent.$looksChanged(this);
  }

  /** The control that a separator shows, or null. */
  getControl(): Control | null {
    return stillChild(this.#control, this.getParent());
  }

  /** Has a separator show a child of the tool bar in place of its line. */
  setControl(control: Control | null): void {
    checkChild(control, this.getParent());
    if (!this.$is(SWT.SEPARATOR)) return;
    this.#control = control;
    this.changed();
  }

  /** The width. */
  getWidth(): number {
    return this.getBounds().width;
  }

  /** Sets the width of a separator. `SWT.DEFAULT` returns to that of its line or its control. */
  setWidth(width: number): void {
    if (!this.$is(SWT.SEPARATOR)) return;
    this.$chosenWidth = Number.isFinite(width) && width >= 0 ? Math.round(width) : null;
    this.changed();
  }

  /** Hears that the user pressed the item, or that a radio item was turned off by another. */
  addSelectionListener(listener: SelectionListener): void {
    this.addTypedListener(SELECTION_METHODS, listener);
  }

  /** Undoes `addSelectionListener`. */
  removeSelectionListener(listener: SelectionListener): void {
    this.removeTypedListener(SELECTION_METHODS, listener);
  }

  /** @internal Whether it is of one of these kinds. */
  $is(kinds: number): boolean {
    return (this.getStyle() & kinds) !== 0;
  }

  protected changed(): void {
    this.#parent.$itemsChanged();
  }

  protected override release(): void {
    this.#parent.$removeItem(this);
    super.release();
  }
}
