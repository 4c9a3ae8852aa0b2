const SLICE_MS = 8;

/** Lets long work in a worker give way to requests for rows, and to its own cancellation. */
export class Pace {
  readonly #signal: AbortSignal | undefined;
  readonly #report: (fraction: number) => void;
  #since = performance.now();

  constructor(report: (fraction: number) => void, signal?: AbortSignal) {
    this.#report = report;
    this.#signal = signal;
  }

  /** Call it often. It rejects once the work is cancelled. */
  async step(fraction: number): Promise<void> {
    if (performance.now() - this.#since >= SLICE_MS) {
      this.#report(fraction);
      await new Promise(setImmediate);
      this.#since = performance.now();
    }
    this.#signal?.throwIfAborted();
  }
}
