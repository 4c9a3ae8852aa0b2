import Papa from 'papaparse';
import { isDeepStrictEqual } from 'node:util';
import { type Arrangement, AS_IN_FILE, type CellRange, MOST_COPIED_TEXT, type Row } from '../protocol';
import type { Pace } from '../reading/pace';
import type { Table } from '../reading/table';
import { filterRows } from './filter';
import { type Sorted, sortRows } from './sort';

/** About how much of the file is copied in one step. In a sorted table, a larger step reads each block less often. */
const COPIED_BYTES = 512 * 1024;

function keptOf(kept: Uint8Array, sorted: Uint32Array | undefined): Uint32Array {
  const order = new Uint32Array(kept.reduce((sum, each) => sum + each, 0));
  for (let [at, filled] = [0, 0]; filled < order.length && at < kept.length; at++) {
    const row = sorted ? sorted[at]! : at;
    if (kept[row]) order[filled++] = row;
  }
  return order;
}

/** The rows of a table as they show: sorted and filtered. That takes up to 9 bytes for each row. */
export class ArrangedTable {
  readonly table: Table;
  readonly #arrangement: Arrangement;
  readonly #sorted: Sorted | null;
  readonly #kept: Uint8Array | null;
  readonly #order: Uint32Array | undefined;

  constructor(table: Table, arrangement = AS_IN_FILE, sorted: Sorted | null = null, kept: Uint8Array | null = null) {
    this.table = table;
    this.#arrangement = arrangement;
    this.#sorted = sorted;
    this.#kept = kept;
    this.#order = kept ? keptOf(kept, sorted?.order) : sorted?.order;
  }

  get count(): number {
    return this.#order?.length ?? this.table.count;
  }

  /** What the user should know of the sort. */
  get note(): string | null {
    return this.#sorted?.note ?? null;
  }

  /** The same table in another arrangement. A sort or a filter that stays is not done again. */
  async rearranged(arrangement: Arrangement, pace: Pace): Promise<ArrangedTable> {
    const { sort, filter } = arrangement;
    const stays = (part: keyof Arrangement): boolean => isDeepStrictEqual(arrangement[part], this.#arrangement[part]);
    const kept = stays('filter') ? this.#kept : filter && (await filterRows(this.table, filter, pace));
    const sorted = stays('sort') ? this.#sorted : sort && (await sortRows(this.table, sort, pace));
    return new ArrangedTable(this.table, arrangement, sorted, kept);
  }

  /** Up to `count` rows, from a place among those that show. */
  rows(start: number, count: number): Row[] {
    const length = Math.max(0, Math.min(count, this.count - start));
    return this.table.rows(
      this.#order?.subarray(start, start + length) ?? Array.from({ length }, (_, at) => start + at),
    );
  }

  /** Where a row of the file shows, or -1. */
  placeOf(index: number): number {
    return this.#order?.indexOf(index) ?? (index < this.count ? index : -1);
  }

  /** Cells as spreadsheets paste them, or null if they are too much. */
  async textOf({ top, bottom, left, right }: CellRange, withTitles: boolean, pace: Pace): Promise<string | null> {
    const cut = (cells: readonly string[]): string[] =>
      Array.from({ length: right - left + 1 }, (_, at) => cells[left + at] ?? '');
    const write = (rows: string[][]): string => Papa.unparse(rows, { delimiter: '\t', newline: '\n' });
    const step = Math.ceil(COPIED_BYTES / (this.table.file.size / this.table.count + right - left));
    const parts = withTitles ? [write([cut(this.table.head.titles)])] : [];
    for (let [start, length] = [top, 0]; start <= bottom; start += step) {
      const rows = this.rows(start, Math.min(step, bottom + 1 - start));
      parts.push(write(rows.map(({ cells }) => cut(cells))));
      length += parts.at(-1)!.length + 1;
      if (length > MOST_COPIED_TEXT) return null;
      await pace.step((start - top) / (bottom + 1 - top));
    }
    return parts.join('\n');
  }
}
