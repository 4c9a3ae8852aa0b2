import { lastPassing } from './search';
import type { TextStyle } from './text-style';

/** A style on the characters from `start` up to `end`. */
export interface StyleSpan {
  readonly start: number;
  readonly end: number;
  readonly style: TextStyle;
}

/** The styled parts of a text, in order and without overlaps. */
export class StyleSpans {
  readonly #spans: StyleSpan[] = [];

  get all(): readonly StyleSpan[] {
    return this.#spans;
  }

  /** Replaces whatever style the range had. Null leaves it plain. */
  set(style: TextStyle | null, start: number, end: number): void {
    const [from, to] = this.#overlapping(start, end);
    const [first, last] = from < to ? [this.#spans[from], this.#spans[to - 1]] : [];
    const replacement: StyleSpan[] = [];
    if (first && first.start < start) replacement.push({ ...first, end: start });
    if (style) replacement.push({ start, end, style });
    if (last && last.end > end) replacement.push({ ...last, start: end });
    this.#spans.splice(from, to - from, ...replacement);
  }

  /** The spans that have a character in the range. They may reach beyond it. */
  within(start: number, end: number): StyleSpan[] {
    return this.#spans.slice(...this.#overlapping(start, end));
  }

  #overlapping(start: number, end: number): [from: number, to: number] {
    const count = (test: (span: StyleSpan) => boolean): number =>
      lastPassing(0, this.#spans.length, (length) => test(this.#spans[length - 1] as StyleSpan));
    return [count((span) => span.end <= start), count((span) => span.start < end)];
  }
}
