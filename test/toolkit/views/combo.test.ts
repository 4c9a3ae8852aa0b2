import {
  CellRendererText,
  Combo,
  EntryCompletion,
  ListStore,
  SWT,
  Text,
  type TreeModel,
  TreeStore,
  VirtualModel,
} from 'mullion';
import { describe, expect, test, vi } from 'vitest';
import { holdTime, setUp } from '../../support/ui';

const FRUIT = ['Apple', 'Banana', 'Blueberry', 'Cherry'];

async function comboWith(style: number, y = 10) {
  const ui = await setUp();
  holdTime(ui.shell);
  const combo = new Combo(ui.shell, style);
  combo.setBounds(10, y, 150, 28);
  combo.setItems(FRUIT);
  const other = new Text(ui.shell);
  other.setBounds(250, 10, 100, 28);
  const log: string[] = [];
  combo.addSelectionListener({
    widgetSelected: () => log.push(combo.getText()),
    widgetDefaultSelected: () => log.push(`Enter ${combo.getText()}`),
  });
  await ui.open();
  const press = async (...keys: string[]) => {
    for (const key of keys) await ui.driver.press(key);
  };
  return { ...ui, combo, other, log, press };
}

describe('a read-only combo', () => {
  test('opens on a click, and a click on an item chooses it', async () => {
    const { driver, combo, log } = await comboWith(SWT.READ_ONLY);
    await driver.getByRole('combobox').click();
    expect(driver.getByRole('combobox').node).toMatchObject({ expanded: true, hasPopup: 'listbox' });
    expect(driver.getAllByRole('option').map(({ node }) => node.name)).toEqual(FRUIT);
    await driver.getByRole('option', { name: 'Cherry' }).click();
    expect([log, combo.getListVisible(), combo.getSelectionIndex()]).toEqual([['Cherry'], false, 3]);
    expect(driver.getByRole('combobox').getByRole('text').node.name).toBe('Cherry');
    expect(driver.getByRole('combobox').focused).toBe(true);
  });

  test('chooses by press, drag and release, and a second click closes it', async () => {
    const { driver, combo, log } = await comboWith(SWT.READ_ONLY);
    await driver.mouse.drag({ x: 50, y: 20 }, { x: 50, y: 80 });
    expect(log).toEqual(['Banana']);
    await driver.mouse.click(50, 20);
    await driver.mouse.click(50, 20);
    expect([combo.getListVisible(), log]).toEqual([false, ['Banana']]);
  });

  test('changes with arrows and letters while it is closed, and shows no caret', async () => {
    const { driver, log, press, other, combo } = await comboWith(SWT.READ_ONLY);
    other.setFocus();
    await driver.settle();
    const frames = driver.window().recordFrames();
    combo.setFocus();
    await press('ArrowDown', 'ArrowUp', 'End', 'Home', 'b', 'Enter');
    expect(log).toEqual(['Apple', 'Cherry', 'Apple', 'Banana', 'Enter Banana']);
    const carets = frames.flatMap(({ operations }) =>
      operations.flatMap((each) => (each.op === 'carets' ? each.areas : [])),
    );
    expect(carets).toEqual([]);
  });

  test('changes from an open list only on Enter, Space or Tab', async () => {
    const { driver, log, press, other, shell } = await comboWith(SWT.READ_ONLY);
    const traversed = vi.fn();
    shell.addListener(SWT.Traverse, traversed);
    await press('Space', 'ArrowDown');
    expect(driver.getByRole('option', { name: 'Apple' }).focused).toBe(true);
    await press('Escape', 'Alt+ArrowDown', 'c', 'Enter', 'F4', 'ArrowUp', 'Space', 'F4', 'Home', 'Tab');
    expect([log, other.isFocusControl(), traversed.mock.calls]).toEqual([['Cherry', 'Blueberry', 'Apple'], true, []]);
  });
});

