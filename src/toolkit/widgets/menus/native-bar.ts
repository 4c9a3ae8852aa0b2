import { Control } from '../../core/control';
import type { Display } from '../../core/display';
import type { HostMenuBar, NativeMenuItem, NativeMenuListener } from '../../core/host';
import type { KeyInterceptor } from '../../core/input/key-router';
import type { Shell } from '../../core/shell';
import { SWT } from '../../core/swt';
import { fixedRequest, type SizeRequest } from '../../layout/size-request';
import { findAccelerated } from './accelerators';
import type { Menu } from './menu';
import type { MenuItem } from './menu-item';
import { MenuSession } from './menu-session';

/** Menus are filled again at most this often while the user works. */
const REFILL_DELAY_MS = 250;
/** After these, a menu's listeners may have something else to put in it. The pointer leaves a control on its way to the bar. */
const REFILL_EVENTS = [SWT.KeyUp, SWT.MouseUp, SWT.MouseExit, SWT.FocusIn];

const bars = new WeakMap<Display, NativeBar>();

function describeItems(menu: Menu, enabled: boolean): NativeMenuItem[] {
  return menu.$items.map((item) => {
    const submenu = item.getMenu();
    const isMarkable = item.getStyle() & (SWT.CHECK | SWT.RADIO);
    return {
      kind: item.$isSeparator ? 'separator' : submenu ? 'cascade' : isMarkable ? 'check' : 'push',
      label: item.$label.text,
      shortcut: item.$shortcut,
      enabled: enabled && item.isEnabled(),
      checked: item.getSelection(),
      items: submenu ? describeItems(submenu, enabled) : [],
    };
  });
}

/** Has each menu below this one filled, as if the user had opened and closed it. `use` runs while all are open. */
function whileFilled(menu: Menu, use: () => void): void {
  const opened: Menu[] = [];
  const open = (parent: Menu): void => {
    for (const item of [...parent.$items]) {
      const submenu = item.$isGoing ? null : item.getMenu();
      if (!submenu) continue;
      opened.push(submenu);
      submenu.$send(SWT.Show);
      open(submenu);
    }
  };
  open(menu);
  if (!menu.$isGoing) use();
  for (const submenu of opened.reverse()) submenu.$send(SWT.Hide);
}

/**
 * Keeps the system's one menu bar like that of the active shell, or of the shell that it belongs to. A native menu
 * cannot get new items as it opens, so `SWT.Show` is sent ahead of time as well.
 */
export class NativeBar implements NativeMenuListener {
  readonly #display: Display;
  readonly #host: HostMenuBar;
  /** The bar stays while another program is active. */
  #lastActive: Shell | null = null;
  #isFilling = false;
  #isRefillDue = false;
  #isQueued = false;

  private constructor(display: Display, host: HostMenuBar) {
    this.#display = display;
    this.#host = host;
    this.#lastActive = display.shells.active;
    display.addFilter(SWT.Activate, () => {
      this.#lastActive = display.shells.active;
      this.queueUpdate();
    });
    for (const type of REFILL_EVENTS) display.addFilter(type, () => this.#refillSoon());
  }

  /** Null where the toolkit draws the bar. */
  static of(display: Display): NativeBar | null {
    const { menuBar } = display.host;
    if (menuBar && !bars.has(display)) bars.set(display, new NativeBar(display, menuBar));
    return bars.get(display) ?? null;
  }

  queueUpdate(): void {
    if (this.#isFilling || this.#isQueued) return;
    this.#isQueued = true;
    this.#display.asyncExec(() => {
      this.#isQueued = false;
      this.#update();
    });
  }

  opening(): void {
    this.#display.guard(() => this.#update());
  }

  chosen(labels: readonly string[], index: number): void {
    this.#display.asyncExec(() => {
      const bar = this.#bar;
      if (bar?.getShell().$acceptsInput) this.#choose(bar, labels, index);
      this.queueUpdate();
    });
  }

  get #bar(): Menu | null {
    for (let shell = this.#lastActive; shell; shell = shell.$parentShell) {
      const bar = shell.$isGoing ? null : shell.getMenuBar();
      if (bar) return bar;
    }
    return null;
  }

  /** Listeners may have made the items anew since the system got them, so they are found by their labels. */
  #choose(menu: Menu, [label, ...below]: readonly string[], index: number): void {
    const matches = (item: MenuItem | undefined): boolean => item?.$label.text === label;
    const item = below.length === 0 && matches(menu.$items[index]) ? menu.$items[index] : menu.$items.find(matches);
    if (!item?.$canBeChosen) return;
    const submenu = item.getMenu();
    if (!submenu) return below.length === 0 ? MenuSession.of(menu.getShell()).choose(item, 0) : undefined;
    submenu.$send(SWT.Show);
    this.#choose(submenu, below, index);
    submenu.$send(SWT.Hide);
  }

  #update(): void {
    const bar = this.#bar;
    if (!bar) return this.#host.show(null, this);
    this.#isFilling = true;
    try {
      whileFilled(bar, () => this.#host.show(describeItems(bar, bar.getShell().$acceptsInput), this));
    } finally {
      this.#isFilling = false;
    }
  }

  #refillSoon(): void {
    if (this.#isRefillDue) return;
    this.#isRefillDue = true;
    this.#display.timerExec(REFILL_DELAY_MS, () => {
      this.#isRefillDue = false;
      this.#update();
    });
  }
}

/** Stands in a shell for a bar that the system shows. It takes no room, and acts on accelerators as a drawn bar does. */
export class NativeBarView extends Control {
  readonly #menu: Menu;

  constructor(menu: Menu) {
    super({ layer: 'overlay', owner: menu.getShell() }, SWT.NO_FOCUS);
    this.#menu = menu;
    menu.$view = this;
    this.$shell.$keyboard.interceptors.add(this.#accelerate);
    menu.$changed();
  }

  /** `NativeBar` hears of every menu's changes. */
  itemsChanged(): void {}

  protected override measure(): SizeRequest {
    return fixedRequest(0);
  }

  protected override release(): void {
    this.#menu.$view = null;
    this.#menu.$changed();
    this.$shell.$keyboard.interceptors.delete(this.#accelerate);
    super.release();
  }

  readonly #accelerate: KeyInterceptor = (action, key) => {
    const isFree = action === 'down' && !MenuSession.of(this.$shell).isActive;
    const item = isFree ? findAccelerated(this.#menu, key) : undefined;
    item?.$choose(key.stateMask);
    return item !== undefined;
  };
}
