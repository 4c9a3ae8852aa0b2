import { expect, test } from 'vitest';
import { createRandom, seeds } from '../../support/random';
import { numberedLines, openEditor, randomEdits } from './support';

async function openFolded() {
  const ui = await openEditor('head\nin\nside\ntail');
  ui.editor.fold(1, 2);
  return ui;
}

test.each([
  ['ArrowDown', 'head\nin\nside\n|tail'],
  ['End ArrowRight', 'head\nin\nside\n|tail'],
  ['ArrowDown ArrowLeft', 'head|\nin\nside\ntail'],
  ['End Control+ArrowRight ArrowUp', '|head\nin\nside\ntail'],
  ['Shift+ArrowDown', '^head\nin\nside\n|tail'],
  ['End x', 'headx|\nin\nside\ntail'],
  ['ArrowDown x', 'head\nin\nside\nx|tail'],
])('%s leaves a fold closed', async (keys, expected) => {
  const { editor, press, state } = await openFolded();
  await press(...keys.split(' '));
  expect([state(), editor.getFolds()]).toEqual([expected, [{ first: 1, last: 2 }]]);
});

test.each(['End Delete', 'End Enter', 'ArrowDown Backspace'])('%s opens a fold', async (keys) => {
  const { editor, press } = await openFolded();
  await press(...keys.split(' '));
  expect(editor.getFolds()).toEqual([]);
});

test('a fold moves with its lines, and takes the caret out of them', async () => {
  const { editor, press, state } = await openFolded();
  await press('Enter');
  expect(editor.getFolds()).toEqual([{ first: 2, last: 3 }]);
  editor.setCaretOffset(editor.getCharCount());
  editor.fold(4, 4);
  expect(state()).toBe('\nhead|\nin\nside\ntail');
  expect(() => editor.fold(0, 1)).toThrow(/needs a line before it/);
});

test('the badge opens its fold and leaves an inner one, and showing a range opens both', async () => {
  const { editor, driver, pointAt } = await openFolded();
  editor.fold(2, 2);
  await driver.mouse.click(pointAt(4).x + 16, 10);
  expect(editor.getFolds()).toEqual([{ first: 2, last: 2 }]);
  editor.fold(1, 2);
  editor.showRange(9, 10);
  expect(editor.getFolds()).toEqual([]);
});

test('folding above the screen moves nothing on it, and a far range is shown in the middle', async () => {
  const { editor } = await openEditor(numberedLines(1000));
  editor.setTopIndex(500);
  expect(editor.getLinePixel(500)).toBe(0);
  editor.fold(10, 400);
  expect([editor.getLinePixel(500), editor.getTopPixel()]).toEqual([0, 109 * 20]);
  for (const line of [200, 202]) editor.showRange(editor.getOffsetAtLine(line), editor.getOffsetAtLine(line), 'center');
  expect(editor.getLinePixel(200)).toBe(100);
});

test.each(seeds(6))('the rows are those of the lines that no fold hides (seed %i)', async (seed) => {
  const random = createRandom(seed);
  const { editor } = await openEditor(numberedLines(60));
  const anyLine = () => random.int(1, editor.getLineCount() - 1);
  const steps = [
    (line: number) => editor.fold(line, Math.min(line + random.int(0, 9), editor.getLineCount() - 1)),
    (line: number) => editor.fold(line, line),
    (line: number) => editor.unfold(line, line + random.int(0, 4)),
    () => editor.applyEdits(randomEdits(random, editor.getText(), 3)),
    () => editor.undo(),
  ];
  for (let step = 0; step < 60; step++) {
    random.pick(steps)(anyLine());
    const folds = editor.getFolds();
    const lines = Array.from({ length: editor.getLineCount() }, (_, line) => line);
    const shown = lines.filter((line) => !folds.some(({ first, last }) => first <= line && line <= last));
    const top = editor.getLinePixel(0);
    expect(shown.map((_, row) => editor.getLineIndex(top + 20 * row + 5)).join()).toBe(shown.join());
    expect(editor.getLinePixel(lines.length) - top).toBe(20 * shown.length);
  }
});
