import type { Context } from '../../../cairo/context';
import type { AccessibleNode } from '../../../protocol/accessibility';
import type { Rect } from '../../../protocol/geometry';
import type { Composite } from '../../core/composite';
import type { Control, ToolTipRequest } from '../../core/control';
import { required } from '../../core/errors';
import { oneOfStyles, SWT } from '../../core/swt';
import { SELECTION_METHODS, type SelectionListener } from '../../core/typed-listeners';
import type { Point } from '../../graphics/point';
import { largestRequest } from '../../layout/children';
import type { Insets, Orientation, SizeRequest, SizeRequestMode } from '../../layout/size-request';
import { lineHeightOf } from '../../text/single-line';
import { centred, deflate } from '../../theme/box-painting';
import type { StyleContext } from '../../theme/style-context';
import { ArrangedComposite } from '../common/arranged-composite';
import { boxSize } from '../common/sizes';
import { ItemList, stillChild } from '../common/item-list';
import type { Tab } from './tab';
import { TabInput } from './tab-input';
import { TabStrip } from './tab-strip';

/** A strip of tabs above, or with `SWT.BOTTOM` beneath, the page of the selected one. Tabs that do not fit scroll. */
export abstract class TabbedComposite<T extends Tab = Tab> extends ArrangedComposite {
  /** @internal */
  readonly $strip: TabStrip<T> = new TabStrip(this);
  /** @internal Whether the user can put the tabs into another order. */
  abstract readonly $reorderable: boolean;
  /** @internal */
  $cornerControl: Control | null = null;
  /** @internal In place of the theme's. */
  $chosenTabHeight: number | null = null;
  readonly #items = new ItemList<T>();
  readonly #input = new TabInput(this);
  #selection: T | null = null;
  #shownPage: Control | null = null;

  constructor(parent: Composite, style: number) {
    super(parent, oneOfStyles(style, SWT.TOP, SWT.BOTTOM));
    this.getStyleContext().setName('tab-folder');
    this.getStyleContext().toggleClass('bottom', (this.getStyle() & SWT.BOTTOM) !== 0);
  }

  /** The tab at an index, or the one at a point, which may be null. */
  getItem(index: number): T;
  getItem(point: Point): T | null;
  getItem(at: number | Point): T | null {
    this.checkWidget();
    if (typeof at === 'number') return this.#items.at(at);
    return this.$strip.spotAt(required(at, 'point').x, at.y)?.target ?? null;
  }

