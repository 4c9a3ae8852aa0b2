import { checkIndex, fail, required } from '../../core/errors';
import { SWT } from '../../core/swt';
import type { TreePath } from '../../models/tree-path';
import { ItemCells } from './item-cells';
import type { ItemColumn } from './item-column';
import type { ItemView } from './item-view';

/** The columns of a table or a tree, by their indices. While there is none, a stand-in shows the items' first cells. */
export class ColumnSet {
  readonly all: ItemColumn[] = [];
  sorted: ItemColumn | null = null;
  sortDirection: number = SWT.NONE;
  readonly #view: ItemView;
  /** One for each column, or the stand-in alone. */
  readonly #cells: ItemCells[] = [];

  constructor(view: ItemView) {
    this.#view = view;
    this.#insertCells(0);
  }

  /** The indices of the columns, in the order in which they show. */
  get order(): number[] {
    return this.all.length === 0 ? [] : this.#view.getViewColumns().map((cells) => (cells as ItemCells).index);
  }

  cellsAt(index: number): ItemCells | undefined {
    return this.#cells[index];
  }

  add(column: ItemColumn, index = this.all.length): ItemCells {
    checkIndex(index, this.all.length + 1);
    if (this.all.length === 0) this.#removeCells(0);
    else if (index < this.all.length) this.#view.$items.shiftCells(index, 'inserted');
    this.all.splice(index, 0, column);
    return this.#insertCells(index);
  }

  /** The texts of the last column stay, as those of the stand-in. */
  remove(column: ItemColumn): void {
    const index = this.all.indexOf(column);
    this.all.splice(index, 1);
    if (this.sorted === column) this.sorted = null;
    this.#removeCells(index);
    if (this.all.length === 0) this.#insertCells(0);
    else this.#view.$items.shiftCells(index, 'removed');
  }

  reorder(order: readonly number[]): void {
    const before = this.order;
    if (required(order, 'order').length !== before.length) {
      fail(SWT.ERROR_INVALID_ARGUMENT, `an order of ${order.length} for ${before.length} columns`);
    }
    for (const index of order) checkIndex(index, before.length);
    if (new Set(order).size < order.length) fail(SWT.ERROR_INVALID_ARGUMENT, 'the order names a column twice');
    order.forEach((index, at) => this.#view.moveColumn(this.#cells[index]!, at));
    const moved = order.filter((index, at) => index !== before[at]).map((index) => this.all[index]!);
    for (const column of moved) column.$send(SWT.Move);
  }

  /** Shows the arrow in one column, or in none. */
  sort(column: ItemColumn | null, direction: number): void {
    this.sorted?.$cells.configure({ sortIndicator: null });
    [this.sorted, this.sortDirection] = [column, direction];
    if (direction === SWT.NONE) return;
    column?.$cells.configure({ sortIndicator: direction === SWT.UP ? 'ascending' : 'descending' });
  }

  #insertCells(index: number): ItemCells {
    const cells = new ItemCells((this.#view.getStyle() & SWT.CHECK) !== 0);
    cells.check.connect('toggled', (path) => this.#toggle(path));
    this.#cells.splice(index, 0, cells);
    this.#view.insertColumn(cells, index);
    this.#renumber();
    return cells;
  }

  #removeCells(index: number): void {
    this.#view.removeColumn(this.#cells.splice(index, 1)[0]!);
    this.#renumber();
  }

  /** The check boxes and the expanders are in the column with index 0, wherever that shows. */
  #renumber(): void {
    this.#cells.forEach((cells, index) => (cells.index = index));
    this.#view.configure({ expanderColumn: this.#cells[0] ?? null });
    this.#view.columnsAutosize();
  }

  #toggle(path: TreePath): void {
    const item = this.#view.$itemAt(path);
    if (!item) return;
    item.setChecked(!item.getChecked());
    this.#view.$send(SWT.Selection, { item, detail: SWT.CHECK });
  }
}
