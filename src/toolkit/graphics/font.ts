import { type FontDescription, ScaledFont } from '../../cairo/fonts';
import type { Display } from '../core/display';
import { fail, required } from '../core/errors';
import { SWT } from '../core/swt';
import { Resource } from './resource';

const PIXELS_PER_POINT = 96 / 72;

/** A typeface at a size. Characters that it lacks come from the system's fonts. */
export class Font extends Resource {
  #description: FontDescription;

  /** `height` is in points, and `style` combines `SWT.BOLD` and `SWT.ITALIC`. */
  constructor(_device: Display | null, name: string, height: number, style: number = SWT.NORMAL) {
    super();
    if (!(height > 0)) fail(SWT.ERROR_INVALID_ARGUMENT, `a font cannot be ${height} points high`);
    this.#description = {
      family: required(name, 'name'),
      size: height * PIXELS_PER_POINT,
      weight: style & SWT.BOLD ? 700 : 400,
      italic: (style & SWT.ITALIC) !== 0,
    };
  }

  /** A font with its size in pixels, and any weight. */
  static of(description: FontDescription): Font {
    const font = new Font(null, description.family, description.size);
    font.#description = description;
    return font;
  }

  /** The family, size in pixels, weight and slant. */
  get description(): FontDescription {
    return this.#description;
  }

  /** The font as cairo measures and draws it. */
  get scaled(): ScaledFont {
    return ScaledFont.get(this.#description);
  }

  /** This font with some of its properties changed. */
  derive(changes: Partial<FontDescription>): Font {
    return Font.of({ ...this.#description, ...changes });
  }

  /** Whether `other` is a font that draws the same. */
  equals(other: unknown): boolean {
    if (!(other instanceof Font)) return false;
    const [a, b] = [this.#description, other.#description];
    return a.family === b.family && a.size === b.size && a.weight === b.weight && a.italic === b.italic;
  }
}
