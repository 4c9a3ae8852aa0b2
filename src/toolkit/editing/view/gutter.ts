import type { Context } from '../../../cairo/context';
import type { Rect } from '../../../protocol/geometry';
import { drawLine } from '../../text/single-line';
import type { StyleContext } from '../../theme/style-context';
import type { Stretch } from './segment';

/** Room for this many digits from the start keeps the text still while a short file grows. */
const LEAST_DIGITS = 3;
/** Where the bar of marks and the icons lie, from the end of the numbers. */
const BAR = { x: 6, width: 3 };
const ICONS = { x: 10, width: 16 };

/** The widths of a gutter: up to the end of its numbers, and in all. */
export function gutterWidths(
  context: StyleContext,
  digits: number | null,
  hasIcons: boolean,
): { numbers: number; whole: number } {
  const { font, insets } = context.part('line-number').style;
  const zeros = '0'.repeat(Math.max(LEAST_DIGITS, digits ?? 0));
  const numbers = digits === null ? 0 : insets.left + Math.ceil(font.scaled.measure(zeros));
  if (hasIcons) return { numbers, whole: numbers + ICONS.x + ICONS.width + 2 };
  return { numbers, whole: digits === null ? 0 : numbers + insets.right };
}

/** The columns of the gutter, in the control. */
export function gutterParts({
  body,
  numbersWidth,
}: {
  body: Rect;
  numbersWidth: number;
}): Record<'numbers' | 'bar' | 'icons', Stretch> {
  const after = ({ x, width }: Stretch): Stretch => ({ x: body.x + numbersWidth + x, width });
  return { numbers: { x: body.x, width: numbersWidth }, bar: after(BAR), icons: after(ICONS) };
}

/** Draws a line's number at the end of a box. It stands out if the line is `current`. */
export function drawLineNumber(cr: Context, context: StyleContext, text: string, box: Rect, current: boolean): void {
  if (text === '') return;
  const { font, color } = context.part('line-number', { selected: current }).style;
  color.setAsSource(cr);
  drawLine(cr, font, text, box, { align: 'end' });
}
