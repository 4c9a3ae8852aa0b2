import { GlyphMetrics, Point, Rectangle, SWT, TextStyle, type TextLayout } from 'mullion';
import { describe, expect, test } from 'vitest';
import { countMeasuring, layOut, linesOf, MONO, render, SANS, styleWith } from './support';

const xsOf = (layout: TextLayout, ...offsets: number[]) => offsets.map((offset) => layout.getLocation(offset).x);
const shown = (layout: TextLayout) =>
  render((cr) => cr.showLayout(layout), { height: 80 })
    .runs.map(({ text }) => text)
    .join('');
const withCode = (code: number) => expect.objectContaining({ code });

describe('wrapping', () => {
  test.each([
    ['one two three', 42, ['one two ', 'three']],
    ['a well-known b', 48, ['a well-', 'known b']],
    ['a 10\u00a0km', 36, ['a ', '10\u00a0km']],
    ['ab abcdefghijkl', 30, ['ab ', 'abcde', 'fghij', 'kl']],
    ['ab      cd', 18, ['ab      ', 'cd']],
    ['a\r\nb\n\nc\u2028', 99, ['a\r\n', 'b\n', '\n', 'c\u2028', '']],
  ])('%j at %i pixels', (text, width, lines) => expect(linesOf(layOut(text, MONO, width))).toEqual(lines));

  test.each([
    [99, 'abcdef', 36],
    [30, 'abcd-ef', 30],
    [29, 'ab-cdef', 24],
    [18, 'ab-cd-ef', 18],
    [12, 'ab-cd-ef', 12],
  ])('a soft hyphen shows only at a wrap, where it needs room: at %i pixels', (width, text, textWidth) => {
    const layout = layOut('ab\u00adcd\u00adef', MONO, width);
    expect([shown(layout).replaceAll('\u00ad', ''), layout.getTextWidth()]).toEqual([text, textWidth]);
    expect(layout.getMinimumWidth()).toBe(18);
  });

  test('Japanese breaks between any two characters, but not before a full stop', () => {
    // How wide they are depends on the system's fonts.
    const width = layOut('日本語').getTextWidth() + 1;
    expect(linesOf(layOut('日本語。です', MONO, width))).toEqual(['日本', '語。で', 'す']);
  });

  test('Thai breaks between words, though it has no spaces', () => {
    const layout = layOut('ภาษาไทยภาษาไทย', SANS);
    layout.setWidth(layout.getMinimumWidth());
    expect(linesOf(layout)).toEqual(['ภาษา', 'ไทย', 'ภาษา', 'ไทย']);
  });

  test('the bounds are as wide as the width that was set, and the text width is the widest line', () => {
    const layout = layOut('one two three', MONO, 50);
    expect([layout.getBounds().width, layout.getTextWidth(), layout.getMinimumWidth()]).toEqual([50, 42, 30]);
  });
});

describe('placing', () => {
  test('alignment ignores the space at which a line wraps', () => {
    const layout = layOut('one two three', MONO, 50);
    layout.setAlignment(SWT.RIGHT);
    expect(xsOf(layout, 0, 8)).toEqual([8, 20]);
    layout.setAlignment(SWT.CENTER);
    expect(xsOf(layout, 0, 8)).toEqual([4, 10]);
  });

  test('without a width, lines align within the widest', () => {
    const layout = layOut('abcd\nab');
    layout.setAlignment(SWT.RIGHT);
    expect(xsOf(layout, 0, 5)).toEqual([0, 12]);
  });

  test('justifying fills every line but the last', () => {
    const layout = layOut('a b c long d', MONO, 40);
    layout.setJustify(true);
    expect(xsOf(layout, 0, 2, 4, 6, 11)).toEqual([0, 17, 34, 0, 30]);
  });

  test('the first line of each paragraph takes the indent, and the others the wrap indent', () => {
    const layout = layOut('one two\nsix', MONO, 40);
    layout.setIndent(10);
    layout.setWrapIndent(3);
    expect(xsOf(layout, 0, 4, 8)).toEqual([10, 3, 10]);
  });

  test('tabs go to the next stop, and the last distance repeats', () => {
    const layout = layOut('a\tb\tc\td\te');
    expect(xsOf(layout, 2, 4)).toEqual([48, 96]);
    layout.setTabs([6, 20, 50]);
    expect(xsOf(layout, 2, 4, 6, 8)).toEqual([20, 50, 80, 110]);
    layout.setTabs([0]);
    expect(xsOf(layout, 2, 4)).toEqual([6, 12]);
  });

  test('a line is as high as its tallest run, unless its height is set', () => {
    const layout = layOut('ab\ncd\nef', SANS);
    layout.setSpacing(2);
    layout.setStyle(styleWith({ rise: 5 }), 3, 3);
    layout.setStyle(styleWith({ metrics: new GlyphMetrics(30, 4, 25) }), 6, 7);
    const rows = () => [0, 1, 2].map((line) => [layout.getLineBounds(line).y, layout.getLineMetrics(line).getHeight()]);
    expect(rows().flat()).toEqual([0, 16, 18, 21, 41, 34]);
    expect(layout.getBounds()).toEqual(new Rectangle(0, 0, 50, 75));
    layout.setAscent(20);
    layout.setDescent(5);
    expect(rows().flat()).toEqual([0, 25, 27, 25, 54, 35]);
    layout.setLineHeight(18);
    expect(rows().flat()).toEqual([0, 18, 20, 18, 40, 18]);
  });

  test('the bounds of a range include its last character', () => {
    const layout = layOut('abc\nde');
    const { height } = layout.getLineBounds(0);
    expect(layout.getBounds(1, 1)).toEqual(new Rectangle(6, 0, 6, height));
    expect(layout.getBounds(1, 4)).toEqual(new Rectangle(0, 0, 18, 2 * height));
    expect(layout.getBounds(-4, 99)).toEqual(layout.getBounds());
    expect(layout.getBounds(3, 1)).toEqual(new Rectangle(0, 0, 0, 0));
  });

  test('a point outside the text gives the nearest offset', () => {
    const layout = layOut('abc\n\nde');
    const hit = (x: number, y: number, trailing = [0]) => [layout.getOffset(new Point(x, y), trailing), trailing[0]];
    const middle = layout.getLineBounds(1).y;
    expect([hit(-9, -9), hit(99, 0), hit(99, middle), hit(99, 999)].flat()).toEqual([0, 0, 2, 1, 4, 0, 6, 1]);
  });
});

