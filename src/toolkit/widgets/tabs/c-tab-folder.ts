import type { Context } from '../../../cairo/context';
import type { AccessibleNode } from '../../../protocol/accessibility';
import type { Rect } from '../../../protocol/geometry';
import type { Composite } from '../../core/composite';
import type { Control, ToolTipRequest } from '../../core/control';
import { required } from '../../core/errors';
import { oneOfStyles, SWT } from '../../core/swt';
import {
  SELECTION_METHODS,
  type SelectionListener,
  type TypedEvent,
  type TypedListener,
} from '../../core/typed-listeners';
import type { Point } from '../../graphics/point';
import { largestRequest } from '../../layout/children';
import type { Insets, Orientation, SizeRequest, SizeRequestMode } from '../../layout/size-request';
import { lineHeightOf } from '../../text/single-line';
import { centred, deflate } from '../../theme/box-painting';
import type { StyleContext } from '../../theme/style-context';
import { ArrangedComposite } from '../common/arranged-composite';
import { boxSize, checkPixels } from '../common/sizes';
import { checkChild, ItemList, stillChild } from '../common/item-list';
import type { CTabItem } from './c-tab-item';
import { TabInput } from './tab-input';
import { TabStrip } from './tab-strip';

const FOLDER_METHODS = { close: SWT.Close };

/** The user wants to close `item`. A listener clears `doit` to keep it. */
export type CTabFolderEvent = TypedEvent & { readonly item: CTabItem; doit: boolean };
/** An object with the method `close`, or a function. */
export type CTabFolder2Listener = TypedListener<typeof FOLDER_METHODS, CTabFolderEvent>;

/**
 * A strip of tabs above, or with `SWT.BOTTOM` beneath, the page of the selected one. `SWT.CLOSE` gives every tab a
 * close button. Tabs that do not fit scroll, and the user can drag them into another order.
 */
export class CTabFolder extends ArrangedComposite {
  /** @internal */
  readonly strip: TabStrip = new TabStrip(this);
  readonly #items = new ItemList<CTabItem>();
  readonly #input = new TabInput(this);
  #selection: CTabItem | null = null;
  #shownPage: Control | null = null;
  #topRight: Control | null = null;
  #tabHeight: number | null = null;

  constructor(parent: Composite, style: number = SWT.NONE) {
    super(parent, oneOfStyles(style, SWT.TOP, SWT.BOTTOM));
    this.getStyleContext().setName('tab-folder');
    this.getStyleContext().toggleClass('bottom', this.getTabPosition() === SWT.BOTTOM);
  }

  /** The tab at an index, or the one at a point, which may be null. */
  getItem(index: number): CTabItem;
  getItem(point: Point): CTabItem | null;
  getItem(at: number | Point): CTabItem | null {
    this.checkWidget();
    if (typeof at === 'number') return this.#items.at(at);
    return this.strip.spotAt(required(at, 'point').x, at.y)?.target ?? null;
  }

