import { CTabFolder, CTabItem, FillLayout, Icon, Point, SWT, ToolBar, ToolItem } from 'mullion';
import { describe, expect, test } from 'vitest';
import { createRandom } from '../../support/random';
import { holdTime, setUp } from '../../support/ui';
import { focusable, paintedAreas, record } from './support';

async function withTabs(names: string[], { style = SWT.CLOSE as number, scale = 1 } = {}) {
  const ui = await setUp({ width: 500, scale });
  holdTime(ui.shell);
  ui.shell.setLayout(new FillLayout());
  const folder = new CTabFolder(ui.shell, style);
  const items = names.map((name) => {
    const item = new CTabItem(folder);
    item.setText(name);
    item.setControl(focusable(folder));
    return item;
  });
  folder.setSelection(0);
  await ui.open();
  const chosen = record([folder], SWT.Selection, ({ item }) => (item as CTabItem).getText());
  const tab = (name: string) => ui.driver.getByRole('tab', { name });
  const order = () => folder.getItems().map((item) => item.getText());
  return { ...ui, folder, items, chosen, tab, order };
}

const MANY = Array.from({ length: 30 }, (_, index) => `file-${index}.txt`);

describe('selecting', () => {
  test('a click shows the page beneath the strip, and gives it the focus', async () => {
    const { display, items, chosen, tab } = await withTabs(['a', 'b']);
    await tab('b').click();
    expect([chosen, tab('b').node.selected, tab('a').node.selected]).toEqual([['b'], true, false]);
    expect(items[1]!.getControl()!.getBounds()).toEqual({ x: 0, y: 36, width: 500, height: 264 });
    expect(display.getFocusControl()).toBe(items[1]!.getControl());
  });

  test('Ctrl+PageUp and Ctrl+PageDown go round from within a page', async () => {
    const { driver, display, items, chosen } = await withTabs(['a', 'b', 'c']);
    for (const key of ['PageUp', 'PageDown', 'PageDown']) await driver.press(`Control+${key}`);
    expect(chosen).toEqual(['c', 'a', 'b']);
    expect(display.getFocusControl()).toBe(items[1]!.getControl());
  });

  test('on the strip, arrows select and Delete closes', async () => {
    const { driver, chosen, tab, order } = await withTabs(['a', 'b', 'c']);
    for (const key of ['Shift+Tab', 'ArrowRight', 'End', 'Delete']) await driver.press(key);
    expect([chosen, order(), tab('b').focused]).toEqual([['b', 'c', 'b'], ['a', 'b'], true]);
  });

  test('SWT.BOTTOM puts the strip beneath the page', async () => {
    const { items } = await withTabs(['a'], { style: SWT.BOTTOM });
    expect([items[0]!.getBounds().y, items[0]!.getControl()!.getBounds().y]).toEqual([264, 0]);
  });
});

describe('closing', () => {
  test('the button and a middle click close a tab without selecting it', async () => {
    const { driver, chosen, tab, order } = await withTabs(['a', 'b', 'c']);
    await driver.getByRole('button', { name: 'Close b' }).click();
    await tab('c').click({ button: 2 });
    expect([order(), chosen]).toEqual([['a'], []]);
  });

  test('a listener can refuse', async () => {
    const { driver, folder, items, order } = await withTabs(['a', 'b']);
    folder.addCTabFolder2Listener({ close: (event) => (event.doit = event.item !== items[0]) });
    await driver.getByRole('button', { name: 'Close a' }).click();
    expect([folder.closeItem(items[1]!), order()]).toEqual([true, ['a']]);
  });

  test('a tab without a button cannot be closed by the user', async () => {
    const { driver, tab, order } = await withTabs(['a'], { style: SWT.NONE });
    await tab('a').click({ button: 2 });
    expect([order(), driver.queryByRole('button')]).toEqual([['a'], null]);
  });

  test('listeners may dispose of the folder', async () => {
    for (const type of [SWT.Selection, SWT.Close]) {
      const { driver, folder } = await withTabs(['a', 'b']);
      folder.addListener(type, () => folder.dispose());
      await driver.getByRole('button', { name: 'Close a' }).click();
      expect(folder.isDisposed()).toBe(true);
    }
  });
});

