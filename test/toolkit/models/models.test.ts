import {
  FilterModel,
  followPath,
  ListStore,
  type ModelChange,
  SortModel,
  SWT,
  type TreeModel,
  type TreePath,
  TreeStore,
  VirtualModel,
} from 'mullion';
import { describe, expect, test, vi } from 'vitest';
import { createRandom, seeds } from '../../support/random';
import { editorOf, type Entry, pathsOf } from './random-edits';

function record<Row>(model: TreeModel<Row>): ModelChange[] {
  const changes: ModelChange[] = [];
  model.subscribe((change) => changes.push(change));
  return changes;
}

const rowsOf = <Row>(model: TreeModel<Row>) => pathsOf(model).map((path) => model.getRow(path));
const follow = (path: TreePath, changes: ModelChange[]) =>
  changes.reduce<TreePath | null>((at, change) => at && followPath(at, change), path);
const outOfRange = expect.objectContaining({ code: SWT.ERROR_INVALID_RANGE });

describe('ListStore', () => {
  test('announces many rows as one range', () => {
    const store = new ListStore([-1, -2]);
    const changes = record(store);
    store.insert(
      1,
      Array.from({ length: 300_000 }, (_, index) => index),
    );
    store.remove(2, 299_998);
    expect(store.getRows()).toEqual([-1, 0, 299_999, -2]);
    expect(changes).toEqual([
      { type: 'inserted', parent: [], start: 1, count: 300_000 },
      { type: 'removed', parent: [], start: 2, count: 299_998 },
    ]);
  });

  test.each<[string, (store: ListStore<string>) => void, string]>([
    ['a move down', (store) => store.move(1, 3), 'dacbe'],
    ['a move up', (store) => store.move(4, 0), 'edbac'],
    ['a sort', (store) => store.sort((a, b) => a.localeCompare(b)), 'abcde'],
    ['new rows', (store) => store.setRows([...'xcd']), 'xcd'],
  ])('says where each row went in %s', (_, edit, expected) => {
    const store = new ListStore([...'dbace']);
    const changes = record(store);
    edit(store);
    expect(store.getRows().join('')).toBe(expected);
    expect([...'dbace'].map((_, index) => follow([index], changes)?.[0] ?? -1)).toEqual(
      [...'dbace'].map((row) => expected.indexOf(row)),
    );
  });

  test('pairs equal rows in order', () => {
    const store = new ListStore([...'aba']);
    const changes = record(store);
    store.setRows([...'baa']);
    expect([0, 1, 2].map((index) => follow([index], changes))).toEqual([[1], [0], [2]]);
  });

  test('refuses what is out of range', () => {
    const store = new ListStore([{ name: 'a' }]);
    for (const slip of [
      () => store.get(1),
      () => store.remove(0, 2),
      () => store.insert(0.5, []),
      () => store.getRow([0, 0]),
    ]) {
      expect(slip).toThrow(outOfRange);
    }
    // @ts-expect-error A row is not an array of rows.
    expect(() => store.insert(0, { name: 'b' })).toThrow('rows must be an array');
  });

  test('tells every subscriber though one throws', () => {
    const store = new ListStore<number>();
    const stop = store.subscribe(() => {
      throw new Error('faulty');
    });
    const changes = record(store);
    expect(() => store.append(1)).toThrow('faulty');
    stop();
    store.append(2);
    expect(changes).toHaveLength(2);
  });
});

describe('VirtualModel', () => {
  test('shrinks by millions of rows in one change, and makes none', () => {
    const rowAt = vi.fn((index: number) => index);
    const model = new VirtualModel(10_000_000, rowAt);
    const changes = record(model);
    model.setCount(10);
    expect(changes).toEqual([{ type: 'removed', parent: [], start: 10, count: 9_999_990 }]);
    expect(rowAt).not.toHaveBeenCalled();
  });

  test('replaces a range', () => {
    const model = new VirtualModel(5, String);
    const changes = record(model);
    model.splice(1, 2, 4);
    expect([0, 1, 2, 3].map((index) => follow([index], changes))).toEqual([[0], null, null, [5]]);
    expect(model.getCount()).toBe(7);
  });

  test.each([-1, 1.5, NaN, 2 ** 31])('refuses a count of %d', (count) => {
    expect(() => new VirtualModel(count, String)).toThrow(outOfRange);
  });
});

