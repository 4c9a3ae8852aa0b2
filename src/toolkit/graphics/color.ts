import type { Context } from '../../cairo/context';
import type { Display } from '../core/display';
import { fail } from '../core/errors';
import { SWT } from '../core/swt';
import { Resource } from './resource';

type Channels = [red: number, green: number, blue: number, alpha?: number];

const HEX_COLOR = /^#(?:[0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$/i;

/** A colour, with channels from 0 to 255. It holds nothing, so it need not be disposed. */
export class Color extends Resource {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;

  constructor(...values: Channels | [device: Display | null, ...Channels]) {
    super();
    const [red, green, blue, alpha = 255] = (typeof values[0] === 'number' ? values : values.slice(1)) as Channels;
    for (const channel of [red, green, blue, alpha]) {
      if (!(channel >= 0 && channel <= 255)) fail(SWT.ERROR_INVALID_ARGUMENT, `${channel} is not from 0 to 255`);
    }
    this.red = red;
    this.green = green;
    this.blue = blue;
    this.alpha = alpha;
  }

  /** Reads `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`. */
  static fromHex(text: string): Color {
    if (!HEX_COLOR.test(text)) fail(SWT.ERROR_INVALID_ARGUMENT, `"${text}" is not a colour such as #3366cc`);
    const digits = text.length <= 5 ? text.slice(1).replace(/./g, '$&$&') : text.slice(1);
    return new Color(...((digits.match(/../g) ?? []).map((pair) => parseInt(pair, 16)) as Channels));
  }

  /** The colour as `#rrggbb`, or `#rrggbbaa` if it is not opaque. */
  toHex(): string {
    const channels = [this.red, this.green, this.blue, ...(this.alpha < 255 ? [this.alpha] : [])];
    return `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
  }

  /** Makes this colour the source of a cairo context. */
  setAsSource(cr: Context): void {
    cr.setSourceRGBA(this.red / 255, this.green / 255, this.blue / 255, this.alpha / 255);
  }

  /** The colour that results from painting this one on `below`. */
  over(below: Color): Color {
    if (this.alpha === 255 || below.alpha === 0) return this;
    if (this.alpha === 0) return below;
    const showing = (below.alpha * (255 - this.alpha)) / 255;
    const alpha = this.alpha + showing;
    const mix = (top: number, bottom: number): number => Math.round((top * this.alpha + bottom * showing) / alpha);
    return new Color(
      mix(this.red, below.red),
      mix(this.green, below.green),
      mix(this.blue, below.blue),
      Math.round(alpha),
    );
  }

  /** Whether `other` is a colour with the same channels. */
  equals(other: unknown): boolean {
    return (
      other instanceof Color &&
      other.red === this.red &&
      other.green === this.green &&
      other.blue === this.blue &&
      other.alpha === this.alpha
    );
  }
}
