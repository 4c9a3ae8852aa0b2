import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf } from '../files/file-error';
import { serve } from '../frame/workers';
import { ArrangedTable } from './arranging/arranged-table';
import { type Arrangement, type CellRange, type Corrections, type Extent, SHOWN_LENGTH } from './protocol';
import { Pace } from './reading/pace';
import { Table } from './reading/table';

/** What the worker tells unasked. */
export interface TableEvents {
  extended(extent: Extent): void;
  progressed(job: number, fraction: number): void;
}

const REPORT_MS = 100;
/** A file that takes long to index leaves the processor to its first screen for a moment. */
const [LARGE_BYTES, FIRST_SCREEN_MS] = [16 * 1024 * 1024, 250];
const jobs = new Map<number, AbortController>();
let shown: ArrangedTable;
/** An arrangement waits here until the main process is ready for its rows. */
let prepared: { readonly job: number; readonly table: ArrangedTable } | undefined;

function paceOf(report: (fraction: number) => unknown, signal?: AbortSignal): Pace {
  let last = performance.now();
  return new Pace((fraction) => {
    if (performance.now() - last < REPORT_MS) return;
    last = performance.now();
    report(fraction);
  }, signal);
}

async function runJob<T>(job: number, work: (pace: Pace) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  jobs.set(job, controller);
  try {
    return await work(paceOf((fraction) => events.progressed(job, fraction), controller.signal));
  } catch (error) {
    // The system's code would not survive the way to the main process.
    throw new Error(causeOf(error), { cause: error });
  } finally {
    jobs.delete(job);
  }
}

async function reach(line: number, pace?: Pace): Promise<void> {
  while (!shown.table.hasReached(line)) await Promise.all([sleep(10), pace?.step(shown.table.extent.progress)]);
}

const api = {
  /** Gives the cause in words if the file cannot be read. */
  async open(path: string, corrections: Corrections) {
    const table = await Table.open(path, corrections).catch(causeOf);
    if (typeof table === 'string') return table;
    shown = new ArrangedTable(table);
    return { head: table.head, extent: table.extent, version: table.file.version };
  },
  async readAll(): Promise<Extent> {
    if (shown.table.file.size > LARGE_BYTES) await sleep(FIRST_SCREEN_MS);
    await shown.table.readAll(paceOf(() => events.extended(shown.table.extent)));
    return shown.table.extent;
  },
  rows: (start: number, count: number) =>
    shown.rows(start, count).map((row) => ({ ...row, cells: row.cells.map((cell) => cell.slice(0, SHOWN_LENGTH)) })),
  cell: (row: number, column: number): string => shown.rows(row, 1)[0]?.cells[column] ?? '',
  placeOf: (index: number): number => shown.placeOf(index),
  async locate(line: number, column: number) {
    await reach(line);
    return shown.table.locate(line, column);
  },
  prepare: (job: number, arrangement: Arrangement): Promise<void> =>
    runJob(job, async (pace) => {
      if (arrangement.sort ?? arrangement.filter) await reach(Infinity, pace);
      prepared = { job, table: await shown.rearranged(arrangement, pace) };
    }),
  /** Shows what a job has prepared, unless a later one has overtaken it. */
  commit(job: number) {
    if (prepared?.job !== job) return null;
    shown = prepared.table;
    return { count: shown.count, note: shown.note };
  },
  copy: (job: number, range: CellRange, withTitles: boolean) =>
    runJob(job, (pace) => shown.textOf(range, withTitles, pace)),
  cancel: (job: number): void => jobs.get(job)?.abort(),
};

/** What the main process may call. */
export type TableApi = typeof api;

const events = serve<TableEvents>(api);
