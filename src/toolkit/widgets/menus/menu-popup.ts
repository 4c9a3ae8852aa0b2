import type { Context } from '../../../cairo/context';
import type { AccessibleNode } from '../../../protocol/accessibility';
import type { Rect } from '../../../protocol/geometry';
import type { Control } from '../../core/control';
import type { Event } from '../../core/event';
import { Popup, type PopupSide } from '../../core/popup';
import { SWT } from '../../core/swt';
import { clipTo } from '../../graphics/device-pixels';
import { Icon } from '../../graphics/icon';
import type { Picture } from '../../graphics/picture';
import { fixedRequest, insetsAlong, type Orientation, type SizeRequest } from '../../layout/size-request';
import { drawLine, lineHeightOf, measureLine } from '../../text/single-line';
import { deflate } from '../../theme/box-painting';
import type { Menu } from './menu';
import { type ItemBox, MenuHighlight } from './menu-highlight';
import type { MenuItem } from './menu-item';
import type { MenuSession } from './menu-session';

/** What a menu opens next to. */
export interface MenuAnchor {
  readonly control: Control;
  readonly area: Rect;
  readonly side: PopupSide;
}

/** The width of the column of marks and icons, and of the arrow of a cascade. */
const MARK_WIDTH = 16;
/** Long enough for the pointer to cross other items on its way into an open submenu. */
const SUBMENU_DELAY_MS = 200;

function markOf(item: MenuItem): Picture | null {
  if (!item.getSelection()) return item.getImage();
  return Icon.named(item.getStyle() & SWT.RADIO ? 'circle-filled' : 'check');
}

/** Draws one open menu, and follows the pointer in it. It scrolls if the window is too low for it. */
export class MenuPopup extends Popup {
  readonly highlight: MenuHighlight;
  readonly #session: MenuSession;
  readonly #anchor: MenuAnchor;
  readonly #showsMnemonics: boolean;

