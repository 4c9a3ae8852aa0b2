import type { AccessibleNode, AccessiblePart } from '../../../protocol/accessibility';
import { intersectRects, isEmptyRect, type Rect } from '../../../protocol/geometry';
import type { CellDescription } from '../../cells/cell-renderer';
import type { ModelChange } from '../../models/tree-model';
import { followPath, samePath, type TreePath } from '../../models/tree-path';
import { type LoadedRow, type RowCells, sortOf } from './row-cells';
import type { PlacedColumn, ViewState } from './view-state';
import type { Viewport } from './viewport';

/** Tells assistive technology about the rows on screen, and how many there are in all. */
export class RowDescription<Row> {
  readonly #state: ViewState<Row>;
  readonly #viewport: Viewport;
  readonly #cells: RowCells<Row>;
  /** The rows that were last described. Each keeps its key while it stays on screen, wherever it moves. */
  #known: { path: TreePath | null; readonly key: string }[] = [];
  #keys = 0;

  constructor(state: ViewState<Row>, viewport: Viewport, cells: RowCells<Row>) {
    this.#state = state;
    this.#viewport = viewport;
    this.#cells = cells;
  }

  follow(change: ModelChange): void {
    for (const row of this.#known) row.path &&= followPath(row.path, change);
  }

  /** `header` is the area of the headers, if they show. */
  describe(header: Rect | null, multiSelectable: boolean): AccessibleNode {
    const state = this.#state;
    const isTree = state.expanderColumn !== null;
    const isGrid = state.settings.alwaysGrid || header !== null || state.placed.length > 1;
    const rows = this.#viewport.visibleRows();
    const keys = new Map(this.#known.map(({ path, key }) => [path?.join(), key]));
    this.#known = rows.map(({ path }) => ({ path, key: keys.get(path.join()) ?? `row ${++this.#keys}` }));
    const headerRows = header ? [this.#describeHeader(header)] : [];
    const parts = rows.map((row, at): AccessiblePart => {
      const { key } = this.#known[at]!;
      const own = { key, bounds: intersectRects(this.#viewport.bandOf(row), this.#viewport.body) };
      const place = { position: row.path.at(-1)! + 1, setSize: row.siblings };
      const states = {
        selected: state.selected.has(row.path),
        ...(row.loading && { busy: true }),
        ...(isTree && { level: row.path.length }),
      };
      const part: AccessiblePart = isGrid
        ? { ...own, ...(isTree && place), ...states, role: 'row', rowIndex: row.number + 1 + headerRows.length }
        : { ...own, ...place, ...states, role: isTree ? 'treeitem' : 'option' };
      this.#cells.visit(row, (loaded) => Object.assign(part, this.#describeValues(loaded, part, isGrid)));
      return part;
    });
    const cursor = parts.find((_, at) => samePath(rows[at]!.path, state.cursor));
    const columnIndex = state.placed.findIndex(({ column }) => column === state.cursorColumn) + 1;
    const active = cursor?.parts?.find((cell) => cell.columnIndex === columnIndex) ?? cursor;
    const shared = { multiSelectable, parts: [...headerRows, ...parts], ...(active && { activePart: active.key }) };
    if (!isGrid) return { ...shared, role: isTree ? 'tree' : 'listbox' };
    const counts = { rowCount: state.rows.count + headerRows.length, columnCount: state.placed.length };
    return { ...shared, ...counts, role: isTree ? 'treegrid' : 'grid' };
  }

  /** What only the model can say of a row. */
  #describeValues(row: LoadedRow<Row>, { key, bounds }: AccessiblePart, isGrid: boolean): Partial<AccessibleNode> {
    const outline = row.expandable ? { expanded: row.expanded } : {};
    const [first] = this.#state.placed;
    if (!isGrid) return { ...(first && this.#contentOf(row, first)), ...outline };
    const parts = this.#describeCells(key, bounds, (placed) => ({ role: 'gridcell', ...this.#contentOf(row, placed) }));
    return { ...outline, name: parts.flatMap((cell) => cell.name || []).join(' '), parts };
  }

  #contentOf(row: LoadedRow<Row>, { column }: PlacedColumn<Row>): Omit<CellDescription, 'text'> & { name: string } {
    this.#cells.apply(row, column);
    const { text, ...states } = column.getArea().describe();
    return { name: text, ...states };
  }

  #describeHeader(bounds: Rect): AccessiblePart {
    const parts = this.#describeCells('header', bounds, ({ column }) => {
      const sort = sortOf(this.#state, column);
      return { role: 'columnheader', name: column.settings.title, ...(sort && { sort }) };
    });
    return { key: 'header', role: 'row', rowIndex: 1, bounds, parts };
  }

  /** A part for each column that shows within `band`. */
  #describeCells(
    rowKey: string,
    band: Rect,
    describe: (placed: PlacedColumn<Row>) => AccessibleNode,
  ): AccessiblePart[] {
    const { originX } = this.#viewport;
    return this.#state.placed.flatMap((placed, at) => {
      const bounds = intersectRects({ ...band, x: originX + placed.x, width: placed.width }, band);
      return isEmptyRect(bounds) ? [] : { ...describe(placed), key: `${rowKey} ${at}`, columnIndex: at + 1, bounds };
    });
  }
}
