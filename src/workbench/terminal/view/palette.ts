import { Color, type Theme } from 'mullion';
import type { Colours } from '../emulator/controls';
import { DEFAULT_COLOUR, Look, type Run, TRUE_COLOUR } from '../screen';

const HUES = ['Black', 'Red', 'Green', 'Yellow', 'Blue', 'Magenta', 'Cyan', 'White'];
/** The theme's names for the first 16 colours. */
export const COLOUR_NAMES = ['terminal', 'terminalBright'].flatMap((prefix) => HUES.map((hue) => prefix + hue));
/** WCAG's level AA for text. */
const LEAST_CONTRAST = 4.5;
const DIM_ALPHA = 170;
const MOST_CACHED = 4096;

/** The colours of a run. It has no ground where the terminal's own shows. */
export interface Inks {
  readonly text: Color;
  readonly ground: Color | null;
}

function luminance({ red, green, blue }: Color): number {
  const linear = (value: number): number => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** WCAG's ratio, from 1 to 21. */
export function contrast(a: Color, b: Color): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** Lightens or darkens a colour as little as it takes to be read. */
function readable(colour: Color, ground: Color): Color {
  const level = contrast(ground, new Color(0, 0, 0)) > LEAST_CONTRAST ? 0 : 255;
  let result = colour;
  for (let alpha = 17; alpha <= 255 && contrast(result, ground) < LEAST_CONTRAST; alpha += 17)
    result = new Color(level, level, level, alpha).over(colour);
  return result;
}

/** The colours from 16 up: a cube of six levels, and then a ramp of greys. */
function fixedColour(index: number): Color {
  const grey = 8 + 10 * (index - 232);
  if (index >= 232) return new Color(grey, grey, grey);
  const level = (weight: number): number => [0, 95, 135, 175, 215, 255][Math.floor((index - 16) / weight) % 6] ?? 0;
  return new Color(level(36), level(6), level(1));
}

/** Turns the colours that a program names into those of a theme. */
export class Palette {
  readonly foreground: Color;
  readonly background: Color;
  readonly cursor: Color;
  readonly #indexed: readonly Color[];
  readonly #cache = new Map<string, Inks>();

  constructor(
    readonly theme: Theme,
    readonly hasFocus: boolean,
  ) {
    this.foreground = theme.getColor('text');
    this.background = theme.getColor('view');
    this.cursor = theme.getColor('terminalCursor');
    this.#indexed = Array.from({ length: 256 }, (_, index) => {
      const name = COLOUR_NAMES[index];
      return name ? theme.getColor(name) : fixedColour(index);
    });
  }

  /** For a program that asks. */
  get colours(): Colours {
    const hex = (colour: Color): string => colour.over(this.background).toHex();
    return { foreground: hex(this.foreground), background: hex(this.background), indexed: this.#indexed.map(hex) };
  }

  /** `isText` is false for lines and blocks, which keep their colour however faint it is. */
  inksOf([, , , foreground, background, look]: Run, isText: boolean): Inks {
    const key = `${foreground} ${background} ${look} ${isText}`;
    if (this.#cache.size > MOST_CACHED) this.#cache.clear();
    const inks = this.#cache.get(key) ?? this.#mix(foreground, background, look, isText);
    this.#cache.set(key, inks);
    return inks;
  }

  #mix(foreground: number, background: number, look: number, isText: boolean): Inks {
    let [text, ground] = [this.#colourOf(foreground, this.foreground), this.#colourOf(background, this.background)];
    if (look & Look.INVERSE) [text, ground] = [ground, text];
    const selection = this.hasFocus ? 'textSelection' : 'textSelectionInactive';
    const mark = look & Look.MATCH ? (look & Look.SELECTED ? 'findMatchBorder' : 'findMatch') : selection;
    const isMarked = (look & (Look.SELECTED | Look.MATCH)) !== 0;
    if (isMarked) ground = this.theme.getColor(mark).over(this.background);
    // A program cannot know how a theme's colours go together. One that gives both exactly gets them.
    if (isText && (isMarked || Math.min(foreground, background) < COLOUR_NAMES.length)) text = readable(text, ground);
    if (look & Look.DIM) text = new Color(text.red, text.green, text.blue, DIM_ALPHA).over(ground);
    return { text, ground: ground === this.background ? null : ground };
  }

  #colourOf(colour: number, usual: Color): Color {
    if (colour === DEFAULT_COLOUR) return usual;
    if (colour < TRUE_COLOUR) return this.#indexed[colour] ?? usual;
    return new Color((colour >> 16) & 0xff, (colour >> 8) & 0xff, colour & 0xff);
  }
}
