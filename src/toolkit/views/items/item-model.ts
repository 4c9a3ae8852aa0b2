import { checkIndex, fail } from '../../core/errors';
import { SWT } from '../../core/swt';
import { AbstractTreeModel, type TreePath } from '../../models/tree-model';
import { ItemNode } from './item-node';
import { ItemValues } from './item-values';
import { RecentItems } from './recent-items';
import type { RowItem } from './row-item';

/** Indices are 32-bit integers, as in SWT. */
const MOST_ITEMS = 2 ** 31 - 1;

/** An item takes about a kilobyte, so many more than this would exhaust the memory. */
const MOST_LISTED = 1_000_000;

/** Throws `ERROR_INVALID_RANGE` if there are too many items to make them all. */
export function checkListable(count: number): void {
  if (count <= MOST_LISTED) return;
  fail(SWT.ERROR_INVALID_RANGE, `${count} items are more than an array may have (${MOST_LISTED}); work with indices`);
}

/** What the model needs of its control. */
export interface ItemSource {
  readonly isFlat: boolean;
  readonly isVirtual: boolean;
  /** Makes the item of a row that exists already. */
  create(node: ItemNode): RowItem;
  /** Sends `SWT.SetData`, and says whether anybody listened. */
  ask(item: RowItem, index: number): boolean;
}

/** The items of a table or a tree, as the model of its view. An item is made when its row is first asked for. */
export class ItemModel extends AbstractTreeModel<ItemValues> {
  readonly root = Object.assign(new ItemNode(), { seen: true });
  readonly #source: ItemSource;
  /** Null unless the control is virtual. */
  readonly #recent: RecentItems | null;
  /** How many `SWT.SetData` events are being sent. */
  #asking = 0;

  constructor(source: ItemSource) {
    super();
    this.#source = source;
    this.#recent = source.isVirtual ? new RecentItems() : null;
  }

  /** A listener may remove rows while the view goes through them, so a row that is gone is blank. */
  getRow(path: TreePath): ItemValues {
    return this.#read(path)?.item?.$values ?? new ItemValues();
  }

  getChildCount(parent: TreePath): number {
    const node = this.nodeAt(parent);
    if (node) node.seen = true;
    return node?.count ?? 0;
  }

