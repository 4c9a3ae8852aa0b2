import { CellRendererText } from '../../cells/renderers/text';
import type { Composite } from '../../core/composite';
import { fail, required } from '../../core/errors';
import { SWT } from '../../core/swt';
import { ListStore } from '../../models/list-store';
import { TreeViewColumn } from '../tree-view/tree-view-column';
import { type IndexArguments, IndexedRows } from './indexed-rows';
import { RowChooser } from './row-chooser';

/**
 * A list of strings. Styles: `SINGLE` or `MULTI`, `BORDER`, and `V_SCROLL` alone to shorten long strings rather than
 * scroll sideways. The methods that select ignore indices out of range.
 */
export class List extends RowChooser<string> {
  readonly #store = new ListStore<string>();
  readonly #rows = new IndexedRows(this);

  constructor(parent: Composite, style: number = SWT.NONE) {
    super(parent, style);
    const [column, label] = [new TreeViewColumn<string>(), new CellRendererText({ ellipsize: 'end' })];
    column.packStart(label, true);
    column.setCellDataFunc(label, (cell, text) => void (cell.text = text));
    this.appendColumn(column);
    this.setModel(this.#store);
  }

  /** Adds a string at an index, by default at the end. */
  add(text: string, index?: number): void {
    this.checkWidget();
    this.#store.insert(index ?? this.#store.getCount(), [required(text, 'text')]);
  }

  /** The string at an index. */
  getItem(index: number): string {
    this.checkWidget();
    return this.#store.get(index);
  }

  /** Replaces the string at an index. It stays selected. */
  setItem(index: number, text: string): void {
    this.checkWidget();
    this.#store.set(index, required(text, 'text'));
  }

  /** All the strings. */
  getItems(): string[] {
    this.checkWidget();
    return this.#store.getRows();
  }

  /** Replaces all the strings, given as an array or one by one. Nothing stays selected. */
  setItems(...given: [items: readonly string[]] | string[]): void {
    this.checkWidget();
    const items =
      given.length === 1 && typeof given[0] !== 'string' ? required(given[0], 'items') : (given as string[]);
    for (const item of items) if (item == null) fail(SWT.ERROR_INVALID_ARGUMENT, 'the items hold null');
    this.removeAll();
    this.#store.insert(0, items);
  }

  /** The index of the first equal string from `start` on, or -1. */
  indexOf(text: string, start = 0): number {
    const count = this.getItemCount();
    required(text, 'text');
    for (let index = start; index >= 0 && index < count; index++) if (this.#store.get(index) === text) return index;
    return -1;
  }

  /** Removes rows by their indices, or the first with a string. */
  remove(...rows: IndexArguments | [text: string]): void {
    const [text] = rows;
    if (typeof text !== 'string') {
      return this.#rows.forEachRun(rows as IndexArguments, (start, count) => this.#store.remove(start, count));
    }
    const index = this.indexOf(text);
    if (index < 0) fail(SWT.ERROR_INVALID_ARGUMENT, `the list does not hold "${text}"`);
    this.#store.remove(index);
  }

  /** Removes every string. */
  removeAll(): void {
    this.remove(0, this.getItemCount() - 1);
    this.columnsAutosize();
  }

  /** Adds rows to the selection. */
  select(...rows: IndexArguments): void {
    this.#rows.select(rows);
  }

  /** Takes rows out of the selection. */
  deselect(...rows: IndexArguments): void {
    this.#rows.deselect(rows);
  }

  /** The selected strings, from top to bottom. */
  getSelection(): string[] {
    return this.getSelectionIndices().map((index) => this.#store.get(index));
  }

  /** Selects these rows alone, by index or by string, and scrolls to the first. */
  setSelection(...rows: IndexArguments | [texts: readonly string[]]): void {
    const [given] = rows;
    if (!Array.isArray(given) || typeof given[0] !== 'string') return this.#rows.setSelection(rows as IndexArguments);
    const wanted = new Set<unknown>(given);
    const indices = this.getItems().flatMap((text, index) => (wanted.has(text) ? index : []));
    this.#rows.setSelection([this.selection.isMultiple || given.length > 1 ? indices : indices.slice(0, 1)]);
  }

  /** The indices of the selected rows, in rising order. */
  getSelectionIndices(): number[] {
    return this.#rows.selected();
  }

  /** The index of the first selected row, or -1. */
  getSelectionIndex(): number {
    return this.#rows.selectedIndex();
  }

  /** The index of the row with the focus, or -1. */
  getFocusIndex(): number {
    return this.getCursorPath()?.[0] ?? -1;
  }

  /** Whether a row is selected. */
  isSelected(index: number): boolean {
    return this.#rows.isSelected(index);
  }

  /** The index of the row at the top of the screen. */
  getTopIndex(): number {
    return this.#rows.topIndex();
  }

  /** Scrolls a row to the top, as far as the rows after it allow. */
  setTopIndex(index: number): void {
    this.#rows.scrollTo(index);
  }
}
