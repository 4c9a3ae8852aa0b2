import type { Image } from '../graphics/image';
import { Canvas } from './canvas';
import { checkNotDisposed, required } from './errors';
import type { WindowState } from './host';
import type { ShellWindow } from './shell-window';
import { SWT } from './swt';

/** Task switchers show an icon large, so an image that has sharper pixels gives those. */
const ICON_SCALE = 2;

/** How large a window is. It keeps that while it is minimised. */
type Shape = Exclude<WindowState, 'minimized'>;

/** The part of `Shell` that the desktop shows: the window's title, opacity and state. */
export abstract class Decorations extends Canvas {
  /** @internal */
  abstract readonly $window: ShellWindow;

  #images: readonly Image[] = [];
  #shape: Shape = 'normal';
  /** What the listeners have heard, which lags behind what the program has asked for. */
  #isIconified = false;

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

  /** The window's first icon, or null. */
  getImage(): Image | null {
    return this.getImages()[0] ?? null;
  }

  /** Sets the icon that the desktop shows for the window. */
  setImage(image: Image | null): void {
    this.setImages(image ? [image] : []);
  }

  /** The window's icons. */
  getImages(): Image[] {
    this.checkWidget();
    return [...this.#images];
  }

  /** Sets the window's icon in several sizes. The desktop gets the largest. */
  setImages(images: readonly Image[]): void {
    this.checkWidget();
    for (const image of required(images, 'images')) checkNotDisposed(required(image, 'an image'), 'an image');
    this.#images = [...images];
    const [largest] = [...images].sort((a, b) => b.getBounds().width - a.getBounds().width);
    this.$window.set('icon', largest?.getSurface(ICON_SCALE).toPNG() ?? null);
  }

  /** Whether the window is marked as holding unsaved work. */
  getModified(): boolean {
    this.checkWidget();
    return this.$window.properties.modified;
  }

  /** Marks the window as holding unsaved work. macOS shows that in its close button, and other systems not at all. */
  setModified(modified: boolean): void {
    this.checkWidget();
    this.$window.set('modified', modified);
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

  /** Whether the window fills the monitor's work area, or will when it is no longer minimised. */
  getMaximized(): boolean {
    return this.#hasShape('maximized');
  }

  /** Maximises or restores the window. */
  setMaximized(maximized: boolean): void {
    this.#setShape('maximized', maximized);
  }

  /** Whether the window is put away. */
  getMinimized(): boolean {
    this.checkWidget();
    return this.$window.properties.state === 'minimized';
  }

  /** Minimises the window, or brings it back to the front as it was. */
  setMinimized(minimized: boolean): void {
    if (minimized === this.getMinimized()) return;
    this.$window.set('state', minimized ? 'minimized' : this.#shape);
    if (!minimized && this.getVisible()) this.$window.host?.activate();
  }

  /** Whether the window fills the monitor. */
  getFullScreen(): boolean {
    return this.#hasShape('full-screen');
  }

  /** Enters or leaves full screen. */
  setFullScreen(fullScreen: boolean): void {
    this.#setShape('full-screen', fullScreen);
  }

  /** @internal Takes the state that the window has now, whether the user or the program gave it. */
  $adoptState(state: WindowState): void {
    const [wasIconified, isIconified] = [this.#isIconified, state === 'minimized'];
    this.$window.properties.state = state;
    this.#isIconified = isIconified;
    if (state !== 'minimized') this.#shape = state;
    if (wasIconified !== isIconified) this.$send(isIconified ? SWT.Iconify : SWT.Deiconify);
  }

  #hasShape(shape: Shape): boolean {
    this.checkWidget();
    return this.#shape === shape;
  }

  #setShape(shape: Shape, on: boolean): void {
    if (on === this.#hasShape(shape) && !(on && this.getMinimized())) return;
    this.#shape = on ? shape : 'normal';
    if (on || !this.getMinimized()) this.$window.set('state', this.#shape);
  }
}
