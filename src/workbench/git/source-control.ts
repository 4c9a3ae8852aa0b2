import { SWT } from 'mullion';
import { setMaxListeners } from 'node:events';
import { join } from 'node:path';
import { documentsOf } from '../documents/documents';
import { FileWatch } from '../files/watch-file';
import { SettingTypes } from '../frame/settings/setting-type';
import type { Setting } from '../frame/settings/settings';
import { type ReadonlyValue, Signal } from '../frame/signal';
import type { Workbench } from '../frame/workbench';
import type { Git } from './repository/git';
import type { Repository } from './repository/repository';

/** Why there is no repository, and the command that would help. */
export interface Absence {
  readonly sentence: string;
  readonly remedy?: { readonly title: string; readonly command: string };
}

const LOOKING: Absence = { sentence: 'Looking for a repository…' };
const NO_FOLDER: Absence = { sentence: 'Open a folder to use git.' };
const DISABLED: Absence = { sentence: 'Git is turned off by the setting "git.enabled".' };
const RETRY = { title: 'Try Again', command: 'git.refresh' };
const NO_GIT: Absence = {
  sentence: 'Git was not found. Install it, or name it in the setting "git.path".',
  remedy: RETRY,
};
const UNTRUSTED: Absence = {
  sentence: 'Git is off until you trust this folder, because a repository can make it run programs.',
  remedy: { title: 'Trust Folder…', command: 'git.trust' },
};
/** The stored path of the repository above the folder that the user has agreed to. */
const OUTER_KEY = 'git.outerRepository';
const NO_REPOSITORY: Absence = {
  sentence: 'This folder is not in a git repository.',
  remedy: { title: 'Initialize Repository', command: 'git.init' },
};

/** Finds the open folder's repository, and keeps it current. It is the only way to git, and gives none without trust. */
export class SourceControl {
  /** Tells of another repository or none, and of each new status. */
  readonly changed = new Signal();
  /** Null while there is none, for the reason in `absence`. */
  repository: Repository | null = null;
  absence = NO_FOLDER;
  /** Whether a commit with nothing staged takes all changes without asking. */
  readonly stagesAll: Setting<boolean>;
  /** Git in a trusted folder that has no repository. */
  #idleGit: Git | null = null;
  /** A repository above the folder, while it waits for the user's word. */
  #outer: string | null = null;
  #lifetime = new AbortController();
  readonly #isEnabled: ReadonlyValue<boolean>;
  readonly #program: ReadonlyValue<string>;

  constructor(readonly workbench: Workbench) {
    const { settings, shell, trust } = workbench;
    this.#isEnabled = settings.define({
      id: 'git.enabled',
      description: 'Whether git is used in trusted folders.',
      default: true,
      type: SettingTypes.boolean,
    });
    this.stagesAll = settings.define({
      id: 'git.enableSmartCommit',
      description: 'Whether a commit with nothing staged takes all changes without asking.',
      default: false,
      type: SettingTypes.boolean,
    });
    this.#program = settings.define({
      id: 'git.path',
      description: 'The git program: a name on PATH, or a full path.',
      default: 'git',
      type: SettingTypes.string,
      needsTrust: true,
    });
    for (const signal of [
      workbench.folderChanged,
      trust.isTrusted.changed,
      this.#isEnabled.changed,
      this.#program.changed,
    ])
      signal.listen(() => void this.#restart());
    workbench.filesChanged.listen((changes) => this.#noteFiles(changes));
    workbench.fileMoved.listen(() => this.repository?.refresher.soon());
    documentsOf(workbench).saved.listen(() => this.repository?.refresher.soon());
    shell.addListener(SWT.Activate, () => this.repository?.refresher.soon());
    workbench.onQuit(() => this.#lifetime.abort());
    shell.addDisposeListener(() => this.#lifetime.abort());
  }

  /** Whether `initialize` can be called. */
  get canInitialize(): boolean {
    return this.#idleGit !== null;
  }

  /** Makes the open folder a repository. */
  async initialize(): Promise<void> {
    await this.#idleGit?.run(['init']);
    await this.#restart();
  }

  /** Whether `trustOuter` can be called. */
  get hasOuter(): boolean {
    return this.#outer !== null;
  }

  /** Uses the repository above the open folder, from now on. */
  async trustOuter(): Promise<void> {
    this.workbench.folderState.set({ [OUTER_KEY]: this.#outer ?? undefined });
    await this.#restart();
  }

  /** Reads the status again, or looks for a repository again. */
  refresh(): Promise<void> {
    return this.repository?.refresher.now() ?? this.#restart();
  }

  #noteFiles(files: readonly { readonly path: string }[]): void {
    const { repository } = this;
    // A large batch is not worth looking through.
    if (files.length > 1000 || files.some(({ path }) => repository?.isConcernedBy(path))) repository?.refresher.soon();
  }

  async #restart(): Promise<void> {
    const { folder, trust, shell } = this.workbench;
    this.#lifetime.abort();
    if (shell.isDisposed()) return;
    const { signal } = (this.#lifetime = new AbortController());
    // Each running git listens, and each editor may have one.
    setMaxListeners(0, signal);
    this.#idleGit = this.#outer = null;
    if (folder === null) return this.#lack(NO_FOLDER);
    if (!this.#isEnabled.value) return this.#lack(DISABLED);
    if (!trust.isTrusted.value) return this.#lack(UNTRUSTED);
    this.#lack(LOOKING);
    try {
      await this.#find(folder, signal);
    } catch (error) {
      if (!signal.aborted) this.#lack({ sentence: (error as Error).message, remedy: RETRY });
    }
  }

  async #find(folder: string, signal: AbortSignal): Promise<void> {
    const { findGit, findRepository } = await import('./repository/repository');
    const git = await findGit(this.workbench.processes, this.#program.value, folder, signal);
    const repository = git && (await findRepository(git, (error) => this.workbench.report(error)));
    const outer = repository && (await repository.findOuterHome());
    signal.throwIfAborted();
    if (outer && outer !== this.workbench.folderState.get(OUTER_KEY)) {
      this.#outer = outer;
      return this.#lack({
        sentence: `This folder lies in the repository at ${outer}. Git is off until you trust that too, because it can make git run programs.`,
        remedy: { title: 'Trust Repository', command: 'git.trustRepository' },
      });
    }
    if (repository) {
      repository.refreshed.listen(() => this.#take(repository));
      return repository.refresher.now();
    }
    this.#idleGit = git;
    this.#lack(git ? NO_REPOSITORY : NO_GIT);
    if (!git) return;
    const watch = new FileWatch(join(folder, '.git'), async () => {
      const isThere = await findRepository(git, () => {}).catch(() => null);
      if (isThere && !signal.aborted) await this.#restart();
    });
    signal.addEventListener('abort', () => watch.close());
  }

  #take(repository: Repository): void {
    this.repository = repository;
    this.changed.emit();
    if (repository.problem === null) return;
    void repository.gitFolder.has('HEAD').then(async (isThere) => {
      if (!isThere && repository === this.repository) await this.#restart();
    });
  }

  #lack(absence: Absence): void {
    [this.repository, this.absence] = [null, absence];
    this.changed.emit();
  }
}
