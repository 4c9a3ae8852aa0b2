import { rectContains } from '../../../protocol/geometry';
import type { Event } from '../../core/event';
import { SWT } from '../../core/swt';
import type { ModelChange } from '../../models/tree-model';
import { followPath, samePath, type TreePath } from '../../models/tree-path';
import { shortcutMaskOf } from '../shortcut-mask';
import type { CellFocus } from './cell-focus';
import type { Choice, RowActions } from './row-actions';
import type { ShownRow } from './row-tree';
import type { TreeView } from './tree-view';

/** What the pointer does in a view. */
export class Pointer<Row> {
  readonly #view: TreeView<Row>;
  readonly #actions: RowActions<Row>;
  readonly #cellFocus: CellFocus<Row>;
  /** The row of a plain press that may yet become a click. */
  #pressed: TreePath | null = null;

  constructor(view: TreeView<Row>, actions: RowActions<Row>, cellFocus: CellFocus<Row>) {
    this.#view = view;
    this.#actions = actions;
    this.#cellFocus = cellFocus;
    for (const type of [SWT.MouseEnter, SWT.MouseMove]) {
      view.addDefaultAction(type, ({ x, y }) => this.#hover(view.getPathAt(x, y)));
    }
    view.addDefaultAction(SWT.MouseExit, () => this.#hover(null));
    view.addDefaultAction(SWT.MouseDown, (event) => this.#press(event));
    view.addDefaultAction(SWT.MouseUp, (event) => this.#release(event));
  }

  follow(change: ModelChange): void {
    this.#pressed &&= followPath(this.#pressed, change);
  }

  #hover(path: TreePath | null): void {
    const { $state: state, $viewport: viewport } = this.#view;
    if (samePath(path, state.hovered)) return;
    viewport.redrawRow(state.hovered);
    state.hovered = path;
    viewport.redrawRow(path);
  }

  #choiceOf(stateMask: number): Choice {
    const keeps = stateMask & shortcutMaskOf(this.#view.$display);
    if (stateMask & SWT.SHIFT) return keeps ? 'add-range' : 'extend';
    return keeps ? 'toggle' : 'replace';
  }

  #isOnExpander(row: ShownRow, { x, y }: Event): boolean {
    const box = this.#view.$state.isExpandable(row.path) && this.#view.$cells.expanderOf(row);
    return box ? rectContains({ ...box, y, height: 1 }, x, y) : false;
  }

  #press(event: Event): void {
    const [view, actions] = [this.#view, this.#actions];
    const { $state: state, selection } = view;
    this.#pressed = null;
    view.$viewLayout.update();
    const row = view.$viewport.rowAt(event.x, event.y);
    if (!row) return;
    const { button, stateMask } = event;
    const choice = this.#choiceOf(stateMask);
    const isPlain = button === 1 && (stateMask & SWT.MODIFIER_MASK) === 0;
    if (button === 1 && this.#isOnExpander(row, event)) return actions.toggle(row.path, (stateMask & SWT.SHIFT) !== 0);
    const column = view.$cells.columnAt(event.x)?.column ?? null;
    const wasSelected = selection.has(row.path);
    const wasFocused = wasSelected && samePath(row.path, state.cursor);
    const followsCells = state.settings.cellNavigation === 'all';
    const mayEdit = wasFocused && (!followsCells || column === state.cursorColumn);
    actions.moveCursor(state.cursor, followsCells ? (column ?? state.cursorColumn) : null);
    // A press within the selection leaves it whole, for a context menu or a drag.
    const keepsSelection = wasSelected && (button !== 1 || choice === 'replace');
    const path = actions.choose(row.path, keepsSelection ? 'focus' : button === 1 ? choice : 'replace', stateMask);
    if (!path || !isPlain || (column && this.#cellFocus.press(event, path, column, mayEdit))) return;
    this.#pressed = path;
    const isDouble = event.count === 2 && wasFocused;
    if (isDouble && !state.settings.activateOnSingleClick) actions.activate(path, { count: 2, button });
  }

  #release({ x, y, button, count }: Event): void {
    const pressed = this.#pressed;
    this.#pressed = null;
    if (!pressed || !samePath(pressed, this.#view.getPathAt(x, y))) return;
    const path = count === 2 ? pressed : this.#actions.choose(pressed, 'replace');
    if (path && this.#view.settings.activateOnSingleClick) this.#actions.activate(path, { count, button });
  }
}
