import { type AccessibleText, drawLine, lineHeightOf, type Rect, type StyleContext } from 'mullion';
import type { Context } from 'mullion/cairo';
import { type Place, spanOf } from './navigator';
import { clamp, type Row, type Stretch } from './rows';

/** All that is needed to draw, so that drawing never waits for the disk. */
export interface Scene {
  readonly place: Place;
  readonly rows: readonly Row[];
  readonly labels: readonly string[];
}

/** Where things go in the control. */
export interface Frame {
  /** The rows, beside the gutter. */
  readonly area: Rect;
  readonly rowHeight: number;
  /** How far the rows are scrolled sideways. */
  readonly left: number;
  /** Rounds to a device pixel. */
  snap(value: number): number;
}

/** What shows that a selection takes in the end of a line. */
const TERMINATOR_WIDTH = 6;
/** Assistive technology gets this much of each row, besides the caret's. */
const MIRRORED_LENGTH = 400;

const holds = (row: Row, offset: number): boolean => offset >= row.start && offset < (row.next ?? Infinity);
const yOf = ({ place }: Scene, frame: Frame, index: number): number =>
  frame.area.y + index * frame.rowHeight - frame.snap(place.shift);

/** Where the caret is, if its row is on screen. */
export function caretOf(scene: Scene, frame: Frame): Rect | undefined {
  const index = scene.rows.findIndex((row) => holds(row, scene.place.head));
  const x = scene.rows[index]?.xOf(scene.place.head);
  if (x === undefined) return undefined;
  return {
    x: frame.snap(frame.area.x + x - frame.left),
    y: yOf(scene, frame, index),
    width: 2,
    height: frame.rowHeight,
  };
}

function selected(row: Row, place: Place): Stretch[] {
  const { start, end } = spanOf(place);
  if (start === end || end <= row.start || start >= (row.next ?? Infinity)) return [];
  const takesTerminator = end > row.end && row.next !== row.end;
  const terminator = takesTerminator ? [{ x: row.xOf(row.end), width: TERMINATOR_WIDTH }] : [];
  return [...row.stretchesOf({ start, end }), ...terminator];
}

/** Draws the gutter and the rows, as the text editor draws its own. */
export function paintScene(cr: Context, context: StyleContext, scene: Scene, frame: Frame): void {
  const { area, rowHeight: height, left } = frame;
  const { font } = context.style;
  const above = Math.floor((height - lineHeightOf(font)) / 2);
  const selection = context.part('text-selection', { focus: context.hasState('focus') });
  const [, top, , bottom] = cr.clipExtents();
  for (const [index, row] of scene.rows.entries()) {
    const y = yOf(scene, frame, index);
    if (y + height <= top || y >= bottom) continue;
    const isCurrent = holds(row, scene.place.head);
    if (isCurrent && scene.place.anchor === scene.place.head)
      context.part('text-current-line').renderBox(cr, { x: 0, y, width: area.x + area.width, height });
    const { color, insets } = context.part('line-number', { selected: isCurrent }).style;
    const gutter = { x: 0, y: y + above, width: area.x - insets.right, height: lineHeightOf(font) };
    color.setAsSource(cr);
    drawLine(cr, font, scene.labels[index] ?? '', gutter, { align: 'end' });
    cr.isolate(() => {
      cr.rectangle(area.x, y, area.width, height);
      cr.clip();
      cr.translate(area.x - left, y);
      for (const stretch of selected(row, scene.place)) selection.renderBackground(cr, { ...stretch, y: 0, height });
      for (const mark of row.marks?.() ?? []) context.part('row-mark').renderBox(cr, { ...mark, y: 0, height });
      context.style.color.setAsSource(cr);
      row.draw(cr, context, frame.snap(above + Math.ceil(font.scaled.ascent)), left + area.width);
    });
  }
}

/** The rows on screen, and the selection within them, for assistive technology. */
export function describeScene(scene: Scene, frame: Frame): AccessibleText {
  const { rows, place } = scene;
  const texts = rows.map((row) => (holds(row, place.head) ? row.text : row.text.slice(0, MIRRORED_LENGTH)));
  const value = texts.join('\n');
  const indexOf = (offset: number): number => {
    const at = rows.findIndex((row) => offset < (row.next ?? Infinity));
    const row = rows[at];
    if (!row) return value.length;
    const before = texts.slice(0, at).reduce((length, text) => length + text.length + 1, 0);
    return before + (offset < row.start ? 0 : clamp(row.indexOf(offset), 0, texts[at]?.length ?? 0));
  };
  const { start, end } = spanOf(place);
  const caret = caretOf(scene, frame) ?? { ...frame.area, width: 0, height: frame.rowHeight };
  return { value, selectionStart: indexOf(start), selectionEnd: indexOf(end), caret, multiline: true };
}
