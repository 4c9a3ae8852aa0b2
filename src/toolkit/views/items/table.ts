import type { Composite } from '../../core/composite';
import { SWT } from '../../core/swt';
import { type IndexArguments, IndexedRows } from './indexed-rows';
import type { TableColumn } from './item-column';
import type { ItemNode } from './item-node';
import { ItemView } from './item-view';
import { TableItem } from './table-item';

/**
 * Rows of `TableItem`s in `TableColumn`s. Styles: `SINGLE` or `MULTI`, `CHECK`, `BORDER`, `NO_SCROLL`, and `VIRTUAL`,
 * with which `SWT.SetData` asks for each row when it is needed. The methods that select ignore indices out of range.
 */
export class Table extends ItemView<TableItem, TableColumn> {
  readonly #rows = new IndexedRows(this);

  constructor(parent: Composite, style: number = SWT.NONE) {
    super(parent, style, true);
  }

  /** Disposes of the items at some indices. */
  remove(...rows: IndexArguments): void {
    const { $items: items } = this;
    this.#rows.forEachRun(rows, (start, count) => {
      // A dispose listener may have removed further rows.
      items.remove(items.root, start, Math.max(0, Math.min(count, items.root.count - start)));
    });
  }

  /** Resets the texts, images, colours, fonts and check boxes of some items. A virtual table asks for them again. */
  clear(...rows: IndexArguments): void {
    this.#rows.forEachRun(rows, (start, count) => this.$items.clear(this.$items.root, start, count, false));
  }

  /** Clears every item. */
  clearAll(): void {
    this.clear(0, this.getItemCount() - 1);
  }

  /** Adds items to the selection. */
  select(...rows: IndexArguments): void {
    this.#rows.select(rows);
  }

  /** Takes items out of the selection. */
  deselect(...rows: IndexArguments): void {
    this.#rows.deselect(rows);
  }

  /** Selects these items alone, given as such or by index, and scrolls to the first. */
  setSelection(...rows: IndexArguments | [items: TableItem | readonly TableItem[]]): void {
    if ([rows[0]].flat().some((row) => row instanceof TableItem)) this.$selectItems(rows[0] as TableItem);
    else this.#rows.setSelection(rows as IndexArguments);
  }

  /** The index of the first selected item, or -1. */
  getSelectionIndex(): number {
    return this.#rows.selectedIndex();
  }

  /** The indices of the selected items, in rising order. For millions, use `selection.getRanges()`. */
  getSelectionIndices(): number[] {
    return this.#rows.selected();
  }

  /** Whether the item at an index is selected. */
  isSelected(index: number): boolean {
    return this.#rows.isSelected(index);
  }

  /** The index of the item at the top of the screen. */
  getTopIndex(): number {
    return this.#rows.topIndex();
  }

  /** Scrolls an item to the top, as far as the items after it allow. */
  setTopIndex(index: number): void {
    this.#rows.scrollTo(index);
  }

  /** @internal */
  protected $createItem(node: ItemNode): TableItem {
    return new TableItem(this, SWT.NONE, node);
  }
}
