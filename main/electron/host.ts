import {
  app,
  BrowserWindow,
  clipboard,
  ClipboardItem,
  Menu,
  nativeImage,
  nativeTheme,
  screen,
  shell,
  type Event,
} from 'electron';
import type {
  Appearance,
  FileRequest,
  Host,
  HostListener,
  HostWindow,
  MonitorInfo,
  WindowListener,
  WindowOptions,
} from '../../src/toolkit/core/host';
import { systemClipboard } from './compatibility';
import { chooseFiles } from './file-chooser';
import { ElectronMenuBar } from './menu-bar';
import { electronPrograms } from './programs';
import { ElectronWindow } from './window';

/** A display that is disposed this soon after a request to quit has granted it. One that vetoes stays for longer. */
const QUIT_ANSWER_MS = 2000;

/** Real windows on the user's desktop. The app is ready before one is made. */
export class ElectronHost implements Host {
  readonly platform = process.platform === 'darwin' ? 'mac' : process.platform === 'win32' ? 'windows' : 'linux';
  readonly clipboard = systemClipboard({ clipboard, ClipboardItem, nativeImage }, 'clipboard');
  readonly primarySelection =
    this.platform === 'linux' ? systemClipboard({ clipboard, ClipboardItem, nativeImage }, 'selection') : null;
  readonly programs = electronPrograms;
  readonly menuBar = this.platform === 'mac' ? new ElectronMenuBar(Menu, () => this.#hasFocus) : undefined;
  readonly #windows = new Set<ElectronWindow>();
  readonly #quitOnDispose: boolean;
  #listener: HostListener | null = null;
  #quitRequestTime = -Infinity;

  readonly #onThemeUpdated = (): void => this.#listener?.appearanceChanged();
  readonly #onBeforeQuit = (event: Event): void => {
    event.preventDefault();
    this.#quitRequestTime = performance.now();
    this.#listener?.quitRequested();
  };
  /** With no listener Electron quits when the last window closes, but a display may open another. */
  readonly #onAllClosed = (): void => {};

  constructor(quitOnDispose: boolean) {
    this.#quitOnDispose = quitOnDispose;
  }

  connect(listener: HostListener): void {
    this.#listener = listener;
    nativeTheme.on('updated', this.#onThemeUpdated);
    app.on('before-quit', this.#onBeforeQuit);
    app.on('window-all-closed', this.#onAllClosed);
  }

  createWindow(options: WindowOptions, listener: WindowListener): HostWindow {
    return new ElectronWindow(options, listener, this.#windows);
  }

  getAppearance(): Appearance {
    return { dark: nativeTheme.shouldUseDarkColors, highContrast: nativeTheme.shouldUseHighContrastColors };
  }

  getMonitors(): readonly MonitorInfo[] {
    const primary = screen.getPrimaryDisplay();
    const displays = [primary, ...screen.getAllDisplays().filter(({ id }) => id !== primary.id)];
    return displays.map(({ bounds, workArea, scaleFactor }) => ({ bounds, workArea, scale: scaleFactor }));
  }

  chooseFiles(request: FileRequest, parent: HostWindow | null): Promise<string[]> {
    const answer = chooseFiles(request, parent instanceof ElectronWindow && parent.showing ? parent.native : null);
    return this.menuBar?.whileEditing(answer) ?? answer;
  }

  beep(): void {
    shell.beep();
  }

  dispose(): void {
    this.#listener = null;
    this.menuBar?.dispose();
    for (const window of this.#windows) window.destroy();
    nativeTheme.off('updated', this.#onThemeUpdated);
    app.off('before-quit', this.#onBeforeQuit);
    // The request was held up for the display's sake, and an app with windows of its own still wants it carried out.
    const resumesQuit = performance.now() - this.#quitRequestTime < QUIT_ANSWER_MS;
    // The code that follows `display.dispose()` gets to run first.
    setImmediate(() => {
      app.off('window-all-closed', this.#onAllClosed);
      if (resumesQuit || (this.#quitOnDispose && BrowserWindow.getAllWindows().length === 0)) app.quit();
    });
  }

  get #hasFocus(): boolean {
    return [...this.#windows].some((window) => window.showing && window.native.isFocused());
  }
}
