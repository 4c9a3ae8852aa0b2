import type { Context } from '../../../cairo/context';
import { intersectRects, type Rect } from '../../../protocol/geometry';
import type { Control } from '../../core/control';
import type { Color } from '../../graphics/color';
import { snapRect, snapThickness } from '../../graphics/device-pixels';
import type { Font } from '../../graphics/font';
import { drawLine, lineHeightOf } from '../../text/single-line';
import { fillSharp } from '../../theme/box-painting';
import type { StyleContext } from '../../theme/style-context';
import { drawLineNumber, gutterParts } from './gutter';
import { type Ink, inkPainter } from './inks';
import { HAIR, type Row, rowRect, type Scene } from './scene';

/** How much of faded text shows. */
const FADED_ALPHA = 0.55;

interface Painting {
  readonly cr: Context;
  readonly context: StyleContext;
  readonly scene: Scene;
  readonly paintInks: ReturnType<typeof inkPainter>;
}

/** Nothing leaves its row, or drawing one row again would not be enough. */
function within(cr: Context, boxes: readonly Rect[], draw: () => void): void {
  if (boxes.length === 0) return;
  cr.isolate(() => {
    for (const { x, y, width, height } of boxes) cr.rectangle(x, y, width, height);
    cr.clip();
    draw();
  });
}

/** The top and the height of a box in which `drawLine` puts its text on a given baseline. */
function bandAround(font: Font, baseline: number): Pick<Rect, 'y' | 'height'> {
  return { y: baseline - Math.ceil(font.scaled.ascent), height: lineHeightOf(font) };
}

/** What is left of `whole` beside some boxes of its height. */
function beside(whole: Rect, boxes: readonly Rect[]): Rect[] {
  const gaps: Rect[] = [];
  let x = whole.x;
  for (const box of [...boxes, { x: whole.x + whole.width, width: 0 }].sort((a, b) => a.x - b.x)) {
    if (box.x > x) gaps.push({ ...whole, x, width: box.x - x });
    x = Math.max(x, box.x + box.width);
  }
  return gaps;
}

function paintText({ cr, context, scene, paintInks }: Painting, row: Row): void {
  const { area, rowHeight: height, baseline } = scene.metrics;
  const { y, inks } = row;
  const origin = area.x - scene.left;
  const boxOf = ({ x, width }: Pick<Ink, 'x' | 'width'>): Rect => ({ x: origin + x, y, width, height });
  const themed = context.part('text-selection', { focus: scene.focused }).style.background;
  const fragments = row.bullet ? [row.bullet, ...row.fragments] : row.fragments;
  const paintGlyphs = (foreground?: Color): void => {
    context.style.color.setAsSource(cr);
    for (const each of fragments) each.segment.paint(cr, 'text', each.row, origin + each.x, y + baseline, foreground);
  };
  for (const each of fragments) each.segment.paint(cr, 'background', each.row, origin + each.x, y);
  for (const stretch of row.selected) fillSharp(cr, boxOf(stretch), scene.selectionBackground ?? themed);
  paintInks(inks, ['background', 'guide', 'space', 'tab'], boxOf);

  const { selectionForeground } = scene;
  const recolored = (selectionForeground ? row.selected : []).map((stretch) => snapRect(cr, boxOf(stretch)));
  const faded = inks.filter(({ kind }) => kind === 'faded').map((ink) => snapRect(cr, boxOf(ink)));
  if (faded.length + recolored.length === 0) paintGlyphs();
  else within(cr, beside({ ...area, y, height }, [...faded, ...recolored]), paintGlyphs);
  within(cr, faded, () => {
    cr.pushGroup();
    paintGlyphs();
    cr.popGroupToSource();
    cr.paintWithAlpha(FADED_ALPHA);
  });
  within(cr, recolored, () => paintGlyphs(selectionForeground ?? undefined));
  paintInks(inks, ['outline', 'underline', 'squiggle', 'badge'], boxOf);
}

function paintGutter({ cr, context, scene: { metrics }, paintInks }: Painting, row: Row): void {
  const { numbers, bar, icons } = gutterParts(metrics);
  const band = { y: row.y, height: metrics.rowHeight };
  const { font } = context.style;
  drawLineNumber(cr, context, row.number, { ...numbers, ...bandAround(font, row.y + metrics.baseline) }, row.current);
  paintInks(row.inks, ['gutterBar', 'gutterWedge'], () => ({ ...bar, ...band }));
  if (row.icon) context.part('text-gutter-icon').renderPicture(cr, { ...icons, ...band }, row.icon.picture);
}

function paintRow(painting: Painting, row: Row): void {
  const { cr, context, scene } = painting;
  const { body, area, rowHeight: height } = scene.metrics;
  const box = { ...area, y: row.y, height };
  if (row.highlighted) context.part('text-current-line').renderBox(cr, { ...body, y: row.y, height });
  if (row.background) fillSharp(cr, box, row.background);
  painting.paintInks(row.inks, ['lineBackground'], () => box);
  if (area.x > body.x) paintGutter(painting, row);
  within(cr, [intersectRects(area, box)], () => paintText(painting, row));
}

/** Draws the rows of a scene that the clip reaches. */
export function paintScene(cr: Context, control: Control, scene: Scene): void {
  const [context, theme] = [control.getStyleContext(), control.$display.getTheme()];
  const { area, rowHeight, baseline, scale } = scene.metrics;
  const painting = {
    cr,
    context,
    scene,
    paintInks: inkPainter(cr, context, (name) => theme.getColor(name), scene.metrics),
  };
  const [, top, , bottom] = cr.clipExtents();
  for (const row of scene.rows) {
    if (row.y + rowHeight > top + HAIR && row.y < bottom - HAIR)
      within(cr, [rowRect(scene.metrics, row.y)], () => paintRow(painting, row));
  }
  for (const x of scene.rulers) {
    const ruler = { ...area, x: area.x + x - scene.left, width: snapThickness(1, scale) };
    fillSharp(cr, intersectRects(ruler, area), context.part('text-guide').style.color);
  }
  if (scene.message === '') return;
  const { font, color } = context.part('text-message').style;
  color.setAsSource(cr);
  drawLine(cr, font, scene.message, { ...area, ...bandAround(font, area.y + baseline) });
}
