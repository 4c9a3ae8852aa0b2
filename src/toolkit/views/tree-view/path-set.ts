import type { ModelChange } from '../../models/tree-model';
import { followIndex, type TreePath } from '../../models/tree-path';
import type { Branch } from './branch';
import { RangeSet } from './range-set';

/** The children of `parent` from `start` on, `count` of them. */
export interface RowRange {
  readonly parent: TreePath;
  readonly start: number;
  readonly count: number;
}

/** The members among the children of one row. */
class Level {
  readonly members = new RangeSet();
  below = new Map<number, Level>();

  descend(index: number): Level {
    const level = this.below.get(index) ?? new Level();
    this.below.set(index, level);
    return level;
  }
}

function sizeOf(top: Level): number {
  const levels = [top];
  for (const level of levels) for (const next of level.below.values()) levels.push(next);
  return levels.reduce((sum, level) => sum + level.members.size, 0);
}

/** A set of rows, held as ranges of siblings. */
export class PathSet {
  #root = new Level();

  get size(): number {
    return sizeOf(this.#root);
  }

  has(path: TreePath): boolean {
    return this.#levelOf(path.slice(0, -1))?.members.has(path.at(-1) ?? -1) ?? false;
  }

  clear(): void {
    this.#root = new Level();
  }

  add(path: TreePath): void {
    const level = path.slice(0, -1).reduce((above, index) => above.descend(index), this.#root);
    level.members.set(path.at(-1)!, path.at(-1)! + 1, true);
  }

  /** Removes some children of one row, and none of their descendants. */
  deleteRange({ parent, start, count }: RowRange): void {
    this.#levelOf(parent)?.members.set(start, start + count, false);
  }

  /** Adds or removes the rows that show from `first` to `last`. It takes time for the open branches between them. */
  setBetween(root: Branch, first: TreePath, last: TreePath, included: boolean): void {
    // `from` and `to` say whether the branch lies on the way to `first` and to `last`, which then bound it.
    const pending = [{ branch: root, level: this.#root, depth: 0, from: true, to: true }];
    for (const { branch, level, depth, from, to } of pending) {
      const [start, end] = [from ? first[depth]! : 0, to ? last[depth]! : branch.count - 1];
      const startsBelow = from && first.length > depth + 1;
      level.members.set(startsBelow ? start + 1 : start, end + 1, included);
      const endsHere = to && last.length === depth + 1;
      for (const [index, { children }] of branch.records.entries(start, endsHere ? end : end + 1)) {
        if (!children?.open || !(included || level.below.has(index))) continue;
        const bounds = { from: startsBelow && index === start, to: to && index === end };
        pending.push({ branch: children, level: level.descend(index), depth: depth + 1, ...bounds });
      }
    }
  }

  /** Removes a row's descendants, and says whether any was a member. */
  deleteBelow(path: TreePath): boolean {
    const level = this.#levelOf(path);
    this.#levelOf(path.slice(0, -1))?.below.delete(path.at(-1)!);
    return level !== undefined && sizeOf(level) > 0;
  }

  /** Removes all but the top level. */
  deleteNested(): void {
    this.#root.below = new Map();
  }

  /** Moves each member with its row. */
  follow(change: ModelChange, countOf: (parent: TreePath) => number): void {
    const level = this.#levelOf(change.parent);
    if (!level || change.type === 'changed') return;
    level.members.follow(change, countOf(change.parent));
    if (level.below.size === 0) return;
    const moved = [...level.below].map(([index, next]) => [followIndex(index, change), next] as const);
    level.below = new Map(moved.filter(([index]) => index >= 0));
  }

  /** The ranges, from the top of the view to its bottom. A range ends at a row that has members below it. */
  *ranges(): Generator<RowRange> {
    const path: number[] = [];
    const stack = [steps(this.#root)];
    while (stack.length > 0) {
      const next = stack.at(-1)!.next();
      if (next.done) {
        stack.pop();
        path.pop();
      } else if ('level' in next.value) {
        path.push(next.value.index);
        stack.push(steps(next.value.level));
      } else {
        yield { parent: [...path], ...next.value };
      }
    }
  }

  #levelOf(parent: TreePath): Level | undefined {
    let level: Level | undefined = this.#root;
    for (let depth = 0; level && depth < parent.length; depth++) level = level.below.get(parent[depth]!);
    return level;
  }
}

/** A level's ranges and the levels below it, in the order of their rows. */
function* steps({
  members,
  below,
}: Level): Generator<{ start: number; count: number } | { index: number; level: Level }> {
  const lower = [...below].map(([index, level]) => ({ index, level })).sort((a, b) => b.index - a.index);
  for (const [first, end] of members.ranges()) {
    let start = first;
    while (lower.length > 0 && lower.at(-1)!.index < end - 1) {
      const next = lower.pop()!;
      if (next.index >= start) yield { start, count: next.index + 1 - start };
      start = Math.max(start, next.index + 1);
      yield next;
    }
    yield { start, count: end - start };
  }
  yield* lower.reverse();
}
