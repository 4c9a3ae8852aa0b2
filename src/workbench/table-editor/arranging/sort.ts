import type { DecimalMark } from '../numbers';
import type { Sort } from '../protocol';
import type { Pace } from '../reading/pace';
import type { Table } from '../reading/table';
import { MergeSort } from './merge-sort';
import { SortKeys } from './sort-keys';

/** A run ends after this many rows, or this much text: a key may keep alive the text that it was cut from. */
const [RUN_ROWS, RUN_TEXT] = [50_000, 8_000_000];
const SAMPLE_ROWS = 500;
/** The share of the time that reading takes. Merging takes the rest. */
const READING_SHARE = 0.85;

/** The rows in order. */
export interface Sorted {
  readonly order: Uint32Array;
  /** Tells the user how a number was read that could have been read otherwise. */
  readonly note: string | null;
}

async function addKeys(table: Table, column: number, keys: SortKeys, sorter: MergeSort, pace: Pace): Promise<void> {
  let [added, runStart, runText] = [0, 0, 0];
  for (const { block, first } of table.blocks()) {
    const records = table.cellsOf(block);
    const end = Math.min(table.count, first + records.length);
    for (; added < end; added++) sorter.add(keys.keyOf(records[added - first]?.[column] ?? ''));
    runText += block.text.length;
    if (added - runStart >= RUN_ROWS || runText >= RUN_TEXT) {
      sorter.spill();
      [runStart, runText] = [added, 0];
    }
    await pace.step((READING_SHARE * added) / (table.count || 1));
  }
}

/** Where semicolons separate cells, it is usually because the comma is the decimal mark. */
function markOfFirstRows(table: Table, column: number): DecimalMark {
  const keys = new SortKeys(table.head.separator === ';' ? ',' : '.', false);
  const indices = Array.from(Array(Math.min(SAMPLE_ROWS, table.count)).keys());
  for (const { cells } of table.rows(indices)) keys.keyOf(cells[column] ?? '');
  return keys.likelyMark;
}

function noteOn({ ambiguous }: SortKeys, mark: DecimalMark): string | null {
  if (ambiguous === null || (mark === '.' && ambiguous.includes('.'))) return null;
  const meaning = ambiguous.includes(mark) ? 'a decimal mark' : 'a thousands mark';
  return `The column does not show how to read ${ambiguous}. It is sorted as having ${meaning}.`;
}

/** Sorts all rows. It starts again if the whole column speaks for another decimal mark than its first rows did. */
export async function sortRows(
  table: Table,
  sort: Sort,
  pace: Pace,
  mark = markOfFirstRows(table, sort.column),
): Promise<Sorted> {
  const isDescending = sort.direction === 'descending';
  const [keys, sorter] = [new SortKeys(mark, isDescending), new MergeSort(isDescending)];
  try {
    await addKeys(table, sort.column, keys, sorter, pace);
    if (keys.likelyMark === mark) {
      const order = await sorter.finish((share) => pace.step(READING_SHARE + (1 - READING_SHARE) * share));
      return { order, note: noteOn(keys, mark) };
    }
  } finally {
    sorter.close();
  }
  return sortRows(table, sort, pace, keys.likelyMark);
}
