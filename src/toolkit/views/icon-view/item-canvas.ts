import type { Context } from '../../../cairo/context';
import type { AccessibleNode, AccessiblePart } from '../../../protocol/accessibility';
import { intersectRects, isEmptyRect, type Rect, translateRect } from '../../../protocol/geometry';
import type { CellArea } from '../../cells/cell-area';
import { CellAreaBox } from '../../cells/cell-area-box';
import type { CellAreaContext } from '../../cells/cell-area-context';
import { CellAreaLayout, type CellLayout } from '../../cells/cell-layout';
import type { CellDescription } from '../../cells/cell-renderer';
import { CellRendererState, themeStatesOf } from '../../cells/cell-state';
import type { Adjustment } from '../../core/adjustment';
import type { Composite } from '../../core/composite';
import type { ToolTipRequest } from '../../core/control';
import { checkIndex, fail } from '../../core/errors';
import { Scrollable } from '../../core/scrollable';
import { SWT } from '../../core/swt';
import { clipTo } from '../../graphics/device-pixels';
import { Rectangle } from '../../graphics/rectangle';
import { ANY_SIZE, insetsAlong, type Orientation, type SizeRequest } from '../../layout/size-request';
import type { ModelChange, TreeModel } from '../../models/tree-model';
import { followOrNearest } from '../../models/tree-path';
import { deflate } from '../../theme/box-painting';
import { ItemGrid } from './item-grid';
import { ItemSelection } from './item-selection';

/** The view would like to show this many items across, and about as many down. */
const NATURAL_ITEMS = 3;
/** Scrolling to an item measures the lines around it, which may move it again. */
const REVEAL_ATTEMPTS = 4;

/** The part of `IconView` that lays out, scrolls, draws and describes the top-level rows of a model. */
export abstract class ItemCanvas<Row> extends Scrollable {
  /** What each item shows. By default its cells are stacked, and centred by their `xalign`. */
  readonly cells: CellLayout<Row>;
  /** @internal */
  protected $selection: ItemSelection;
  /** @internal The item under the pointer, or -1. */
  protected $hovered = -1;
  readonly #area: CellArea<Row>;
  readonly #grid: ItemGrid<Row>;
  readonly #disconnect: () => void;
  #model: TreeModel<Row> | null = null;
  /** The number of items as the view last heard of it. */
  #count = 0;
  #unsubscribe: (() => void) | undefined;
  /** While the lines are out of date: the item that was first on screen, and where. */
  #stale: { index: number; y: number } | null = { index: 0, y: Infinity };
  #width = 0;
  #updating = false;
  #hasRing = false;

