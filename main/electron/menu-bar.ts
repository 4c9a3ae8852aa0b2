import type { KeyboardEvent, Menu, MenuItemConstructorOptions } from 'electron';
import type { HostMenuBar, NativeMenuItem, NativeMenuListener } from '../../src/toolkit/core/host';

/** What the bar needs of Electron's `Menu` class. */
export type MenuClass = Pick<typeof Menu, 'buildFromTemplate' | 'getApplicationMenu' | 'setApplicationMenu'>;

const MODIFIERS: Readonly<Record<string, string>> = {
  '⌃': 'Control',
  '⌥': 'Alt',
  '⇧': 'Shift',
  '⌘': 'Command',
  'Ctrl+': 'Control',
  'Alt+': 'Alt',
  'Shift+': 'Shift',
  'Cmd+': 'Command',
  'Meta+': 'Command',
};
const SHORTCUT = /^((?:[⌃⌥⇧⌘]|(?:Ctrl|Alt|Shift|Cmd|Meta)\+)*)(.+)$/;
const KEY =
  /^([!-~]|F([1-9]|1\d|20)|Space|Tab|Backspace|Delete|Insert|Enter|Escape|Up|Down|Left|Right|Home|End|Page(Up|Down))$/;
const KEY_NAMES: Readonly<Record<string, string>> = { '+': 'Plus', '↑': 'Up', '↓': 'Down', '←': 'Left', '→': 'Right' };

/** Electron's form of a shortcut such as `⇧⌘S`. One that a native menu cannot show, such as two keys in turn, has none. */
function acceleratorOf(shortcut: string): string | undefined {
  const [, held = '', key = ''] = SHORTCUT.exec(shortcut) ?? [];
  if (!KEY.test(key) && !Object.hasOwn(KEY_NAMES, key)) return undefined;
  const modifiers = Object.entries(MODIFIERS).flatMap(([written, name]) => (held.includes(written) ? name : []));
  return [...modifiers, KEY_NAMES[key] ?? key].join('+');
}

/** All that cannot change in a menu that is built. */
function shapeOf(items: readonly NativeMenuItem[]): string {
  return JSON.stringify(items, ['kind', 'label', 'shortcut', 'items']);
}

/** macOS's menu bar. The application menu comes first, and the window menu before Help. */
export class ElectronMenuBar implements HostMenuBar {
  readonly #Menu: MenuClass;
  readonly #hasFocus: () => boolean;
  #wanted: { items: readonly NativeMenuItem[]; listener: NativeMenuListener } | null = null;
  #built: { menu: Menu; shape: string } | null = null;
  /** The app's own menu, which returns while there is no bar to show. Undefined while that is in place. */
  #original: Menu | null | undefined;
  #openMenus = 0;
  #dialogs = 0;

  /** `hasFocus` says whether one of the display's windows gets the keys. */
  constructor(menuClass: MenuClass, hasFocus: () => boolean) {
    this.#Menu = menuClass;
    this.#hasFocus = hasFocus;
  }

  show(items: readonly NativeMenuItem[] | null, listener: NativeMenuListener): void {
    this.#wanted = items && { items, listener };
    this.#update();
  }

  /** Shows the system's Edit menu until a native dialog has its answer, since that is where its fields get Cmd+V from. */
  async whileEditing<Answer>(answer: Promise<Answer>): Promise<Answer> {
    this.#dialogs++;
    this.#update();
    try {
      return await answer;
    } finally {
      this.#dialogs--;
      this.#update();
    }
  }

  dispose(): void {
    this.#wanted = null;
    this.#update();
  }

  #update(): void {
    const wanted = this.#wanted;
    if (this.#dialogs > 0) return this.#install('dialog', () => [{ role: 'editMenu' }, { role: 'windowMenu' }]);
    if (!wanted) return this.#restore();
    this.#install(shapeOf(wanted.items), () => this.#barTemplate(wanted.items));
    if (this.#built) this.#showStates(this.#built.menu, wanted.items, []);
  }

  /** Replacing the bar would close a menu under the user's hand, so that waits. */
  #install(shape: string, template: () => MenuItemConstructorOptions[]): void {
    if (shape === this.#built?.shape || this.#openMenus > 0) return;
    if (this.#original === undefined) this.#original = this.#Menu.getApplicationMenu();
    const menu = this.#Menu.buildFromTemplate([{ role: 'appMenu' }, ...template()]);
    for (const { submenu } of menu.items) if (submenu) this.#watch(submenu);
    this.#built = { menu, shape };
    this.#Menu.setApplicationMenu(menu);
  }

  #restore(): void {
    if (this.#original !== undefined) this.#Menu.setApplicationMenu(this.#original);
    this.#original = undefined;
    this.#built = null;
    this.#openMenus = 0;
  }

  #watch(menu: Menu): void {
    menu.on('menu-will-show', () => {
      this.#openMenus++;
      this.#wanted?.listener.opening();
    });
    menu.on('menu-will-close', () => {
      this.#openMenus = Math.max(0, this.#openMenus - 1);
      // The click on an item arrives after this, and needs its menu.
      setImmediate(() => this.#update());
    });
  }

  #barTemplate(items: readonly NativeMenuItem[]): MenuItemConstructorOptions[] {
    const template = this.#template(items, []);
    if (items.some(({ label }) => label === 'Window')) return template;
    const help = items.findIndex(({ label }) => label === 'Help');
    template.splice(help < 0 ? items.length : help, 0, { role: 'windowMenu' });
    return template;
  }

  #template(items: readonly NativeMenuItem[], above: readonly string[]): MenuItemConstructorOptions[] {
    return items.map(({ kind, label, shortcut, items: children }, index) => {
      if (kind === 'separator') return { type: 'separator' };
      const labels = [...above, label];
      const common = { id: JSON.stringify([labels, index]), label: label.replaceAll('&', '&&') };
      if (kind === 'cascade') return { ...common, submenu: this.#template(children, labels) };
      const click = (_item: unknown, _window: unknown, event: KeyboardEvent): void => this.#click(labels, index, event);
      // A radio item looks the same there, and Electron would mark the first of a group that has no choice.
      return { ...common, type: kind === 'check' ? 'checkbox' : 'normal', accelerator: acceleratorOf(shortcut), click };
    });
  }

  #showStates(menu: Menu, items: readonly NativeMenuItem[], above: readonly string[]): void {
    const natives = new Map(menu.items.map((native) => [native.id, native]));
    items.forEach(({ label, enabled, checked, items: children }, index) => {
      const native = natives.get(JSON.stringify([[...above, label], index]));
      if (!native) return;
      Object.assign(native, { enabled, checked });
      if (native.submenu) this.#showStates(native.submenu, children, [...above, label]);
    });
  }

  #click(labels: readonly string[], index: number, { triggeredByAccelerator }: KeyboardEvent): void {
    // A window has reported this key already, and the toolkit has acted on it. Electron has flipped any mark.
    if (triggeredByAccelerator && this.#hasFocus()) this.#update();
    else this.#wanted?.listener.chosen(labels, index);
  }
}
