import { AbstractTreeModel, type TreePath } from 'mullion';
import { basename, dirname, relative, sep } from 'node:path';
import { createPace } from '../documents/pace';
import { fileError } from '../files/file-error';
import { isWithin } from '../frame/paths';
import { type Entry, listFolder, stampOf } from './list-folder';

/** A row of the explorer. The row of a file that is yet to be named has an empty name. */
export interface FileRow extends Entry {
  readonly path: string;
}

interface Node extends FileRow {
  readonly parent: Node | null;
  /** Its place among its parent's children, or -1 while it has none. */
  index: number;
  /** Null until the folder is first read. */
  children: Node[] | null;
  named?: Map<string, Node>;
  /** The readings of one folder follow each other, so that an older listing never replaces a newer one. */
  reading?: Promise<void>;
  /** The folder's stamp from just before its children were listed. */
  stamp?: string | null;
}

type Which = 'all' | 'changed';

const ENTRIES_IN_A_STEP = 256;

function createNode(parent: Node, { name, isFolder }: Entry): Node {
  const path = parent.path.endsWith(sep) ? parent.path + name : parent.path + sep + name;
  return { name, isFolder, path, parent, index: -1, children: null };
}

/** The files below a folder. A folder is read only when its row is expanded. */
export class FileSystemModel extends AbstractTreeModel<FileRow> {
  /** Whether a path, relative to the root and with slashes, is left out. Refresh after changing it. */
  isExcluded: (path: string) => boolean = () => false;
  readonly #root: Node;
  readonly #onError: (error: Error) => void;
  /** The folders that have been read, by path. */
  readonly #folders = new Map<string, Node>();
  #draft: Node | null = null;

  constructor(folder: string, onError: (error: Error) => void) {
    super();
    this.#root = { name: folder, path: folder, isFolder: true, parent: null, index: 0, children: null };
    this.#folders.set(folder, this.#root);
    this.#onError = onError;
  }

  /** The path of the root. */
  get folder(): string {
    return this.#root.path;
  }

  /** The rows of the folders that have been read, without the root. */
  get readFolders(): TreePath[] {
    return [...this.#folders.values()].flatMap((node) => {
      const path = treePathOf(node);
      if (!path) this.#folders.delete(node.path);
      return path?.length ? [path] : [];
    });
  }

  getRow(path: TreePath): FileRow {
    return this.#nodeAt(path);
  }

  getChildCount(parent: TreePath): number {
    return this.#nodeAt(parent).children?.length ?? 0;
  }

  override hasChildren(path: TreePath): boolean {
    const node = this.#nodeAt(path);
    return node.isFolder && node !== this.#draft;
  }

  /** Reads the folder anew each time. A failure goes to `onError`. */
  override loadChildren(path: TreePath): Promise<void> {
    const node = this.#nodeAt(path);
    return this.#read(node).catch((error) => this.#onError(fileError('open', node.path, error)));
  }

  /** Reads again the folders that have been read, or only those with a new stamp. An unreadable one turns empty. */
  async refresh(which: Which, folders: Iterable<string> = [...this.#folders.keys()]): Promise<void> {
    for (const folder of folders) {
      const node = this.#folders.get(folder);
      if (node && treePathOf(node)) await this.#read(node, which).catch(() => this.#setEntries(node, []));
    }
  }

  /** Whether a folder has been read. */
  hasRead(folder: string): boolean {
    return this.#folders.has(folder);
  }

  /** Whether a file has a row, as far as its folder has been read. */
  has(file: string): boolean {
    return this.#folders.get(dirname(file))?.named?.has(basename(file)) ?? false;
  }

  /** The row of a file, reading the folders on the way to it. Null if it is not below the root. */
  async locate(file: string): Promise<TreePath | null> {
    if (!isWithin(this.folder, file)) return null;
    let node = this.#root;
    for (const name of relative(this.folder, file).split(sep).filter(Boolean)) {
      if (!node.named?.has(name)) await this.#read(node).catch(() => {});
      const child = node.named?.get(name);
      if (!child) return null;
      node = child;
    }
    return treePathOf(node);
  }

  /** Adds a row without a name, before the others of its kind, and returns where. */
  addDraft(parent: TreePath, isFolder: boolean): TreePath {
    this.removeDraft();
    const node = this.#nodeAt(parent);
    const draft = (this.#draft = createNode(node, { name: '', isFolder }));
    this.#setChildren(node, node.children ?? []);
    return [...parent, draft.index];
  }

  /** Removes the row without a name, if there is one. */
  removeDraft(): void {
    const draft = this.#draft;
    this.#draft = null;
    if (draft?.parent) this.#setChildren(draft.parent, draft.parent.children?.filter((each) => each !== draft) ?? []);
  }

  #nodeAt(path: TreePath): Node {
    const node = path.reduce<Node | undefined>((parent, index) => parent?.children?.[index], this.#root);
    if (!node) throw new RangeError(`There is no row at [${path.join(', ')}].`);
    return node;
  }

  #read(node: Node, which: Which = 'all'): Promise<void> {
    const read = async (): Promise<void> => {
      const before = node.stamp;
      node.stamp = null;
      const stamp = await stampOf(node.path);
      if (which === 'all' || stamp === null || stamp !== before)
        await this.#setEntries(node, await listFolder(node.path));
      node.stamp = stamp;
    };
    if (treePathOf(node)) this.#folders.set(node.path, node);
    return (node.reading = node.reading?.then(read, read) ?? read());
  }

  /** What was there before keeps its node, so that it stays expanded and selected. */
  async #setEntries(node: Node, entries: readonly Entry[]): Promise<void> {
    const [named, pace] = [new Map<string, Node>(), createPace()];
    const prefix = node.parent ? `${relative(this.folder, node.path).replaceAll(sep, '/')}/` : '';
    for (const [index, entry] of entries.entries()) {
      if (index % ENTRIES_IN_A_STEP === 0) await pace();
      if (this.isExcluded(prefix + entry.name)) continue;
      const known = node.named?.get(entry.name);
      named.set(entry.name, known?.isFolder === entry.isFolder ? known : createNode(node, entry));
    }
    node.named = named;
    this.#setChildren(node, [...named.values()]);
  }

  #setChildren(node: Node, children: readonly Node[]): void {
    const [before, after] = [node.children ?? [], [...children]];
    const draft = this.#draft;
    if (draft?.parent === node) {
      const place = draft.isFolder ? 0 : after.findIndex(({ isFolder }) => !isFolder);
      after.splice(place < 0 ? after.length : place, 0, draft);
    }
    node.children = after;
    if (after.length === before.length && after.every((child, index) => child === before[index])) return;
    for (const child of before) child.index = -1;
    after.forEach((child, index) => (child.index = index));
    const path = treePathOf(node);
    if (!path) return;
    if (before.length === 0) this.rowsInserted(path, 0, after.length);
    else this.rowsRearranged(path, (oldIndex) => before[oldIndex]?.index ?? -1);
  }
}

/** Null once the node, or one above it, has left the tree. */
function treePathOf({ parent, index }: Node): TreePath | null {
  if (!parent) return [];
  const above = index < 0 ? null : treePathOf(parent);
  return above && [...above, index];
}
