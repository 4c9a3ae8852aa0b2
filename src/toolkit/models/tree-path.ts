/** The place of a row: its index among its siblings, after those of its ancestors. `[]` is the invisible root. */
export type TreePath = readonly number[];

/** Orders paths as a fully expanded tree shows them. Zero means that they are equal. */
export function comparePaths(a: TreePath, b: TreePath): number {
  const shared = Math.min(a.length, b.length);
  for (let depth = 0; depth < shared; depth++) {
    if (a[depth] !== b[depth]) return a[depth]! - b[depth]!;
  }
  return a.length - b.length;
}
