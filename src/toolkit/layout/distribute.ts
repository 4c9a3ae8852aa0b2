import type { SizeRequest } from './size-request';

/**
 * Shares `extra`, the room above the sum of the minimums, so that as many requests as possible reach their natural
 * size. Returns each request's size, and the room that none of them wanted.
 */
export function distributeNaturalAllocation(
  extra: number,
  requests: readonly SizeRequest[],
): { sizes: number[]; remaining: number } {
  const shares = requests.map(({ minimum, natural }) => ({ size: minimum, gap: Math.max(0, natural - minimum) }));
  let remaining = Math.max(0, extra);
  let waiting = shares.length;
  // What a modest request leaves of its share goes to the greedier ones after it.
  for (const share of [...shares].sort((a, b) => a.gap - b.gap)) {
    const given = Math.min(share.gap, Math.ceil(remaining / waiting--));
    share.size += given;
    remaining -= given;
  }
  return { sizes: shares.map(({ size }) => size), remaining };
}

/** The share of `total` for the one at `index` among `count`. The odd pixels go to the earliest. */
export function evenShare(total: number, count: number, index: number): number {
  return Math.floor(total / count) + (index < total % count ? 1 : 0);
}
