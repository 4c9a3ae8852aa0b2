import type { Frame } from '../../src/protocol/frame';
import type { Rect } from '../../src/protocol/geometry';
import type { HostWindow, WindowListener, WindowOptions, WindowState } from '../../src/toolkit/core/host';

/** What a window needs from its desktop. */
interface WindowManager {
  activate(window: VirtualWindow): void;
  remove(window: VirtualWindow): void;
  update(): void;
}

/** A window that exists only as data. The headless host draws it with Skia, and the browser host in a page. */
export abstract class VirtualWindow implements HostWindow {
  title = '';
  background = '#ffffff';
  opacity = 1;
  state: WindowState = 'normal';
  visible = false;
  destroyed = false;
  /** Where the content is while the state is `normal`. */
  bounds: Rect;
  minimum = { width: 1, height: 1 };
  /** The state, or while the window is minimised the one that it comes back in. */
  #shape: WindowState = 'normal';
  #activateWhenShown = false;
  readonly #desktop: WindowManager;

  constructor(
    desktop: WindowManager,
    readonly options: WindowOptions,
    readonly listener: WindowListener,
  ) {
    this.#desktop = desktop;
    this.bounds = options.bounds;
  }

  /** Whether the user can see the window. */
  get showing(): boolean {
    return this.visible && !this.destroyed && this.state !== 'minimized';
  }

  /** Whether the window takes the whole desktop instead of its own bounds. */
  get enlarged(): boolean {
    return this.#shape !== 'normal';
  }

  descendsFrom(ancestor: VirtualWindow): boolean {
    const { parent } = this.options;
    return parent === ancestor || (parent instanceof VirtualWindow && parent.descendsFrom(ancestor));
  }

  abstract send(frame: Frame): void;

  /** Moves and resizes the window as its user does, who cannot make it smaller than its minimum. */
  dragTo({ x, y, width, height }: Rect): void {
    const moved = x !== this.bounds.x || y !== this.bounds.y;
    const size = this.options.resizable
      ? { width: Math.max(width, this.minimum.width), height: Math.max(height, this.minimum.height) }
      : this.bounds;
    this.bounds = { ...size, x, y };
    if (moved) this.listener.moved(x, y);
    this.changed();
  }

  setTitle(title: string): void {
    this.title = title;
    this.changed();
  }

  setLocation(x: number, y: number): void {
    this.bounds = { ...this.bounds, x, y };
    this.changed();
  }

  setSize(width: number, height: number): void {
    this.bounds = { ...this.bounds, width, height };
    this.changed();
  }

  setMinimumSize(width: number, height: number): void {
    this.minimum = { width: Math.max(1, width), height: Math.max(1, height) };
  }

  setBackground(color: string): void {
    this.background = color;
    this.changed();
  }

  setOpacity(opacity: number): void {
    this.opacity = opacity;
    this.changed();
  }

  setState(state: WindowState): void {
    if (state === this.state) return;
    this.state = state;
    if (state !== 'minimized') this.#shape = state;
    this.listener.stateChanged(state);
    this.changed();
  }

  setVisible(visible: boolean): void {
    this.visible = visible;
    this.changed();
  }

  activate(): void {
    this.#activateWhenShown = true;
    if (this.state === 'minimized') this.setState(this.#shape);
    else this.changed();
  }

  destroy(): void {
    this.destroyed = true;
    this.#desktop.remove(this);
  }

  protected changed(): void {
    if (this.#activateWhenShown && this.showing) {
      this.#activateWhenShown = false;
      this.#desktop.activate(this);
    } else {
      this.#desktop.update();
    }
  }
}
