import type { CellPacking } from './box-axis';
import type { CellArea } from './cell-area';
import { CellAreaBox } from './cell-area-box';
import type { AttributeColumns, CellDataFunc, ColumnOf } from './cell-attributes';
import type { CellAttribute, CellRenderer } from './cell-renderer';

/** How a program says what the cells of a view, or of one of its columns, are and show. */
export interface CellLayout<Row> {
  /** The area that holds the cells. */
  getArea(): CellArea<Row>;
  /** Adds a cell after those at the start. True is short for `{ expand: true }`. An area ignores packing that it lacks. */
  packStart(renderer: CellRenderer, packing?: CellPacking | boolean): void;
  /** Adds a cell before those at the end. True is short for `{ expand: true }`. */
  packEnd(renderer: CellRenderer, packing?: CellPacking | boolean): void;
  /** The renderers, in the order in which they were packed. */
  getCells(): readonly CellRenderer[];
  /** Moves a renderer to an index of `getCells`. */
  reorder(renderer: CellRenderer, position: number): void;
  /** Removes every renderer. */
  clear(): void;
  /** Has a field of the renderer take its value from a column. */
  addAttribute<Renderer extends CellRenderer, Name extends CellAttribute<Renderer>>(
    renderer: Renderer,
    attribute: Name,
    column: ColumnOf<Row, Renderer[Name & keyof Renderer]>,
  ): void;
  /** Replaces all of a renderer's attributes, such as with `{ text: 'name' }`. */
  setAttributes<Renderer extends CellRenderer>(renderer: Renderer, columns: AttributeColumns<Row, Renderer>): void;
  /** Disconnects all of a renderer's fields. */
  clearAttributes(renderer: CellRenderer): void;
  /** Sets the function that fills a renderer with what no column holds as it is. Null removes it. */
  setCellDataFunc<Renderer extends CellRenderer>(renderer: Renderer, func: CellDataFunc<Row, Renderer> | null): void;
}

/** A `CellLayout` over an area. A column extends it, and a view that is a control offers one as `cells`. */
export class CellAreaLayout<Row> implements CellLayout<Row> {
  readonly #area: CellArea<Row>;

  constructor(area: CellArea<Row> = new CellAreaBox<Row>()) {
    this.#area = area;
  }

  getArea(): CellArea<Row> {
    return this.#area;
  }

  packStart(renderer: CellRenderer, packing?: CellPacking | boolean): void {
    this.#pack(renderer, packing, 'start');
  }

  packEnd(renderer: CellRenderer, packing?: CellPacking | boolean): void {
    this.#pack(renderer, packing, 'end');
  }

  getCells(): readonly CellRenderer[] {
    return this.#area.getCells();
  }

  reorder(renderer: CellRenderer, position: number): void {
    this.#area.reorder(renderer, position);
  }

  clear(): void {
    for (const renderer of this.getCells()) this.#area.remove(renderer);
  }

  addAttribute<Renderer extends CellRenderer, Name extends CellAttribute<Renderer>>(
    renderer: Renderer,
    attribute: Name,
    column: ColumnOf<Row, Renderer[Name & keyof Renderer]>,
  ): void {
    this.#area.attributeConnect(renderer, attribute, column);
  }

  setAttributes<Renderer extends CellRenderer>(renderer: Renderer, columns: AttributeColumns<Row, Renderer>): void {
    this.clearAttributes(renderer);
    for (const [attribute, column] of Object.entries(columns)) {
      // The type of `columns` has already paired each attribute with a column that suits it.
      if (column !== undefined) this.addAttribute(renderer, attribute as never, column as never);
    }
  }

  clearAttributes(renderer: CellRenderer): void {
    this.#area.clearAttributes(renderer);
  }

  setCellDataFunc<Renderer extends CellRenderer>(renderer: Renderer, func: CellDataFunc<Row, Renderer> | null): void {
    this.#area.setCellDataFunc(renderer, func);
  }

  #pack(renderer: CellRenderer, packing: CellPacking | boolean = {}, packType: 'start' | 'end'): void {
    const asked = { ...(typeof packing === 'boolean' ? { expand: packing } : packing), packType };
    const areaClass = this.#area.constructor as typeof CellArea;
    // The same calls must fill any area. A name that not even a box knows is a mistake, which `add` reports.
    const applies = ([name]: [string, unknown]): boolean =>
      areaClass.findCellProperty(name) !== null || CellAreaBox.findCellProperty(name) === null;
    this.#area.add(renderer, Object.fromEntries(Object.entries(asked).filter(applies)));
  }
}
