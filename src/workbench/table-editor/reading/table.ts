import { causeOf } from '../../files/file-error';
import { type Corrections, type Extent, type Head, HEAD_RECORDS, MOST_COLUMNS, type Row } from '../protocol';
import { findHeader } from './find-header';
import { declaredSeparator, findSeparator } from './find-separator';
import type { Pace } from './pace';
import { type Block, lastAtMost, RecordIndex } from './record-index';
import { cellAt, frameRecords, parseRecords } from './records';
import { TableFile } from './table-file';

const HEAD_BYTES = 128 * 1024;
const SUMMARY_LENGTH = 200;
/** As many as tell a header from data. */
const JUDGED_COLUMNS = 100;

/** Finds the dialect and the header in the start of a file. `line` is the number of its first line. */
function readHead(text: string, isWhole: boolean, line: number, path: string, corrections: Corrections): Head {
  const { quote = '"' } = corrections;
  const dialect = { quote, separator: corrections.separator ?? findSeparator(text, path, quote) };
  const whole = frameRecords(text, dialect, true);
  const count = Math.min(HEAD_RECORDS, whole.ends.length - Number(!isWhole && whole.ends.length > 1));
  const records = parseRecords(text, whole, dialect, Array(count).keys());
  const isValid = corrections.header !== undefined && corrections.header < records.length;
  const header = isValid ? corrections.header : findHeader(records.map((cells) => cells.slice(0, JUDGED_COLUMNS)));
  const summaryOf = (cells: string[]): string =>
    cells
      .slice(0, JUDGED_COLUMNS)
      .filter((cell) => cell.trim() !== '')
      .join(' · ')
      .slice(0, SUMMARY_LENGTH);
  return {
    ...dialect,
    header,
    titles: [],
    records: records.map((cells, index) => ({ line: line + whole.lines[index]!, text: summaryOf(cells) })),
  };
}

/** The rows of a file, read from disk when they are asked for. */
export class Table {
  readonly file: TableFile;
  readonly #index: RecordIndex;
  #head: Head;
  #failure: string | null = null;

  private constructor(file: TableFile, head: Head, index: RecordIndex) {
    this.file = file;
    this.#head = head;
    this.#index = index;
  }

  /** Reads as far as the first screen. */
  static async open(path: string, corrections: Corrections): Promise<Table> {
    const file = await TableFile.open(path, corrections.encoding);
    const { text, isLast } = await file.readOn(file.start, HEAD_BYTES);
    const declared = declaredSeparator(text);
    const [skipped, line] = declared ? [declared.line, 2] : ['', 1];
    const separator = corrections.separator ?? declared?.separator;
    const head = readHead(text.slice(skipped.length), isLast, line, path, { ...corrections, separator });
    const table = new Table(file, head, new RecordIndex(file, head, file.start + file.lengthOf(skipped), line));
    do await table.#extend();
    while (!table.isComplete && (table.count === 0 || table.#index.count < head.records.length));
    if (head.header >= 0 && table.#index.count > head.header)
      table.#head = { ...head, titles: table.rows([-1])[0]!.cells };
    return table;
  }

  get head(): Head {
    return this.#head;
  }

  get count(): number {
    return Math.max(0, this.#index.count - this.#firstRecord);
  }

  get isComplete(): boolean {
    return this.#index.isComplete || this.#failure !== null;
  }

  get extent(): Extent {
    const { width, progress, unclosed } = this.#index;
    return {
      encoding: this.file.encoding,
      rows: this.count,
      columns: width,
      progress: this.isComplete ? 1 : progress,
      unclosed,
      failure: this.#failure,
    };
  }

  /** Indexes the rest. */
  async readAll(pace: Pace): Promise<void> {
    while (!this.isComplete) {
      await this.#extend();
      await pace.step(this.#index.progress);
    }
  }

  /** Whether the indexing has come past a line. */
  hasReached(line: number): boolean {
    return this.isComplete || line < this.#index.nextLine;
  }

  /** Some rows, in the order asked for. One that the file has lost since it was indexed has no cells. */
  rows(indices: ArrayLike<number>): Row[] {
    // In the order of the file, each block is read once.
    const rising = Float64Array.from(indices).sort();
    const found = new Map<number, Row>();
    for (let next = 0; next < rising.length;) {
      const block = this.#index.blockOfRecord(rising[next]! + this.#firstRecord);
      const first = block.record - this.#firstRecord;
      const within: number[] = [];
      while (block.frames.ends[rising[next + within.length]! - first] !== undefined)
        within.push(rising[next + within.length]! - first);
      for (const [at, cells] of this.cellsOf(block, within).entries()) {
        const [index, line] = [first + within[at]!, block.line + block.frames.lines[within[at]!]!];
        found.set(index, { index, line, cells: cells.slice(0, MOST_COLUMNS) });
      }
      next += within.length || 1;
    }
    return Array.from(indices, (index) => found.get(index) ?? { index, line: 1, cells: [] });
  }

  /** Each block, with the index of the row that its first record is. That is negative above the first row. */
  *blocks(): Generator<{ block: Block; first: number }> {
    for (let number = 0; number < this.#index.blockCount; number++) {
      const block = this.#index.block(number);
      yield { block, first: block.record - this.#firstRecord };
    }
  }

  /** The cells of a block's records: by default, of all. */
  cellsOf({ text, frames }: Block, within?: Iterable<number>): string[][] {
    return parseRecords(text, frames, this.#head, within);
  }

  /** The row and the column at a place in the text, or the nearest. Both of those count from 1. */
  locate(line: number, column: number): { index: number; column: number } {
    if (this.count === 0) return { index: 0, column: 0 };
    const { record, line: firstLine, text, frames } = this.#index.blockOfLine(line);
    const at = lastAtMost(frames.lines, line - firstLine, frames.ends.length);
    const written = text.slice(frames.starts[at], frames.ends[at]);
    return {
      index: Math.max(0, Math.min(record + at - this.#firstRecord, this.count - 1)),
      column: cellAt(written, this.#head, line - firstLine - frames.lines[at]!, column - 1),
    };
  }

  get #firstRecord(): number {
    return this.#head.header + 1;
  }

  async #extend(): Promise<void> {
    try {
      await this.#index.extend(this.#head.header);
    } catch (error) {
      this.#failure = causeOf(error);
    }
  }
}
