import type { StyleContext } from 'mullion';
import { PAGE, type PagedFile } from '../paging/paged-file';
import { clamp, type Row, type RowFormat, type Span } from '../paging/rows';
import type { FindQuery } from '../text-editor/find-query';
import type { LineIndex } from './line-index';
import { presentable, type TextCoding } from './text-coding';
import { TextRow } from './text-row';

/** A line goes on in further rows once it has this many code units. */
export const LONG_LINE = 2048;
/** Those rows start where the offset is a multiple of this many units, so each is found without the start of its line. */
export const PIECE = 128;
/** Enough for the rest of a character, and a CRLF after it. */
const SLACK = 12;
const COPY_LIMIT = 16 * 1024 * 1024;

/** Cuts a text file into rows. No question about a row reads more than a few kilobytes around it. */
export class TextFormat implements RowFormat {
  readonly copyLimit = COPY_LIMIT;
  /** What the rows mark. */
  query: FindQuery | null = null;
  readonly coding: TextCoding;
  readonly index: LineIndex;
  readonly #file: PagedFile;
  readonly #long: number;
  readonly #piece: number;

  constructor(file: PagedFile, coding: TextCoding, index: LineIndex) {
    this.#file = file;
    this.coding = coding;
    this.index = index;
    this.#long = LONG_LINE * coding.unit;
    this.#piece = PIECE * coding.unit;
  }

  get first(): number {
    return Math.min(this.coding.first, this.#file.size);
  }

  /** It goes by an estimate while lines are counted, so that the gutter does not grow step by step. */
  get labelLength(): number {
    const { lineCount, progress } = this.index;
    return Math.max(3, String(Math.round(lineCount / (progress || 1))).length);
  }

  startOf(offset: number): number {
    const line = this.#lineStart(offset);
    const grid = offset - (offset % this.#piece);
    for (const at of [grid, grid - this.#piece]) {
      if (at - line < this.#long) break;
      const start = this.#characterFrom(at);
      // No row starts where only the line's terminator is left.
      if (start <= offset && this.#lineEnd(at - this.coding.unit, start).end > start) return start;
    }
    return line;
  }

  rowAt(start: number, context: StyleContext): TextRow {
    const { end, next } = this.#extent(start);
    // A copy, so that the row does not keep a whole page alive.
    const bytes = Buffer.from(this.#file.bytes(start, end));
    return new TextRow({ start, next, bytes, coding: this.coding, font: context.style.font, query: () => this.query });
  }

  labelsOf(rows: readonly Row[]): string[] {
    const top = rows[0]?.start ?? 0;
    let line = this.index.lineAt(top);
    return rows.map((row, index) => {
      const before = rows[index - 1];
      const startsLine = before ? before.end !== row.start : this.#lineStart(top) === top;
      if (line === undefined || !startsLine) return '';
      return String((before ? ++line : line) + 1);
    });
  }

  step(row: TextRow, offset: number, direction: 1 | -1, byWord: boolean): number {
    return row.step(offset, direction, byWord);
  }

  spanAt(row: TextRow, offset: number, clicks: 1 | 2): Span {
    return clicks === 1 ? { start: offset, end: offset } : row.wordAt(offset);
  }

  snap(wanted: number): number {
    if (wanted >= this.#file.size) return this.#file.size;
    const offset = this.#characterFrom(Math.max(this.first, wanted - (wanted % this.coding.unit)));
    return Math.min(offset, this.#extent(this.startOf(offset)).end);
  }

  async textOf({ start, end }: Span): Promise<string> {
    let text = '';
    for (let from = start; from < end;) {
      const bytes = await this.#file.read(from, Math.min(end, from + PAGE + SLACK));
      const isLast = bytes.length < PAGE + SLACK;
      const length = isLast ? bytes.length : PAGE + this.coding.leftOver(bytes.subarray(PAGE));
      // A line's start is safe in legacy encodings too.
      const cut = isLast ? length : Math.max(0, this.coding.lastLineStart(bytes)) || length;
      text += presentable(this.coding.decode(bytes.subarray(0, cut)));
      from = isLast ? end : from + cut;
    }
    return text;
  }

  /** The start of the line that an offset is in, or -Infinity if that is too far back to matter. */
  #lineStart(offset: number): number {
    const to = offset - (offset % this.coding.unit);
    const from = clamp(to - this.#long - 2 * this.#piece, this.first, to);
    const found = this.coding.lastLineStart(this.#file.bytes(from, to));
    return found >= 0 ? from + found : from === this.first ? from : -Infinity;
  }

  #characterFrom(offset: number): number {
    return offset + this.coding.leftOver(this.#file.bytes(offset, offset + SLACK));
  }

  /** Where the line that goes on at `from` ends, or Infinity if that is well past `limit`. */
  #lineEnd(from: number, limit: number): { end: number; next: number | null } {
    const bytes = this.#file.bytes(from, limit + SLACK);
    const after = this.coding.afterLines(bytes, 1);
    if (after < 0) return { end: from + bytes.length >= this.#file.size ? this.#file.size : Infinity, next: null };
    return { end: from + after - this.coding.terminatorLength(bytes.subarray(0, after)), next: from + after };
  }

  #extent(start: number): { end: number; next: number | null } {
    const least = Math.max(start + 1, this.#lineStart(start) + this.#long);
    const cut = this.#characterFrom(Math.ceil(least / this.#piece) * this.#piece);
    const line = this.#lineEnd(start, cut);
    return line.end <= cut ? line : { end: cut, next: cut };
  }
}
