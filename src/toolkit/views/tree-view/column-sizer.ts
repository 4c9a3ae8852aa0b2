import { largerRequest } from '../../cells/cell-area-context';
import type { Control } from '../../core/control';
import {
  ANY_SIZE,
  fixedRequest,
  growRequest,
  insetsAlong,
  type Orientation,
  type SizeRequest,
} from '../../layout/size-request';
import { distributeWidths, type WidthRequest } from './column-widths';
import { headerWidthOf } from './header-label';
import type { LoadedRow, RowCells } from './row-cells';
import type { ShownRow } from './row-tree';
import type { TreeViewColumn } from './tree-view-column';
import type { PlacedColumn, ViewState } from './view-state';

/** Lets a subclass of the view change what the applied cell asks for. */
export type MeasureHook<Row> = (
  row: LoadedRow<Row>,
  column: TreeViewColumn<Row>,
  orientation: Orientation,
  request: SizeRequest,
) => SizeRequest;

/** The largest sizes of the rows that a column has seen, with their padding. */
interface Sample {
  width: SizeRequest;
  height: number;
}

/** Measures cells, and turns what a sample of them asks for into the widths of the columns. */
export class ColumnSizer<Row> {
  readonly #widget: Control;
  readonly #state: ViewState<Row>;
  readonly #cells: RowCells<Row>;
  readonly #hook: MeasureHook<Row>;
  #samples = new WeakMap<TreeViewColumn<Row>, Sample>();

  constructor(widget: Control, state: ViewState<Row>, cells: RowCells<Row>, hook: MeasureHook<Row>) {
    this.#widget = widget;
    this.#state = state;
    this.#cells = cells;
    this.#hook = hook;
  }

  /** The visible columns that have no sample. */
  get unsampled(): TreeViewColumn<Row>[] {
    return this.#state.visibleColumns.filter((column) => !this.#samples.has(column));
  }

  /** The height of the tallest sampled cell, if none wraps. */
  get sampledHeight(): number {
    return Math.max(0, ...this.#state.visibleColumns.map((column) => this.#samples.get(column)?.height ?? 0));
  }

  /** The width at which every column has what it would like. */
  get naturalWidth(): number {
    return this.#state.visibleColumns.reduce((sum, column) => sum + this.#requestOf(column).natural, 0);
  }

  /** Drops the sample of one column, or of all. */
  forget(column?: TreeViewColumn<Row>): void {
    if (column) this.#samples.delete(column);
    else this.#samples = new WeakMap();
  }

  /** Adds rows to the samples of some columns. Their requests only grow. */
  sample(columns: readonly TreeViewColumn<Row>[], rows: readonly ShownRow[]): void {
    const samples = columns.map((column) => {
      if (!this.#samples.has(column)) column.context.reset();
      const sample = this.#samples.get(column) ?? { width: fixedRequest(0), height: 0 };
      this.#samples.set(column, sample);
      return { column, sample };
    });
    for (const shown of rows) {
      this.#cells.visit(shown, (row) => samples.forEach(({ column, sample }) => this.#grow(sample, row, column)));
    }
  }

  /** What a column's header and sample need, whatever width it was given. */
  contentWidthOf(column: TreeViewColumn<Row>): SizeRequest {
    const cells = this.#samples.get(column)?.width ?? fixedRequest(0);
    const header = this.#state.settings.headersVisible ? headerWidthOf(this.#widget, this.#state, column) : 0;
    return { minimum: Math.ceil(cells.minimum), natural: Math.ceil(Math.max(header, cells.natural)) };
  }

  /** Places the visible columns in `available` pixels. If none expands, a last one that sizes itself takes the rest. */
  place(available: number, mustFit: boolean): PlacedColumn<Row>[] {
    const columns = this.#state.visibleColumns;
    const requests = columns.map((column) => this.#requestOf(column));
    const last = requests.at(-1);
    if (last && !requests.some(({ expands }) => expands)) {
      requests[requests.length - 1] = { ...last, minimum: mustFit ? last.minimum : last.natural, expands: true };
    }
    const padding = insetsAlong(this.#cells.padding, 'horizontal');
    let end = 0;
    return distributeWidths(requests, available, mustFit).map((width, index) => {
      const column = columns[index]!;
      // Each level of a tree has another width, so there the rows cannot line up.
      column.context.allocate(
        column === this.#state.expanderColumn ? ANY_SIZE : Math.max(0, width - padding),
        ANY_SIZE,
      );
      end += width;
      return { column, x: end - width, width };
    });
  }

  /** A row's own height, at the columns' present widths. */
  heightOf(row: LoadedRow<Row>): number {
    return this.#state.placed.reduce((tallest, { column, width }) => {
      if (width === 0) return tallest;
      this.#cells.apply(row, column);
      return Math.max(tallest, this.#heightAt(row, column, width));
    }, 0);
  }

  #grow(sample: Sample, row: LoadedRow<Row>, column: TreeViewColumn<Row>): void {
    this.#cells.apply(row, column);
    const own = column.getArea().getPreferredWidth(column.context, this.#widget);
    // Cells that line up need the sum of their largest, which no single row may reach.
    const asked = column === this.#state.expanderColumn ? own : column.context.getPreferredWidth();
    const padding = insetsAlong(this.#cells.insetsOf(row, column), 'horizontal');
    sample.width = largerRequest(sample.width, growRequest(this.#hook(row, column, 'horizontal', asked), padding));
    sample.height = Math.max(sample.height, this.#heightAt(row, column, asked.natural + padding));
  }

  #heightAt(row: LoadedRow<Row>, column: TreeViewColumn<Row>, width: number): number {
    const insets = this.#cells.insetsOf(row, column);
    const room = Math.max(0, width - insetsAlong(insets, 'horizontal'));
    const area = column.getArea();
    const context = column === this.#state.expanderColumn ? area.createContext() : this.#cells.contextOf(column);
    const asked = area.getPreferredHeightForWidth(context, this.#widget, room);
    return this.#hook(row, column, 'vertical', asked).natural + insetsAlong(insets, 'vertical');
  }

  #requestOf(column: TreeViewColumn<Row>): WidthRequest {
    const { width, minWidth, maxWidth, expand } = column.settings;
    const bounded = (size: number): number => Math.max(minWidth, Math.min(size, maxWidth));
    if (width !== null) return { ...fixedRequest(bounded(width)), maximum: bounded(width), expands: false };
    const { minimum, natural } = this.contentWidthOf(column);
    return { minimum: bounded(minimum), natural: bounded(natural), maximum: bounded(Infinity), expands: expand };
  }
}
