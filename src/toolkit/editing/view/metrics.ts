import type { Rect } from '../../../protocol/geometry';
import type { ScrollBar } from '../../core/scroll-bar';
import type { Scrollable } from '../../core/scrollable';
import { SWT } from '../../core/swt';
import { snap, snapThickness } from '../../graphics/device-pixels';
import { lineHeightOf } from '../../text/single-line';
import { gutterWidth } from './gutter';
import type { Look } from './segment';

/** What a program has chosen about how a text shows. */
export interface ViewOptions {
  readonly wrap: boolean;
  /** The distance between tab stops, in spaces. */
  readonly tabs: number;
  readonly lineNumbers: boolean;
  /** What shows in place of each character, or an empty string. */
  readonly echo: string;
  /** What shows in place of an empty text. */
  readonly message: string;
  readonly overwrite: boolean;
}

/** Where things go in a control. Every edge is on a device pixel, so that rows stay sharp and scroll by copying. */
export interface Metrics {
  readonly scale: number;
  /** The gutter and the text. */
  readonly body: Rect;
  /** The text alone. */
  readonly area: Rect;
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

function rowHeightOf(control: Scrollable): number {
  const context = control.getStyleContext();
  const { font, spacing } = context.style;
  const height = Math.max(lineHeightOf(font) + spacing, context.part('text-row').style.minHeight);
  return snap(height, control.getDeviceScale());
}

export function metricsOf(control: Scrollable, options: ViewOptions, lineCount: number): Metrics {
  const context = control.getStyleContext();
  const { font } = context.style;
  const scale = control.getDeviceScale();
  const sharp = (value: number): number => snap(value, scale);
  const client = control.getClientArea();
  const rowHeight = rowHeightOf(control);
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
  return {
    scale,
    body: from(client.x),
    area: from(client.x + (options.lineNumbers ? gutterWidth(context, lineCount) : 0)),
    rowHeight,
    baseline: sharp(above + Math.ceil(font.scaled.ascent)),
    caretWidth,
    endRoom: caretWidth + coveredBy(control.getVerticalBar()),
  };
}

/** How lines are laid out, where they have `room` to wrap in. Without any room they do not wrap. */
export function lookOf(control: Scrollable, { wrap, tabs, echo }: ViewOptions, room: number): Look {
  const context = control.getStyleContext();
  return {
    font: context.style.font,
    tabs,
    echo,
    wrapWidth: wrap && room > 0 ? room : null,
    rowHeight: rowHeightOf(control),
    rightToLeft: control.$surface.mirrored,
    controlColor: context.part('text-control-character').style.color,
  };
}
