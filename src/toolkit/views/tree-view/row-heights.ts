import type { Control } from '../../core/control';
import { MergedTask, Priority } from '../../core/event-loop';
import type { TreePath } from '../../models/tree-path';
import type { ColumnSizer } from './column-sizer';
import type { RowCells } from './row-cells';
import type { ShownRow } from './row-tree';
import type { ViewState } from './view-state';
import type { RowAlignment, Viewport } from './viewport';

/** Up to this many rows, measuring them all in idle time is cheap, and makes the scroll bar exact. */
const MOST_IDLE_ROWS = 2000;
const ROWS_IN_IDLE_SLICE = 25;
/** More heights than this are forgotten, so that scrolling through millions of rows takes no more memory. */
const MOST_KEPT_HEIGHTS = 10_000;

/** Gives the rows on screen their heights, and the others an estimate, while what the user looks at stays still. */
export class RowHeights<Row> {
  /** A row that is held in place until the layout has run and the view has a size, `hidden` pixels of it scrolled away. */
  target: { readonly path: TreePath; readonly alignment: RowAlignment; readonly hidden?: number } | null = null;
  readonly #widget: Control;
  readonly #state: ViewState<Row>;
  readonly #viewport: Viewport;
  readonly #cells: RowCells<Row>;
  readonly #sizer: ColumnSizer<Row>;
  readonly #idleTask: MergedTask;
  #isStale = true;
  #isFitting = false;
  /** The offset before the scrolling that has yet to be fitted. */
  #scrolledFrom: number | null = null;

  constructor(
    widget: Control,
    state: ViewState<Row>,
    viewport: Viewport,
    cells: RowCells<Row>,
    sizer: ColumnSizer<Row>,
  ) {
    this.#widget = widget;
    this.#state = state;
    this.#viewport = viewport;
    this.#cells = cells;
    this.#sizer = sizer;
    this.#idleTask = new MergedTask(widget.$display.loop, Priority.IDLE, () => widget.$isGoing || this.#measureMore());
  }

  /** Says that no measured height holds any more. */
  invalidate(): void {
    this.holdScreen();
    this.#isStale = true;
  }

