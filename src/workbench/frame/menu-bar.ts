import { Menu, MenuItem, type Shell, SWT } from 'mullion';
import { type Command, type Commands, type MenuPlace, MENUS } from './commands';

type PlacedCommand = Command & { readonly place: MenuPlace };

const GROUP_SIZE = 10;

function addCascade(parent: Menu, title: string): Menu {
  const item = new MenuItem(parent, SWT.CASCADE);
  item.setText(title);
  const menu = new Menu(item);
  item.setMenu(menu);
  return menu;
}

function addCommand(menu: Menu, command: Command, commands: Commands): void {
  const item = new MenuItem(menu, command.isChecked ? SWT.CHECK : SWT.PUSH);
  item.setText(`${command.title}\t${commands.keyLabelOf(command.id)}`);
  item.setEnabled(command.isEnabled?.() ?? true);
  item.setSelection(command.isChecked?.() ?? false);
  item.addSelectionListener(() => commands.run(command.id));
}

function fill(menu: Menu, placed: readonly PlacedCommand[], commands: Commands): void {
  for (const item of menu.getItems()) item.dispose();
  const submenus = new Map<string, Menu>();
  let lastGroup: number | undefined;
  for (const command of placed) {
    const { order, submenu } = command.place;
    const group = Math.floor(order / GROUP_SIZE);
    if (lastGroup !== undefined && group !== lastGroup) new MenuItem(menu, SWT.SEPARATOR);
    lastGroup = group;
    if (submenu !== undefined && !submenus.has(submenu)) submenus.set(submenu, addCascade(menu, submenu));
    addCommand(submenus.get(submenu ?? '') ?? menu, command, commands);
  }
}

/** Fills a menu each time that it opens, so that it shows the commands of one of the bar's menus as they are then. */
export function fillWhenShown(menu: Menu, title: MenuPlace['menu'], commands: Commands): Menu {
  menu.addMenuListener(() => {
    const placed = commands.all.filter((command): command is PlacedCommand => command.place?.menu === title);
    placed.sort((a, b) => a.place.order - b.place.order);
    fill(menu, placed, commands);
  });
  return menu;
}

export function createMenuBar(shell: Shell, commands: Commands): void {
  const bar = new Menu(shell, SWT.BAR);
  for (const title of MENUS) fillWhenShown(addCascade(bar, title), title, commands);
  shell.setMenuBar(bar);
}
