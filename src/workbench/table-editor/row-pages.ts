import { Signal } from '../frame/signal';
import type { Row } from './protocol';

/** A page is about this many cells, so that receiving one takes a millisecond or two. */
const PAGE_CELLS = 4096;
const [FEWEST_ROWS, MOST_ROWS] = [4, 128];
const KEPT_PAGES = 64;
/** While the user drags the scroll bar, pages that were wanted longer ago than this many rows are long off screen. */
const WANTED_ROWS = 256;

type Fetch = (start: number, count: number) => Promise<Row[]>;

/** The rows near the screen. Asking for one that is not here fetches it. */
export class RowPages {
  /** Tells that rows have come. */
  readonly loaded = new Signal<{ start: number; rows: readonly Row[] }>();
  readonly failed = new Signal<unknown>();
  readonly #size: number;
  readonly #fetch: Fetch;
  /** The most recently fetched comes last. */
  readonly #pages = new Map<number, { readonly rows: readonly Row[]; isOutdated: boolean }>();
  #wanted: number[] = [];
  #fetching: number | undefined;
  #hasFailed = false;

  constructor(columns: number, fetch: Fetch) {
    this.#size = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, Math.floor(PAGE_CELLS / columns)));
    this.#fetch = fetch;
  }

  /** The first rows, as long as they are here. */
  get first(): readonly Row[] {
    return this.#pages.get(0)?.rows ?? [];
  }

  /** The row at a place, if it is here. */
  get(place: number): Row | undefined {
    const number = Math.floor(place / this.#size);
    const page = this.#pages.get(number);
    const row = page?.rows[place % this.#size];
    if (!row || page.isOutdated) this.#want(number);
    return row;
  }

  /** Has all rows fetched again. The old ones show until then, so that nothing flashes. */
  outdate(): void {
    for (const page of this.#pages.values()) page.isOutdated = true;
  }

  /** Fetches the page that holds a place. */
  async load(place: number): Promise<void> {
    const number = Math.floor(place / this.#size);
    const rows = await this.#fetch(number * this.#size, this.#size);
    this.#pages.delete(number);
    this.#pages.set(number, { rows, isOutdated: false });
    if (this.#pages.size > KEPT_PAGES) this.#pages.delete(this.#pages.keys().next().value!);
    if (rows.length > 0) this.loaded.emit({ start: number * this.#size, rows });
  }

  #want(number: number): void {
    if (this.#hasFailed || number === this.#fetching || number === this.#wanted.at(-1)) return;
    const most = WANTED_ROWS / this.#size + 2;
    this.#wanted = [...this.#wanted.filter((other) => other !== number), number].slice(-most);
    if (this.#fetching === undefined) void this.#fetchWanted();
  }

  async #fetchWanted(): Promise<void> {
    try {
      while ((this.#fetching = this.#wanted.pop()) !== undefined) await this.load(this.#fetching * this.#size);
    } catch (error) {
      this.#hasFailed = true;
      this.failed.emit(error);
    }
  }
}
