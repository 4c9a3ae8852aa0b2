import type { CaretsOperation } from '../src/protocol/frame';
import type { Rect } from '../src/protocol/geometry';
import { createElement, placeOnPixels } from './dom';

/** The pixels of one surface: its canvas, its carets above that, and above those the layers of its children. */
export class CanvasLayer {
  readonly box = createElement('div', 'surface');
  readonly canvas = createElement('canvas', '', this.box);
  #carets: HTMLElement | null = null;

  place(bounds: Rect, scale: number): void {
    const { canvas } = this;
    placeOnPixels(this.box, bounds, scale);
    if (canvas.width === bounds.width && canvas.height === bounds.height) return;
    canvas.width = bounds.width;
    canvas.height = bounds.height;
  }

  /** New elements start their animation afresh, so a caret that moves is always seen. */
  showCarets({ areas, color }: CaretsOperation, scale: number): void {
    this.#carets?.remove();
    this.#carets = null;
    if (areas.length === 0) return;
    const carets = (this.#carets = createElement('div', 'carets', this.box));
    carets.style.color = color;
    for (const area of areas) placeOnPixels(createElement('div', 'caret', carets), area, scale);
  }

  dispose(): void {
    this.box.remove();
    // This frees the pixels now, where the garbage collector would take its time.
    this.canvas.width = 0;
  }
}
