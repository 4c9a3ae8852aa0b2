import { Menu, MenuItem, Shell, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';

function barWith(shell: Shell, title: string): Menu {
  const bar = new Menu(shell, SWT.BAR);
  const item = new MenuItem(bar, SWT.CASCADE);
  item.setText(title);
  item.setMenu(new Menu(item));
  shell.setMenuBar(bar);
  return item.getMenu()!;
}

async function onMac() {
  const ui = await setUp({ platform: 'mac' });
  const [file, chosen] = [barWith(ui.shell, '&File'), [] as string[]];
  const add = (text: string, style: number = SWT.PUSH) => {
    const item = new MenuItem(file, style);
    item.setText(text);
    item.addSelectionListener(() => chosen.push(text));
    return item;
  };
  await ui.open();
  return { ...ui, file, chosen, add, items: () => ui.driver.nativeMenus[0]?.items };
}

test('the system shows the bar and follows its changes, and the window draws none', async () => {
  const { shell, driver, add, items } = await onMac();
  add('&Save').setAccelerator(SWT.COMMAND | SWT.SHIFT | 'S'.charCodeAt(0));
  add('', SWT.SEPARATOR);
  add('Wrap\t⌥Z', SWT.CHECK).setEnabled(false);
  await driver.settle();
  expect(items()).toMatchObject([
    { kind: 'push', label: 'Save', shortcut: '⇧⌘S', enabled: true },
    { kind: 'separator' },
    { kind: 'check', label: 'Wrap', shortcut: '⌥Z', enabled: false },
  ]);
  expect([driver.queryByRole('menubar'), shell.getClientArea().height]).toEqual([null, 300]);
  shell.setMenuBar(null);
  await driver.settle();
  expect(driver.nativeMenus).toEqual([]);
});

test('a click and an accelerator each choose once, and radio items exclude each other', async () => {
  const { driver, add, items, chosen } = await onMac();
  add('Save').setAccelerator(SWT.COMMAND | 'S'.charCodeAt(0));
  add('Light', SWT.RADIO).setSelection(true);
  add('Dark', SWT.RADIO);
  await driver.press('Meta+S');
  await driver.chooseNativeMenu('File', 'Dark');
  expect(chosen).toEqual(['Save', 'Light', 'Dark']);
  expect(items()?.map(({ checked }) => checked)).toEqual([false, false, true]);
});

test('a menu that is filled as it opens is filled ahead of time, and again after input', async () => {
  const { driver, file, add, items, chosen } = await onMac();
  let [names, open] = [['a'], 0];
  file.addMenuListener({
    menuShown() {
      open++;
      for (const item of file.getItems()) item.dispose();
      for (const name of names) add(name);
    },
    menuHidden: () => open--,
  });
  await driver.press('a');
  await driver.waitFor(() => items()?.length === 1);
  names = ['b', 'a'];
  await driver.chooseNativeMenu('File', 'a');
  expect([chosen, open]).toEqual([['a'], 0]);
});

test("the bar is the active shell's, stays while another program is active, and is disabled behind a modal dialog", async () => {
  const { display, shell, driver } = await onMac();
  const shown = async () => (await driver.settle(), driver.nativeMenus.map(({ label, enabled }) => [label, enabled]));
  const other = new Shell(display);
  barWith(other, 'Other');
  other.open();
  await driver.setFocused(false);
  expect(await shown()).toEqual([['Other', true]]);
  await driver.setFocused(true);
  other.dispose();
  expect(await shown()).toEqual([['File', true]]);
  const dialog = new Shell(shell, SWT.APPLICATION_MODAL);
  dialog.open();
  expect(await shown()).toEqual([['File', false]]);
  dialog.dispose();
  expect(await shown()).toEqual([['File', true]]);
});
