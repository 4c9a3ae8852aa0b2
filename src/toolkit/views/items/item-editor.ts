import type { Rect } from '../../../protocol/geometry';
import type { Control } from '../../core/control';
import { checkNotDisposed, fail } from '../../core/errors';
import { SWT } from '../../core/swt';
import { ControlEditor } from './control-editor';
import { startingAt } from './item-bounds';
import type { ItemView } from './item-view';
import type { RowItem } from './row-item';
import type { Table } from './table';
import type { TableItem } from './table-item';
import type { Tree } from './tree';
import type { TreeItem } from './tree-item';

/** Keeps a control above one cell, after its image, however rows and columns move. While the cell is gone it has no size. */
export abstract class ItemEditor<Parent extends ItemView, Row extends RowItem> extends ControlEditor<Parent> {
  override grabVertical = true;
  #item: Row | null = null;
  #column = -1;
  readonly #follow = (): void => this.layout();

  constructor(parent: Parent) {
    super(parent);
    parent.followers.add(this.#follow);
  }

  /** The item that is edited, or null. */
  getItem(): Row | null {
    return this.#item;
  }

  /** Moves the editor to another item. */
  setItem(item: Row | null): void {
    checkNotDisposed(item, 'the item');
    if (item && item.getParent() !== this.parent) fail(SWT.ERROR_INVALID_ARGUMENT, 'the item is in another control');
    this.#item = item;
    this.layout();
  }

  /** The index of the column that is edited, or -1. */
  getColumn(): number {
    return this.#column;
  }

  /** Moves the editor to another column. An index that no column has stands for none. */
  setColumn(column: number): void {
    this.#column = this.parent.columnSet.cellsAt(column) ? column : -1;
    this.layout();
  }

  /** Places a child of the parent and shows it, on the cell that is given or else on the present one. */
  override setEditor(editor: Control | null, item?: Row | null, column?: number): void {
    if (item !== undefined) {
      this.checkEditor(editor);
      super.setEditor(null);
      this.setItem(item);
      if (column !== undefined) this.setColumn(column);
    }
    super.setEditor(editor);
  }

  override dispose(): void {
    this.parent.followers.delete(this.#follow);
    this.#item = null;
    this.#column = -1;
    super.dispose();
  }

  protected override getPlace(): Rect | null {
    const item = this.#item;
    const column = this.parent.getColumnCount() === 0 ? 0 : this.#column;
    const cell = item && !item.isGoing ? item.getBounds(column) : null;
    if (!item || !cell || cell.isEmpty()) return null;
    const image = item.getImageBounds(column);
    const place = image.width > 0 ? startingAt(cell, image.x + image.width) : cell;
    // An editor that reached beyond the edge would have its caret go out of sight.
    const client = this.parent.getClientArea();
    const room = client.x + client.width - place.x;
    return { ...place, width: room > 0 ? Math.min(place.width, room) : place.width };
  }
}

/** Keeps a control above a cell of a `Table`. */
export class TableEditor extends ItemEditor<Table, TableItem> {}

/** Keeps a control above a cell of a `Tree`. */
export class TreeEditor extends ItemEditor<Tree, TreeItem> {}
