import { checkIndex, fail, required } from '../core/errors';
import { SWT } from '../core/swt';
import { AbstractListModel } from './list-model';
import { checkRange } from './siblings';

/** Indices are 32-bit integers, as in SWT. */
const MOST_ROWS = 2 ** 31 - 1;

function checkCount(count: number): number {
  if (Number.isInteger(count) && count >= 0 && count <= MOST_ROWS) return count;
  return fail(SWT.ERROR_INVALID_RANGE, `a count of ${count} is not a whole number from 0 to ${MOST_ROWS}`);
}

/** A flat model that holds nothing: a function makes each row when a view needs it. */
export class VirtualModel<Row> extends AbstractListModel<Row> {
  readonly #rowAt: (index: number) => Row;
  #count: number;

  /** `rowAt` runs whenever a row is drawn. If it is slow, return a stand-in and call `invalidate` later. */
  constructor(count: number, rowAt: (index: number) => Row) {
    super();
    this.#count = checkCount(count);
    this.#rowAt = required(rowAt, 'rowAt');
  }

  /** The number of rows. */
  getCount(): number {
    return this.#count;
  }

  /** Makes the row at an index. */
  get(index: number): Row {
    checkIndex(index, this.#count);
    return this.#rowAt(index);
  }

  /** Grows or shrinks at the end, as one change. */
  setCount(count: number): void {
    const kept = Math.min(this.#count, checkCount(count));
    this.splice(kept, this.#count - kept, count - kept);
  }

  /** Says that `removed` rows from `start` on have given way to `inserted` new ones. */
  splice(start: number, removed: number, inserted: number): void {
    checkRange(start, removed, this.#count);
    this.#count = checkCount(this.#count - removed + checkCount(inserted));
    if (removed === 0) this.rowsInserted([], start, inserted);
    else if (inserted === 0) this.rowsRemoved([], start, removed);
    else this.rowsRearranged([], (old) => (old < start ? old : old < start + removed ? -1 : old - removed + inserted));
  }

  /** Says that rows have other values now. By default all do. */
  invalidate(start = 0, count = this.#count - start): void {
    checkRange(start, count, this.#count);
    this.rowsChanged([], start, count);
  }

  /** Says that the rows were sorted or filtered. `newIndexOf` gives a row's new index, or -1, and is asked about few. */
  rearrange(newIndexOf: (oldIndex: number) => number, count = this.#count): void {
    required(newIndexOf, 'newIndexOf');
    this.#count = checkCount(count);
    this.rowsRearranged([], newIndexOf);
  }
}
