import type { Context } from '../../../cairo/context';
import { drawLine, measureLine } from '../../text/single-line';
import type { StyleContext } from '../../theme/style-context';

/** Room for this many digits from the start keeps the text still while a short file grows. */
const LEAST_DIGITS = 3;

/** The width that the numbers of so many lines need. */
export function gutterWidth(context: StyleContext, lineCount: number): number {
  const { font, insets } = context.part('line-number').style;
  const digits = Math.max(LEAST_DIGITS, String(lineCount).length);
  return insets.left + Math.ceil(font.scaled.measure('0'.repeat(digits))) + insets.right;
}

/** Where a number goes, and whether the caret is in its line. */
export interface NumberPlace {
  readonly right: number;
  readonly y: number;
  readonly height: number;
  readonly current: boolean;
}

export function drawLineNumber(cr: Context, context: StyleContext, line: number, place: NumberPlace): void {
  const { font, color, insets } = context.part('line-number', { selected: place.current }).style;
  const label = String(line + 1);
  const width = measureLine(font, label);
  color.setAsSource(cr);
  drawLine(cr, font, label, { x: place.right - insets.right - width, y: place.y, width, height: place.height });
}