  /** The tabs, in order. */
  getItems(): CTabItem[] {
    this.checkWidget();
    return [...this.#items.all];
  }

  /** The number of tabs. */
  getItemCount(): number {
    this.checkWidget();
    return this.#items.all.length;
  }

  /** The index of a tab, or -1. */
  indexOf(item: CTabItem): number {
    this.checkWidget();
    return this.#items.indexOf(item);
  }

  /** Moves a tab to another index. When the user does that, the tab gets `SWT.Move`. */
  moveItem(from: number, to: number): void {
    this.checkWidget();
    this.#items.move(from, to);
    this.strip.orderChanged();
    this.showSelection();
  }

  /** The selected tab, or null. No tab is selected until the program or the user selects one. */
  getSelection(): CTabItem | null {
    this.checkWidget();
    return this.#selection;
  }

  /** The index of the selected tab, or -1. */
  getSelectionIndex(): number {
    const selection = this.getSelection();
    return selection ? this.#items.all.indexOf(selection) : -1;
  }

  /** Shows a tab and its page, and sends no event. An index out of range is ignored. */
  setSelection(tab: CTabItem | number): void {
    this.checkWidget();
    const item = this.#items.all[typeof tab === 'number' ? tab : this.indexOf(tab)];
    if (item) this.#select(item);
  }

  /** Scrolls a tab into view. */
  showItem(item: CTabItem): void {
    if (this.indexOf(item) >= 0) this.strip.reveal(item);
  }

  /** Scrolls the selected tab into view. */
  showSelection(): void {
    const selection = this.getSelection();
    if (selection) this.strip.reveal(selection);
  }

  /** Does what a tab's close button does: asks the close listeners, then disposes of the tab. Says whether it is gone. */
  closeItem(item: CTabItem): boolean {
    if (this.indexOf(item) >= 0 && this.send(SWT.Close, { item }).doit) item.dispose();
    return item.isDisposed();
  }

  /** The control at the end of the strip, or null. */
  getTopRight(): Control | null {
    this.checkWidget();
    return stillChild(this.#topRight, this);
  }

  /** Puts a child, such as a tool bar, at the end of the strip. */
  setTopRight(control: Control | null): void {
    checkChild(control, this);
    this.getTopRight()?.getStyleContext().setParent(this.getStyleContext());
    this.#topRight = control;
    this.queueResize();
    this.layout(false);
  }

  /** `SWT.TOP` or `SWT.BOTTOM`. */
  getTabPosition(): number {
    return this.getStyle() & (SWT.TOP | SWT.BOTTOM);
  }

  /** The height of the strip. */
  getTabHeight(): number {
    const { style } = this.#stripNode();
    return this.#tabHeight ?? boxSize(style, 'vertical', lineHeightOf(style.font));
  }

  /** Sets the height of the strip. 0 hides it, and `SWT.DEFAULT` returns to the theme's. */
  setTabHeight(height: number): void {
    this.checkWidget();
    this.#tabHeight = height === SWT.DEFAULT ? null : checkPixels(height, 'the height of a tab');
    this.viewportChanged();
  }

  /** Hears that the user selected `item`, or that its neighbour's disposal did. A double click is the default selection. */
  addSelectionListener(listener: SelectionListener): void {
    this.addTypedListener(SELECTION_METHODS, listener);
  }

  /** Undoes `addSelectionListener`. */
  removeSelectionListener(listener: SelectionListener): void {
    this.removeTypedListener(SELECTION_METHODS, listener);
  }

  /** Hears that the user wants to close a tab. The untyped event is `SWT.Close`. */
  addCTabFolder2Listener(listener: CTabFolder2Listener): void {
    this.addTypedListener(FOLDER_METHODS, listener);
  }

  /** Undoes `addCTabFolder2Listener`. */
  removeCTabFolder2Listener(listener: CTabFolder2Listener): void {
    this.removeTypedListener(FOLDER_METHODS, listener);
  }

  /** Gives the focus to the page, or else to the tabs. */
  override setFocus(): boolean {
    return this.getSelection() ? this.focusPage() : super.setFocus();
  }

  override acceptsFocus(): boolean {
    return !(this.getStyle() & SWT.NO_FOCUS) && this.getItemCount() > 0 && this.getTabHeight() > 0;
  }

  override focusesOnClick(): boolean {
    return false;
  }

  override getToolTipAt(x: number, y: number): ToolTipRequest | null {
    this.checkWidget();
    return this.strip.toolTipAt(x, y) ?? super.getToolTipAt(x, y);
  }

  override activateMnemonic(character: string): boolean {
    this.checkWidget();
    const [item] = this.#items.withMnemonic(character);
    if (item) this.choose(item);
    return item !== undefined;
  }

  /** @internal Selects a tab for the user. */
  choose(item: CTabItem): void {
    const changes = item !== this.#selection;
    this.#select(item);
    if (changes) this.send(SWT.Selection, { item });
  }

  /** @internal */
  focusPage(): boolean {
    return this.#selection?.getControl()?.setFocus() === true || (this.acceptsFocus() && this.forceFocus());
  }

  /** @internal */
  addItem(item: CTabItem, index: number | undefined): void {
    this.#items.insert(item, index);
    this.itemChanged(item);
  }

  /** @internal */
  itemChanged(item: CTabItem): void {
    if (this.strip.update(item)) this.queueResize();
    else this.redraw(this.strip.boundsOf(item));
  }

  /** @internal */
  pageChanged(item: CTabItem): void {
    const page = item.getControl();
    if (item === this.#selection) this.#showPage();
    else if (page !== this.#shownPage) page?.setVisible(false);
    if (!this.isGoing) this.queueResize();
  }

  /** @internal The tab before a selected one takes its place, as in SWT. */
  removeItem(item: CTabItem): void {
    const index = this.#items.remove(item);
    const wasSelected = item === this.#selection;
    if (wasSelected) this.#selection = null;
    this.#input.forget(item);
    this.strip.remove(item);
    if (this.isGoing) return;
    this.queueResize();
    const heir = this.#items.all[Math.max(0, index - 1)];
    if (wasSelected && heir) this.choose(heir);
    else this.#showPage();
    if (!this.isGoing && !heir && this.shell.focus.control === this) this.shell.focus.withdraw(this);
  }

  /** @internal */
  contentMode(): SizeRequestMode {
    return 'height-for-width';
  }

  /** @internal Tabs scroll, so only the control beside them adds to the minimum. */
  measureContent(orientation: Orientation, forSize: number): SizeRequest {
    const pages = this.#items.all.flatMap((item) => item.getControl()?.sizes.request(orientation, forSize) ?? []);
    if (orientation === 'vertical') return largestRequest(pages);
    const corner = this.#cornerWidth();
    return largestRequest([...pages, { minimum: corner, natural: corner + this.strip.length }]);
  }

  /** @internal */
  arrange(): void {
    const [bounds, node, corner] = [this.#stripBounds(), this.#stripNode(), this.getTopRight()];
    const width = Math.max(0, bounds.width - this.#cornerWidth());
    this.strip.setArea({ ...bounds, width });
    if (corner) {
      const room = deflate({ ...bounds, x: bounds.x + width, width: bounds.width - width }, node.style.insets);
      const height = Math.min(bounds.height, corner.sizes.request('vertical', room.width).natural);
      // It lies on the strip, and so has the strip's colour behind it, and not the page's.
      corner.getStyleContext().setParent(node);
      corner.setBounds(centred(room, room.width, height));
    }
    if (!this.isGoing) stillChild(this.#shownPage, this)?.setBounds(this.getClientArea());
  }

  protected override getTrim(): Insets {
    const trim = super.getTrim();
    const side = this.getTabPosition() === SWT.TOP ? 'top' : 'bottom';
    return { ...trim, [side]: trim[side] + this.getTabHeight() };
  }

  protected override draw(cr: Context): void {
    this.#stripNode().renderBox(cr, this.#stripBounds(this.getDrawingBounds()));
    this.strip.draw(cr, (item) => this.#input.lookOf(item));
  }

  protected override describe(): AccessibleNode {
    const parts = this.strip.describe();
    const selected = this.#selection?.isGoing === false ? this.strip.keyOf(this.#selection) : undefined;
    const isDescribed = parts[0]?.parts?.some(({ key }) => key === selected);
    return { role: 'group', parts, activePart: isDescribed ? selected : undefined };
  }

  protected override release(): void {
    this.#items.disposeAll();
    super.release();
  }

  #stripNode(): StyleContext {
    return this.getStyleContext().part('tab-strip');
  }

  #stripBounds(outer: Rect = { ...this.surface.bounds, x: 0, y: 0 }): Rect {
    const inner = deflate(outer, super.getTrim());
    const height = this.getTabHeight();
    return { ...inner, y: this.getTabPosition() === SWT.TOP ? inner.y : inner.y + inner.height - height, height };
  }

  #cornerWidth(): number {
    const corner = this.getTopRight();
    if (!corner?.getVisible()) return 0;
    return boxSize(this.#stripNode().style, 'horizontal', corner.sizes.request('horizontal').natural);
  }

  #select(item: CTabItem): void {
    for (const tab of [this.#selection, item]) if (tab) this.redraw(this.strip.boundsOf(tab));
    this.#selection = item;
    this.strip.reveal(item);
    this.#showPage();
  }

  /** The new page shows, and takes the focus, before the old one hides, so that the focus never strays elsewhere. */
  #showPage(): void {
    const [previous, page] = [stillChild(this.#shownPage, this), this.#selection?.getControl() ?? null];
    if (page === previous) return;
    this.#shownPage = page;
    page?.setBounds(this.getClientArea());
    stillChild(page, this)?.setVisible(true);
    if (!this.isGoing && previous?.contains(this.shell.focus.control)) this.focusPage();
    if (previous !== this.#shownPage) stillChild(previous, this)?.setVisible(false);
  }
}
