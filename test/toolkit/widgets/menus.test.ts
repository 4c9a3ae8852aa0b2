import { Canvas, Menu, MenuItem, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';

async function withMenus(options?: Parameters<typeof setUp>[0]) {
  const ui = await setUp(options);
  const chosen: string[] = [];
  const item = (menu: Menu, text: string, style: number = SWT.PUSH) => {
    const created = new MenuItem(menu, style);
    created.setText(text);
    created.addSelectionListener(() => chosen.push(text));
    return created;
  };
  const cascade = (menu: Menu, text: string) => {
    const opener = item(menu, text, SWT.CASCADE);
    opener.setMenu(new Menu(opener));
    return opener.getMenu()!;
  };
  const bar = new Menu(ui.shell, SWT.BAR);
  const file = cascade(bar, '&File');
  const save = item(file, '&Save');
  save.setAccelerator(SWT.CTRL | 'S'.charCodeAt(0));
  item(file, '&Print').setEnabled(false);
  new MenuItem(file, SWT.SEPARATOR);
  item(cascade(file, '&Recent'), '&One');
  const view = cascade(bar, '&View');
  const marks = [item(view, '&Wrap', SWT.CHECK), item(view, '&Light', SWT.RADIO), item(view, '&Dark', SWT.RADIO)];
  ui.shell.setMenuBar(bar);
  const canvas = new Canvas(ui.shell);
  const typed: string[] = [];
  canvas.addKeyListener(({ character }) => character && typed.push(character));
  canvas.setBounds(ui.shell.getClientArea());
  await ui.open();
  const entry = (name: string) => ui.driver.getByRole('menuitem', { name });
  const press = async (chords: string) => {
    for (const chord of chords.split(' ')) await ui.driver.press(chord);
  };
  const openMenus = () => ui.driver.getAllByRole('menu').map(({ node }) => node.name);
  return { ...ui, bar, file, save, marks, canvas, chosen, typed, item, entry, press, openMenus };
}

test('the bar takes its height from the client area, and gives it back', async () => {
  const { shell, bar, driver } = await withMenus();
  const { height } = driver.getByRole('menubar').bounds;
  expect([shell.getClientArea().height, shell.toDisplay(0, 0).y - shell.getLocation().y]).toEqual([
    300 - height,
    height,
  ]);
  bar.dispose();
  expect([shell.getMenuBar(), shell.getClientArea().height]).toEqual([null, 300]);
});

test('clicks open, cascade and choose, and the focus stays where it was', async () => {
  const { display, canvas, chosen, entry, openMenus } = await withMenus();
  await entry('File').click();
  expect(entry('Save').node.keyShortcuts).toBe('Ctrl+S');
  await entry('Print').click();
  await entry('Recent').click();
  expect([openMenus().sort(), display.getFocusControl()]).toEqual([['File', 'Recent'], canvas]);
  await entry('One').click();
  expect([chosen, openMenus()]).toEqual([['&One'], []]);
});

test('a drag from the bar chooses, pointing changes menus, and a click elsewhere only closes', async () => {
  const { driver, canvas, chosen, entry, openMenus } = await withMenus();
  await entry('File').hover();
  await driver.mouse.down();
  await entry('Save').hover();
  await driver.mouse.up();
  expect(chosen).toEqual(['&Save']);

  canvas.addMouseListener(() => chosen.push('canvas'));
  await entry('File').click();
  await entry('View').hover();
  expect(openMenus()).toEqual(['View']);
  await driver.mouse.click(390, 290);
  expect([chosen, openMenus()]).toEqual([['&Save'], []]);
});

test.each([
  ['Alt+f s', ['&Save']],
  ['Alt ArrowDown Enter', ['&Save']],
  ['F10 Enter ArrowDown ArrowRight Enter', ['&One']],
  ['Alt+f ArrowRight End Enter', ['&Dark']],
  ['Alt+f r ArrowLeft ArrowUp Enter', ['&Save']],
  ['Alt+f p x Escape Escape', []],
  ['Control+s', ['&Save']],
])('the keys %s choose %j, and type nothing', async (chords, expected) => {
  const { chosen, typed, press, openMenus } = await withMenus();
  await press(chords);
  expect([chosen, typed, openMenus()]).toEqual([expected, [], []]);
  await press('z');
  expect(typed).toEqual(['z']);
});

test('the accelerator of a disabled item does nothing', async () => {
  const { save, chosen, press } = await withMenus();
  save.setEnabled(false);
  await press('Control+s');
  expect(chosen).toEqual([]);
});

test('a check item toggles, and radio items exclude each other', async () => {
  const { driver, marks, press } = await withMenus();
  await press('Alt+v w Alt+v l Alt+v d Alt+v');
  expect(marks.map((mark) => mark.getSelection())).toEqual([true, false, true]);
  expect(driver.getByRole('menuitemradio', { name: 'Dark' }).node.checked).toBe(true);
});

test('a menu can be filled as it opens, and disposed while it is open', async () => {
  const { file, item, entry, press, typed, openMenus } = await withMenus();
  file.addMenuListener({ menuShown: () => item(file, 'Late') });
  await entry('File').click();
  expect(entry('Late').node.disabled).toBeUndefined();
  file.dispose();
  await press('Escape z');
  expect([openMenus(), typed]).toEqual([[], ['z']]);
});

test.each([SWT.LEFT_TO_RIGHT, SWT.RIGHT_TO_LEFT])(
  'a long context menu stays inside the window and scrolls, orientation %i',
  async (orientation) => {
    const { shell, driver, canvas, chosen, item, entry, press } = await withMenus();
    shell.setOrientation(orientation);
    const menu = new Menu(canvas);
    for (let index = 0; index < 40; index++) item(menu, `Item ${index}`);
    canvas.setMenu(menu);
    await driver.mouse.click(395, 295, { button: 3 });
    expect(chosen).toEqual([]);
    await press('End');
    const { x, y, width, height } = entry('Item 39').bounds;
    expect([x > 0, y > 0, x + width < 400, y + height < 300]).toEqual([true, true, true, true]);
    await press('Enter Shift+F10 Enter');
    expect(chosen).toEqual(['Item 39', 'Item 0']);
  },
);

test('menus close when their shell loses the keyboard', async () => {
  const { driver, entry, openMenus } = await withMenus();
  await entry('File').click();
  await driver.setFocused(false);
  expect(openMenus()).toEqual([]);
});
