import type { Rect } from '../../../protocol/geometry';
import type { Control } from '../../core/control';
import { checkNotDisposed, fail } from '../../core/errors';
import { SWT } from '../../core/swt';
import { ControlEditor } from './control-editor';
import { startingAt } from './item-bounds';
import type { ItemColumn } from './item-column';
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
  /** The column itself, since its index changes as others come and go. */
  #column: ItemColumn | null = null;
  readonly #follow = (): void => this.layout();

  constructor(parent: Parent) {
    super(parent);
    parent.$followers.add(this.#follow);
  }

  /** The item that is edited, or null. */
  getItem(): Row | null {
    return this.#item;
  }

  /** Moves the editor to another item. */
  setItem(item: Row | null): void {
    this.#item = this.#checked(item);
    this.layout();
  }

  /** The index of the column that is edited, or -1. It is also -1 in a control without columns. */
  getColumn(): number {
    return this.#column?.$isGoing === false ? this.#column.$cells.index : -1;
  }

  /** Moves the editor to another column. An index that no column has stands for none. */
  setColumn(column: number): void {
    this.#column = this.parent.getColumns()[column] ?? null;
    this.layout();
  }

  /** Places a child of the parent and shows it, on the cell that is given or else on the present one. */
  override setEditor(editor: Control | null, item?: Row | null, column?: number): void {
    this.checkEditor(editor);
    if (item !== undefined) this.#item = this.#checked(item);
    if (column !== undefined) this.#column = this.parent.getColumns()[column] ?? null;
    super.setEditor(editor);
  }

  override dispose(): void {
    this.parent.$followers.delete(this.#follow);
    this.#item = this.#column = null;
    super.dispose();
  }

  protected override getPlace(): Rect | null {
    const item = this.#item;
    const column = this.parent.getColumnCount() === 0 ? 0 : this.getColumn();
    const cell = item && !item.$isGoing ? item.getBounds(column) : null;
    if (!item || !cell || cell.isEmpty()) return null;
    const image = item.getImageBounds(column);
    const place = image.width > 0 ? startingAt(cell, image.x + image.width) : cell;
    // An editor that reached beyond the edge would have its caret go out of sight.
    const client = this.parent.getClientArea();
    const room = client.x + client.width - place.x;
    return { ...place, width: room > 0 ? Math.min(place.width, room) : place.width };
  }

  #checked(item: Row | null): Row | null {
    checkNotDisposed(item, 'the item');
    if (item && item.getParent() !== this.parent) fail(SWT.ERROR_INVALID_ARGUMENT, 'the item is in another control');
    return item;
  }
}

/** Keeps a control above a cell of a `Table`. */
export class TableEditor extends ItemEditor<Table, TableItem> {}

/** Keeps a control above a cell of a `Tree`. */
export class TreeEditor extends ItemEditor<Tree, TreeItem> {}
