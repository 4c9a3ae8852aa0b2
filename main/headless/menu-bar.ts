import type { HostMenuBar, NativeMenuItem, NativeMenuListener } from '../../src/toolkit/core/host';

/** Stands for macOS's menu bar. */
export class HeadlessMenuBar implements HostMenuBar {
  items: readonly NativeMenuItem[] = [];
  #listener: NativeMenuListener | null = null;

  show(items: readonly NativeMenuItem[] | null, listener: NativeMenuListener): void {
    this.items = items ?? [];
    this.#listener = listener;
  }

  /** Opens the menus that lead to an item, and clicks on it. */
  choose(labels: readonly string[]): void {
    this.#listener?.opening();
    let [items, index] = [this.items, -1];
    for (const label of labels) {
      index = items.findIndex((item) => item.label === label);
      const item = items[index];
      if (!item) throw new Error(`There is no "${label}" among ${JSON.stringify(items.map((each) => each.label))}`);
      if (!item.enabled) return;
      items = item.items;
    }
    this.#listener?.chosen(labels, index);
  }
}
