import { dialog, type BrowserWindow, type IpcMainEvent } from 'electron';
import { Channel } from '../../src/protocol/channels';
import { encodeFrame } from '../../src/protocol/encoding';
import type { Frame } from '../../src/protocol/frame';
import type { RendererMessage } from '../../src/protocol/input';
import { parseRendererMessage } from '../../src/protocol/validation';
import { CrashBudget } from './crash-budget';
import { confine, PAGE_URL } from './session';

/** What a link tells its window. */
export interface LinkListener {
  message(message: RendererMessage): void;
  lost(): void;
  /** The renderer keeps crashing, and the user would rather close the window. */
  abandoned(): void;
}

/** The line to one window's renderer, which it starts, and starts again after a crash. */
export class RendererLink {
  readonly #window: BrowserWindow;
  readonly #listener: LinkListener;
  readonly #budget = new CrashBudget();
  #ready = false;

  constructor(window: BrowserWindow, listener: LinkListener) {
    const contents = window.webContents;
    this.#window = window;
    this.#listener = listener;
    confine(contents);
    // `contents.ipc` hears this window alone.
    contents.ipc.on(Channel.MESSAGE, (event, value: unknown) => this.#receive(event, value));
    contents.on('did-navigate', () => this.#lose());
    contents.on('render-process-gone', (_event, { reason }) => void this.#recover(reason));
    this.#load();
  }

  send(frame: Frame): void {
    if (this.#ready && !this.#window.isDestroyed()) this.#window.webContents.send(Channel.FRAME, encodeFrame(frame));
  }

  #receive({ sender, senderFrame }: IpcMainEvent, value: unknown): void {
    if (sender.isDestroyed() || senderFrame !== sender.mainFrame || senderFrame.url !== PAGE_URL) return;
    const message = parseRendererMessage(value);
    if (message?.type === 'ready') this.#ready = true;
    if (message) this.#listener.message(message);
  }

  #load(): void {
    if (this.#window.isDestroyed()) return;
    // Loading fails when the window closes or the renderer dies meanwhile, and each of those has its own event.
    this.#window.loadURL(PAGE_URL).catch(() => {});
  }

  #lose(): void {
    if (this.#ready) this.#listener.lost();
    this.#ready = false;
  }

  async #recover(reason: string): Promise<void> {
    this.#lose();
    if (!this.#budget.spend(performance.now())) {
      const { response } = await dialog.showMessageBox({
        type: 'error',
        message: `The window “${this.#window.getTitle()}” keeps failing to draw`,
        detail: `Its renderer stopped several times in a row (${reason}). The program itself is still running.`,
        buttons: ['Try Again', 'Close Window'],
        cancelId: 0,
      });
      // The program may want to ask about unsaved work, so it gets a renderer either way.
      if (response === 1) this.#listener.abandoned();
    }
    // Loading from inside the event that reports a crash can take the main process down too.
    setImmediate(() => this.#load());
  }
}
