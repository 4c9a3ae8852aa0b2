import type { Image } from '../graphics/image';
import { Canvas } from './canvas';
import { checkNotDisposed, required } from './errors';
import type { WindowState } from './host';
import type { ShellWindow } from './shell-window';
import { SWT } from './swt';

/** Task switchers show an icon large, so an image that has sharper pixels gives those. */
const ICON_SCALE = 2;

/** The part of `Shell` that the desktop shows: the window's title, opacity and state. */
export abstract class Decorations extends Canvas {
  /** @internal */
  abstract readonly $window: ShellWindow;

  #images: readonly Image[] = [];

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
