import { SWT } from '../../core/swt';
import type { ItemNode } from './item-node';
import { RowItem } from './row-item';
import type { Table } from './table';

/** One row of a `Table`. */
export class TableItem extends RowItem {
  /** Adds a row at an index, by default after the others. */
  constructor(parent: Table, style?: number, index?: number);
  /** @internal */
  constructor(parent: Table, style: number, node: ItemNode);
  constructor(parent: Table, style: number = SWT.NONE, place?: number | ItemNode) {
    super(parent, style, place, true);
  }

  /** The table. */
  override getParent(): Table {
    return super.getParent() as Table;
  }
}
