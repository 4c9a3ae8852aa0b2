import type { IMarker, Terminal } from '@xterm/headless';
import { firstRowOf, lineAt, matchAt, offsetOf, readLines, type Span } from './lines';

export type SelectionUnit = 'character' | 'word' | 'line';

/** A path or a URL is one word. */
const WORD = /[^\s()[\]{}<>'"`,;|│]+|\s+|./gu;

/** Cells that stay the same ones as old rows leave the scrollback. */
class TrackedSpan {
  readonly #terminal: Terminal;
  readonly #ends: { cell: number; marker: IMarker | undefined }[];

  constructor(terminal: Terminal, { start, end }: Span) {
    const { baseY, cursorY, length } = terminal.buffer.active;
    this.#terminal = terminal;
    this.#ends = [start, end].map((cell) => {
      const row = Math.min(Math.floor(cell / terminal.cols), length - 1);
      // The alternate screen has no markers, and no scrollback either.
      const marker = terminal.registerMarker(row - baseY - cursorY);
      return { cell: marker ? cell - row * terminal.cols : cell, marker };
    });
  }

  /** Null once its rows have been erased or have all left. */
  get span(): Span | null {
    const { cols, buffer, options } = this.#terminal;
    const [start, end] = this.#ends.map(({ cell, marker }) =>
      marker?.isDisposed ? undefined : cell + (marker?.line ?? 0) * cols,
    );
    const isFull = buffer.active.baseY === options.scrollback;
    return end === undefined || (start === undefined && !isFull) ? null : { start: start ?? 0, end };
  }

  dispose(): void {
    for (const { marker } of this.#ends) marker?.dispose();
  }
}

/** What is selected in a terminal. */
export class Selection {
  readonly #terminal: Terminal;
  #unit: SelectionUnit = 'character';
  /** What the press selected, which stays selected wherever the pointer goes. */
  #origin: TrackedSpan | undefined;
  #whole: TrackedSpan | undefined;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  get span(): Span | null {
    const span = this.#whole?.span;
    return span && span.end > span.start ? span : null;
  }

  /** Wrapped rows are joined, and blanks at the end of a line are left out. */
  get text(): string {
    const { span } = this;
    if (!span) return '';
    const { cols } = this.#terminal;
    return [...readLines(this.#terminal, Math.floor(span.start / cols), Math.ceil(span.end / cols))]
      .map((line) => {
        const end = offsetOf(line, span.end);
        const text = line.text.slice(offsetOf(line, span.start), end);
        return end === line.text.length ? text.trimEnd() : text;
      })
      .join('\n');
  }

  set(span: Span | null, unit: SelectionUnit = 'character'): void {
    this.#origin?.dispose();
    this.#whole?.dispose();
    this.#unit = unit;
    [this.#origin, this.#whole] = span ? [span, span].map((each) => new TrackedSpan(this.#terminal, each)) : [];
  }

  begin(cell: number, unit: SelectionUnit): void {
    this.set(this.#unitAt(cell, unit), unit);
  }

  extend(cell: number): void {
    const origin = this.#origin?.span;
    if (!origin) return this.begin(cell, this.#unit);
    const { start, end } = this.#unitAt(cell, this.#unit);
    const span = { start: Math.min(start, origin.start), end: Math.max(end, origin.end) };
    this.#whole?.dispose();
    this.#whole = new TrackedSpan(this.#terminal, span);
  }

  #unitAt(cell: number, unit: SelectionUnit): Span {
    const terminal = this.#terminal;
    const caret = { start: cell, end: cell };
    if (unit === 'character') return caret;
    const line = lineAt(terminal, cell);
    if (unit === 'word') return matchAt(line, WORD, cell)?.span ?? caret;
    const { cols } = terminal;
    return { start: firstRowOf(terminal, Math.floor(cell / cols)) * cols, end: line.nextRow * cols };
  }
}
