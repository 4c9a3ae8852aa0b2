import { checkIndex, checkNotDisposed, required } from '../../core/errors';
import { SWT } from '../../core/swt';
import type { ItemNode } from './item-node';
import { RowItem } from './row-item';
import type { Tree } from './tree';

/** One row of a `Tree`, with its children. */
export class TreeItem extends RowItem {
  /** Adds a row to the top level or to an item's children, at an index or by default after the others. */
  constructor(parent: Tree | TreeItem, style?: number, index?: number);
  /** @internal */
  constructor(parent: Tree, style: number, node: ItemNode);
  constructor(parent: Tree | TreeItem, style: number = SWT.NONE, place?: number | ItemNode) {
    super(parent, style, place, false);
  }

  /** The tree. */
  override getParent(): Tree {
    return super.getParent() as Tree;
  }

  /** The item whose child this is, or null at the top level. */
  getParentItem(): TreeItem | null {
    this.checkWidget();
    return (this.$node.parent?.item as TreeItem | undefined) ?? null;
  }

  /** How many children it has. */
  getItemCount(): number {
    this.$read();
    return this.$node.count;
  }

  /** Adds blank children at the end, or disposes of the last ones. New ones cost nothing until they show. */
  setItemCount(count: number): void {
    this.getParent().$items.setCount(this.$node, count);
  }

  /** The child at an index. */
  getItem(index: number): TreeItem {
    this.$read();
    return this.$owner.$items.itemIn(this.$node, index) as TreeItem;
  }

  /** The children. */
  getItems(): TreeItem[] {
    this.$read();
    return this.$owner.$items.itemsIn(this.$node) as TreeItem[];
  }

  /** The index of a child, or -1 for any other item. */
  indexOf(item: TreeItem): number {
    this.checkWidget();
    checkNotDisposed(required(item, 'item'), 'the item');
    return item.$node.parent === this.$node ? item.$node.index : -1;
  }

  /** Disposes of every child. */
  removeAll(): void {
    this.setItemCount(0);
  }

  /** Resets what a child shows, and with `all` what its descendants do. A virtual tree asks for it again. */
  clear(index: number, all = false): void {
    const { $items: items } = this.getParent();
    checkIndex(index, this.$node.count);
    items.clear(this.$node, index, 1, all);
  }

  /** Clears every child. */
  clearAll(all = false): void {
    this.getParent().$items.clear(this.$node, 0, this.$node.count, all);
  }

  /** Whether the children show, as far as this item goes. It stays so while an ancestor is collapsed. */
  getExpanded(): boolean {
    this.checkWidget();
    const path = this.$node.count > 0 && this.$path;
    return path ? this.$owner.isRowExpanded(path) : false;
  }

  /** Shows or hides the children, and sends no event. A selection that it hides comes to this item. */
  setExpanded(expanded: boolean): void {
    const [tree, { $path: path }] = [this.getParent(), this];
    if (!path) return;
    if (expanded) return void tree.expandRow(path);
    const selected = tree.getSelectionCount();
    tree.collapseRow(path);
    if (tree.getSelectionCount() < selected) tree.selection.select(path);
  }
}
