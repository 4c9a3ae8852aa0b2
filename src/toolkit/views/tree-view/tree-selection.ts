import { required } from '../../core/errors';
import { comparePaths, type TreePath } from '../../models/tree-path';
import type { RowRange } from './path-set';
import type { ViewState } from './view-state';
import type { Viewport } from './viewport';

/**
 * The selected rows of a view, held as ranges. Only rows that show can be selected: other paths are ignored, and
 * collapsing a row unselects its descendants. Nothing here sends `SWT.Selection`.
 */
export class TreeSelection {
  /** Whether several rows can be selected, as with `SWT.MULTI`. */
  readonly isMultiple: boolean;
  readonly #state: Pick<ViewState<unknown>, 'rows' | 'selected'>;
  readonly #viewport: Viewport;
  #isChanging = false;

  /** @internal */
  constructor(state: Pick<ViewState<unknown>, 'rows' | 'selected'>, viewport: Viewport, isMultiple: boolean) {
    this.#state = state;
    this.#viewport = viewport;
    this.isMultiple = isMultiple;
  }

  /** Whether a row is selected. */
  has(path: TreePath): boolean {
    return this.#state.selected.has(required(path, 'path'));
  }

  /** How many rows are selected. */
  getCount(): number {
    return this.#state.selected.size;
  }

  /** The selection as runs of siblings, from top to bottom. */
  getRanges(): RowRange[] {
    return [...this.#state.selected.ranges()];
  }

  /** The topmost selected row, or null. */
  getFirst(): TreePath | null {
    const [range] = this.#state.selected.ranges();
    return range ? [...range.parent, range.start] : null;
  }

  /** A path for each selected row, from top to bottom. For millions of rows, use `getRanges`. */
  getPaths(): TreePath[] {
    return this.getRanges().flatMap(({ parent, start, count }) =>
      Array.from({ length: count }, (_, at) => [...parent, start + at]),
    );
  }

  /** Selects these rows and no others. With single selection the last one wins. */
  set(paths: readonly TreePath[]): void {
    this.change(() => {
      this.clear();
      for (const path of required(paths, 'paths')) this.select(path);
    });
  }

  /** Adds a row, or all that show from one row to another. With single selection, `last` replaces the selection. */
  select(first: TreePath, last = first): void {
    this.change(() => {
      if (!this.isMultiple && this.#shows(last)) this.clear();
      this.#setBetween(this.isMultiple ? first : last, last, true);
    });
  }

  /** Removes a row, or all from one row to another. */
  unselect(first: TreePath, last = first): void {
    this.change(() => this.#setBetween(first, last, false));
  }

  /** Selects every row that shows, if several can be selected. */
  selectAll(): void {
    const { rows } = this.#state;
    const last = rows.rowNumbered(rows.count - 1);
    if (last && this.isMultiple) this.select([0], last.path);
  }

  /** Unselects every row. */
  clear(): void {
    this.change(() => this.#state.selected.clear());
  }

  /** @internal Runs some edits, and redraws the rows on screen that end up different. */
  change(edit: () => void): void {
    if (this.#isChanging) return edit();
    const before = this.#viewport.visibleRows().map((row) => ({ row, was: this.has(row.path) }));
    this.#isChanging = true;
    try {
      edit();
    } finally {
      this.#isChanging = false;
      for (const { row, was } of before) if (this.has(row.path) !== was) this.#viewport.redrawRow(row.path);
    }
  }

  #shows(path: TreePath): boolean {
    return this.#state.rows.rowOf(required(path, 'path')) !== null;
  }

  #setBetween(a: TreePath, b: TreePath, included: boolean): void {
    if (!this.#shows(a) || !this.#shows(b)) return;
    const [first, last] = comparePaths(a, b) <= 0 ? [a, b] : [b, a];
    this.#state.selected.setBetween(this.#state.rows.root, first, last, included);
  }
}
