// macOS's menu bar, against Electron's `Menu` as its typings describe it.
import { EventEmitter } from 'node:events';
import type { Menu, MenuItem, MenuItemConstructorOptions } from 'electron';
import { expect, test, vi } from 'vitest';
import { ElectronMenuBar, type MenuClass } from '../../../main/electron/menu-bar';
import type { NativeMenuItem } from '../../../src/toolkit/core/host';

function build(template: (MenuItemConstructorOptions | MenuItem)[]): Menu {
  const items = template.map((item) => ({
    ...item,
    submenu: Array.isArray(item.submenu) ? build(item.submenu) : undefined,
  }));
  return Object.assign(new EventEmitter(), { items }) as unknown as Menu;
}

function item(label: string, fields: Partial<NativeMenuItem> = {}): NativeMenuItem {
  return {
    kind: fields.items ? 'cascade' : 'push',
    label,
    shortcut: '',
    enabled: true,
    checked: false,
    items: [],
    ...fields,
  };
}

function setUp() {
  const original = build([]);
  const state = { menu: original as Menu | null, builds: 0, hasFocus: true };
  const menuClass: MenuClass = {
    buildFromTemplate: (template) => (state.builds++, build(template)),
    getApplicationMenu: () => state.menu,
    setApplicationMenu: (menu) => (state.menu = menu),
  };
  const bar = new ElectronMenuBar(menuClass, () => state.hasFocus);
  const listener = { opening: vi.fn(), chosen: vi.fn() };
  const show = (...items: NativeMenuItem[]) =>
    bar.show([item('File', { items }), item('Help', { items: [] })], listener);
  const titles = () => state.menu!.items.map(({ role, label }) => role ?? label);
  return { bar, state, original, listener, show, titles, file: () => state.menu!.items[1]!.submenu! };
}

test("the program's menus stand among the system's, with text as text and the shortcuts that a menu can show", () => {
  const { bar, show, titles, file, state, original } = setUp();
  const shortcuts = ['⇧⌘S', 'Ctrl+Alt+PageUp', '⌘+', 'F12', '⌥↑', '⌘K ⌘S', 'soon', ''];
  show(...shortcuts.map((shortcut) => item('R&D', { shortcut })));
  expect(titles()).toEqual(['appMenu', 'File', 'windowMenu', 'Help']);
  expect(file().items[0]?.label).toBe('R&&D');
  expect(file().items.map(({ accelerator }) => accelerator ?? null)).toEqual([
    ...['Shift+Command+S', 'Control+Alt+PageUp', 'Command+Plus', 'F12', 'Alt+Up'],
    ...[null, null, null],
  ]);
  bar.dispose();
  expect(state.menu).toBe(original);
});

test('states change in place, and other changes wait until the open menu has closed', async () => {
  const { show, file, state, listener } = setUp();
  show(item('Wrap', { kind: 'check' }));
  listener.opening.mockImplementation(() =>
    show(item('Wrap', { kind: 'check', checked: true, enabled: false }), item('New')),
  );
  file().emit('menu-will-show');
  expect(file().items).toMatchObject([{ type: 'checkbox', checked: true, enabled: false }]);
  file().emit('menu-will-close');
  await new Promise(setImmediate);
  expect([file().items.length, state.builds]).toEqual([2, 2]);
});

test('a key that a window has reported does not choose its item a second time', () => {
  const { show, file, state, listener } = setUp();
  show(item('Open'), item('Paste', { shortcut: '⌘V' }));
  const click = (triggeredByAccelerator: boolean) => file().items[1]!.click(null, null, { triggeredByAccelerator });
  click(true);
  expect(listener.chosen).not.toHaveBeenCalled();
  click(false);
  state.hasFocus = false;
  click(true);
  expect(listener.chosen.mock.calls).toEqual([1, 2].map(() => [['File', 'Paste'], 1]));
});

test("a native dialog has the system's Edit menu for as long as it is open", async () => {
  const { bar, show, titles } = setUp();
  show();
  const answer = bar.whileEditing(Promise.reject(new Error('closed')));
  show(item('Meanwhile'));
  expect(titles()).toEqual(['appMenu', 'editMenu', 'windowMenu']);
  await expect(answer).rejects.toThrow('closed');
  expect(titles()).toContain('File');
});
