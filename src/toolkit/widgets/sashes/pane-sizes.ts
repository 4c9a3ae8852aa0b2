import { sum } from '../../layout/axis';

/** What one pane asks of a form. */
export interface PaneClaim {
  readonly weight: number;
  /** The pixels that the pane keeps whatever the form's size, or null for one that goes by its weight. */
  readonly fixed: number | null;
  readonly minimum: number;
}

/** Keeps a share that should be a whole number from being rounded down to the one below. */
const EPSILON = 1e-6;

/** Whole shares of `room` in proportion to `weights`. The last one with a weight gets what rounding leaves. */
function divide(room: number, weights: readonly number[]): number[] {
  const total = sum(weights);
  const shares = weights.map((weight) => (total > 0 ? Math.floor((room * weight) / total + EPSILON) : 0));
  const last = total > 0 ? weights.map((weight) => weight > 0).lastIndexOf(true) : weights.length - 1;
  const leftOver = room - sum(shares);
  return shares.map((share, index) => (index === last ? share + leftOver : share));
}

/** Shares by weight, except that a pane whose share is below its minimum gets that, and the others share the rest. */
function divideAbove(room: number, weights: readonly number[], minimums: readonly number[]): number[] {
  if (room <= sum(minimums)) return divide(room, minimums);
  const shares = divide(room, weights);
  const pinned = minimums.map((minimum, index) => ((shares[index] ?? 0) < minimum ? minimum : 0));
  if (sum(pinned) === 0) return shares;
  const unpinned = (values: readonly number[]): number[] => values.map((value, index) => (pinned[index] ? 0 : value));
  const rest = divideAbove(room - sum(pinned), unpinned(weights), unpinned(minimums));
  return rest.map((share, index) => share + (pinned[index] ?? 0));
}

/** The size of each pane. They add up to `room`. Fixed panes give way only once the others are at their minimums. */
export function paneSizes(room: number, panes: readonly PaneClaim[]): number[] {
  const isCollapsed = ({ fixed, weight }: PaneClaim): boolean => (fixed ?? weight) === 0;
  const minimums = panes.map((pane) => (isCollapsed(pane) ? 0 : pane.minimum));
  const only = (fixed: boolean, values: readonly number[]): number[] =>
    values.map((value, index) => ((panes[index]?.fixed !== null) === fixed ? value : 0));
  const wishes = panes.map(({ fixed }, index) => Math.max(fixed ?? 0, minimums[index] ?? 0));
  if (room <= sum(minimums)) return divide(room, minimums);
  if (room < sum(wishes)) {
    const slack = divide(
      room - sum(minimums),
      wishes.map((wish, index) => wish - (minimums[index] ?? 0)),
    );
    return slack.map((extra, index) => extra + (minimums[index] ?? 0));
  }
  const kept = only(true, wishes);
  const weights = only(
    false,
    panes.map(({ weight }) => weight),
  );
  return divideAbove(room - sum(kept), weights, only(false, minimums)).map((size, index) => size + (kept[index] ?? 0));
}