  constructor(parent: Composite, style: number = SWT.NONE, area?: CellArea<Row>) {
    super(parent, (style & ~SWT.H_SCROLL) | SWT.V_SCROLL | (style & SWT.MULTI ? 0 : SWT.SINGLE));
    this.getStyleContext().setName('icon-view');
    this.scrollsByPixels = true;
    this.$selection = new ItemSelection((style & SWT.MULTI) !== 0);
    this.#area = area ?? new CellAreaBox<Row>({ orientation: 'vertical', spacing: 4 });
    this.cells = new CellAreaLayout(this.#area);
    this.#disconnect = this.#area.connect('changed', () => this.#invalidate());
    this.#grid = new ItemGrid(this, this.#area, {
      count: () => this.#count,
      visit: (index, use) => this.#visit(index, use),
    });
  }

  /** The model, or null. */
  getModel(): TreeModel<Row> | null {
    this.checkWidget();
    return this.#model;
  }

  /** Shows the top-level rows of a model, from its start and with none selected. */
  setModel(model: TreeModel<Row> | null): void {
    this.checkWidget();
    this.#area.stopEditing(true);
    this.#unsubscribe?.();
    this.#model = model;
    this.#count = model?.getChildCount([]) ?? 0;
    this.#unsubscribe = model?.subscribe((change) => this.#follow(change), 'first');
    this.$selection = new ItemSelection(this.$selection.multiple);
    this.#stale = { index: 0, y: Infinity };
    this.#invalidate();
  }

  /** The number of items. */
  getItemCount(): number {
    this.checkWidget();
    return this.#count;
  }

  /** What `setItemWidth` set. */
  getItemWidth(): number {
    this.checkWidget();
    return this.#grid.requestedWidth;
  }

  /** Sets the width of every item. With -1, the default, it is the theme's, or what the first 64 items need. */
  setItemWidth(width: number): void {
    this.checkWidget();
    if (width !== ANY_SIZE && !(Number.isInteger(width) && width > 0)) {
      fail(SWT.ERROR_INVALID_ARGUMENT, `an item cannot be ${width} pixels wide`);
    }
    this.#grid.requestedWidth = width;
    this.#invalidate();
    this.queueResize();
  }

  /** How many items a line holds at the present width. */
  getColumnCount(): number {
    return this.$grid.columns;
  }

  /** Where an item is. For one that is off screen, this is an estimate. */
  getItemBounds(index: number): Rectangle {
    checkIndex(index, this.getItemCount());
    return this.#boundsOf(index);
  }

  /** The item at a point, or -1. */
  getItemAt(x: number, y: number): number {
    if (!this.getClientArea().contains(x, y)) return -1;
    return this.#itemsIn(y, y + 1).find((index) => this.#boundsOf(index).contains(x, y)) ?? -1;
  }

  /** Scrolls as little as it takes to show an item. */
  showItem(index: number): void {
    checkIndex(index, this.getItemCount());
    const { spacing } = this.getStyleContext().part('icon-view-item').style;
    for (let attempt = 0; attempt < REVEAL_ATTEMPTS; attempt++) {
      const { y, height } = this.$grid.boundsOf(index);
      this.#adjustment.clampPage(y - spacing, y + height + spacing);
    }
  }

  override getToolTipAt(x: number, y: number): ToolTipRequest | null {
    const index = this.getItemAt(x, y);
    const clipped =
      index >= 0 && this.$withItem(index, (context, cells) => this.#area.getClippedTextAt(context, this, cells, x, y));
    return clipped || super.getToolTipAt(x, y);
  }

  override acceptsFocus(): boolean {
    return true;
  }

  /** @internal */
  override $updateLayout(): void {
    if (this.#updating) return;
    this.#updating = true;
    try {
      this.#update();
    } finally {
      this.#updating = false;
    }
    if (!this.#stale) this.#placeEditor();
  }

  /** @internal The view's own states decide whether the focused item has a ring. */
  override $restyle(partsChanged: boolean): void {
    super.$restyle(partsChanged);
    if (!(#hasRing in this) || this.$isGoing) return;
    if (this.#hasRing === this.getStyleContext().hasState('focus-visible')) return;
    this.#hasRing = !this.#hasRing;
    if (!this.#stale && this.$selection.focus >= 0) this.#redrawItem(this.$selection.focus);
  }

  /** @internal The grid, up to date. */
  protected get $grid(): ItemGrid<Row> {
    this.checkWidget();
    if (this.#stale) this.$updateLayout();
    return this.#grid;
  }

  /** @internal */
  protected $applyItem(index: number): void {
    if (this.#model) this.#area.applyAttributes(this.#model, [index]);
  }

  /** @internal Applies an item, and hands over what the area needs to know of it. */
  protected $withItem<T>(index: number, use: (context: CellAreaContext, cellArea: Rect, flags: number) => T): T {
    const context = this.$grid.contextOf(index);
    const cellArea = deflate(this.#boundsOf(index), this.getStyleContext().part('icon-view-item').style.insets);
    this.$applyItem(index);
    return use(context, cellArea, this.#flagsOf(index));
  }

  /** @internal Runs a change of selection, focus or hover, and redraws the items that it shows in. */
  protected $restate<T>(change: () => T): T {
    const shown = this.#stale ? [] : this.#shownItems();
    const before = shown.map((index) => this.#flagsOf(index));
    const result = change();
    for (const [at, index] of shown.entries()) if (this.#flagsOf(index) !== before[at]) this.#redrawItem(index);
    this.descriptionChanged();
    return result;
  }

  protected override measure(orientation: Orientation): SizeRequest {
    const { minWidth, spacing } = this.getStyleContext().part('icon-view-item').style;
    const step = spacing + (this.#grid.requestedWidth > 0 ? this.#grid.requestedWidth : minWidth);
    const around = spacing + insetsAlong(this.getTrim(), orientation);
    return { minimum: around + (orientation === 'horizontal' ? step : 0), natural: around + NATURAL_ITEMS * step };
  }

  protected override metricsChanged(): void {
    super.metricsChanged();
    // This also runs from the constructors, before there is a grid.
    if (#grid in this && this.#grid) this.#invalidate();
  }

  protected override updateScrollRange(): void {
    if (this.getClientArea().width !== this.#width) this.#invalidate();
    this.$updateLayout();
  }

  protected override scrolled(orientation: Orientation, distance: number): void {
    if (this.#updating) return;
    super.scrolled(orientation, distance);
    this.$updateLayout();
    this.#area.stopEditing(false);
  }

  protected override draw(cr: Context): void {
    clipTo(cr, this.getClientArea());
    const [left, top, right, bottom] = cr.clipExtents();
    for (const index of this.#itemsIn(top, bottom)) {
      const bounds = this.#boundsOf(index);
      if (index >= this.#count || !bounds.intersects(left, top, right - left, bottom - top)) continue;
      this.$display.guard(() => cr.isolate(() => this.#drawItem(cr, index, bounds)));
    }
  }

  protected override describe(): AccessibleNode {
    const { focus, ranges, multiple } = this.$selection;
    const parts = this.#shownItems().flatMap((index): AccessiblePart | [] => {
      const bounds = intersectRects(this.#boundsOf(index), this.getClientArea());
      if (isEmptyRect(bounds)) return [];
      let content: CellDescription = { text: '' };
      this.#visit(index, () => (content = this.#area.describe()));
      const { text: name, checked, busy } = content;
      const place = { key: String(index), bounds, position: index + 1, setSize: this.#count };
      return { role: 'option', name, checked, busy, selected: ranges.has(index), ...place };
    });
    const activePart = parts.find((part) => part.key === String(focus))?.key;
    return { role: 'listbox', multiSelectable: multiple, parts, activePart };
  }

  protected override release(): void {
    this.#unsubscribe?.();
    this.#disconnect();
    super.release();
  }

  get #adjustment(): Adjustment {
    return this.getVerticalBar()!.getAdjustment();
  }

  #flagsOf(index: number): number {
    const { SELECTED, PRELIT, FOCUSED, INSENSITIVE } = CellRendererState;
    const { ranges, focus } = this.$selection;
    const flags = (ranges.has(index) ? SELECTED : 0) | (index === focus ? FOCUSED : 0);
    return flags | (index === this.$hovered ? PRELIT : 0) | (this.isEnabled() ? 0 : INSENSITIVE);
  }

  /** The items of the lines between two heights of the view. */
  #itemsIn(top: number, bottom: number): number[] {
    const { $grid: grid } = this;
    const shift = this.getScrollOffset('vertical') - this.getClientArea().y;
    return grid.itemsBetween(top + shift, bottom + shift);
  }

  #shownItems(): number[] {
    const { y, height } = this.getClientArea();
    return this.#itemsIn(y, y + height);
  }

  #drawItem(cr: Context, index: number, bounds: Rect): void {
    const [style, flags] = [this.getStyleContext(), this.#flagsOf(index)];
    const { selected, hover, focus } = themeStatesOf(flags);
    const states = { selected, hover, focus: style.hasState('focus'), 'focus-visible': focus && this.#hasRing };
    style.part('icon-view-item', states).renderBox(cr, bounds);
    this.$withItem(index, (context, cellArea) => this.#area.render(context, this, cr, bounds, cellArea, flags));
  }

  #redrawItem(index: number): void {
    this.redraw(this.#boundsOf(index));
  }

  #boundsOf(index: number): Rectangle {
    const bounds = this.$grid.boundsOf(index);
    const { x, y } = this.getClientArea();
    return Rectangle.from(translateRect(bounds, x, y - this.getScrollOffset('vertical')));
  }

  /** A data function may throw, or remove items, and the others must still show. */
  #visit(index: number, use: () => void): void {
    if (index >= this.#count) return;
    this.$display.guard(() => {
      this.$applyItem(index);
      use();
    });
  }

  /** An editor goes along with its item, and commits if that leaves the screen. */
  #placeEditor(): void {
    const index = this.#area.getEditedPath()?.[0];
    if (index === undefined) return;
    if (!this.getClientArea().intersects(this.#boundsOf(index))) return this.#area.stopEditing(false);
    this.$display.guard(() => this.$withItem(index, (context, cells) => this.#area.placeEditWidget(context, cells)));
  }

  #follow(change: ModelChange): void {
    if (change.parent.length > 0) return;
    if (change.type === 'changed') {
      const { start, count } = change;
      const shown = this.#stale ? [] : this.#shownItems();
      const touched = shown.filter((index) => index >= start && index < start + count);
      this.#grid.invalidate(start, count);
      // A changed item may move the cells of its whole line.
      for (const index of touched) this.redraw({ ...this.#boundsOf(index), x: 0, width: this.getSize().x });
      return this.$display.layouts.add(this);
    }
    const { focus } = this.$selection;
    const keepsFocus = change.type === 'rearranged' && !this.#stale && this.#shownItems().includes(focus);
    const stale = this.#invalidate();
    const countBefore = this.#count;
    this.#count = this.#model?.getChildCount([]) ?? 0;
    // At the very top, the view stays there and shows what is inserted.
    if (stale.y < Infinity) {
      if (keepsFocus) Object.assign(stale, { index: focus, y: this.#grid.boundsOf(focus).y - this.#adjustment.value });
      stale.index = Math.max(0, followOrNearest(stale.index, change, countBefore, this.#count));
    }
    this.$selection.follow(change, countBefore, this.#count);
    this.$shell.$pointer.contentMoved();
    this.#area.followChange(change);
  }

  /** Has the lines laid out again, once for any number of changes. */
  #invalidate(): { index: number; y: number } {
    const top = this.#adjustment.value;
    const line = this.#grid.lineAt(top);
    this.#stale ??= { index: line * this.#grid.columns, y: top > 0 ? this.#grid.topOf(line) - top : Infinity };
    this.$display.layouts.add(this);
    this.redraw();
    return this.#stale;
  }

  #update(): void {
    const { width, height: page } = this.getClientArea();
    const [grid, stale] = [this.#grid, this.#stale];
    this.#stale = null;
    this.#width = width;
    if (stale) grid.reset(width);
    const anchor = stale ? { line: grid.lineOf(stale.index), y: stale.y } : grid.anchorOf(this.#adjustment.value, page);
    const value = grid.settle(anchor, page);
    const steps = { stepIncrement: grid.lineStep, pageIncrement: Math.max(grid.lineStep, page - grid.lineStep) };
    if (grid.shifted) this.redraw();
    grid.shifted = false;
    this.#adjustment.configure({ value, lower: 0, upper: grid.height, pageSize: page, ...steps });
  }
}
