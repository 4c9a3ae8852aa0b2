import { setImmediate } from 'node:timers/promises';
import type { WorkerHandle } from '../frame/workers';
import type { Colouring, Job } from './colouring';
import type { tokeniser } from './tokeniser';

/** The thread that tokenises. */
export type TokeniserHandle = Pick<WorkerHandle<typeof tokeniser>, 'call' | 'terminate'>;

/** What a scheduler works with. */
export interface SchedulerOptions {
  start(): TokeniserHandle;
  /** Hears of a text that will get no more colours. */
  onGiveUp(colouring: Colouring, cause: unknown): void;
  /** The milliseconds after which a request counts as hung. */
  readonly patience?: number;
}

const PATIENCE = 15_000;
/** A worker that failed may have been spoilt by another text, so each gets a second chance with a new one. */
const CHANCES = 2;
/** With nothing to colour, the worker waits this long for the next file before it gives its memory back. */
const LINGER = 60_000;

/** Feeds one worker with the jobs of all colourings, one at a time, and those on screen first. */
export class Scheduler {
  readonly #options: SchedulerOptions;
  /** With the failures of each. The last one to be stirred is last, and is served first. */
  readonly #colourings = new Map<Colouring, number>();
  #worker: TokeniserHandle | undefined;
  /** The step that is under way. When it resolves, this is already the next one, or undefined if no work is left. */
  #step: Promise<void> | undefined;
  #linger: NodeJS.Timeout | undefined;

  constructor(options: SchedulerOptions) {
    this.#options = options;
  }

  /** Works for a colouring until it is removed. */
  add(colouring: Colouring): void {
    clearTimeout(this.#linger);
    this.#colourings.set(colouring, 0);
    // If this fails, the worker is gone and has forgotten everything.
    colouring.abandoned.listen((text) => void this.#worker?.call.forget(text).catch(() => {}));
    colouring.stirred.listen(() => {
      const failures = this.#colourings.get(colouring);
      if (failures === undefined) return;
      this.#colourings.delete(colouring);
      this.#colourings.set(colouring, failures);
      // The edit or the frame that stirred it comes first, and says what else is on screen.
      this.#step ??= setImmediate().then(() => this.#advance());
    });
  }

  /** Ends a colouring. */
  remove(colouring: Colouring): void {
    if (!this.#colourings.delete(colouring)) return;
    colouring.dispose();
    if (this.#colourings.size === 0) this.#linger = setTimeout(() => this.#endWorker(), LINGER).unref();
  }

  /** Resolves once a colouring has the colours that it was asked for, or has ended. */
  async settle(colouring: Colouring): Promise<void> {
    while (this.#step && this.#colourings.has(colouring) && colouring.isBehind) await this.#step;
  }

  /** Ends every colouring, and the worker. */
  dispose(): void {
    for (const colouring of [...this.#colourings.keys()]) this.remove(colouring);
    clearTimeout(this.#linger);
    this.#endWorker();
  }

  #advance(): void {
    const next = this.#next();
    this.#step = next && this.#run(...next).then(() => this.#advance());
  }

  #next(): [Colouring, Job] | undefined {
    const colourings = [...this.#colourings.keys()].reverse();
    for (const kind of ['urgentJob', 'backgroundJob'] as const) {
      for (const colouring of colourings) {
        const job = colouring[kind]();
        if (job) return [colouring, job];
      }
    }
    return undefined;
  }

  async #run(colouring: Colouring, job: Job): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const hung = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error('Its grammar takes too long.')), this.#options.patience ?? PATIENCE);
    });
    try {
      this.#worker ??= this.#options.start();
      job.finish(await Promise.race([this.#worker.call.tokenise(job.request), hung]));
    } catch (cause) {
      this.#recover(colouring, cause);
    } finally {
      clearTimeout(timer);
    }
  }

  #recover(culprit: Colouring, cause: unknown): void {
    this.#endWorker();
    for (const colouring of this.#colourings.keys()) colouring.restart();
    const failures = this.#colourings.get(culprit);
    if (failures === undefined) return;
    this.#colourings.set(culprit, failures + 1);
    if (failures + 1 < CHANCES) return;
    this.remove(culprit);
    this.#options.onGiveUp(culprit, cause);
  }

  #endWorker(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}
