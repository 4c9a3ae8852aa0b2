import svgpath from 'svgpath';
import type { ScaledFont } from './fonts';
import { Path } from './path';
import { Matrix } from './replay/matrix';
import { skia } from './skia';

/** Outlines are taken at this size and scaled, so that no hinting bends them. */
const OUTLINE_SIZE = 1024;

/** The outlines of one run of text whose baseline starts at (0, 0). Skia gives them only by way of SVG. */
export function outlineOf(font: ScaledFont, text: string): Path {
  const escape = (value: string): string =>
    value.replace(/\p{Cc}/gu, ' ').replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const face = `font-family="${escape(font.registeredFamily)}" font-weight="${font.weight}" font-style="${font.italic ? 'italic' : 'normal'}"`;
  const run = `<text xml:space="preserve" font-size="${OUTLINE_SIZE}" ${face}>${escape(text)}</text>`;
  const size = `width="${OUTLINE_SIZE * (text.length + 1) * 4}" height="${OUTLINE_SIZE}"`;
  const svg = skia().convertSVGTextToPath(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>${run}</svg>`).toString();
  const path = new Path();
  for (const [element] of svg.matchAll(/<path [^>]*>/g)) {
    const attribute = (name: string): string => new RegExp(` ${name}="([^"]*)"`).exec(element)?.[1] ?? '';
    svgpath(attribute('d'))
      .transform(attribute('transform'))
      .abs()
      .iterate((segment) => {
        if (segment[0] === 'M') path.moveTo(segment[1], segment[2]);
        else if (segment[0] === 'L') path.lineTo(segment[1], segment[2]);
        else if (segment[0] === 'Q') path.quadraticCurveTo(segment[1], segment[2], segment[3], segment[4]);
        else if (segment[0] === 'C')
          path.bezierCurveTo(segment[1], segment[2], segment[3], segment[4], segment[5], segment[6]);
        else path.closePath();
      });
  }
  return path.copy(Matrix.IDENTITY.scale(font.size / OUTLINE_SIZE, font.size / OUTLINE_SIZE));
}
