import type { Context } from '../../cairo/context';
import { LineCap } from '../../cairo/enums';
import type { Rect } from '../../protocol/geometry';
import { SWT } from '../core/swt';
import { deviceScaleOf, snapRect, snapThickness } from '../graphics/device-pixels';

/** A stretch of text that gets a line. `y` is its baseline, and `size` that of its font. */
export interface Stretch {
  readonly left: number;
  readonly right: number;
  readonly y: number;
  readonly size: number;
}

/** Half a wave of a squiggle, in pixels. */
const SQUIGGLE_STEP = 2;
const DASHES = new Map<number, number[]>([
  [SWT.BORDER_DASH, [4, 2]],
  [SWT.BORDER_DOT, [1, 1]],
]);

function thicknessFor(cr: Context, size: number): number {
  return snapThickness(Math.max(1, size / 15), deviceScaleOf(cr));
}

function fillRule(cr: Context, { left, right, size }: Stretch, top: number): void {
  const { x, y, width } = snapRect(cr, { x: left, y: top, width: right - left, height: 0 });
  cr.rectangle(x, y, width, thicknessFor(cr, size));
  cr.fill();
}

/** The wave's phase comes from the layout's edge, so that neighbouring stretches meet. */
function strokeSquiggle(cr: Context, { left, right }: Stretch, top: number): void {
  const [clipLeft, , clipRight] = cr.clipExtents();
  const last = Math.ceil(Math.min(right, clipRight) / SQUIGGLE_STEP) + 1;
  cr.rectangle(left, top - 1, right - left, 4);
  cr.clip();
  for (let step = Math.floor(Math.max(left, clipLeft) / SQUIGGLE_STEP) - 1; step <= last; step++)
    cr.lineTo(step * SQUIGGLE_STEP, top + (step % 2 === 0 ? 0 : 1.5));
  strokeLine(cr, 1, []);
}

function strokeLine(cr: Context, width: number, dashes: number[]): void {
  cr.setLineWidth(width);
  cr.setLineCap(LineCap.BUTT);
  cr.setDash(dashes, 0);
  cr.stroke();
}

/** Draws one of the `SWT.UNDERLINE_*` kinds in the current source. The path must be empty, and the settings change. */
export function drawUnderline(cr: Context, stretch: Stretch, kind: number): void {
  const top = stretch.y + Math.max(1, Math.round(stretch.size / 12));
  if (kind === SWT.UNDERLINE_ERROR || kind === SWT.UNDERLINE_SQUIGGLE) return strokeSquiggle(cr, stretch, top + 0.25);
  if (kind !== SWT.UNDERLINE_DOUBLE) return fillRule(cr, stretch, top);
  const thickness = thicknessFor(cr, stretch.size);
  fillRule(cr, stretch, top - thickness);
  fillRule(cr, stretch, top + thickness);
}

/** Draws a line through the middle of the small letters. */
export function drawStrikeout(cr: Context, stretch: Stretch): void {
  fillRule(cr, stretch, stretch.y - stretch.size * 0.32);
}

/** Draws one of the `SWT.BORDER_*` kinds just inside a box. */
export function drawTextBorder(cr: Context, box: Rect, kind: number): void {
  const { x, y, width, height } = snapRect(cr, box);
  const thickness = snapThickness(1, deviceScaleOf(cr));
  const dashes = (DASHES.get(kind) ?? []).map((length) => length * thickness);
  // Each side is a line of its own, since Skia leaves the corners of a thin outline faint.
  for (const middle of [y + thickness / 2, y + height - thickness / 2]) {
    cr.moveTo(x, middle);
    cr.relLineTo(width, 0);
  }
  for (const middle of [x + thickness / 2, x + width - thickness / 2]) {
    cr.moveTo(middle, y + thickness);
    cr.relLineTo(0, height - 2 * thickness);
  }
  strokeLine(cr, thickness, dashes);
}
