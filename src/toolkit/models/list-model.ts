import { checkIndex, fail } from '../core/errors';
import { SWT } from '../core/swt';
import { AbstractTreeModel } from './tree-model';
import type { TreePath } from './tree-path';

/** The base of a flat model of one's own: implement `getCount` and `get`, and announce each change under `[]`. */
export abstract class AbstractListModel<Row> extends AbstractTreeModel<Row> {
  /** The number of rows. */
  abstract getCount(): number;

  /** The row at an index. */
  abstract get(index: number): Row;

  /** The row at a path of one index. */
  getRow(path: TreePath): Row {
    if (path.length !== 1) fail(SWT.ERROR_INVALID_RANGE, `a list has no row at [${path.join(', ')}]`);
    checkIndex(path[0]!, this.getCount());
    return this.get(path[0]!);
  }

  /** The number of rows at the top level, and otherwise zero. */
  getChildCount(parent: TreePath): number {
    return parent.length === 0 ? this.getCount() : 0;
  }

  /** Always true. */
  override isFlat(): boolean {
    return true;
  }
}
