import { TextContent } from 'mullion';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { IndentationOutline, markdownOutline, type Outline } from '../../../src/workbench/folding/regions';
import { startEditing } from '../documents/support';
import { edit } from '../editing/editor-support';

const CODE = ['// #region one', 'a {', '  b {', '\tc', '', '  }', '', '}', '// #endregion', 'd'].join('\r\n');
const spans = (outline: Outline) => outline.all().map(({ header, last }) => `${header}-${last}`);

test('regions go by indentation and markers, and end before blank lines', () => {
  const outline = new IndentationOutline(new TextContent(CODE), 4);
  expect(spans(outline)).toEqual(['2-3', '1-5', '0-8']);
  expect([0, 1, 2, 3, 5, 8].map((line) => outline.startsRegion(line))).toEqual([true, true, true, false, false, false]);
  expect([3, 5, 7, 9].map((line) => outline.headerAbove(line))).toEqual([2, 1, 0, undefined]);
});

test('Markdown folds by headings, but not by those in a fence', () => {
  const text = ['# A', 'a', '## B', '```sh', '# no', '```', '', '# C', 'c', ''].join('\n');
  expect(spans(markdownOutline(new TextContent(text)))).toEqual(['3-5', '2-5', '0-5', '7-8']);
});

test('a region is found by reading only itself, whatever follows and however long its lines are', () => {
  const text = new TextContent(`a\n ${'b'.repeat(3_000_000)}\r\n c\nd\n${' e\n'.repeat(300_000)}`);
  const read = text.getTextRange.bind(text);
  let characters = 0;
  text.getTextRange = (start, length) => ((characters += length), read(start, length));
  expect(new IndentationOutline(text, 4).regionsAt(0)).toEqual([{ header: 0, last: 2 }]);
  expect(characters).toBeLessThan(50_000);
});

test('keys fold outwards from the caret, and a chevron opens and closes its region', async () => {
  const { press, text, driver, find } = await edit('a.ts', CODE.replace('\tc', '    c|'));
  const folds = () => text.getFolds().map(({ first, last }) => `${first}-${last}`);
  await press('Control+Shift+[', 'Control+Shift+[');
  expect(folds()).toEqual(['2-5', '3-3']);
  await press('Control+Shift+]');
  expect(folds()).toEqual(['3-3']);
  await press('Control+K', 'Control+0');
  expect(folds()).toEqual(['1-8', '2-5', '3-3']);
  await press('Control+K', 'Control+]');
  expect(folds()).toEqual([]);

  const [{ bounds }, start] = [
    await find('textbox', { name: 'a.ts' }),
    text.getLocationAtOffset(text.getOffsetAtLine(1)),
  ];
  for (const expected of [['2-5'], []]) {
    await driver.mouse.click(bounds.x + start.x - 12, bounds.y + start.y + 10);
    expect(folds()).toEqual(expected);
  }
});

test('folds are back after a restart, unless the text has changed', async () => {
  const { at, workbench, text } = await edit('a.ts', `|${CODE}`);
  await workbench.commands.run('editor.foldAll');
  const folds = text.getFolds();
  await workbench.quit();
  const second = await startEditing(at, ['.']);
  expect([folds.length, second.editor().text.getFolds()]).toEqual([2, folds]);
  await second.workbench.quit();
  writeFileSync(at('a.ts'), `new\n${CODE}`);
  expect((await startEditing(at, ['.'])).editor().text.getFolds()).toEqual([]);
});
