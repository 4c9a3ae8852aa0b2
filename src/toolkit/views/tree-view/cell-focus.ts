import type { Event } from '../../core/event';
import type { ModelChange } from '../../models/tree-model';
import type { TreePath } from '../../models/tree-path';
import type { TreeCell } from './row-cells';
import type { TreeView } from './tree-view';
import type { TreeViewColumn } from './tree-view-column';

/** Which cells an activation may reach. */
export type Reach = 'any' | 'editable' | 'activatable';

/** Moves the focus from cell to cell within a row, activates cells, and keeps an open editor on its cell. */
export class CellFocus<Row> {
  readonly #view: TreeView<Row>;

  constructor(view: TreeView<Row>) {
    this.#view = view;
  }

  stopEditing(canceled: boolean): void {
    this.#editedColumn?.getArea().stopEditing(canceled);
  }

  follow(change: ModelChange): void {
    this.#editedColumn?.getArea().followChange(change);
  }

  /** An editor goes along with its cell, and commits if that leaves the screen. */
  placeEditor(): void {
    const column = this.#editedColumn;
    const path = column?.getArea().getEditedPath();
    if (!column || !path) return;
    const { $cells: cells, $state: state, $viewport: viewport } = this.#view;
    const [row, cell] = [state.rows.rowOf(path), this.#apply(path, column)];
    if (row && cell && viewport.shows(row)) column.getArea().placeEditWidget(cells.contextOf(column), cell.cellArea);
    else this.stopEditing(false);
  }

  /** Moves the focus to the next or the previous cell of the cursor's row. Before the first comes the whole row. */
  step(forward: boolean): boolean {
    const { $state: state } = this.#view;
    const { cursor, cursorColumn, visibleColumns, settings } = state;
    if (!cursor || settings.cellNavigation === 'none' || (!forward && !cursorColumn)) return false;
    const columns = forward ? visibleColumns : visibleColumns.reverse();
    const direction = forward ? 'right' : 'left';
    for (const column of columns.slice(cursorColumn ? columns.indexOf(cursorColumn) : 0)) {
      const area = column.getArea();
      const focused = area.getFocusCell();
      this.#apply(cursor, column);
      if (column !== cursorColumn) area.setFocusCell(null);
      const entered = area.isActivatable() && area.focus(direction);
      if (entered || (column !== cursorColumn && settings.cellNavigation === 'all')) return this.#focus(column);
      if (column === cursorColumn) area.setFocusCell(focused);
    }
    return !forward && settings.cellNavigation !== 'all' && this.#focus(null);
  }

  /** Activates the focused cell, or without one the first in the row that responds. It says whether it did. */
  activate(reach: Reach): boolean {
    const { cursor, cursorColumn, visibleColumns } = this.#view.$state;
    if (!cursor) return false;
    return (cursorColumn ? [cursorColumn] : visibleColumns).some((column) => {
      const area = column.getArea();
      this.#apply(cursor, column);
      const focused = cursorColumn && area.getFocusCell();
      const renderer = (focused && focused.mode !== 'inert' ? [focused] : area.getCells()).find(
        ({ visible, mode }) => visible && (reach === 'any' ? mode !== 'inert' : mode === reach),
      );
      if (!renderer) return false;
      this.#view.scrollToPath(cursor, 'nearest', column);
      const cell = this.#apply(cursor, column);
      if (!cell) return false;
      const allocation = area.getCellAllocation(
        this.#view.$cells.contextOf(column),
        this.#view,
        renderer,
        cell.cellArea,
      );
      return area.activateCell(this.#view, renderer, null, allocation, cell.flags);
    });
  }

  /** Hands a press to the cell under it, and says whether that used it. Only with `mayEdit` does an editor open. */
  press(event: Event, path: TreePath, column: TreeViewColumn<Row>, mayEdit: boolean): boolean {
    const cell = this.#apply(path, column);
    if (!cell) return false;
    const [area, context] = [column.getArea(), this.#view.$cells.contextOf(column)];
    const hit = area.getCellAtPosition(context, this.#view, cell.cellArea, event.x, event.y)?.renderer;
    const mode = hit && (area.getFocusFromSibling(hit) ?? hit).mode;
    if (mode !== 'activatable' && !(mode === 'editable' && mayEdit)) return false;
    return area.event(context, this.#view, event, cell.cellArea, cell.flags);
  }

  get #editedColumn(): TreeViewColumn<Row> | undefined {
    return this.#view.$state.columns.find((column) => column.getArea().getEditWidget());
  }

  #focus(column: TreeViewColumn<Row> | null): true {
    const { $state: state, $viewport: viewport } = this.#view;
    state.cursorColumn = column;
    viewport.redrawRow(state.cursor);
    if (state.cursor) this.#view.scrollToPath(state.cursor, 'nearest', column);
    return true;
  }

  /** Laying out applies other rows, so the cell is looked up first. */
  #apply(path: TreePath, column: TreeViewColumn<Row>): TreeCell<Row> | null {
    const { $cells: cells, $state: state } = this.#view;
    const cell = this.#view.getCell(path, column);
    if (cell) cells.apply(cells.load(state.rows.rowOf(path)!), column);
    return cell;
  }
}
