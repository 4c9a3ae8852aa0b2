import type { Box } from './box';
import { contextOf, type CreateCanvas, prepareText, type ReplayCanvas, type ReplayContext } from './canvas';
import { Matrix } from './matrix';

/** Pixels, and how the positions of a list map onto them. */
export interface Picture {
  readonly canvas: ReplayCanvas;
  readonly view: Matrix;
}

/** A picture that is being drawn. Between commands its context's transform is the view. */
export interface Layer extends Picture {
  readonly context: ReplayContext;
}

/** What paints a shape, other than a plain colour. */
export interface Paint {
  /** It draws in several steps, so it is right only on an empty layer of its own. */
  readonly needsLayer: boolean;
  /** Draws over `area` of the layer's pixels, and leaves the context's style and transform in any state. */
  cover(layer: Layer, area: Box): void;
}

/** A CSS colour, or another paint. */
export type Source = string | Paint;

export function setTransform(context: ReplayContext, { xx, yx, xy, yy, x0, y0 }: Matrix): void {
  context.setTransform(xx, yx, xy, yy, x0, y0);
}

export function fillBox(context: ReplayContext, { x1, y1, x2, y2 }: Box): void {
  context.fillRect(x1, y1, x2 - x1, y2 - y1);
}

export function clipToBox(context: ReplayContext, { x1, y1, x2, y2 }: Box): void {
  context.beginPath();
  context.rect(x1, y1, x2 - x1, y2 - y1);
  context.clip('nonzero');
}

export function openLayer(canvas: ReplayCanvas, view: Matrix): Layer {
  const context = contextOf(canvas);
  prepareText(context);
  setTransform(context, view);
  return { canvas, context, view };
}

/** An empty layer that stands for `area` of the pixels of `base`. */
export function layerOver(base: Picture, area: Box, createCanvas: CreateCanvas): Layer {
  const canvas = createCanvas(area.x2 - area.x1, area.y2 - area.y1);
  return openLayer(canvas, Matrix.IDENTITY.translate(-area.x1, -area.y1).multiply(base.view));
}

/** Draws a source over `area` of a layer's pixels. */
export function cover(layer: Layer, source: Source, area: Box): void {
  const { context } = layer;
  context.save();
  if (typeof source === 'string') {
    setTransform(context, Matrix.IDENTITY);
    context.fillStyle = source;
    fillBox(context, area);
  } else {
    source.cover(layer, area);
  }
  context.restore();
}
