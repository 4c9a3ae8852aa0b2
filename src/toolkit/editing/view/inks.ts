import type { Context } from '../../../cairo/context';
import type { Rect } from '../../../protocol/geometry';
import type { Color } from '../../graphics/color';
import { snapRect, snapThickness } from '../../graphics/device-pixels';
import { Icon } from '../../graphics/icon';
import { fillSharp } from '../../theme/box-painting';
import type { StyleContext } from '../../theme/style-context';
import type { Stretch } from './segment';

/** Something that is drawn in a row besides its text. Without a colour's name, the theme's rules give its look. */
export interface Ink extends Stretch {
  readonly kind: keyof typeof PAINTERS | 'faded';
  readonly color?: string;
}

/** What an ink is drawn with. The box is as high as its row. */
interface Brush {
  readonly cr: Context;
  readonly context: StyleContext;
  readonly box: Rect;
  readonly color: Color;
  readonly baseline: number;
  /** The thickness of a thin line. */
  readonly hair: number;
}

/** How far below its top each pixel of one wave lies. */
const WAVE = [2, 1, 0, 0, 1, 2];
const WEDGE_SIZE = 6;
const ARROW_HEAD = 3;

/**
 * Fills strips of cells that are a hair wide and high, counted from a corner. Slanted lines are made of these, since
 * smoothed ones come out differently under each clip, and would leave seams where a part is drawn again.
 */
function fillCells(
  { cr, box, hair }: Brush,
  y: number,
  strips: Iterable<[column: number, row: number, count: number]>,
): void {
  const corner = snapRect(cr, { ...box, y });
  for (const [column, row, count] of strips)
    cr.rectangle(corner.x + column * hair, corner.y + row * hair, count * hair, hair);
  cr.fill();
}

function squiggle(brush: Brush): void {
  const { cr, box, color, baseline, hair } = brush;
  const [left, , right] = cr.clipExtents();
  const first = Math.max(0, Math.floor((left - box.x) / hair) - 1);
  const length = Math.min(Math.round(box.width / hair), Math.ceil((right - box.x) / hair) + 1) - first;
  const cell = (_: unknown, index: number): [number, number, number] => [
    first + index,
    WAVE[(first + index) % WAVE.length] ?? 0,
    1,
  ];
  color.setAsSource(cr);
  fillCells(brush, Math.min(baseline + 2, box.y + box.height - 3 * hair), Array.from({ length }, cell));
}

function outline({ cr, box, color, hair }: Brush): void {
  const { x, y, width, height } = snapRect(cr, box);
  color.setAsSource(cr);
  cr.setLineWidth(hair);
  cr.rectangle(x + hair / 2, y + hair / 2, width - hair, height - hair);
  cr.stroke();
}

function wedge(brush: Brush): void {
  const size = Math.round(WEDGE_SIZE / brush.hair);
  brush.color.setAsSource(brush.cr);
  fillCells(
    brush,
    brush.box.y,
    Array.from({ length: size }, (_, row) => [0, row, size - row]),
  );
}

function tab(brush: Brush): void {
  const { cr, context, box, hair } = brush;
  const tip = Math.round(Math.max(ARROW_HEAD + 1, Math.min(box.width - 2, box.height / 2)) / hair);
  const head = Array.from({ length: 2 * ARROW_HEAD + 1 }, (_, index) => index - ARROW_HEAD);
  context.part('text-whitespace').style.color.setAsSource(cr);
  fillCells(
    brush,
    box.y + box.height / 2,
    head.map((row) => (row === 0 ? [1, 0, tip] : [tip - Math.abs(row), row, 1])),
  );
}

function space({ cr, context, box }: Brush): void {
  const { color, minWidth: size } = context.part('text-whitespace').style;
  const dot = { x: box.x + (box.width - size) / 2, y: box.y + (box.height - size) / 2, width: size, height: size };
  fillSharp(cr, dot, color);
}

function badge({ cr, context, box }: Brush): void {
  const part = context.part('text-fold');
  const { top, bottom } = part.style.padding;
  const inner = snapRect(cr, { ...box, y: box.y + top, height: box.height - top - bottom });
  part.renderBox(cr, inner);
  part.renderPicture(cr, inner, Icon.named('ellipsis'));
}

const fill = ({ cr, box, color }: Brush): void => fillSharp(cr, box, color);

const PAINTERS = {
  lineBackground: fill,
  gutterBar: fill,
  gutterWedge: wedge,
  background: fill,
  guide: ({ cr, context, box, hair }: Brush) =>
    fillSharp(cr, { ...box, width: hair }, context.part('text-guide').style.color),
  outline,
  underline: ({ cr, box, color, baseline, hair }: Brush) =>
    fillSharp(cr, { ...box, y: baseline + 2, height: hair }, color),
  squiggle,
  space,
  tab,
  badge,
};

/** Makes the function that draws a row's inks of some kinds, each in the box that `boxOf` gives. */
export function inkPainter(
  cr: Context,
  context: StyleContext,
  colorOf: (name: string) => Color,
  { baseline, scale }: { baseline: number; scale: number },
): (inks: readonly Ink[], kinds: readonly (keyof typeof PAINTERS)[], boxOf: (ink: Ink) => Rect) => void {
  const hair = snapThickness(1, scale);
  return (inks, kinds, boxOf) => {
    for (const kind of kinds) {
      for (const ink of inks) {
        if (ink.kind !== kind) continue;
        const box = boxOf(ink);
        const color = ink.color ? colorOf(ink.color) : context.style.color;
        PAINTERS[kind]({ cr, context, box, color, baseline: box.y + baseline, hair });
      }
    }
  };
}
