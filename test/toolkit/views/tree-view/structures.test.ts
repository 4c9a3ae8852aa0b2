import { expect, test } from 'vitest';
import { distributeWidths } from '../../../../src/toolkit/views/tree-view/column-widths';
import { RangeSet } from '../../../../src/toolkit/views/tree-view/range-set';
import { type Extent, SparseList } from '../../../../src/toolkit/views/tree-view/sparse-list';
import { createRandom, seeds } from '../../../support/random';

test.each(seeds(20))('a RangeSet matches an array of flags, in the fewest ranges (seed %d)', (seed) => {
  const random = createRandom(seed);
  const set = new RangeSet();
  let flags = new Array<boolean>(20).fill(false);
  for (let step = 0; step < 200; step++) {
    const start = random.int(0, flags.length);
    const count = random.int(1, 4);
    const kind =
      start + count > flags.length
        ? 'inserted'
        : random.pick(['set', 'set', 'inserted', 'removed', 'reversed'] as const);
    if (kind === 'set') {
      const included = random.chance(0.6);
      set.set(start, start + count, included);
      flags.fill(included, start, start + count);
    } else if (kind === 'reversed') {
      flags = flags.reverse();
      set.follow({ type: 'rearranged', parent: [], newIndexOf: (index) => flags.length - 1 - index }, flags.length);
    } else {
      flags.splice(
        start,
        kind === 'removed' ? count : 0,
        ...new Array<boolean>(kind === 'removed' ? 0 : count).fill(false),
      );
      set.follow({ type: kind, parent: [], start, count }, flags.length);
    }
    const runs = [...flags.map(Number).join('').matchAll(/1+/g)].map(({ index, 0: run }) => [
      index,
      index + run.length,
    ]);
    expect([...set.ranges()]).toEqual(runs);
  }
});

test.each(seeds(20))('a SparseList matches an array (seed %d)', (seed) => {
  const random = createRandom(seed);
  const list = new SparseList<Extent>();
  const values = new Array<Extent | undefined>(40).fill(undefined);
  for (let step = 0; step < 150; step++) {
    const index = random.int(0, 30);
    if (random.chance(0.7)) {
      values[index] = random.chance(0.8) ? { rows: random.int(1, 5), measured: 1, pixels: 7 } : undefined;
      list.set(index, values[index]);
    } else {
      const [removed, inserted] = [random.int(0, 3), random.int(0, 3)];
      values.splice(index, removed, ...new Array<undefined>(inserted));
      list.splice(index, removed, inserted);
    }
    const owners = Array.from({ length: 40 }, (_, at) => new Array<number>(values[at]?.rows ?? 1).fill(at)).flat();
    expect(owners.map((_, distance) => list.indexAt(distance, (rows) => rows))).toEqual(owners);
    expect(list.extentBefore(index).rows).toBe(owners.indexOf(index));
    expect(list.entries()).toEqual([...values.entries()].filter(([, value]) => value));
  }
});

test.each([
  [400, false, [100, 180, 120]],
  [200, false, [100, 50, 50]],
  [100, false, [100, 20, 20]],
  [100, true, [60, 20, 20]],
])('columns share %d pixels (must fit: %s)', (available, mustFit, expected) => {
  const request = { minimum: 20, natural: 100, maximum: Infinity, expands: true };
  const requests = [{ ...request, expands: false }, request, { ...request, maximum: 120 }];
  expect(distributeWidths(requests, available, mustFit)).toEqual(expected);
});