  scrolled(from: number): void {
    if (this.#isFitting) return;
    this.#scrolledFrom ??= from;
    this.target = null;
  }

  /** Call before rows lose their heights: until they are measured again, the offset may be cut short. */
  holdScreen(): void {
    const { top } = this.#viewport;
    const first = this.#state.settings.fixedHeight || this.#scrolledFrom !== null ? null : this.#state.rows.rowAt(top);
    if (first && top > 0) this.target ??= { path: first.path, alignment: 'start', hidden: top - first.top };
  }

  /** Hears that the layout has run from the loop. */
  settled(): void {
    if (this.#viewport.height === 0) return;
    this.target = null;
    if (!this.#state.settings.fixedHeight) this.#idleTask.schedule();
  }

  /** Converts the offset to another scale. */
  rescale(scale: number): void {
    const [{ rows }, viewport] = [this.#state, this.#viewport];
    const first = rows.rowAt(viewport.top);
    const hidden = first ? Math.round(((viewport.top - first.top) * scale) / viewport.scale) : 0;
    rows.root.forgetHeights();
    viewport.scale = scale;
    if (this.target?.hidden) this.target = { ...this.target, hidden };
    rows.estimate = Math.max(this.#fixedHeight, hidden + 1);
    viewport.correct((first?.number ?? 0) * rows.estimate + hidden);
    this.#isStale = true;
    this.#scrolledFrom = null;
    this.#widget.redraw();
  }

  /** Measures what is on screen, and brings the scroll range up to date. */
  fit(): void {
    const [{ rows }, viewport] = [this.#state, this.#viewport];
    const { top } = viewport;
    const from = this.#scrolledFrom ?? top;
    const sticksToEnd = from < top && viewport.isAtEnd;
    // After scrolling up, the rows that were on screen before have been copied, so they are the ones to keep still.
    const still = rows.rowAt(top > 0 && from > top && from < top + viewport.height ? from : top);
    this.#isFitting = true;
    try {
      viewport.keeping(still ? [still] : [], () => this.#estimate());
      const measured = this.#measureScreen(still?.path, sticksToEnd);
      // At either end, and around a target, new heights move rows that are already drawn.
      if (measured && (sticksToEnd || this.target || (top === 0 && from > 0))) this.#widget.redraw();
    } finally {
      this.#isFitting = this.#isStale = false;
      this.#scrolledFrom = null;
    }
  }

  /** In device pixels, like all heights here. */
  get #leastHeight(): number {
    return Math.max(1, this.#viewport.toDevice(this.#widget.getStyleContext().part('row').style.minHeight));
  }

  get #fixedHeight(): number {
    return Math.max(this.#leastHeight, this.#viewport.toDevice(this.#sizer.sampledHeight));
  }

  #estimate(): void {
    const { rows, settings } = this.#state;
    const first = rows.rowAt(this.#viewport.top)?.number ?? 0;
    const before = rows.estimate;
    if (this.#isStale || rows.root.extent.measured > MOST_KEPT_HEIGHTS) {
      rows.root.forgetHeights();
      this.#widget.redraw();
    }
    if (settings.fixedHeight) rows.estimate = this.#fixedHeight;
    else if (this.#isStale || rows.root.extent.measured === 0) rows.estimate = this.#meanHeightFrom(first);
    if (rows.estimate !== before) this.#widget.redraw();
  }

  /** Measures a screenful, whose mean then stands for all the other rows. */
  #meanHeightFrom(first: number): number {
    let [count, total] = [0, 0];
    for (let row; total < this.#viewport.height && (row = this.#state.rows.rowNumbered(first + count)); count++) {
      total += this.#measure(row);
    }
    return count > 0 ? Math.round(total / count) : this.#leastHeight;
  }

  /** New heights can bring further rows on screen, so this goes on until there are none. It says whether there were any. */
  #measureScreen(still: TreePath | undefined, sticksToEnd: boolean): boolean {
    const [{ rows, settings }, viewport] = [this.#state, this.#viewport];
    for (let measured = false; ; measured = true) {
      const target = this.target && rows.rowOf(this.target.path);
      // Without a height, even the nearest place for a row is the very top, and it would stay there.
      if (target && (viewport.height > 0 || this.target!.alignment !== 'nearest'))
        viewport.scrollToRow({ ...target, top: target.top + (this.target!.hidden ?? 0) }, this.target!.alignment);
      else if (sticksToEnd) viewport.scrollTo(rows.height);
      const wanted = settings.fixedHeight ? [] : [...viewport.visibleRows(), ...(target ? [target] : [])];
      const pending = wanted.filter((row) => !row.measured);
      if (pending.length === 0) return measured;
      const anchor = target ?? (still && rows.rowOf(still));
      viewport.keeping(anchor ? [anchor] : [], () => pending.forEach((row) => this.#measure(row)));
    }
  }

  #measure(row: ShownRow): number {
    let height = this.#leastHeight;
    this.#cells.visit(row, (loaded) => {
      height = Math.max(height, this.#viewport.toDevice(this.#sizer.heightOf(loaded)));
    });
    if (this.#state.rows.rowOf(row.path)) this.#state.rows.setHeight(row.path, height);
    return height;
  }

  /** Idle work runs only when no layout is due. */
  #measureMore(): void {
    const [{ rows, settings }, viewport] = [this.#state, this.#viewport];
    if (settings.fixedHeight || rows.count > MOST_IDLE_ROWS) return;
    const first = rows.rowAt(viewport.top);
    viewport.keeping(first ? [first] : [], () => {
      for (let count = 0, row; count < ROWS_IN_IDLE_SLICE && (row = rows.firstUnmeasured()); count++)
        this.#measure(row);
    });
    if (rows.firstUnmeasured()) this.#idleTask.schedule();
  }
}
