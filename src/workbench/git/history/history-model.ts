import { AbstractTreeModel, type TreePath } from 'mullion';
import type { FileDelta } from '../repository/change';
import type { Git } from '../repository/git';
import { type Commit, readFiles, readLog } from './log';

/** So many commits are read at a time, once a row within half as many of the last is asked for. */
const PAGE = 200;

/** A commit, or one of its files. */
export type HistoryRow = Commit | FileDelta;

/** Commits that load as their rows are asked for, each with its files beneath it. */
export class HistoryModel extends AbstractTreeModel<HistoryRow> {
  readonly commits: Commit[] = [];
  readonly #files = new Map<number, readonly FileDelta[]>();
  readonly #log: AsyncGenerator<Commit, void>;
  readonly #ending = new AbortController();
  #state: 'idle' | 'loading' | 'complete' = 'idle';

  /** With a name, it has only the commits of that file. */
  constructor(
    private readonly git: Git,
    tip: string,
    private readonly name: string | null,
    private readonly report: (error: unknown) => void,
  ) {
    super();
    this.#log = readLog(git, tip, name, this.#ending.signal);
  }

  getRow([index = 0, file]: TreePath): HistoryRow {
    if (index >= this.commits.length - PAGE / 2) void this.loadMore();
    return file === undefined ? this.commits[index]! : this.#files.get(index)![file]!;
  }

  getChildCount(parent: TreePath): number {
    if (parent.length === 0) return this.commits.length;
    return parent.length === 1 ? (this.#files.get(parent[0]!)?.length ?? 0) : 0;
  }

  override isFlat(): boolean {
    return this.name !== null;
  }

  override hasChildren(path: TreePath): boolean {
    return !this.isFlat() && path.length === 1 && this.#files.get(path[0]!)?.length !== 0;
  }

  override loadChildren([index = 0]: TreePath): Promise<void> | undefined {
    if (this.#files.has(index)) return undefined;
    return readFiles(this.git, this.commits[index]!).then((files) => {
      if (this.#files.has(index)) return;
      this.#files.set(index, files);
      this.rowsInserted([index], 0, files.length);
      this.rowsChanged([], index);
    });
  }

  /** Adds the next commits. It never fails. */
  async loadMore(): Promise<void> {
    if (this.#state !== 'idle') return;
    this.#state = 'loading';
    const page: Commit[] = [];
    try {
      for (let next; page.length < PAGE && !(next = await this.#log.next()).done;) page.push(next.value);
    } catch (error) {
      this.report(error);
    }
    if (this.#ending.signal.aborted) return;
    this.#state = page.length < PAGE ? 'complete' : 'idle';
    this.rowsInserted([], this.commits.push(...page) - page.length, page.length);
  }

  /** Ends the git that waits to read on. */
  close(): void {
    this.#state = 'complete';
    this.#ending.abort();
  }
}
