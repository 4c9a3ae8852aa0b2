import { Color, CTabFolder, CTabItem, Icon, Label, SWT, ToolBar, ToolItem } from 'mullion';
import { expect, test } from 'vitest';
import { holdTime, setUp } from '../../support/ui';

test('a tab folder can move its tabs, colour the selected one and keep its close button to that', async () => {
  const { shell, driver, open } = await setUp();
  const folder = new CTabFolder(shell, SWT.CLOSE);
  folder.setSize(300, 200);
  for (const name of ['a', 'b']) new CTabItem(folder).setText(name);
  folder.setSelection(0);
  await open();
  folder.setTabPosition(SWT.BOTTOM);
  folder.setBorderVisible(true);
  folder.setSelectionBackground(new Color(255, 0, 0));
  folder.setUnselectedCloseVisible(false);
  await driver.settle();
  const { x, y, height } = driver.getByRole('tab', { name: 'a' }).bounds;
  expect([x, y + height]).toEqual([1, 199]);
  expect(driver.window().pixelAt(x + 4, y + 10)).toEqual([255, 0, 0, 255]);
  expect(driver.getAllByRole('button').map(({ node }) => node.name)).toEqual(['Close a']);
});

test('a page that went to another folder shows again when it comes back', async () => {
  const { shell } = await setUp();
  const folders = [new CTabFolder(shell), new CTabFolder(shell)];
  const page = new Label(folders[0]!);
  let tab: CTabItem | undefined;
  for (const folder of [...folders, folders[0]!]) {
    page.setParent(folder);
    tab?.dispose();
    page.setVisible(false);
    tab = new CTabItem(folder);
    tab.setControl(page);
    folder.setSelection(tab);
    expect(page.getVisible()).toBe(true);
  }
});

test('a tool item shows its hot image under the pointer, and its disabled one while disabled', async () => {
  const { shell, driver, open } = await setUp();
  holdTime(shell);
  const bar = new ToolBar(shell);
  const item = new ToolItem(bar);
  item.setImage(Icon.named('add'));
  bar.pack();
  await open();
  const changes = async (change: () => void) => {
    await driver.settle();
    const before = driver.window().screenshot();
    change();
    await driver.settle();
    return !driver.window().screenshot().equals(before);
  };
  expect(await changes(() => item.setHotImage(Icon.named('save')))).toBe(false);
  await driver.getByRole('button').hover();
  expect(await changes(() => item.setHotImage(null))).toBe(true);
  item.setEnabled(false);
  expect(await changes(() => item.setDisabledImage(Icon.named('lock')))).toBe(true);
});