  constructor(
    readonly menu: Menu,
    session: MenuSession,
    anchor: MenuAnchor,
    byKeyboard: boolean,
  ) {
    super(menu.getShell(), 'menu', SWT.V_SCROLL);
    this.#session = session;
    this.#anchor = anchor;
    this.#showsMnemonics = byKeyboard;
    this.scrollsByPixels = true;
    this.highlight = new MenuHighlight(
      menu,
      () => this.#boxes(),
      (area) => this.redraw(area),
    );
    menu.$view = this;
    this.itemsChanged();
    if (byKeyboard) this.highlight.set(this.highlight.neighbour(1));
    for (const type of [SWT.MouseMove, SWT.MouseDown]) this.addDefaultAction(type, (event) => this.#point(event));
    this.addDefaultAction(SWT.MouseUp, (event) => this.#releaseButton(event));
    this.addDefaultAction(SWT.MouseExit, () => this.#leave());
  }

  itemsChanged(): void {
    if (this.$isGoing || this.#anchor.control.$isGoing) return;
    this.queueResize();
    this.placeAt(this.#anchor.control, this.#anchor.area, this.#anchor.side);
    this.updateScrollRange();
    this.redraw();
  }

  /** Highlights an item for the keyboard, and scrolls to it. */
  moveTo(item: MenuItem | null): void {
    this.highlight.set(item);
    const area = item && !this.$isGoing && this.highlight.areaOf(item);
    if (!area) return;
    const top = area.y - this.getClientArea().y + this.getScrollOffset('vertical');
    this.getVerticalBar()
      ?.getAdjustment()
      .clampPage(top, top + area.height);
  }

  /** Opens an item's submenu in place of any other, and says whether it has one. */
  openSubmenu(item: MenuItem | null, byKeyboard: boolean): boolean {
    const [submenu, row] = [item?.getMenu(), item && this.highlight.areaOf(item)];
    if (submenu?.getVisible() && !byKeyboard) return true;
    this.#session.closeAfter(this);
    if (!submenu || !row || this.$isGoing) return false;
    // The submenu's first item lines up with the one that opened it.
    const area = { ...row, y: row.y - this.getStyleContext().style.insets.top };
    this.#session.open(submenu, { control: this, area, side: 'beside' }, byKeyboard);
    this.descriptionChanged();
    return true;
  }

  protected override measure(orientation: Orientation): SizeRequest {
    const content = orientation === 'vertical' ? this.#contentHeight() : this.#contentWidth();
    return fixedRequest(content + insetsAlong(this.getTrim(), orientation));
  }

  protected override updateScrollRange(): void {
    this.getVerticalBar()
      ?.getAdjustment()
      .configure({ upper: this.#contentHeight(), pageSize: this.getClientArea().height });
  }

  protected override draw(cr: Context): void {
    clipTo(cr, this.getClientArea());
    for (const { item, area } of this.#boxes()) {
      if (item.$isSeparator) {
        const part = this.getStyleContext().part('menu-separator');
        part.renderBackground(cr, deflate(area, part.style.padding));
      } else {
        this.#drawItem(cr, item, area);
      }
    }
  }

  protected override describe(): AccessibleNode {
    return { role: 'menu', name: this.menu.$parentItem?.$label.text, ...this.highlight.describe() };
  }

  protected override release(): void {
    this.$display.timerExec(-1, this.#followPointer);
    this.menu.$view = null;
    super.release();
  }

  #drawItem(cr: Context, item: MenuItem, area: Rect): void {
    const states = { hover: item === this.highlight.item, disabled: !item.isEnabled() };
    const part = this.getStyleContext().part('menu-item', states);
    const { font, color, insets, spacing } = part.style;
    const inner = deflate(area, insets);
    part.renderBox(cr, area);
    const mark = markOf(item);
    if (mark) part.renderPicture(cr, { ...inner, width: MARK_WIDTH }, mark);

    const text = deflate(inner, { top: 0, right: 0, bottom: 0, left: MARK_WIDTH + spacing });
    const { text: label, index } = item.$label;
    color.setAsSource(cr);
    drawLine(
      cr,
      font,
      label,
      { ...text, width: text.width - this.#trailWidth(item) },
      { ellipsize: 'end', mnemonicIndex: this.#showsMnemonics ? index : -1 },
    );

    const trail = this.getStyleContext().part('menu-shortcut', states);
    trail.style.color.setAsSource(cr);
    if (item.getMenu())
      trail.renderArrow(cr, { ...text, x: text.x + text.width - MARK_WIDTH, width: MARK_WIDTH }, 'right');
    else drawLine(cr, trail.style.font, item.$shortcut, text, { align: 'end' });
  }

  /** The room for an item's shortcut or arrow, with the gap before it. */
  #trailWidth(item: MenuItem): number {
    const { font, spacing } = this.getStyleContext().part('menu-shortcut').style;
    if (item.getMenu()) return spacing + MARK_WIDTH;
    return item.$shortcut === '' ? 0 : spacing + Math.ceil(measureLine(font, item.$shortcut));
  }

  #contentWidth(): number {
    const { font, insets, spacing, minWidth } = this.getStyleContext().part('menu-item').style;
    const around = insetsAlong(insets, 'horizontal') + MARK_WIDTH + spacing;
    const widthOf = (item: MenuItem): number =>
      around + Math.ceil(measureLine(font, item.$label.text)) + this.#trailWidth(item);
    return this.menu.$items.reduce((widest, item) => Math.max(widest, widthOf(item)), minWidth);
  }

  #heightOf(item: MenuItem): number {
    const { minHeight, font } = this.getStyleContext().part(item.$isSeparator ? 'menu-separator' : 'menu-item').style;
    return item.$isSeparator ? minHeight : Math.max(minHeight, Math.ceil(lineHeightOf(font)));
  }

  #contentHeight(): number {
    return this.menu.$items.reduce((sum, item) => sum + this.#heightOf(item), 0);
  }

  #boxes(): ItemBox[] {
    const { x, y: top, width } = this.getClientArea();
    let y = top - this.getScrollOffset('vertical');
    return this.menu.$items.map((item) => {
      const height = this.#heightOf(item);
      y += height;
      return { item, area: { x, y: y - height, width, height } };
    });
  }

  #itemAt({ x, y }: Event): MenuItem | null {
    return this.getClientArea().contains(x, y) ? this.highlight.at(x, y) : null;
  }

  #point(event: Event): void {
    this.$shell.$pointer.releaseGrab();
    const item = this.#itemAt(event);
    if (item === this.highlight.item) return;
    this.$display.timerExec(SUBMENU_DELAY_MS, this.#followPointer);
    this.highlight.set(item);
  }

  /** The release of the very press that opened the menu finds nothing highlighted, and so chooses nothing. */
  #releaseButton(event: Event): void {
    const item = this.#itemAt(event);
    if (!item || item !== this.highlight.item) return;
    if (!this.openSubmenu(item, false)) this.#session.choose(item, event.stateMask & SWT.MODIFIER_MASK);
  }

  #leave(): void {
    this.$display.timerExec(-1, this.#followPointer);
    this.highlight.set(this.menu.$items.find((item) => item.getMenu()?.getVisible()) ?? null);
  }

  readonly #followPointer = (): void => void this.openSubmenu(this.highlight.item, false);
}
