import { AbstractTreeModel, Icon, type TreePath } from 'mullion';
import { join, relative, sep } from 'node:path';
import { fileError } from '../files/file-error';
import { fileIconOf } from '../files/file-icons';
import { type Entry, listFolder, stampOf } from './list-folder';

/** The columns of the explorer. */
export interface FileRow extends Entry {
  readonly path: string;
  readonly icon: Icon;
  readonly openIcon: Icon | null;
}

interface Node extends Entry {
  readonly parent: Node | null;
  /** Null until the folder is first read. */
  children: Node[] | null;
  /** The readings of one folder follow each other, so that an older listing never replaces a newer one. */
  reading?: Promise<void>;
  /** The folder's stamp from just before its children were listed. */
  stamp?: string | null;
}

const FOLDER_ICONS = {
  icon: Icon.named('folder').inColor('textMuted'),
  openIcon: Icon.named('folder-opened').inColor('textMuted'),
};

const keyOf = ({ name, isFolder }: Entry): string => (isFolder ? `${name}/` : name);

/** The files below a folder. A folder is read only when its row is expanded. */
export class FileSystemModel extends AbstractTreeModel<FileRow> {
  readonly #root: Node;
  readonly #onError: (error: Error) => void;

  constructor(folder: string, onError: (error: Error) => void) {
    super();
    this.#root = { name: folder, isFolder: true, parent: null, children: null };
    this.#onError = onError;
  }

  getRow(path: TreePath): FileRow {
    const node = this.#nodeAt(path);
    const { name, isFolder } = node;
    const icons = isFolder ? FOLDER_ICONS : { icon: fileIconOf(name), openIcon: null };
    return { name, isFolder, path: pathOf(node), ...icons };
  }

  getChildCount(parent: TreePath): number {
    return this.#nodeAt(parent).children?.length ?? 0;
  }

  override hasChildren(path: TreePath): boolean {
    return this.#nodeAt(path).isFolder;
  }

  /** Reads the folder anew each time. A failure goes to `onError`. */
  override loadChildren(path: TreePath): Promise<void> {
    const node = this.#nodeAt(path);
    return this.#read(node).catch((error) => this.#onError(fileError('open', pathOf(node), error)));
  }

  /** Reads again the folders that have been read, or only those with a new stamp. An unreadable one turns empty. */
  async refresh(which: 'all' | 'changed', node = this.#root): Promise<void> {
    await this.#read(node, which).catch(() => this.#setChildren(node, []));
    const read = (node.children ?? []).filter((child) => child.children);
    await Promise.all(read.map((child) => this.refresh(which, child)));
  }

  /** The row of a file, reading the folders on the way to it. Null if it is not below the root. */
  async locate(file: string): Promise<TreePath | null> {
    let node = this.#root;
    for (const name of relative(node.name, file).split(sep)) {
      const find = (): Node | undefined => node.children?.find((child) => child.name === name);
      if (name !== '..' && !find()) await this.#read(node).catch(() => {});
      const child = find();
      if (!child) return null;
      node = child;
    }
    return treePathOf(node);
  }

  #nodeAt(path: TreePath): Node {
    const node = path.reduce<Node | undefined>((parent, index) => parent?.children?.[index], this.#root);
    if (!node) throw new RangeError(`There is no row at [${path.join(', ')}].`);
    return node;
  }

  #read(node: Node, which: 'all' | 'changed' = 'all'): Promise<void> {
    const read = async (): Promise<void> => {
      const before = node.stamp;
      node.stamp = null;
      const stamp = await stampOf(pathOf(node));
      if (which === 'all' || stamp === null || stamp !== before)
        this.#setChildren(node, await listFolder(pathOf(node)));
      node.stamp = stamp;
    };
    return (node.reading = node.reading?.then(read, read) ?? read());
  }

  /** What was there before keeps its node, so that it stays expanded and selected. */
  #setChildren(node: Node, entries: readonly Entry[]): void {
    const before = node.children ?? [];
    const known = new Map(before.map((child) => [keyOf(child), child]));
    const after = entries.map(
      (entry) =>
        known.get(keyOf(entry)) ?? { name: entry.name, isFolder: entry.isFolder, parent: node, children: null },
    );
    node.children = after;
    const path = treePathOf(node);
    if (!path || (after.length === before.length && after.every((child, index) => child === before[index]))) return;
    if (before.length === 0) return this.rowsInserted(path, 0, after.length);
    const indices = new Map(after.map((child, index) => [child, index]));
    this.rowsRearranged(path, (oldIndex) => indices.get(before[oldIndex] as Node) ?? -1);
  }
}

function pathOf(node: Node): string {
  return node.parent ? join(pathOf(node.parent), node.name) : node.name;
}

/** Null once the node, or one above it, has left the tree. */
function treePathOf(node: Node): TreePath | null {
  if (!node.parent) return [];
  const [above, index] = [treePathOf(node.parent), node.parent.children?.indexOf(node) ?? -1];
  return above && index >= 0 ? [...above, index] : null;
}
