/** Work that keeps being asked for rests this many times as long as it took, and at most `LONGEST_REST_MS`. */
const REST_FACTOR = 2;
const LONGEST_REST_MS = 3000;

/** Runs work again when asked, never twice at once, and once for all who asked meanwhile. */
export class Refresher {
  readonly #work: () => Promise<void>;
  readonly #delayMs: number;
  #running: Promise<void> = Promise.resolve();
  #next: Promise<void> | null = null;
  #timer: NodeJS.Timeout | undefined;
  #restMs = 0;

  /** `work` must not fail. */
  constructor(work: () => Promise<void>, delayMs: number) {
    this.#work = work;
    this.#delayMs = delayMs;
  }

  /** Asks for a run after a short wait, in which more may happen. */
  soon(): void {
    this.#timer ??= setTimeout(() => void this.now(), Math.max(this.#delayMs, this.#restMs)).unref();
  }

  /** Resolves once a run that began after this call has ended. */
  now(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    return (this.#next ??= this.#running =
      this.#running.then(async () => {
        this.#next = null;
        const start = performance.now();
        await this.#work();
        this.#restMs = Math.min(REST_FACTOR * (performance.now() - start), LONGEST_REST_MS);
      }));
  }
}
