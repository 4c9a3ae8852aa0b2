import { SWT, type TreePath } from 'mullion';
import { dirname, join, relative } from 'node:path';
import picomatch from 'picomatch';
import type { Globs } from '../files/exclusions';
import { addContextMenu } from '../frame/commands/menus';
import { expanding } from '../frame/parts';
import { followMove, isWithin, type Move } from '../frame/paths';
import type { ReadonlyValue } from '../frame/signal';
import type { ViewSite } from '../frame/views/view';
import type { FileChange, Workbench } from '../frame/workbench';
import { type FileRow, FileSystemModel } from './file-system-model';
import { FileTree } from './file-tree';
import { LiveUpdates } from './live-updates';

const STATE_KEY = 'explorer.expanded';
/** Each is read at the next start. */
const MOST_REMEMBERED = 200;

/** The settings that the tree follows. */
export interface ViewSettings {
  readonly excluded: ReadonlyValue<Globs>;
  readonly autoReveal: ReadonlyValue<boolean>;
}

/** The tree of the open folder's files, kept in step with the disk and the editors. */
export class ExplorerView {
  readonly tree: FileTree;
  readonly #workbench: Workbench;
  readonly #site: ViewSite;
  readonly #settings: ViewSettings;
  #model: FileSystemModel | null = null;
  #updates: LiveUpdates | null = null;
  #revealed: string | null = null;
  /** Counts the requests to reveal, of which only the latest may select. */
  #reveals = 0;
  /** Counts the user's own selections. A reveal that ends after one would turn the next key on another file. */
  #choices = 0;
  /** While the stored folders are being expanded, what is expanded so far must not be stored. */
  #isRestoring = false;
  /** Resolves once the folders that were expanded before a move are so again. */
  #following: Promise<unknown> = Promise.resolve();