describe('bidirectional text', () => {
  test('a range that crosses a change of direction has two boxes', () => {
    expect(layOut('ab אבג cd', SANS).getRangeBounds(1, 4)).toHaveLength(2);
  });

  test('astral characters have their own direction', () => {
    const levelsOf = (text: string) => Array.from({ length: text.length }, (_, at) => layOut(text).getLevel(at));
    expect(levelsOf('א😀ב')).toEqual([1, 1, 1, 1]);
    expect(levelsOf('a𐤀𐤁b')).toEqual([0, 1, 1, 1, 1, 0]);
    expect(levelsOf('א𝐀ב')).toEqual([1, 0, 0, 1]);
  });

  test('with both directions set, the first letter of each paragraph decides', () => {
    const layout = layOut('1 אב!\n1 ab!');
    layout.setTextDirection(SWT.LEFT_TO_RIGHT | SWT.RIGHT_TO_LEFT);
    expect([layout.getLevel(4), layout.getLevel(10)]).toEqual([1, 0]);
  });

  test('from right to left, x counts from the right edge and the text is drawn there', () => {
    const layout = layOut('abc', MONO, 200);
    layout.setOrientation(SWT.RIGHT_TO_LEFT);
    expect(xsOf(layout, 0, 1)).toEqual([18, 12]);
    expect(render((cr) => cr.showLayout(layout)).inkColumns()[0]).toBe(182);
  });

  test('an override reverses what is drawn, as it does the carets', () => {
    const pixelsOf = (text: string) => render((cr) => cr.showLayout(layOut(text))).pixels;
    expect(pixelsOf('a\u202ebc\u202cd')).toEqual(pixelsOf('acbd'));
  });
});

describe('shortening', () => {
  test.each([
    ['end', 'abcde…'],
    ['start', '…fghij'],
    ['middle', 'ab…hij'],
  ] as const)('at the %s', (where, expected) => {
    const layout = layOut('abcdefghij', MONO, 60);
    layout.setEllipsize(where);
    expect([shown(layout), layout.isShortened()]).toEqual(['abcdefghij', false]);
    layout.setWidth(36);
    expect([shown(layout), layout.isShortened()]).toEqual([expected, true]);
  });

  test('with a limit on lines, only the last is shortened, also when it hides whole paragraphs', () => {
    const layout = layOut('one two three four', MONO, 42);
    layout.setMaxLines(2);
    expect([shown(layout), layout.isShortened()]).toEqual(['one twothree', true]);
    layout.setEllipsize('end');
    expect(shown(layout)).toBe('one twothree…');
    layout.setText('a\nb\nc');
    expect(shown(layout)).toBe('ab…');
  });
});

