import type { Context } from '../../../cairo/context';
import type { AccessibleNode } from '../../../protocol/accessibility';
import { Control } from '../../core/control';
import type { Event } from '../../core/event';
import type { KeyInterceptor } from '../../core/input/key-router';
import type { KeyFields } from '../../core/input/keys';
import { SWT } from '../../core/swt';
import { fixedRequest, insetsAlong, type Orientation, type SizeRequest } from '../../layout/size-request';
import { drawLine, lineHeightOf, measureLine } from '../../text/single-line';
import { deflate } from '../../theme/box-painting';
import { findAccelerated } from './accelerators';
import type { Menu } from './menu';
import { type ItemBox, MenuHighlight } from './menu-highlight';
import type { MenuItem } from './menu-item';
import type { MenuSession } from './menu-session';

/** Draws a shell's menu bar, opens its menus, and watches for their accelerators. */
export class MenuBarView extends Control {
  readonly highlight: MenuHighlight;
  readonly #menu: Menu;
  readonly #session: MenuSession;
  /** Whether Alt is down, and nothing else has happened since. Its release then moves into the bar. */
  #altAlone = false;
  #showsMnemonics = false;

  constructor(menu: Menu, session: MenuSession) {
    super({ layer: 'overlay', owner: menu.getShell() }, SWT.NO_FOCUS);
    this.#menu = menu;
    this.#session = session;
    this.highlight = new MenuHighlight(
      menu,
      () => this.#boxes(),
      (area) => this.redraw(area),
    );
    menu.$view = this;
    this.getStyleContext().setName('menubar');
    this.setCursor(this.$display.getSystemCursor(SWT.CURSOR_ARROW));
    this.$shell.$keyboard.interceptors.add(this.#interceptKey);
    this.$shell.$pointer.interceptors.add(this.#forgetAlt);
    this.$shell.addListener(SWT.Deactivate, this.#forgetAlt);
    this.addDefaultAction(SWT.MouseDown, (event) => this.#press(event));
    this.addDefaultAction(SWT.MouseMove, (event) => this.#point(event));
    this.addDefaultAction(SWT.MouseExit, () => session.bar === this || this.highlight.set(null));
  }

  itemsChanged(): void {
    this.redraw();
  }

  /** Opens an item's menu, or chooses an item that has none. */
  open(item: MenuItem, byKeyboard: boolean): void {
    const [menu, area] = [item.getMenu(), this.highlight.areaOf(item)];
    if (!menu || !area) return this.#session.choose(item, 0);
    this.enter(item, byKeyboard);
    this.#session.open(menu, { control: this, area, side: 'below' }, byKeyboard);
  }

  /** Highlights an item and takes the keys, with no menu open. */
  enter(item: MenuItem | null, byKeyboard: boolean): void {
    this.#session.enterBar(this);
    this.highlight.set(item);
    this.#showMnemonics(byKeyboard);
    this.redraw();
  }

  /** Called when the keys go back to the focused control. */
  left(): void {
    if (this.$isGoing) return;
    this.highlight.set(null);
    this.#showMnemonics(false);
    this.redraw();
  }

  /** Opens the menu that has this mnemonic, and says whether there is one. */
  openByMnemonic(character: string): boolean {
    const [item] = this.highlight.withMnemonic(character);
    if (item) this.open(item, true);
    return item !== undefined;
  }

  protected override measure(orientation: Orientation): SizeRequest {
    const { style } = this.getStyleContext();
    const item = this.getStyleContext().part('menubar-item').style;
    const height = Math.max(item.minHeight, lineHeightOf(item.font)) + insetsAlong(style.insets, 'vertical');
    return fixedRequest(orientation === 'vertical' ? Math.ceil(height) : 0);
  }

  protected override draw(cr: Context): void {
    for (const { item, area } of this.#boxes()) {
      const hover = item === this.highlight.item;
      const part = this.getStyleContext().part('menubar-item', {
        hover,
        selected: hover && this.#session.bar === this,
        disabled: !item.isEnabled(),
      });
      const { text, index } = item.$label;
      part.renderBox(cr, area);
      part.style.color.setAsSource(cr);
      drawLine(cr, part.style.font, text, deflate(area, part.style.insets), {
        mnemonicIndex: this.#showsMnemonics ? index : -1,
      });
    }
  }

  protected override describe(): AccessibleNode {
    return { role: 'menubar', ...this.highlight.describe() };
  }

  protected override release(): void {
    if (this.#session.bar === this) this.#session.closeAll();
    this.#menu.$view = null;
    this.$shell.$keyboard.interceptors.delete(this.#interceptKey);
    this.$shell.$pointer.interceptors.delete(this.#forgetAlt);
    this.$shell.removeListener(SWT.Deactivate, this.#forgetAlt);
    super.release();
  }

  #boxes(): ItemBox[] {
    const context = this.getStyleContext();
    const { font, insets } = context.part('menubar-item').style;
    const { x: start, y, height } = deflate({ ...this.$surface.bounds, x: 0, y: 0 }, context.style.insets);
    let x = start;
    return this.#menu.$items.map((item) => {
      const width = Math.ceil(measureLine(font, item.$label.text)) + insetsAlong(insets, 'horizontal');
      x += width;
      return { item, area: { x: x - width, y, width, height } };
    });
  }

  #press({ x, y, button }: Event): void {
    const item = button === 1 ? this.highlight.at(x, y) : null;
    if (!item || item.getMenu()?.getVisible()) {
      this.#session.closeAll();
      this.highlight.set(item);
    } else {
      this.open(item, false);
    }
  }

  /** While one menu is open, pointing at another's title opens that. */
  #point({ x, y }: Event): void {
    const item = this.highlight.at(x, y);
    if (this.#session.bar !== this) this.highlight.set(item);
    else if (item?.getMenu() && item !== this.highlight.item) this.open(item, false);
  }

  #showMnemonics(shown: boolean): void {
    if (shown === this.#showsMnemonics) return;
    this.#showsMnemonics = shown;
    this.redraw();
  }

  readonly #forgetAlt = (): boolean => {
    this.#altAlone = false;
    if (this.#session.bar !== this) this.#showMnemonics(false);
    return false;
  };

  readonly #interceptKey: KeyInterceptor = (action, key) => {
    const usesAlt = key.keyCode === SWT.ALT && this.$display.host.platform !== 'mac';
    if (action === 'up') {
      const tapped = usesAlt && this.#altAlone;
      if (usesAlt) this.#forgetAlt();
      if (tapped) this.enter(this.highlight.neighbour(1, null), true);
      return tapped;
    }
    if (this.#session.isActive) return this.#forgetAlt();
    this.#altAlone = usesAlt && key.stateMask === 0;
    if (this.#altAlone) this.#showMnemonics(true);
    return this.#accelerate(key);
  };

  #accelerate(key: KeyFields): boolean {
    const item = findAccelerated(this.#menu, key);
    if (item) item.$choose(key.stateMask);
    else if (this.$shell.$focus.control?.keepsMenuKeys()) return false;
    else if (key.keyCode === SWT.F10 && key.stateMask === 0) this.enter(this.highlight.neighbour(1, null), true);
    else return key.stateMask === SWT.ALT && this.openByMnemonic(key.character);
    return true;
  }
}
