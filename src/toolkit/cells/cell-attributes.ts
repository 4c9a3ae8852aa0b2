import { fail, required } from '../core/errors';
import { SWT } from '../core/swt';
import type { TreeModel, TreePath } from '../models/tree-model';
import type { CellAttribute, CellRenderer } from './cell-renderer';

/** The columns of `Row` whose values are all of the type `Value`. */
export type ColumnOf<Row, Value> = { [Name in keyof Row]-?: [Row[Name]] extends [Value] ? Name : never }[keyof Row];

/** A column for any of a renderer's attributes, such as `{ text: 'name' }`. */
export type AttributeColumns<Row, Renderer> = {
  readonly [Name in CellAttribute<Renderer>]?: ColumnOf<Row, Renderer[Name & keyof Renderer]>;
};

/** Sets a renderer's fields for a row, after the connected attributes were set. */
export type CellDataFunc<Row, Renderer = CellRenderer> = (
  renderer: Renderer,
  row: Row,
  path: TreePath,
  model: TreeModel<Row>,
) => void;

/** Where one renderer's fields come from. */
export class CellAttributes<Row> {
  dataFunc: CellDataFunc<Row> | null = null;
  readonly #renderer: CellRenderer;
  #connections: readonly { readonly attribute: string; readonly column: keyof Row }[] = [];

  constructor(renderer: CellRenderer) {
    this.#renderer = renderer;
  }

  connect(attribute: string, column: keyof Row): void {
    const renderer = this.#renderer;
    if (!(required(attribute, 'attribute') in renderer) || typeof Reflect.get(renderer, attribute) === 'function') {
      fail(SWT.ERROR_INVALID_ARGUMENT, `${renderer.constructor.name} has no attribute "${attribute}"`);
    }
    const connection = { attribute, column: required(column, 'column') };
    this.disconnect(attribute);
    this.#connections = [...this.#connections, connection];
  }

  disconnect(attribute: string): void {
    this.#connections = this.#connections.filter((each) => each.attribute !== attribute);
  }

  clear(): void {
    this.#connections = [];
  }

  columnOf(attribute: string): keyof Row | null {
    return this.#connections.find((each) => each.attribute === attribute)?.column ?? null;
  }

  apply(row: Row, path: TreePath, model: TreeModel<Row>): void {
    const fields = this.#renderer as unknown as Record<string, unknown>;
    for (const { attribute, column } of this.#connections) fields[attribute] = row[column];
    this.dataFunc?.(this.#renderer, row, path, model);
  }
}