test('unsaved changes and the detail are in the description, and not in the name or the width', async () => {
  const { driver, items, tab } = await withTabs(['a.ts']);
  const [before, { width }] = [driver.window().screenshot(), items[0]!.getBounds()];
  items[0]!.setDirty(true);
  await driver.settle();
  expect(items[0]!.getBounds().width).toBe(width);
  expect(driver.window().screenshot().equals(before)).toBe(false);
  items[0]!.setDetail('src');
  await driver.settle();
  expect(tab('a.ts').node.description).toBe('src, Unsaved changes');
});

test('a long name is shortened, and whole in the tooltip', async () => {
  const name = `${'long '.repeat(100)}.txt`;
  const { folder, items } = await withTabs([name, 'b']);
  expect(items[0]!.getBounds().width).toBeLessThan(300);
  expect(folder.getToolTipAt(20, 10)?.text).toBe(name);
  expect(folder.getToolTipAt(items[1]!.getBounds().x + 10, 10)).toBeNull();
});

describe('tabs that do not fit', () => {
  test('keep the selected one in view, beside the control at the end', async () => {
    const { driver, folder, items } = await withTabs(MANY);
    folder.setSelection(20);
    const bar = new ToolBar(folder);
    new ToolItem(bar).setImage(Icon.named('add'));
    folder.setTopRight(bar);
    await driver.window().resize(300, 200);
    const { x, width } = items[20]!.getBounds();
    expect([items[20]!.isShowing(), x + width <= bar.getBounds().x]).toEqual([true, true]);
    expect(driver.getAllByRole('tab').length).toBeLessThan(5);
    expect(bar.getBackground()).not.toEqual(folder.getBackground());
  });

  test('scroll by the wheel, only over the strip and only to the end', async () => {
    const { driver, folder, items } = await withTabs(MANY);
    await driver.mouse.move(100, 100);
    await driver.mouse.wheel(0, 120);
    expect(items[0]!.isShowing()).toBe(true);
    await driver.mouse.move(100, 10);
    await driver.mouse.wheel(0, 100_000);
    const { x, width } = items.at(-1)!.getBounds();
    expect([x + width, folder.getItem(new Point(490, 10))]).toEqual([500, items.at(-1)]);
  });
});

test('tabs are reordered by a drag, and by Ctrl+Shift+PageUp', async () => {
  const { driver, items, tab, order } = await withTabs(['a', 'a much longer name', 'c']);
  const moves = record(items, SWT.Move, ({ index }) => index);
  await driver.mouse.drag(tab('a').center, { x: 480, y: 10 }, { steps: 40 });
  await driver.press('Control+Shift+PageUp');
  expect([moves, order()]).toEqual([
    [1, 2, 1],
    ['a much longer name', 'a', 'c'],
  ]);
});

test('hovering redraws that tab alone', async () => {
  const { driver, items, tab } = await withTabs(['a', 'b', 'c']);
  const frames = driver.window().recordFrames();
  await tab('b').hover();
  expect(paintedAreas(frames)).toEqual([items[1]!.getBounds()]);
});

test.each([1, 1.25])('after random use at scale %d, the picture equals a full repaint', async (scale) => {
  const { driver, folder } = await withTabs(MANY.slice(0, 12), { scale });
  await driver.window().resize(500, 48);
  const random = createRandom(scale * 100);
  const point = () => ({ x: random.int(0, 499), y: random.int(0, 40) });
  for (let step = 0; step < 60 && folder.getItemCount() > 0; step++) {
    const { x, y } = point();
    await random.pick([
      () => driver.mouse.move(x, y),
      () => driver.mouse.click(x, y),
      () => driver.mouse.drag({ x, y }, point()),
      () => driver.mouse.wheel(random.int(-200, 200), 0),
      () => driver.press(random.pick(['Tab', 'ArrowLeft', 'Control+PageDown'])),
      async () => random.pick(folder.getItems()).setDirty(step % 2 === 0),
    ])();
    await driver.settle();
    const before = driver.window().screenshot();
    folder.redraw();
    await driver.settle();
    expect(driver.window().screenshot().equals(before), `step ${step}`).toBe(true);
  }
});
