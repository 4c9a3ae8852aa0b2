import type { Context } from '../../cairo/context';
import type { Rect } from '../../protocol/geometry';
import type { Color } from '../graphics/color';
import { drawLine, lineHeightOf, measureLine } from '../text/single-line';
import type { StyleContext } from '../theme/style-context';

/** The theme's colours for the boxes of a control, from the outside in. They are the same on screen and in the diagram. */
export const BOX_COLORS = { border: 'yellow', padding: 'green', content: 'blue' } as const;

/** Makes a colour the source, with an opacity from 0 to 1. */
export function setTint(cr: Context, color: Color, opacity: number): void {
  cr.setSourceRGBA(color.getRed() / 255, color.getGreen() / 255, color.getBlue() / 255, opacity);
}

export function traceRect(cr: Context, { x, y, width, height }: Rect): void {
  cr.rectangle(x, y, width, height);
}

/** Draws a line of one pixel just inside a box. */
export function strokeInside(cr: Context, { x, y, width, height }: Rect): void {
  cr.rectangle(x + 0.5, y + 0.5, Math.max(0, width - 1), Math.max(0, height - 1));
  cr.setLineWidth(1);
  cr.stroke();
}

/** A short text on a coloured plate. */
export class Tag {
  readonly width: number;
  readonly height: number;
  readonly #context: StyleContext;
  readonly #text: string;

  constructor(owner: StyleContext, text: string) {
    this.#context = owner.part('inspector-tag');
    this.#text = text;
    const { font, insets } = this.#context.style;
    this.width = measureLine(font, text) + insets.left + insets.right;
    this.height = lineHeightOf(font) + insets.top + insets.bottom;
  }

  /** Where it lies if it starts as near to a point as `room` allows. */
  boxAt(x: number, y: number, room: Rect): Rect {
    const within = (start: number, size: number, space: number): number =>
      Math.round(Math.max(0, Math.min(start, space - size)));
    const { width, height } = this;
    return { x: within(x, width, room.width), y: within(y, height, room.height), width, height };
  }

  draw(cr: Context, box: Rect): void {
    const { color, font } = this.#context.style;
    this.#context.renderBox(cr, box);
    color.setAsSource(cr);
    drawLine(cr, font, this.#text, box, { align: 'center' });
  }
}
