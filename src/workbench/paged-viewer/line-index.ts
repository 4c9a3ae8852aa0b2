import { Signal } from '../frame/signal';
import { PAGE, type PagedFile } from '../paging/paged-file';
import { countWhile } from '../text-editor/text-lines';
import type { TextCoding } from './text-coding';

/** `progressed` tells of every so many pages. */
const PAGES_PER_REPORT = 256;

/** Counts a file's lines in the background, a page at a time, and keeps one number for each page. Lines count from 0. */
export class LineIndex {
  /** More is counted, or the counting has ended. */
  readonly progressed = new Signal();
  readonly #file: PagedFile;
  readonly #coding: TextCoding;
  /** How many lines end before each page. */
  readonly #before = [0];
  #lineCount = 1;
  #counted = 0;
  #counting: Promise<void> | undefined;
  #isStopped = false;

  constructor(file: PagedFile, coding: TextCoding) {
    this.#file = file;
    this.#coding = coding;
  }

  /** The lines so far. */
  get lineCount(): number {
    return this.#lineCount;
  }

  /** The share of the file that is counted. */
  get progress(): number {
    return this.#counted >= this.#file.size ? 1 : this.#counted / this.#file.size;
  }

  /** Counts what is new at the end of the file. Resolves once that is done. */
  update(): Promise<void> {
    return (this.#counting ??= this.#count().finally(() => {
      this.#counting = undefined;
      this.progressed.emit();
    }));
  }

  /** Ends the counting for good. */
  stop(): void {
    this.#isStopped = true;
  }

  /** The line that an offset is in, unless the counting has yet to come there. Call it within the file's `attempt`. */
  lineAt(offset: number): number | undefined {
    const page = Math.floor(offset / PAGE);
    const before = this.#before[page];
    return before === undefined ? undefined : before + this.#coding.countLines(this.#file.bytes(page * PAGE, offset));
  }

  /** Where a line starts, or the last one if there are fewer. It waits until the counting has come that far. */
  async offsetOf(wanted: number, signal?: AbortSignal): Promise<number> {
    while (this.#counting && wanted >= this.#lineCount) {
      await new Promise<void>((resolve) => {
        const stop = this.progressed.listen(() => (stop(), resolve()));
      });
      signal?.throwIfAborted();
    }
    const line = Math.min(wanted, this.#lineCount - 1);
    if (line <= 0) return this.#coding.first;
    const page = countWhile(this.#before.length, (index) => (this.#before[index] ?? 0) < line) - 1;
    const bytes = await this.#file.read(page * PAGE, (page + 1) * PAGE);
    return page * PAGE + Math.max(0, this.#coding.afterLines(bytes, line - (this.#before[page] ?? 0)));
  }

  async #count(): Promise<void> {
    const buffer = Buffer.allocUnsafeSlow(PAGE);
    while (!this.#isStopped && this.#counted < this.#file.size) {
      const page = this.#before.length - 1;
      const length = Math.min(PAGE, this.#file.size - page * PAGE);
      const bytes = await this.#file.readInto(buffer.subarray(0, length), page * PAGE);
      const ended = (this.#before[page] ?? 0) + this.#coding.countLines(bytes);
      if (length === PAGE) this.#before.push(ended);
      this.#lineCount = ended + 1;
      this.#counted = page * PAGE + length;
      if (page % PAGES_PER_REPORT === 0) this.progressed.emit();
    }
  }
}
