import { Clipboard, TextTransfer } from 'mullion';
import { rmSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { RowPages } from '../../../src/workbench/table-editor/row-pages';
import type { TableEditor } from '../../../src/workbench/table-editor/table-editor';
import { activeTextEditor } from '../../../src/workbench/text-editor/text-editor';
import { project, start } from '../support';

const FRUIT = 'Stock\n\nname;sum;note\npear;10;"two\nlines"\napple;9,5;\nfig;-1;ripe;late\n';

async function open(at: ReturnType<typeof project>, paths: string[]) {
  const started = await start(at, paths);
  const { driver, workbench, display } = started;
  const editor = () => workbench.editors.active as TableEditor;
  const firstColumn = () =>
    driver
      .getByRole('grid')
      .getAllByRole('gridcell')
      .flatMap(({ node }) => (node.columnIndex === 1 ? node.name : []));
  return {
    ...started,
    editor,
    shows: (...cells: string[]) => driver.waitFor(() => firstColumn().join() === cells.join()),
    says: (text: string) => driver.waitFor(() => started.status().includes(text)),
    copied: async () => {
      await workbench.commands.run('table.copy');
      return new Clipboard(display).getContents(TextTransfer.getInstance());
    },
    choose: async (button: string, typed: string) => {
      await started.click('button', button);
      await driver.type(typed);
      await driver.press('Enter');
    },
  };
}

test('a table asks for no row far below the screen as it opens', async () => {
  const at = project({ 'long.csv': `id,name\n${'1,a\n'.repeat(500)}` });
  const get = vi.spyOn(RowPages.prototype, 'get');
  onTestFinished(() => get.mockRestore());
  const { says, editor } = await open(at, ['.', 'long.csv']);
  await says('500 rows, 2 columns');
  const [last = 0] = editor().grid.getVisibleRange()!.last;
  expect(Math.max(...get.mock.calls.flat())).toBeLessThan(last + 10);
});

test('a click on a header brings the keys to the table', async () => {
  const { driver, find, click, shows, editor } = await open(project({ 'fruit.csv': FRUIT }), ['.', 'fruit.csv']);
  await find('grid', { name: 'fruit.csv' });
  await driver.press('Control+F');
  await click('columnheader', 'name');
  await shows('apple', 'fig', 'pear');
  await driver.press('ArrowDown');
  expect([editor().grid.isFocusControl(), editor().grid.cursor.row]).toEqual([true, 1]);
});

test('a table shows every column, sorts, filters and copies, and is the same at the next start', async () => {
  const at = project({ 'fruit.csv': FRUIT });
  const { driver, workbench, find, names, status, click, shows, says, copied, choose, editor } = await open(at, [
    '.',
    'fruit.csv',
  ]);
  await find('grid', { name: 'fruit.csv' });
  expect(names('columnheader')).toEqual(['name', 'sum', 'note', 'D']);
  expect(status()).toEqual(expect.arrayContaining(['3 rows, 4 columns', 'Header in line 3', 'Semicolon', 'UTF-8']));
  for (const key of ['ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowDown']) await driver.press(key);
  expect(await copied()).toBe('10\t"two\nlines"\n9,5\t');
  for (const key of ['ArrowUp', 'Enter']) await driver.press(key);
  await driver.waitFor(() => driver.getByRole('textbox', { name: 'Cell' }).node.text?.value === 'two\nlines');
  await driver.press('Escape');

  await click('columnheader', 'sum');
  await shows('fig', 'apple', 'pear');
  await driver.press('Shift+Space');
  expect(await copied()).toBe('fig\t-1\tripe\tlate');
  await driver.press('Control+F');
  await driver.type('P');
  await choose('In all columns', 'name');
  await shows('apple', 'pear');
  await says('2 of 3 rows, 4 columns');
  await click('gridcell', 'pear');
  editor().grid.columns.at(0)!.configure({ width: 222 });
  await workbench.quit();

  const again = await open(at, ['.']);
  await again.shows('apple', 'pear');
  await again.says('Row 1, Col 1');
  expect([again.editor().grid.cursor.row, again.editor().grid.columns.widths[0]]).toEqual([1, 222]);
  await again.driver.press('Control+G');
  await again.driver.type('3');
  await again.driver.press('Enter');
  await again.shows('fig', 'apple', 'pear');
  await again.says('Row 3, Col 1');
});

test('the user corrects how it is read, and that outlasts a change on disk', async () => {
  const at = project({ 'a.csv': 'x,y;z\n1,2;é\n' });
  const { shows, says, choose, find, names } = await open(at, ['a.csv']);
  await choose('Semicolon', 'comma');
  await shows('1');
  await choose('Header in line 1', 'no h');
  await shows('x', '1');
  await choose('UTF-8', '1252');
  await find('gridcell', { name: '2;Ã©' });
  writeFileSync(at('a.csv'), 'x,y;z\n3,"4\n5,6,7\n');
  await shows('x', '3', '5');
  await says('3 rows, 3 columns');
  expect(names('alert')).toEqual(['The quote in line 2 is never closed. It is shown as a character.']);
  rmSync(at('a.csv'));
  await find('alert', { name: /has been deleted/ });
});

test('a line leads to its record, the text opens there, and unsaved text is told of', async () => {
  const rows = Array.from({ length: 30_000 }, (_, index) => `${index + 1},"a\nb"\n`);
  const at = project({ 'a.csv': `id,text\n${rows.join('')}0,0,late\n` });
  const { workbench, driver, says, find, click, editor, copied } = await open(at, ['a.csv:50001']);
  await says('Row 25,000, Col 2');
  await says('30,001 rows, 3 columns');
  await find('gridcell', { name: '25000' });
  expect(editor().grid.columns.at(0)!.getWidth()).toBeGreaterThan(55);
  await driver.press('Home');
  await driver.press('Control+Space');
  expect(await copied()).toHaveLength(rows.map((_, index) => `${index + 1}\n`).join('').length + 1);
  expect(editor().caret?.line).toBe(50_000);
  await click('button', 'Show as Text');
  await driver.waitFor(() => activeTextEditor(workbench)?.caret.line === 50_000);
  await click('button', 'Show as Table');
  await says('Row 25,000, Col 1');

  await workbench.editors.open(at('a.csv'), { kind: 'text', beside: true });
  await driver.type('x');
  await find('alert', { name: /unsaved changes, which do not show here/ });
});

test('past the limits it says so, and a cancelled filter leaves the rows as they were', async () => {
  const at = project({ 'wide.csv': `${'a,'.repeat(2500)}z\n`, 'long.csv': `n\n${'1\n'.repeat(1_000_001)}` });
  const { workbench, driver, find, says, editor } = await open(at, ['wide.csv']);
  await find('alert', { name: 'The file has 2,501 columns. Only the first 2,000 are shown.' });
  await workbench.editors.close(workbench.editors.all);
  await workbench.editors.open(at('long.csv'));
  await says('1,000,001 rows, 1 column');
  await driver.press('Control+A');
  await driver.press('Control+C');
  await find('alert', { name: /Select at most 1,000,000 rows/ });

  editor().arrange({ filter: { text: '2', column: null } });
  workbench.tasks.cancelAll();
  await driver.waitFor(() => !workbench.tasks.isBusy);
  expect([editor().source.count, editor().getState()]).toMatchObject([1_000_001, { filter: null }]);
});
