import type { Display } from '../../core/display';

/** A pause this long, in milliseconds, starts a new search. */
const PAUSE = 1000;
/** How many rows are tried at once. The search goes on in idle time. */
const ROWS_IN_SLICE = 1000;
/** Past this many rows from the cursor the search gives up, so that a slip of the finger never reads a huge model. */
const MOST_ROWS = 100_000;

/** The rows that a search goes through, by their number. */
export interface SearchTarget {
  count(): number;
  textOf(number: number): string;
  found(number: number): void;
}

/** Without case and accents. */
function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Finds the next row that starts with what was typed. Repeating one letter goes through the rows that start with it. */
export class TypeAhead {
  readonly #display: Display;
  readonly #target: SearchTarget;
  #typed = '';
  #lastTime = -Infinity;
  /** Counts the searches, so that one in idle time can tell that it is out of date. */
  #search = 0;

  constructor(display: Display, target: SearchTarget) {
    this.#display = display;
    this.#target = target;
  }

  /** Whether a key at this time would add to a search. */
  isTyping(time: number): boolean {
    return time - this.#lastTime < PAUSE;
  }

  /** `current` is the number of the row with the cursor, or -1. */
  type(text: string, time: number, current: number): void {
    this.#typed = (this.isTyping(time) ? this.#typed : '') + fold(text);
    this.#lastTime = time;
    const letters = new Set(this.#typed);
    const cycles = letters.size === 1;
    const prefix = cycles ? [...letters].join('') : this.#typed;
    this.#scan(++this.#search, prefix, cycles ? current + 1 : Math.max(0, current), 0);
  }

  /** Forgets what was typed, and stops looking for it. */
  end(): void {
    this.#lastTime = -Infinity;
    this.#search++;
  }

  #scan(search: number, prefix: string, start: number, tried: number): void {
    if (search !== this.#search) return;
    const count = this.#target.count();
    const limit = Math.min(count, MOST_ROWS);
    for (const end = Math.min(limit, tried + ROWS_IN_SLICE); tried < end; tried++) {
      const number = (start + tried) % count;
      if (fold(this.#target.textOf(number)).trimStart().startsWith(prefix)) return this.#target.found(number);
    }
    if (tried < limit) this.#display.idleExec(() => this.#scan(search, prefix, start, tried));
  }
}
