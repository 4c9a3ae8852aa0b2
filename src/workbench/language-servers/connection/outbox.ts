type Job = () => unknown;

/**
 * Jobs that run one after another. A job replaces the waiting one of its key, so that however long the receiver takes,
 * no more waits than there are keys.
 */
export class Outbox {
  readonly #jobs = new Map<unknown, Job>();
  readonly #run: (job: Job) => Promise<unknown>;
  #isRunning = false;

  /** `run` runs one job, resolves when the next may follow, and never rejects. */
  constructor(run: (job: Job) => Promise<unknown>) {
    this.#run = run;
  }

  /** A job that replaces another takes its place in the order. */
  put(key: unknown, job: Job): void {
    this.#jobs.set(key, job);
    if (this.#isRunning) return;
    this.#isRunning = true;
    queueMicrotask(() => void this.#drain());
  }

  withdraw(key: unknown): void {
    this.#jobs.delete(key);
  }

  async #drain(): Promise<void> {
    for (const [key, job] of this.#jobs) {
      this.#jobs.delete(key);
      await this.#run(job);
    }
    this.#isRunning = false;
  }
}
