import type { BrowserWindow } from 'electron';

/** No title bar or border is thicker. */
const MAX_FRAME_SIZE = 100;
/** A move that comes later than this is the user's. */
const PATIENCE_MS = 2000;

/**
 * Puts a window's content at a position. An X11 window manager puts its own frame there instead, whose size Electron
 * does not know, so the difference is taken back when it shows. Otherwise a saved position would creep at each start.
 */
export class Positioner {
  readonly #window: BrowserWindow;
  #wanted: { readonly x: number; readonly y: number } | null = null;
  #deadline = 0;

  constructor(window: BrowserWindow) {
    this.#window = window;
    window.on('show', () => (this.#deadline = performance.now() + PATIENCE_MS));
    if (process.platform === 'linux') window.on('move', () => this.#correct());
  }

  moveTo(x: number, y: number): void {
    this.#wanted = { x, y };
    this.#deadline = performance.now() + PATIENCE_MS;
    this.#set(x, y);
  }

  #set(x: number, y: number): void {
    this.#window.setContentBounds({ ...this.#window.getContentBounds(), x, y });
  }

  #correct(): void {
    const wanted = this.#wanted;
    if (!wanted || !this.#window.isVisible() || performance.now() > this.#deadline) return;
    const { x, y } = this.#window.getContentBounds();
    const [dx, dy] = [x - wanted.x, y - wanted.y];
    if (dx < 0 || dy <= 0 || dx > dy || dy > MAX_FRAME_SIZE) return;
    this.#wanted = null;
    this.#set(wanted.x - dx, wanted.y - dy);
  }
}
