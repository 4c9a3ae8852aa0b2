import { Color, Icon, Image, List, ListStore, Point, SWT, Table, TableColumn, TableItem, TreeItem } from 'mullion';
import { describe, expect, test } from 'vitest';
import { codeOf, HEADER, listen, middleOf, ROW, show, tableOf, textsOf } from './support';

describe('selection', () => {
  test('clicks and keys select, and the events name the item', async () => {
    const { control: table, driver } = await show((parent) => tableOf(parent, SWT.MULTI, 50));
    const events = listen(table, 'Selection', 'DefaultSelection');
    await driver.getByRole('gridcell', { name: 'c1' }).click();
    await driver.press('Shift+ArrowDown');
    expect([table.getSelectionIndices(), textsOf(table.getSelection())]).toEqual([
      [1, 2],
      ['a1', 'a2'],
    ]);
    await driver.press('Enter');
    await driver.type('a37');
    expect(events.slice(0, 3)).toEqual(['Selection a1', 'Selection a2', 'DefaultSelection a2']);
    expect(table.getSelectionIndex()).toBe(37);
  });

  test('setSelection scrolls and moves the focus, where select does neither', async () => {
    const { control: table, driver } = await show((parent) => tableOf(parent, SWT.SINGLE, 50));
    table.select(30);
    expect(table.getTopIndex()).toBe(0);
    table.showSelection();
    expect(table.getTopIndex()).toBe(21);
    table.setSelection(table.getItem(5));
    expect(table.getTopIndex()).toBe(5);
    await driver.press('ArrowDown');
    expect(table.getSelectionIndices()).toEqual([6]);
  });

  test('a click on a check box, or Space, toggles it', async () => {
    const { control: table, driver } = await show((parent) => tableOf(parent, SWT.CHECK, 3));
    const events = listen(table, 'Selection');
    table.getItem(1).setGrayed(true);
    await driver.mouse.click(16, ROW * 1.5);
    expect(driver.getByRole('gridcell', { name: 'a1' }).getByRole('checkbox').node.checked).toBe('mixed');
    await driver.press('ArrowDown');
    await driver.press('Space');
    await driver.press('Space');
    await driver.getByRole('gridcell', { name: 'a0' }).click();
    expect(events.map((event) => event.slice('Selection '.length))).toEqual([
      'a1',
      'a1 CHECK',
      'a2',
      'a2 CHECK',
      'a2 CHECK',
      'a0',
    ]);
    expect(table.getItems().map((item) => item.getChecked())).toEqual([false, true, false]);
  });

  test('a listener may dispose of the item whose check box is clicked', async () => {
    const { control: table, driver } = await show((parent) => tableOf(parent, SWT.CHECK, 3));
    table.addListener(SWT.Selection, ({ item }) => item!.dispose());
    await driver.mouse.click(16, ROW * 1.5);
    expect(table.getItems().map((item) => [item.getText(), item.getChecked()])).toEqual([
      ['a0', false],
      ['a2', false],
    ]);
  });
});

