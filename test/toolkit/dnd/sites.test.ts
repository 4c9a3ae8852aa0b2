import { CTabFolder, CTabItem, DND, type DragSourceEvent, StyledText, SWT, Text, Tree, TreeItem } from 'mullion';
import { describe, expect, test } from 'vitest';
import { setUp } from '../../support/ui';
import { accept, box, offer } from './support';

describe('rows', () => {
  async function treeOf(count: number, feedback: number) {
    const ui = await setUp();
    const tree = new Tree(ui.shell, SWT.MULTI);
    tree.setBounds(0, 0, 200, 240);
    const items = Array.from({ length: count }, (_, index) => {
      const item = new TreeItem(tree);
      item.setText(`Row ${index}`);
      return item;
    });
    const starts: DragSourceEvent[] = [];
    offer(tree, 'a', { dragStart: (event) => starts.push(event) });
    const { drops } = accept(tree, { dragOver: (event) => (event.feedback = feedback) });
    await ui.open();
    const { mouse } = ui.driver;
    const holdAt = async (y: number) => {
      await mouse.move(100, 12);
      await mouse.down();
      await mouse.move(100, y);
    };
    return { ...ui, tree, items, starts, drops, mouse, holdAt };
  }

  test('a drag keeps the selection whole, and names the rows at both ends', async () => {
    const { tree, items, starts, drops, mouse } = await treeOf(5, DND.FEEDBACK_NONE);
    tree.setSelection(items.slice(0, 2));
    await mouse.drag({ x: 100, y: 12 }, { x: 100, y: 74 });
    await mouse.drag({ x: 100, y: 36 }, { x: 100, y: 200 }, { modifiers: ['Control'] });
    await mouse.drag({ x: 100, y: 200 }, { x: 100, y: 12 });
    expect(starts.map(({ item, path, text }) => [items.indexOf(item as TreeItem), path, text])).toEqual([
      [0, [0], 'Row 0 +1'],
      [1, [1], 'Row 1 +1'],
    ]);
    expect(drops.map(({ item, path, zone }) => [items.indexOf(item as TreeItem), path, zone])).toEqual([
      [3, [3], 'before'],
      [-1, null, 'on'],
    ]);
    expect(tree.getSelectionCount()).toBe(2);
  });

  test.each([
    ['FEEDBACK_SELECT', [72, 84, 95]],
    ['FEEDBACK_INSERT_BEFORE', [71, 72]],
    ['FEEDBACK_INSERT_AFTER', [95, 96]],
    ['FEEDBACK_NONE', []],
  ] as const)('%s marks its place until the drop', async (name, marked) => {
    const { driver, holdAt, mouse } = await treeOf(5, DND[name]);
    const window = driver.window();
    const changed = () =>
      [71, 72, 84, 95, 96].filter((y) => `${window.pixelAt(90, y)}` !== `${window.pixelAt(90, 200)}`);
    await holdAt(84);
    expect(changed()).toEqual(marked);
    await mouse.up();
    expect(changed()).toEqual([]);
  });

  test('a row that a drag rests on expands, with its event', async () => {
    const { tree, items, holdAt, driver } = await treeOf(3, DND.FEEDBACK_EXPAND);
    new TreeItem(items[2]!);
    const expanded: unknown[] = [];
    tree.addListener(SWT.Expand, ({ item }) => expanded.push(item));
    await holdAt(60);
    await driver.waitFor(() => items[2]!.getExpanded());
    expect(expanded).toEqual([items[2]]);
  });

  test('a drag that rests near an edge scrolls, and drops on the row that has come there', async () => {
    const { tree, holdAt, driver, mouse, drops } = await treeOf(14, DND.FEEDBACK_SCROLL);
    await holdAt(238);
    await driver.waitFor(() => tree.getPathAt(100, 238)?.[0] === 13);
    await mouse.up();
    expect(drops[0]?.path).toEqual([13]);
  });
});

test('a tab reorders inside its strip, and becomes a drag outside it', async () => {
  const { shell, open, driver } = await setUp();
  const folder = new CTabFolder(shell);
  folder.setBounds(0, 0, 400, 100);
  for (const text of ['One', 'Two', 'Three']) new CTabItem(folder).setText(text);
  const starts: (string | null)[] = [];
  offer(folder, 'a', { dragStart: ({ item }) => starts.push((item as CTabItem).getText()) });
  const below = box(shell, 0, 150);
  offer(below, 'b');
  const [inBox, inStrip] = [accept(below), accept(folder)];
  await open();
  const tab = (name: string) => driver.getByRole('tab', { name }).center;
  await driver.mouse.drag(tab('One'), tab('Three'));
  expect(folder.getItems().map((item) => item.getText())).toEqual(['Two', 'Three', 'One']);
  expect(starts).toEqual([]);
  await driver.mouse.drag(tab('Two'), { x: 20, y: 200 });
  expect([starts, inBox.drops.length]).toEqual([['Two'], 1]);
  await driver.mouse.drag({ x: 20, y: 200 }, { x: 350, y: 10 });
  expect(inStrip.drops.map(({ item, zone }) => [(item as CTabItem).getText(), zone])).toEqual([['One', 'after']]);
});

describe.each([Text, StyledText])('%o', (Type) => {
  async function field() {
    const ui = await setUp();
    const text = new Type(ui.shell, SWT.MULTI);
    text.setBounds(0, 0, 300, 100);
    text.setText('one two three');
    await ui.open();
    const at = (offset: number) => {
      const { x, y } = text.$view.geometry.rectOf(text.$view.geometry.placeOf({ anchor: offset, head: offset }));
      return { x: x + 1, y: y + 5 };
    };
    return { ...ui, text, at };
  }

  test('has its caret at the drop, for insert', async () => {
    const { text, at, driver } = await field();
    accept(text, ({ data }) => text.insert(data as string));
    await driver.window().dropFromDesktop({ ...at(4), text: 'and ' });
    expect(text.getText()).toBe('one and two three');
  });

  test('drags its selection, and elsewhere still selects', async () => {
    const { text, at, driver, shell } = await field();
    const { finished } = offer(text, 'two');
    accept(box(shell, 0, 150));
    await driver.mouse.drag(at(4), at(7));
    await driver.mouse.drag(at(5), { x: 20, y: 200 });
    expect([finished, text.getSelectionText()]).toEqual([[DND.DROP_MOVE], 'two']);
    await driver.mouse.click(at(5).x, at(5).y);
    expect(text.getSelection()).toMatchObject({ x: 5, y: 5 });
  });
});
