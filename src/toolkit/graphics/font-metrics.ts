import type { ScaledFont } from '../../cairo/fonts';

/** Letters in about the shares that running text has. */
const SAMPLE = 'The quick brown fox jumps over the lazy dog';

/** The measures of a font, in logical pixels. `GC.getFontMetrics` gives them. */
export class FontMetrics {
  readonly #font: ScaledFont;

  /** @internal */
  constructor(font: ScaledFont) {
    this.#font = font;
  }

  /** How far a line reaches above its baseline. */
  getAscent(): number {
    return Math.ceil(this.#font.ascent);
  }

  /** How far a line reaches below its baseline. */
  getDescent(): number {
    return Math.ceil(this.#font.descent);
  }

  /** Always 0: the ascent includes the room for accents. */
  getLeading(): number {
    return 0;
  }

  /** The height of a line. */
  getHeight(): number {
    return this.getAscent() + this.getDescent();
  }

  /** The mean width of a character in English text. */
  getAverageCharacterWidth(): number {
    return this.#font.measure(SAMPLE) / SAMPLE.length;
  }

  /** As `getAverageCharacterWidth`, rounded. */
  getAverageCharWidth(): number {
    return Math.round(this.getAverageCharacterWidth());
  }

  /** Whether `other` measures the same font. */
  equals(other: unknown): boolean {
    return other instanceof FontMetrics && other.#font.css === this.#font.css;
  }
}
