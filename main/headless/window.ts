import type { Canvas } from '@napi-rs/canvas';
import { skia } from '../../src/cairo/skia';
import type { Frame } from '../../src/protocol/frame';
import type { Rect } from '../../src/protocol/geometry';
import type { Viewport } from '../../src/protocol/input';
import type { MonitorInfo, WindowListener, WindowOptions } from '../../src/toolkit/core/host';
import type { Desktop } from '../desktop/desktop';
import { VirtualWindow } from '../desktop/virtual-window';
import { Scene } from './scene';

/** A window that is its own renderer: it draws each frame with Skia and acknowledges it at once. */
export class HeadlessWindow extends VirtualWindow {
  readonly scene = new Scene();
  /** Frames are kept here while it is not null. */
  recording: Frame[] | null = null;
  readonly #monitor: MonitorInfo;
  #viewport: Viewport;
  #picture: Canvas | null = null;

  constructor(
    desktop: Desktop<HeadlessWindow>,
    options: WindowOptions,
    listener: WindowListener,
    monitor: MonitorInfo,
  ) {
    super(desktop, options, listener);
    this.#monitor = monitor;
    this.#viewport = { width: options.bounds.width, height: options.bounds.height, scale: monitor.scale };
    listener.message({ type: 'ready', ...this.#viewport });
  }

  /** Where the content is now. */
  get currentBounds(): Rect {
    return this.enlarged ? this.#monitor.workArea : this.bounds;
  }

  /** The window as a screen would show it. Its carets are drawn solid. */
  get picture(): Canvas {
    return (this.#picture ??= this.#composite());
  }

  send(frame: Frame): void {
    this.recording?.push(frame);
    this.#picture = null;
    try {
      this.scene.apply(frame);
    } finally {
      this.listener.message({ type: 'ack', frame: frame.number });
    }
  }

  setScale(scale: number): void {
    this.#reportViewport(scale);
  }

  /** Loses all that was drawn, as a renderer that crashes and starts again does. */
  restart(): void {
    this.scene.clear();
    this.#picture = null;
    this.listener.rendererLost();
    this.listener.message({ type: 'ready', ...this.#viewport });
  }

  override destroy(): void {
    this.scene.clear();
    this.#picture = null;
    super.destroy();
  }

  protected override changed(): void {
    super.changed();
    this.#reportViewport(this.#viewport.scale);
  }

  #reportViewport(scale: number): void {
    const { width, height } = this.currentBounds;
    const old = this.#viewport;
    this.#picture = null;
    if (width === old.width && height === old.height && scale === old.scale) return;
    this.#viewport = { width, height, scale };
    this.listener.message({ type: 'viewport', ...this.#viewport });
  }

  #composite(): Canvas {
    const { width, height, scale } = this.#viewport;
    const toDevice = (length: number): number => Math.max(1, Math.round(length * scale));
    const canvas = skia().createCanvas(toDevice(width), toDevice(height));
    const context = canvas.getContext('2d');
    if (!this.options.transparent) {
      context.fillStyle = this.background;
      context.fillRect(0, 0, canvas.width, canvas.height);
    }
    this.scene.composite(context);
    if (this.opacity < 1) {
      context.globalCompositeOperation = 'destination-in';
      context.fillStyle = `rgba(0, 0, 0, ${this.opacity})`;
      context.fillRect(0, 0, canvas.width, canvas.height);
    }
    return canvas;
  }
}
