import type { Color, Rect } from 'mullion';
import type { Context, ScaledFont } from 'mullion/cairo';
import { type Cell, type CursorShape, FIXED_PITCH, Look, type Run } from '../screen';
import { drawBoxCharacter, isBoxCharacter } from './box-drawing';
import type { Grid } from './grid';
import type { Palette } from './palette';

/** What rows are drawn with. */
export interface Painter {
  readonly cr: Context;
  readonly grid: Grid;
  readonly palette: Palette;
  readonly cursorShape: CursorShape;
}

function fill(cr: Context, { x, y, width, height }: Rect, colour: Color): void {
  colour.setAsSource(cr);
  cr.rectangle(x, y, width, height);
  cr.fill();
}

/** A glyph of another font is centred in its cells, and made smaller if it is too wide for them. */
function showFitted(cr: Context, font: ScaledFont, text: string, box: Rect, baseline: number): void {
  const width = font.measure(text);
  if (width <= box.width * 1.02) return cr.showRun(font, text, box.x + (box.width - width) / 2, box.y + baseline);
  cr.isolate(() => {
    cr.translate(box.x, box.y + box.height / 2);
    cr.scale(box.width / width, box.width / width);
    cr.showRun(font, text, 0, baseline - box.height / 2);
  });
}

function paintText({ cr, grid }: Painter, text: string, look: number, box: Rect, colour: Color): void {
  const { baseline, stroke } = grid;
  const font = grid.fontFor(look);
  colour.setAsSource(cr);
  if (isBoxCharacter(text)) drawBoxCharacter(cr, grid, text, box, colour);
  else if (!FIXED_PITCH.test(text)) showFitted(cr, font, text, box, baseline);
  else if (text.trim() !== '') cr.showRun(font, text, box.x, box.y + baseline);
  const rule = (offset: number): void => fill(cr, { ...box, y: box.y + grid.snap(offset), height: stroke }, colour);
  if (look & Look.UNDERLINE) rule(baseline + stroke);
  if (look & Look.STRIKE) rule(baseline - font.size / 3);
  if (look & Look.OVERLINE) rule(0);
}

function paintCursor(painter: Painter, [, , text, , , look]: Run, box: Rect): void {
  const { cr, grid, palette, cursorShape } = painter;
  const { stroke } = grid;
  if (!palette.hasFocus) {
    palette.cursor.setAsSource(cr);
    cr.rectangle(box.x + stroke / 2, box.y + stroke / 2, box.width - stroke, box.height - stroke);
    cr.setLineWidth(stroke);
    cr.stroke();
  } else if (cursorShape === 'bar') fill(cr, { ...box, width: 2 * stroke }, palette.cursor);
  else if (cursorShape === 'underline')
    fill(cr, { ...box, y: box.y + box.height - 2 * stroke, height: 2 * stroke }, palette.cursor);
  else {
    fill(cr, box, palette.cursor);
    paintText(painter, text, look, box, palette.background);
  }
}

/** Draws a row, and nothing outside it, so that it can be drawn again or moved alone. */
export function paintRow(painter: Painter, row: number, runs: readonly Run[]): void {
  const { cr, grid, palette } = painter;
  const placed = runs.map((run) => ({
    run,
    box: grid.boxOf({ column: run[0], row }, run[1]),
    inks: palette.inksOf(run, !isBoxCharacter(run[2])),
  }));
  cr.isolate(() => {
    const { x, y, width, height } = grid.boxOf({ column: 0, row }, grid.columns);
    cr.rectangle(x, y, width, height);
    cr.clip();
    // All grounds come first, since an italic letter leans into the next run.
    for (const { box, inks } of placed) if (inks.ground) fill(cr, box, inks.ground);
    for (const { run, box, inks } of placed) paintText(painter, run[2], run[5], box, inks.text);
    for (const { run, box } of placed) if (run[5] & Look.CURSOR) paintCursor(painter, run, box);
  });
}

/** Draws an input method's unfinished text over the cursor, or further left if it would not fit. */
export function paintComposition({ cr, grid, palette }: Painter, text: string, cursor: Cell): void {
  const { area, baseline, stroke } = grid;
  const font = grid.fontFor(0);
  const width = grid.snap(Math.max(grid.cellWidth, font.measure(text)));
  const cell = grid.boxOf(cursor);
  const box = { ...cell, x: Math.min(cell.x, area.x + area.width - width), width };
  fill(cr, box, palette.background);
  fill(cr, { ...box, y: box.y + baseline + stroke, height: stroke }, palette.foreground);
  cr.showRun(font, text, box.x, box.y + baseline);
}