  constructor(workbench: Workbench, site: ViewSite, settings: ViewSettings) {
    this.#workbench = workbench;
    this.#site = site;
    this.#settings = settings;
    const tree = (this.tree = expanding(new FileTree(site.body, workbench.fileMarks)));
    addContextMenu(tree, 'explorer', workbench.commands);
    tree.addRowListener(SWT.DefaultSelection, ({ path }) => this.#open(path));
    for (const type of [SWT.Expand, SWT.Collapse])
      tree.addRowListener(type, () => workbench.display.asyncExec(() => this.#noteExpansion()));
    tree.addRowListener(SWT.Selection, () => this.#choices++);
    tree.addListener(SWT.MouseDown, () => this.#choices++);
    // The space beneath the rows stands for the open folder.
    tree.addListener(SWT.MouseDown, ({ x, y }) => void (tree.getPathAt(x, y) || tree.selection.clear()));
    // Whatever is read from now on has no tree to go to.
    tree.addDisposeListener(() => this.#leaveFolder());
    const inBackground = (work: Promise<unknown>): void => void work.catch((error) => workbench.report(error));
    workbench.folderChanged.listen(() => inBackground(this.#showFolder()));
    workbench.editors.changed.listen(() => inBackground(this.#followActiveFile()));
    workbench.filesChanged.listen((changes) => this.#noteChanges(changes));
    workbench.fileMoved.listen((move) => inBackground((this.#following = this.#followMove(move))));
    workbench.shell.addListener(SWT.Activate, () => this.refresh('changed'));
    settings.excluded.changed.listen(() => inBackground(this.refresh('all')));
    inBackground(this.#showFolder());
  }

  /** Null while no folder is open. */
  get model(): FileSystemModel | null {
    return this.#model;
  }

  /** The selected rows, from the top. */
  get selected(): FileRow[] {
    return this.tree.selection.getPaths().flatMap((path) => this.#model?.getRow(path) ?? []);
  }

  /** The row that a command for one row is about: the focused one if that is selected, or else the first selected. */
  get current(): TreePath | null {
    const cursor = this.tree.getCursorPath();
    return cursor && this.tree.selection.has(cursor) ? cursor : this.tree.selection.getFirst();
  }

  /** The folder that a row stands for: itself, a file's folder, or with no row the open one. */
  folderAt(path: TreePath | null): TreePath {
    return !path ? [] : this.#model?.getRow(path).isFolder ? path : path.slice(0, -1);
  }

  /** Catches up with what other programs have done to the folder. */
  async refresh(which: 'all' | 'changed', folders?: Iterable<string>): Promise<void> {
    if (this.#model) this.#model.isExcluded = picomatch([...this.#settings.excluded.value], { dot: true });
    await this.#model?.refresh(which, folders);
  }

  /** Expands a folder's row, and resolves to where that is once its files show. */
  async expand(folder: string): Promise<TreePath | null> {
    const path = await this.#locate(folder);
    if (path?.length) await this.tree.expandRow(path);
    this.#noteExpansion();
    return this.#locate(folder);
  }

  /** Reads folders again, and then selects files in them, unless the user has selected others by then. */
  async refreshAndReveal(folders: Set<string>, files: readonly string[]): Promise<void> {
    const choices = this.#choices;
    await this.refresh('all', folders);
    await this.reveal(files, () => choices === this.#choices);
  }

  /** Selects files and scrolls to the first. Says whether that has a row. */
  async reveal([first, ...others]: readonly string[], isWanted = (): boolean => true): Promise<boolean> {
    const [turn, choices] = [++this.#reveals, this.#choices];
    await this.#following;
    const path = first === undefined ? null : await this.#locate(first);
    if (!path?.length) return false;
    if (turn !== this.#reveals || choices !== this.#choices || !isWanted()) return true;
    this.tree.setCursorPath(path);
    this.#noteExpansion();
    for (const other of others) {
      const next = await this.#locate(other);
      if (next?.length) this.tree.selection.select(next);
    }
    return true;
  }

  /** Collapses every folder. */
  collapseAll(): void {
    this.tree.collapseAll();
    this.#noteExpansion();
  }

  async #locate(file: string): Promise<TreePath | null> {
    const model = this.#model;
    const path = (await model?.locate(file)) ?? null;
    return model === this.#model ? path : null;
  }

  #leaveFolder(): void {
    this.#updates?.watch([]);
    [this.#model, this.#updates, this.#revealed] = [null, null, null];
  }

  async #showFolder(): Promise<void> {
    const { folder, folderName, folderState } = this.#workbench;
    this.tree.stopEditing(true);
    this.#leaveFolder();
    const model = folder === null ? null : new FileSystemModel(folder, (error) => this.#workbench.report(error));
    this.#model = model;
    this.tree.setModel(model);
    this.#site.setTitle(folderName);
    if (!model) return;
    this.#updates = new LiveUpdates(model);
    if (!this.#workbench.editors.active) this.tree.setFocus();
    this.#isRestoring = true;
    await Promise.all([this.refresh('all'), model.loadChildren([])]);
    for (const name of [folderState.get(STATE_KEY)].flat())
      if (typeof name === 'string' && model === this.#model) await this.expand(join(model.folder, name));
    if (model !== this.#model) return;
    this.#isRestoring = false;
    this.#noteExpansion();
    await this.#followActiveFile();
  }

  /** Selects the active editor's file, once each time that it becomes the active one. */
  async #followActiveFile(): Promise<void> {
    const file = this.#workbench.editors.active?.path ?? null;
    if (file === this.#revealed) return;
    this.#revealed = file;
    if (file !== null && this.#settings.autoReveal.value)
      await this.reveal([file], () => file === this.#revealed && !this.tree.isEditing);
  }

  /** The expanded folders that show, each after the one that it is in. */
  get #expanded(): string[] {
    const model = this.#model;
    const isOpen = (path: TreePath): boolean => path.every((_, at) => this.tree.isRowExpanded(path.slice(0, at + 1)));
    return (model?.readFolders.filter(isOpen).map((path) => model.getRow(path).path) ?? []).sort();
  }

  #noteExpansion(): void {
    const [folder, expanded] = [this.#model?.folder, this.#expanded];
    if (folder === undefined) return;
    this.#updates?.watch([folder, ...expanded]);
    if (this.#isRestoring || folder !== this.#workbench.folder) return;
    const names = expanded.slice(0, MOST_REMEMBERED).map((path) => relative(folder, path));
    this.#workbench.folderState.set({ [STATE_KEY]: names.length > 0 ? names : undefined });
  }

  #noteChanges(changes: readonly FileChange[]): void {
    for (const { type, path } of changes) {
      this.#updates?.readSoon(path);
      if (type !== 'update') this.#updates?.readSoon(dirname(path));
    }
  }

  async #followMove(move: Move): Promise<void> {
    for (const folder of this.#expanded.filter((path) => isWithin(move.from, path)))
      await this.expand(followMove(folder, move));
  }

  async #open(path: TreePath): Promise<void> {
    const row = this.#model?.getRow(path);
    if (row && !row.isFolder) await this.#workbench.editors.open(row.path);
  }
}
