import type { ModelChange } from './tree-model';

/** The place of a row: its index among its siblings, after those of its ancestors. `[]` is the invisible root. */
export type TreePath = readonly number[];

/** A filter may leave only a few of millions of rows, so the search for a neighbour ends this far away. */
const FARTHEST_NEIGHBOUR = 1000;

/** Orders paths as a fully expanded tree shows them. Zero means that they are equal. */
export function comparePaths(a: TreePath, b: TreePath): number {
  const shared = Math.min(a.length, b.length);
  for (let depth = 0; depth < shared; depth++) {
    if (a[depth] !== b[depth]) return a[depth]! - b[depth]!;
  }
  return a.length - b.length;
}

/** Whether `path` is `ancestor` or lies below it. */
export function isWithin(path: TreePath, ancestor: TreePath): boolean {
  return path.length >= ancestor.length && ancestor.every((index, depth) => index === path[depth]);
}

/** Where a child of the change's parent is afterwards, or -1 if it is gone. */
export function followIndex(index: number, change: ModelChange): number {
  if (change.type === 'rearranged') return change.newIndexOf(index);
  if (change.type === 'changed' || index < change.start) return index;
  if (change.type === 'inserted') return index + change.count;
  return index < change.start + change.count ? -1 : index - change.count;
}

/**
 * Where a child is after a change, or else its nearest former neighbour that is left, or else the child at its old
 * place. The counts are those of the children. It is -1 only if there are none.
 */
export function followOrNearest(index: number, change: ModelChange, countBefore: number, countAfter: number): number {
  let followed = followIndex(index, change);
  if (change.type !== 'rearranged') return Math.min(countAfter - 1, followed < 0 ? change.start : followed);
  for (let distance = 1; followed < 0 && distance <= FARTHEST_NEIGHBOUR; distance++) {
    if (index + distance < countBefore) followed = change.newIndexOf(index + distance);
    if (followed < 0 && index >= distance) followed = change.newIndexOf(index - distance);
  }
  return Math.min(countAfter - 1, followed < 0 ? index : followed);
}

/** Where a row is after a change, or null if it is gone. */
export function followPath(path: TreePath, change: ModelChange): TreePath | null {
  const depth = change.parent.length;
  if (path.length <= depth || !isWithin(path, change.parent)) return path;
  const index = followIndex(path[depth]!, change);
  if (index === path[depth]) return path;
  return index < 0 ? null : path.map((other, at) => (at === depth ? index : other));
}

/** Whether both are the same row. Null is no row. */
export function samePath(a: TreePath | null, b: TreePath | null): boolean {
  return a !== null && b !== null && a.length === b.length && comparePaths(a, b) === 0;
}
