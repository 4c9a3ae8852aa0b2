import type { Context } from '../../../cairo/context';
import type { Rect } from '../../../protocol/geometry';
import { drawLine } from '../../text/single-line';
import type { StyleContext } from '../../theme/style-context';

/** Room for this many digits from the start keeps the text still while a short file grows. */
const LEAST_DIGITS = 3;

/** The width that the numbers of so many lines need. */
export function gutterWidth(context: StyleContext, lineCount: number): number {
  const { font, insets } = context.part('line-number').style;
  const digits = Math.max(LEAST_DIGITS, String(lineCount).length);
  return insets.left + Math.ceil(font.scaled.measure('0'.repeat(digits))) + insets.right;
}

/** Draws a line's number at the end of a box. It stands out if the line is `current`. */
export function drawLineNumber(cr: Context, context: StyleContext, line: number, box: Rect, current: boolean): void {
  const { font, color, insets } = context.part('line-number', { selected: current }).style;
  color.setAsSource(cr);
  drawLine(cr, font, String(line + 1), { ...box, width: box.width - insets.right }, { align: 'end' });
}
