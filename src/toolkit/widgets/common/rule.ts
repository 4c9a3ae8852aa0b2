import type { Context } from '../../../cairo/context';
import type { Rect } from '../../../protocol/geometry';
import { deviceScaleOf, snap, snapThickness } from '../../graphics/device-pixels';
import { spanOf } from '../../layout/axis';
import type { Orientation } from '../../layout/size-request';
import type { StyleContext } from '../../theme/style-context';
import { withSpan } from './sizes';

/** Draws a line through the middle of `box` that divides it along `axis`. The part's `minWidth` is its thickness. */
export function drawRule(cr: Context, part: StyleContext, box: Rect, axis: Orientation): void {
  const scale = deviceScaleOf(cr);
  const { minWidth } = part.style;
  const start = snap(spanOf(box, axis).start + Math.floor((spanOf(box, axis).size - minWidth) / 2), scale);
  part.renderBackground(cr, withSpan(box, axis, start, snapThickness(minWidth, scale)));
}
