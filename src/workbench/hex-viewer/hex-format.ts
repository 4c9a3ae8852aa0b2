import type { StyleContext } from 'mullion';
import type { Context } from 'mullion/cairo';
import type { PagedFile } from '../paging/paged-file';
import { clamp, type Row, type RowFormat, type Span, type Stretch } from '../paging/rows';

const ROW_BYTES = 16;
/** The bytes of a row stand in two groups, which are also what a double click and a move by word go by. */
const GROUP = 8;
/** The column at which the characters start, after the digits and a gap. */
const CHARACTERS = 3 * ROW_BYTES + 3;
const COPY_LIMIT = 1024 * 1024;

const columnOf = (index: number): number => 3 * index + (index >= GROUP ? 1 : 0);
const isPrintable = (byte: number): boolean => byte >= 0x20 && byte < 0x7f;
const characterOf = (byte: number): string => (isPrintable(byte) ? String.fromCharCode(byte) : '.');
const digitsOf = (byte: number): string => byte.toString(16).toUpperCase().padStart(2, '0');
/** The theme's part for each kind of byte. */
const partOf = (byte: number): string => `hex-byte.${byte === 0 ? 'zero' : isPrintable(byte) ? 'printable' : 'other'}`;

/** An offset as the gutter writes it. */
export const hexOffset = (offset: number, digits = 8): string =>
  offset.toString(16).toUpperCase().padStart(digits, '0');

/** Up to 16 bytes, as digits and as characters. */
class HexRow implements Row {
  readonly start: number;
  readonly end: number;
  readonly next: number | null;
  readonly #bytes: readonly number[];
  /** The width of a column. */
  readonly #cell: number;

  constructor(start: number, bytes: Buffer, isLast: boolean, cell: number) {
    this.start = start;
    this.end = start + bytes.length;
    this.next = isLast ? null : this.end;
    this.#bytes = [...bytes];
    this.#cell = cell;
  }

  get text(): string {
    return this.#textOf(() => true);
  }

  get width(): number {
    return (CHARACTERS + ROW_BYTES) * this.#cell;
  }

  indexOf(offset: number): number {
    return offset > this.start && offset >= this.end
      ? columnOf(this.#bytes.length - 1) + 2
      : columnOf(offset - this.start);
  }

  xOf(offset: number): number {
    return this.indexOf(offset) * this.#cell;
  }

  offsetAt(x: number): number {
    const column = x / this.#cell;
    const index = column >= CHARACTERS - 1 ? column - CHARACTERS : (column + 0.5 - (column >= 3 * GROUP ? 1 : 0)) / 3;
    return this.start + clamp(Math.floor(index), 0, this.#bytes.length - 1);
  }

  stretchesOf({ start, end }: Span): Stretch[] {
    const [first, last] = [Math.max(start, this.start) - this.start, Math.min(end, this.end) - this.start - 1];
    const columns = (from: number, to: number): Stretch => ({ x: from * this.#cell, width: (to - from) * this.#cell });
    if (first > last) return [];
    return [columns(columnOf(first), columnOf(last) + 2), columns(CHARACTERS + first, CHARACTERS + last + 1)];
  }

  /** The font has a fixed pitch, so each kind of byte is one run with blanks for the others. */
  draw(cr: Context, context: StyleContext, baseline: number): void {
    cr.setScaledFont(context.style.font.scaled);
    for (const part of new Set(this.#bytes.map(partOf))) {
      context.part(part).style.color.setAsSource(cr);
      cr.moveTo(0, baseline);
      cr.showText(this.#textOf((byte) => partOf(byte) === part));
    }
    cr.newPath();
  }

  #textOf(shows: (byte: number) => boolean): string {
    const digits = this.#bytes.map(
      (byte, index) => (index === GROUP ? ' ' : '') + (shows(byte) ? digitsOf(byte) : '  '),
    );
    const characters = this.#bytes.map((byte) => (shows(byte) ? characterOf(byte) : ' '));
    return this.#bytes.length === 0 ? '' : digits.join(' ').padEnd(CHARACTERS) + characters.join('');
  }
}

/** Cuts any file into rows of 16 bytes. */
export class HexFormat implements RowFormat {
  readonly first = 0;
  readonly copyLimit = COPY_LIMIT;
  readonly #file: PagedFile;

  constructor(file: PagedFile) {
    this.#file = file;
  }

  get labelLength(): number {
    return hexOffset(this.#file.size).length;
  }

  startOf(offset: number): number {
    const byte = clamp(offset, 0, this.#file.size - 1);
    return byte - (byte % ROW_BYTES);
  }

  rowAt(start: number, context: StyleContext): Row {
    const end = start + ROW_BYTES;
    return new HexRow(
      start,
      this.#file.bytes(start, end),
      end >= this.#file.size,
      context.style.font.scaled.measure('0'),
    );
  }

  labelsOf(rows: readonly Row[]): string[] {
    return rows.map(({ start }) => hexOffset(start, this.labelLength));
  }

  step(row: Row, offset: number, direction: 1 | -1, byWord: boolean): number {
    const size = byWord ? GROUP : 1;
    const round = direction > 0 ? Math.floor : Math.ceil;
    return clamp((round(offset / size) + direction) * size, row.start, row.end);
  }

  spanAt(row: Row, offset: number, clicks: 1 | 2): Span {
    const size = clicks === 1 ? 1 : GROUP;
    const start = offset - (offset % size);
    return { start, end: Math.min(start + size, row.end) };
  }

  snap(offset: number): number {
    return clamp(offset, 0, this.#file.size);
  }

  async textOf({ start, end }: Span): Promise<string> {
    const digits = Buffer.from((await this.#file.read(start, end)).toString('hex').toUpperCase(), 'latin1');
    const spaced = Buffer.alloc(1.5 * digits.length, ' ');
    for (let index = 0; index < digits.length; index++) spaced[index + (index >> 1)] = digits[index] as number;
    return spaced.toString('latin1', 0, spaced.length - 1);
  }

  /** A span as the characters beside the digits show it. */
  async charactersOf({ start, end }: Span): Promise<string> {
    const bytes = await this.#file.read(start, end);
    return Buffer.from(bytes.map((byte) => (isPrintable(byte) ? byte : 0x2e))).toString('latin1');
  }
}
