import { type FSWatcher, watch } from 'node:fs';
import { access, readFile, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Status } from './status';

/** The entries of a git directory that bear on a status. A file system monitor writes others during each one. */
const TELLING = /^(index|config|packed-refs|\w*HEAD|BISECT_LOG|rebase-\w+)$/;
const OPERATIONS = [
  ['rebase-merge', 'rebasing'],
  ['rebase-apply/applying', 'applying patches'],
  ['rebase-apply', 'rebasing'],
  ['MERGE_HEAD', 'merging'],
  ['CHERRY_PICK_HEAD', 'cherry-picking'],
  ['REVERT_HEAD', 'reverting'],
  ['BISECT_LOG', 'bisecting'],
] as const;

/** What the user's git is in the middle of. */
export interface Operation {
  readonly name: (typeof OPERATIONS)[number][1];
  /** The branch that is being rebased. */
  readonly branch: string;
  /** The message that git has prepared for the next commit. */
  readonly message: string;
}

/** A repository's own directory: what can be read there without git, and its changes. */
export class GitFolder {
  #watchers: FSWatcher[] = [];

  /** In a linked worktree, `shared` is the main one's directory, which has the branches. */
  constructor(
    readonly path: string,
    readonly shared: string,
  ) {}

  /** Whether it has an entry of this name. */
  has(name: string): Promise<boolean> {
    return access(join(this.path, name)).then(
      () => true,
      () => false,
    );
  }

  /** The operation under way, if there is one. */
  async operation(): Promise<Operation | null> {
    const present = await Promise.all(OPERATIONS.map(([entry]) => this.has(entry)));
    const [entry, name] = OPERATIONS[present.indexOf(true)] ?? [];
    if (!name) return null;
    const read = (file: string): Promise<string> => readFile(join(this.path, file), 'utf8').catch(() => '');
    const branch = /^refs\/heads\/(.*)/.exec(await read(`${entry}/head-name`))?.[1] ?? '';
    return { name, branch, message: (await read('MERGE_MSG')).replace(/^#.*\n?/gm, '').trim() };
  }

  /** A text that is another whenever the index is. */
  async indexVersion(): Promise<string> {
    const stats = await stat(join(this.path, 'index'), { bigint: true }).catch(() => null);
    return stats ? `${stats.ino} ${stats.mtimeNs} ${stats.size}` : '';
  }

  /** From now on tells of changes to the index, to HEAD, and to this branch and its upstream. */
  watch({ branch, upstream }: Pick<Status, 'branch' | 'upstream'>, onChange: () => void): void {
    const refs = [`refs/heads/${branch}`, `refs/remotes/${upstream}`, 'refs/tags/any', 'reftable/any'];
    const old = this.#watchers.splice(0);
    for (const folder of new Set([this.path, this.shared]))
      this.#watch(folder, (name) => TELLING.test(name) && onChange());
    for (const ref of refs)
      this.#watch(dirname(join(this.shared, ref)), (name) => name.endsWith('.lock') || onChange());
    for (const watcher of old) watcher.close();
  }

  /** Stops watching. */
  close(): void {
    for (const watcher of this.#watchers.splice(0)) watcher.close();
  }

  #watch(folder: string, onEntry: (name: string) => unknown): void {
    try {
      const watcher = watch(folder, { persistent: false }, (_, name) => void onEntry(name ?? 'HEAD'));
      this.#watchers.push(watcher.on('error', () => watcher.close()));
    } catch {
      // Not every repository has each folder. If the system refuses, saves and activation still refresh.
    }
  }
}