  override hasChildren(path: TreePath): boolean {
    return (this.#read(path)?.count ?? 0) > 0;
  }

  override isFlat(): boolean {
    return this.#source.isFlat;
  }

  nodeAt(path: TreePath): ItemNode | null {
    let node = this.root;
    for (const index of path) {
      if (index >= node.count) return null;
      const known = node.childAt(index);
      node = known?.pinned ? known : this.itemIn(node, index).$node;
    }
    return node;
  }

  itemIn(parent: ItemNode, index: number): RowItem {
    checkIndex(index, parent.count);
    const known = parent.childAt(index);
    const item = known?.item;
    if (item) {
      this.#recent?.use(known);
      return item;
    }
    known?.detach();
    const node = new ItemNode();
    return this.#adopt(node, this.#source.create(node), parent, index);
  }

  itemsIn(parent: ItemNode): RowItem[] {
    checkListable(parent.count);
    return Array.from({ length: parent.count }, (_, index) => this.itemIn(parent, index));
  }

  /** Adds a row for an item that the program has made. */
  insert(parent: ItemNode, index: number, item: RowItem): void {
    checkIndex(index, parent.count + 1);
    this.pin(parent);
    parent.splice(index, 0, 1);
    this.#adopt(item.$node, item, parent, index);
    this.#announce('inserted', parent, index, 1);
  }

  /** Grows or shrinks at the end, as one change. Less than none is none. */
  setCount(parent: ItemNode, count: number): void {
    if (!Number.isInteger(count) || count > MOST_ITEMS) {
      fail(SWT.ERROR_INVALID_ARGUMENT, `a count of ${count} is not a whole number up to ${MOST_ITEMS}`);
    }
    const [before, after] = [parent.count, Math.max(0, count)];
    if (after <= before) return this.remove(parent, after, before - after);
    this.pin(parent);
    parent.splice(before, 0, after - before);
    this.#announce('inserted', parent, before, after - before);
  }

  /** The rows go first, so that whatever a listener does to the control finds it in order. Then children go before parents. */
  remove(parent: ItemNode, start: number, count: number): void {
    if (count === 0) return;
    const nodes = parent.descendants(start, count);
    parent.splice(start, count, 0);
    this.#announce('removed', parent, start, count);
    for (const node of nodes.reverse()) {
      node.splice(0, node.count, 0);
      node.seen = false;
      this.#recent?.forget(node);
      const { item } = node;
      // With its node out of the tree, the item has nothing left to remove.
      if (node.parent) node.detach();
      item?.dispose();
    }
  }

  /** Resets what some children show, and with `all` their descendants, so that a virtual control asks again. */
  clear(parent: ItemNode, start: number, count: number, all: boolean): void {
    const nodes = all ? parent.descendants(start, count) : parent.children(start, count);
    for (const node of nodes) {
      const { item, edited } = node;
      if (!item) continue;
      item.$values = new ItemValues();
      node.edited = false;
      if (node.filling === 'done') node.filling = 'due';
      if (edited) this.#recent?.use(node);
    }
    this.#announce('changed', parent, start, count);
    if (all) for (const node of nodes) if (node.seen) this.#announce('changed', node, 0, node.count);
  }

  /** Asks the program for an item's values, if the control is virtual and has not yet done so. */
  fill(node: ItemNode): void {
    if (!this.#recent || node.filling !== 'due' || !node.parent) return;
    node.filling = 'running';
    this.#asking++;
    node.filling = this.#source.ask(node.item!, node.index) ? 'done' : 'due';
    this.#asking--;
  }

  /** Call before the program gives an item values, after which nobody is asked for them. */
  prepare(node: ItemNode): void {
    // A row that may once have been filled must not lose its other values.
    if (this.#recent?.hasLetGo && this.#asking === 0) this.fill(node);
    if (node.filling === 'running') return;
    node.filling = 'done';
    // A listener that fills a whole page at once could do so again.
    if (this.#asking > 0) return;
    node.edited = true;
    node.hold();
  }

  /** Call after an item's values have changed. */
  changed(node: ItemNode): void {
    if (node.filling === 'running' || !node.parent || !this.#isWatched(node)) return;
    this.#announce('changed', node.parent, node.index, 1);
  }

  /** Keeps an item for as long as its row exists. */
  pin(node: ItemNode): void {
    node.pinned = true;
    node.hold();
  }

  /** Moves the cells of every item, for a column that came or went. */
  shiftCells(index: number, change: 'inserted' | 'removed'): void {
    for (const { item } of this.root.descendants()) {
      if (!item || index >= item.$values.cells.length) continue;
      if (change === 'inserted') item.$values.cells.splice(index, 0, undefined);
      else item.$values.cells.splice(index, 1);
    }
  }

  #read(path: TreePath): ItemNode | null {
    const node = this.nodeAt(path);
    if (!node) return null;
    this.fill(node);
    node.seen = true;
    return node;
  }

  #adopt(node: ItemNode, item: RowItem, parent: ItemNode, index: number): RowItem {
    node.hold(item);
    node.attach(parent, index);
    this.#recent?.use(node);
    return item;
  }

  /** In a virtual control, the view may have drawn the row from an earlier node. */
  #isWatched(node: ItemNode): boolean {
    return node.seen || (this.#recent?.hasLetGo === true && node.filling !== 'running');
  }

  /** Saying nothing of what the view has never seen makes building a deep tree linear. */
  #announce(type: 'inserted' | 'removed' | 'changed', parent: ItemNode, start: number, count: number): void {
    const path = count > 0 && this.#isWatched(parent) && parent.pathFrom(this.root);
    if (path) this.announce({ type, parent: path, start, count });
  }
}
