import { type EventLoop, Priority } from './event-loop';

/** Node fires a timer at once if its delay does not fit in 31 bits. */
const LONGEST_DELAY_MS = 2 ** 31 - 1;

/** At most one pending timer for each runnable. A timer that is due waits in the loop, and can still be cancelled. */
export class Timers<Runnable> {
  readonly #pending = new Map<Runnable, NodeJS.Timeout>();
  readonly #loop: EventLoop;
  readonly #run: (runnable: Runnable) => void;

  constructor(loop: EventLoop, run: (runnable: Runnable) => void) {
    this.#loop = loop;
    this.#run = run;
  }

  start(runnable: Runnable, milliseconds: number): void {
    this.cancel(runnable);
    const fire = (): void => {
      if (this.#pending.get(runnable) !== timer) return;
      this.#pending.delete(runnable);
      this.#run(runnable);
    };
    const timer = setTimeout(() => this.#loop.post(Priority.RUNNABLE, fire), Math.min(milliseconds, LONGEST_DELAY_MS));
    this.#pending.set(runnable, timer);
  }

  cancel(runnable: Runnable): void {
    clearTimeout(this.#pending.get(runnable));
    this.#pending.delete(runnable);
  }

  cancelAll(): void {
    for (const runnable of this.#pending.keys()) this.cancel(runnable);
  }
}
