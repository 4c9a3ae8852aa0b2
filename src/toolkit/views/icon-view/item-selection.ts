import type { ModelChange } from '../../models/tree-model';
import { followIndex, followOrNearest } from '../../models/tree-path';
import { RangeSet } from '../tree-view/range-set';

/** How a click or a key changes the selection, as it moves the focus to an item. */
export type Gesture = 'replace' | 'toggle' | 'extend' | 'keep';

/** Which items of a flat model are selected, and which has the focus. Each change says whether it changed the selection. */
export class ItemSelection {
  /** The item that keys act on, or -1. */
  focus = -1;
  readonly ranges = new RangeSet();
  /** Where a range that is extended starts. */
  #anchor = -1;

  constructor(readonly multiple: boolean) {}

  /** Selects the items from `start` to before `end`, and no others. */
  only(start: number, end: number): boolean {
    const { ranges } = this;
    return [ranges.set(0, start, false), ranges.set(end, Infinity, false), ranges.set(start, end, true)].includes(true);
  }

  add(start: number, end: number): boolean {
    if (this.multiple) return this.ranges.set(start, end, true);
    return end - start === 1 && this.only(start, end);
  }

  moveTo(index: number, gesture: Gesture): boolean {
    const from = this.#anchor < 0 ? this.focus : this.#anchor;
    this.focus = index;
    if (gesture === 'extend' && this.multiple && from >= 0) {
      this.#anchor = from;
      return this.only(Math.min(from, index), Math.max(from, index) + 1);
    }
    this.#anchor = -1;
    if (gesture === 'keep') return false;
    if (gesture !== 'toggle') return this.only(index, index + 1);
    return this.ranges.has(index) ? this.ranges.set(index, index + 1, false) : this.add(index, index + 1);
  }

  /** Stays with the same items through a change. A lost focus goes to a neighbour. */
  follow(change: ModelChange, countBefore: number, count: number): void {
    this.ranges.follow(change, count);
    if (this.#anchor >= 0) this.#anchor = followIndex(this.#anchor, change);
    if (this.focus >= 0) this.focus = followOrNearest(this.focus, change, countBefore, count);
  }
}
