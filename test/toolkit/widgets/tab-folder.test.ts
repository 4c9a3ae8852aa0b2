import { Button, SWT, TabFolder, TabItem } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';
import { record } from './support';

async function show(style: number = SWT.NONE) {
  const ui = await setUp();
  const folder = new TabFolder(ui.shell, style);
  const tabs = ['&General', '&Editor', '&Keys'].map((text) => {
    const tab = new TabItem(folder);
    tab.setText(text);
    tab.setControl(new Button(folder));
    return tab;
  });
  folder.setBounds(0, 0, 300, 200);
  await ui.open();
  return { ...ui, folder, tabs, chosen: record([folder], SWT.Selection, () => folder.getSelectionIndex()) };
}

test('shows its first page unasked, above tabs at the bottom', async () => {
  const { tabs } = await show(SWT.BOTTOM);
  expect(tabs.map((tab) => tab.getControl()!.getVisible())).toEqual([true, false, false]);
  expect(tabs[0]!.getControl()!.getBounds()).toMatchObject({ y: 0, width: 300, height: tabs[0]!.getBounds().y });
});

test('turns pages by a click, a mnemonic and the keys', async () => {
  const { driver, chosen } = await show();
  await driver.getByRole('tab', { name: 'Editor' }).click();
  for (const key of ['Alt+K', 'Control+PageDown', 'Shift+Tab', 'ArrowRight']) await driver.press(key);
  expect(chosen).toEqual([1, 2, 0, 1]);
  expect(driver.getByRole('tab', { name: 'Editor' }).node.selected).toBe(true);
});

test('lets the user neither close nor move a tab', async () => {
  const { driver, folder, tabs } = await show(SWT.CLOSE);
  await driver.mouse.drag(driver.getByRole('tab', { name: 'General' }).center, { x: 280, y: 16 });
  folder.forceFocus();
  for (const key of ['Delete', 'Control+Shift+PageDown']) await driver.press(key);
  expect(tabs.map((tab) => folder.indexOf(tab))).toEqual([0, 1, 2]);
});