describe('columns', () => {
  const showHeaders = () =>
    show((parent) => {
      const table = tableOf(parent, SWT.NONE, 30);
      table.setHeaderVisible(true);
      return table;
    });

  test('a header is clicked, resized and, once moveable, dragged', async () => {
    const { control: table, driver } = await showHeaders();
    const first = table.getColumn(0);
    const events = listen(first, 'Selection', 'Resize', 'Move');
    await driver.getByRole('columnheader', { name: 'A' }).click();
    await driver.mouse.drag({ x: 100, y: 10 }, { x: 130, y: 10 }, { steps: 1 });
    expect([events.splice(0), first.getWidth()]).toEqual([['Selection', 'Resize'], 130]);
    await driver.mouse.drag({ x: 30, y: 10 }, { x: 150, y: 10 }, { steps: 4 });
    expect(table.getColumnOrder()).toEqual([0, 1, 2]);
    first.setMoveable(true);
    await driver.mouse.drag({ x: 30, y: 10 }, { x: 150, y: 10 }, { steps: 4 });
    expect([events, table.getColumnOrder()]).toEqual([['Move'], [1, 0, 2]]);
    expect(driver.getAllByRole('row')[1]!.node.name).toBe('b0 a0 c0');
    expect(table.getItem(0).getBounds(0)).toMatchObject({ x: 100, y: HEADER, width: 130 });
  });

  test('a column sizes itself until it has a width, and pack fits the text', async () => {
    const { control: table, driver } = await showHeaders();
    const item = table.getItem(2);
    const column = new TableColumn(table, SWT.NONE, 1);
    item.setText(1, 'A text that needs some room');
    await driver.settle();
    const own = column.getWidth();
    expect([own > 150, item.getText(2)]).toEqual([true, 'b2']);
    const events = listen(column, 'Resize');
    column.setWidth(20);
    column.pack();
    await driver.settle();
    expect([column.getWidth(), events]).toEqual([own, ['Resize', 'Resize']]);
  });

  test('the sort arrow follows the sort column', async () => {
    const { control: table, driver } = await showHeaders();
    const sorts = async () => {
      await driver.settle();
      return driver.getAllByRole('columnheader').map(({ node }) => node.sort);
    };
    table.setSortColumn(table.getColumn(0));
    table.setSortDirection(SWT.DOWN);
    expect(await sorts()).toEqual(['descending', undefined, undefined]);
    table.setSortColumn(table.getColumn(2));
    table.setSortDirection(SWT.UP);
    expect(await sorts()).toEqual([undefined, undefined, 'ascending']);
  });

  test('disposing of a column takes its cells with it, but those of the last one stay', async () => {
    const { control: table, driver } = await show((parent) => tableOf(parent, SWT.CHECK, 1));
    table.getColumn(0).dispose();
    table.getColumn(1).dispose();
    table.getColumn(0).dispose();
    await driver.settle();
    expect(driver.getByRole('gridcell', { name: 'b0' }).getByRole('checkbox').node.checked).toBe(false);
  });

  test('showColumn scrolls sideways', async () => {
    const { control: table } = await show((parent) => tableOf(parent, SWT.NONE, 1, 'ABCDEF'));
    table.showColumn(table.getColumn(5));
    expect(table.getItem(0).getBounds(5)).toMatchObject({ x: 300, width: 100 });
  });
});

describe('cells', () => {
  test.each([1, 1.25])('bounds and getItem(point) agree at scale %s', async (scale) => {
    const { control: table } = await show((parent) => tableOf(parent, SWT.CHECK, 100), { scale });
    table.setHeaderVisible(true);
    table.setTopIndex(40);
    const item = table.getItem(42);
    item.setImage(Icon.named('file'));
    const y = HEADER + 2 * ROW;
    expect([table.getTopIndex(), table.getItemHeight(), table.getHeaderHeight()]).toEqual([40, ROW, HEADER]);
    expect(item.getBounds(1)).toMatchObject({ x: 100, y, width: 100, height: ROW });
    expect(item.getBounds(0)).toMatchObject({ x: 30, width: 70 });
    expect(item.getImageBounds(0)).toMatchObject({ x: 30, width: 16 });
    expect(item.getImageBounds(1)).toMatchObject({ x: 108, width: 0 });
    expect(item.getTextBounds(0)).toMatchObject({ x: 52, width: 40 });
    expect([item.getBounds().x, item.getBounds().width < 30, item.getBounds(3).isEmpty()]).toEqual([52, true, true]);
    expect(table.getItem(new Point(...middleOf(item.getBounds(2))))).toBe(item);
    expect(table.getItem(new Point(10, HEADER - 2))).toBeNull();
  });

  test("a cell's colours and font go before the row's, and the row's before the table's", async () => {
    const { control: table, driver, window } = await show((parent) => tableOf(parent, SWT.NONE, 3));
    const [item, red, green] = [table.getItem(1), new Color(255, 0, 0), new Color(0, 255, 0)];
    const large = table.getFont().derive({ size: 30 });
    item.setBackground(red);
    item.setBackground(1, green);
    item.setFont(2, large);
    await driver.settle();
    const y = item.getBounds(0).y + 2;
    expect([90, 190, 290, 390].map((x) => window.pixelAt(x, y).slice(0, 2))).toEqual([
      [255, 0],
      [0, 255],
      [255, 0],
      [255, 0],
    ]);
    expect([item.getBackground(0), item.getBackground(1), item.getFont(2)]).toEqual([red, green, large]);
    expect([item.getFont(), item.getForeground(1)]).toEqual([table.getFont(), table.getForeground()]);
    expect(table.getItemHeight()).toBeGreaterThan(30);
    table.clear(1);
    await driver.settle();
    expect(window.pixelAt(90, y)).toEqual(window.pixelAt(90, 2));
  });

  test('an image that the program disposes of is left out', async () => {
    const { control: table, display, driver } = await show((parent) => tableOf(parent, SWT.NONE, 1));
    const [item, image] = [table.getItem(0), new Image(display, 16, 16)];
    item.setImage(image);
    image.dispose();
    await driver.settle();
    expect([item.getImageBounds(0).width, codeOf(() => item.setImage(image))]).toEqual([0, SWT.ERROR_INVALID_ARGUMENT]);
  });
});

