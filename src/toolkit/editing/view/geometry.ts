import type { Rect } from '../../../protocol/geometry';
import type { Direction } from '../boundaries';
import { lineSpan, type Span } from '../content/styled-text-content';
import type { Editor } from '../editor';
import { caretAt, type Selection } from '../selection';
import type { LineCache } from './line-cache';
import type { LineLayout } from './line-layout';
import type { Hit } from './segment';
import type { Viewport } from './viewport';

/** An x beyond the end of any row. */
export const FAR = Number.MAX_SAFE_INTEGER;

/** A place in the text: a row of a line, and an x from the start of the unscrolled text. */
export interface Place {
  readonly line: number;
  readonly row: number;
  readonly x: number;
}

/** Converts between offsets, places in the text and points in the control. It lays out the lines that it needs. */
export class Geometry {
  readonly #editor: Editor;
  readonly #lines: LineCache;
  readonly #viewport: Viewport;

  constructor(editor: Editor, lines: LineCache, viewport: Viewport) {
    this.#editor = editor;
    this.#lines = lines;
    this.#viewport = viewport;
  }

  /** The x at which a line starts. */
  originOf(layout: LineLayout): number {
    const { area, endRoom } = this.#viewport.metrics;
    return Math.max(0, Math.floor((area.width - endRoom - layout.width) * layout.lead));
  }

  /** Where a caret is. `beyond` moves it into a composition that starts there. A hidden one is at its fold's badge. */
  placeOf({ head, atRowEnd, trails }: Selection, beyond = 0): Place {
    const { content } = this.#editor;
    const line = this.#lines.shownLineOf(content.getLineAtOffset(head));
    const layout = this.#lines.layoutOf(line);
    const offset = this.#lines.toShown(line, head - content.getOffsetAtLine(line)) + beyond;
    const { row, x } = layout.place(Math.min(offset, layout.source.length), atRowEnd, trails);
    return { line, row, x: x + this.originOf(layout) };
  }

  /** The index of a place's row in the whole text. */
  rowOf({ line, row }: Place): number {
    return this.#lines.firstRowOf(line) + row;
  }

  /** The top of a row, in the control. */
  yOfRow(row: number): number {
    const { metrics, top } = this.#viewport;
    return metrics.area.y + row * metrics.rowHeight - top;
  }

  /** A caret's rectangle, in the control. */
  rectOf(place: Place): Rect {
    const { metrics, left } = this.#viewport;
    const y = this.yOfRow(this.rowOf(place));
    return { x: metrics.area.x + place.x - left, y, width: metrics.caretWidth, height: metrics.rowHeight };
  }

  /** The place at a point of the control. Above or below the text, its row lies outside its line. */
  placeAt(x: number, y: number): Place {
    const { metrics, left, top } = this.#viewport;
    const row = this.#viewport.rowAt(y - metrics.area.y + top);
    const line = this.#lines.lineAtRow(row);
    return { line, row: row - this.#lines.firstRowOf(line), x: x - metrics.area.x + left };
  }

  /** Whether there is a character at a place. */
  isOnText({ line, row, x }: Place): boolean {
    const layout = this.#lines.layoutOf(line);
    const within = x - this.originOf(layout);
    const fragments = row >= 0 && row < layout.rowCount ? layout.fragments(row, within, within) : [];
    return fragments.some((fragment) =>
      fragment.segment
        .stretches(0, Infinity, fragment.row)
        .some((each) => within >= fragment.x + each.x && within < fragment.x + each.x + each.width),
    );
  }

  /** A rectangle around a range, in the control. That of several rows is as wide as the text's area. */
  boundsOf({ start, end }: Span): Rect {
    const from = this.rectOf(this.placeOf(caretAt(start)));
    const to = this.rectOf(this.placeOf({ ...caretAt(end), trails: true }));
    if (from.y === to.y) return { ...from, x: Math.min(from.x, to.x), width: Math.abs(to.x - from.x) };
    return { ...this.#viewport.metrics.area, y: from.y, height: to.y + to.height - from.y };
  }

  /** The same place, with a row that lies in its line. Only above and below the text it still does not. */
  resolve({ line, row, x }: Place): Place {
    const [lines, count] = [this.#lines, this.#editor.content.getLineCount()];
    while (row < 0 && line > 0) row += lines.layoutOf((line = lines.shownLineOf(line - 1))).rowCount;
    while (row >= lines.layoutOf(line).rowCount && lines.shownAfter(line) < count) {
      row -= lines.layoutOf(line).rowCount;
      line = lines.shownAfter(line);
    }
    return { line, row, x };
  }

  /** The caret that is nearest to a place. Above the text that is its start, and below it its end. */
  caretAt(place: Place): Selection {
    const { line, row, x } = this.resolve(place);
    const layout = this.#lines.layoutOf(line);
    if (row < 0 || row >= layout.rowCount) return caretAt(row < 0 ? 0 : lineSpan(this.#editor.content, line).end);
    const hit = layout.hit(row, x - this.originOf(layout));
    return { ...this.#caretIn(line, hit), atRowEnd: hit.offset === layout.rowSpan(row).end };
  }

  /** The caret one character further as the eye sees it. Null where the order of the text gives the same. */
  stepVisually(selection: Selection, direction: Direction): Selection | null {
    const { line, row, x } = this.placeOf(selection);
    const layout = this.#lines.layoutOf(line);
    const within = x - this.originOf(layout);
    const isMixed = layout.isMixed(row, within);
    const hit = layout.hitBeyond(row, within, direction);
    if (hit) return isMixed ? this.#caretIn(line, hit) : null;
    const next = this.resolve({ line, row: row + direction, x: -direction * FAR });
    const nextLayout = this.#lines.layoutOf(next.line);
    if (next.row < 0 || next.row >= nextLayout.rowCount) return isMixed ? selection : null;
    return isMixed || nextLayout.isMixed(next.row, next.x) ? this.caretAt(next) : null;
  }

  /** The caret some rows further down, or up for a negative count. */
  stepRows(selection: Selection, count: number): Selection {
    const place = this.placeOf(selection);
    const goalX = selection.goalX ?? place.x;
    return { ...this.caretAt({ line: place.line, row: place.row + count, x: goalX }), goalX };
  }

  /** The text in a caret's row. */
  rowSpanOf(selection: Selection): Span {
    const { line, row } = this.placeOf(selection);
    const lineStart = this.#editor.content.getOffsetAtLine(line);
    const { start, end } = this.#lines.layoutOf(line).rowSpan(row);
    return { start: lineStart + this.#lines.fromShown(line, start), end: lineStart + this.#lines.fromShown(line, end) };
  }

  #caretIn(line: number, { offset, trails }: Hit): Selection {
    return { ...caretAt(this.#editor.content.getOffsetAtLine(line) + this.#lines.fromShown(line, offset)), trails };
  }
}
