/** A small seeded generator, so that a failing property test fails the same way every time. */
export function createRandom(seed: number) {
  let state = (seed * 7919 + 104729) % 2147483647;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  next();
  /** A whole number from `low` to `high`, both included. */
  const int = (low: number, high: number) => low + Math.floor(next() * (high - low + 1));
  return {
    next,
    int,
    chance: (probability: number) => next() < probability,
    pick: <T>(items: readonly T[]) => items[int(0, items.length - 1)] as T,
  };
}

export type Random = ReturnType<typeof createRandom>;

/** The seeds from 1 to `count`, for `test.each`. */
export const seeds = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
