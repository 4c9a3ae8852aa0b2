import { Button, Canvas, ControlEditor, Icon, SWT, TableEditor, TableItem, Text, TreeEditor } from 'mullion';
import { expect, test } from 'vitest';
import { codeOf, HEADER, ROW, show, showFamily, tableOf } from './support';

async function showEditor() {
  const ui = await show((parent) => tableOf(parent, SWT.NONE, 50, 'ABCDEF'));
  const table = ui.control;
  table.setHeaderVisible(true);
  const [editor, text, item] = [new TableEditor(table), new Text(table, SWT.BORDER), table.getItem(3)];
  editor.grabHorizontal = true;
  editor.setEditor(text, item, 1);
  const place = async () => {
    await ui.driver.settle();
    const { x, y, width, height } = text.getBounds();
    return [x, y, width, height];
  };
  return { ...ui, table, editor, text, item, place };
}

test('the user types into a cell, and the table takes none of those keys', async () => {
  const { table, text, item, driver } = await showEditor();
  text.addListener(SWT.DefaultSelection, () => {
    item.setText(1, text.getText());
    table.setFocus();
  });
  text.addListener(SWT.FocusOut, () => text.dispose());
  await driver.settle();
  await driver.getByRole('textbox').click();
  await driver.type('a7 new');
  await driver.press('Enter');
  expect([item.getText(1), table.getSelectionCount(), driver.queryByRole('textbox')]).toEqual(['a7 new', 0, null]);
  expect(table.isFocusControl()).toBe(true);
});

test('an editor follows scrolling, rows and columns', async () => {
  const { table, item, driver, place } = await showEditor();
  expect(await place()).toEqual([100, HEADER + 3 * ROW, 100, ROW]);
  await driver.mouse.move(50, 200);
  await driver.mouse.wheel(30, 2 * ROW);
  expect(await place()).toEqual([70, HEADER + ROW, 100, ROW]);
  await driver.mouse.drag({ x: 70, y: 10 }, { x: 90, y: 10 });
  new TableItem(table, SWT.NONE, 3);
  expect(await place()).toEqual([90, HEADER + 2 * ROW, 100, ROW]);
  table.setColumnOrder([0, 2, 1, 3, 4, 5]);
  item.setImage(1, Icon.named('file'));
  expect(await place()).toEqual([214, HEADER + 2 * ROW, 76, ROW]);
  table.getColumn(0).dispose();
  expect((await place()).slice(0, 1)).toEqual([item.getImageBounds(0).x + 16]);
  item.dispose();
  expect(await place()).toEqual([0, 0, 0, 0]);
});

test('an editor scrolls under the headers', async () => {
  const { table, window, driver } = await showEditor();
  const header = () => Array.from({ length: HEADER }, (_, y) => window.pixelAt(150, y));
  await driver.settle();
  const before = header();
  table.setTopIndex(4);
  await driver.settle();
  expect(header()).toEqual(before);
});

test('an editor is aligned in its cell, and stays put once it is let go', async () => {
  const { table, editor, place } = await showEditor();
  Object.assign(editor, { grabHorizontal: false, grabVertical: false, minimumWidth: 40, minimumHeight: 10 });
  editor.horizontalAlignment = SWT.RIGHT;
  editor.layout();
  expect(await place()).toEqual([160, HEADER + 3 * ROW + 7, 40, 10]);
  editor.dispose();
  table.setTopIndex(2);
  expect([await place(), editor.getEditor()]).toEqual([[160, HEADER + 3 * ROW + 7, 40, 10], null]);
});

test('an editor refuses a control or an item from elsewhere', async () => {
  const { editor, shell, text } = await showEditor();
  const stranger = tableOf(shell, SWT.NONE, 1).getItem(0);
  expect(codeOf(() => editor.setEditor(new Button(shell)))).toBe(SWT.ERROR_INVALID_PARENT);
  expect(codeOf(() => editor.setEditor(text, stranger, 0))).toBe(SWT.ERROR_INVALID_ARGUMENT);
  expect(editor.getEditor()).toBe(text);
});

test('an editor in a tree goes with its item when an ancestor collapses, and comes back', async () => {
  const { tree, a, d, driver } = await showFamily();
  const [editor, text] = [new TreeEditor(tree), new Text(tree)];
  editor.grabHorizontal = true;
  editor.setEditor(text, d);
  expect(text.getBounds().isEmpty()).toBe(true);
  await driver.mouse.click(16, ROW / 2);
  expect(text.getBounds()).toMatchObject({ x: 38, y: 2 * ROW, width: 362 });
  a.setExpanded(false);
  await driver.settle();
  expect(text.getBounds().isEmpty()).toBe(true);
});

test('a ControlEditor keeps a control in a corner of a composite', async () => {
  const { control: canvas } = await show((parent) => new Canvas(parent));
  const [editor, button] = [new ControlEditor(canvas), new Button(canvas)];
  Object.assign(editor, { horizontalAlignment: SWT.RIGHT, verticalAlignment: SWT.BOTTOM });
  Object.assign(editor, { minimumWidth: 30, minimumHeight: 20 });
  editor.setEditor(button);
  canvas.setSize(200, 100);
  expect(button.getBounds()).toMatchObject({ x: 170, y: 80, width: 30, height: 20 });
});
