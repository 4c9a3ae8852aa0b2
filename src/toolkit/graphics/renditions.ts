import { Context } from '../../cairo/context';
import { decodeImage } from '../../cairo/image-decoding';
import { readImageFile } from '../../cairo/image-files';
import { ImageSurface } from '../../cairo/image-surface';
import { fail } from '../core/errors';
import { SWT } from '../core/swt';
import { withSwtErrors } from './arguments';
import type { ImageData } from './image-data';

/** Gives an image's file or pixels at a zoom of 100, 150 or 200 per cent. It may give null for all but 100. */
export type ImageProvider = (zoom: number) => string | Uint8Array | ImageData | null;

/** Enough for an image that shows on a few monitors and at a few sizes at once. */
const MAX_KEPT = 6;
/** An image that is drawn anew for each scale is stretched once it would take more pixels than these. */
const MAX_PIXELS = 1 << 24;
const MAX_SIDE = 1 << 14;

/** An image's pixels for each scale that it is shown at. Each surface's device scale gives it the same logical size. */
export class Renditions {
  readonly #kept = new Map<number, ImageSurface>();
  /** Which of the scales that there can be serves a wanted one. */
  readonly #choose: (wanted: number) => number;
  readonly #render: (scale: number) => ImageSurface;

  private constructor(
    readonly width: number,
    readonly height: number,
    choose: (wanted: number) => number,
    render: (scale: number) => ImageSurface,
  ) {
    this.#choose = choose;
    this.#render = render;
  }

  /** The same pixels at every scale. */
  static fixed(surface: ImageSurface): Renditions {
    const [scale] = surface.getDeviceScale();
    const logical = (pixels: number): number => Math.floor(pixels / scale + 1e-6);
    const renditions = new Renditions(
      logical(surface.getWidth()),
      logical(surface.getHeight()),
      () => scale,
      () => surface,
    );
    renditions.at(scale);
    return renditions;
  }

  /** Pixels that are made for just the scale that is wanted. */
  static scalable(width: number, height: number, render: (scale: number) => ImageSurface): Renditions {
    const largest = Math.min(Math.sqrt(MAX_PIXELS / (width * height)), MAX_SIDE / Math.max(width, height));
    const smallest = 1 / Math.min(width, height);
    return new Renditions(
      width,
      height,
      (wanted) => Math.min(Math.max(wanted, smallest), Math.max(1, largest)),
      render,
    );
  }

  static fromFile(source: string | Uint8Array): Renditions {
    const file = withSwtErrors(() => readImageFile(source));
    const image = withSwtErrors(() => decodeImage(file));
    if (file.format !== 'SVG') return Renditions.fixed(ImageSurface.fromDecoded(image));
    return Renditions.scalable(image.width, image.height, (scale) => ImageSurface.fromDecoded(image, scale));
  }

  static fromProvider(provider: ImageProvider): Renditions {
    const provided = (zoom: number): ImageSurface | undefined => {
      const source = provider(zoom) ?? undefined;
      const isFile = typeof source === 'string' || source instanceof Uint8Array;
      return isFile ? Renditions.fromFile(source).at(1) : source?.toSurface();
    };
    const plain = (): ImageSurface =>
      provided(100) ?? fail(SWT.ERROR_INVALID_ARGUMENT, 'the provider has no image for a zoom of 100');
    const first = plain();
    const [width, height] = [first.getWidth(), first.getHeight()];
    const choose = (wanted: number): number => [1, 1.5].find((scale) => scale >= wanted) ?? 2;
    const renditions = new Renditions(width, height, choose, (scale) => {
      const surface = provided(100 * scale) ?? (scale < 2 ? provided(200) : undefined) ?? plain();
      surface.setDeviceScale(surface.getWidth() / width, surface.getHeight() / height);
      return surface;
    });
    renditions.#kept.set(1, first);
    return renditions;
  }

  /** The best pixels for `wanted` device pixels to a logical one. */
  at(wanted: number): ImageSurface {
    const scale = this.#choose(wanted);
    const surface = this.#kept.get(scale) ?? this.#render(scale);
    // The map's order is the order of use.
    this.#kept.delete(scale);
    this.#kept.set(scale, surface);
    for (const [oldest, unused] of this.#kept) {
      if (this.#kept.size <= MAX_KEPT) break;
      this.#kept.delete(oldest);
      unused.finish();
    }
    return surface;
  }

  /** The only pixels that there are, if they do not depend on the scale. */
  only(): ImageSurface | undefined {
    return this.#choose(0) === this.#choose(Infinity) ? this.at(1) : undefined;
  }

  /** Copies that `change` has been applied to. They outlive these. */
  derive(change: (copy: ImageSurface) => void): Renditions {
    const changed = (source: ImageSurface): ImageSurface => {
      const copy = resample(source, this.width, this.height, source.getDeviceScale()[0]);
      change(copy);
      return copy;
    };
    const only = this.only();
    if (only) return Renditions.fixed(changed(only));
    return new Renditions(this.width, this.height, this.#choose, (scale) => changed(this.#render(scale)));
  }

  dispose(): void {
    for (const surface of this.#kept.values()) surface.finish();
    this.#kept.clear();
  }
}

/** A copy of a surface of a logical size, with `scale` pixels to each logical one. */
export function resample(source: ImageSurface, width: number, height: number, scale: number): ImageSurface {
  const copy = ImageSurface.atScale(width, height, scale);
  const cr = new Context(copy);
  cr.setSourceSurface(source, 0, 0);
  cr.paint();
  return copy;
}
