import type { TreePath } from '../../models/tree-path';
import { type Extent, type Place, SparseList } from '../tree-view/sparse-list';
import type { RowItem } from './row-item';

/** An item's place among the others, or the invisible root. Children that nobody has asked for have no node. */
export class ItemNode implements Extent {
  /** How many children it has, with or without a node. */
  count = 0;
  /** How far `SWT.SetData` has got. Only a virtual control looks at it. */
  filling: 'due' | 'running' | 'done' = 'due';
  /** Whether the view has asked about it. Until then, the view needs to hear of no change in it. */
  seen = false;
  /** Whether its item has data, listeners or children, which would be lost with it. */
  pinned = false;
  /** Whether its item has values that `SWT.SetData` did not give it. */
  edited = false;
  /** Null in the root, and once it was removed. */
  #parent: ItemNode | null = null;
  #place: Place | null = null;
  #children: SparseList<ItemNode> | null = null;
  #held: RowItem | undefined;
  #weak: WeakRef<RowItem> | undefined;

  get rows(): number {
    return 1;
  }

  get measured(): number {
    return 0;
  }

  get pixels(): number {
    return 0;
  }

  get parent(): ItemNode | null {
    return this.#parent;
  }

  /** Its index among its siblings, or -1 once it was removed. */
  get index(): number {
    return this.#parent ? this.#parent.#children!.indexOf(this.#place!) : -1;
  }

  /** Undefined in the root, and once it was let go and collected. */
  get item(): RowItem | undefined {
    return this.#held ?? this.#weak?.deref();
  }

  /** Keeps the item alive. */
  hold(item = this.item): void {
    this.#held = item;
  }

  /** Keeps the item only for as long as the program refers to it. Returns it, the first time that this happens. */
  letGo(): RowItem | undefined {
    const first = this.#weak ? undefined : this.#held;
    if (first) this.#weak = new WeakRef(first);
    this.#held = undefined;
    return first;
  }

  /** Its path below `root`, or null if it or an ancestor was removed. */
  pathFrom(root: ItemNode): TreePath | null {
    const path: number[] = [];
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- a loop, since recursion would overflow in a deep tree
    let node: ItemNode = this;
    for (; node.#parent; node = node.#parent) path.push(node.index);
    return node === root ? path.reverse() : null;
  }

  childAt(index: number): ItemNode | undefined {
    return this.#children?.get(index);
  }

  /** The children that have a node, of the `count` from `start` on. */
  children(start = 0, count = this.count): ItemNode[] {
    return this.#children?.entries(start, start + count).map(([, child]) => child) ?? [];
  }

  /** Those children and all below them, each before its own children. */
  descendants(start = 0, count = this.count): ItemNode[] {
    const nodes = this.children(start, count);
    for (const node of nodes) for (const child of node.children()) nodes.push(child);
    return nodes;
  }

  /** Becomes the node of a child of `parent` that has none. */
  attach(parent: ItemNode, index: number): void {
    this.#parent = parent;
    this.#place = (parent.#children ??= new SparseList()).fill(index, this);
  }

  /** Leaves its row without a node. */
  detach(): void {
    if (this.#parent) this.#parent.#children!.set(this.index, undefined);
    this.#parent = this.#place = null;
  }

  /** Replaces `removed` children by `inserted` ones without a node. */
  splice(start: number, removed: number, inserted: number): void {
    for (const child of removed > 0 ? this.children(start, removed) : []) child.#parent = child.#place = null;
    if (start < this.count) this.#children?.splice(start, removed, inserted);
    this.count += inserted - removed;
  }
}
