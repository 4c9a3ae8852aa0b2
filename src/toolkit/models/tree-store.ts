import { checkIndex, fail, required } from '../core/errors';
import { SWT } from '../core/swt';
import { asOneChange } from './change-order';
import { checkRange, checkRows, insertAll, matchKeys } from './siblings';
import { AbstractTreeModel } from './tree-model';
import type { TreePath } from './tree-path';

/** Fetches the children of a `TreeStore`'s rows, each time for the first expansion. */
export interface ChildLoader<Row> {
  /** Whether a row may have children. */
  hasChildren(row: Row): boolean;
  /** After a failure, the next expansion tries again. */
  load(row: Row): Promise<readonly Row[]>;
}

/** A row and its children. Leaves, which are most, hold no array. */
interface Node<Row> {
  row: Row;
  readonly parent: Node<Row> | null;
  children: Node<Row>[] | null;
}

/** A tree model that holds its rows. With a loader, it fetches a row's children when that is first expanded. */
export class TreeStore<Row> extends AbstractTreeModel<Row> {
  readonly #root: Node<Row> = { row: undefined as Row, parent: null, children: [] };
  readonly #loader: ChildLoader<Row> | undefined;
  readonly #loads = new WeakMap<Node<Row>, Promise<void>>();

  constructor(loader?: ChildLoader<Row>) {
    super();
    this.#loader = loader;
  }

  /** The row at a path. */
  getRow(path: TreePath): Row {
    return this.#rowNode(path).row;
  }

  /** How many children a row has now. */
  getChildCount(parent: TreePath): number {
    return this.#node(parent).children?.length ?? 0;
  }

  /** Whether a row has children, or has yet to load them. */
  override hasChildren(path: TreePath): boolean {
    const { row, children } = this.#node(path);
    return children ? children.length > 0 : (this.#loader?.hasChildren(row) ?? false);
  }

  /** Asks the loader, unless the row was given children already. */
  override loadChildren(path: TreePath): Promise<void> | undefined {
    const node = this.#node(path);
    if (node.children || !this.#loader?.hasChildren(node.row)) return undefined;
    const load = this.#loads.get(node) ?? this.#load(node, this.#loader).finally(() => this.#loads.delete(node));
    this.#loads.set(node, load);
    return load;
  }

  /** Adds a last child to `parent`, and returns its path. */
  append(parent: TreePath, row: Row): TreePath {
    const index = this.getChildCount(parent);
    this.insert(parent, index, [row]);
    return [...parent, index];
  }

  /** Inserts children before `index`, as one change. */
  insert(parent: TreePath, index: number, rows: readonly Row[]): void {
    checkRows(rows);
    const node = this.#node(parent);
    checkIndex(index, (node.children?.length ?? 0) + 1);
    const added = rows.map((row) => ({ row, parent: node, children: null }));
    insertAll((node.children ??= []), index, added);
    this.rowsInserted(parent, index, rows.length);
  }

  /** Removes the row at `path`, or `count` siblings from it on, with their descendants. */
  remove(path: TreePath, count = 1): void {
    const siblings = this.#rowNode(path).parent!.children!;
    const start = path.at(-1)!;
    checkRange(start, count, siblings.length);
    siblings.splice(start, count);
    this.rowsRemoved(path.slice(0, -1), start, count);
  }

  /** Removes all the rows. */
  clear(): void {
    this.setChildren([], []);
  }

  /** Replaces a row, which keeps its children. */
  set(path: TreePath, row: Row): void {
    this.#rowNode(path).row = row;
    this.rowsChanged(path.slice(0, -1), path.at(-1)!);
  }

  /** Replaces a row by a plain copy with other values in some columns. */
  update(path: TreePath, values: Partial<Row>): void {
    this.set(path, { ...this.getRow(path), ...values });
  }

  /**
   * Replaces the children of `parent`. One whose key was there before, by default the row itself, keeps its
   * descendants, expansion, selection and focus.
   */
  setChildren(parent: TreePath, rows: readonly Row[], keyOf: (row: Row) => unknown = (row) => row): void {
    checkRows(rows);
    const node = this.#node(parent);
    const before = node.children ?? [];
    const newIndices = matchKeys(
      before.map(({ row }) => keyOf(row)),
      rows.map((row) => keyOf(row)),
    );
    const after = rows.map((row): Node<Row> => ({ row, parent: node, children: null }));
    for (const [oldIndex, child] of before.entries()) {
      const index = newIndices[oldIndex]!;
      if (index >= 0) after[index] = Object.assign(child, { row: rows[index] });
    }
    node.children = after;
    asOneChange(() => {
      this.rowsRearranged(parent, (index) => newIndices[index] ?? -1);
      this.rowsChanged(parent, 0, after.length);
    });
  }

  async #load(node: Node<Row>, loader: ChildLoader<Row>): Promise<void> {
    const rows = await loader.load(node.row);
    // Meanwhile the row may have moved, gone, or been given children.
    const path = this.#pathOf(node);
    if (path && !node.children) this.setChildren(path, rows);
  }

  #pathOf(node: Node<Row>): TreePath | null {
    const path: number[] = [];
    for (let at = node; at.parent; at = at.parent) path.push(at.parent.children!.indexOf(at));
    return path.includes(-1) ? null : path.reverse();
  }

  #node(path: TreePath): Node<Row> {
    let node = this.#root;
    for (const index of required(path, 'path')) {
      node = node.children?.[index] ?? fail(SWT.ERROR_INVALID_RANGE, `there is no row at [${path.join(', ')}]`);
    }
    return node;
  }

  #rowNode(path: TreePath): Node<Row> {
    const node = this.#node(path);
    return node.parent ? node : fail(SWT.ERROR_INVALID_RANGE, 'the empty path is no row');
  }
}
