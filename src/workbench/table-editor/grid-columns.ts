import { CellRendererText, measureLine, type TreeView, TreeViewColumn } from 'mullion';
import { Signal } from '../frame/signal';
import { isNumber } from './numbers';
import type { Row, Sort } from './protocol';

const [NARROWEST, WIDEST] = [48, 360];
/** A cell's padding, and for a title also its weight and its arrow. */
const [CELL_ROOM, TITLE_ROOM] = [20, 36];
/** A column grows for a later cell of up to this length, since a number or a date that is cut off says nothing. */
const SHORT_CELL = 24;
/** So many are made in a few milliseconds. */
const ADDED_AT_ONCE = 100;

/** What the columns are made from. */
export interface ColumnPlan {
  readonly titles: readonly string[];
  /** The first rows, which give each column its width and the side of its title. */
  readonly sample: readonly Row[];
}

/** As spreadsheets name a column: A to Z, then AA. */
export function lettersOf(index: number): string {
  return (index < 26 ? '' : lettersOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** What a column is called. */
export const titleOf = (titles: readonly string[], index: number): string =>
  titles[index]?.trim() ? titles[index] : lettersOf(index);

/** The columns of the grid. They only grow in number, until they are made anew. */
export class GridColumns {
  /** Tells of a click on a header. */
  readonly clicked = new Signal<number>();
  readonly added = new Signal();
  readonly #view: TreeView<Row | undefined>;
  readonly #indices = new Map<TreeViewColumn<Row | undefined>, number>();
  /** The width that each column was given for its cells, and the length of the longest. */
  #fitted: { width: number; length: number }[] = [];
  #plan: ColumnPlan = { titles: [], sample: [] };
  #widths: readonly number[] = [];
  #sort: Sort | null = null;
  #wanted = 0;
  #isAdding = false;

  constructor(view: TreeView<Row | undefined>) {
    this.#view = view;
  }

  /** How many there are, or soon will be. */
  get count(): number {
    return this.#wanted;
  }

  /** The widths that the user has set, and 0 for the other columns. */
  get widths(): number[] {
    const shown = this.#view
      .getViewColumns()
      .map(({ settings: { width } }, index) => (width === this.#fitted[index]?.width ? 0 : (width ?? 0)));
    return [...shown, ...this.#widths.slice(shown.length)];
  }

  at(index: number): TreeViewColumn<Row | undefined> | null {
    return this.#view.getViewColumns()[index] ?? null;
  }

  indexOf(column: TreeViewColumn<Row | undefined>): number {
    return this.#indices.get(column)!;
  }

  /** Shows `count` columns of another table. Those that have none of `widths` fit their sample. */
  replace(plan: ColumnPlan, count: number, widths: readonly number[]): void {
    [this.#plan, this.#widths, this.#fitted] = [plan, widths, []];
    for (const column of this.#view.getViewColumns().slice(count).reverse()) {
      this.#view.removeColumn(column);
      this.#indices.delete(column);
    }
    for (const [column, index] of this.#indices) this.#dress(column, index);
    this.growTo(count);
  }

  growTo(count: number): void {
    this.#wanted = count;
    if (!this.#isAdding) this.#addSome();
  }

  /** Widens the columns for short cells of rows that have come, unless the user has sized them. */
  makeRoom(rows: readonly Row[]): void {
    for (const [column, index] of this.#indices) {
      const fitted = this.#fitted[index];
      if (fitted?.width !== column.settings.width) continue;
      const cells = rows.map(({ cells }) => cells[index] ?? '');
      const longer = cells.filter(({ length }) => length > fitted.length && length <= SHORT_CELL);
      if (longer.length > 0) column.configure({ width: this.#fit(index, longer, fitted.width) });
    }
  }

  showSort(sort: Sort | null): void {
    if (this.#sort) this.at(this.#sort.column)?.configure({ sortIndicator: null });
    this.#sort = sort;
    if (sort) this.at(sort.column)?.configure({ sortIndicator: sort.direction });
  }

  #addSome(): void {
    if (this.#view.isDisposed()) return;
    const [start, end] = [this.#indices.size, Math.min(this.#wanted, this.#indices.size + ADDED_AT_ONCE)];
    for (let index = start; index < end; index++) this.#add(index);
    this.#isAdding = end < this.#wanted;
    if (this.#isAdding) this.#view.getDisplay().timerExec(1, () => this.#addSome());
    if (end > start) this.added.emit();
  }

  #add(index: number): void {
    const column = new TreeViewColumn<Row | undefined>({ reorderable: false, minWidth: 24 });
    const renderer = new CellRendererText({ ellipsize: 'end' });
    column.packStart(renderer, { expand: true });
    column.setCellDataFunc(renderer, (cell, row) => {
      cell.text = row?.cells[index] ?? '';
      cell.xalign = isNumber(cell.text) ? 1 : 0;
    });
    column.connect('clicked', () => this.clicked.emit(index));
    this.#dress(column, index);
    this.#indices.set(this.#view.appendColumn(column), index);
  }

  #dress(column: TreeViewColumn<Row | undefined>, index: number): void {
    const title = titleOf(this.#plan.titles, index);
    const cells = this.#plan.sample.map(({ cells }) => cells[index] ?? '').filter((cell) => cell.trim() !== '');
    column.configure({
      title,
      toolTip: title,
      alignment: cells.filter(isNumber).length > cells.length / 2 ? 'end' : 'start',
      width: this.#widths[index] || this.#fit(index, cells, this.#measure(title) + TITLE_ROOM),
      sortIndicator: this.#sort?.column === index ? this.#sort.direction : null,
    });
  }

  #fit(index: number, cells: string[], least: number): number {
    const longest = cells.sort((a, b) => b.length - a.length).slice(0, 4);
    // Other numbers of this length may have wider digits.
    const widths = longest.map((cell) => this.#measure(cell.replace(/\d/g, '0')) + CELL_ROOM);
    const width = Math.ceil(Math.min(WIDEST, Math.max(NARROWEST, least, ...widths)));
    this.#fitted[index] = { width, length: longest[0]?.length ?? 0 };
    return width;
  }

  #measure(text: string): number {
    return measureLine(this.#view.getStyleContext().style.font, text);
  }
}
