import type { RendererMessage } from '../../src/protocol/input';
import type { VirtualWindow } from './virtual-window';

/** The window manager of the hosts that have no real one: stacking, activation and modality. */
export class Desktop<Window extends VirtualWindow = VirtualWindow> {
  #windows: Window[] = [];
  #active: Window | null = null;
  #focused = true;
  readonly #changed: () => void;

  /** `changed` is called whenever a window comes, goes or looks different. */
  constructor(changed: () => void = () => {}) {
    this.#changed = changed;
  }

  /** From the bottom to the top, hidden ones too. */
  get windows(): readonly Window[] {
    return this.#windows;
  }

  /** The window that gets the keys while the desktop itself has the focus. */
  get active(): Window | null {
    return this.#active;
  }

  add(window: Window): void {
    this.#windows.push(window);
    this.#raise(window);
  }

  remove(window: Window): void {
    this.#windows = this.#windows.filter((other) => other !== window);
    this.update();
  }

  /** Raises and activates a window, or the modal window that blocks it. */
  activate(window: Window): void {
    const target = this.blockerOf(window) ?? window;
    this.#raise(target);
    this.#setActive(target);
    this.#changed();
  }

  /** The topmost modal window that keeps input from `window`. */
  blockerOf(window: Window): Window | null {
    const blocks = (modal: Window): boolean =>
      modal.options.parent ? modal.descendsFrom(window) : !window.options.modal && !window.descendsFrom(modal);
    return this.#topmost((other) => other.options.modal && blocks(other));
  }

  /** Passes a renderer's message on. A press activates the window first. The toolkit ignores input behind a modal shell. */
  deliver(window: Window, message: RendererMessage): void {
    const press = message.type === 'action' || (message.type === 'pointer' && message.action === 'down');
    if (press && window.showing) this.activate(window);
    window.listener.message(message);
  }

  /** Passes on the user's wish to close a window, unless a modal one blocks it. */
  requestClose(window: Window): void {
    if (!this.blockerOf(window)) window.listener.closeRequested();
  }

  /** Says whether the desktop as a whole has the keyboard, which a page in the background has not. */
  setFocused(focused: boolean): void {
    if (focused === this.#focused) return;
    this.#focused = focused;
    this.#active?.listener.activeChanged(focused);
  }

  /** Takes note of a change to a window, and passes the activation on if the active one has left the screen. */
  update(): void {
    const active = this.#active;
    if (active && !active.showing) {
      const next = this.#topmost((other) => other === active.options.parent) ?? this.#topmost(() => true);
      this.#setActive(next && (this.blockerOf(next) ?? next));
    }
    this.#changed();
  }

  #topmost(accept: (window: Window) => boolean): Window | null {
    return this.#windows.filter((window) => window.showing && accept(window)).at(-1) ?? null;
  }

  /** A window stays beneath its own dialogs, and beneath those that are always on top. */
  #raise(window: Window): void {
    const layer = (other: Window): number =>
      (other.options.onTop ? 3 : 0) + (other === window ? 1 : other.descendsFrom(window) ? 2 : 0);
    this.#windows.sort((a, b) => layer(a) - layer(b));
  }

  #setActive(window: Window | null): void {
    const previous = this.#active;
    if (window === previous) return;
    this.#active = window;
    if (!this.#focused) return;
    if (previous && !previous.destroyed) previous.listener.activeChanged(false);
    window?.listener.activeChanged(true);
  }
}
