import { Button, Group, Label, Link, RowLayout, SWT, Table, TableColumn, TableItem, Text } from 'mullion';
import { expect, test } from 'vitest';
import { keyDown, setUp } from '../../support/ui';
import { paintedAreas, record } from './support';

test.each([
  ['linux', 4],
  ['mac', 0],
] as const)('on %s, holding Alt underlines and redraws %i mnemonics, and nothing else', async (platform, count) => {
  const { shell, driver, open } = await setUp({ platform });
  shell.setLayout(new RowLayout());
  for (const Type of [Label, Button, Link, Group]) for (const text of ['&Name', 'Plain']) new Type(shell).setText(text);
  await open();
  const window = driver.window();
  const [before, frames] = [window.screenshot(), window.recordFrames()];
  window.send(keyDown('Alt'));
  await driver.settle();
  expect([paintedAreas(frames).length, window.screenshot().equals(before)]).toEqual([count, count === 0]);
  window.send({ ...keyDown('Alt'), action: 'up' });
  await driver.settle();
  expect(window.screenshot().equals(before)).toBe(true);
});

test('a mnemonic after the last link of a text leads to the next control', async () => {
  const { shell, driver, open } = await setUp();
  new Text(shell);
  new Link(shell).setText('<a>Help</a> with the &name');
  const next = new Text(shell);
  await open();
  await driver.press('Alt+N');
  expect(next.isFocusControl()).toBe(true);
});

test('F1 asks the nearest control that offers help', async () => {
  const { shell, driver, open } = await setUp();
  const group = new Group(shell);
  new Text(group);
  const asked = record([shell, group], SWT.Help, ({ widget }) => widget === group);
  await open();
  await driver.press('F1');
  expect(asked).toEqual([true]);
});

test('Up leads from the first row to the headers, which can be pressed, resized and moved', async () => {
  const { shell, driver, open } = await setUp();
  const table = new Table(shell, SWT.BORDER);
  table.setSize(300, 200);
  table.setHeaderVisible(true);
  const columns = ['Name', 'Size'].map((name) => {
    const column = new TableColumn(table);
    column.setText(name);
    column.setWidth(100);
    column.setMoveable(true);
    return column;
  });
  for (const text of ['a', 'b']) new TableItem(table).setText(text);
  table.setSelection(0);
  const pressed = record(columns, SWT.Selection, ({ widget }) => (widget as TableColumn).getText());
  await open();
  for (const key of ['ArrowUp', 'Space', 'ArrowRight', 'Enter', 'Shift+ArrowRight', 'Control+ArrowLeft'])
    await driver.press(key);
  expect([pressed, columns[1]!.getWidth(), table.getColumnOrder()]).toEqual([['Name', 'Size'], 110, [1, 0]]);
  expect(driver.getByRole('columnheader', { name: 'Size' }).focused).toBe(true);
  await driver.press('ArrowDown');
  expect(table.getSelectionIndex()).toBe(0);
  await driver.press('ArrowDown');
  expect(table.getSelectionIndex()).toBe(1);
});
