import { Color, Point, StyleRange, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { numberedLines, openEditor } from './support';

const RED = new Color(255, 0, 0);
const isRed = (pixel: unknown) => expect(Object.values(pixel as object).slice(0, 3)).toEqual([255, 0, 0]);

test('a style and a line background are drawn, and follow their text', async () => {
  const { editor, driver, window } = await openEditor('a   b\nnext');
  editor.setStyleRange(new StyleRange(1, 3, null, RED));
  editor.setLineBackground(1, 1, RED);
  await driver.type('\n');
  isRed(window.pixelAt(20, 20));
  isRed(window.pixelAt(20, 39));
  isRed(window.pixelAt(300, 50));
  expect([0, 1, 2].map((line) => editor.getLineBackground(line))).toEqual([null, null, RED]);
});

test('the selection shows over the background of a style', async () => {
  const { editor, driver, window } = await openEditor('   \n   ');
  editor.setStyleRange(new StyleRange(0, 3, null, RED));
  editor.selectAll();
  await driver.settle();
  expect(window.pixelAt(10, 10)).toEqual(window.pixelAt(10, 30));
});

test('line listeners are asked once about each line on screen, and again when it changes', async () => {
  const { editor, driver, window } = await openEditor(numberedLines(1000));
  const asked: string[] = [];
  editor.addLineStyleListener((event) => {
    asked.push(event.lineText);
    event.styles = [new StyleRange(event.lineOffset + event.lineText.indexOf(' '), 1, null, RED)];
  });
  editor.addLineBackgroundListener((event) => (event.lineBackground = event.lineText === 'line 2' ? RED : null));
  await driver.settle();
  expect(asked.splice(0)).toHaveLength(10);
  isRed(window.pixelAt(300, 50));
  await driver.type('x');
  editor.redrawRange(editor.getOffsetAtLine(5), 1, true);
  await driver.settle();
  expect(asked).toEqual(['xline 0', 'line 5']);
  isRed(window.pixelAt(35, 30));
});

test('a line listener that fails is reported, and its line shows plain', async () => {
  const { editor, driver, window, errors } = await openEditor('text');
  const before = window.screenshot();
  editor.addLineStyleListener((event) => (event.styles = [null as never]));
  await driver.settle();
  expect([errors.splice(0).length, window.screenshot().equals(before)]).toEqual([1, true]);
});

test('styles are copied in and out, and bad ones change nothing', async () => {
  const { editor } = await openEditor('0123456789');
  const style = new StyleRange(0, 2, RED, null);
  editor.setStyleRange(style);
  style.foreground = editor.getStyleRanges()[0]!.foreground = null;
  const bold = (start: number, length: number) => new StyleRange(start, length, null, null, SWT.BOLD);
  expect(() => editor.setStyleRanges([bold(3, 3), bold(5, 1)])).toThrow(/overlaps/);
  expect(() => editor.setStyleRanges([bold(8, 3)])).toThrow(/in a text of 10/);
  expect(editor.getStyleRanges()).toEqual([new StyleRange(0, 2, RED, null)]);
});

test('points and offsets convert both ways, with an indent', async () => {
  const { editor } = await openEditor('ab\n\tc');
  editor.setLineIndent(0, 1, 30);
  expect([0, 4].map((offset) => editor.getLocationAtOffset(offset))).toEqual([new Point(30, 0), new Point(31, 20)]);
  const points = [new Point(36, 5), new Point(10, 5), new Point(200, 5), new Point(33, 25), new Point(5, 100)];
  expect(points.map((point) => editor.getOffsetAtPoint(point))).toEqual([1, -1, -1, 4, -1]);
});
