import { expect, test } from 'vitest';
import { align, type AlignedSide, findHunks } from '../../../src/workbench/git/diff/compare';
import { createRandom, seeds } from '../../support/random';

const wordsOf = ({ text, words }: AlignedSide) => words.map((span) => text.slice(...span));

/** The length of the longest common subsequence, the slow way. */
function shared(a: readonly string[], b: readonly string[]) {
  let row = Array<number>(b.length + 1).fill(0);
  for (const item of a) {
    const next = [0];
    b.forEach((other, index) => next.push(item === other ? row[index]! + 1 : Math.max(row[index + 1]!, next[index]!)));
    row = next;
  }
  return row[b.length]!;
}

test('any two texts align with the fewest changed lines, and each side keeps all of its own', () => {
  for (const seed of seeds(300)) {
    const random = createRandom(seed);
    const make = (own: string) =>
      Array.from({ length: random.int(1, 25) }, () => random.pick(['', 'a', 'b c', 'b d', own]));
    const texts = [make('old'), make('new')] as const;
    const { before, after } = align(texts[0].join('\r\n'), texts[1].join('\n'));
    const stayed = [before, after].map(({ text, numbers, changed }, side) => {
      const rows = text.split('\n').map((line, row) => ({ line, row }));
      const real = rows.filter(({ row }) => numbers[row]);
      expect(real.map(({ line, row }) => [numbers[row], line])).toEqual(
        texts[side]!.map((line, index) => [index + 1, line]),
      );
      return real.filter(({ row }) => !changed.some(([start, end]) => row >= start && row < end));
    });
    expect(before.numbers.length).toBe(after.numbers.length);
    expect(stayed[0]).toEqual(stayed[1]);
    expect(stayed[0]).toHaveLength(shared(...texts));
  }
});

test('changed words are marked, unless the lines have little in common', () => {
  const { before, after } = align(
    'same\nlet größe = one + 1;\nsame\nalpha beta',
    'same\nlet size = one + 1; // two words\nsame\n12345 67890',
  );
  expect([wordsOf(before), wordsOf(after)]).toEqual([['größe'], ['size', ' // two words']]);
});

test('a rewrite is one change, and past the limit the remaining changes become one', () => {
  const lines = (name: (index: number) => string) =>
    Array.from({ length: 20_000 }, (_, index) => name(index)).join('\n');
  const old = lines((index) => `old ${index}`);
  expect(
    findHunks(
      old,
      lines((index) => `new ${index}`),
    ),
  ).toEqual([{ before: [0, 20_000], after: [0, 20_000] }]);
  const hunks = findHunks(
    old,
    lines((index) => `${index % 2 ? 'new' : 'old'} ${index}`),
  );
  expect([hunks.length, hunks.at(-1)?.after]).toEqual([2000, [3999, 20_000]]);
});
