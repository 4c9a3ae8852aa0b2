import type { Rect } from '../../../protocol/geometry';
import type { CellArea } from '../../cells/cell-area';
import type { CellAreaContext } from '../../cells/cell-area-context';
import type { Control } from '../../core/control';
import { ANY_SIZE, insetsAlong } from '../../layout/size-request';
import type { Style } from '../../theme/style';
import { type Extent, type Ruler, SparseList } from '../tree-view/sparse-list';

/** The items that a grid lays out. */
export interface ItemSource {
  count(): number;
  /** Fills the area's renderers from an item and calls `use`, unless the item is gone or faulty. */
  visit(index: number, use: () => void): void;
}

/** A measured line of items. They share its context, so that their captions start at the same height. */
interface Line {
  readonly context: CellAreaContext;
  readonly height: number;
}

/** A line, and how far below the top of the page it must stay while others are measured. */
export interface Anchor {
  readonly line: number;
  readonly y: number;
}

/** The width that all items share comes from this many at the start, so it does not change while scrolling. */
const SAMPLE = 64;

/**
 * Wraps items of one width into lines, in the coordinates of the content. Only lines on screen are measured. The
 * others count as high as the first, or as high as they were when last seen.
 */
export class ItemGrid<Row> {
  /** The width of an item that the program asked for, or -1. */
  requestedWidth = ANY_SIZE;
  columns = 1;
  /** Set when a line turns out to have another height than it was given. The view clears it. */
  shifted = false;
  readonly #widget: Control;
  readonly #area: CellArea<Row>;
  readonly #items: ItemSource;
  readonly #lines = new Map<number, Line>();
  #heights = new SparseList<Extent>();
  #shared: CellAreaContext;
  #count = 0;
  #gap = 0;
  #itemWidth = 0;
  #pitch = 1;
  /** The height of an unmeasured line, with the gap below it. */
  #estimate = 1;
  readonly #ruler: Ruler = (lines, measured, pixels) => (lines - measured) * this.#estimate + pixels;

  constructor(widget: Control, area: CellArea<Row>, items: ItemSource) {
    this.#widget = widget;
    this.#area = area;
    this.#items = items;
    this.#shared = area.createContext();
  }

