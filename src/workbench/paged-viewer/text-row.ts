import { type Font, type StyleContext, SWT, TextLayout } from 'mullion';
import type { Context } from 'mullion/cairo';
import { clamp, type Row, type Span, type Stretch } from '../paging/rows';
import { findMatches, type FindQuery } from '../text-editor/find-query';
import { presentable, type TextCoding } from './text-coding';

const TAB_WIDTH = 4;
/** A long row is laid out this many characters at first, and twice as many each time that more of it shows. */
const FIRST_LENGTH = 256;
const WORD_OR_OTHER = /[\p{L}\p{N}\p{M}_]+|\s+|[^]/gu;

/** What a row is made from. */
export interface TextRowSource {
  readonly start: number;
  readonly next: number | null;
  readonly bytes: Buffer;
  readonly coding: TextCoding;
  readonly font: Font;
  /** What to mark. Only plain text is, since a pattern may take for ever. */
  query(): FindQuery | null;
}

/** A line, or a piece of a long one. It is decoded and laid out only as far as someone looks. */
export class TextRow implements Row {
  readonly start: number;
  readonly end: number;
  readonly next: number | null;
  readonly #source: TextRowSource;
  #decoded: string | undefined;
  #shown: string | undefined;
  #layout: TextLayout | undefined;
  #marks: { query: FindQuery; stretches: Stretch[] } | undefined;

  constructor(source: TextRowSource) {
    this.#source = source;
    this.start = source.start;
    this.end = source.start + source.bytes.length;
    this.next = source.next;
  }

  get text(): string {
    // A layout would start a new line at each of these.
    return (this.#shown ??= presentable(this.#raw).replace(/[\n\r\u2028\u2029]/g, (end) => (end === '\r' ? '␍' : '␊')));
  }

  get width(): number {
    const rest = this.text.length - (this.#layout?.getText().length ?? 0);
    return (this.#layout?.getTextWidth() ?? 0) + rest * this.#source.font.scaled.measure('0');
  }

  indexOf(offset: number): number {
    const { coding, bytes } = this.#source;
    return Math.min(coding.decode(bytes.subarray(0, Math.max(0, offset - this.start))).length, this.text.length);
  }

  /** The offset of an index in `text`. */
  offsetOf(index: number): number {
    return Math.min(this.start + this.#source.coding.lengthOf(this.#raw.slice(0, index)), this.end);
  }

  xOf(offset: number): number {
    const index = this.indexOf(offset);
    return this.#laidOut(index).getCaret(index).x;
  }

  offsetAt(x: number): number {
    const trailing = [0];
    return this.offsetOf(this.#reaching(x).getOffset(x, 0, trailing) + (trailing[0] ?? 0));
  }

  stretchesOf({ start, end }: Span): Stretch[] {
    return this.#stretches(this.indexOf(start), this.indexOf(end));
  }

  marks(): Stretch[] {
    const query = this.#source.query();
    if (!query || query.isRegex) return [];
    if (this.#marks?.query !== query) {
      const stretches = [...findMatches(query, this.text)].flatMap(({ start, end }) => this.#stretches(start, end));
      this.#marks = { query, stretches };
    }
    return this.#marks.stretches;
  }

  draw(cr: Context, _context: StyleContext, baseline: number, reach: number): void {
    this.#reaching(reach).showLine(cr, 0, baseline, 'text');
  }

  /** The next offset by grapheme or by word. */
  step(offset: number, direction: 1 | -1, byWord: boolean): number {
    const index = this.indexOf(offset);
    const layout = this.#laidOut(index + FIRST_LENGTH);
    if (direction > 0)
      return this.offsetOf(layout.getNextOffset(index, byWord ? SWT.MOVEMENT_WORD_END : SWT.MOVEMENT_CLUSTER));
    return this.offsetOf(layout.getPreviousOffset(index, byWord ? SWT.MOVEMENT_WORD_START : SWT.MOVEMENT_CLUSTER));
  }

  /** The word, the blanks or the symbol at an offset. */
  wordAt(offset: number): Span {
    const at = clamp(this.indexOf(offset), 0, this.text.length - 1);
    const found = [...this.text.matchAll(WORD_OR_OTHER)].find(({ index, 0: word }) => at < index + word.length);
    if (!found) return this;
    return { start: this.offsetOf(found.index), end: this.offsetOf(found.index + found[0].length) };
  }

  get #raw(): string {
    return (this.#decoded ??= this.#source.coding.decode(this.#source.bytes));
  }

  #stretches(start: number, end: number): Stretch[] {
    return this.#laidOut(end)
      .getRangeBounds(start, end)
      .map(({ x, width }) => ({ x, width }));
  }

  #reaching(x: number): TextLayout {
    let layout = this.#laidOut(0);
    while (layout.getText().length < this.text.length && layout.getTextWidth() < x)
      layout = this.#laidOut(layout.getText().length + 1);
    return layout;
  }

  /** A layout of at least `length` characters, or of all. */
  #laidOut(length: number): TextLayout {
    const done = this.#layout?.getText().length ?? 0;
    if (this.#layout && done >= Math.min(length, this.text.length)) return this.#layout;
    const { font } = this.#source;
    const layout = (this.#layout = new TextLayout(null));
    layout.setFont(font);
    layout.setTabs([Math.round(font.scaled.measure(' '.repeat(TAB_WIDTH)))]);
    layout.setText(this.text.slice(0, Math.max(length, 2 * done, FIRST_LENGTH)));
    return layout;
  }
}
