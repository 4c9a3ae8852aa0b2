import { Bullet, Color, GlyphMetrics, Point, Rectangle, ST, StyleRange, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { numberedLines, openEditor } from './support';

test('what is set for a line goes over what is set for all, and follows the line', async () => {
  const { editor } = await openEditor('one\ntwo\n\tsix', { style: SWT.WRAP });
  const xs = () => [0, 4, 9].map((offset) => editor.getLocationAtOffset(offset).x);
  editor.setIndent(10);
  editor.setLineAlignment(1, 1, SWT.RIGHT);
  editor.setLineIndent(2, 1, 0);
  editor.setTabStops([50]);
  expect(xs()).toEqual([10, 375, 50]);
  editor.replaceTextRange(0, 0, '\n');
  expect([editor.getLineAlignment(1), editor.getLineAlignment(2), editor.getLineIndent(0)]).toEqual([
    SWT.LEFT,
    SWT.RIGHT,
    10,
  ]);
  expect(() => editor.setTabStops([30, 20])).toThrow(/in order/);
  expect(() => editor.getLineAlignment(9)).toThrow(/in a text of 4/);
});

test('bullets take their room, and are numbered anew when a line goes', async () => {
  const pictures = [];
  for (const text of ['lost\none\ntwo', 'one\ntwo']) {
    const { editor, driver, window } = await openEditor(text);
    const bullet = new Bullet(
      ST.BULLET_NUMBER,
      Object.assign(new StyleRange(), { metrics: new GlyphMetrics(0, 0, 40) }),
    );
    editor.setLineBullet(0, editor.getLineCount(), bullet);
    expect(editor.getLocationAtOffset(0).x).toBe(40);
    editor.replaceTextRange(0, text.indexOf('one'), '');
    await driver.settle();
    pictures.push(window.screenshot());
    editor.getDisplay().dispose();
  }
  expect(pictures[0]?.equals(pictures[1]!)).toBe(true);
});

test('margins and spacing move the text, and its bounds say where it is', async () => {
  const { editor } = await openEditor('one\ntwo');
  editor.setMargins(10, 6, -1, 0);
  editor.setLineSpacing(4);
  expect([editor.getTextBounds(5, 6), editor.getRightMargin()]).toEqual([new Rectangle(18, 30, 15, 24), 0]);
  expect(editor.getOffsetAtLocation(new Point(19, 40))).toBe(5);
  expect(() => editor.getOffsetAtLocation(new Point(19, 150))).toThrow(/no text at/);
});

test('rows follow the size of the font, and the top line stays', async () => {
  const { editor } = await openEditor(numberedLines(100));
  editor.setTopIndex(40);
  const after = (size: number | null) => (editor.setFontSize(size), [editor.getLineHeight(), editor.getTopIndex()]);
  expect([after(13), after(26), after(10), after(null)]).toEqual([
    [20, 40],
    [40, 40],
    [15, 40],
    [20, 40],
  ]);
  expect(() => editor.setFontSize(0)).toThrow(/from 4 to 200/);
});

test('past the end, the last line scrolls to the top', async () => {
  const { editor } = await openEditor(numberedLines(30));
  const top = () => (editor.setTopIndex(29), editor.getTopIndex());
  expect([top(), (editor.setScrollPastEnd(true), top())]).toEqual([20, 29]);
});

test('blanks show where the mode says, and guides go on through an empty line', async () => {
  const { editor } = await openEditor('a {\n\tb c  \n\n\t\td\n}');
  const kinds = (line: number) =>
    editor.$view
      .rowAt(20 * line)
      ?.inks.map(({ kind }) => kind)
      .join(' ');
  editor.setSelection(4, 7);
  const inMode = (mode: 'selection' | 'trailing' | 'all') => (editor.setWhitespace(mode), kinds(1));
  expect([inMode('selection'), inMode('trailing'), inMode('all')]).toEqual([
    'tab space',
    'space space',
    'tab space space space',
  ]);
  editor.setWhitespace('none');
  editor.setIndentGuidesVisible(true);
  expect([0, 1, 2, 3].map(kinds)).toEqual(['', 'guide', 'guide guide', 'guide guide']);
});

test('justified rows reach the right edge, but for the last', async () => {
  const text = 'some unabbreviated words '.repeat(6).trim();
  const { editor } = await openEditor(text, { style: SWT.WRAP });
  const offsets = Array.from(text, (_, offset) => offset);
  const lastOfRow = offsets.find((offset) => editor.getLocationAtOffset(offset).y > 0)! - 2;
  const xs = () => [lastOfRow, text.length].map((offset) => editor.getLocationAtOffset(offset).x);
  const ragged = xs();
  editor.setJustify(true);
  expect(xs()[0]).toBeGreaterThan(Math.max(ragged[0]!, 385));
  expect(xs()[1]).toBe(ragged[1]);
  editor.setLineJustify(0, 1, false);
  expect(xs()).toEqual(ragged);
});

test('the selection and the margins are drawn in the colours that were set, until those are taken back', async () => {
  const { editor, driver, window, pointAt } = await openEditor('a █ b');
  const shown = async () => {
    await driver.settle();
    const { data, width } = window.pixels();
    const points = [pointAt(1), pointAt(2), { x: 4, y: 100 }];
    return points.map(({ x, y }) => [...data.subarray(4 * (y * width + x + 2)).subarray(0, 3)].join());
  };
  editor.setMargins(20, 0, 0, 0);
  editor.selectAll();
  const themed = await shown();
  editor.setSelectionBackground(new Color(255, 0, 0));
  editor.setSelectionForeground(new Color(0, 255, 0));
  editor.setMarginColor(new Color(0, 0, 255));
  expect(await shown()).toEqual(['255,0,0', '0,255,0', '0,0,255']);
  editor.setSelectionBackground(null);
  editor.setSelectionForeground(null);
  editor.setMarginColor(null);
  expect(await shown()).toEqual(themed);
});
