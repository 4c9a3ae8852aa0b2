import type { Filter } from '../protocol';
import type { Pace } from '../reading/pace';
import type { Table } from '../reading/table';

/** A sigma's small form depends on its place in a word, which a part of the word does not show. */
const fold = (text: string): string => text.toLowerCase().normalize().replaceAll('ς', 'σ');

/** For each row, 1 if it holds the text, whatever its case. Only records whose written form holds it are parsed. */
export async function filterRows(table: Table, { text, column }: Filter, pace: Pace): Promise<Uint8Array> {
  const wanted = fold(text);
  const { quote } = table.head;
  // A quote may be written twice.
  const written = quote ? wanted.split(quote).reduce((a, b) => (b.length > a.length ? b : a)) : wanted;
  const holds = (cell = ''): boolean => fold(cell).includes(wanted);
  const kept = new Uint8Array(table.count);
  for (const { block, first } of table.blocks()) {
    if (fold(block.text).includes(written)) {
      const { starts, ends } = block.frames;
      const likely = [...ends.keys()].filter((at) => fold(block.text.slice(starts[at], ends[at])).includes(written));
      for (const [at, cells] of table.cellsOf(block, likely).entries()) {
        const row = first + likely[at]!;
        if (row >= 0 && (column === null ? cells.some(holds) : holds(cells[column]))) kept[row] = 1;
      }
    }
    await pace.step(first / (table.count || 1));
  }
  return kept;
}
