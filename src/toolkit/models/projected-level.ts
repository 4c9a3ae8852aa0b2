import { insertAll } from './siblings';
import type { ModelChange, RangeChange } from './tree-model';
import { followIndex } from './tree-path';

/** How one level of a source is shown, in terms of the source's indices. */
export interface Arrangement {
  /** The rows from `start` to before `end` that show, in the order in which they do. */
  pick(start: number, end: number): number[];
  /** Never zero for two different rows. */
  compare(a: number, b: number): number;
}

/** A change among the rows of a level, which does not know its own path. */
export type LevelChange = Omit<RangeChange, 'parent'> | { readonly type: 'rearranged'; readonly moves: Int32Array };

/** Some of the children of one row of a source model, in an order of their own. */
export class ProjectedLevel {
  /** The index in the source of each row that shows. */
  order: number[];
  /** The levels that have been asked about, by the index of their row in the source. */
  below = new Map<number, ProjectedLevel>();
  #sourceCount: number;

  constructor(arrangement: Arrangement, sourceCount: number) {
    this.#sourceCount = sourceCount;
    this.order = arrangement.pick(0, sourceCount);
  }

  /** Filters and sorts anew. */
  rearrange(arrangement: Arrangement): LevelChange {
    return this.#adopt(arrangement.pick(0, this.#sourceCount));
  }

  /** Follows a change of the source. Each step is yielded while the level is as that step left it. */
  *follow(change: ModelChange, arrangement: Arrangement, sourceCount: number): Generator<LevelChange, void> {
    if (change.type === 'changed') return yield* this.#revise(change.start, change.start + change.count, arrangement);
    // An earlier subscriber of the source may have caused this level to be built after the change.
    if (change.type !== 'rearranged' && sourceCount === this.#sourceCount) return;
    const isAppended = change.type === 'inserted' && change.start === this.#sourceCount;
    this.#sourceCount = sourceCount;
    if (!isAppended) this.#renumber(change);
    if (change.type === 'rearranged') yield this.rearrange(arrangement);
    else if (change.type === 'removed') yield this.#dropRemoved();
    else yield this.#insert(arrangement.pick(change.start, change.start + change.count), arrangement);
  }

  #renumber(change: ModelChange): void {
    this.order = this.order.map((index) => followIndex(index, change));
    const moved = [...this.below].map(([index, level]) => [followIndex(index, change), level] as const);
    this.below = new Map(moved.filter(([index]) => index >= 0));
  }

  #dropRemoved(): LevelChange {
    const kept = this.order.filter((index) => index >= 0);
    const [start, count] = [this.order.indexOf(-1), this.order.length - kept.length];
    if (count > 0 && this.order.lastIndexOf(-1) >= start + count) return this.#adopt(kept);
    this.order = kept;
    return { type: 'removed', start, count };
  }

  #insert(added: number[], arrangement: Arrangement): LevelChange {
    const places = added.map((index) => placeOf(index, this.order, arrangement));
    const start = places[0] ?? 0;
    if (start !== (places.at(-1) ?? 0)) return this.#adopt(merge(this.order, added, places));
    insertAll(this.order, start, added);
    return { type: 'inserted', start, count: added.length };
  }

  *#revise(start: number, end: number, arrangement: Arrangement): Generator<LevelChange, void> {
    const revised = arrangement.pick(start, end);
    // Most changes are of one row that stays where it is, or stays hidden. They need no new order.
    if (end - start === 1) {
      const place = this.order.indexOf(start);
      if (place < 0 && revised.length === 0) return;
      if (place >= 0 && revised.length > 0 && isInOrder(this.order, place, arrangement)) {
        yield { type: 'changed', start: place, count: 1 };
        return;
      }
    }
    const others = this.order.filter((index) => index < start || index >= end);
    const places = revised.map((index) => placeOf(index, others, arrangement));
    const order = merge(others, revised, places);
    if (order.length !== this.order.length || order.some((index, at) => index !== this.order[at]))
      yield this.#adopt(order);
    if (revised.length === 0) return;
    yield { type: 'changed', start: places[0]!, count: places.at(-1)! + revised.length - places[0]! };
  }

  #adopt(order: number[]): LevelChange {
    const places = new Int32Array(this.#sourceCount).fill(-1);
    order.forEach((index, place) => (places[index] = place));
    const moves = Int32Array.from(this.order, (index) => places[index] ?? -1);
    this.order = order;
    for (const index of this.below.keys()) if (places[index] === -1) this.below.delete(index);
    return { type: 'rearranged', moves };
  }
}

/** Whether the row at a place still belongs between its neighbours. */
function isInOrder(order: readonly number[], place: number, arrangement: Arrangement): boolean {
  const near = order.slice(Math.max(0, place - 1), place + 2);
  return near.every((index, at) => at === 0 || arrangement.compare(near[at - 1]!, index) < 0);
}

/** How many of the rows in `order` come before the one at `index` of the source. */
function placeOf(index: number, order: readonly number[], arrangement: Arrangement): number {
  let [low, high] = [0, order.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (arrangement.compare(order[middle]!, index) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** `order`, with each of `added` before the row at its place. */
function merge(order: readonly number[], added: readonly number[], places: readonly number[]): number[] {
  const merged: number[] = [];
  for (let [at, next] = [0, 0]; at < order.length || next < added.length;) {
    merged.push(next < added.length && places[next]! <= at ? added[next++]! : order[at++]!);
  }
  return merged;
}
