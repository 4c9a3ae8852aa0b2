// Proves carets on pixels. Each specimen is drawn twice: by a layout, and glyph by glyph at the layout's carets.
import { Font, SWT, TextLayout } from 'mullion';
import { Context, Format, ImageSurface } from 'mullion/cairo';

const JOINER = '\u200d';
export const SPECIMEN_FONT = Font.of({ family: 'Inter', size: 32 });
export const CELL = { width: 400, height: 56 };

/** The glyphs in the order of reading, between bars. A `+` marks a side on which an Arabic letter joins. */
export const SPECIMENS = {
  kerning: 'A|V|A|T|A|R| |T|o|,| |W|a|y|.',
  ligatures: 'a|->|b| |x| |=>| |é|e\u0301|f|i',
  cjk: '日|本|語|の|「|「|テ|ス|ト|」|。',
  arabic: 'ب+|+س+|+م| |ع+|+ل+|+ي+|+ك+|+م| |س+|+لا|م',
  'arabic with vowels': 'كَ+|+تَ+|+بَ| |م+|+ك+|+ت+|+ب',
  devanagari: 'न|म|स्ते| |दु|नि|या| |क्ष|त्रि|य',
  emoji: 'a|👍🏽|👩‍👩‍👧|🇫🇷| |🎉|b',
  'mixed directions': 'a|b| |ש|ל|ו|ם| |🎉| |ب+|+ي+|+ت| |4|0| |c',
};

export function layoutOf(specimen: string): TextLayout {
  const layout = new TextLayout();
  layout.setFont(SPECIMEN_FONT);
  layout.setText(specimen.replace(/[|+]/g, ''));
  layout.setIndent(8);
  layout.setLineHeight(CELL.height);
  return layout;
}

/** Draws each glyph by itself with its leading edge `shift` to the right of its caret. */
export function drawAtCarets(cr: Context, specimen: string, shift = 0): void {
  const layout = layoutOf(specimen);
  const font = SPECIMEN_FONT.scaled;
  let offset = 0;
  for (const glyph of specimen.split('|')) {
    const leftwards = layout.getLevel(offset) % 2 === 1;
    const text = leftwards ? `\u200f${glyph.replaceAll('+', JOINER)}\u200f` : glyph;
    const x = layout.getCaret(offset).x - (leftwards ? font.measure(text) : 0);
    cr.showRun(font, text, x + shift, layout.getLineMetrics(0).getAscent(), leftwards);
    const end = offset + glyph.replaceAll('+', '').length;
    while (offset < end) offset = layout.getNextOffset(offset, SWT.MOVEMENT_CLUSTER);
  }
}

function pixelsOf(character: string): Uint8Array {
  const surface = new ImageSurface(Format.ARGB32, CELL.height, CELL.height);
  new Context(surface).showRun(SPECIMEN_FONT.scaled, character, 0, SPECIMEN_FONT.scaled.ascent);
  return surface.getPixels();
}

/** Whether this machine has a font for the specimen's first letter. If not, each engine draws boxes in its own way. */
export function hasFontFor(specimen: string): boolean {
  const unassigned = '\u0378';
  return Buffer.compare(pixelsOf(specimen.charAt(0)), pixelsOf(unassigned)) !== 0;
}

type Ink = (x: number, y: number) => number;

/** How much two cells differ where they differ most: the share of the ink, in the worst strip about a glyph wide. */
export function worstDifference(first: Ink, second: Ink, scale: number): number {
  const strip = 20 * scale;
  let [worst, total] = [0, 0];
  for (let left = 0; left < CELL.width * scale; left += strip) {
    let [ink, difference] = [0, 0];
    for (let x = left; x < left + strip; x++) {
      for (let y = 0; y < CELL.height * scale; y++) {
        ink += first(x, y);
        difference += Math.abs(first(x, y) - second(x, y));
      }
    }
    total += ink;
    worst = Math.max(worst, difference / Math.max(ink, 60 * 255 * scale ** 2));
  }
  return total === 0 ? Infinity : worst;
}

/** Glyphs are placed to a quarter of a pixel, and joined ones overlap. Half a pixel's error is well above this. */
export const SAME = 0.1;
