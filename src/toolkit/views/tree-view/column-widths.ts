/** What a column asks for, in whole logical pixels. */
export interface WidthRequest {
  readonly minimum: number;
  readonly natural: number;
  readonly maximum: number;
  /** Whether it shares the room that is left, and gives way first when there is too little. */
  readonly expands: boolean;
}

/** Shares `amount` evenly among the widths at `indices`, moving none past its limit. Returns what is left. */
function share(widths: number[], indices: readonly number[], limits: readonly number[], amount: number): number {
  const room = (index: number): number => Math.abs(limits[index]! - widths[index]!);
  const tightestFirst = [...indices].sort((a, b) => (room(a) < room(b) ? -1 : room(a) > room(b) ? 1 : 0));
  tightestFirst.forEach((index, served) => {
    const part = Math.sign(amount) * Math.min(room(index), Math.ceil(Math.abs(amount) / (indices.length - served)));
    widths[index]! += part;
    amount -= part;
  });
  return amount;
}

/** The widths of columns in `available` pixels. With `mustFit`, those that do not expand give way too. */
export function distributeWidths(requests: readonly WidthRequest[], available: number, mustFit: boolean): number[] {
  const widths = requests.map(({ natural }) => natural);
  const spare = available - widths.reduce((sum, width) => sum + width, 0);
  const limits = requests.map(({ minimum, maximum }) => (spare < 0 ? minimum : maximum));
  const indices = [...requests.keys()];
  const expanding = indices.filter((index) => requests[index]!.expands);
  const left = share(widths, expanding, limits, spare);
  if (left < 0 && mustFit) share(widths, indices, limits, left);
  return widths;
}
