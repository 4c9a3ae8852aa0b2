import { type Piece, PieceTree } from './piece-tree';

/** Positions in a row that have the same value. */
export interface Run<T> {
  readonly length: number;
  readonly value: T;
}

/** What a list needs to know about its values. */
export interface RunRules<T> {
  /** Whether neighbours with these values make one run. By default only identical values do. */
  readonly same?: (a: T, b: T) => boolean;
  /** What each position with this value adds to the weight. */
  readonly weigh?: (value: T) => number;
}

/**
 * A value for each position of a sequence, such as a style for each character or a height for each line. It costs
 * memory for each run of equal values, and logarithmic time.
 */
export class RunList<T> {
  readonly #runs = new PieceTree<Run<T> & Piece>();
  readonly #blank: T;
  readonly #same: (a: T, b: T) => boolean;
  readonly #weigh: (value: T) => number;

  /** `blank` is the value of new positions. */
  constructor(blank: T, { same = Object.is, weigh = () => 0 }: RunRules<T> = {}) {
    this.#blank = blank;
    this.#same = same;
    this.#weigh = weigh;
  }

  get length(): number {
    return this.#runs.length;
  }

  get weight(): number {
    return this.#runs.weight;
  }

  /** Whether no position has a value of its own. */
  get isBlank(): boolean {
    const first = this.#runs.find('length', 0)?.piece;
    return !first || (first.length === this.length && this.#same(first.value, this.#blank));
  }

  at(position: number): T {
    return this.#runs.find('length', position)?.piece.value ?? this.#blank;
  }

  /** The runs from `start` to `end`, cut to that range. */
  slice(start: number, end: number): (Run<T> & { readonly start: number })[] {
    const runs: (Run<T> & { start: number })[] = [];
    this.#runs.forEach(start, end, ({ length, value }, at) => {
      const from = Math.max(start, at);
      runs.push({ start: from, length: Math.min(end, at + length) - from, value });
    });
    return runs;
  }

  weightBefore(position: number): number {
    const found = this.#runs.find('length', position);
    return found ? found.weightBefore + (position - found.start) * this.#weigh(found.piece.value) : 0;
  }

  /** The position whose weight covers `weight`, or the nearest position. */
  positionAt(weight: number): number {
    const found = this.#runs.find('weight', weight);
    if (!found) return 0;
    const within = Math.floor((weight - found.weightBefore) / this.#weigh(found.piece.value)) || 0;
    return found.start + Math.max(0, Math.min(within, found.piece.length - 1));
  }

  fill(start: number, length: number, value: T): void {
    this.replace(start, start + length, [{ length, value }]);
  }

  /** Takes out `removed` positions, and puts in `added` blank ones. */
  resize(start: number, removed: number, added: number): void {
    this.replace(start, start + removed, [{ length: added, value: this.#blank }]);
  }

  /** Leaves `length` blank positions. */
  reset(length: number): void {
    this.resize(0, this.length, length);
  }

  replace(start: number, end: number, runs: readonly Run<T>[]): void {
    const from = this.#runs.find('length', start - 1)?.start ?? 0;
    const last = this.#runs.find('length', end);
    const to = last ? last.start + last.piece.length : 0;
    const merged: { length: number; value: T }[] = [];
    for (const { length, value } of [...this.slice(from, start), ...runs, ...this.slice(end, to)]) {
      const previous = merged.at(-1);
      if (previous && this.#same(previous.value, value)) previous.length += length;
      else if (length > 0) merged.push({ length, value });
    }
    const pieces = merged.map(({ length, value }) => ({ length, value, weight: length * this.#weigh(value) }));
    this.#runs.splice(from, to, pieces);
  }
}
