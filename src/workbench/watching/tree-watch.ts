import { type AsyncSubscription, type BackendType, subscribe } from '@parcel/watcher';
import { existsSync, lstatSync, readdirSync, realpathSync, type Stats } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import picomatch from 'picomatch';
import type { Globs } from '../files/exclusions';
import { pathFromBytes, systemPath } from '../files/file-names';
import type { FileChange } from '../frame/workbench';
import { NewFolders } from './new-folders';

/** Each listener gets through a batch of this size in a few milliseconds. */
const BATCH_SIZE = 250;
const GATHERS_MS = 30;
const LOOKS_FOR_RETURN_MS = 500;
/** Left to itself, the library would look for a `watchman` on PATH and run it. */
const BACKENDS: Partial<Record<string, BackendType>> = { linux: 'inotify', darwin: 'fs-events', win32: 'windows' };

/** Hears what a `TreeWatch` finds. */
export interface TreeListener {
  changed(changes: readonly FileChange[]): Promise<void>;
  failed(cause: string): unknown;
}

function statusOf(path: string): Stats | undefined {
  try {
    return lstatSync(systemPath(path), { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The library turns bytes that are not UTF-8 into replacement marks. The folder's listing still has them. */
function restoreBytes(path: string): string {
  if (!path.includes('\ufffd')) return path;
  const [folder, name] = [restoreBytes(dirname(path)), basename(path)];
  try {
    const bytes = readdirSync(systemPath(folder), 'buffer').find((each) => each.toString() === name);
    return join(folder, bytes ? pathFromBytes(bytes) : name);
  } catch {
    return join(folder, name);
  }
}

/** Watches all below a folder, and names it as it was given, even through a link. It blocks, so it is for a worker. */
export class TreeWatch {
  readonly #folder: string;
  readonly #ignore: string[];
  readonly #listener: TreeListener;
  readonly #waiting = new Map<string, FileChange['type']>();
  readonly #newFolders: NewFolders | undefined;
  #subscription: Promise<AsyncSubscription> | undefined;
  #isSending = false;
  #returnTimer: NodeJS.Timeout | undefined;

  constructor(folder: string, excluded: Globs, listener: TreeListener) {
    this.#folder = folder;
    this.#ignore = excluded.flatMap((glob) => (glob.endsWith('/**') ? glob : [glob, `${glob}/**`]));
    this.#listener = listener;
    const isExcluded = picomatch(this.#ignore, { dot: true });
    if (process.platform !== 'linux') return;
    this.#newFolders = new NewFolders({
      isExcluded: (path) => isExcluded(relative(folder, path)),
      found: (path) => this.#queue('create', path),
      touched: (path, isNew) => this.#note(statusOf(path) ? (isNew ? 'create' : 'update') : 'delete', path),
      failed: (cause) => listener.failed(cause),
    });
  }

  /** Resolves once changes are heard. */
  async start(): Promise<void> {
    if (!existsSync(this.#folder)) return this.#note('delete', this.#folder);
    const real = realpathSync(this.#folder);
    const hear = (error: Error | null, events: readonly FileChange[] = []): void => {
      if (error) this.#listener.failed(error.message);
      for (const { type, path } of events) this.#note(type, restoreBytes(join(this.#folder, path.slice(real.length))));
    };
    this.#subscription = subscribe(real, hear, { ignore: this.#ignore, backend: BACKENDS[process.platform] });
    await this.#subscription;
  }

  /** Gives every watch back to the system. */
  async close(): Promise<void> {
    clearInterval(this.#returnTimer);
    // This fails if it never began, or if a watched folder was moved away and then deleted.
    await this.#subscription?.then((subscription) => subscription.unsubscribe()).catch(() => {});
    this.#newFolders?.close();
    this.#waiting.clear();
  }

  #note(type: FileChange['type'], path: string): void {
    const status = type === 'delete' ? undefined : statusOf(path);
    // On Linux the library goes on using the old names for what is in a renamed folder.
    if (type !== 'delete' && !status) return;
    this.#queue(type, path);
    if (path === this.#folder) return void (type === 'delete' && this.#awaitReturn());
    if (type === 'delete') this.#newFolders?.forget(path);
    else if (status?.isDirectory()) this.#newFolders?.add(path, type === 'create');
  }

  #awaitReturn(): void {
    clearInterval(this.#returnTimer);
    const resume = async (): Promise<void> => {
      await this.close();
      await this.start();
      if (existsSync(this.#folder)) this.#queue('create', this.#folder);
    };
    this.#returnTimer = setInterval(() => {
      if (existsSync(this.#folder)) resume().catch((error: Error) => this.#listener.failed(error.message));
    }, LOOKS_FOR_RETURN_MS);
  }

  #queue(type: FileChange['type'], path: string): void {
    if (type !== 'update' || this.#waiting.get(path) !== 'create') this.#waiting.set(path, type);
    if (this.#isSending) return;
    this.#isSending = true;
    setTimeout(() => void this.#send(), GATHERS_MS);
  }

  async #send(): Promise<void> {
    while (this.#waiting.size > 0) {
      const batch: FileChange[] = [];
      for (const [path, type] of this.#waiting) {
        this.#waiting.delete(path);
        if (batch.push({ type, path }) === BATCH_SIZE) break;
      }
      await this.#listener.changed(batch);
    }
    this.#isSending = false;
  }
}