  /** The tabs, in order. */
  getItems(): T[] {
    this.checkWidget();
    return [...this.#items.all];
  }

  /** The number of tabs. */
  getItemCount(): number {
    this.checkWidget();
    return this.#items.all.length;
  }

  /** The index of a tab, or -1. */
  indexOf(item: T): number {
    this.checkWidget();
    return this.#items.indexOf(item);
  }

  /** The index of the selected tab, or -1. */
  getSelectionIndex(): number {
    this.checkWidget();
    return this.#selection ? this.#items.all.indexOf(this.#selection) : -1;
  }

  /** `SWT.TOP` or `SWT.BOTTOM`. */
  getTabPosition(): number {
    return this.getStyleContext().hasClass('bottom') ? SWT.BOTTOM : SWT.TOP;
  }

  /** Hears that the user selected `item`, or that its neighbour's disposal did. A double click is the default selection. */
  addSelectionListener(listener: SelectionListener): void {
    this.addTypedListener(SELECTION_METHODS, listener);
  }

  /** Undoes `addSelectionListener`. */
  removeSelectionListener(listener: SelectionListener): void {
    this.removeTypedListener(SELECTION_METHODS, listener);
  }

  /** Gives the focus to the page, or else to the tabs. */
  override setFocus(): boolean {
    return this.getSelectionIndex() >= 0 ? this.$focusPage() : super.setFocus();
  }

  override acceptsFocus(): boolean {
    return !(this.getStyle() & SWT.NO_FOCUS) && this.getItemCount() > 0 && this.$stripHeight > 0;
  }

  override focusesOnClick(): boolean {
    return false;
  }

  override getToolTipAt(x: number, y: number): ToolTipRequest | null {
    this.checkWidget();
    return this.$strip.toolTipAt(x, y) ?? super.getToolTipAt(x, y);
  }

  override activateMnemonic(character: string): boolean {
    this.checkWidget();
    const [item] = this.#items.withMnemonic(character);
    if (item) this.$choose(item);
    return item !== undefined;
  }

  /** @internal */
  get $selected(): T | null {
    return this.#selection;
  }

  /** @internal The control at the end of the strip. */
  get $corner(): Control | null {
    return stillChild(this.$cornerControl, this);
  }

  /** @internal */
  get $stripHeight(): number {
    const { style } = this.#stripNode();
    return this.$chosenTabHeight ?? boxSize(style, 'vertical', lineHeightOf(style.font));
  }

  /** @internal */
  $reorder(from: number, to: number): void {
    this.#items.move(from, to);
    this.$strip.orderChanged();
    if (this.#selection) this.$strip.reveal(this.#selection);
  }

  /** @internal The index of the tab that is selected once the selected one, which had `index`, is gone. */
  abstract $heirOf(index: number): number;

  /** @internal Selects a tab for the program. */
  $pick(tab: T | number): void {
    this.checkWidget();
    const item = this.#items.all[typeof tab === 'number' ? tab : this.indexOf(tab)];
    if (item) this.#select(item);
  }

  /** @internal Selects a tab for the user. */
  $choose(item: T): void {
    const changes = item !== this.#selection;
    this.#select(item);
    if (changes) this.$send(SWT.Selection, { item });
  }

  /** @internal */
  $focusPage(): boolean {
    return this.#selection?.getControl()?.setFocus() === true || (this.acceptsFocus() && this.forceFocus());
  }

  /** @internal */
  $addItem(item: T, index: number | undefined): void {
    this.#items.insert(item, index);
    this.$itemChanged(item);
  }

  /** @internal */
  $itemChanged(item: T): void {
    if (this.$strip.update(item)) this.queueResize();
    else this.redraw(this.$strip.boundsOf(item));
  }

  /** @internal */
  $pageChanged(item: T): void {
    const page = item.getControl();
    if (item === this.#selection) this.#showPage();
    else if (page !== this.#shownPage) page?.setVisible(false);
    if (!this.$isGoing) this.queueResize();
  }

  /** @internal */
  $removeItem(item: T): void {
    const index = this.#items.remove(item);
    const wasSelected = item === this.#selection;
    if (wasSelected) this.#selection = null;
    this.#input.forget(item);
    this.$strip.remove(item);
    if (this.$isGoing) return;
    this.queueResize();
    const heir = this.#items.all[this.$heirOf(index)];
    if (wasSelected && heir) this.$choose(heir);
    else this.#showPage();
    if (!this.$isGoing && !heir && this.$shell.$focus.control === this) this.$shell.$focus.withdraw(this);
  }

  /** @internal */
  $contentMode(): SizeRequestMode {
    return 'height-for-width';
  }

  /** @internal Tabs scroll, so only the control beside them adds to the minimum. */
  $measureContent(orientation: Orientation, forSize: number): SizeRequest {
    const pages = this.#items.all.flatMap((item) => item.getControl()?.sizes.request(orientation, forSize) ?? []);
    if (orientation === 'vertical') return largestRequest(pages);
    const corner = this.#cornerWidth();
    return largestRequest([...pages, { minimum: corner, natural: corner + this.$strip.length }]);
  }

  /** @internal */
  $arrange(): void {
    const [bounds, node, corner] = [this.#stripBounds(), this.#stripNode(), this.$corner];
    const width = Math.max(0, bounds.width - this.#cornerWidth());
    this.$strip.setArea({ ...bounds, width });
    if (corner) {
      const room = deflate({ ...bounds, x: bounds.x + width, width: bounds.width - width }, node.style.insets);
      const height = Math.min(bounds.height, corner.sizes.request('vertical', room.width).natural);
      // It lies on the strip, and so has the strip's colour behind it, and not the page's.
      corner.getStyleContext().setParent(node);
      corner.setBounds(centred(room, room.width, height));
    }
    if (!this.$isGoing) stillChild(this.#shownPage, this)?.setBounds(this.getClientArea());
  }

  protected override getTrim(): Insets {
    const trim = super.getTrim();
    const side = this.getTabPosition() === SWT.TOP ? 'top' : 'bottom';
    return { ...trim, [side]: trim[side] + this.$stripHeight };
  }

  protected override draw(cr: Context): void {
    this.#stripNode().renderBox(cr, this.#stripBounds(this.getDrawingBounds()));
    this.$strip.draw(cr, (item) => this.#input.lookOf(item));
  }

  protected override describe(): AccessibleNode {
    const parts = this.$strip.describe();
    const selected = this.#selection?.$isGoing === false ? this.$strip.keyOf(this.#selection) : undefined;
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

  #stripBounds(outer: Rect = { ...this.$surface.bounds, x: 0, y: 0 }): Rect {
    const inner = deflate(outer, super.getTrim());
    const height = this.$stripHeight;
    return { ...inner, y: this.getTabPosition() === SWT.TOP ? inner.y : inner.y + inner.height - height, height };
  }

  #cornerWidth(): number {
    const corner = this.$corner;
    if (!corner?.getVisible()) return 0;
    return boxSize(this.#stripNode().style, 'horizontal', corner.sizes.request('horizontal').natural);
  }

  #select(item: T): void {
    for (const tab of [this.#selection, item]) if (tab) this.redraw(this.$strip.boundsOf(tab));
    this.#selection = item;
    this.$strip.reveal(item);
    this.#showPage();
  }

  /** The new page shows, and takes the focus, before the old one hides, so that the focus never strays elsewhere. */
  #showPage(): void {
    const [previous, page] = [stillChild(this.#shownPage, this), this.#selection?.getControl() ?? null];
    this.#shownPage = page;
    if (page === previous) return;
    page?.setBounds(this.getClientArea());
    stillChild(page, this)?.setVisible(true);
    if (!this.$isGoing && previous?.$contains(this.$shell.$focus.control)) this.$focusPage();
    if (previous !== this.#shownPage) stillChild(previous, this)?.setVisible(false);
  }
}
