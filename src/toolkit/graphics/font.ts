import { type FontDescription, fontFamilies, ScaledFont } from '../../cairo/fonts';
import type { Display } from '../core/display';
import { fail, required } from '../core/errors';
import { SWT } from '../core/swt';
import { withSwtErrors } from './arguments';
import { FontData } from './font-data';
import { Resource } from './resource';

const PIXELS_PER_POINT = 96 / 72;

function scaledFor(description: FontDescription): ScaledFont {
  if (!(description.size > 0)) fail(SWT.ERROR_INVALID_ARGUMENT, `a font cannot have the size ${description.size}`);
  return withSwtErrors(() => ScaledFont.get(description));
}

/** The four styles of each family, or of the one that is named, with a height of 0. Every font is scalable. */
export function listFonts(name: string | null, scalable: boolean): FontData[] {
  if (!scalable) return [];
  const families = fontFamilies().filter((family) => name === null || family.toLowerCase() === name.toLowerCase());
  const styles = [SWT.NORMAL, SWT.BOLD, SWT.ITALIC, SWT.BOLD | SWT.ITALIC];
  return families.flatMap((family) => styles.map((style) => new FontData(family, 0, style)));
}

/** A typeface at a size. Characters that it lacks come from the system's fonts. */
export class Font extends Resource {
  #scaled: ScaledFont;

  /** Takes a `FontData`, or its properties: `height` is in points, and `style` combines `SWT.BOLD` and `SWT.ITALIC`. */
  constructor(
    device: Display | null,
    ...values: [data: FontData | readonly FontData[]] | [name: string, height: number, style?: number]
  ) {
    super(device);
    const data =
      values.length === 1
        ? [required(values[0], 'data')].flat()[0]
        : new FontData(values[0], values[1], values[2] ?? SWT.NORMAL);
    if (!(data instanceof FontData))
      fail(SWT.ERROR_INVALID_ARGUMENT, 'a font takes a FontData, or a name and a height');
    this.#scaled = scaledFor({
      family: data.getName(),
      size: data.getHeight() * PIXELS_PER_POINT,
      weight: data.getStyle() & SWT.BOLD ? 700 : 400,
      italic: (data.getStyle() & SWT.ITALIC) !== 0,
    });
  }

  /** A font with its size in pixels, and any weight. */
  static of(description: FontDescription): Font {
    const font = new Font(null, description.family, 1);
    font.#scaled = scaledFor(description);
    return font;
  }

  /** The family, size in pixels, weight and slant. */
  get description(): Required<FontDescription> {
    const { family, size, weight, italic } = this.#scaled;
    return { family, size, weight, italic };
  }

  /** The font as cairo measures and draws it. */
  get scaled(): ScaledFont {
    return this.#scaled;
  }

  /** A list of one `FontData`. Semibold counts as bold. */
  getFontData(): [FontData] {
    this.checkResource();
    const { family, size, weight, italic } = this.#scaled;
    const style = (weight >= 600 ? SWT.BOLD : 0) | (italic ? SWT.ITALIC : 0);
    return [new FontData(family, Number((size / PIXELS_PER_POINT).toFixed(4)), style)];
  }

  /** This font with some of its properties changed. */
  derive(changes: Partial<FontDescription>): Font {
    return Font.of({ ...this.description, ...changes });
  }

  /** Whether `other` is a font that draws the same. */
  equals(other: unknown): boolean {
    if (!(other instanceof Font)) return false;
    const [a, b] = [this.#scaled, other.#scaled];
    return a.family === b.family && a.size === b.size && a.weight === b.weight && a.italic === b.italic;
  }
}
