import type { ModelChange } from '../../models/tree-model';
import type { TreePath } from '../../models/tree-path';
import { Branch } from './branch';
import type { Ruler } from './sparse-list';

/** A row whose ancestors are all expanded, and its place among all such rows. */
export interface ShownRow {
  readonly path: TreePath;
  /** How many rows show above it. */
  readonly number: number;
  /** In device pixels from the first row, like `height`. */
  readonly top: number;
  readonly height: number;
  readonly measured: boolean;
  readonly siblings: number;
  readonly open: boolean;
  readonly loading: boolean;
}

const IN_ROWS: Ruler = (rows) => rows;
const IN_UNMEASURED_ROWS: Ruler = (rows, measured) => rows - measured;

/**
 * Which rows show, and where. A look-up or an edit takes logarithmic time at each level of its path, and nothing
 * recurses over levels. It asks the model for nothing, so it still describes the old rows when a change arrives.
 */
export class RowTree {
  root = new Branch(0);
  /** The height of every row that has not been measured, in device pixels. */
  estimate = 1;

  constructor() {
    this.reset(0);
  }

  /** How many rows show. */
  get count(): number {
    return this.root.extent.rows;
  }

  get height(): number {
    const { rows, measured, pixels } = this.root.extent;
    return this.#inPixels(rows, measured, pixels);
  }

  /** Starts again with `count` collapsed rows. */
  reset(count: number): void {
    this.root = new Branch(count);
    this.root.open = true;
  }

  /** The children of a row, if it was ever expanded. */
  branchOf(path: TreePath): Branch | null {
    return this.#chain(path)[path.length] ?? null;
  }

  /** The row at a path, or null if it does not show. */
  rowOf(path: TreePath): ShownRow | null {
    let branch = this.root;
    let [number, top] = [0, 0];
    for (const [depth, index] of path.entries()) {
      if (!(Number.isInteger(index) && index >= 0 && index < branch.count)) return null;
      const before = branch.records.extentBefore(index);
      const record = branch.records.get(index);
      const height = record?.height || this.estimate;
      number += before.rows;
      top += this.#inPixels(before.rows, before.measured, before.pixels);
      const { open = false, loading = false } = record?.children ?? {};
      if (depth === path.length - 1) {
        return { path, number, top, height, measured: Boolean(record?.height), siblings: branch.count, open, loading };
      }
      if (!record?.children?.open) return null;
      branch = record.children;
      number++;
      top += height;
    }
    return null;
  }

  /** The row that has `number` rows above it. */
  rowNumbered(number: number): ShownRow | null {
    return number >= 0 && number < this.count ? this.#find(number, IN_ROWS) : null;
  }

  /** The row that covers a device pixel. */
  rowAt(y: number): ShownRow | null {
    return y >= 0 && y < this.height ? this.#find(y, this.#inPixels) : null;
  }

  firstUnmeasured(): ShownRow | null {
    const { rows, measured } = this.root.extent;
    return measured < rows ? this.#find(0, IN_UNMEASURED_ROWS) : null;
  }

  /** The rows that cover the device pixels from `top` to before `bottom`. */
  rowsBetween(top: number, bottom: number): ShownRow[] {
    const rows: ShownRow[] = [];
    for (let y = Math.max(0, top); y < bottom;) {
      const row = this.rowAt(y);
      if (!row) break;
      rows.push(row);
      y = row.top + row.height;
    }
    return rows;
  }

  /** Records the height of a row that shows. */
  setHeight(path: TreePath, height: number): void {
    const parent = path.slice(0, -1);
    this.edit(parent, (branch) => branch.update(path.at(-1)!, { height }));
  }

  /** Makes closed branches for a row and its ancestors, where they have none. Returns them from the root down. */
  grow(path: TreePath, countOf: (parent: TreePath) => number): Branch[] {
    const chain = this.#chain(path);
    for (let depth = chain.length - 1; depth < path.length; depth++) {
      const children = new Branch(countOf(path.slice(0, depth + 1)));
      chain[depth]!.update(path[depth]!, { children });
      chain.push(children);
    }
    return chain;
  }

  /** Lets `change` alter the children of a row, if it has a branch, and sums up its ancestors again. */
  edit(path: TreePath, change: (branch: Branch) => void): void {
    const chain = this.#chain(path);
    const branch = chain[path.length];
    if (!branch) return;
    change(branch);
    for (let depth = path.length - 1; depth >= 0; depth--) chain[depth]!.update(path[depth]!);
  }

  /** Follows a change of the model. The count is read anew, in case the branch was made after the model changed. */
  follow(change: ModelChange, countOf: (parent: TreePath) => number): void {
    this.edit(change.parent, (branch) => branch.follow(change, countOf(change.parent)));
  }

  readonly #inPixels: Ruler = (rows, measured, pixels) => (rows - measured) * this.estimate + pixels;

  /** The branches from the root towards a row's children, as far as there are any. */
  #chain(path: TreePath): Branch[] {
    const chain = [this.root];
    for (const index of path) {
      const next = chain.at(-1)!.childrenOf(index);
      if (!next) break;
      chain.push(next);
    }
    return chain;
  }

  #find(distance: number, ruler: Ruler): ShownRow | null {
    const path: number[] = [];
    for (let branch = this.root; ;) {
      const index = branch.records.indexAt(distance, ruler);
      const before = branch.records.extentBefore(index);
      const { height = 0, children = null } = branch.records.get(index) ?? {};
      path.push(index);
      distance -= ruler(before.rows + 1, before.measured + (height > 0 ? 1 : 0), before.pixels + height);
      if (distance < 0 || !children) return this.rowOf(path);
      branch = children;
    }
  }
}
