import type { WebSocket } from 'ws';
import type { Rect } from '../../src/protocol/geometry';
import {
  CloseCode,
  parsePageMessage,
  TITLE_BAR_HEIGHT,
  type Environment,
  type HostMessage,
  type PageMessage,
  type PageWindow,
} from '../../src/protocol/page';
import type {
  Appearance,
  Host,
  HostClipboard,
  HostListener,
  HostPrograms,
  HostWindow,
  MonitorInfo,
  WindowListener,
  WindowOptions,
} from '../../src/toolkit/core/host';
import { Desktop } from '../desktop/desktop';
import { MemoryClipboard } from '../desktop/memory-clipboard';
import { openOnDesktop, revealOnDesktop } from '../desktop/opener';
import { moveToTrash } from '../desktop/trash';
import { ViewerClipboard } from './clipboard';
import { closeSocket, PageServer } from './server';
import { PageHostedWindow } from './window';

/** Stands in until the first page describes itself. */
const NO_PAGE: Environment = {
  type: 'environment',
  width: 1280,
  height: 720,
  scale: 1,
  platform: 'linux',
  dark: false,
  highContrast: false,
  focused: true,
};

/** Shows a display's windows in one page at a time. They outlive the page, and the next one shows them again. */
export class BrowserHost implements Host {
  readonly server = new PageServer((socket) => this.#accept(socket));
  /** Resolves once a page has described the viewer's machine. */
  readonly firstPage: Promise<void>;
  readonly clipboard = new ViewerClipboard((message) => this.#post(message));
  /** An address opens where the viewer is, and a file where the file is. */
  readonly programs: HostPrograms = {
    openAddress: (address) =>
      this.#post({ type: 'open', address }) ? Promise.resolve() : Promise.reject(new Error('no page is open')),
    openFile: openOnDesktop,
    reveal: revealOnDesktop,
    trash: moveToTrash,
  };
  readonly #desktop = new Desktop<PageHostedWindow>(() => this.#publishSoon());
  /** A page cannot reach the viewer's own, so this one works within the program. */
  readonly #primarySelection = new MemoryClipboard();
  #onPage: () => void = () => {};
  #listener: HostListener | null = null;
  #socket: WebSocket | null = null;
  #environment = NO_PAGE;
  #publishing = false;

  constructor() {
    this.firstPage = new Promise((resolve) => (this.#onPage = resolve));
  }

  get platform(): Host['platform'] {
    return this.#environment.platform;
  }

  get primarySelection(): HostClipboard | null {
    return this.platform === 'linux' ? this.#primarySelection : null;
  }

  connect(listener: HostListener): void {
    this.#listener = listener;
  }

  createWindow(options: WindowOptions, listener: WindowListener): HostWindow {
    const window = new PageHostedWindow(this.#desktop, options, listener, (bytes) => this.#socket?.send(bytes));
    if (!options.positioned) window.dragTo(this.#centered(options.bounds));
    this.#desktop.add(window);
    this.#publishSoon();
    return window;
  }

  getAppearance(): Appearance {
    const { dark, highContrast } = this.#environment;
    return { dark, highContrast };
  }

  getMonitors(): readonly MonitorInfo[] {
    const { width, height, scale } = this.#environment;
    const bounds = { x: 0, y: 0, width: Math.floor(width), height: Math.floor(height) };
    return [{ bounds, workArea: bounds, scale }];
  }

  dispose(): void {
    this.#listener = null;
    this.#dropPage();
    this.server.close();
  }

  #accept(socket: WebSocket): void {
    if (this.#socket) closeSocket(this.#socket, CloseCode.REPLACED);
    this.#dropPage();
    this.#socket = socket;
    socket.on('message', (data: Buffer, isBinary) => {
      const message = socket === this.#socket && !isBinary ? parsePageMessage(data.toString()) : null;
      if (message) this.#receive(message);
    });
    socket.on('close', () => {
      if (socket === this.#socket) this.#dropPage();
    });
    this.#publishSoon();
  }

  #dropPage(): void {
    this.#socket = null;
    this.clipboard.pageLost();
    for (const window of this.#desktop.windows) window.pageLost();
    // To the program, a closed tab is a window that has lost the focus.
    this.#desktop.setFocused(false);
  }

  #receive(message: PageMessage): void {
    if (message.type === 'environment') return this.#setEnvironment(message);
    if (message.type === 'clipboard') return this.clipboard.answered(message);
    const desktop = this.#desktop;
    const window = desktop.windows.find(({ id }) => id === message.window);
    if (!window) return;
    if (message.type === 'view') {
      window.observe(message.message);
      desktop.deliver(window, message.message);
    } else if (window.showing) {
      if (message.type === 'activate') desktop.activate(window);
      else if (message.type === 'close') desktop.requestClose(window);
      else if (!window.fillsPage && !desktop.blockerOf(window)) window.dragTo(wholePixels(message.bounds));
    }
  }

  #setEnvironment(environment: Environment): void {
    const old = this.#environment;
    this.#environment = environment;
    this.#desktop.setFocused(environment.focused);
    if (environment.dark !== old.dark || environment.highContrast !== old.highContrast) {
      this.#listener?.appearanceChanged();
    }
    this.#onPage();
  }

  /** In the middle of the page, and stepped aside from any window that is there already. */
  #centered(bounds: Rect): Rect {
    let x = Math.max(0, Math.round((this.#environment.width - bounds.width) / 2));
    let y = Math.max(TITLE_BAR_HEIGHT, Math.round((this.#environment.height - bounds.height) / 2));
    const taken = (other: PageHostedWindow): boolean =>
      other.showing && !other.fillsPage && other.bounds.x === x && other.bounds.y === y;
    while (this.#desktop.windows.some(taken)) {
      x += TITLE_BAR_HEIGHT;
      y += TITLE_BAR_HEIGHT;
    }
    return { ...bounds, x, y };
  }

  /** Says whether there was a page to send to. */
  #post(message: HostMessage): boolean {
    this.#socket?.send(JSON.stringify(message));
    return this.#socket !== null;
  }

  #publishSoon(): void {
    this.#fillPage();
    if (this.#publishing) return;
    this.#publishing = true;
    queueMicrotask(() => {
      this.#publishing = false;
      this.#post({ type: 'windows', windows: this.#desktop.windows.map((window) => this.#describe(window)) });
    });
  }

  /** The oldest top-level window on screen takes the page, and keeps it for as long as it stays. */
  #fillPage(): void {
    const { windows } = this.#desktop;
    if (windows.some((window) => window.fillsPage && window.showing)) return;
    const [next] = windows.filter(({ showing, options }) => showing && !options.parent).sort((a, b) => a.id - b.id);
    if (!next) return;
    for (const window of windows) window.fillsPage = window === next;
    next.listener.moved(0, 0);
  }

  #describe(window: PageHostedWindow): PageWindow {
    const { id, title, bounds, showing, opacity, options } = window;
    const whole = window.fillsPage || window.state === 'full-screen' || (window.enlarged && !options.decorated);
    return {
      id,
      title,
      layout: window.fillsPage ? 'page' : whole ? 'full-screen' : window.enlarged ? 'maximized' : 'floating',
      bounds,
      showing,
      active: window === this.#desktop.active,
      blocked: this.#desktop.blockerOf(window) !== null,
      decorated: options.decorated && !whole,
      resizable: options.resizable && options.decorated && !whole && !window.enlarged,
      background: options.transparent ? 'transparent' : window.background,
      opacity,
    };
  }
}

function wholePixels({ x, y, width, height }: Rect): Rect {
  return { x: Math.round(x), y: Math.round(y), width: Math.round(width), height: Math.round(height) };
}
