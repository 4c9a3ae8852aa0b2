import {
  CellRendererImage,
  CellRendererText,
  CellRendererToggle,
  FillLayout,
  Icon,
  IconView,
  ListStore,
  SWT,
  type TreeModel,
  VirtualModel,
} from 'mullion';
import { expect, test, vi } from 'vitest';
import { createRandom, seeds } from '../../support/random';
import { holdTime, setUp } from '../../support/ui';

interface Item {
  name: string;
  size?: number;
}

const items = (count: number): Item[] => Array.from({ length: count }, (_, index) => ({ name: `Item ${index}` }));

/** Three items fit across the window. */
async function viewOf(model: TreeModel<Item>, style: number = SWT.MULTI, scale = 1) {
  const ui = await setUp({ scale });
  holdTime(ui.shell);
  ui.shell.setLayout(new FillLayout());
  const view = new IconView<Item>(ui.shell, style);
  const [image, text] = [new CellRendererImage(), new CellRendererText({ wrap: true, xalign: 0.5, yalign: 0 })];
  view.cells.packStart(image);
  view.cells.setCellDataFunc(image, (cell, { size = 32 }) => (cell.image = Icon.named('folder', size)));
  view.cells.packStart(text);
  view.cells.addAttribute(text, 'text', 'name');
  view.setModel(model);
  const log: string[] = [];
  view.addListener(SWT.Selection, () => log.push(view.getSelectionIndices().join()));
  view.addListener(SWT.DefaultSelection, ({ index }) => log.push(`open ${index}`));
  await ui.open();
  const item = (index: number) => ui.driver.getByRole('option', { name: `Item ${index}` });
  const press = async (...keys: string[]) => {
    for (const key of keys) await ui.driver.press(key);
  };
  return { ...ui, view, text, log, item, press };
}

test('items share a width and wrap, and each line has its own height and alignment', async () => {
  const rows = items(7);
  rows[1] = { name: 'A caption that takes several lines', size: 64 };
  const { view, text, driver } = await viewOf(new ListStore(rows));
  const bounds = rows.map((_, index) => view.getItemBounds(index));
  expect([view.getColumnCount(), new Set(bounds.map(({ width }) => width)).size]).toEqual([3, 1]);
  expect(bounds[0]!.height).toBe(bounds[1]!.height);
  expect(bounds[3]!.height).toBeLessThan(bounds[0]!.height - 32);

  const render = vi.spyOn(text, 'render');
  view.redraw();
  await driver.settle();
  const tops = render.mock.calls.map(([, , , cell], index) => cell.y - bounds[index]!.y);
  expect(tops.slice(0, 5)).toEqual([76, 76, 76, 44, 44]);
  view.setItemWidth(180);
  expect(view.getColumnCount()).toBe(2);
});

test('ten million items cost a screenful, and a jump lands on the exact one', async () => {
  const rowAt = vi.fn((index: number) => ({ name: index % 5 ? `Item ${index}` : `The much longer item ${index}` }));
  const { view, press, item, driver } = await viewOf(new VirtualModel(10_000_000, rowAt));
  view.removeListener(SWT.Selection, view.getListeners(SWT.Selection)[0]!);
  await press('End', 'Control+A');
  expect(item(9_999_999).node).toMatchObject({ selected: true, position: 10_000_000, setSize: 10_000_000 });
  expect(view.getSelectionRanges()).toEqual([[0, 10_000_000]]);
  for (const index of [7_654_321, 1234, 9_999_999]) {
    view.showItem(index);
    await driver.settle();
    const { x, y, height } = view.getItemBounds(index);
    expect([y >= 0 && y + height <= 300, view.getItemAt(x + 5, y + 5)]).toEqual([true, index]);
  }
  expect(new Set(rowAt.mock.calls.flat()).size).toBeLessThan(200);
});

test('the pointer selects, extends, toggles, clears and opens', async () => {
  const { item, log, driver } = await viewOf(new ListStore(items(8)));
  await item(1).click();
  await item(4).click({ modifiers: ['Shift'] });
  await item(2).click({ modifiers: ['Control'] });
  await item(3).click({ button: 3 });
  await driver.mouse.click(380, 290);
  await item(6).click({ count: 2 });
  expect(log).toEqual(['1', '1,2,3,4', '1,3,4', '', '6', 'open 6']);
});

test('the keyboard moves by item, line and page, and keeps to its column', async () => {
  const { log, press, view, item } = await viewOf(new ListStore(items(20)));
  await press('ArrowRight', 'ArrowDown', 'Shift+ArrowLeft', 'Control+ArrowDown', 'Control+Space', 'Enter');
  expect(log.splice(0)).toEqual(['1', '4', '3,4', '3,4,6', 'open 6']);
  expect(item(6).focused).toBe(true);
  await press('Home', 'ArrowLeft', 'ArrowRight', 'ArrowRight', 'ArrowUp', 'PageDown', 'PageDown', 'ArrowUp');
  expect(log.splice(0)).toEqual(['0', '1', '2', '11', '19', '16']);
  view.setOrientation(SWT.RIGHT_TO_LEFT);
  await press('ArrowLeft');
  expect(log).toEqual(['17']);
});

