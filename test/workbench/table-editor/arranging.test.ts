import { expect, onTestFinished, test } from 'vitest';
import { MergeSort } from '../../../src/workbench/table-editor/arranging/merge-sort';
import type { Filter, Sort } from '../../../src/workbench/table-editor/protocol';
import { Pace } from '../../../src/workbench/table-editor/reading/pace';
import { createRandom } from '../../support/random';
import { cellsOf, pace, read } from './support';

async function sorted(cells: readonly string[], direction: Sort['direction'] = 'ascending') {
  const { shown } = await read(`a\tb\n${cells.map((cell) => `${cell}\tx`).join('\n')}`, { separator: '\t', header: 0 });
  const result = await shown.rearranged({ sort: { column: 0, direction }, filter: null }, pace);
  return { cells: cellsOf(result).map(([cell]) => cell), note: result.note };
}

test.each([
  ['signs and exponents', ['-1e3', '-12', '−2.5', '-2', '0', '1e-3', '.5', '+2', '007', '10', '1.5E2']],
  ['thousands marks', ['999.5', '1,000', '1,200.50', '12,000', '1,00,000', "200'000"]],
  ['decimal commas', ['-0,5', '2,25', '10,5', '1.000', '1 100,5', '1.200,75']],
  ['money', ['($1,200.00)', '-$5.00', '$9.50', '10 €', '$1,000.00']],
  ['units and wide digits', ['-3 kg', '1.25 kg', '1.5 kg', '２', '11%']],
  ['more digits than a double has', ['9007199254740992', '9007199254740993', '9007199254740994']],
  ['text', ['apple', 'Äpple 2', 'Banana', 'file9', 'file10', 'Øre', 'v1.2.9', 'v1.10.0', 'zoo']],
  ['dates', ['2023-12-31', '2024-01-02', '2024-01-10']],
])('it sorts %s', async (_, cells) => {
  expect(await sorted([...cells].reverse())).toEqual({ cells, note: null });
  expect((await sorted(cells, 'descending')).cells).toEqual([...cells].reverse());
});

test('equal cells keep their order, and words and blanks come last, in both directions', async () => {
  const cells = ['', '1.0', 'n/a', '2', '1', ' ', '01'];
  expect((await sorted(cells)).cells).toEqual(['1.0', '1', '01', '2', 'n/a', '', ' ']);
  expect((await sorted(cells, 'descending')).cells).toEqual(['2', '1.0', '1', '01', 'n/a', '', ' ']);
});

test('the whole column decides on the decimal mark, and if it cannot, the user is told', async () => {
  const many = Array<string>(600).fill('1,234');
  expect((await sorted([...many, '2,5'])).cells.at(-1)).toBe('2,5');
  expect(await sorted(['1,234', '5'])).toEqual({ cells: ['5', '1,234'], note: expect.stringContaining('thousands') });
});

test.each([false, true])('runs from disk merge as one stable sort would (descending: %s)', async (isDescending) => {
  const { int, chance } = createRandom(3);
  const keys = Array.from({ length: 6000 }, () => int(100, 400));
  const sorter = new MergeSort(isDescending);
  onTestFinished(() => sorter.close());
  for (const key of keys) {
    sorter.add(String(key));
    if (chance(0.002)) sorter.spill();
  }
  const expected = [...keys.keys()].sort((a, b) => (keys[a]! - keys[b]!) * (isDescending ? -1 : 1));
  expect([...(await sorter.finish(async () => {}))]).toEqual(expected);
});

test('a filter looks in cells, whatever their case, and not at how they are written', async () => {
  const { shown } = await read('name,note\nÉva,"say ""hi"""\nBob,éva\nCy,"a,b"\na,b\n', { header: 0 });
  const names = async (filter: Filter) =>
    cellsOf(await shown.rearranged({ sort: null, filter }, pace)).map(([name]) => name);
  expect(await names({ text: 'ÉVA', column: null })).toEqual(['Éva', 'Bob']);
  expect(await names({ text: 'éva', column: 1 })).toEqual(['Bob']);
  expect(await names({ text: 'y "hi"', column: null })).toEqual(['Éva']);
  expect(await names({ text: 'a,b', column: null })).toEqual(['Cy']);
  expect(await names({ text: 'name', column: null })).toEqual([]);
});

test('sorting and filtering end when they are cancelled', async () => {
  const { shown } = await read('a,b\n2,x\n1,y\n');
  const cancelled = new Pace(() => {}, AbortSignal.abort());
  const [sort, filter] = [{ column: 0, direction: 'ascending' } as const, { text: 'x', column: null }];
  await expect(shown.rearranged({ sort, filter: null }, cancelled)).rejects.toThrow(/abort/);
  await expect(shown.rearranged({ sort: null, filter }, cancelled)).rejects.toThrow(/abort/);
});

test('copied cells are quoted as spreadsheets read them', async () => {
  const { shown } = await read('a,b,c\n1,"x\ty","l\nm"\n2,"5"""\n');
  expect(await shown.textOf({ top: 0, bottom: 1, left: 1, right: 2 }, true, pace)).toBe(
    'b\tc\n"x\ty"\t"l\nm"\n"5"""\t',
  );
});
