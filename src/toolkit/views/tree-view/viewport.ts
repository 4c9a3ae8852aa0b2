import { intersectRects, type Rect } from '../../../protocol/geometry';
import type { Adjustment } from '../../core/adjustment';
import type { Scrollable } from '../../core/scrollable';
import { snap, toDevicePixels } from '../../graphics/device-pixels';
import type { TreePath } from '../../models/tree-path';
import type { RowTree, ShownRow } from './row-tree';

/** Where a row goes when it is scrolled to. `nearest` moves as little as it takes. */
export type RowAlignment = 'nearest' | 'start' | 'center' | 'end';

/** Keeps a rounding error from spreading damage into the next device pixel, and so into the next row. */
const HAIR = 1e-3;

/** The part of a view's rows that is on screen. Vertically it counts device pixels, so that all rows are equally sharp. */
export class Viewport {
  /** The scale for which the rows' heights hold. */
  scale = 1;
  /** Set while the offset changes to keep the rows where they are, so that no pixel must move. */
  isCorrecting = false;
  readonly #widget: Scrollable;
  readonly #rows: RowTree;

  constructor(widget: Scrollable, rows: RowTree) {
    this.#widget = widget;
    this.#rows = rows;
  }

  /** The area of the rows, with its top and bottom on device pixels. */
  get body(): Rect {
    const { x, y, width, height } = this.#widget.getClientArea();
    const top = snap(y, this.scale);
    return { x, y: top, width, height: snap(y + height, this.scale) - top };
  }

  get top(): number {
    return this.toDevice(this.#vertical.value);
  }

  get height(): number {
    return this.toDevice(this.body.height);
  }

  /** Where the content starts, in the view's coordinates. */
  get originX(): number {
    return this.body.x - snap(this.#widget.getHorizontalBar()?.getAdjustment().value ?? 0, this.scale);
  }

  get isAtEnd(): boolean {
    return this.top + this.height >= this.#rows.height;
  }

  toDevice(length: number): number {
    return toDevicePixels(length, this.scale);
  }

  visibleRows(): ShownRow[] {
    return this.#rows.rowsBetween(this.top, this.top + this.height);
  }

  shows(row: ShownRow): boolean {
    return row.top < this.top + this.height && row.top + row.height > this.top;
  }

  /** The device pixel of the content that lies at a `y` of the view. */
  contentY(y: number): number {
    return this.top + this.toDevice(y - this.body.y);
  }

  /** The row at a point of the view, if that is within the area of the rows. */
  rowAt(x: number, y: number): ShownRow | null {
    const client = this.#widget.getClientArea();
    return client.contains(x, y) ? this.#rows.rowAt(Math.max(this.top, this.contentY(y))) : null;
  }

  /** A row's band across the area of the rows. */
  bandOf({ top, height }: Pick<ShownRow, 'top' | 'height'>): Rect {
    const { x, y, width } = this.body;
    return { x, y: y + (top - this.top) / this.scale, width, height: height / this.scale };
  }

  redrawRow(path: TreePath | null): void {
    const row = path && this.#rows.rowOf(path);
    if (row) this.redrawBetween(row.top, row.top + row.height);
  }

  /** Redraws what is on screen of some device pixels of the content, and says whether anything is. */
  redrawBetween(top: number, bottom = Infinity): boolean {
    const [start, end] = [Math.max(top, this.top), Math.min(bottom, this.top + this.height)];
    if (start >= end) return false;
    const { x, y, width, height } = intersectRects(this.bandOf({ top: start, height: end - start }), this.body);
    this.#widget.redraw(x, y + HAIR, width, height - 2 * HAIR);
    return true;
  }

  /**
   * Runs an edit of the rows, and then puts the first of `anchors` that still shows back where it was on screen.
   * `follow` gives an anchor's new path. If none is left, the offset becomes `fallback`.
   */
  keeping(
    anchors: readonly ShownRow[],
    edit: () => void,
    follow: (path: TreePath) => TreePath | null = (path) => path,
    fallback = this.top,
  ): void {
    const { top } = this;
    edit();
    for (const anchor of anchors) {
      const path = follow(anchor.path);
      const row = path && this.#rows.rowOf(path);
      if (row) return this.correct(row.top - anchor.top + top);
    }
    this.correct(fallback);
  }

  /** Brings the range up to date, and sets the offset at which the rows on screen look as they did. */
  correct(top: number): void {
    const { scale } = this;
    const [page, step] = [this.height / scale, this.#rows.estimate / scale];
    const upper = this.#rows.height / scale;
    this.isCorrecting = true;
    try {
      const pageIncrement = Math.max(step, page - step);
      this.#vertical.configure({
        value: top / scale,
        lower: 0,
        upper,
        pageSize: page,
        stepIncrement: step,
        pageIncrement,
      });
    } finally {
      this.isCorrecting = false;
    }
    if (this.top !== top) this.#widget.redraw();
  }

  scrollTo(top: number): void {
    this.#vertical.value = top / this.scale;
  }

  scrollToRow({ top, height }: ShownRow, alignment: RowAlignment): void {
    const slack = Math.max(0, this.height - height);
    if (alignment === 'nearest') this.scrollTo(Math.min(top, Math.max(this.top, top - slack)));
    else this.scrollTo(top - Math.round(slack * { start: 0, center: 0.5, end: 1 }[alignment]));
  }

  get #vertical(): Adjustment {
    return this.#widget.getVerticalBar()!.getAdjustment();
  }
}
