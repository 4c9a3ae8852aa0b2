import type { Rect } from '../../../protocol/geometry';
import type { Span } from '../content/styled-text-content';
import type { Editor } from '../editor';
import { caretAt, type Selection } from '../selection';
import type { LineCache } from './line-cache';
import type { LineLayout } from './line-layout';
import type { Viewport } from './viewport';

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
  /** The share of a line's spare room that goes before it. */
  readonly #alignment: number;

  constructor(editor: Editor, lines: LineCache, viewport: Viewport, alignment: number) {
    this.#editor = editor;
    this.#lines = lines;
    this.#viewport = viewport;
    this.#alignment = alignment;
  }

  /** The x at which a line starts. */
  originOf(layout: LineLayout): number {
    const { area, endRoom } = this.#viewport.metrics;
    return Math.max(0, Math.floor((area.width - endRoom - layout.width) * this.#alignment));
  }

  /** Where a caret is. `beyond` moves it into a composition that starts there. */
  placeOf({ head, atRowEnd }: Selection, beyond = 0): Place {
    const { content } = this.#editor;
    const line = content.getLineAtOffset(head);
    const layout = this.#lines.layoutOf(line);
    const offset = this.#lines.toShown(line, head - content.getOffsetAtLine(line)) + beyond;
    const { row, x } = layout.place(Math.min(offset, layout.source.length), atRowEnd);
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

  /** The caret that is nearest to a place. Above the text that is its start, and below it its end. */
  caretAt(place: Place): Selection {
    const { content } = this.#editor;
    let { line, row } = place;
    while (row < 0 && line > 0) row += this.#lines.layoutOf(--line).rowCount;
    while (row >= this.#lines.layoutOf(line).rowCount && line + 1 < content.getLineCount())
      row -= this.#lines.layoutOf(line++).rowCount;
    const layout = this.#lines.layoutOf(line);
    if (row < 0 || row >= layout.rowCount) return caretAt(row < 0 ? 0 : content.getCharCount());
    const shown = layout.offsetAt(row, place.x - this.originOf(layout));
    const offset = content.getOffsetAtLine(line) + this.#lines.fromShown(line, shown);
    return { ...caretAt(offset), atRowEnd: shown === layout.rowSpan(row).end };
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
}
