import {
  type Composite,
  drawLine,
  type KeyEvent,
  type Orientation,
  type Rect,
  SWT,
  type TreeCell,
  TreeView,
  VirtualModel,
} from 'mullion';
import type { Context } from 'mullion/cairo';
import { Signal } from '../frame/signal';
import { GridColumns } from './grid-columns';
import type { Cell, CellRange, Row } from './protocol';

const clamp = (index: number, count: number): number => Math.max(0, Math.min(index, count - 1));

/** A rectangle of cells, by two corners, and the cell that has the focus. */
interface Selection {
  readonly anchor: Cell;
  readonly head: Cell;
  readonly cursor: Cell;
}

/** A view of rows in which cells are selected, by rectangles. A row that has not come yet is undefined. */
export class Grid extends TreeView<Row | undefined> {
  readonly rows: VirtualModel<Row | undefined>;
  readonly columns = new GridColumns(this);
  /** Tells of another selection. */
  readonly selected = new Signal();
  /** Tells that rows may have moved on screen. */
  readonly moved = new Signal();
  #selection: Selection = { anchor: { row: 0, column: 0 }, head: { row: 0, column: 0 }, cursor: { row: 0, column: 0 } };
  #isDragging = false;

  constructor(parent: Composite, rowAt: (place: number) => Row | undefined) {
    super(parent, SWT.MULTI);
    this.configure({ headersVisible: true, gridLines: 'both', cellNavigation: 'all', typeAhead: false });
    // The columns are given their widths, so rows that are off screen need no measuring.
    this.configure({ sampleSize: 1 });
    this.rows = new VirtualModel(0, rowAt);
    this.setModel(this.rows);
    this.columns.added.listen(() => this.#show());
    this.addListener(SWT.KeyDown, (event) => (event.doit &&= !this.#takeKey(event)));
    this.addDefaultAction(SWT.MouseDown, ({ x, y, button, stateMask }) => this.#press(x, y, button, stateMask));
    this.addDefaultAction(SWT.MouseMove, ({ x, y }) => this.#isDragging && this.moveTo(this.cellNear(x, y), true));
    this.addDefaultAction(SWT.MouseUp, () => {
      this.#isDragging = false;
      this.#show();
    });
  }

  get isEmpty(): boolean {
    return this.rows.getCount() === 0 || this.columns.count === 0;
  }

  /** The cell that has the focus. */
  get cursor(): Cell {
    return this.#within(this.#selection.cursor);
  }

  get range(): CellRange {
    const [anchor, head] = [this.#within(this.#selection.anchor), this.#within(this.#selection.head)];
    return {
      top: Math.min(anchor.row, head.row),
      bottom: Math.max(anchor.row, head.row),
      left: Math.min(anchor.column, head.column),
      right: Math.max(anchor.column, head.column),
    };
  }

  /** Changes how many rows there are. */
  setCount(count: number): void {
    if (count === this.rows.getCount()) return;
    if (this.rows.getCount() === 0 || count === 0) this.redraw();
    this.rows.setCount(count);
    this.#show();
  }

  /** Puts the cursor on the nearest cell, and scrolls there. It selects that cell alone, unless told to `extend`. */
  moveTo(cell: Cell, extend = false): void {
    const cursor = this.#within(cell);
    this.#select({ anchor: extend ? this.#selection.anchor : cursor, head: cursor, cursor });
    if (!this.isEmpty) this.scrollToPath([cursor.row], 'nearest', this.columns.at(cursor.column));
  }

  /** Selects a cell alone, and shows the row `top` first. It does not scroll sideways. */
  startAt(cell: Cell, top: number): void {
    const cursor = this.#within(cell);
    this.#select({ anchor: cursor, head: cursor, cursor });
    if (!this.isEmpty) this.scrollToPath([clamp(top, this.rows.getCount())], 'start');
  }

  /** Selects a whole row, or with `extend` all from the anchor's. */
  selectRow(row: number, extend: boolean): void {
    const cursor = this.#within({ row, column: this.cursor.column });
    const anchor = { row: extend ? this.#selection.anchor.row : cursor.row, column: 0 };
    this.#select({ anchor, head: { row: cursor.row, column: Infinity }, cursor });
    if (!this.isEmpty) this.scrollToPath([cursor.row]);
  }

  /** Widens the selection to whole rows, whole columns, or all. Rows and columns that are found later are in it. */
  widen(to: 'rows' | 'columns' | 'all'): void {
    const { anchor, head, cursor } = this.#selection;
    const edge = (end: number): Partial<Cell> => ({
      ...(to !== 'rows' && { row: end }),
      ...(to !== 'columns' && { column: end }),
    });
    this.#select({ anchor: { ...anchor, ...edge(0) }, head: { ...head, ...edge(Infinity) }, cursor });
  }

  /** The cell at a point, or the nearest one to a point outside. */
  cellNear(x: number, y: number): Cell {
    const top = this.isEmpty ? null : this.getRowArea([0]);
    let edge = (this.columns.at(0) && top && this.getCell([0], this.columns.at(0)!)?.backgroundArea.x) ?? 0;
    const column = this.getViewColumns().findIndex(({ settings }) => (edge += settings.width!) > x);
    const row = Math.floor((y - (top?.y ?? 0)) / this.getRowHeight());
    return this.#within({ row, column: column < 0 ? Infinity : column });
  }

  protected override draw(cr: Context): void {
    cr.isolate(() => super.draw(cr));
    if (this.rows.getCount() > 0) return;
    const { font, color, minHeight } = this.getStyleContext().part('table-empty').style;
    color.setAsSource(cr);
    drawLine(cr, font, 'No rows', { ...this.getClientArea(), height: minHeight }, { align: 'center' });
  }

  protected override scrolled(orientation: Orientation, distance: number): void {
    super.scrolled(orientation, distance);
    if (this.rows.getCount() === 0) this.redraw();
  }

  /** The selection is of cells, so a row has no look of its own. */
  protected override drawRowBackground(): void {}

  protected override drawRowFocus(): void {}

  protected override drawCell(cr: Context, cell: TreeCell<Row | undefined>): void {
    const [{ top, bottom, left, right }, row, column] = [this.range, cell.path[0]!, this.columns.indexOf(cell.column)];
    if (row >= top && row <= bottom && column >= left && column <= right) this.#drawSelection(cr, cell.backgroundArea);
    super.drawCell(cr, cell);
  }

  protected override laidOut(): void {
    super.laidOut();
    this.moved.emit();
  }

  #drawSelection(cr: Context, area: Rect): void {
    const context = this.getStyleContext();
    context.part('table-cell', { selected: true, focus: context.hasState('focus') }).renderBox(cr, area);
  }

  #within({ row, column }: Cell): Cell {
    return { row: clamp(row, this.rows.getCount()), column: clamp(column, this.columns.count) };
  }

  #select(selection: Selection): void {
    const before = this.range;
    this.#selection = selection;
    const visible = this.getVisibleRange();
    for (const { top, bottom } of visible ? [before, this.range] : []) {
      for (let row = Math.max(top, visible!.first[0]!); row <= Math.min(bottom, visible!.last[0]!); row++)
        this.redrawRow([row]);
    }
    this.#show();
    this.selected.emit();
  }

  /** The view's own cursor and selection draw the ring, and tell assistive technology. */
  #show(): void {
    if (this.isEmpty) return;
    const { cursor, range } = this;
    this.focusRow([cursor.row], this.columns.at(cursor.column));
    this.selection.set([[range.top]]);
    this.selection.select([range.top], [range.bottom]);
  }

  #press(x: number, y: number, button: number, stateMask: number): void {
    if (!this.getPathAt(x, y)) return;
    const [cell, { top, bottom, left, right }] = [this.cellNear(x, y), this.range];
    const isSelected = cell.row >= top && cell.row <= bottom && cell.column >= left && cell.column <= right;
    this.#isDragging = button === 1;
    if (button !== 1 && isSelected) this.#show();
    else this.moveTo(cell, (stateMask & SWT.SHIFT) !== 0);
  }

  #takeKey({ keyCode, stateMask, repeat }: KeyEvent): boolean {
    if (this.isEmpty || this.getFocusedHeader() || stateMask & SWT.ALT) return false;
    const [extend, isFar] = [(stateMask & SWT.SHIFT) !== 0, (stateMask & (SWT.CTRL | SWT.COMMAND)) !== 0];
    // The view leads from the first row to the headers.
    if (keyCode === SWT.ARROW_UP && this.cursor.row === 0 && stateMask === 0 && !repeat) return false;
    if (keyCode === 32) {
      if (extend || isFar) this.widen(extend ? 'rows' : 'columns');
      return true;
    }
    const step = this.#stepOf(keyCode, isFar);
    if (!step) return false;
    const { head, cursor } = this.#selection;
    const by = ({ row, column }: Cell): Cell => ({ row: row + step[0], column: column + step[1] });
    if (extend && head.column === Infinity && step[1] === 0) this.selectRow(by(this.#within(head)).row, true);
    else this.moveTo(by(this.#within(extend ? head : cursor)), extend);
    return true;
  }

  #stepOf(keyCode: number, isFar: boolean): readonly [rows: number, columns: number] | undefined {
    const step = isFar ? Infinity : 1;
    const forward = this.getOrientation() === SWT.LEFT_TO_RIGHT ? step : -step;
    const page = Math.max(1, Math.floor(this.getClientArea().height / this.getRowHeight()) - 1);
    const steps: Record<number, readonly [number, number]> = {
      [SWT.ARROW_UP]: [-step, 0],
      [SWT.ARROW_DOWN]: [step, 0],
      [SWT.ARROW_LEFT]: [0, -forward],
      [SWT.ARROW_RIGHT]: [0, forward],
      [SWT.PAGE_UP]: [-page, 0],
      [SWT.PAGE_DOWN]: [page, 0],
      [SWT.HOME]: [isFar ? -Infinity : 0, -Infinity],
      [SWT.END]: [isFar ? Infinity : 0, Infinity],
    };
    return steps[keyCode];
  }
}
