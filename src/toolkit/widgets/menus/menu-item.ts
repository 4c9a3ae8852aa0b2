import { checkIndex, checkNotDisposed, fail, required } from '../../core/errors';
import { Item } from '../../core/item';
import { oneOfStyles, SWT } from '../../core/swt';
import { SELECTION_METHODS, type SelectionListener } from '../../core/typed-listeners';
import { parseMnemonic } from '../../text/mnemonic';
import { describeAccelerator } from './accelerators';
import type { Menu } from './menu';

/**
 * An entry of a menu, with the style `SWT.PUSH`, `CHECK`, `RADIO`, `CASCADE` or `SEPARATOR`. In its text `&` marks the
 * mnemonic, and what follows a tab is shown as its shortcut.
 */
export class MenuItem extends Item {
  readonly #parent: Menu;
  #menu: Menu | null = null;
  #accelerator = 0;
  #enabled = true;
  #selected = false;

  constructor(parent: Menu, style: number = SWT.PUSH, index?: number) {
    super(parent, oneOfStyles(style, SWT.PUSH, SWT.CHECK, SWT.RADIO, SWT.SEPARATOR, SWT.CASCADE));
    this.#parent = parent;
    const at = index ?? parent.$items.length;
    checkIndex(at, parent.$items.length + 1);
    parent.$items.splice(at, 0, this);
    this.changed();
  }

  /** The menu that holds the item. */
  getParent(): Menu {
    this.checkWidget();
    return this.#parent;
  }

  /** Sets the text. A separator has none. */
  override setText(text: string): void {
    if (this.getStyle() & SWT.SEPARATOR) required(text, 'text');
    else super.setText(text);
  }

  /** The menu that a cascade item opens, or null. */
  getMenu(): Menu | null {
    this.checkWidget();
    return this.#menu;
  }

  /** Sets the drop-down menu that a cascade item opens. It is disposed with the item. */
  setMenu(menu: Menu | null): void {
    if (!(this.getStyle() & SWT.CASCADE)) fail(SWT.ERROR_MENUITEM_NOT_CASCADE);
    checkNotDisposed(menu, 'the menu');
    if (menu && !(menu.getStyle() & SWT.DROP_DOWN)) fail(SWT.ERROR_MENU_NOT_DROP_DOWN);
    if (menu && menu.getShell() !== this.#parent.getShell())
      fail(SWT.ERROR_INVALID_PARENT, 'the menu belongs to another shell');
    for (let above: Menu | null = this.#parent; above; above = above.getParentMenu()) {
      if (above === menu) fail(SWT.ERROR_INVALID_ARGUMENT, 'a menu cannot open itself');
    }
    if (menu?.$parentItem && menu.$parentItem !== this) menu.$parentItem.setMenu(null);
    if (this.#menu) this.#menu.$parentItem = null;
    this.#menu = menu;
    if (menu) menu.$parentItem = this;
    this.changed();
  }

  /** The key that chooses the item, or 0. */
  getAccelerator(): number {
    this.checkWidget();
    return this.#accelerator;
  }

  /** Sets the key that chooses an item of the menu bar's menus, such as `SWT.MOD1 | 'S'.charCodeAt(0)`. */
  setAccelerator(accelerator: number): void {
    this.checkWidget();
    this.#accelerator = accelerator;
    this.changed();
  }

  /** The item's own flag. */
  getEnabled(): boolean {
    this.checkWidget();
    return this.#enabled;
  }

  /** Whether the item and its menu are enabled. */
  isEnabled(): boolean {
    return this.getEnabled() && this.#parent.isEnabled();
  }

  /** A disabled item cannot be chosen. */
  setEnabled(enabled: boolean): void {
    if (enabled === this.getEnabled()) return;
    this.#enabled = enabled;
    this.changed();
  }

  /** Whether a check or radio item is marked. */
  getSelection(): boolean {
    this.checkWidget();
    return this.#selected;
  }

  /** Marks a check or radio item, or clears its mark. It sends no event. */
  setSelection(selected: boolean): void {
    if (!(this.getStyle() & (SWT.CHECK | SWT.RADIO))) return;
    this.#selected = selected;
    this.changed();
  }

  /** Hears that the user chose the item. */
  addSelectionListener(listener: SelectionListener): void {
    this.addTypedListener(SELECTION_METHODS, listener);
  }

  /** Undoes `addSelectionListener`. */
  removeSelectionListener(listener: SelectionListener): void {
    this.removeTypedListener(SELECTION_METHODS, listener);
  }

  /** @internal */
  get $label(): ReturnType<typeof parseMnemonic> {
    return parseMnemonic(this.getText().split('\t')[0] ?? '');
  }

  /** @internal */
  get $shortcut(): string {
    return this.getText().split('\t')[1] ?? describeAccelerator(this.#accelerator, this.$display.host.platform);
  }

  /** @internal */
  get $isSeparator(): boolean {
    return (this.getStyle() & SWT.SEPARATOR) !== 0;
  }

  /** @internal */
  get $canBeChosen(): boolean {
    return !this.$isGoing && !this.$isSeparator && this.isEnabled();
  }

  /** @internal Does what the user's choice does. */
  $choose(stateMask: number): void {
    const style = this.getStyle();
    if (style & SWT.CHECK) this.setSelection(!this.#selected);
    if (style & SWT.RADIO) {
      const ungrouped = this.#parent.getStyle() & SWT.NO_RADIO_GROUP;
      const others = ungrouped ? [] : this.#radioGroup().filter((item) => item !== this && item.#selected);
      this.setSelection(!ungrouped || !this.#selected);
      for (const other of others) other.setSelection(false);
      for (const other of others) other.$send(SWT.Selection, { stateMask });
    }
    this.$send(SWT.Selection, { stateMask });
  }

  protected changed(): void {
    this.#parent.$changed();
  }

  protected override release(): void {
    this.#menu?.dispose();
    this.#parent.$items.splice(this.#parent.$items.indexOf(this), 1);
    this.changed();
    super.release();
  }

  /** The radio items that stand together with this one. */
  #radioGroup(): MenuItem[] {
    const { $items: items } = this.#parent;
    const isRadio = (index: number): boolean => ((items[index]?.getStyle() ?? 0) & SWT.RADIO) !== 0;
    let [start, end] = [items.indexOf(this), items.indexOf(this)];
    while (isRadio(start - 1)) start--;
    while (isRadio(end)) end++;
    return items.slice(start, end);
  }
}
