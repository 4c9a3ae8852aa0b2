import { SWT } from 'mullion';
import { expect, test, vi } from 'vitest';
import { numberedLines, openEditor } from './support';

const TEXT = 'one two.six\r\nnext line\nend';

test.each([
  [1, 'one t|wo.six\r\nnext line\nend'],
  [2, 'one ^two|.six\r\nnext line\nend'],
  [3, '^one two.six\r\n|next line\nend'],
])('%i clicks give %j', async (count, expected) => {
  const { driver, pointAt, state } = await openEditor(TEXT);
  await driver.mouse.click(pointAt(5).x, pointAt(5).y, { count });
  expect(state()).toBe(expected);
});

test('a click beside or below the text goes to the nearest end, and Shift extends', async () => {
  const { driver, state } = await openEditor(TEXT);
  await driver.mouse.click(300, 30);
  expect(state()).toBe('one two.six\r\nnext line|\nend');
  await driver.mouse.click(2, 150, { modifiers: ['Shift'] });
  expect(state()).toBe('one two.six\r\nnext line^\nend|');
});

test('a drag selects by the unit of its press, in either direction', async () => {
  const { editor, driver, pointAt, state } = await openEditor(TEXT);
  const selected: number[][] = [];
  editor.addSelectionListener(({ x, y }) => selected.push([x, y]));
  await driver.mouse.drag(pointAt(15), pointAt(2));
  expect([state(), selected.at(-1)]).toEqual(['on|e two.six\r\nne^xt line\nend', [2, 15]]);
  await driver.mouse.move(pointAt(15).x, pointAt(15).y);
  await driver.mouse.down({ count: 2 });
  await driver.mouse.move(pointAt(5).x, pointAt(5).y);
  expect(state()).toBe('one |two.six\r\nnext^ line\nend');
});

test('a drag below the text scrolls while the pointer is still, until the release', async () => {
  const { editor, driver } = await openEditor(numberedLines(5000));
  await driver.mouse.move(0, 10);
  await driver.mouse.down();
  await driver.mouse.move(0, 260);
  await driver.waitFor(() => editor.getTopIndex() > 5);
  await driver.mouse.up();
  const top = editor.getTopPixel();
  expect(editor.getSelection()).toMatchObject({ x: 0, y: editor.getOffsetAtLine(editor.getLineIndex(199)) });
  await new Promise((resolve) => editor.getDisplay().timerExec(80, () => resolve(null)));
  expect(editor.getTopPixel()).toBe(top);
});

test('disposing in the middle of a drag leaves no timer', async () => {
  const { editor, display, driver } = await openEditor(numberedLines(5000));
  await driver.mouse.move(0, 10);
  await driver.mouse.down();
  const timers = vi.spyOn(display, 'timerExec');
  await driver.mouse.move(0, 260);
  editor.dispose();
  const lastDelays = new Map(timers.mock.calls.map(([delay, runnable]) => [runnable, delay]));
  expect(timers.mock.calls.some(([delay]) => delay > 0)).toBe(true);
  expect([...lastDelays.values()].filter((delay) => delay >= 0)).toEqual([]);
});

test('the gutter selects lines, and only the text has an I-beam', async () => {
  const { editor, driver, state, window } = await openEditor(TEXT);
  editor.setLineNumbersVisible(true);
  await driver.mouse.click(20, 30);
  expect([state(), window.cursor]).toEqual(['one two.six\r\n^next line\n|end', 'default']);
  await driver.mouse.move(200, 30);
  expect(window.cursor).toBe('text');
});

test('the secondary button keeps a selection that it is pressed in', async () => {
  const { editor, driver, pointAt, state } = await openEditor('one two');
  editor.setSelection(0, 3);
  await driver.mouse.click(pointAt(1).x, 10, { button: 3 });
  expect(state()).toBe('^one| two');
  await driver.mouse.click(pointAt(5).x, 10, { button: 3 });
  expect(state()).toBe('one t|wo');
});

test('right-to-left words run leftwards, and clicks follow them', async () => {
  const { editor, driver, pointAt } = await openEditor('ab אבגד cd');
  expect(pointAt(5).x).toBeLessThan(pointAt(4).x);
  await driver.mouse.click(pointAt(5).x, 10);
  expect(editor.getCaretOffset()).toBe(5);
});

test('code stays left to right in a mirrored shell', async () => {
  const { editor, shell, driver } = await openEditor('abc');
  shell.setOrientation(SWT.RIGHT_TO_LEFT);
  await driver.mouse.click(9, 10);
  expect([editor.getOrientation(), editor.getCaretOffset()]).toEqual([SWT.LEFT_TO_RIGHT, 1]);
});

test('a click after scrolling away from the caret lands under the pointer, and selects nothing', async () => {
  const { editor, driver, pointAt } = await openEditor(numberedLines(500));
  editor.setTopIndex(200);
  const offset = editor.getOffsetAtLine(204) + 2;
  const { x, y } = pointAt(offset);
  await driver.mouse.click(x, y);
  expect([editor.getSelections(), editor.getTopIndex()]).toMatchObject([[{ anchor: offset, head: offset }], 200]);
});

test('Ctrl and Alt with a click add a caret, for desktops that take Alt alone', async () => {
  const { editor, driver, pointAt } = await openEditor(TEXT);
  await driver.mouse.click(pointAt(5).x, pointAt(5).y, { modifiers: ['Control', 'Alt'] });
  expect(editor.getSelections().map(({ head }) => head)).toEqual([0, 5]);
});

test.each([
  ['moves it down', 18, 'one .six\r\nnext ^two|line\nend'],
  ['moves it up', 0, '^two|one .six\r\nnext line\nend'],
  ['is a click on the text itself', 6, 'one tw|o.six\r\nnext line\nend'],
])('a drag of selected text %s', async (_, to, expected) => {
  const { editor, driver, pointAt, state } = await openEditor(TEXT);
  editor.setSelectionDraggable(true);
  editor.setSelection(4, 7);
  await driver.mouse.drag(pointAt(5), pointAt(to));
  expect(state()).toBe(expected);
  editor.undo();
  expect(editor.getText()).toBe(TEXT);
});

test('Ctrl copies dragged text, and Escape or a release outside leaves it', async () => {
  const { editor, driver, pointAt, state } = await openEditor(TEXT);
  editor.setSelectionDraggable(true);
  const dragTo = async ({ x, y }: { x: number; y: number }) => {
    editor.setSelection(4, 7);
    await driver.mouse.move(pointAt(5).x, pointAt(5).y);
    await driver.mouse.down();
    await driver.mouse.move(x, y);
  };
  await dragTo(pointAt(18));
  await driver.press('Escape');
  await driver.mouse.up();
  await dragTo({ x: 20, y: 260 });
  await driver.mouse.up();
  expect(editor.getText()).toBe(TEXT);
  await dragTo(pointAt(18));
  await driver.mouse.up({ modifiers: ['Control'] });
  expect(state()).toBe('one two.six\r\nnext ^two|line\nend');
});
