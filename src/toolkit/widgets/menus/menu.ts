import type { Control } from '../../core/control';
import { checkIndex, checkNotDisposed, required } from '../../core/errors';
import type { Shell } from '../../core/shell';
import { oneOfStyles, SWT } from '../../core/swt';
import { MENU_METHODS, type MenuListener } from '../../core/typed-listeners';
import { Widget } from '../../core/widget';
import { type PointArguments, pointFrom } from '../../graphics/rectangle';
import { MenuBarView } from './menu-bar-view';
import type { MenuItem } from './menu-item';
import { MenuSession } from './menu-session';
import { NativeBar, NativeBarView } from './native-bar';

function shellOf(parent: Control | Menu | MenuItem): Shell {
  checkNotDisposed(required(parent, 'parent'), 'the parent');
  return 'getShell' in parent ? parent.getShell() : parent.getParent().getShell();
}

/** A list of commands: a shell's bar, a drop-down beneath an item, or a context menu. It is disposed with its shell. */
export class Menu extends Widget {
  /** @internal */
  readonly $items: MenuItem[] = [];
  /** @internal */
  $parentItem: MenuItem | null = null;
  /** @internal What shows the menu now. */
  $view: { itemsChanged(): void } | null = null;
  readonly #shell: Shell;
  #enabled = true;
  #location: { x: number; y: number } | null = null;

  /** The style is `SWT.BAR`, `SWT.DROP_DOWN` or `SWT.POP_UP`. A control's menu pops up, and any other drops down. */
  constructor(parent: Control | Menu | MenuItem, style?: number) {
    const shell = shellOf(parent);
    super(
      shell,
      oneOfStyles(style ?? ('$surface' in parent ? SWT.POP_UP : SWT.DROP_DOWN), SWT.POP_UP, SWT.BAR, SWT.DROP_DOWN),
    );
    this.#shell = shell;
    shell.$menus.add(this);
  }

  /** The shell that the menu belongs to. */
  getShell(): Shell {
    this.checkWidget();
    return this.#shell;
  }

  /** The same as `getShell`. */
  getParent(): Shell {
    return this.getShell();
  }

  /** The cascade item that opens this menu, or null. */
  getParentItem(): MenuItem | null {
    this.checkWidget();
    return this.$parentItem;
  }

  /** The menu that holds that item, or null. */
  getParentMenu(): Menu | null {
    return this.getParentItem()?.getParent() ?? null;
  }

  /** The items, in order. */
  getItems(): MenuItem[] {
    this.checkWidget();
    return [...this.$items];
  }

  /** The number of items. */
  getItemCount(): number {
    this.checkWidget();
    return this.$items.length;
  }

  /** The item at an index. */
  getItem(index: number): MenuItem {
    checkIndex(index, this.getItemCount());
    return this.$items[index] as MenuItem;
  }

  /** The index of an item, or -1. */
  indexOf(item: MenuItem): number {
    this.checkWidget();
    return this.$items.indexOf(required(item, 'item'));
  }

  /** The menu's own flag. */
  getEnabled(): boolean {
    this.checkWidget();
    return this.#enabled;
  }

  /** Whether the menu and the items above it are enabled. */
  isEnabled(): boolean {
    return this.getEnabled() && (this.$parentItem?.isEnabled() ?? true);
  }

  /** Enables or disables all the items at once. */
  setEnabled(enabled: boolean): void {
    this.checkWidget();
    this.#enabled = enabled;
    this.$changed();
  }

  /** Says where on the display a pop-up menu opens. Without it, the menu opens at the pointer. */
  setLocation(...location: PointArguments): void {
    this.checkWidget();
    const { x, y } = pointFrom(location);
    this.#location = { x, y };
  }

  /** Whether the menu is on screen. */
  getVisible(): boolean {
    this.checkWidget();
    return this.$view !== null;
  }

  /** The same as `getVisible`. */
  isVisible(): boolean {
    return this.getVisible();
  }

  /** Opens or closes a pop-up menu. It returns at once. */
  setVisible(visible: boolean): void {
    if (visible === this.getVisible() || !(this.getStyle() & SWT.POP_UP)) return;
    if (!visible) return MenuSession.of(this.#shell).close(this);
    const { x, y } = this.#location ?? this.$display.getCursorLocation();
    this.#location = null;
    this.$popUp(x, y, false);
  }

  /** Hears the menu open, in time to change its items, and close. */
  addMenuListener(listener: MenuListener): void {
    this.addTypedListener(MENU_METHODS, listener);
  }

  /** Undoes `addMenuListener`. */
  removeMenuListener(listener: MenuListener): void {
    this.removeTypedListener(MENU_METHODS, listener);
  }

  /** @internal */
  $createBar(): Control {
    return this.$display.host.menuBar ? new NativeBarView(this) : new MenuBarView(this, MenuSession.of(this.#shell));
  }

  /** @internal Says that the items look different. */
  $changed(): void {
    this.$view?.itemsChanged();
    NativeBar.of(this.$display)?.queueUpdate();
  }

  /** @internal */
  $popUp(x: number, y: number, byKeyboard: boolean): void {
    const session = MenuSession.of(this.#shell);
    session.closeAll();
    const point = this.#shell.toControl(x, y);
    session.open(this, { control: this.#shell, area: { ...point, width: 0, height: 0 }, side: 'below' }, byKeyboard);
  }

  protected override release(): void {
    if (!this.#shell.isDisposed()) {
      MenuSession.of(this.#shell).close(this);
      if (this.#shell.getMenuBar() === this) this.#shell.setMenuBar(null);
    }
    if (this.$parentItem && !this.$parentItem.$isGoing) this.$parentItem.setMenu(null);
    for (const item of [...this.$items]) item.dispose();
    this.#shell.$menus.delete(this);
    super.release();
  }
}
