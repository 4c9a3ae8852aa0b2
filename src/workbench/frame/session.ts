import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { StoredState } from './stored-state';
import type { Workbench } from './workbench';

/** Often enough that little is lost with the process, and seldom enough that typing does not keep the disk busy. */
const STORE_AFTER_MS = 2000;

/** The tabs and the layout of each folder, which return when it is opened again. */
export class Session {
  readonly #workbench: Workbench;
  #state: StoredState;
  #timer: NodeJS.Timeout | undefined;
  #isFollowing = false;

  constructor(workbench: Workbench, state: StoredState) {
    this.#workbench = workbench;
    this.#state = state;
    for (const { changed } of [workbench.editors, workbench.views]) changed.listen(() => this.#storeSoon());
    workbench.shell.addDisposeListener(() => clearTimeout(this.#timer));
  }

  /** The file of a folder's session. The window with no folder has one too. */
  static load(userDataFolder: string, folder: string | null, onProblem: (error: Error) => void): Promise<StoredState> {
    const name = folder === null ? 'none' : createHash('sha256').update(folder).digest('hex').slice(0, 16);
    return StoredState.load(join(userDataFolder, 'sessions', `${name}.json`), onProblem);
  }

  get state(): StoredState {
    return this.#state;
  }

  /** Stores the layout as it is, and stores no later change of it. */
  async end(): Promise<void> {
    this.#store();
    this.#isFollowing = false;
    await this.#state.flush();
  }

  /** Arranges the window as a session has it. The editors are not loaded yet. */
  begin(state: StoredState): void {
    const { editors, views, folder } = this.#workbench;
    this.#state = state;
    editors.groups.restore(state.get('editors'));
    views.restore(state.get('views'), folder !== null);
    this.#isFollowing = true;
  }

  #storeSoon(): void {
    if (this.#isFollowing) this.#timer ??= setTimeout(() => this.#store(), STORE_AFTER_MS).unref();
  }

  #store(): void {
    const { editors, views, folder, shell } = this.#workbench;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.#isFollowing || shell.isDisposed()) return;
    this.#state.set({ folder, editors: editors.groups.toJson(), views: views.toJson() });
  }
}
