import type { AccessibleNode } from '../../../protocol/accessibility';
import { intersectRects } from '../../../protocol/geometry';
import type { Composite } from '../../core/composite';
import type { Mount, ToolTipRequest } from '../../core/control';
import type { Event, EventHandler, Listener } from '../../core/event';
import { SWT } from '../../core/swt';
import { Point } from '../../graphics/point';
import type { ModelChange } from '../../models/tree-model';
import type { TreePath } from '../../models/tree-path';
import { CellFocus } from './cell-focus';
import { Keyboard } from './keyboard';
import { Pointer } from './pointer';
import { RowActions } from './row-actions';
import { RowDescription } from './row-description';
import type { RowEvent } from './row-event';
import { TreeSelection } from './tree-selection';
import type { TreeViewColumn } from './tree-view-column';
import { TreeViewRows } from './tree-view-rows';

/** The events that are about a row. */
export type RowEventType = (typeof SWT)['Selection' | 'DefaultSelection' | 'Expand' | 'Collapse'];

/**
 * Shows a `TreeModel` through columns, as a list, a table or a tree. Rows that are off screen cost neither time nor
 * memory. `SWT.MULTI` lets several rows be selected. With `SWT.V_SCROLL` alone, the columns shrink to fit its width.
 */
export class TreeView<Row> extends TreeViewRows<Row> {
  /** The selected rows. */
  readonly selection = new TreeSelection(this.$state, this.$viewport, (this.getStyle() & SWT.MULTI) !== 0);
  readonly #actions = new RowActions<Row>(this);
  readonly #cellFocus = new CellFocus<Row>(this);
  readonly #keyboard = new Keyboard<Row>(this, this.#actions, this.#cellFocus);
  readonly #pointer = new Pointer<Row>(this, this.#actions, this.#cellFocus);
  readonly #description = new RowDescription(this, this.$state, this.$viewport, this.$cells);
  #hasRing = false;

