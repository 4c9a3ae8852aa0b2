import type { Composite } from '../../core/composite';
import { fail } from '../../core/errors';
import { SWT } from '../../core/swt';
import { SELECTION_METHODS, type SelectionListener } from '../../core/typed-listeners';
import type { TreeModel, TreePath } from '../../models/tree-model';
import { TreeView } from '../tree-view/tree-view';

function withOneMode(style: number): number {
  return style & SWT.MULTI && !(style & SWT.SINGLE) ? style : (style & ~SWT.MULTI) | SWT.SINGLE;
}

/** What `List`, `Table` and `Tree` share: a `TreeView` of a model of their own, with SWT's names for the selection. */
export abstract class RowChooser<Row> extends TreeView<Row> {
  constructor(parent: Composite, style: number) {
    super(parent, withOneMode(style));
    this.configure({ cellNavigation: 'none' });
  }

  /** Refuses another model, since the rows are the control's own. To show one, use a `TreeView`. */
  override setModel(model: TreeModel<Row> | null): void {
    const own = this.getModel();
    if (own && model !== own) fail(SWT.ERROR_NOT_IMPLEMENTED, 'only a plain TreeView takes a model');
    super.setModel(model);
  }

  /** Hears the user select a row, and choose one by a double click or Enter. The program's own changes are silent. */
  addSelectionListener(listener: SelectionListener): void {
    this.addTypedListener(SELECTION_METHODS, listener);
  }

  /** Undoes `addSelectionListener`. */
  removeSelectionListener(listener: SelectionListener): void {
    this.removeTypedListener(SELECTION_METHODS, listener);
  }

  /** How many rows there are, at the top level. */
  getItemCount(): number {
    return this.getModel()!.getChildCount([]);
  }

  /** The height of a row. */
  getItemHeight(): number {
    return Math.round(this.getRowHeight());
  }

  /** How many rows are selected. */
  getSelectionCount(): number {
    this.checkWidget();
    return this.selection.getCount();
  }

  /** Selects every row that is not hidden in a collapsed one. Without `SWT.MULTI` it does nothing. */
  selectAll(): void {
    this.checkWidget();
    this.selection.selectAll();
  }

  /** Unselects every row. */
  deselectAll(): void {
    this.checkWidget();
    this.selection.clear();
  }

  /** Scrolls to the topmost selected row, if there is one. */
  showSelection(): void {
    this.checkWidget();
    const first = this.selection.getFirst();
    if (first) this.scrollToPath(first);
  }

  /** @internal Replaces the selection by what `select` selects, and gives its first row the focus and shows it. */
  $replaceSelection(select: () => void): void {
    this.selection.change(() => {
      this.deselectAll();
      select();
    });
    const first = this.selection.getFirst();
    if (first) this.focusRow(first);
    this.showSelection();
  }

  /** @internal The row at the top of the screen, or null. */
  $topPath(): TreePath | null {
    this.checkWidget();
    this.$viewLayout.update();
    return this.$state.rows.rowAt(this.$viewport.top)?.path ?? null;
  }
}
