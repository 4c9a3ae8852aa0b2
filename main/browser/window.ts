import { encodeFrame } from '../../src/protocol/encoding';
import type { Frame } from '../../src/protocol/frame';
import type { RendererMessage, Viewport } from '../../src/protocol/input';
import { WINDOW_ID_BYTES } from '../../src/protocol/page';
import type { WindowListener, WindowOptions } from '../../src/toolkit/core/host';
import type { Desktop } from '../desktop/desktop';
import { VirtualWindow } from '../desktop/virtual-window';

let lastId = 0;

/** A window that a page shows, whenever one is connected. */
export class PageHostedWindow extends VirtualWindow {
  readonly id = ++lastId;
  /** Whether it takes the whole page, whatever its own bounds are. */
  fillsPage = false;
  readonly #transmit: (bytes: Uint8Array) => void;
  /** What the current page last said, or null until it is ready. */
  #viewport: Viewport | null = null;

  constructor(
    desktop: Desktop<PageHostedWindow>,
    options: WindowOptions,
    listener: WindowListener,
    transmit: (bytes: Uint8Array) => void,
  ) {
    super(desktop, options, listener);
    this.#transmit = transmit;
  }

  send(frame: Frame): void {
    if (!this.#viewport) return;
    const bytes = encodeFrame(frame, WINDOW_ID_BYTES);
    new DataView(bytes.buffer).setUint32(0, this.id, true);
    this.#transmit(bytes);
  }

  /** Takes note of a message on its way to the toolkit. */
  observe(message: RendererMessage): void {
    if (message.type === 'ready' || message.type === 'viewport') this.#viewport = message;
  }

  pageLost(): void {
    if (!this.#viewport) return;
    this.#viewport = null;
    this.listener.rendererLost();
  }

  override setSize(width: number, height: number): void {
    super.setSize(width, height);
    // Nothing changes on the page, so the page will not say that the size was refused.
    if (this.#viewport && (this.fillsPage || this.enlarged)) {
      this.listener.message({ ...this.#viewport, type: 'viewport' });
    }
  }

  override setLocation(x: number, y: number): void {
    super.setLocation(x, y);
    if (this.fillsPage) this.listener.moved(0, 0);
  }
}
