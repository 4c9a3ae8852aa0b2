import type { RendererMessage } from '../../src/protocol/input';
import type { Display } from '../../src/toolkit';
import type { HeadlessHost } from './host';
import type { HeadlessWindow } from './window';

/** The user's place at a headless desktop: it routes their input as a window manager would. */
export class Seat {
  constructor(
    readonly host: HeadlessHost,
    readonly display: Display,
  ) {}

  get mac(): boolean {
    return this.host.platform === 'mac';
  }

  /** The window that keys go to. */
  get activeWindow(): HeadlessWindow {
    const { active } = this.host.desktop;
    if (!active) throw new Error('No window is active: open a shell, or click on one');
    return active;
  }

  /** A press activates the window first, and nothing reaches a window that is hidden or behind a modal one. */
  send(window: HeadlessWindow, message: RendererMessage): void {
    const { desktop } = this.host;
    if (!window.showing) return;
    if (message.type === 'action' || (message.type === 'pointer' && message.action === 'down')) desktop.activate(window);
    // The press may be what opened the modal window, and its release must still end the pointer's grab.
    const release = (message.type === 'pointer' || message.type === 'key') && message.action === 'up';
    if (release || !desktop.blockerOf(window)) window.listener.message(message);
  }

  async settle(): Promise<void> {
    if (!this.display.isDisposed()) await this.display.settle();
    // Listeners may have awaited something that was ready at once, such as the clipboard.
    await new Promise<void>(nextTurn);
    if (!this.display.isDisposed()) await this.display.settle();
  }
}

/** Taken early, so that it still works under a test's fake timers. */
const nextTurn: (callback: () => void) => unknown = setImmediate;
