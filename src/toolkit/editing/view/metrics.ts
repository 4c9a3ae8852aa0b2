import type { Rect } from '../../../protocol/geometry';
import type { ScrollBar } from '../../core/scroll-bar';
import type { Scrollable } from '../../core/scrollable';
import { SWT } from '../../core/swt';
import { snap, snapThickness } from '../../graphics/device-pixels';
import { lineHeightOf } from '../../text/single-line';
import { gutterWidths } from './gutter';
import type { ViewOptions } from './options';
import type { Look } from './segment';

/** Where things go in a control. Every edge is on a device pixel, so that rows stay sharp and scroll by copying. */
export interface Metrics {
  readonly scale: number;
  /** The gutter and the text. */
  readonly body: Rect;
  /** The text alone. */
  readonly area: Rect;
  /** The gutter up to the end of its numbers. */
  readonly numbersWidth: number;
  readonly rowHeight: number;
  /** From the top of a row. */
  readonly baseline: number;
  readonly caretWidth: number;
  /** The room that is kept after the end of a line, for the caret and a floating scroll bar. */
  readonly endRoom: number;
}

/** How much of the client area a bar covers while it shows. */
export function coveredBy(bar: ScrollBar | null): number {
  return bar?.getVisible() && bar.getPolicy() === 'automatic' ? bar.$thickness : 0;
}

function rowHeightOf(control: Scrollable, { lineSpacing }: ViewOptions): number {
  const context = control.getStyleContext();
  const { font, spacing } = context.style;
  // The rule gives the height for its own size of font, and rows grow and shrink in proportion.
  const row = context.part('text-row').style;
  const proportional = Math.round((row.minHeight * font.description.size) / row.font.description.size);
  const height = Math.max(lineHeightOf(font) + spacing, proportional);
  return snap(height + lineSpacing, control.getDeviceScale());
}

export function metricsOf(control: Scrollable, options: ViewOptions, lineCount: number): Metrics {
  const context = control.getStyleContext();
  const { font } = context.style;
  const scale = control.getDeviceScale();
  const sharp = (value: number): number => snap(value, scale);
  const client = control.getClientArea();
  const rowHeight = rowHeightOf(control, options);
  const isSingle = (control.getStyle() & SWT.SINGLE) !== 0;

  const y = sharp(isSingle ? client.y + (client.height - rowHeight) / 2 : client.y);
  const height = isSingle ? rowHeight : sharp(client.y + client.height) - y;
  const right = sharp(client.x + client.width);
  const from = (x: number): Rect => ({ x: sharp(x), y, width: Math.max(0, right - sharp(x)), height });
  // A field has the baseline that a label would have in its place.
  const above = isSingle
    ? client.y - y + (client.height - lineHeightOf(font)) / 2
    : Math.floor((rowHeight - lineHeightOf(font)) / 2);
  const caretWidth = snapThickness(context.part('text-caret').style.minWidth, scale);
  const digits = options.lineNumbers ? (options.numberDigits ?? options.numberOf(lineCount - 1).length) : null;
  const gutter = gutterWidths(context, digits, options.gutterIcons);
  return {
    scale,
    body: from(client.x),
    area: from(client.x + gutter.whole),
    numbersWidth: gutter.numbers,
    rowHeight,
    baseline: sharp(above + Math.ceil(font.scaled.ascent)),
    caretWidth,
    endRoom: caretWidth + coveredBy(control.getVerticalBar()),
  };
}

/** How lines are laid out, where they have `room` to wrap in. Without any room they do not wrap. */
export function lookOf(control: Scrollable, options: ViewOptions, room: number): Look {
  const { wrap, tabs, echo } = options;
  const context = control.getStyleContext();
  return {
    font: context.style.font,
    tabs,
    echo,
    wrapWidth: wrap && room > 0 ? room : null,
    keepsIndent: context.hasClass('code'),
    rowHeight: rowHeightOf(control, options),
    rightToLeft: control.$surface.mirrored,
    controlColor: context.part('text-control-character').style.color,
  };
}
