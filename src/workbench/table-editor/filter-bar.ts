import { BoxData, Button, type Composite, type Label, type Orientation, type SizeRequest, SWT, Text } from 'mullion';
import { createBox, createLabel, expanding, literal } from '../frame/parts';
import { Signal } from '../frame/signal';
import { titleOf } from './grid-columns';
import type { Filter, Head } from './protocol';

/** A pause in typing, after which the filter applies. */
const PAUSE_MS = 200;
const LONGEST_TITLE = 32;

class FilterField extends Text {
  protected override measure(orientation: Orientation, forSize: number): SizeRequest {
    return orientation === 'horizontal' ? { minimum: 96, natural: 280 } : super.measure(orientation, forSize);
  }
}

/** The strip above the grid: the filter, its column, and what the file has above its header. */
export class FilterBar {
  readonly field: Text;
  /** Tells that the user wants another filter. */
  readonly changed = new Signal<Filter | null>();
  readonly #scope: Button;
  readonly #title: Label;
  #titles: readonly string[] = [];
  #column: number | null = null;
  #timer: NodeJS.Timeout | undefined;

  /** `leave` gives the keys back to the grid. */
  constructor(parent: Composite, chooseColumn: () => unknown, leave: () => void) {
    const bar = createBox(parent, 'horizontal', 'table-bar');
    const field = (this.field = new FilterField(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
    field.setMessage('Filter rows');
    field.getAccessible().setName('Filter rows');
    field.addModifyListener(() => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#announce(), PAUSE_MS);
    });
    field.addListener(SWT.KeyDown, (event) => {
      if (![SWT.CR, SWT.KEYPAD_CR, SWT.ARROW_DOWN, SWT.ESC].some((key) => key === event.keyCode)) return;
      event.doit = false;
      if (event.keyCode === SWT.ESC) field.setText('');
      this.#announce();
      leave();
    });
    field.addDisposeListener(() => clearTimeout(this.#timer));
    this.#scope = new Button(bar, SWT.PUSH | SWT.FLAT);
    this.#scope.setToolTipText('Choose the column to filter by');
    this.#scope.addSelectionListener(chooseColumn);
    this.#title = expanding(createLabel(bar, '', 'table-title'));
    this.#title.setAlignment(SWT.RIGHT);
    field.setLayoutData(new BoxData({ align: 'center' }));
  }

  get column(): number | null {
    return this.#column;
  }

  showHead({ titles, records, header }: Head): void {
    const above = records.slice(0, Math.max(0, header)).flatMap(({ text }) => text || []);
    this.#title.setText(literal(above.join(' — ').replace(/\s+/g, ' ')));
    this.#title.setToolTipText(above.length > 0 ? `Above the header:\n${above.join('\n')}` : null);
    this.#titles = titles;
    this.#showScope();
  }

  /** Shows a filter, without announcing it. */
  show(filter: Filter | null): void {
    this.field.setText(filter?.text ?? '');
    clearTimeout(this.#timer);
    this.#column = filter?.column ?? null;
    this.#showScope();
  }

  /** Filters by one column, or by all. */
  setColumn(column: number | null): void {
    this.#column = column;
    this.#showScope();
    this.#announce();
  }

  #showScope(): void {
    const title = this.#column === null ? 'all columns' : titleOf(this.#titles, this.#column).replace(/\s+/g, ' ');
    this.#scope.setText(literal(`In ${title.length > LONGEST_TITLE ? `${title.slice(0, LONGEST_TITLE)}…` : title}`));
  }

  #announce(): void {
    clearTimeout(this.#timer);
    const text = this.field.getText();
    this.changed.emit(text === '' ? null : { text, column: this.#column });
  }
}