test('with SINGLE one item is selected, and typing finds it', async () => {
  const { view, press, log } = await viewOf(new ListStore([...items(30), { name: 'Zebra' }]), SWT.NONE);
  await press('Shift+ArrowRight', 'Control+A', 'z');
  view.select(2, 5);
  expect([log, view.getSelectionIndices()]).toEqual([['1', '30'], [30]]);
  expect(() => view.select(31)).toThrow(/31 is not from 0 to 30/);
});

test('F2 edits the caption, and a click or Space activates a toggle', async () => {
  const store = new ListStore(items(3));
  const { view, text, press, driver, item } = await viewOf(store);
  const [toggle, toggled] = [new CellRendererToggle(), vi.fn()];
  view.cells.packStart(toggle);
  toggle.connect('toggled', toggled);
  text.editable = true;
  text.connect('edited', ([index], name) => store.set(index!, { name }));
  await press('ArrowRight', 'F2', 'x', 'Enter', 'Space');
  expect(driver.getByRole('option', { name: 'x' }).focused).toBe(true);
  const { x, y, width, height } = item(2).bounds;
  await driver.mouse.click(x + width / 2, y + height - 14);
  expect(toggled.mock.calls.map(([path]) => path)).toEqual([[1], [2]]);
});

test('hovering draws one item, and a wheel step only the line that it exposes', async () => {
  const { text, driver, item } = await viewOf(new ListStore(items(100)));
  const render = vi.spyOn(text, 'render');
  await item(4).hover();
  expect(render).toHaveBeenCalledOnce();
  await driver.mouse.move(2, 2);
  render.mockClear();
  await driver.mouse.wheel(0, 10);
  expect(render.mock.calls.length).toBeLessThanOrEqual(3);
});

test('what is on screen stays still while lines above are measured, inserted or wrapped anew', async () => {
  const rows = items(600).map((row, index) => ({ ...row, size: index % 4 ? 32 : 48 }));
  const store = new ListStore<Item>(rows);
  const { view, driver, shell, item } = await viewOf(store);
  view.showItem(300);
  await driver.mouse.move(2, 2);
  await driver.mouse.wheel(0, 200);
  for (let step = 0; step < 5; step++) {
    const { y } = view.getItemBounds(300);
    await driver.mouse.wheel(0, -40);
    expect(view.getItemBounds(300).y).toBe(y + 40);
  }
  const first = driver.getAllByRole('option')[0]!.node.name!;
  store.insert(0, items(99));
  shell.setSize(600, 300);
  await driver.settle();
  expect(item(Number(first.slice(5))).bounds.y).toBeLessThan(20);
});

test.each(seeds(8))('random edits keep the selection and the pixels right (seed %i)', async (seed) => {
  const random = createRandom(seed);
  let made = 0;
  const make = (): Item => ({ name: `${random.pick(['A', 'Some more words for'])} ${made++}` });
  const store = new ListStore(Array.from({ length: 40 }, make));
  const { view, driver } = await viewOf(store, SWT.MULTI | (seed % 4 ? 0 : SWT.RIGHT_TO_LEFT), seed % 2 ? 1 : 1.25);
  const selected = new Set<Item>();
  const any = () => random.int(0, store.getCount() - 1);
  const steps = [
    () => store.insert(any(), Array.from({ length: random.int(1, 5) }, make)),
    () => store.remove(any()),
    () => store.move(any(), any()),
    () => store.set(...((index) => [index, Object.assign(store.get(index), make())] as const)(any())),
    () => view.select(((index) => (selected.add(store.get(index)), index))(any())),
    () => view.showItem(any()),
    () => driver.mouse.wheel(0, random.int(-150, 150)),
    () => driver.mouse.move(random.int(0, 380), random.int(0, 290)),
  ];
  for (let round = 0; round < 15; round++) {
    for (let step = random.int(1, 2); step > 0; step--) await random.pick(steps)();
    await driver.settle();
    expect(view.getSelectionIndices().map((index) => store.get(index))).toEqual(
      store.getRows().filter((row) => selected.has(row)),
    );
    const patched = driver.window().pixels().data.slice();
    view.redraw();
    await driver.settle();
    const farOff = driver
      .window()
      .pixels()
      .data.filter((value, at) => Math.abs(value - patched[at]!) > 40);
    expect(farOff.length).toBe(0);
  }
});
