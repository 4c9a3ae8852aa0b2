import { type Context, Filter, type ImageSurface } from 'mullion/cairo';
import { isDeepStrictEqual } from 'node:util';
import type { Fork } from '../frame/fork';
import { Signal } from '../frame/signal';
import { Decoder, type ImageSize, type Region } from './decoder';

/** An image of up to this many pixels comes over whole. Of a larger one, or a drawing, only what shows does. */
const WHOLE_PIXELS = 2_500_000;
const OVERVIEW_PIXELS = 500_000;
/** From this many device pixels for each of the image's, they show as squares. */
const SQUARES_FROM = 2;

interface Patch {
  readonly region: Region;
  readonly surface: ImageSurface;
}

/** A decoded image. It draws at once from what it has, and fetches sharper pixels for the part that shows. */
export class DecodedPicture {
  /** Sharper pixels have come. */
  readonly sharpened = new Signal();
  /** No sharper ones will. */
  readonly failed = new Signal<unknown>();
  readonly size: ImageSize;
  readonly #isDrawing: boolean;
  readonly #overview: Patch;
  #decoder: Decoder | undefined;
  #detail: Patch | undefined;
  #wanted: Region | undefined;
  #isFetching = false;

  private constructor(size: ImageSize, isDrawing: boolean, overview: Patch, decoder: Decoder | undefined) {
    this.size = size;
    this.#isDrawing = isDrawing;
    this.#overview = overview;
    this.#decoder = decoder;
  }

  /** Fails with the reason in words, or with a cancellation once a signal is aborted. */
  static async load(
    fork: Fork,
    path: string,
    isDrawing: boolean,
    signals: readonly AbortSignal[],
  ): Promise<DecodedPicture> {
    const decoder = new Decoder(fork, isDrawing);
    const cancel = (): void => decoder.dispose();
    for (const signal of signals) signal.addEventListener('abort', cancel);
    try {
      const size = await decoder.load(path);
      const pixels = size.width * size.height;
      const scale = pixels <= WHOLE_PIXELS ? 1 : Math.sqrt(OVERVIEW_PIXELS / pixels);
      const region = {
        scale,
        x: 0,
        y: 0,
        width: Math.ceil(size.width * scale),
        height: Math.ceil(size.height * scale),
      };
      const overview = { region, surface: await decoder.render(region) };
      const isWhole = scale === 1 && !isDrawing;
      if (isWhole) decoder.dispose();
      return new DecodedPicture(size, isDrawing, overview, isWhole ? undefined : decoder);
    } catch (error) {
      decoder.dispose();
      throw error;
    } finally {
      for (const signal of signals) signal.removeEventListener('abort', cancel);
    }
  }

  /** Says what shows: a rectangle in the image's pixels, each of which covers `density` of the device's. */
  show(density: number, left: number, top: number, right: number, bottom: number): void {
    const scale = this.#isDrawing ? density : Math.min(1, density);
    const [x, y] = [Math.floor(left * scale), Math.floor(top * scale)];
    const [width, height] = [Math.ceil(right * scale) - x, Math.ceil(bottom * scale) - y];
    this.#wanted = width > 0 && height > 0 ? { scale, x, y, width, height } : undefined;
    if (!this.#isFetching) this.#fetch().catch((error) => this.failed.emit(error));
  }

  /** Draws in the image's own pixels. `ground` fills what lies beneath, within the clip. */
  draw(cr: Context, density: number, ground: () => void): void {
    for (const { region, surface } of [this.#overview, ...(this.#detail ? [this.#detail] : [])]) {
      cr.isolate(() => {
        const { scale, x, y, width, height } = region;
        cr.rectangle(x / scale, y / scale, width / scale, height / scale);
        cr.clip();
        // The overview must not show through the sharper pixels, where they are transparent.
        ground();
        cr.scale(1 / scale, 1 / scale);
        cr.setSourceSurface(surface, x, y);
        const showsSquares = scale === 1 && !this.#isDrawing && density >= SQUARES_FROM;
        cr.getSource().setFilter(showsSquares || scale === density ? Filter.NEAREST : Filter.GOOD);
        cr.paint();
      });
    }
  }

  /** Frees the pixels and the decoder. */
  dispose(): void {
    this.#decoder?.dispose();
    this.#decoder = undefined;
    this.#overview.surface.finish();
    this.#detail?.surface.finish();
  }

  async #fetch(): Promise<void> {
    this.#isFetching = true;
    while (this.#decoder && this.#wanted && !isDeepStrictEqual(this.#wanted, this.#detail?.region)) {
      const region = this.#wanted;
      const surface = await this.#decoder.render(region);
      this.#detail?.surface.finish();
      this.#detail = { region, surface };
      this.sharpened.emit();
    }
    this.#isFetching = false;
  }
}
