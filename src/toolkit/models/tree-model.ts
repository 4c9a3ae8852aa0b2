import { afterChange, asOneChange, despiteErrors } from './change-order';
import type { TreePath } from './tree-path';

export type { TreePath };

/** Neighbouring children of `parent` came, went, or have other values. */
export interface RangeChange {
  readonly type: 'inserted' | 'removed' | 'changed';
  readonly parent: TreePath;
  readonly start: number;
  readonly count: number;
}

/** The children of `parent` were sorted, filtered or replaced. A child keeps its descendants. */
export interface Rearrangement {
  readonly type: 'rearranged';
  readonly parent: TreePath;
  /** Where a former child is now, or -1 if it is gone. Children that no index leads to are new. */
  readonly newIndexOf: (oldIndex: number) => number;
}

/** What a model announces, each time after it has changed. */
export type ModelChange = RangeChange | Rearrangement;

/**
 * When a subscriber hears of a change. Views and derived models are `first`: they find the model just as the change
 * left it, and must not change it. The others hear of every change in order once those have, and may.
 */
export type Turn = 'first' | 'last';

/** Rows in a list or a tree. The keys of `Row` are the columns. */
export interface TreeModel<Row> {
  /** The values of a row. Views ask only for rows that they show or sample. */
  getRow(path: TreePath): Row;
  /** How many children are known now. The empty path stands for the top level. */
  getChildCount(parent: TreePath): number;
  /** Whether a row has children, or may turn out to have some once they are loaded. */
  hasChildren(path: TreePath): boolean;
  /** Whether no row ever has children, so that views keep no room for expanders. */
  isFlat(): boolean;
  /**
   * Called each time a row is expanded. A model that has yet to fetch the children returns a promise, and
   * announces them as inserted before it resolves.
   */
  loadChildren(path: TreePath): Promise<void> | undefined;
  /** Calls `listener` after each change, by default `last`. Returns the function that ends the subscription. */
  subscribe(listener: (change: ModelChange) => void, turn?: Turn): () => void;
}

/** The base of a model of one's own: implement `getRow` and `getChildCount`, and announce each change. */
export abstract class AbstractTreeModel<Row> implements TreeModel<Row> {
  readonly #subscriptions = new Set<{ readonly listener: (change: ModelChange) => void; readonly turn: Turn }>();

  abstract getRow(path: TreePath): Row;

  abstract getChildCount(parent: TreePath): number;

  /** Override this where children are loaded on demand. */
  hasChildren(path: TreePath): boolean {
    return this.getChildCount(path) > 0;
  }

  /** Override this in a list. */
  isFlat(): boolean {
    return false;
  }

  /** Override this where children are loaded on demand. */
  loadChildren(_path: TreePath): Promise<void> | undefined {
    return undefined;
  }

  /** Calls `listener` after each change. Returns the function that ends the subscription. */
  subscribe(listener: (change: ModelChange) => void, turn: Turn = 'last'): () => void {
    const subscription = { listener, turn };
    this.#subscriptions.add(subscription);
    return () => void this.#subscriptions.delete(subscription);
  }

  /** Announces that `count` children of `parent` are new, the first of them at `start`. */
  protected rowsInserted(parent: TreePath, start: number, count = 1): void {
    if (count > 0) this.announce({ type: 'inserted', parent, start, count });
  }

  /** Announces that `count` children of `parent` are gone, with their descendants. */
  protected rowsRemoved(parent: TreePath, start: number, count = 1): void {
    if (count > 0) this.announce({ type: 'removed', parent, start, count });
  }

  /** Announces that `count` children of `parent` have other values, or another answer to `hasChildren`. */
  protected rowsChanged(parent: TreePath, start: number, count = 1): void {
    if (count > 0) this.announce({ type: 'changed', parent, start, count });
  }

  /** Announces any mix of moves, insertions and removals among the children of `parent`. By default all are new. */
  protected rowsRearranged(parent: TreePath, newIndexOf: (oldIndex: number) => number = () => -1): void {
    this.announce({ type: 'rearranged', parent, newIndexOf });
  }

  /** Tells every subscriber, even if one throws: a view that missed a change would show the wrong rows from then on. */
  protected announce(change: ModelChange): void {
    asOneChange(() => {
      for (const subscription of [...this.#subscriptions]) {
        const tell = (): unknown => this.#subscriptions.has(subscription) && subscription.listener(change);
        if (subscription.turn === 'first') despiteErrors(tell, undefined);
        else afterChange(tell);
      }
    });
  }
}
