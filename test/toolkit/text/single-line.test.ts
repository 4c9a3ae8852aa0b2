import { drawLine, lineHeightOf, type LineOptions, measureLine, parseMnemonic } from 'mullion';
import { expect, test } from 'vitest';
import { mirror } from '../../../src/toolkit/graphics/mirroring';
import { createRandom, seeds } from '../../support/random';
import { countMeasuring, MONO, randomText, render, SANS } from './support';

function draw(
  text: string,
  width: number,
  options: LineOptions = {},
  { font = MONO, scale = 1, mirrored = false } = {},
) {
  let cut = false;
  const picture = render(
    (cr) => {
      if (mirrored) mirror(cr, 200);
      cut = drawLine(cr, font, text, { x: 20, y: 3, width, height: 24 }, options);
    },
    { scale },
  );
  return { ...picture, cut, run: picture.runs[0]! };
}

test('text that fits costs one measurement and one run', () => {
  const count = countMeasuring(SANS);
  expect(count(() => expect(draw('Row 12345', 100, {}, { font: SANS }).runs).toHaveLength(1)).calls).toBe(1);
});

test('text fits in the width that was measured for it, and not in a pixel less', () => {
  const width = measureLine(SANS, 'AVATAR To');
  expect([width, width - 1].map((each) => draw('AVATAR To', each, {}, { font: SANS }).cut)).toEqual([false, true]);
  expect(lineHeightOf(SANS)).toBe(16);
});

test('a box that lost a device pixel to snapping does not shorten its text', () => {
  expect(draw('abcde', 30 - 0.7, {}, { scale: 1.25 }).cut).toBe(false);
});

test.each([
  ['end', 'abcde…'],
  ['start', '…fghij'],
  ['middle', 'abc…ij'],
] as const)('an ellipsis at the %s', (ellipsize, text) => {
  expect(draw('abcdefghij', 37, { ellipsize })).toMatchObject({ cut: true, run: { text } });
});

test('without an ellipsis the text is clipped, and shows its beginning', () => {
  const { cut, run, inkColumns } = draw('MMMMMMMMMM', 33, { ellipsize: 'none', align: 'end' });
  expect([cut, run.x, inkColumns()[0], inkColumns().at(-1)]).toEqual([true, 20, 20, 52]);
});

test.each(['none', 'start', 'middle', 'end'] as const)(
  'a megabyte costs what shows, with the ellipsis at %s',
  (ellipsize) => {
    const count = countMeasuring(SANS);
    for (const unit of ['lorem ipsum ', '日本語😀']) {
      const text = unit.repeat(100_000);
      expect(count(() => draw(text, 150, { ellipsize }, { font: SANS })).characters).toBeLessThan(800);
      expect(count(() => measureLine(SANS, text)).characters).toBeLessThanOrEqual(4096);
    }
    expect(count(() => draw('\u200b'.repeat(1e6), 150, { ellipsize }, { font: SANS })).calls).toBeLessThan(40);
  },
);

test('line breaks and control characters show as symbols on the one line', () => {
  expect(draw('a\nb\tc\0d\ud800', 170).run.text).toBe('a↵b c␀d\ufffd');
});

test.each([1, 1.25, 1.5, 1.75])('the baseline lies on a device pixel at a scale of %d', (scale) => {
  const { y } = draw('x', 50, {}, { font: SANS, scale }).run;
  expect(y * scale).toBeCloseTo(Math.round(y * scale));
  expect(Math.abs(y - 20)).toBeLessThanOrEqual(0.5);
});

test('alignment places the text, from the right in a mirrored context, where it stays upright', () => {
  const leftOf = (align: LineOptions['align'], mirrored: boolean) =>
    draw('MMM', 100, { align }, { mirrored }).inkColumns()[0];
  expect([leftOf('start', false), leftOf('center', false), leftOf('end', false)]).toEqual([20, 61, 102]);
  expect([leftOf('start', true), leftOf('center', true), leftOf('end', true)]).toEqual([162, 121, 80]);
  expect(draw('abc', 160, { align: 'end' }, { mirrored: true }).pixels).toEqual(draw('abc', 160).pixels);
});

test('the first letter gives the direction, and without one the context does', () => {
  const leftwards = (text: string, mirrored: boolean) => draw(text, 100, {}, { mirrored }).run.rightToLeft;
  expect([leftwards('1 שלום!', false), leftwards('Hello!', true), leftwards('1!', true)]).toEqual([true, false, true]);
});

test('a mnemonic is underlined, unless the ellipsis hides it', () => {
  const underlined = (mnemonicIndex: number) => {
    const { alphaAt, inkColumns, run } = draw('aaaaaaaaaa', 37, { mnemonicIndex });
    return inkColumns().filter((x) => alphaAt(x, run.y + 1) === 255);
  };
  expect([underlined(1), underlined(7)]).toEqual([[26, 27, 28, 29, 30, 31], []]);
});

test.each(seeds(40))('whatever is drawn fits, and splits no surrogate pair (seed %i)', (seed) => {
  const random = createRandom(seed);
  const width = random.int(15, 170);
  const { run } = draw(
    randomText(random),
    width,
    { ellipsize: random.pick(['start', 'middle', 'end']) },
    { font: SANS },
  );
  expect(SANS.scaled.measure(run.text)).toBeLessThanOrEqual(width + 0.01);
  expect(run.text).not.toMatch(/[\p{Cs}\p{Cc}]/u);
});

test.each([
  ['Save &As', 'Save As', 5, 'a'],
  ['A && &B &C', 'A & B C', 4, 'b'],
  ['&&&x', '&x', 1, 'x'],
  ['Find & Replace&', 'Find & Replace&', -1, ''],
  ['&Файл', 'Файл', 0, 'ф'],
])('the mnemonic of %j', (label, text, index, character) => {
  expect(parseMnemonic(label)).toEqual({ text, index, character });
});
