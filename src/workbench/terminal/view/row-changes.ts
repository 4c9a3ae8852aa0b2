/** How to get from one screen to the next: move the pixels up by `shift` rows, and then draw the `stale` rows. */
export interface RowChanges {
  readonly shift: number;
  readonly stale: readonly number[];
}

/** Finds the shift that leaves the fewest rows to draw. Going by content also catches a program's own scrolling. */
export function rowChanges(before: readonly string[], after: readonly string[]): RowChanges {
  const numbers = new Map(before.map((row, index) => [row, index]));
  const [old, next] = [before.map((row) => numbers.get(row)), after.map((row) => numbers.get(row) ?? -1)];
  const staleAfter = (shift: number): number[] => [...next.keys()].filter((row) => next[row] !== old[row + shift]);
  let best = { shift: 0, stale: staleAfter(0) };
  // A shift leaves at least as many rows to draw as it is long.
  for (let distance = 1; distance < best.stale.length; distance++) {
    for (const shift of [distance, -distance]) {
      const stale = staleAfter(shift);
      if (stale.length < best.stale.length) best = { shift, stale };
    }
  }
  return best;
}