  get lineCount(): number {
    return Math.ceil(this.#count / this.columns);
  }

  get height(): number {
    return this.topOf(this.lineCount);
  }

  get lineStep(): number {
    return this.#estimate;
  }

  /** Starts afresh, for the items as they are now and for a view of this width. */
  reset(width: number): void {
    const { insets, minWidth, spacing } = this.#itemStyle;
    this.#count = this.#items.count();
    this.#gap = spacing;
    this.#shared = this.#area.createContext();
    for (let index = 0; index < Math.min(SAMPLE, this.#count); index++) {
      this.#items.visit(index, () => this.#area.getPreferredWidth(this.#shared, this.#widget));
    }
    const needed = this.#shared.getPreferredWidth().minimum + insetsAlong(insets, 'horizontal');
    const room = Math.max(1, width - 2 * spacing);
    this.#itemWidth = Math.min(room, this.requestedWidth > 0 ? this.requestedWidth : Math.max(minWidth, needed));
    this.columns = Math.max(1, Math.floor((room + spacing) / (this.#itemWidth + spacing)));
    this.#pitch = Math.floor((room + spacing) / this.columns);
    this.#lines.clear();
    this.#heights = new SparseList();
    this.#estimate = Math.max(1, this.#measure(0).height + spacing);
  }

  lineOf(index: number): number {
    return Math.floor(index / this.columns);
  }

  topOf(line: number): number {
    const { rows, measured, pixels } = this.#heights.extentBefore(line);
    return this.#gap + this.#ruler(rows, measured, pixels);
  }

  /** The line that covers `y`, with the gap below it, or else the nearest one. */
  lineAt(y: number): number {
    const line = this.#heights.indexAt(Math.max(0, y - this.#gap), this.#ruler);
    return Math.max(0, Math.min(line, this.lineCount - 1));
  }

  /** The items of the lines between two heights. */
  itemsBetween(top: number, bottom: number): number[] {
    const start = this.lineAt(top) * this.columns;
    const end = Math.min(this.#count, (this.lineAt(bottom) + 1) * this.columns);
    return Array.from({ length: bottom > top ? Math.max(0, end - start) : 0 }, (_, offset) => start + offset);
  }

  boundsOf(index: number): Rect {
    const line = this.lineOf(index);
    const y = this.topOf(line);
    const inset = Math.floor((this.#pitch - this.#gap - this.#itemWidth) / 2);
    const x = this.#gap + (index % this.columns) * this.#pitch + inset;
    return { x, y, width: this.#itemWidth, height: this.topOf(line + 1) - y - this.#gap };
  }

  /** The context for an item. It may apply other items, so ask before applying this one. */
  contextOf(index: number): CellAreaContext {
    const line = this.lineOf(index);
    return (this.#lines.get(line) ?? this.#measure(line)).context;
  }

  /** Has the lines of some items measured again when they are next on screen. */
  invalidate(start: number, count: number): void {
    const [first, last] = [this.lineOf(start), this.lineOf(start + count - 1)];
    for (const line of this.#lines.keys()) if (line >= first && line <= last) this.#lines.delete(line);
  }

  /** What must stay still on a page: its end if it is the last, and otherwise a line that has been seen already. */
  anchorOf(top: number, page: number): Anchor {
    const lines = this.#linesBetween(top, top + page);
    const isLast = top > 0 && top + page >= this.height;
    const seen = top > 0 ? lines.find((line) => this.#lines.has(line)) : undefined;
    const line = isLast ? this.lineCount : (seen ?? lines[0] ?? 0);
    return { line, y: this.topOf(line) - top };
  }

  /** Measures the lines of a page, forgets all others, and returns the top that keeps the anchor in place. */
  settle(anchor: Anchor, page: number): number {
    for (;;) {
      const top = Math.max(0, Math.min(this.topOf(anchor.line) - anchor.y, this.height - page));
      const shown = this.#linesBetween(top, top + page);
      const missing = shown.find((line) => !this.#lines.has(line));
      if (missing === undefined) {
        for (const line of this.#lines.keys()) if (!shown.includes(line)) this.#lines.delete(line);
        return top;
      }
      this.#adopt(missing, this.#measure(missing));
    }
  }

  get #itemStyle(): Style {
    return this.#widget.getStyleContext().part('icon-view-item').style;
  }

  #linesBetween(top: number, bottom: number): number[] {
    const first = this.lineAt(top);
    const length = this.#count > 0 && bottom > top ? this.lineAt(bottom) - first + 1 : 0;
    return Array.from({ length }, (_, offset) => first + offset);
  }

  #measure(line: number): Line {
    const { insets } = this.#itemStyle;
    const width = Math.max(0, this.#itemWidth - insetsAlong(insets, 'horizontal'));
    const context = this.#area.copyContext(this.#shared);
    for (let index = line * this.columns; index < Math.min(this.#count, (line + 1) * this.columns); index++) {
      this.#items.visit(index, () => this.#area.getPreferredHeightForWidth(context, this.#widget, width));
    }
    const { natural } = context.getPreferredHeightForWidth(width);
    context.allocate(width, natural);
    return { context, height: natural + insetsAlong(insets, 'vertical') };
  }

  #adopt(line: number, measured: Line): void {
    const pixels = Math.max(1, measured.height + this.#gap);
    this.#lines.set(line, measured);
    if (pixels === (this.#heights.get(line)?.pixels ?? this.#estimate)) return;
    this.#heights.set(line, { rows: 1, measured: 1, pixels });
    this.shifted = true;
  }
}
