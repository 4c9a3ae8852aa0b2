/** The largest whole number from `low` to `high` that passes `test`, or `low`. Those that pass must come first. */
export function lastPassing(low: number, high: number, test: (value: number) => boolean): number {
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (test(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The index of the last of some ordered items that starts at or before `offset`, or 0. */
export function indexAt(items: readonly { readonly start: number }[], offset: number): number {
  return lastPassing(0, items.length - 1, (index) => (items[index]?.start ?? 0) <= offset);
}
