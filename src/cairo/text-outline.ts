import svgpath from 'svgpath';
import { ScaledFont } from './fonts';
import { Path } from './path';
import { NO_MAX_WIDTH, prepareText } from './replay/canvas';
import { Matrix } from './replay/matrix';
import { skia } from './skia';

/** Outlines are taken at this size and scaled, so that no hinting bends them. */
const OUTLINE_SIZE = 1024;
const CANVAS_SIDE = 256;

/** The outlines of one run of text whose baseline starts at (0, 0). Skia gives them only by way of SVG. */
export function outlineOf({ family, size, weight, italic }: ScaledFont, text: string): Path {
  const { createCanvas, SvgExportFlag } = skia();
  const font = ScaledFont.get({ family, weight, italic, size: OUTLINE_SIZE });
  const canvas = createCanvas(CANVAS_SIDE, CANVAS_SIDE, SvgExportFlag.ConvertTextToPaths);
  // Skia leaves out the glyphs beyond its canvas, so the text is shrunk into it.
  const shrink = CANVAS_SIDE / (2 * (font.measure(text) + 2 * OUTLINE_SIZE));
  const place = Matrix.IDENTITY.translate(CANVAS_SIDE / 2, CANVAS_SIDE / 2).scale(shrink, shrink);
  const context = canvas.getContext('2d');
  prepareText(context);
  context.font = font.css;
  context.setTransform(place.xx, 0, 0, place.yy, place.x0, place.y0);
  context.fillText(text, 0, 0, NO_MAX_WIDTH);
  const svg = canvas.getContent().toString();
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
  return path.copy(Matrix.IDENTITY.scale(size / OUTLINE_SIZE, size / OUTLINE_SIZE).multiply(place.invert()));
}
