import type { Composite } from '../../core/composite';
import type { Control } from '../../core/control';
import { checkIndex, checkNotDisposed, fail, required } from '../../core/errors';
import type { Item } from '../../core/item';
import { SWT } from '../../core/swt';
import { parseMnemonic } from '../../text/mnemonic';

/** The items of a control, in order, with SWT's checks on indices. */
export class ItemList<T extends Item> {
  readonly #items: T[] = [];

  get all(): readonly T[] {
    return this.#items;
  }

  at(index: number): T {
    checkIndex(index, this.#items.length);
    return this.#items[index] as T;
  }

  /** The item's place, or -1. */
  indexOf(item: T): number {
    checkNotDisposed(required(item, 'item'), 'the item');
    return this.#items.indexOf(item);
  }

  insert(item: T, index: number = this.#items.length): void {
    checkIndex(index, this.#items.length + 1);
    this.#items.splice(index, 0, item);
  }

  /** Returns the place that the item had. */
  remove(item: T): number {
    const index = this.#items.indexOf(item);
    this.#items.splice(index, 1);
    return index;
  }

  move(from: number, to: number): void {
    const item = this.at(from);
    checkIndex(to, this.#items.length);
    this.remove(item);
    this.insert(item, to);
  }

  /** The items whose mnemonic is this lower-case character. */
  withMnemonic(character: string): T[] {
    return this.#items.filter((item) => parseMnemonic(item.getText()).character === character);
  }

  disposeAll(): void {
    for (const item of [...this.#items].reverse()) item.dispose();
  }
}

/** Checks a control that `parent` is asked to place. Null passes. */
export function checkChild(control: Control | null, parent: Composite): void {
  checkNotDisposed(control, 'the control');
  if (control && control.getParent() !== parent)
    fail(SWT.ERROR_INVALID_PARENT, `the control must be a child of the ${parent.constructor.name}`);
}

/** The control, unless it has been disposed or given another parent since `parent` was asked to place it. */
export function stillChild(control: Control | null, parent: Composite): Control | null {
  return control && !control.$isGoing && control.$parentControl === parent ? control : null;
}
