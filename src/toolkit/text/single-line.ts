import type { Context } from '../../cairo/context';
import type { ScaledFont } from '../../cairo/fonts';
import type { Rect } from '../../protocol/geometry';
import { fail } from '../core/errors';
import { SWT } from '../core/swt';
import { deviceScaleOf } from '../graphics/device-pixels';
import type { Font } from '../graphics/font';
import { isMirrored, keepUpright } from '../graphics/mirroring';
import { snapBaseline } from './baseline';
import { startsRightToLeft } from './bidi';
import { ELLIPSIS, isPrintableAscii, splitsPair, withVisibleControls } from './characters';
import { drawUnderline } from './decorations';
import { lastPassing } from './search';
import { Clusters } from './segments';

const ELLIPSIZE = ['none', 'start', 'middle', 'end'] as const;

/** Where a text that is too wide loses characters to an ellipsis. */
export type Ellipsize = (typeof ELLIPSIZE)[number];

/** Returns `value`, or throws if it is no `Ellipsize`. */
export function checkEllipsize(value: Ellipsize): Ellipsize {
  if (ELLIPSIZE.includes(value)) return value;
  return fail(SWT.ERROR_INVALID_ARGUMENT, `ellipsize is one of ${ELLIPSIZE.join(', ')}, not ${value}`);
}

/** How `drawLine` places its text. */
export interface LineOptions {
  /** `start` (the default) is the side of the box where x is least, which is the right in a mirrored context. */
  readonly align?: 'start' | 'center' | 'end';
  /** `end` by default. With `none`, a text that is too wide is clipped to the box. */
  readonly ellipsize?: Ellipsize;
  /** The offset of a character to underline, or -1. */
  readonly mnemonicIndex?: number;
}

/** No more characters than this are ever measured or drawn as a single line. */
const MAX_LENGTH = 4096;
/** Few characters are narrower than this share of the font's size. */
const NARROW = 0.25;
const LINE_BREAK = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/g;
const NO_OPTIONS: LineOptions = {};

/** What is drawn, and how many characters of it are the start of the whole text. */
interface Fitted {
  readonly text: string;
  readonly kept: number;
}

/** Line breaks become arrows, tabs spaces, and other controls their symbols. Offsets stay as they were. */
function flatten(text: string): string {
  if (isPrintableAscii(text)) return text;
  const unbroken = text.replace(LINE_BREAK, (found) => (found.length === 1 ? '↵' : '↵\u200b'));
  return withVisibleControls(unbroken).replaceAll('\t', ' ');
}

function head(text: string, length: number): string {
  return flatten(text.length <= length ? text : text.slice(0, length - Number(splitsPair(text, length))));
}

function tail(text: string, length: number): string {
  const start = Math.max(0, text.length - length);
  return flatten(text.slice(start + Number(splitsPair(text, start))));
}

/** As much of one end of `text` as could show in `room`, and a little more. */
function excerpt(font: ScaledFont, text: string, room: number, take: typeof head): string {
  for (let length = Math.ceil(room / (font.size * NARROW)) + 16; ; length *= 2) {
    const part = take(text, Math.min(length, MAX_LENGTH));
    if (!(length < Math.min(text.length, MAX_LENGTH)) || font.measure(part) > room) return part;
  }
}

function shorten(font: ScaledFont, text: string, start: string, room: number, where: Ellipsize): Fitted {
  const before = where === 'start' ? '' : start;
  const after = where === 'end' ? '' : excerpt(font, text, room, tail);
  const [beforeClusters, afterClusters] = [new Clusters(before), new Clusters(after)];
  const keeping = (count: number): Fitted => {
    const fromStart = Math.min(before.length, where === 'middle' ? Math.ceil(count / 2) : count);
    const kept = before.slice(0, beforeClusters.floor(fromStart)).trimEnd();
    const rest = after.slice(afterClusters.ceil(Math.max(0, after.length - (count - fromStart)))).trimStart();
    return { text: kept + ELLIPSIS + rest, kept: kept.length };
  };
  const most = Math.min(text.length - 1, before.length + after.length);
  return keeping(lastPassing(0, most, (count) => font.measure(keeping(count).text) <= room));
}

function underline(cr: Context, font: ScaledFont, text: string, index: number, x: number, baseline: number): void {
  const [start, end] = [index, new Clusters(text).next(index)];
  const width = font.measure(text.slice(start, end));
  const left = startsRightToLeft(text, false)
    ? font.measure(text.slice(end))
    : font.measure(text.slice(0, end)) - width;
  const stretch = { left: x + left, right: x + left + width, y: baseline, size: font.size };
  cr.isolate(() => drawUnderline(cr, stretch, SWT.UNDERLINE_SINGLE));
}

/** The whole pixels of width that `drawLine` needs for `text`. Only its first 4,096 characters count. */
export function measureLine(font: Font, text: string): number {
  return Math.ceil(font.scaled.measure(head(text, MAX_LENGTH)));
}

/** The height of a line of text, in whole pixels. */
export function lineHeightOf(font: Font): number {
  const { ascent, descent } = font.scaled;
  return Math.ceil(ascent) + Math.ceil(descent);
}

/**
 * Draws one line of text in the current source, centred vertically in `box`, and says whether it had to be shortened
 * or clipped. Line breaks and control characters show as symbols. The work depends on the box, not on the text's length.
 */
export function drawLine(cr: Context, font: Font, text: string, box: Rect, options = NO_OPTIONS): boolean {
  if (text === '') return false;
  if (!(box.width > 0)) return true;
  const { align = 'start', ellipsize = 'end', mnemonicIndex = -1 } = options;
  const { scaled } = font;
  const scale = deviceScaleOf(cr);
  // At a fractional scale, a box that was snapped may have lost up to a device pixel.
  const room = box.width + (Number.isInteger(scale) ? 1e-6 : 1 / scale);
  const start = excerpt(scaled, text, room, head);
  let [shown, kept, width] = [start, start.length, scaled.measure(start)];
  const overflows = width > room || kept < text.length;
  if (overflows && ellipsize !== 'none') {
    ({ text: shown, kept } = shorten(scaled, text, start, box.width, ellipsize));
    width = scaled.measure(shown);
  }

  const mirrored = isMirrored(cr);
  const rightToLeft = startsRightToLeft(start, mirrored);
  const clipped = width > room;
  // A clipped line shows its beginning, whatever the alignment.
  const atRight = clipped ? rightToLeft : (align === 'end') !== mirrored;
  const x = box.x + (box.width - width) * (align === 'center' && !clipped ? 0.5 : Number(atRight));
  const baseline = snapBaseline(cr, box.y + (box.height + Math.ceil(scaled.ascent) - Math.ceil(scaled.descent)) / 2);
  const draw = (): void => {
    cr.showRun(scaled, shown, x, baseline, rightToLeft);
    if (mnemonicIndex >= 0 && mnemonicIndex < kept) underline(cr, scaled, shown, mnemonicIndex, x, baseline);
  };
  keepUpright(cr, box.x, box.width, clipped ? () => drawClipped(cr, box, draw) : draw);
  return overflows;
}

function drawClipped(cr: Context, box: Rect, draw: () => void): void {
  cr.isolate(() => {
    cr.rectangle(box.x, box.y, box.width, box.height);
    cr.clip();
    draw();
  });
}
