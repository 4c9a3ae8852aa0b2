import { GlobalFonts } from '@napi-rs/canvas';
import { Font, TextLayout, TextStyle } from 'mullion';
import { Context, ImageSurface } from 'mullion/cairo';
import { createRequire } from 'node:module';
import { onTestFinished, vi } from 'vitest';
import type { Random } from '../../support/random';

// The boxes that stand for missing glyphs do not join, so a machine without this fallback font is lent one.
if (!GlobalFonts.has('Noto Sans Arabic')) {
  const file = '@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff2';
  GlobalFonts.registerFromPath(createRequire(import.meta.url).resolve(file), 'Noto Sans Arabic');
}

export const SANS = Font.of({ family: 'Inter', size: 13 });
/** Each ASCII character is 6 pixels wide. */
export const MONO = Font.of({ family: 'JetBrains Mono', size: 10 });

export function layOut(text: string, font = MONO, width = -1): TextLayout {
  const layout = new TextLayout();
  layout.setFont(font);
  layout.setText(text);
  layout.setWidth(width);
  return layout;
}

export const styleWith = (fields: Partial<TextStyle>) => Object.assign(new TextStyle(), fields);

export function linesOf(layout: TextLayout): string[] {
  const offsets = layout.getLineOffsets();
  return offsets.slice(1).map((end, index) => layout.getText().slice(offsets[index], end));
}

/** Draws in black on a clear surface, and gives its device pixels and the runs that were shown. */
export function render(draw: (cr: Context) => void, { width = 200, height = 40, scale = 1 } = {}) {
  const surface = ImageSurface.atScale(width, height, scale);
  const cr = new Context(surface);
  const showRun = vi.spyOn(cr, 'showRun');
  draw(cr);
  const pixels = surface.getPixels();
  const stride = surface.getWidth();
  const colorAt = (x: number, y: number) => [...pixels.subarray(4 * (y * stride + x), 4 * (y * stride + x + 1))];
  const alphaAt = (x: number, y: number) => pixels[4 * (y * stride + x) + 3]!;
  const range = (count: number) => Array.from({ length: count }, (_, index) => index);
  return {
    pixels,
    colorAt,
    alphaAt,
    runs: showRun.mock.calls.map(([, text, x, y, rightToLeft]) => ({ text, x, y, rightToLeft })),
    inkColumns: () => range(stride).filter((x) => range(surface.getHeight()).some((y) => alphaAt(x, y) > 0)),
    inkRows: () => range(surface.getHeight()).filter((y) => range(stride).some((x) => alphaAt(x, y) > 0)),
  };
}

/** Counts the calls that measure in a font, and the characters that they are given. */
export function countMeasuring(font: Font) {
  const spy = vi.spyOn(font.scaled, 'measure');
  onTestFinished(() => spy.mockRestore());
  return (action: () => unknown) => {
    spy.mockClear();
    action();
    return { calls: spy.mock.calls.length, characters: spy.mock.calls.reduce((sum, [text]) => sum + text.length, 0) };
  };
}

const WORDS = [
  ...['a', 'AVATAR', 'office', 'well-known', '(x)', '3.14', 'e\u0301te\u0301', 'x'.repeat(60), '->', '!'],
  'soft\u00adhy\u00adphen',
  ...['שלום', 'مرحبا', 'السلام', '١٢٣', 'क्षत्रिय', '日本語。', '「かな」', 'ภาษาไทย', '👩‍👩‍👧', '🇫🇷', '𐤀𐤁', '\0', '\ud800'],
];

/** Words of many scripts, with and without white space between them. */
export function randomText(random: Random): string {
  const gaps = [' ', ' ', ' ', ' ', '', '  ', '\t', '\n', '\r\n'];
  return Array.from({ length: random.int(1, 16) }, () => random.pick(WORDS) + random.pick(gaps)).join('');
}