test('bad arguments are refused, and change nothing', async () => {
  const { control: table, shell } = await show((parent) => tableOf(parent, SWT.MULTI, 3));
  const other = tableOf(shell, SWT.NONE, 1);
  table.select(1);
  const invalid = [
    () => new TableItem(shell as never),
    () => new TableItem(table.getItem(0) as never),
    () => new TreeItem(table as never),
    () => new TableColumn(shell as never),
    () => table.setItemCount(NaN),
    () => table.setItemCount(2 ** 31),
    () => table.setSortColumn(other.getColumn(0)),
    () => table.getColumn(0).setWidth(NaN),
  ];
  expect(invalid.map(codeOf)).toEqual(invalid.map(() => SWT.ERROR_INVALID_ARGUMENT));
  expect(codeOf(() => table.setSelection(null as never))).toBe(SWT.ERROR_NULL_ARGUMENT);
  expect(codeOf(() => table.remove([0, 1.5]))).toBe(SWT.ERROR_INVALID_RANGE);
  expect(codeOf(() => new TableColumn(table, SWT.NONE, 4))).toBe(SWT.ERROR_INVALID_RANGE);
  expect(codeOf(() => table.setModel(new ListStore() as never))).toBe(SWT.ERROR_NOT_IMPLEMENTED);
  table.select([null as never, 0.5, NaN]);
  expect([table.getItemCount(), table.getColumnCount(), table.getSelectionIndices()]).toEqual([3, 3, [1]]);
});

test('dispose listeners may change the table that is losing its items', async () => {
  const { control: table } = await show((parent) => tableOf(parent, SWT.NONE, 6));
  const items = table.getItems();
  items[4]!.addDisposeListener(() => table.remove(0, 1));
  table.remove([4, 3, 1]);
  expect(items.filter((item) => !item.isDisposed())).toEqual(table.getItems());
  table.getItem(0).addDisposeListener(() => table.dispose());
  table.removeAll();
  expect(items.filter((item) => !item.isDisposed())).toEqual([]);
});

test('a table is a grid even without columns, and a list is a listbox', async () => {
  const { driver, shell } = await show((parent) => new Table(parent));
  const list = new List(shell, SWT.MULTI);
  list.setBounds(0, 0, 100, 3 * ROW);
  list.moveAbove(null);
  list.setItems('one', 'two', 'three', 'four', 'five');
  await driver.settle();
  const events = listen(list, 'Selection', 'DefaultSelection');
  await driver.getByRole('listbox').getByRole('option', { name: 'two' }).click();
  await driver.press('Shift+ArrowDown');
  await driver.press('Enter');
  expect([events, list.getSelection(), list.getFocusIndex()]).toEqual([
    ['Selection', 'Selection', 'DefaultSelection'],
    ['two', 'three'],
    2,
  ]);
  list.setSelection(['five', 'absent']);
  expect([list.getSelectionIndices(), list.getTopIndex()]).toEqual([[4], 2]);
  expect(driver.getByRole('grid').node.rowCount).toBe(0);
});
