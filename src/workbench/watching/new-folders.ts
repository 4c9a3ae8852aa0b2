import { type FSWatcher, readdirSync, watch } from 'node:fs';
import { join, sep } from 'node:path';
import { codeOf } from '../files/file-error';
import { pathFromBytes, systemPath } from '../files/file-names';

/** What `NewFolders` asks and tells. */
export interface Owner {
  isExcluded(path: string): boolean;
  /** Something was in a new folder already. */
  found(path: string): void;
  /** Something was written to, or else has come or gone. */
  touched(path: string, isNew: boolean): void;
  failed(cause: string): void;
}

/**
 * On Linux, @parcel/watcher neither reports nor watches what a folder already holds as it appears, as after `mkdir -p`,
 * `mv` or `git checkout`. This covers those folders, with a watch for each.
 */
export class NewFolders {
  readonly #owner: Owner;
  readonly #watchers = new Map<string, FSWatcher>();

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  /** Watches a folder and all below it. One that is not new may have been deleted and made again at once. */
  add(folder: string, isNew: boolean): void {
    const owner = this.#owner;
    const pathOf = (name: Buffer | string): string => join(folder, pathFromBytes(Buffer.from(name)));
    try {
      const old = this.#watchers.get(folder);
      const watcher = watch(systemPath(folder), 'buffer', (event, name) => {
        if (name && !owner.isExcluded(pathOf(name))) owner.touched(pathOf(name), event === 'rename');
      });
      this.#watchers.set(
        folder,
        watcher.on('error', () => this.forget(folder)),
      );
      old?.close();
      // Node's typings do not know that entries can have their names as bytes.
      for (const entry of readdirSync(systemPath(folder), { withFileTypes: true, encoding: 'buffer' as 'utf8' })) {
        const path = pathOf(entry.name);
        if (owner.isExcluded(path)) continue;
        if (isNew) owner.found(path);
        if (entry.isDirectory()) this.add(path, isNew);
      }
    } catch (error) {
      // Otherwise it is gone again, or not ours to read.
      if (codeOf(error) === 'ENOSPC' || codeOf(error) === 'EMFILE') owner.failed(String(error));
    }
  }

  /** Stops watching a folder that is gone, and all below it. */
  forget(folder: string): void {
    if (!this.#watchers.has(folder)) return;
    for (const [path, watcher] of this.#watchers) {
      if (path !== folder && !path.startsWith(folder + sep)) continue;
      watcher.close();
      this.#watchers.delete(path);
    }
  }

  /** Stops every watch. */
  close(): void {
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
  }
}
