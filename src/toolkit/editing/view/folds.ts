import type { ContentChange } from '../content/changes';
import type { PositionMap } from '../content/position-map';
import { RangeStore } from '../content/range-store';
import type { Span } from '../content/styled-text-content';

/** Lines that are hidden, from `first` to `last`, both included. The line before them shows the badge. */
export interface Fold {
  readonly first: number;
  readonly last: number;
}

/** The folds of one view. They may nest, and an inner one stays when the outer one opens. */
export class Folds {
  /** Grows with every change. */
  version = 0;
  readonly #store = new RangeStore<null>();
  readonly #setHidden: (lines: Span, hidden: boolean) => void;

  constructor(setHidden: (lines: Span, hidden: boolean) => void) {
    this.#setHidden = setHidden;
  }

  get isEmpty(): boolean {
    return this.#store.isEmpty;
  }

  /** The folds that hide some of the lines from `first` to `last`. */
  within(first: number, last: number): Fold[] {
    return this.#store.within(first + 1, last).map(({ start, end }) => ({ first: start, last: end - 1 }));
  }

  add({ first, last }: Fold): void {
    if (this.within(first, first).some((fold) => fold.first === first && fold.last === last)) return;
    const lines = { start: first, end: last + 1, value: null };
    this.#store.add(lines);
    this.#setHidden(lines, true);
    this.version++;
  }

  /** Opens the folds that start from `first` to `last`. */
  openStarting(first: number, last: number): void {
    this.#open(first, last, ({ start }) => start >= first);
  }

  /** Opens the folds that hide some of the lines from `first` to `last`. */
  reveal(first: number, last = first): void {
    this.#open(first + 1, last, () => true);
  }

  /** Opens the folds that changes reach into, or part from the line before them. Lines count as before the changes. */
  openEdited(changes: readonly ContentChange[]): void {
    for (const { line, removedLines, addedLines, atLineStart } of changes) {
      if (this.isEmpty) return;
      const partsHeader = !atLineStart && removedLines + addedLines > 0;
      this.reveal(line, line + removedLines + Number(partsHeader));
    }
  }

  follow(lines: PositionMap): void {
    this.#store.follow(lines);
  }

  reset(): void {
    this.#store.set([]);
    this.version++;
  }

  #open(from: number, to: number, test: (lines: Span) => boolean): void {
    if (!this.#store.within(from, to).some(test)) return;
    let reached = 0;
    for (const { start, end } of this.#store.remove(from, to, test)) {
      reached = Math.max(reached, start);
      if (reached >= end) continue;
      for (const kept of [...this.#store.within(reached + 1, end - 1), { start: end, end }]) {
        if (kept.start > reached) this.#setHidden({ start: reached, end: kept.start }, false);
        reached = Math.max(reached, kept.end);
      }
    }
    this.version++;
  }
}
