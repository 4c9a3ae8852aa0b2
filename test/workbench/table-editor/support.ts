import { ArrangedTable } from '../../../src/workbench/table-editor/arranging/arranged-table';
import type { Corrections } from '../../../src/workbench/table-editor/protocol';
import { Pace } from '../../../src/workbench/table-editor/reading/pace';
import { Table } from '../../../src/workbench/table-editor/reading/table';
import { scratchFolder } from '../../support/scratch';

export const pace = new Pace(() => {});

export const cellsOf = (shown: ArrangedTable) => shown.rows(0, shown.count).map(({ cells }) => cells);

/** Reads all of a file with this content. */
export async function read(content: string | Uint8Array, corrections: Corrections = {}, name = 'file.csv') {
  const table = await Table.open(scratchFolder({ [name]: content })(name), corrections);
  await table.readAll(pace);
  const shown = new ArrangedTable(table);
  return { table, shown, ...table.head, ...table.extent, cells: cellsOf(shown) };
}
