import { Point, SWT, Tree, TreeColumn, TreeItem } from 'mullion';
import { expect, test } from 'vitest';
import { createRandom } from '../../../support/random';
import { addItem, listen, ROW, show, showFamily, textsOf } from './support';

test('the user expands and collapses, and listeners hear it before it happens', async () => {
  const { tree, a, driver } = await showFamily();
  const events = listen(tree, 'Expand', 'Collapse', 'Selection');
  const states: boolean[] = [];
  tree.addTreeListener({
    treeExpanded: () => states.push(a.getExpanded()),
    treeCollapsed: () => states.push(a.getExpanded()),
  });
  await driver.mouse.click(16, ROW / 2);
  await driver.getByRole('tree').getByRole('treeitem', { name: 'd' }).click();
  await driver.mouse.click(16, ROW / 2);
  expect([events, states]).toEqual([
    ['Expand a', 'Selection d', 'Collapse a', 'Selection a'],
    [false, true],
  ]);
});

test.each(['ArrowRight', '*'])('%s replaces a stand-in child through an Expand listener', async (key) => {
  const { control: tree, driver } = await show((parent) => new Tree(parent));
  const addFolder = (parent: Tree | TreeItem, name: string) => new TreeItem(addItem(parent, name));
  addFolder(tree, 'root');
  tree.addListener(SWT.Expand, (event) => {
    const item = event.item as TreeItem;
    item.getItem(0).dispose();
    if (item.getText() === 'root') for (const name of ['x', 'y']) addFolder(item, name);
  });
  tree.setSelection(tree.getItem(0));
  for (const each of [key, 'ArrowDown', key]) await driver.press(each);
  expect(driver.getAllByRole('treeitem').map(({ node }) => [node.name, node.level, node.expanded])).toEqual([
    ['root', 1, true],
    ['x', 2, undefined],
    ['y', 2, false],
  ]);
});

test('Enter expands an item, unless the program listens for it', async () => {
  const { tree, a, driver } = await showFamily();
  tree.setSelection(a);
  await driver.press('Enter');
  expect(a.getExpanded()).toBe(true);
  tree.addListener(SWT.DefaultSelection, () => a.setExpanded(!a.getExpanded()));
  await driver.press('Enter');
  expect(a.getExpanded()).toBe(false);
});

test('a listener may dispose of the item that is being revealed', async () => {
  const { tree, b, c } = await showFamily();
  tree.addListener(SWT.Expand, () => b.dispose());
  tree.setSelection(c);
  expect([tree.getSelection(), c.isDisposed()]).toEqual([[], true]);
});

test('bounds are indented, and empty while an item is hidden', async () => {
  const { tree, a, b, c, e } = await showFamily();
  expect(c.getBounds().isEmpty()).toBe(true);
  tree.showItem(c);
  expect([a, b, c].map((item) => item.getBounds(0).x)).toEqual([26, 38, 50]);
  expect(tree.getItem(new Point(200, 2.5 * ROW))).toBe(c);
  for (let count = 0; count < 20; count++) addItem(tree, 'more');
  tree.setTopItem(e);
  expect(tree.getTopItem()).toBe(e);
});

test('a checked tree with columns is a treegrid', async () => {
  const { tree, a, driver } = await showFamily(SWT.CHECK);
  for (const title of ['Name', '&Size']) new TreeColumn(tree).setText(title);
  tree.setHeaderVisible(true);
  tree.setSelection(a);
  const events = listen(tree, 'Selection');
  await driver.press('Space');
  await driver.press('ArrowRight');
  const grid = driver.getByRole('treegrid');
  expect(grid.getAllByRole('columnheader').map(({ node }) => node.name)).toEqual(['Name', 'Size']);
  expect(grid.getByRole('gridcell', { name: 'a' }).getByRole('checkbox').node.checked).toBe(true);
  expect([events, a.getExpanded()]).toEqual([['Selection a CHECK'], true]);
});

test('a virtual tree asks for the children that show, and for no others', async () => {
  const asked: string[] = [];
  const { control: tree, driver } = await show((parent) => {
    const created = new Tree(parent, SWT.VIRTUAL);
    created.addListener(SWT.SetData, (event) => {
      const item = event.item as TreeItem;
      item.setText(`${item.getParentItem()?.getText() ?? ''}/${event.index}`);
      item.setItemCount(1_000_000);
      asked.push(item.getText());
    });
    created.setItemCount(2);
    return created;
  });
  expect(asked).toEqual(['/0', '/1']);
  tree.setSelection(tree.getItem(0));
  for (const key of ['*', 'ArrowDown', 'ArrowRight']) await driver.press(key);
  const names = driver.getAllByRole('treeitem').map(({ node }) => node.name);
  expect(names.slice(0, 4)).toEqual(['/0', '/0/0', '/0/0/0', '/0/0/1']);
  expect([asked.length < 250, new Set(asked).size]).toEqual([true, asked.length]);
});

test.each([1, 2, 3])('random edits leave on screen what the items say (seed %i)', async (seed) => {
  const random = createRandom(seed);
  const { tree, driver } = await showFamily(SWT.MULTI);
  const below = (parent: Tree | TreeItem, all: boolean): TreeItem[] =>
    parent.getItems().flatMap((item) => [item, ...(all || item.getExpanded() ? below(item, all) : [])]);
  for (let step = 0; step < 80; step++) {
    const item = random.pick([...below(tree, true), null]) ?? addItem(tree, `r${step}`);
    const insert = (parent: Tree | TreeItem) =>
      new TreeItem(parent, SWT.NONE, random.int(0, parent.getItemCount())).setText(`n${step}`);
    random.pick([
      () => insert(item),
      () => insert(item.getParentItem() ?? tree),
      () => item.setText(`t${step}`),
      () => item.setExpanded(!item.getExpanded()),
      () => item.setItemCount(random.int(0, 3)),
      () => item.clearAll(true),
      () => tree.setSelection(item),
      () => item.dispose(),
    ])();
    tree.getVerticalBar()!.setSelection(0);
    await driver.settle();
    const expected = below(tree, false).slice(0, 10);
    const shown = driver.getAllByRole('treeitem').map(({ node }) => node);
    expect(shown.map(({ name }) => name)).toEqual(textsOf(expected));
    expect(shown.map(({ expanded }) => expanded !== undefined)).toEqual(expected.map((at) => at.getItemCount() > 0));
  }
});
