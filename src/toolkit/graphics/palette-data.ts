import { fail, required } from '../core/errors';
import { SWT } from '../core/swt';
import { RGB } from './rgb';

/** How the pixel values of an `ImageData` stand for colours: as indices into a table, or as bit fields. */
export class PaletteData {
  /** Whether a pixel value holds the channels themselves. */
  readonly isDirect: boolean;
  /** The table of a palette that is not direct. */
  readonly colors: RGB[] | null = null;
  /** The bits of a pixel value that hold red. */
  readonly redMask: number = 0;
  /** The bits of a pixel value that hold green. */
  readonly greenMask: number = 0;
  /** The bits of a pixel value that hold blue. */
  readonly blueMask: number = 0;

  /** Takes a table of colours, or the three masks. */
  constructor(...values: [colors: RGB[]] | RGB[] | [redMask: number, greenMask: number, blueMask: number]) {
    const first = required(values[0], 'colors');
    this.isDirect = typeof first === 'number';
    if (this.isDirect) [this.redMask, this.greenMask, this.blueMask] = values as [number, number, number];
    else this.colors = Array.isArray(first) ? first : (values as RGB[]);
  }

  /** The pixel value for a colour. A table must hold that very colour. */
  getPixel(rgb: RGB): number {
    const { red, green, blue } = required(rgb, 'rgb');
    if (!this.colors) return toField(red, this.redMask) | toField(green, this.greenMask) | toField(blue, this.blueMask);
    const index = this.colors.findIndex((color) => color.equals(rgb));
    return index >= 0 ? index : fail(SWT.ERROR_INVALID_ARGUMENT, `the palette lacks ${rgb.toString()}`);
  }

  /** The colour of a pixel value. */
  getRGB(pixel: number): RGB {
    if (this.colors)
      return this.colors[pixel] ?? fail(SWT.ERROR_INVALID_ARGUMENT, `the palette has no colour ${pixel}`);
    return new RGB(fromField(pixel, this.redMask), fromField(pixel, this.greenMask), fromField(pixel, this.blueMask));
  }

  /** The table, or null for a direct palette. */
  getRGBs(): RGB[] | null {
    return this.colors;
  }
}

// A field's highest bit is its channel's highest bit, however many bits it has.
const toField = (channel: number, mask: number): number => ((channel << 24) >>> Math.clz32(mask)) & mask;
const fromField = (pixel: number, mask: number): number => ((pixel & mask) << Math.clz32(mask)) >>> 24;
