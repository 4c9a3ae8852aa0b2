import type { CellArea } from '../../cells/cell-area';
import type { ColumnOf } from '../../cells/cell-attributes';
import type { CellLayout } from '../../cells/cell-layout';
import { SignalSource } from '../../cells/signals';
import { checkNotDisposed, fail, required } from '../../core/errors';
import { SWT } from '../../core/swt';
import type { EditorObserver } from '../../editing/editor';
import { ST } from '../../editing/st';
import type { Text } from '../../editing/text';
import { ListStore } from '../../models/list-store';
import type { TreeModel } from '../../models/tree-model';
import { DropDown, listCells } from './drop-down';

/** What a completion offers. */
export interface CompletionOptions<Row> {
  /** The candidates are its top-level rows. */
  readonly model: TreeModel<Row>;
  /** The text that a chosen row puts in the field. */
  readonly textColumn: ColumnOf<Row, string>;
  /** Whether a row suits the typed text. By default its text must start with that, in any case. */
  readonly matches?: (row: Row, typed: string) => boolean;
  /** The list opens once the text is this long. It is 1 by default. */
  readonly minimumKeyLength?: number;
  /** Lays out a row of the list. With it, the program packs all the cells itself. */
  readonly area?: CellArea<Row>;
}

/** The signals of a completion. */
export interface CompletionSignals<Row> {
  /** The user chose a row, and its text is in the field. */
  'match-selected': [row: Row];
}

/** Nobody reads further, and typing on is quicker. */
const MOST_MATCHES = 200;
/** This many rows are tried at once. The search goes on in idle time. */
const ROWS_IN_SLICE = 2000;
const VISIBLE_ROWS = 10;

/** Offers the first 200 rows of a model that suit what the user types in a `Text`, in a list beneath it. */
export class EntryCompletion<Row> extends SignalSource<CompletionSignals<Row>> {
  /** What a row of the list shows. At first it is one text. */
  readonly cells: CellLayout<Row>;
  readonly #field: Text;
  readonly #options: CompletionOptions<Row>;
  readonly #matches = new ListStore<Row>();
  readonly #unsubscribe: () => void;
  #list: DropDown<Row> | null = null;
  /** The search that is under way or on show. Replacing it abandons the older one. */
  #search: { readonly typed: string } | null = null;
  /** The text that the matches are for. */
  #matched = '';
  #disposed = false;

  /** It lasts until it, or the field, is disposed. */
  constructor(field: Text, options: CompletionOptions<Row>) {
    super();
    checkNotDisposed(required(field, 'field'), 'the field');
    if (!field.$editor.singleLine) fail(SWT.ERROR_INVALID_ARGUMENT, 'only a single line can be completed');
    required(required(options, 'options').textColumn, 'textColumn');
    this.cells = listCells(options.area, (row) => this.#textOf(row));
    this.#field = field;
    this.#options = options;
    this.#unsubscribe = required(options.model, 'model').subscribe(() => this.#search && this.#searchSoon());
    field.$editor.observers.push(this.#observer);
    field.addDefaultAction(SWT.FocusOut, () => this.#end());
    field.addDefaultAction(SWT.Dispose, () => this.dispose());
    field.addDefaultAction(ST.VerifyKey, (event) => {
      if (this.#disposed || event.keyCode !== SWT.ARROW_DOWN || event.stateMask & SWT.SHIFT) return;
      event.doit = false;
      this.complete();
    });
  }

  /** Looks for matches now, however short the text is, as the down arrow does. The field must have the focus. */
  complete(): void {
    if (this.#disposed || !this.#field.isFocusControl() || !this.#field.getEditable()) return;
    this.#scan((this.#search = { typed: this.#field.getText() }), 0);
  }

  /** Whether the list is open. */
  isListVisible(): boolean {
    return this.#list !== null;
  }

  /** Closes the list, and completes no more. */
  dispose(): void {
    this.#disposed = true;
    this.#unsubscribe();
    this.#end();
  }

  /** The user's edits lead to a search. Setting the whole text, as a program does, leads to none. */
  readonly #observer: EditorObserver = { edited: () => this.#searchSoon(), reset: () => this.#end() };

  /** Waits until the edit, or a run of changes to the model, is whole. */
  #searchSoon(): void {
    const pending = (this.#search = { typed: '' });
    this.#field.$display.asyncExec(() => {
      if (this.#search !== pending) return;
      this.#search = null;
      if (this.#field.getCharCount() < (this.#options.minimumKeyLength ?? 1)) this.#end();
      else this.complete();
    });
  }

  #end(): void {
    this.#search = null;
    this.#list?.dispose();
  }

  #textOf(row: Row): string {
    return String(row[this.#options.textColumn] ?? '');
  }

  #scan(search: { readonly typed: string }, start: number): void {
    if (search !== this.#search) return;
    const { model, matches } = this.#options;
    const prefix = search.typed.toLowerCase();
    const count = model.getChildCount([]);
    const end = Math.min(count, start + ROWS_IN_SLICE);
    const room = MOST_MATCHES - (start > 0 ? this.#matches.getCount() : 0);
    const found: Row[] = [];
    for (let index = start; index < end && found.length < room; index++) {
      const row = model.getRow([index]);
      if (matches ? matches(row, search.typed) : this.#textOf(row).toLowerCase().startsWith(prefix)) found.push(row);
    }
    // The highlight stays on its row through a change of the model, but not once the user types on.
    if (search.typed !== this.#matched) this.#matches.clear();
    this.#matched = search.typed;
    if (start === 0) this.#matches.setRows(found, (row) => this.#textOf(row));
    else this.#matches.insert(this.#matches.getCount(), found);
    this.#show();
    if (end < count && found.length < room) this.#field.$display.idleExec(() => this.#scan(search, end));
  }

  #show(): void {
    const list = this.#list;
    if (this.#matches.getCount() === 0) {
      // The search goes on, so this closing is not the user's.
      this.#list = null;
      return list?.dispose();
    }
    this.#list ??= new DropDown(this.#field, {
      model: this.#matches,
      area: this.cells.getArea(),
      rows: VISIBLE_ROWS,
      editable: true,
      closed: (index) => this.#list && this.#closed(index),
    });
  }

  #closed(index: number): void {
    this.#list = null;
    const row = index < 0 ? undefined : this.#matches.get(index);
    if (row !== undefined)
      this.#field.$editor.insert({ start: 0, end: this.#field.getCharCount(), text: this.#textOf(row) });
    this.#search = null;
    if (row !== undefined) this.emit('match-selected', row);
  }
}
