import type { Context } from '../../../cairo/context';
import { intersectRects, type Rect } from '../../../protocol/geometry';
import { CellRendererState } from '../../cells/cell-state';
import type { Control } from '../../core/control';
import { clipTo, snapThickness } from '../../graphics/device-pixels';
import { Icon } from '../../graphics/icon';
import { samePath, type TreePath } from '../../models/tree-path';
import { fillSharp } from '../../theme/box-painting';
import type { StyleContext } from '../../theme/style-context';
import type { LoadedRow, RowCells, TreeCell } from './row-cells';
import type { ViewState } from './view-state';
import type { Viewport } from './viewport';

/** The steps of drawing that a subclass of the view can replace. */
export interface PaintHooks<Row> {
  rowBackground(cr: Context, path: TreePath, area: Rect, flags: number): void;
  cell(cr: Context, cell: TreeCell<Row>): void;
  rowFocus(cr: Context, area: Rect, flags: number, hasRing: boolean): void;
}

/** The theme's node for a row with these `CellRendererState` bits. `focus` says that the view has the focus. */
export function rowNodeOf(view: Control, flags: number, isCursor = false): StyleContext {
  const context = view.getStyleContext();
  return context.part('row', {
    selected: (flags & CellRendererState.SELECTED) !== 0,
    hover: (flags & CellRendererState.PRELIT) !== 0,
    focus: context.hasState('focus'),
    'focus-visible': isCursor,
  });
}

/** Draws the rows and columns that the damage touches, and no others. */
export class RowPainter<Row> {
  readonly #widget: Control;
  readonly #state: ViewState<Row>;
  readonly #viewport: Viewport;
  readonly #cells: RowCells<Row>;
  readonly #hooks: PaintHooks<Row>;

  constructor(
    widget: Control,
    state: ViewState<Row>,
    viewport: Viewport,
    cells: RowCells<Row>,
    hooks: PaintHooks<Row>,
  ) {
    this.#widget = widget;
    this.#state = state;
    this.#viewport = viewport;
    this.#cells = cells;
    this.#hooks = hooks;
  }

  paint(cr: Context): void {
    const viewport = this.#viewport;
    const [left, top, right, bottom] = cr.clipExtents();
    const damage = intersectRects({ x: left, y: top, width: right - left, height: bottom - top }, viewport.body);
    clipTo(cr, viewport.body);
    const rows = this.#state.rows.rowsBetween(viewport.contentY(damage.y), viewport.contentY(damage.y + damage.height));
    for (const shown of rows) this.#cells.visit(shown, (row) => cr.isolate(() => this.#paintRow(cr, row, damage)));
  }

  #paintRow(cr: Context, row: LoadedRow<Row>, damage: Rect): void {
    const [state, cells] = [this.#state, this.#cells];
    const flags = cells.flagsOf(row);
    const band = this.#viewport.bandOf(row);
    const area = { ...band, x: this.#viewport.originX, width: Math.max(band.width, state.contentWidth) };
    this.#hooks.rowBackground(cr, row.path, area, flags);
    let ring: Rect | null = null;
    for (const placed of state.placed) {
      const start = area.x + placed.x;
      if (placed.width === 0 || start > damage.x + damage.width || start + placed.width < damage.x) continue;
      const cell = cells.cellOf(row, placed, flags);
      if (cell.column === state.expanderColumn) this.#paintOutline(cr, row, cell.backgroundArea, damage);
      cells.apply(row, cell.column);
      this.#hooks.cell(cr, cell);
      if (state.settings.gridLines === 'vertical' || state.settings.gridLines === 'both') {
        this.#paintLine(cr, 'grid-line', { ...cell.backgroundArea, x: start + placed.width - 1, width: 0 });
      }
      if (cell.flags & CellRendererState.FOCUSED && !ringsOneRenderer(cell)) ring = cell.backgroundArea;
    }
    if (state.settings.gridLines === 'horizontal' || state.settings.gridLines === 'both') {
      this.#paintLine(cr, 'grid-line', { ...area, y: area.y + area.height - this.#hairline, height: 0 });
    }
    const hasRing = samePath(row.path, state.cursor) && !state.cursorColumn && this.#showsFocus(flags);
    this.#hooks.rowFocus(cr, area, flags, hasRing && !state.focusedHeader);
    if (ring && !state.focusedHeader)
      this.#widget.getStyleContext().part('cell-focus', { focus: true }).renderFocus(cr, ring);
  }

  /** After a click the selection shows where the focus is. The ring is for the keyboard, and for an unselected row. */
  #showsFocus(flags: number): boolean {
    if (!(flags & CellRendererState.FOCUSED)) return false;
    return this.#widget.getStyleContext().hasState('focus-visible') || !(flags & CellRendererState.SELECTED);
  }

  get #hairline(): number {
    return snapThickness(1, this.#viewport.scale);
  }

  /** `line` has no width or no height. */
  #paintLine(cr: Context, part: string, line: Rect): void {
    const box = { ...line, width: line.width || this.#hairline, height: line.height || this.#hairline };
    fillSharp(cr, box, this.#widget.getStyleContext().part(part).style.background);
  }

  /** The indent guides and the expander. */
  #paintOutline(cr: Context, row: LoadedRow<Row>, column: Rect, damage: Rect): void {
    const box = this.#cells.expanderOf(row)!;
    const { indent } = this.#cells.expander;
    const end = Math.min(column.x + column.width, damage.x + damage.width + 1);
    const nearest = box.x + Math.floor(box.width / 2) - indent;
    const farthest = nearest - (row.path.length - 2) * indent;
    const first = farthest + Math.max(0, Math.floor((damage.x - farthest) / indent)) * indent;
    for (let x = first; indent > 0 && x <= nearest && x < end; x += indent) {
      this.#paintLine(cr, 'indent-guide', { ...box, x, width: 0 });
    }
    if (!row.expandable || box.x + box.width > column.x + column.width) return;
    const node = this.#widget.getStyleContext().part('expander', { checked: row.expanded });
    if (row.loading && row.expanded) node.renderPicture(cr, box, Icon.named('ellipsis'));
    else node.renderExpander(cr, box);
  }
}

/** Whether the area draws the ring, around one of its several cells. Otherwise the view draws it around the column. */
export function ringsOneRenderer<Row>({ column }: TreeCell<Row>): boolean {
  return column.getCells().length > 1 && column.getArea().getFocusCell() !== null;
}
