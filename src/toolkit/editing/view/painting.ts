import type { Context } from '../../../cairo/context';
import { intersectRects, type Rect } from '../../../protocol/geometry';
import type { Font } from '../../graphics/font';
import { drawLine, lineHeightOf } from '../../text/single-line';
import { fillSharp } from '../../theme/box-painting';
import type { StyleContext } from '../../theme/style-context';
import { drawLineNumber } from './gutter';
import { HAIR, type Row, rowRect, type Scene } from './scene';

/** Nothing leaves its row, or drawing one row again would not be enough. */
function within(cr: Context, { x, y, width, height }: Rect, draw: () => void): void {
  cr.isolate(() => {
    cr.rectangle(x, y, width, height);
    cr.clip();
    draw();
  });
}

/** The top and the height of a box in which `drawLine` puts its text on a given baseline. */
function bandAround(font: Font, baseline: number): Pick<Rect, 'y' | 'height'> {
  return { y: baseline - Math.ceil(font.scaled.ascent), height: lineHeightOf(font) };
}

function paintText(cr: Context, context: StyleContext, scene: Scene, row: Row): void {
  const { area, rowHeight: height, baseline } = scene.metrics;
  const { y } = row;
  const origin = area.x - scene.left;
  const selection = context.part('text-selection', { focus: scene.focused }).style.background;
  const paint = (layer: 'background' | 'text', level: number): void => {
    for (const { segment, row: index, x } of row.fragments) segment.paint(cr, layer, index, origin + x, level);
  };
  paint('background', y);
  for (const { x, width } of row.selected) fillSharp(cr, { x: origin + x, y, width, height }, selection);
  context.style.color.setAsSource(cr);
  paint('text', y + baseline);
}

function paintRow(cr: Context, context: StyleContext, scene: Scene, row: Row): void {
  const { body, area, rowHeight: height, baseline } = scene.metrics;
  const { y, current } = row;
  if (row.highlighted) context.part('text-current-line').renderBox(cr, { ...body, y, height });
  if (row.background) fillSharp(cr, { ...area, y, height }, row.background);
  if (row.numbered >= 0) {
    const gutter = { x: body.x, width: area.x - body.x, ...bandAround(context.style.font, y + baseline) };
    drawLineNumber(cr, context, row.numbered, gutter, current);
  }
  within(cr, intersectRects(area, { ...area, y, height }), () => paintText(cr, context, scene, row));
}

/** Draws the rows of a scene that the clip reaches. */
export function paintScene(cr: Context, context: StyleContext, scene: Scene): void {
  const { area, rowHeight, baseline } = scene.metrics;
  const [, top, , bottom] = cr.clipExtents();
  for (const row of scene.rows) {
    if (row.y + rowHeight > top + HAIR && row.y < bottom - HAIR)
      within(cr, rowRect(scene.metrics, row.y), () => paintRow(cr, context, scene, row));
  }
  if (scene.message === '') return;
  const { font, color } = context.part('text-message').style;
  color.setAsSource(cr);
  drawLine(cr, font, scene.message, { ...area, ...bandAround(font, area.y + baseline) });
}
