import type { ItemNode } from './item-node';

/** Many screenfuls, so that scrolling to and fro asks for no row twice. */
const MOST_HELD = 1000;

/**
 * Bounds the memory of a virtual control. An item that `SWT.SetData` could fill again is held only while it is among
 * the last ones used, or the program refers to it. So no program can ever see two items for one row.
 */
export class RecentItems {
  /** Whether any item was let go. From then on, a row without an item may have had one. */
  hasLetGo = false;
  /** From the least recently used on. */
  readonly #nodes = new Set<ItemNode>();
  readonly #collected = new FinalizationRegistry<ItemNode>((node) => node.detach());

  use(node: ItemNode): void {
    node.hold();
    this.#nodes.delete(node);
    this.#nodes.add(node);
    if (this.#nodes.size <= MOST_HELD) return;
    const oldest = this.#nodes.values().next().value!;
    this.#nodes.delete(oldest);
    if (oldest.pinned || oldest.edited) return;
    this.hasLetGo = true;
    const item = oldest.letGo();
    if (item) this.#collected.register(item, oldest);
  }

  forget(node: ItemNode): void {
    this.#nodes.delete(node);
  }
}
