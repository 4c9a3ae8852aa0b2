import { isDeepStrictEqual } from 'node:util';
import { Signal } from '../frame/signal';
import type { Task, Tasks } from '../frame/tasks';
import { type Arrangement, AS_IN_FILE, type Corrections } from './protocol';
import { TableSource } from './table-source';
import { fitTo } from './table-state';

/** Holds the source that shows, and sees to it that it has the arrangement, and is the reading, that the user wants. */
export class TableSession {
  /** Tells that another source shows: of another version of the file, or else read in another way. */
  readonly replaced = new Signal<{ isCorrected: boolean }>();
  /** Tells that the user has cancelled, so that `wanted` is what shows again. */
  readonly reverted = new Signal();
  readonly #tasks: Tasks;
  readonly #title: () => string;
  #source: TableSource;
  /** A newer version of the file, which shows once it is indexed and arranged. */
  #next: TableSource | undefined;
  #corrections: Corrections;
  #wanted = AS_IN_FILE;
  #arranging: AbortController | undefined;
  #readings = 0;

  constructor(source: TableSource, tasks: Tasks, title: () => string) {
    this.#source = source;
    this.#corrections = source.corrections;
    this.#tasks = tasks;
    this.#title = title;
  }

  get source(): TableSource {
    return this.#source;
  }

  /** The arrangement that shows, or soon will. */
  get wanted(): Arrangement {
    return this.#wanted;
  }

  /** Sorts and filters, in place of any such work that is under way. Says whether it came to show. */
  async arrange(changes: Partial<Arrangement>): Promise<boolean> {
    const wanted = { ...this.#wanted, ...changes };
    if (isDeepStrictEqual(wanted, this.#wanted)) return false;
    this.#wanted = wanted;
    this.#arranging?.abort();
    const controller = (this.#arranging = new AbortController());
    const source = this.#source;
    try {
      await this.#run(source, wanted, controller);
      return true;
    } catch (error) {
      if (this.#arranging !== controller) return false;
      this.#wanted = source.arrangement;
      this.reverted.emit();
      throw error;
    }
  }

  /** Reads the file in another way. Its columns may mean something else then, so all rows show, in its order. */
  async correct(path: string, changes: Corrections): Promise<void> {
    this.#corrections = { ...this.#corrections, ...changes };
    const source = await this.#open(path);
    if (!source) return;
    this.#wanted = AS_IN_FILE;
    this.#replace(source);
  }

  /** Reads the file again. */
  async reload(path: string): Promise<void> {
    const source = await this.#open(path);
    if (!source) return;
    try {
      await source.indexed;
      const fitted = (): Arrangement => fitTo(source.columns, this.#wanted);
      while (!isDeepStrictEqual(source.arrangement, fitted())) await this.#run(source, fitted(), new AbortController());
    } finally {
      // The old source reads a file that is no more, so the new one shows even if its sort was cancelled.
      if (this.#next === source) {
        const wasWanted = isDeepStrictEqual(this.#wanted, source.arrangement);
        this.#wanted = source.arrangement;
        this.#replace(source);
        if (!wasWanted) this.reverted.emit();
      }
    }
  }

  close(): void {
    this.#readings++;
    this.#next?.close();
    this.#next = this.#arranging = undefined;
    this.#source.close();
  }

  /** Null if a later reading has overtaken it. */
  async #open(path: string): Promise<TableSource | null> {
    const reading = ++this.#readings;
    this.#next?.close();
    this.#next = undefined;
    const source = await TableSource.open(path, this.#corrections);
    if (reading === this.#readings) return (this.#next = source);
    source.close();
    return null;
  }

  #replace(source: TableSource): void {
    const isCorrected = source.corrections !== this.#source.corrections;
    this.#source.close();
    this.#source = source;
    this.#next = this.#arranging = undefined;
    this.replaced.emit({ isCorrected });
  }

  #run(source: TableSource, wanted: Arrangement, controller: AbortController): Promise<void> {
    const verb = isDeepStrictEqual(wanted.sort, source.arrangement.sort) ? 'Filtering' : 'Sorting';
    return this.#tasks.run(`${verb} ${this.#title()}`, (task: Task) => {
      task.signal.addEventListener('abort', () => controller.abort());
      return source.arrange(wanted, { signal: controller.signal, report: (fraction) => task.report(fraction) });
    });
  }
}
