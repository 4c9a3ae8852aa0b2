import { Adjustment } from '../../core/adjustment';
import type { Scrollable } from '../../core/scrollable';
import { snap } from '../../graphics/device-pixels';
import type { Orientation } from '../../layout/size-request';
import { coveredBy, type Metrics } from './metrics';

/** When the caret leaves the view sideways, this many rows' heights of the text beyond it come into view too. */
const SIDE_ROOM = 2;

/**
 * Which part of the rows shows. Rows above the screen come and go, through edits or because an estimate was wrong:
 * one row, the anchor, then keeps its place on screen, and the scroll position gives way.
 */
export class Viewport {
  metrics: Metrics;
  readonly #control: Scrollable;
  /** For a control that has no scroll bar along an axis. */
  readonly #spare = { horizontal: new Adjustment(), vertical: new Adjustment() };
  #anchor = 0;
  /** What the vertical adjustment has yet to move by. */
  #owed = 0;

  constructor(control: Scrollable, metrics: Metrics) {
    this.#control = control;
    this.metrics = metrics;
  }

  get left(): number {
    return snap(this.adjustment('horizontal').value, this.metrics.scale);
  }

  get top(): number {
    return snap(this.adjustment('vertical').value + this.#owed, this.metrics.scale);
  }

  /** How many whole rows fit, and at least one. */
  get pageRows(): number {
    return Math.max(1, this.rowAt(this.metrics.area.height));
  }

  /** The row at a distance from the top of the text. */
  rowAt(y: number): number {
    return Math.floor(y / this.metrics.rowHeight + 1e-6);
  }

  adjustment(orientation: Orientation): Adjustment {
    const bar = orientation === 'vertical' ? this.#control.getVerticalBar() : this.#control.getHorizontalBar();
    return bar?.getAdjustment() ?? this.#spare[orientation];
  }

  /** With another row height, the same row stays at the top. */
  setMetrics(metrics: Metrics): void {
    this.#owed += this.top * (metrics.rowHeight / this.metrics.rowHeight - 1);
    this.metrics = metrics;
  }

  rewind(): void {
    this.#owed = this.#anchor = 0;
    this.adjustment('horizontal').value = this.adjustment('vertical').value = 0;
  }

  rowsChanged(row: number, removed: number, added: number): void {
    const isAbove = row + removed <= this.#anchor;
    const shift = isAbove ? added - removed : Math.min(0, row + added - 1 - this.#anchor);
    this.#anchor += shift;
    this.#owed += shift * this.metrics.rowHeight;
  }

  anchorAtTop(): void {
    this.#anchor = this.rowAt(this.top);
  }

  /** After a short scroll upwards, the old anchor is still on screen, and stays. A scroll to the end stays at the end. */
  anchorAfterScroll(): void {
    const { value, range, upper } = this.adjustment('vertical');
    const rowsAbove = this.#anchor - this.rowAt(this.top);
    if (rowsAbove < 0 && value >= range) this.#anchor = this.rowAt(upper);
    else if (rowsAbove < 0 || rowsAbove > this.pageRows || value === 0) this.anchorAtTop();
  }

  setExtent(width: number, rowCount: number, pastEnd: boolean): void {
    const { area, rowHeight, endRoom } = this.metrics;
    const common = { lower: 0, stepIncrement: rowHeight };
    this.adjustment('horizontal').configure({
      ...common,
      upper: Math.ceil(width + endRoom),
      pageSize: area.width,
      pageIncrement: area.width,
    });
    const vertical = this.adjustment('vertical');
    const value = vertical.value + this.#owed;
    this.#owed = 0;
    vertical.configure({
      ...common,
      value,
      upper: rowCount * rowHeight + Math.max(this.#bottomRoom, pastEnd ? area.height - rowHeight : 0),
      pageSize: area.height,
      pageIncrement: this.pageRows * rowHeight,
    });
  }

  scrollToRow(row: number): void {
    this.adjustment('vertical').value = row * this.metrics.rowHeight;
    this.anchorAtTop();
  }

  /** Whether all of a row is on screen. */
  shows(row: number): boolean {
    const { area, rowHeight } = this.metrics;
    return row * rowHeight >= this.top - 0.5 && (row + 1) * rowHeight <= this.top + area.height + 0.5;
  }

  /** Scrolls as little as it takes to show a place. */
  reveal(row: number, x: number): void {
    const { area, rowHeight, endRoom } = this.metrics;
    const before = this.top;
    this.adjustment('vertical').clampPage(row * rowHeight, (row + 1) * rowHeight + this.#bottomRoom);
    if (this.top !== before) this.anchorAtTop();
    if (x >= this.left && x + endRoom <= this.left + area.width) return;
    const room = Math.min(SIDE_ROOM * rowHeight, area.width / 4);
    this.adjustment('horizontal').clampPage(x - room, x + endRoom + room);
  }

  /** The last row must be able to come out from under a floating bar. */
  get #bottomRoom(): number {
    return this.adjustment('horizontal').range > 0 ? coveredBy(this.#control.getHorizontalBar()) : 0;
  }
}
