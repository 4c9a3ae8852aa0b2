import { Canvas } from './canvas';
import { required } from './errors';
import type { WindowState } from './host';
import type { ShellWindow } from './shell-window';
import { SWT } from './swt';

/** The part of `Shell` that the desktop shows: the window's title, opacity and state. */
export abstract class Decorations extends Canvas {
  /** @internal */
  abstract readonly $window: ShellWindow;

  /** The title. */
  getText(): string {
    this.checkWidget();
    return this.$window.properties.title;
  }

  /** Sets the title. */
  setText(text: string): void {
    this.checkWidget();
    this.$window.set('title', required(text, 'text'));
    this.descriptionChanged();
  }

  /** How opaque the window is, from 0 to 255. */
  getAlpha(): number {
    this.checkWidget();
    return Math.round(this.$window.properties.opacity * 255);
  }

  /** Makes the whole window translucent. For single pixels to be, use `SWT.TRANSPARENT` and a translucent background. */
  setAlpha(alpha: number): void {
    this.checkWidget();
    this.$window.set('opacity', Math.max(0, Math.min(255, alpha)) / 255);
  }

  /** Whether the window fills the monitor's work area. */
  getMaximized(): boolean {
    return this.#isIn('maximized');
  }

  /** Maximises or restores the window. */
  setMaximized(maximized: boolean): void {
    this.#setState('maximized', maximized);
  }

  /** Whether the window is put away. */
  getMinimized(): boolean {
    return this.#isIn('minimized');
  }

  /** Minimises or restores the window. */
  setMinimized(minimized: boolean): void {
    this.#setState('minimized', minimized);
  }

  /** Whether the window fills the monitor. */
  getFullScreen(): boolean {
    return this.#isIn('full-screen');
  }

  /** Enters or leaves full screen. */
  setFullScreen(fullScreen: boolean): void {
    this.#setState('full-screen', fullScreen);
  }

  /** @internal Takes the state that the user gave the window. */
  $adoptState(state: WindowState): void {
    const wasMinimized = this.getMinimized();
    this.$window.properties.state = state;
    if (wasMinimized !== this.getMinimized()) this.$send(wasMinimized ? SWT.Deiconify : SWT.Iconify);
  }

  #isIn(state: WindowState): boolean {
    this.checkWidget();
    return this.$window.properties.state === state;
  }

  #setState(state: WindowState, on: boolean): void {
    if (on !== this.#isIn(state)) this.$window.set('state', on ? state : 'normal');
  }
}
