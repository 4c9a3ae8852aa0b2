import type { EventFields } from '../../core/event';
import { SWT } from '../../core/swt';
import type { ModelChange } from '../../models/tree-model';
import { followOrNearest, followPath, samePath, type TreePath } from '../../models/tree-path';
import { RowEvent } from './row-event';
import type { TreeView } from './tree-view';
import type { TreeViewColumn } from './tree-view-column';

/** How a choice of a row goes with the selection so far. `focus` moves the cursor alone. */
export type Choice = 'replace' | 'toggle' | 'extend' | 'add-range' | 'focus';

/** What the keys and the pointer both do to rows. Unlike the view's own methods, these tell the listeners. */
export class RowActions<Row> {
  readonly #view: TreeView<Row>;
  /** The rows of the events that are being sent. A listener may change the model. */
  readonly #held: { path: TreePath | null }[] = [];

  constructor(view: TreeView<Row>) {
    this.#view = view;
  }

  follow(change: ModelChange, countBefore: number): void {
    for (const held of this.#held) held.path &&= followPath(held.path, change);
    const { $state: state } = this.#view;
    if (!state.cursor) return;
    const followed = followPath(state.cursor, change);
    if (followed) return void (state.cursor = followed);
    const { parent } = change;
    const index = followOrNearest(state.cursor[parent.length]!, change, countBefore, state.countOf(parent));
    state.cursor = index >= 0 ? [...parent, index] : parent.length > 0 ? [...parent] : null;
    this.#view.$viewport.redrawRow(state.cursor);
  }

  moveCursor(path: TreePath | null, column: TreeViewColumn<Row> | null = this.#view.$state.cursorColumn): void {
    const { $state: state, $viewport: viewport } = this.#view;
    if (samePath(path, state.cursor) && column === state.cursorColumn) return;
    viewport.redrawRow(state.cursor);
    state.cursor = path && [...path];
    state.cursorColumn = column;
    viewport.redrawRow(path);
  }

  /** Moves the cursor to a row, selects by `choice`, and returns where the row is after the listeners have run. */
  choose(path: TreePath, choice: Choice, stateMask = 0): TreePath | null {
    const { $state: state, selection } = this.#view;
    const isRange = selection.isMultiple && (choice === 'extend' || choice === 'add-range');
    const anchor = isRange ? (state.anchor ?? state.cursor ?? path) : path;
    this.moveCursor(path);
    if (choice === 'focus') return path;
    state.anchor = anchor;
    const isSame = choice === 'replace' && selection.has(path) && selection.getCount() === 1;
    selection.change(() => {
      if (choice === 'replace' || choice === 'extend') selection.clear();
      if (choice === 'toggle' && selection.has(path)) selection.unselect(path);
      else selection.select(anchor, path);
    });
    return isSame ? path : this.send(SWT.Selection, path, { stateMask });
  }

  /** Sends `SWT.DefaultSelection`, and then expands or collapses the row unless a listener cleared `doit`. */
  activate(path: TreePath, fields: EventFields): void {
    const row = this.send(SWT.DefaultSelection, path, fields);
    if (row) this.toggle(row);
  }

  /** Expands or collapses a row, unless a listener clears `doit`. `all` expands its descendants too. */
  toggle(path: TreePath, all = false): void {
    const view = this.#view;
    if (!view.$state.isExpandable(path)) return;
    const expands = !view.isRowExpanded(path);
    const row = this.send(expands ? SWT.Expand : SWT.Collapse, path);
    if (!row) return;
    if (expands) return void view.expandRow(row, all);
    // A selection that goes out of sight comes to the row that hides it.
    const hidesSelection = view.$state.selected.deleteBelow(row);
    view.collapseRow(row);
    if (!hidesSelection) return;
    view.selection.select(row);
    this.send(SWT.Selection, row);
  }

  /** Returns where the row is afterwards, or null if it or the view is gone, or a listener cleared `doit`. */
  send(type: number, path: TreePath, fields?: EventFields): TreePath | null {
    const event = Object.assign(new RowEvent(path), fields);
    const held = { path: path as TreePath | null };
    this.#held.push(held);
    try {
      this.#view.$dispatchRowEvent(type, event);
    } finally {
      this.#held.pop();
    }
    return event.doit && !this.#view.$isGoing ? held.path : null;
  }
}