describe('TreeStore', () => {
  test('loads children once, into the row wherever it has moved', async () => {
    const load = vi.fn(async (row: string) => [`${row}1`]);
    const store = new TreeStore<string>({ hasChildren: (row) => row.length === 1, load });
    store.insert([], 0, ['a', 'b']);
    const loads = [store.loadChildren([0]), store.loadChildren([0]), store.loadChildren([1])];
    store.remove([1]);
    store.insert([], 0, ['zz']);
    await Promise.all(loads);
    expect(rowsOf(store)).toEqual(['zz', 'a', 'a1']);
    expect(store.loadChildren([1])).toBeUndefined();
    expect(load).toHaveBeenCalledTimes(2);
  });

  test('tries again after a failed load', async () => {
    const load = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue([]);
    const store = new TreeStore<string>({ hasChildren: () => true, load });
    const path = store.append([], 'a');
    await expect(store.loadChildren(path)).rejects.toThrow('offline');
    expect(store.hasChildren(path)).toBe(true);
    await store.loadChildren(path);
    expect(store.hasChildren(path)).toBe(false);
  });
});

describe('SortModel and FilterModel', () => {
  test('sorts texts as people do, and mixed values in a total order', () => {
    const values = ['file10', 3, 'File9', null, 10n, 'apple', NaN, -1];
    const model = new SortModel(new ListStore(values.map((value) => ({ value }))));
    model.setSort({ column: 'value', direction: 'ascending' });
    expect(rowsOf(model).map(({ value }) => value)).toEqual([null, NaN, -1, 3, 10n, 'apple', 'File9', 'file10']);
  });

  test('places a new row with a logarithmic number of comparisons', () => {
    const store = new ListStore(Array.from({ length: 100_000 }, (_, size) => ({ size })));
    const size = vi.fn((a: { size: number }, b: { size: number }) => a.size - b.size);
    let counting = false;
    const model = new SortModel(store, { size: (a, b) => (counting ? size(a, b) : a.size - b.size) });
    model.setSort({ column: 'size', direction: 'ascending' });
    model.getChildCount([]);
    const changes = record(model);
    counting = true;
    store.append({ size: 500.5 });
    expect(changes).toEqual([{ type: 'inserted', parent: [], start: 501, count: 1 }]);
    expect(size.mock.calls.length).toBeLessThan(20);
  });

  test.each(seeds(25))('stacked, they match a naive reference and announce every move (seed %d)', (seed) => {
    const random = createRandom(seed);
    const store = new TreeStore<Entry>();
    const edit = editorOf(store, random);
    let [least, sign] = [2, 0];
    const filter = new FilterModel(store, (row) => row.rank >= least);
    const model = new SortModel(filter);
    const expected = (parent: TreePath): number[] =>
      Array.from({ length: store.getChildCount(parent) }, (_, index) => [...parent, index])
        .filter((path) => store.getRow(path).rank >= least)
        .sort((a, b) => sign * (store.getRow(a).rank - store.getRow(b).rank))
        .flatMap((path) => [store.getRow(path).id, ...expected(path)]);
    const changes = record(model);
    for (let step = 0; step < 60; step++) {
      const before = pathsOf(model).map((path) => ({ path, id: model.getRow(path).id }));
      changes.length = 0;
      if (random.chance(0.8)) edit();
      else if (random.chance(0.5)) {
        least = random.int(0, 5);
        filter.refilter();
      } else {
        sign = random.int(-1, 1);
        model.setSort(sign === 0 ? null : { column: 'rank', direction: sign > 0 ? 'ascending' : 'descending' });
      }
      const after = new Map(pathsOf(model).map((path) => [model.getRow(path).id, path]));
      expect([...after.keys()]).toEqual(expected([]));
      expect(before.map(({ path }) => follow(path, changes))).toEqual(before.map(({ id }) => after.get(id) ?? null));
      for (const path of after.values()) expect(model.fromSourcePath(model.toSourcePath(path))).toEqual(path);
    }
  });
});
