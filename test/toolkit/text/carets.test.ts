import { Color, SWT, TextStyle } from 'mullion';
import { describe, expect, test } from 'vitest';
import { CELL, drawAtCarets, hasFontFor, layoutOf, SAME, SPECIMEN_FONT, SPECIMENS, worstDifference } from './specimens';
import { render } from './support';

describe.each(Object.entries(SPECIMENS))('in %s', (_name, specimen) => {
  test.each([1, 1.25])('each glyph is drawn at its caret, at a scale of %d', (scale) => {
    const size = { ...CELL, scale };
    const whole = render((cr) => cr.showLayout(layoutOf(specimen)), size);
    const difference = (shift: number) =>
      worstDifference(whole.alphaAt, render((cr) => drawAtCarets(cr, specimen, shift), size).alphaAt, scale);
    expect(difference(0)).toBeLessThan(SAME);
    expect(difference(0.5)).toBeGreaterThan(SAME);
  });

  test('a colour on every other character moves no caret and changes no shape', () => {
    const [plain, colored] = [layoutOf(specimen), layoutOf(specimen)];
    const offsets = [...Array(plain.getText().length).keys()];
    // Nearly black, since Skia weights the edges of glyphs by their colour.
    const dark = new TextStyle(null, new Color(16, 0, 0));
    for (const offset of offsets) if (offset % 2 === 0) colored.setStyle(dark, offset, offset);
    expect(offsets.map((at) => colored.getCaret(at))).toEqual(offsets.map((at) => plain.getCaret(at)));
    const [before, after] = [plain, colored].map((layout) => render((cr) => cr.showLayout(layout), CELL));
    expect(worstDifference(before!.alphaAt, after!.alphaAt, 1)).toBeLessThan(0.03);
    expect(Buffer.compare(after!.pixels, before!.pixels)).not.toBe(0);
  });
});

test('a script that has a font is told from one that has none', () => {
  expect([SPECIMENS.kerning, SPECIMENS.arabic, '\u0379'].map(hasFontFor)).toEqual([true, true, false]);
});

test('a caret inside a ligature lies within its glyph', () => {
  const arrow = layoutOf('->');
  expect(arrow.getCaret(1).x).toBeGreaterThan(arrow.getCaret(0).x + 5);
  expect(arrow.getCaret(1).x).toBeLessThan(arrow.getCaret(2).x - 5);
  const lamAlef = layoutOf('لا');
  expect(lamAlef.getCaret(1).x).toBeLessThan(lamAlef.getCaret(0).x - 5);
  expect(lamAlef.getCaret(1).x).toBeGreaterThan(lamAlef.getCaret(1, true).x + 5);
});

test('Arabic letters still join across a change of font, and across a forced line break', () => {
  const layout = layoutOf('ببب');
  const joined = layout.getTextWidth();
  layout.setStyle(new TextStyle(SPECIMEN_FONT.derive({ size: 32.01 })), 1, 1);
  expect(layout.getTextWidth()).toBe(joined);
  layout.setWidth(1);
  expect(layout.getLineCount()).toBe(3);
  expect(layout.getLineBounds(1).width).toBeLessThan(SPECIMEN_FONT.scaled.measure('ب') / 2);
});

test('the caret steps over whole clusters', () => {
  const clusters = ['e\u0301', '👩‍👩‍👧', '🇫🇷', '🇩🇪', 'क्षि', '\r\n', '한', '1️⃣'];
  // Long enough to cross the windows in which text is segmented.
  const expected = Array.from({ length: 40 }, () => clusters).flat();
  const layout = layoutOf(expected.join(''));
  const text = layout.getText();
  const found: string[] = [];
  for (let offset = 0; offset < text.length;) {
    const next = layout.getNextOffset(offset, SWT.MOVEMENT_CLUSTER);
    expect(layout.getPreviousOffset(next, SWT.MOVEMENT_CLUSTER)).toBe(offset);
    found.push(text.slice(offset, (offset = next)));
  }
  expect(found).toEqual(expected);
});