describe('moving by words', () => {
  const stops = (text: string, movement: number, forward: boolean) => {
    const layout = layOut(text);
    const from = [...Array(text.length + 1).keys()];
    return [...new Set(from.map((at) => layout[forward ? 'getNextOffset' : 'getPreviousOffset'](at, movement)))];
  };

  test('stops where SWT does', () => {
    const text = 'ab, cd_e  f.g\r\n hi ';
    expect(stops(text, SWT.MOVEMENT_WORD, true)).toEqual([2, 6, 8, 11, 13, 18, 19]);
    expect(stops(text, SWT.MOVEMENT_WORD, false)).toEqual([0, 4, 7, 10, 12, 16]);
  });

  test('finds the words of a script without spaces', () => {
    expect(stops('ภาษาไทย', SWT.MOVEMENT_WORD_START, true)).toEqual([4, 7]);
  });

  test('a step by character never splits a surrogate pair', () => {
    expect(stops('a😀e\u0301', SWT.MOVEMENT_CHAR, true)).toEqual([1, 3, 4, 5]);
  });
});

describe('work', () => {
  test.each(['many short words ', '日本語のテキスト', 'مرحبا abc ', 'x', 'a\t'])(
    'is linear in a paragraph of %j',
    (unit) => {
      const count = countMeasuring(SANS);
      const workFor = (length: number) =>
        count(() => {
          const layout = layOut(unit.repeat(length / unit.length), SANS, 300);
          return [layout.getBounds(), layout.getMinimumWidth(), layout.getCaret(length / 2)];
        }).characters;
      expect(workFor(8000)).toBeLessThan(4.2 * workFor(2000));
    },
  );

  test('a new width measures only at the ends of lines', () => {
    const layout = layOut('many short words '.repeat(300), SANS, 600);
    layout.getBounds();
    layout.setWidth(500);
    expect(countMeasuring(SANS)(() => layout.getBounds()).calls).toBeLessThan(6 * layout.getLineCount());
  });

  test('code in a font of fixed pitch is not measured', () => {
    layOut('x').getBounds();
    const layout = layOut('const answer = compute(42); '.repeat(100), MONO, 300);
    layout.setTabs([24]);
    expect(countMeasuring(MONO)(() => layout.getCaret(1000)).calls).toBe(0);
  });

  test('only what the clip lets through is drawn', () => {
    const runsOf = (layout: TextLayout) => render((cr) => (cr.moveTo(-3000, -3000), cr.showLayout(layout))).runs.length;
    const runs = runsOf(layOut(`${'word '.repeat(200)}\n`.repeat(300), SANS));
    expect(runs).toBeGreaterThan(10);
    expect(runs).toBeLessThan(60);
  });

  test('a cluster of a hundred thousand marks, and deep embedding, end', () => {
    expect(layOut(`a${'\u0301'.repeat(100_000)}`, SANS, 100).getLineCount()).toBe(1);
    expect(layOut('\u202bא\u202aa'.repeat(200), SANS).getLevel(799)).toBeGreaterThan(120);
  });
});

describe('bad input', () => {
  test.each<[string, number, (layout: TextLayout) => unknown]>([
    ['a width that is no number', SWT.ERROR_INVALID_ARGUMENT, (layout) => layout.setWidth(NaN)],
    ['a text that is no string', SWT.ERROR_INVALID_ARGUMENT, (layout) => layout.setText(5 as never)],
    ['no lines', SWT.ERROR_INVALID_ARGUMENT, (layout) => layout.setMaxLines(0)],
    ['an unknown ellipsis', SWT.ERROR_INVALID_ARGUMENT, (layout) => layout.setEllipsize('left' as never)],
    ['a negative tab stop', SWT.ERROR_INVALID_ARGUMENT, (layout) => layout.setTabs([-1])],
    ['the line of an offset past the end', SWT.ERROR_INVALID_ARGUMENT, (layout) => layout.getLineIndex(4)],
    ['the place of an offset past the end', SWT.ERROR_INVALID_RANGE, (layout) => layout.getLocation(4)],
    ['the style of the end', SWT.ERROR_INVALID_RANGE, (layout) => layout.getStyle(3)],
    ['a line past the last', SWT.ERROR_INVALID_RANGE, (layout) => layout.getLineBounds(1)],
    ['a missing point', SWT.ERROR_NULL_ARGUMENT, (layout) => layout.getOffset(null as never)],
    ['a missing GC', SWT.ERROR_NULL_ARGUMENT, (layout) => layout.draw(null as never, 0, 0)],
    ['use after dispose', SWT.ERROR_GRAPHIC_DISPOSED, (layout) => (layout.dispose(), layout.getBounds())],
  ])('%s', (_name, code, action) => expect(() => action(layOut('abc'))).toThrow(withCode(code)));
});

test('a copy of a style equals it until one of them changes', () => {
  const style = styleWith({ font: SANS, underline: true, metrics: new GlyphMetrics(1, 2, 3) });
  const copy = Object.assign(new TextStyle(style), { metrics: new GlyphMetrics(1, 2, 3) });
  expect(copy.equals(style)).toBe(true);
  copy.font = MONO;
  expect(copy.equals(style)).toBe(false);
});
