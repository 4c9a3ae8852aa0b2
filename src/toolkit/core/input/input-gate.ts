/** Past this, what was waited for has probably hung, and the user gets the window back. */
const LONGEST_HOLD_MS = 5000;

/** Keeps the user's input waiting, in order, while an earlier action finishes. Ctrl+S must not overtake a paste. */
export class InputGate {
  readonly #post: (work: () => void) => void;
  readonly #waiting: (() => void)[] = [];
  #holds = 0;

  /** `post` runs work from the event loop. */
  constructor(post: (work: () => void) => void) {
    this.#post = post;
  }

  get isHeld(): boolean {
    return this.#holds > 0;
  }

  pass(deliver: () => void): void {
    this.#waiting.push(deliver);
    this.#drain();
  }

  hold(until: Promise<unknown>): void {
    this.#holds++;
    let timer: NodeJS.Timeout;
    const timeLimit = new Promise((resolve) => (timer = setTimeout(resolve, LONGEST_HOLD_MS).unref()));
    const release = (): void => {
      clearTimeout(timer);
      this.#holds--;
      this.#post(() => this.#drain());
    };
    Promise.race([until, timeLimit]).then(release, release);
  }

  #drain(): void {
    while (!this.isHeld && this.#waiting.length > 0) this.#waiting.shift()?.();
  }
}