describe('a combo with a model', () => {
  async function openOn(model: TreeModel<{ text: string }>) {
    const ui = await comboWith(SWT.READ_ONLY);
    ui.combo.setModel(model, 'text');
    await ui.press('F4');
    return ui;
  }
  const fruit = () => new ListStore(FRUIT.map((text) => ({ text })));

  test('shows the top level of a tree as a list', async () => {
    const tree = new TreeStore<{ text: string }>();
    const { driver } = await openOn((tree.append(tree.append([], { text: 'Citrus' }), { text: 'Lime' }), tree));
    tree.append([0], { text: 'Lemon' });
    await driver.settle();
    expect(driver.getByRole('listbox').getByRole('option').node).toMatchObject({ name: 'Citrus', setSize: 1 });
  });

  test('closes its list when the last row goes', async () => {
    const store = fruit();
    const { driver, combo } = await openOn(store);
    store.clear();
    await driver.settle();
    expect(combo.getListVisible()).toBe(false);
  });

  test('keeps the choice if the closing of the list changes the model', async () => {
    const store = fruit();
    const { driver, combo } = await openOn(store);
    combo.addListener(SWT.Collapse, () => store.remove(0));
    await driver.getByRole('option', { name: 'Banana' }).click();
    expect([combo.getText(), combo.getSelectionIndex()]).toEqual(['Banana', 0]);
  });

  test('is measured by its other rows if one throws', async () => {
    const { combo, errors } = await comboWith(SWT.READ_ONLY);
    const { x: width } = combo.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    const texts = [null, ...FRUIT];
    combo.setModel(new VirtualModel(texts.length, (index) => ({ text: texts[index]!.trim() })), 'text');
    expect(combo.computeSize(SWT.DEFAULT, SWT.DEFAULT).x).toBe(width);
    expect(errors.splice(0)[0]).toBeInstanceOf(TypeError);
  });
});

describe('an editable combo', () => {
  test('takes typed text, which unselects the item', async () => {
    const { driver, combo, log, press } = await comboWith(SWT.NONE);
    await driver.getByRole('button', { name: 'Show items' }).click();
    await press('ArrowDown', 'Enter');
    expect([combo.getSelectionIndex(), combo.getSelectionText()]).toEqual([0, 'Apple']);
    await press('F4');
    await driver.type('Fig tree');
    expect([combo.getSelectionIndex(), combo.getListVisible()]).toEqual([-1, false]);
    await press('Enter');
    expect([log, driver.getByRole('combobox').node.text?.value]).toEqual([['Apple', 'Enter Fig tree'], 'Fig tree']);
  });

  test('follows its selected item as the items change', async () => {
    const { combo } = await comboWith(SWT.NONE);
    const texts: string[] = [];
    combo.addModifyListener(() => texts.push(`${combo.getSelectionIndex()} ${combo.getText()}`));
    combo.select(1);
    combo.add('Almond', 0);
    combo.setItem(2, 'Plantain');
    combo.remove('Plantain');
    expect(texts).toEqual(['1 Banana', '2 Plantain', '-1 ']);
  });
});

describe('the list', () => {
  test('stays inside the window, above a combo at the bottom', async () => {
    const { driver, combo } = await comboWith(SWT.READ_ONLY, 265);
    combo.setItems(Array.from({ length: 100 }, (_, index) => `${'wide '.repeat(30)}${index}`));
    combo.setVisibleItemCount(50);
    combo.select(70);
    await driver.getByRole('combobox').click();
    const { x, y, width, height } = driver.getByRole('listbox').bounds;
    expect([x >= 0, y >= 0, x + width <= 400, y + height <= 265]).toEqual([true, true, true, true]);
    expect(driver.getByRole('option', { name: / 70$/ }).node.selected).toBe(true);
  });

  test.each(['press', 'wheel', 'resize', 'deactivate', 'disable', 'hide', 'dispose'])('closes on %s', async (cause) => {
    const { driver, combo, shell, other, log } = await comboWith(SWT.READ_ONLY);
    combo.setListVisible(true);
    await driver.mouse.move(300, 20);
    if (cause === 'press') await driver.mouse.down();
    if (cause === 'wheel') await driver.mouse.wheel(0, 50);
    if (cause === 'resize') shell.setSize(500, 300);
    if (cause === 'deactivate') await driver.setFocused(false);
    if (cause === 'disable') combo.setEnabled(false);
    if (cause === 'hide') combo.setVisible(false);
    if (cause === 'dispose') combo.dispose();
    await driver.settle();
    expect([driver.queryByRole('listbox'), log]).toEqual([null, []]);
    if (cause === 'press') expect(other.isFocusControl()).toBe(true);
  });

  test('shows a model of millions through its cells, and reads few of its rows', async () => {
    const { shell, driver, open } = await setUp();
    const rowAt = vi.fn((index: number) => ({ name: `Port ${index}`, use: index % 2 ? 'open' : 'closed' }));
    const combo = new Combo<ReturnType<typeof rowAt>>(shell, SWT.READ_ONLY);
    const use = new CellRendererText({ styleClass: 'muted' });
    combo.cells.packEnd(use);
    combo.cells.addAttribute(use, 'text', 'use');
    combo.setModel(new VirtualModel(10_000_000, rowAt), 'name');
    combo.pack();
    await open();
    for (const key of ['F4', 'End']) await driver.press(key);
    await driver.getByRole('option', { name: 'Port 9999999 open' }).click();
    expect(combo.getText()).toBe('Port 9999999');
    expect(rowAt.mock.calls.length).toBeLessThan(2000);
    expect(() => combo.add('x')).toThrow(/change the model/);
  });
});

