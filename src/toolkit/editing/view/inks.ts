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

const WAVE = { halfLength: 3, height: 2.5 };

function squiggle({ cr, box, color, baseline }: Brush): void {
  const [left, , right] = cr.clipExtents();
  const [start, end] = [Math.max(box.x, left - 1), Math.min(box.x + box.width, right + 1)];
  const top = Math.min(baseline + 2, box.y + box.height - WAVE.height - 0.5);
  const skipped = Math.max(0, Math.floor((start - box.x) / WAVE.halfLength) - 1);
  color.setAsSource(cr);
  cr.setLineWidth(1);
  cr.newPath();
  for (let step = skipped; ; step++) {
    const x = box.x + step * WAVE.halfLength;
    cr.lineTo(x, top + (step % 2 === 0 ? WAVE.height : 0));
    if (x + 1 >= box.x + box.width || x > end + WAVE.halfLength) break;
  }
  cr.stroke();
}

function outline({ cr, box, color, hair }: Brush): void {
  const { x, y, width, height } = snapRect(cr, box);
  color.setAsSource(cr);
  cr.setLineWidth(hair);
  cr.rectangle(x + hair / 2, y + hair / 2, width - hair, height - hair);
  cr.stroke();
}

function wedge({ cr, box, color }: Brush): void {
  const { x, y, width } = snapRect(cr, box);
  color.setAsSource(cr);
  cr.moveTo(x, y);
  cr.lineTo(x + 2 * width, y);
  cr.lineTo(x, y + 2 * width);
  cr.fill();
}

function tab({ cr, context, box, hair }: Brush): void {
  const [left, middle] = [box.x + 1, snapRect(cr, box).y + Math.floor(box.height / 2) + hair / 2];
  const tip = left + Math.max(2, Math.min(box.width - 3, box.height / 2));
  context.part('text-whitespace').style.color.setAsSource(cr);
  cr.setLineWidth(hair);
  cr.moveTo(left, middle);
  cr.lineTo(tip, middle);
  cr.moveTo(tip - 3, middle - 3);
  cr.lineTo(tip, middle);
  cr.lineTo(tip - 3, middle + 3);
  cr.stroke();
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
