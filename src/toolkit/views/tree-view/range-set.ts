import type { ModelChange } from '../../models/tree-model';

/** A set of indices, held as ranges. */
export class RangeSet {
  /** The start of each range and the index after its end, in rising order. Ranges never touch. */
  #edges: number[] = [];

  get isEmpty(): boolean {
    return this.#edges.length === 0;
  }

  get size(): number {
    return this.#edges.reduce((sum, edge, at) => (at % 2 === 0 ? sum - edge : sum + edge), 0);
  }

  has(index: number): boolean {
    return this.#edgesUpTo(index) % 2 === 1;
  }

  *ranges(): Generator<[start: number, end: number]> {
    for (let at = 0; at < this.#edges.length; at += 2) yield [this.#edges[at]!, this.#edges[at + 1]!];
  }

  /** Adds or removes the indices from `start` to before `end`, and says whether that changed anything. */
  set(start: number, end: number, included: boolean): boolean {
    if (start >= end || (this.has(start) === included && this.#edgesUpTo(start) === this.#edgesUpTo(end - 1)))
      return false;
    const [from, to] = [this.#edgesUpTo(start - 1), this.#edgesUpTo(end)];
    const isEdge = (edgesBefore: number): boolean => (edgesBefore % 2 === 1) !== included;
    this.#edges.splice(from, to - from, ...(isEdge(from) ? [start] : []), ...(isEdge(to) ? [end] : []));
    return true;
  }

  /** Moves each index with its row. After the change there are `count` rows. */
  follow(change: ModelChange, count: number): void {
    if (this.isEmpty || change.type === 'changed') return;
    if (change.type === 'rearranged') return this.#rearrange(change.newIndexOf, count);
    const { start } = change;
    const end = start + change.count;
    const inserted = change.type === 'inserted';
    if (!inserted) this.set(start, end, false);
    const first = this.#edgesUpTo(inserted ? start - 1 : end - 1);
    for (let at = first; at < this.#edges.length; at++) this.#edges[at]! += inserted ? change.count : -change.count;
    if (inserted) this.set(start, end, false);
    else if (first > 0 && this.#edges[first - 1] === this.#edges[first]) this.#edges.splice(first - 1, 2);
  }

  /** A byte for each row, for a moment, is far less than a sorted list of millions of selected ones. */
  #rearrange(newIndexOf: (oldIndex: number) => number, count: number): void {
    const marks = new Uint8Array(count + 1);
    for (const [start, end] of this.ranges()) {
      for (let oldIndex = start; oldIndex < end; oldIndex++) {
        const index = newIndexOf(oldIndex);
        if (index >= 0) marks[index] = 1;
      }
    }
    this.#edges = [];
    for (let edge = marks.indexOf(1); edge >= 0; edge = marks.indexOf(1 - marks[edge]!, edge)) this.#edges.push(edge);
  }

  /** How many edges are at or before `index`. */
  #edgesUpTo(index: number): number {
    let [low, high] = [0, this.#edges.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#edges[middle]! <= index) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