describe('entry completion', () => {
  async function completing<Row extends { name: string }>(model: ListStore<Row> | VirtualModel<Row>, options = {}) {
    const ui = await setUp();
    const field = new Text(ui.shell, SWT.BORDER);
    field.setBounds(10, 10, 200, 28);
    const completion = new EntryCompletion<{ name: string }>(field, { model, textColumn: 'name', ...options });
    const log: string[] = [];
    completion.connect('match-selected', ({ name }) => log.push(name));
    field.addListener(SWT.DefaultSelection, () => log.push('Enter'));
    await ui.open();
    const offered = () => ui.driver.getAllByRole('option').map(({ node }) => node.name);
    return { ...ui, field, completion, log, offered };
  }
  const fruit = () => new ListStore(FRUIT.map((name) => ({ name })));

  test('narrows as the user types, and puts the choice in the field as a step to undo', async () => {
    const { driver, field, offered, log } = await completing(fruit());
    await driver.type('b');
    expect([offered(), driver.getByRole('textbox').focused]).toEqual([['Banana', 'Blueberry'], true]);
    await driver.type('lx');
    expect(offered()).toEqual([]);
    for (const key of ['Backspace', 'ArrowDown', 'Enter']) await driver.press(key);
    expect([field.getText(), field.getCaretPosition(), log, offered()]).toEqual(['Blueberry', 9, ['Blueberry'], []]);
    await driver.press('Control+Z');
    expect(field.getText()).toBe('bl');
  });

  test('leaves the typed text alone on Escape and on a plain Enter, and the down arrow opens it again', async () => {
    const { driver, field, offered, log } = await completing(fruit());
    await driver.type('c');
    await driver.press('Escape');
    expect(offered()).toEqual([]);
    await driver.press('ArrowDown');
    expect(offered()).toEqual(['Cherry']);
    await driver.press('Enter');
    expect([field.getText(), log, offered()]).toEqual(['c', ['Enter'], []]);
  });

  test("takes the program's rule and least length, follows the model, and ignores setText", async () => {
    const model = fruit();
    const matches = (row: { name: string }, typed: string) => row.name.includes(typed);
    const { driver, field, offered, completion } = await completing(model, { matches, minimumKeyLength: 2 });
    await driver.type('r');
    expect(offered()).toEqual([]);
    await driver.type('r');
    model.append({ name: 'Currant' });
    await driver.settle();
    expect(offered()).toEqual(['Blueberry', 'Cherry', 'Currant']);
    field.setText('an');
    await driver.settle();
    expect(offered()).toEqual([]);
    completion.dispose();
    await driver.type('n');
    expect(offered()).toEqual([]);
  });

  test('searches a large model in slices, and stops at 200 matches', async () => {
    const rowAt = vi.fn((index: number) => ({ name: index < 9000 ? 'other' : `word ${index}` }));
    const { driver } = await completing(new VirtualModel(10_000_000, rowAt));
    await driver.type('w');
    expect(driver.getByRole('option', { name: 'word 9000' }).node.setSize).toBe(200);
    expect(rowAt).toHaveBeenCalledTimes(9200);
  });
});

test('a completion keeps its highlight while the model changes, and drops it when the user types on', async () => {
  const { shell, open, driver } = await setUp();
  const [field, model] = [new Text(shell), new ListStore(FRUIT.map((text) => ({ text })))];
  field.setBounds(10, 10, 150, 28);
  new EntryCompletion(field, { model, textColumn: 'text' });
  const highlighted = () => driver.getAllByRole('option').find(({ node }) => node.selected)?.node.name;
  await open();
  await driver.type('b');
  await driver.press('ArrowDown');
  model.insert(0, [{ text: 'Bilberry' }]);
  await driver.settle();
  expect(highlighted()).toBe('Banana');
  await driver.type('a');
  expect(highlighted()).toBeUndefined();
});
