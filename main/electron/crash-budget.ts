const MAX_CRASHES = 5;
const PERIOD_MS = 60_000;

/** Tells a crash that is worth recovering from apart from one of a loop, which would only burn the processor. */
export class CrashBudget {
  #times: number[] = [];

  /** Records a crash at `now`, in milliseconds. Returns false, and starts afresh, if there have been too many. */
  spend(now: number): boolean {
    this.#times = [...this.#times.filter((time) => now - time < PERIOD_MS), now];
    if (this.#times.length <= MAX_CRASHES) return true;
    this.#times = [];
    return false;
  }
}
