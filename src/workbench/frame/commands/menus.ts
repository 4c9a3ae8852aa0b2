import { type Control, Menu, MenuItem, type Shell, SWT } from 'mullion';
import { type Command, MENUS } from './command';
import type { Commands } from './commands';
import { withMnemonics } from './mnemonics';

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

function assignMnemonics(menu: Menu): void {
  const items = menu.getItems().filter((item) => !(item.getStyle() & SWT.SEPARATOR));
  const texts = items.map((item) => item.getText().split('\t'));
  const titles = withMnemonics(texts.map(([title = '']) => title));
  items.forEach((item, index) => item.setText([titles[index], ...texts[index]!.slice(1)].join('\t')));
}

function fill(menu: Menu, id: string, commands: Commands): void {
  for (const item of menu.getItems()) item.dispose();
  const submenus = new Map<string, Menu>();
  const lastGroups = new Map<Menu, number>();
  const startGroup = (within: Menu, order: number): Menu => {
    const group = Math.floor(order / GROUP_SIZE);
    if ((lastGroups.get(within) ?? group) !== group) new MenuItem(within, SWT.SEPARATOR);
    lastGroups.set(within, group);
    return within;
  };
  for (const { command, place } of commands.placedIn(id)) {
    const { order, submenu } = place;
    if (submenu !== undefined && !submenus.has(submenu))
      submenus.set(submenu, addCascade(startGroup(menu, order), submenu));
    addCommand(startGroup(submenus.get(submenu ?? '') ?? menu, order), command, commands);
  }
  for (const each of [menu, ...submenus.values()]) assignMnemonics(each);
}

/** Fills a menu each time that it opens, so that it shows the commands as they are then. */
function fillWhenShown(menu: Menu, id: string, commands: Commands): Menu {
  menu.addListener(SWT.Show, () => fill(menu, id, commands));
  return menu;
}

/** Gives a control a context menu of the commands that are placed in `id`. */
export function addContextMenu(control: Control, id: string, commands: Commands): Menu {
  const menu = fillWhenShown(new Menu(control), id, commands);
  control.setMenu(menu);
  return menu;
}

export function createMenuBar(shell: Shell, commands: Commands): void {
  const bar = new Menu(shell, SWT.BAR);
  for (const title of MENUS.filter((each) => commands.placedIn(each).length > 0))
    fillWhenShown(addCascade(bar, title), title, commands);
  shell.setMenuBar(bar);
}
