import { BoxData, type Composite, Icon, SWT, ToolBar, ToolItem } from 'mullion';
import { asList, asRecord, type Json } from '../frame/json';
import { createBox, createLabel } from '../frame/parts';
import { Signal } from '../frame/signal';
import { FindBar, type FindActions } from '../text-editor/find-bar';
import { FindField } from '../text-editor/find-field';

const asText = (value: unknown): string => (typeof value === 'string' ? value : '');

/** The editor's find bar, and beneath it the fields that choose the files. */
export class SearchForm {
  readonly bar: FindBar;
  /** Tells of a change to anything that decides what is found. */
  readonly changed = new Signal();
  readonly #history: Record<'find' | 'replace' | 'include' | 'exclude', string[]> = {
    find: [],
    replace: [],
    include: [],
    exclude: [],
  };
  readonly #filters: Composite;
  readonly #include: FindField;
  readonly #exclude: FindField;
  readonly #ignore: ToolItem;

  constructor(parent: Composite, actions: Required<Pick<FindActions, 'submit' | 'replaceAll'>>) {
    this.bar = new FindBar(parent, actions, { name: 'Search', history: this.#history, isNarrow: true });
    this.bar.changed.listen(() => this.changed.emit());
    this.#filters = createBox(parent, 'vertical', 'search-filters');
    this.#include = this.#addField('Files to include', '*.ts, ./src', this.#history.include, actions.submit);
    this.#exclude = this.#addField('Files to exclude', '*.min.js, test', this.#history.exclude, actions.submit);
    const tools = new ToolBar(this.#exclude.frame, SWT.FLAT);
    tools.getStyleContext().addClass('find');
    tools.getAccessible().setName('Exclusions');
    tools.setLayoutData(new BoxData({ align: 'start' }));
    this.#ignore = new ToolItem(tools, SWT.CHECK);
    this.#ignore.setImage(Icon.named('exclude'));
    this.#ignore.setToolTipText('Use Ignore Files and Exclude Settings');
    this.#ignore.addSelectionListener(() => this.changed.emit());
  }

  get include(): string {
    return this.#include.getText();
  }

  get exclude(): string {
    return this.#exclude.getText();
  }

  get usesIgnoreFiles(): boolean {
    return this.#ignore.getSelection();
  }

  get showsFilters(): boolean {
    return this.#filters.getVisible();
  }

  showFilters(isShown: boolean): void {
    this.#filters.setVisible(isShown);
    this.#filters.requestLayout();
  }

  /** Shows or hides the fields for files, and the focus goes with that. */
  toggleFilters(): void {
    this.showFilters(!this.showsFilters);
    if (this.showsFilters) this.#include.setFocus();
    else this.bar.focus();
  }

  setInclude(text: string): void {
    this.#include.setText(text);
    this.showFilters(true);
  }

  /** What `restore` takes. */
  toJson(): Json {
    const { include, exclude, usesIgnoreFiles, showsFilters, bar } = this;
    const history = structuredClone(this.#history);
    return { ...bar.query, include, exclude, usesIgnoreFiles, showsFilters, isReplacing: bar.isReplacing, history };
  }

  /** Takes stored state, whatever that holds. */
  restore(stored: unknown): void {
    const { text, matchCase, wholeWord, isRegex, include, exclude, history, ...rest } = asRecord(stored);
    for (const [name, entries] of Object.entries(this.#history))
      entries.splice(0, Infinity, ...asList(asRecord(history)[name]).map(asText).filter(Boolean));
    this.#include.setText(asText(include));
    this.#exclude.setText(asText(exclude));
    this.#ignore.setSelection(rest.usesIgnoreFiles !== false);
    // A filter from another day must not narrow a search unseen.
    this.showFilters(rest.showsFilters === true || this.include !== '' || this.exclude !== '');
    this.bar.showReplace(rest.isReplacing === true);
    this.bar.setQuery({
      text: asText(text),
      matchCase: matchCase === true,
      wholeWord: wholeWord === true,
      isRegex: isRegex === true,
    });
  }

  #addField(name: string, example: string, history: string[], submit: () => unknown): FindField {
    createLabel(this.#filters, name, 'search-filter');
    const field = new FindField(this.#filters, name, history);
    field.setMessage(`e.g. ${example}`);
    field.addModifyListener(() => this.changed.emit());
    field.addListener(SWT.Traverse, (event) => {
      if (event.detail === SWT.TRAVERSE_TAB_NEXT || event.detail === SWT.TRAVERSE_TAB_PREVIOUS) event.doit = true;
    });
    field.addListener(SWT.KeyDown, (event) => {
      if (event.keyCode !== SWT.CR && event.keyCode !== SWT.KEYPAD_CR) return;
      event.doit = false;
      field.remember();
      submit();
    });
    return field;
  }
}
