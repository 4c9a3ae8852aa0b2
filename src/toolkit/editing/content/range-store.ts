import { lastPassing } from '../../text/search';
import type { PositionMap } from './position-map';
import type { Span } from './styled-text-content';

/** An edit visits every block, and every range of the blocks that it touches. This size keeps both few. */
const BLOCK_SIZE = 256;

/** A range, and what it stands for. */
export interface Ranged<T> extends Span {
  readonly value: T;
}

interface Block<T> {
  /** By how much the ranges have moved since they were stored. */
  shift: number;
  /** The first start and the furthest end, without the shift. */
  readonly start: number;
  readonly end: number;
  readonly ranges: readonly Ranged<T>[];
}

function toBlocks<T>(ranges: readonly Ranged<T>[]): Block<T>[] {
  const count = Math.ceil(ranges.length / BLOCK_SIZE);
  const edge = (index: number): number => Math.floor((index * ranges.length) / count);
  return Array.from({ length: count }, (_, index) => {
    const own = ranges.slice(edge(index), edge(index + 1));
    const end = own.reduce((furthest, range) => Math.max(furthest, range.end), 0);
    return { shift: 0, start: own[0]?.start ?? 0, end, ranges: own };
  });
}

const moved = <T>({ start, end, value }: Ranged<T>, shift: number): Ranged<T> => ({
  start: start + shift,
  end: end + shift,
  value,
});
const rangesOf = <T>({ ranges, shift }: Block<T>): Ranged<T>[] => ranges.map((range) => moved(range, shift));
const byStart = (a: Span, b: Span): number => a.start - b.start;

/** Ranges that may overlap, in the order of their starts. They follow edits a block at a time. */
export class RangeStore<T> {
  #blocks: Block<T>[] = [];

  get isEmpty(): boolean {
    return this.#blocks.length === 0;
  }

  set(ranges: Ranged<T>[]): void {
    this.#blocks = toBlocks(ranges.sort(byStart));
  }

  add(range: Ranged<T>): void {
    const blocks = this.#blocks;
    const startOf = (block: Block<T> | undefined): number => (block ? block.start + block.shift : 0);
    const index = lastPassing(0, blocks.length - 1, (at) => startOf(blocks[at]) <= range.start);
    const ranges = blocks[index] ? rangesOf(blocks[index]) : [];
    blocks.splice(index, 1, ...toBlocks([...ranges, range].sort(byStart)));
  }

  /** Visits the ranges that reach between two positions or touch one of them. */
  forEach(from: number, to: number, visit: (start: number, end: number, value: T) => void): void {
    for (const { shift, start, end, ranges } of this.#blocks) {
      if (start + shift > to) return;
      if (end + shift < from) continue;
      for (const range of ranges)
        if (range.start + shift <= to && range.end + shift >= from)
          visit(range.start + shift, range.end + shift, range.value);
    }
  }

  /** The ranges that `forEach` visits. */
  within(from: number, to: number): Ranged<T>[] {
    const found: Ranged<T>[] = [];
    this.forEach(from, to, (start, end, value) => found.push({ start, end, value }));
    return found;
  }

  /** Takes out those of the ranges that `within` gives that pass a test, and returns them. */
  remove(from: number, to: number, test: (range: Span) => boolean): Ranged<T>[] {
    const removed: Ranged<T>[] = [];
    this.#blocks = this.#blocks.flatMap((block) => {
      if (block.start + block.shift > to || block.end + block.shift < from) return block;
      const kept: Ranged<T>[] = [];
      for (const range of rangesOf(block))
        (range.start <= to && range.end >= from && test(range) ? removed : kept).push(range);
      return toBlocks(kept);
    });
    return removed;
  }

  /** Moves the ranges with their contents. One that loses all of its contents goes. */
  follow(map: PositionMap): void {
    this.#blocks = this.#blocks.flatMap((block) => {
      const start = block.start + block.shift;
      if (!map.touches(start, block.end + block.shift)) {
        block.shift += map.startOf(start) - start;
        return block;
      }
      const kept: Ranged<T>[] = [];
      for (const range of rangesOf(block)) {
        const from = map.startOf(range.start);
        const to = range.start === range.end ? from : map.endOf(range.end);
        if (from < to || range.start === range.end) kept.push({ start: from, end: to, value: range.value });
      }
      return toBlocks(kept);
    });
  }
}
