import { checkIndex } from '../core/errors';
import { AbstractListModel } from './list-model';
import { checkRange, checkRows, insertAll, matchKeys } from './siblings';

/** A flat model that holds its rows. */
export class ListStore<Row> extends AbstractListModel<Row> {
  #rows: Row[];

  constructor(rows: readonly Row[] = []) {
    super();
    checkRows(rows);
    this.#rows = [...rows];
  }

  /** The number of rows. */
  getCount(): number {
    return this.#rows.length;
  }

  /** The row at an index. */
  get(index: number): Row {
    checkIndex(index, this.#rows.length);
    return this.#rows[index] as Row;
  }

  /** A copy of all the rows. */
  getRows(): Row[] {
    return [...this.#rows];
  }

  /** Adds a row at the end, and returns its index. */
  append(row: Row): number {
    const index = this.#rows.length;
    this.insert(index, [row]);
    return index;
  }

  /** Inserts rows before `index`, as one change. */
  insert(index: number, rows: readonly Row[]): void {
    checkRows(rows);
    checkIndex(index, this.#rows.length + 1);
    insertAll(this.#rows, index, rows);
    this.rowsInserted([], index, rows.length);
  }

  /** Removes `count` rows from `start` on, as one change. */
  remove(start: number, count = 1): void {
    checkRange(start, count, this.#rows.length);
    this.#rows.splice(start, count);
    this.rowsRemoved([], start, count);
  }

  /** Removes all the rows. */
  clear(): void {
    this.remove(0, this.#rows.length);
  }

  /** Replaces a row. */
  set(index: number, row: Row): void {
    checkIndex(index, this.#rows.length);
    this.#rows[index] = row;
    this.rowsChanged([], index);
  }

  /** Replaces a row by a plain copy with other values in some columns. */
  update(index: number, values: Partial<Row>): void {
    this.set(index, { ...this.get(index), ...values });
  }

  /** Moves a row, so that its index is `to`. */
  move(from: number, to: number): void {
    checkIndex(from, this.#rows.length);
    checkIndex(to, this.#rows.length);
    this.#rows.splice(to, 0, ...this.#rows.splice(from, 1));
    this.rowsRearranged([], (index) => {
      const closed = index > from ? index - 1 : index;
      return index === from ? to : closed >= to ? closed + 1 : closed;
    });
  }

  /** Sorts the rows once. Equal ones keep their order. To keep rows sorted, use a `SortModel`. */
  sort(compare: (a: Row, b: Row) => number): void {
    this.setRows(this.getRows().sort(compare));
  }

  /** Replaces all the rows. One whose key was there before, by default the row itself, keeps its selection and focus. */
  setRows(rows: readonly Row[], keyOf?: (row: Row) => unknown): void {
    checkRows(rows);
    const newIndices = keyOf ? matchKeys(this.#rows.map(keyOf), rows.map(keyOf)) : matchKeys(this.#rows, rows);
    this.#rows = [...rows];
    this.rowsRearranged([], (index) => newIndices[index] ?? -1);
    if (keyOf) this.rowsChanged([], 0, this.#rows.length);
  }
}
