import type { Picture } from '../graphics/picture';
import { checkNotDisposed, required } from './errors';
import { Widget } from './widget';

/** A part of a control that has a text and an image, such as a tab or an entry in a menu. It has no surface. */
export abstract class Item extends Widget {
  #text = '';
  #image: Picture | null = null;

  /** The text, with its mnemonic marks. */
  getText(): string {
    this.checkWidget();
    return this.#text;
  }

  /** Sets the text. */
  setText(text: string): void {
    this.checkWidget();
    if (required(text, 'text') === this.#text) return;
    this.#text = text;
    this.changed();
  }

  /** The image or icon, or null. */
  getImage(): Picture | null {
    this.checkWidget();
    return this.#image;
  }

  /** Sets the image or icon. The item does not dispose of it. */
  setImage(image: Picture | null): void {
    this.checkWidget();
    checkNotDisposed(image, 'the image');
    if (image === this.#image) return;
    this.#image = image;
    this.changed();
  }

  /** Tells whatever shows the item that it looks different now. */
  protected abstract changed(): void;
}