  constructor(parent: Composite | Mount, style: number = SWT.NONE) {
    super(parent, style);
    this.addDefaultAction(SWT.FocusIn, () => this.#focusChanged());
    this.addDefaultAction(SWT.FocusOut, () => this.#focusChanged());
    this.addDefaultAction(SWT.MouseDown, () => this.#keyboard.typeAhead.end());
  }

  /** Listens for what the user does to a row. Clearing `doit` keeps the row from expanding or collapsing. */
  addRowListener(type: RowEventType, listener: EventHandler<RowEvent>): void {
    this.addListener(type, listener as Listener);
  }

  /** Undoes `addRowListener`. */
  removeRowListener(type: RowEventType, listener: EventHandler<RowEvent>): void {
    this.removeListener(type, listener as Listener);
  }

  /** The row that has the focus, or null. */
  getCursorPath(): TreePath | null {
    this.checkWidget();
    return this.$state.cursor;
  }

  /** The column that has the focus, or null while the whole row has it. */
  getCursorColumn(): TreeViewColumn<Row> | null {
    this.checkWidget();
    return this.$state.cursorColumn;
  }

  /** The column whose header has the keys, or null while the rows have them. */
  getFocusedHeader(): TreeViewColumn<Row> | null {
    this.checkWidget();
    return this.$state.focusedHeader ?? null;
  }

  /** Gives a row the focus, selects it alone and scrolls to it, as a click would, but sends no event. */
  setCursorPath(path: TreePath, column: TreeViewColumn<Row> | null = null): void {
    this.scrollToPath(path, 'nearest', column);
    this.focusRow(path, column);
    this.selection.set([path]);
  }

  /** Moves the focus alone, to a row that shows or to none. */
  focusRow(path: TreePath | null, column: TreeViewColumn<Row> | null = null): void {
    this.checkWidget();
    if (path && !this.$state.rows.rowOf(path)) return;
    this.#actions.moveCursor(path, column && this.$state.visibleColumns.includes(column) ? column : null);
    this.$state.anchor = this.$state.cursor;
  }

  /** Opens the editor of a row's first editable cell, in one column or in any, and says whether there was one. */
  startEditing(path: TreePath, column: TreeViewColumn<Row> | null = null): boolean {
    this.setCursorPath(path, column);
    return this.#cellFocus.activate('editable');
  }

  /** Closes the editor, if one is open. Unless `canceled`, its renderer announces the new value. */
  stopEditing(canceled = false): void {
    this.checkWidget();
    this.#cellFocus.stopEditing(canceled);
  }

  /** The whole text of a cell that shows only part of it, or else the view's own tooltip. */
  override getToolTipAt(x: number, y: number): ToolTipRequest | null {
    const cell = this.getCellAt(x, y);
    if (!cell) return super.getToolTipAt(x, y);
    const { $cells: cells, $state: state, $viewport: viewport } = this;
    const { column, cellArea, backgroundArea } = cell;
    cells.apply(cells.load(state.rows.rowOf(cell.path)!), column);
    const [area, context] = [column.getArea(), cells.contextOf(column)];
    const onScreen = intersectRects(cellArea, { ...viewport.body, y: cellArea.y, height: cellArea.height });
    const own = super.getToolTipAt(x, y);
    return (
      area.getClippedTextAt(context, this, cellArea, x, y) ??
      area.getClippedTextAt(context, this, { ...cellArea, width: onScreen.x + onScreen.width - cellArea.x }, x, y) ??
      (own && { text: own.text, area: backgroundArea })
    );
  }

  /** Beneath the start of the focused row, if that is on screen. */
  override getMenuLocation(): Point {
    const { cursor, cursorColumn, visibleColumns } = this.$state;
    const column = cursorColumn ?? visibleColumns[0];
    const { x, y, width, height } = this.getClientArea();
    const area = cursor && column && this.getCell(cursor, column)?.cellArea;
    if (!area) return new Point(x, y);
    const within = (value: number, start: number, size: number): number =>
      Math.round(Math.max(start, Math.min(value, start + size)));
    return new Point(within(area.x, x, width), within(area.y + area.height, y, height));
  }

  /** Always true, unless the style has `SWT.NO_FOCUS`. */
  override acceptsFocus(): boolean {
    return !(this.getStyle() & SWT.NO_FOCUS);
  }

  /** The view takes the focus itself, whatever lies on it. */
  override setFocus(): boolean {
    return this.acceptsFocus() && this.forceFocus();
  }

  /** The arrows stay in the view, and so does Enter on a row. */
  override traversesOn({ detail }: Event): boolean {
    if (detail === SWT.TRAVERSE_RETURN) return this.$state.cursor === null && this.#headerFocus < 0;
    return detail !== SWT.TRAVERSE_ARROW_NEXT && detail !== SWT.TRAVERSE_ARROW_PREVIOUS;
  }

  /** @internal */
  $dispatchRowEvent(type: number, event: RowEvent): void {
    this.sendRowEvent(type, event);
  }

  /** @internal What the user can do to rows, for a drag to do too. */
  get $actions(): RowActions<Row> {
    return this.#actions;
  }

  /** @internal */
  $cellsWillMove(): void {
    // The base class lays itself out before the fields here exist.
    if (#cellFocus in this) this.#cellFocus.stopEditing(false);
  }

  /** @internal The theme's states of the view itself decide whether the focused row has a ring. */
  override $restyle(partsChanged: boolean): void {
    super.$restyle(partsChanged);
    if (!(#hasRing in this) || this.$isGoing) return;
    const hasRing = this.getStyleContext().hasState('focus-visible');
    if (hasRing !== this.#hasRing) this.$viewport.redrawRow(this.$state.cursor);
    this.#hasRing = hasRing;
  }

  /** @internal */
  $pathsMoved(change: ModelChange, countBefore: number): void {
    if (change.type === 'changed') return;
    this.#actions.follow(change, countBefore);
    for (const part of [this.#pointer, this.#description, this.#cellFocus]) part.follow(change);
  }

  /** Sends an event about a row. A subclass can fill in `item` first. */
  protected sendRowEvent(type: number, event: RowEvent): void {
    this.notifyListeners(type, event);
  }

  protected override laidOut(): void {
    super.laidOut();
    this.$display.guard(() => this.#cellFocus.placeEditor());
  }

  protected override describe(): AccessibleNode {
    this.$viewLayout.update();
    return this.#description.describe(
      this.settings.headersVisible ? this.getHeaderArea() : null,
      this.selection.isMultiple,
      this.#headerFocus,
    );
  }

  get #headerFocus(): number {
    return this.$header?.focusIndex ?? -1;
  }

  protected override release(): void {
    this.#keyboard.typeAhead.end();
    super.release();
  }

  /** The keyboard needs a row to start from, and the selection has another colour without the focus. */
  #focusChanged(): void {
    const { $state: state, selection, $viewport: viewport } = this;
    const byKeyboard = this.getStyleContext().hasState('focus-visible');
    state.cursor ??= selection.getFirst() ?? (byKeyboard ? (state.rows.rowAt(viewport.top)?.path ?? null) : null);
    this.#keyboard.typeAhead.end();
    for (const { path } of viewport.visibleRows()) if (selection.has(path)) viewport.redrawRow(path);
    viewport.redrawRow(state.cursor);
  }
}
