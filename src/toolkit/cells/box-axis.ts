import { distributeNaturalAllocation } from '../layout/distribute';
import { fixedRequest, type SizeRequest } from '../layout/size-request';
import type { CellRenderer } from './cell-renderer';

/** How a cell sits in a `CellAreaBox`. */
export interface CellPacking {
  /** Whether it takes spare room. False by default. */
  readonly expand?: boolean;
  /** Whether it starts at the same place in every row. False by default. */
  readonly align?: boolean;
  /** Whether it is as large in every row. True by default. */
  readonly fixedSize?: boolean;
}

export interface PackedCell extends Required<CellPacking> {
  readonly renderer: CellRenderer;
}

/** Neighbouring cells that share one slot of a context. */
export interface CellGroup {
  readonly slot: number;
  readonly cells: readonly [PackedCell, ...PackedCell[]];
}

/** A stretch of the axis, and what takes it. */
export interface Span<Item> {
  readonly item: Item;
  readonly start: number;
  readonly size: number;
}

/** A cell's request along the axis. */
export type AskCell = (cell: PackedCell) => SizeRequest;

/** The largest request of each group, over all rows. */
type Slots = readonly (SizeRequest | undefined)[];

const NOTHING = fixedRequest(0);

export const isShown = (cell: PackedCell): boolean => cell.renderer.visible;

/** A group starts at each aligned or fixed cell, and after a fixed one. */
export function groupCells(cells: readonly PackedCell[]): CellGroup[] {
  const groups: { slot: number; cells: [PackedCell, ...PackedCell[]] }[] = [];
  for (const cell of cells) {
    const open = groups.at(-1);
    if (open && !cell.align && !cell.fixedSize && !open.cells[0].fixedSize) open.cells.push(cell);
    else groups.push({ slot: groups.length, cells: [cell] });
  }
  return groups;
}

/** The request of things in a line, with `spacing` between them. */
export function sumRequests(requests: readonly SizeRequest[], spacing: number): SizeRequest {
  let minimum = Math.max(0, requests.length - 1) * spacing;
  let natural = minimum;
  for (const request of requests) {
    minimum += request.minimum;
    natural += request.natural;
  }
  return { minimum, natural };
}

/** Lines things up in `length`: each gets its minimum, then its natural size, and those that expand get the rest. */
function lineUp<Item>(
  items: readonly Item[],
  ask: (item: Item) => SizeRequest,
  expands: (item: Item) => boolean,
  { start, size: length }: Omit<Span<unknown>, 'item'>,
  spacing: number,
): Span<Item>[] {
  const requests = items.map(ask);
  const extra = Math.max(0, Math.floor(length) - sumRequests(requests, spacing).minimum);
  const { sizes, remaining } = distributeNaturalAllocation(extra, requests);
  let [spare, takers, next] = [remaining, items.filter(expands).length, start];
  return items.map((item, index) => {
    const bonus = expands(item) ? Math.ceil(spare / takers--) : 0;
    const span = { item, start: next, size: (sizes[index] ?? 0) + bonus };
    spare -= bonus;
    next += span.size + spacing;
    return span;
  });
}

/** Shares a stretch among the visible ones of `cells`, by this row's requests alone. */
export function placeCells(
  cells: readonly PackedCell[],
  ask: AskCell,
  room: Omit<Span<unknown>, 'item'>,
  spacing: number,
): Span<PackedCell>[] {
  return lineUp(cells.filter(isShown), ask, (cell) => cell.expand, room, spacing);
}

/** The groups that take room in this row: the visible ones, and hidden ones that keep a later group in line. */
function groupsTakingRoom(groups: readonly CellGroup[], slots: Slots): CellGroup[] {
  const shown = groups.map((group) => group.cells.some(isShown));
  const lastAligned = groups.reduce((last, { slot, cells }) => (shown[slot] && cells[0].align ? slot : last), -1);
  return groups.filter(({ slot }) => shown[slot] === true || (slot < lastAligned && Boolean(slots[slot]?.natural)));
}

/** Shares `length` among the groups, by the largest requests of all rows. */
export function placeGroups(
  groups: readonly CellGroup[],
  slots: Slots,
  length: number,
  spacing: number,
): Span<CellGroup>[] {
  return lineUp(
    groupsTakingRoom(groups, slots),
    (group) => slots[group.slot] ?? NOTHING,
    (group) => group.cells.some((cell) => cell.expand && isShown(cell)),
    { start: 0, size: length },
    spacing,
  );
}

/** Places this row's cells in their groups. An unaligned group closes up to the cell before it. */
export function placeCellsInGroups(
  groups: readonly Span<CellGroup>[],
  ask: AskCell,
  spacing: number,
): Span<PackedCell>[] {
  const spans: Span<PackedCell>[] = [];
  let next = 0;
  for (const group of groups) {
    const { cells } = group.item;
    const [first] = cells;
    const start = first.align ? group.start : next;
    if (cells.length > 1) {
      spans.push(...placeCells(cells, ask, { start, size: group.start + group.size - start }, spacing));
    } else if (isShown(first)) {
      // The last cell takes what remains, so its own request would change nothing.
      const fills = first.fixedSize || first.expand || group === groups.at(-1);
      spans.push({ item: first, start, size: fills ? group.size : Math.min(group.size, ask(first).natural) });
    }
    const last = spans.at(-1);
    if (last) next = last.start + last.size + spacing;
  }
  return spans;
}
