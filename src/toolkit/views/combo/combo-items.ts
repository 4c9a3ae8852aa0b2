import type { ColumnOf } from '../../cells/cell-attributes';
import type { Composite } from '../../core/composite';
import type { Mount } from '../../core/control';
import { checkIndex, fail, required } from '../../core/errors';
import { SWT } from '../../core/swt';
import { ST } from '../../editing/st';
import { TextControl } from '../../editing/text-control';
import { afterChange } from '../../models/change-order';
import { ListStore } from '../../models/list-store';
import type { ModelChange, TreeModel } from '../../models/tree-model';
import { followIndex } from '../../models/tree-path';

/** A row of a combo that has no model of the program's own. */
export interface ComboItem {
  readonly text: string;
}

/** The part of `Combo` that holds the items, which of them is selected, and the text. */
export abstract class ComboItems<Row> extends TextControl {
  readonly #store = new ListStore<ComboItem>();
  // Until `setModel` is called, `Row` can only be `ComboItem`.
  #model = this.#store as TreeModel<unknown> as TreeModel<Row>;
  #textColumn = 'text' as keyof Row;
  #unsubscribe = this.#store.subscribe((change) => this.#follow(change), 'first');
  #selected = -1;

  constructor(parent: Composite | Mount, style: number = SWT.NONE) {
    super(parent, (style & ~SWT.SIMPLE) | SWT.DROP_DOWN | SWT.SINGLE | SWT.BORDER, ST.LINE_START);
    this.$editor.announcesSelection = false;
    this.$editor.observers.push({ edited: () => (this.#selected = -1) });
  }

  /** The model that the list shows. */
  getModel(): TreeModel<Row> {
    this.checkWidget();
    return this.#model;
  }

  /**
   * Shows the top-level rows of a model, with `textColumn` as their text. From then on the items change with the
   * model, and `add`, `remove`, `setItem` and `setItems` are refused.
   */
  setModel(model: TreeModel<Row>, textColumn: ColumnOf<Row, string>): void {
    this.checkWidget();
    required(model, 'model');
    this.#textColumn = required(textColumn, 'textColumn');
    this.#unsubscribe();
    this.#model = model;
    this.#unsubscribe = model.subscribe((change) => this.#follow(change), 'first');
    this.queueResize();
    this.#select(-1);
  }

  /** The number of items. */
  getItemCount(): number {
    return this.getModel().getChildCount([]);
  }

  /** The text of an item. */
  getItem(index: number): string {
    checkIndex(index, this.getItemCount());
    return this.$textOf(this.#model.getRow([index]));
  }

  /** The texts of all items. */
  getItems(): string[] {
    return Array.from({ length: this.getItemCount() }, (_, index) => this.getItem(index));
  }

  /** The first item from `start` on that has this text, or -1. */
  indexOf(text: string, start = 0): number {
    required(text, 'text');
    const count = this.getItemCount();
    for (let index = start; index >= 0 && index < count; index++) if (this.getItem(index) === text) return index;
    return -1;
  }

  /** Adds an item, by default at the end. */
  add(text: string, index = this.getItemCount()): void {
    this.#own.insert(index, [{ text: required(text, 'text') }]);
  }

  /** Changes the text of an item. */
  setItem(index: number, text: string): void {
    this.#own.set(index, { text: required(text, 'text') });
  }

  /** Replaces all items, and empties the text. It takes an array, or the texts one by one as in Java. */
  setItems(...items: [items: readonly string[]] | string[]): void {
    const texts = items.length === 1 && typeof items[0] !== 'string' ? required(items[0], 'items') : items;
    const rows = texts.map((text) =>
      typeof text === 'string' ? { text } : fail(SWT.ERROR_INVALID_ARGUMENT, `an item is ${String(text)}`),
    );
    this.#own.setRows(rows);
    this.#select(-1);
  }

  /** Removes the first item with a text, the item at an index, or those from `start` to `end`, both included. */
  remove(start: string | number, end?: number): void {
    const store = this.#own;
    const first = typeof start === 'number' ? start : this.indexOf(start);
    const last = end ?? first;
    if (typeof start === 'string' && first < 0) fail(SWT.ERROR_INVALID_ARGUMENT, `there is no item "${start}"`);
    if (first > last) return;
    for (const index of [first, last]) checkIndex(index, store.getCount());
    store.remove(first, last - first + 1);
  }

  /** Removes all items, and empties the text. */
  removeAll(): void {
    this.setItems([]);
  }

  /** The selected item, or -1. Typing unselects it. */
  getSelectionIndex(): number {
    this.checkWidget();
    return this.#selected;
  }

  /** Selects an item and shows its text. An index that is out of range is ignored. It sends no `SWT.Selection`. */
  select(index: number): void {
    if (Number.isInteger(index) && index >= 0 && index < this.getItemCount()) this.#select(index);
  }

  /** Empties the text, if that item is the selected one. */
  deselect(index: number): void {
    if (index >= 0 && index === this.getSelectionIndex()) this.#select(-1);
  }

  /** Empties the text, and selects no item. */
  deselectAll(): void {
    this.checkWidget();
    this.#select(-1);
  }

  /** What the field shows. */
  getText(): string {
    if (!this.$isReadOnly) return this.$editor.content.getTextRange(0, this.getCharCount());
    return this.#selected < 0 ? '' : this.getItem(this.#selected);
  }

  /** Sets the text. With `SWT.READ_ONLY` it selects the first item that has this text, if there is one. */
  setText(text: string): void {
    if (this.$isReadOnly) return this.select(this.indexOf(text));
    this.#selected = -1;
    this.$editor.setText(required(text, 'text'), this.$editor.limit);
  }

  /** @internal Such a combo draws the selected row, and its editor stays empty. */
  protected get $isReadOnly(): boolean {
    return (this.getStyle() & SWT.READ_ONLY) !== 0;
  }

  /** @internal */
  protected $textOf(row: Row): string {
    return String(row[this.#textColumn] ?? '');
  }

  protected override release(): void {
    this.#unsubscribe();
    super.release();
  }

  get #own(): ListStore<ComboItem> {
    if (this.getModel() === (this.#store as TreeModel<unknown>)) return this.#store;
    return fail(SWT.ERROR_INVALID_ARGUMENT, 'this combo shows a model; change the model instead');
  }

  #select(index: number, changed = index !== this.#selected): void {
    const text = index < 0 ? '' : this.getItem(index);
    this.#selected = index;
    this.redraw();
    if (this.$isReadOnly) return void (changed && this.$send(SWT.Modify));
    if (text !== this.getText()) this.$editor.setText(text);
  }

  #follow(change: ModelChange): void {
    if (change.parent.length > 0) return;
    this.queueResize();
    const before = this.#selected;
    if (before < 0) return;
    this.#selected = followIndex(before, change);
    const isRewritten = change.type === 'changed' && before >= change.start && before < change.start + change.count;
    if (this.#selected < 0 || isRewritten) afterChange(() => this.$isGoing || this.#select(this.#selected, true));
  }
}
