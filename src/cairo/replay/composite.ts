import { type Box, boxOf } from './box';
import { type CreateCanvas, freeCanvas } from './canvas';
import { Operator } from './enums';
import { cover, type Layer, layerOver, setTransform, type Source } from './layer';
import { Matrix } from './matrix';

/** The operators that a canvas has, with the same meaning. */
export const CANVAS_OPERATORS: Partial<Record<Operator, string>> = {
  [Operator.OVER]: 'source-over',
  [Operator.IN]: 'source-in',
  [Operator.OUT]: 'source-out',
  [Operator.ATOP]: 'source-atop',
  [Operator.DEST_OVER]: 'destination-over',
  [Operator.DEST_IN]: 'destination-in',
  [Operator.DEST_OUT]: 'destination-out',
  [Operator.DEST_ATOP]: 'destination-atop',
  [Operator.XOR]: 'xor',
  [Operator.ADD]: 'lighter',
  [Operator.MULTIPLY]: 'multiply',
  [Operator.SCREEN]: 'screen',
  [Operator.OVERLAY]: 'overlay',
  [Operator.DARKEN]: 'darken',
  [Operator.LIGHTEN]: 'lighten',
  [Operator.COLOR_DODGE]: 'color-dodge',
  [Operator.COLOR_BURN]: 'color-burn',
  [Operator.HARD_LIGHT]: 'hard-light',
  [Operator.SOFT_LIGHT]: 'soft-light',
  [Operator.DIFFERENCE]: 'difference',
  [Operator.EXCLUSION]: 'exclusion',
  [Operator.HSL_HUE]: 'hue',
  [Operator.HSL_SATURATION]: 'saturation',
  [Operator.HSL_COLOR]: 'color',
  [Operator.HSL_LUMINOSITY]: 'luminosity',
};

/** Draws how much of each pixel an operation covers, as alpha, over `area` of an empty layer. */
export type Coverage = (layer: Layer, area: Box) => void;

/**
 * The drawing model in full: any source, through any coverage, with any operator, within `area` of the target's
 * pixels. It takes two extra canvases, so the player comes here only for what a canvas cannot do in one call.
 */
export function composite(
  target: Layer,
  area: Box,
  drawing: { source: Source; coverage: Coverage; operator: Operator },
  createCanvas: CreateCanvas,
): void {
  const { source, coverage, operator } = drawing;
  const [ink, mask] = [layerOver(target, area, createCanvas), layerOver(target, area, createCanvas)];
  const whole = boxOf(0, 0, ink.canvas.width, ink.canvas.height);
  cover(ink, source, whole);
  coverage(mask, whole);
  blend(ink, mask, whole, 'destination-in');
  if (operator === Operator.SOURCE) blend(target, mask, area, 'destination-out');
  if (operator === Operator.SATURATE) limitToRoomLeft(ink, target, area);
  blend(target, ink, area, CANVAS_OPERATORS[operator] ?? 'lighter');
  freeCanvas(ink.canvas);
  freeCanvas(mask.canvas);
}

function blend({ context }: Layer, { canvas }: Layer, area: Box, operation: string): void {
  context.save();
  setTransform(context, Matrix.IDENTITY);
  context.globalCompositeOperation = operation;
  context.drawImage(canvas, area.x1, area.y1);
  context.restore();
}

/** Thins each pixel of the ink to the transparency that the target has left. */
function limitToRoomLeft(ink: Layer, target: Layer, area: Box): void {
  const { width, height } = ink.canvas;
  const pixels = ink.context.getImageData(0, 0, width, height);
  const { data } = pixels;
  const below = target.context.getImageData(area.x1, area.y1, width, height).data;
  for (let at = 3; at < data.length; at += 4) data[at] = Math.min(data[at] as number, 255 - (below[at] as number));
  ink.context.putImageData(pixels, 0, 0);
}
