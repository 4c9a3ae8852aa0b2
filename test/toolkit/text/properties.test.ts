import bidiFactory from 'bidi-js';
import { SWT, TextStyle, type TextLayout } from 'mullion';
import { expect, test } from 'vitest';
import { createRandom, type Random, seeds } from '../../support/random';
import { layOut, linesOf, MONO, randomText, SANS, styleWith } from './support';

function randomLayout(random: Random): TextLayout {
  const layout = layOut(randomText(random), random.pick([SANS, MONO]), random.int(1, 260));
  const { length } = layout.getText();
  layout.setAlignment(random.pick([SWT.LEFT, SWT.CENTER, SWT.RIGHT]));
  layout.setOrientation(random.pick([SWT.LEFT_TO_RIGHT, SWT.RIGHT_TO_LEFT]));
  if (random.chance(0.3)) layout.setTextDirection(SWT.LEFT_TO_RIGHT | SWT.RIGHT_TO_LEFT);
  layout.setJustify(random.chance(0.3));
  layout.setIndent(random.pick([0, 0, 11]));
  layout.setWrapIndent(random.pick([0, 0, 5]));
  layout.setSpacing(random.int(0, 3));
  for (let count = random.int(0, 3); count > 0; count--) {
    const start = random.int(0, length - 1);
    layout.setStyle(new TextStyle(SANS.derive({ size: 17, weight: 700 })), start, start + random.int(0, 9));
  }
  return layout;
}

/** The start and the end of each cluster but line delimiters. */
function clustersOf(layout: TextLayout): [number, number][] {
  const text = layout.getText();
  const clusters: [number, number][] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = layout.getNextOffset(start, SWT.MOVEMENT_CLUSTER);
    if (!/[\r\n]/.test(text[start]!)) clusters.push([start, end]);
  }
  return clusters;
}

test.each(seeds(120))('a point in either half of a cluster gives its offset back (seed %i)', (seed) => {
  const layout = randomLayout(createRandom(seed));
  for (const [start, end] of clustersOf(layout)) {
    const [leading, trailing] = [layout.getCaret(start), layout.getCaret(start, true)];
    const boxes = layout.getRangeBounds(start, end);
    // A soft hyphen takes no room unless the line wraps after it.
    if (layout.getText()[start] === '\u00ad' && !layout.getLineOffsets().includes(end)) continue;
    expect(boxes).toHaveLength(1);
    expect(boxes[0]!.x).toBeCloseTo(Math.min(leading.x, trailing.x));
    expect(boxes[0]!.width).toBeCloseTo(Math.abs(leading.x - trailing.x));
    for (const share of [0.2, 0.8]) {
      const past = [-1];
      const offset = layout.getOffset(leading.x + (trailing.x - leading.x) * share, leading.y + 1, past);
      expect([offset, past[0]]).toEqual([start, share < 0.5 ? 0 : end - start]);
    }
  }
});

test.each(seeds(120))('wrapped lines fit, break between clusters and lose no text (seed %i)', (seed) => {
  const layout = randomLayout(createRandom(seed));
  const clusters = clustersOf(layout);
  const offsets = layout.getLineOffsets();
  expect(linesOf(layout).join('')).toBe(layout.getText());
  expect(layout.isShortened()).toBe(false);
  linesOf(layout).forEach((line, index) => {
    const [start, end] = [offsets[index]!, offsets[index]! + line.trimEnd().length];
    expect(clusters.some(([from, to]) => from < start && start < to)).toBe(false);
    // A single cluster cannot be broken, however wide it is.
    if (clusters.filter(([from]) => from >= start && from < end).length < 2) return;
    for (const { x, width } of layout.getRangeBounds(start, end)) {
      expect(x).toBeGreaterThan(-0.01);
      expect(x + width).toBeLessThan(layout.getWidth() + 0.01);
    }
  });
});

test.each(seeds(60))('nothing wraps at the natural width, and no word breaks at the minimum (seed %i)', (seed) => {
  const random = createRandom(seed);
  const words = Array.from({ length: 12 }, () =>
    random.pick(['AVATAR', 'To', 'שלום', 'مرحبا', 'الله', 'क्षत्रिय', 'iiii']),
  );
  const layout = layOut(words.join(' '), SANS.derive({ size: random.int(90, 200) / 10 }));
  layout.setIndent(random.int(0, 9));
  layout.setWidth(layout.getTextWidth());
  expect(layout.getLineCount()).toBe(1);
  const wordsOnLines = () => linesOf(layout).flatMap((line) => line.trim().split(' '));
  layout.setWidth(layout.getMinimumWidth());
  expect(wordsOnLines()).toEqual(words);
  layout.setWidth(layout.getMinimumWidth() - 1);
  expect(wordsOnLines()).not.toEqual(words);
});

test.each(seeds(120))('shortened lines fit, and every offset still has a place (seed %i)', (seed) => {
  const random = createRandom(seed);
  const layout = randomLayout(random);
  const maxLines = random.pick([-1, 1, 2, 3]);
  layout.setWidth(random.int(40, 260));
  layout.setEllipsize(random.pick(['start', 'middle', 'end']));
  layout.setMaxLines(maxLines);
  if (maxLines < 0) expect(layout.getLineCount()).toBe(layout.getText().split('\n').length);
  else expect(layout.getLineCount()).toBeLessThanOrEqual(maxLines);
  expect(layout.getTextWidth()).toBeLessThanOrEqual(layout.getWidth());
  for (let offset = 0; offset <= layout.getText().length; offset++) expect(layout.getCaret(offset).x).not.toBeNaN();
});

test.each(seeds(60))('characters stand in the order that the bidi algorithm gives (seed %i)', (seed) => {
  const random = createRandom(seed);
  const text = Array.from({ length: 30 }, () => random.pick([...'abאבج12٣ (),-%'])).join('');
  const rightToLeft = random.chance(0.5);
  const layout = layOut(text, SANS);
  layout.setTextDirection(rightToLeft ? SWT.RIGHT_TO_LEFT : SWT.LEFT_TO_RIGHT);
  const middleOf = (offset: number) => layout.getCaret(offset).x + layout.getCaret(offset, true).x;
  const bidi = bidiFactory();
  expect([...Array(text.length).keys()].sort((a, b) => middleOf(a) - middleOf(b))).toEqual(
    bidi.getReorderedIndices(text, bidi.getEmbeddingLevels(text, rightToLeft ? 'rtl' : 'ltr')),
  );
});

test.each(seeds(30))('styles equal those of a plain array (seed %i)', (seed) => {
  const random = createRandom(seed);
  const layout = layOut('x'.repeat(30));
  const expected = Array<TextStyle | null>(30).fill(null);
  for (let step = 0; step < 20; step++) {
    const style = random.chance(0.3) ? null : styleWith({ data: step });
    const [start, end] = [random.int(0, 29), random.int(0, 34)];
    layout.setStyle(style, start, end);
    expected.fill(style, start, end + 1);
    expect(expected.map((_, offset) => layout.getStyle(offset))).toEqual(expected);
  }
});
