import type { CellArea } from '../../cells/cell-area';
import type { CellAreaContext } from '../../cells/cell-area-context';
import { CellAreaLayout } from '../../cells/cell-layout';
import { SignalSource } from '../../cells/signals';
import { fail, required } from '../../core/errors';
import { SWT } from '../../core/swt';
import type { Picture } from '../../graphics/picture';
import type { SortDirection } from '../../models/sort-model';

/** How a column looks and behaves. Widths are whole logical pixels. */
export interface ColumnSettings<Row> {
  /** The header's text. */
  readonly title: string;
  /** The header's image or icon. */
  readonly image: Picture | null;
  /** The header's tooltip. */
  readonly toolTip: string | null;
  /** Where the header's content goes. The cells have their own `xalign`. */
  readonly alignment: 'start' | 'center' | 'end';
  readonly visible: boolean;
  /** Null, as at first, lets the column size itself from a sample of the rows. Dragging its edge sets it. */
  readonly width: number | null;
  readonly minWidth: number;
  readonly maxWidth: number;
  /** Whether a column that sizes itself shares spare room, and gives way when there is too little. */
  readonly expand: boolean;
  /** Whether the user can drag the header's edge. True at first. */
  readonly resizable: boolean;
  /** Whether the user can drag the header to another place. True at first. */
  readonly reorderable: boolean;
  /** What a click on the header sorts a `SortableModel` by. The header then shows the model's direction. */
  readonly sortKey: keyof Row | null;
  /** The arrow in the header, for a program that sorts by itself. */
  readonly sortIndicator: SortDirection | null;
}

/** The signals of a column. */
export interface ColumnSignals {
  /** The header was clicked. */
  clicked: [];
  /** The column's width is another, for whatever reason. */
  resized: [];
  /** The user dragged the column, or one past it, to another place. */
  reordered: [];
}

/** @internal What a column needs of its view. */
export interface ColumnOwner {
  /** `cells` says whether the change may alter what the cells ask for. */
  changed(cells: boolean): void;
  width(): number | undefined;
  measure(): number;
  release(): void;
}

class Signals extends SignalSource<ColumnSignals> {
  announce(name: keyof ColumnSignals): void {
    this.emit(name);
  }
}

/** One column of a `TreeView`: a cell area, the context that lines up its rows, and a header. */
export class TreeViewColumn<Row> extends CellAreaLayout<Row> {
  /** Holds the largest requests of the sampled rows. */
  readonly context: CellAreaContext;
  /** @internal */
  $owner: ColumnOwner | null = null;
  readonly #signals = new Signals();
  #settings: ColumnSettings<Row> = {
    title: '',
    image: null,
    toolTip: null,
    alignment: 'start',
    visible: true,
    width: null,
    minWidth: 0,
    maxWidth: Infinity,
    expand: false,
    resizable: true,
    reorderable: true,
    sortKey: null,
    sortIndicator: null,
  };

  /** Without an `area`, the column has a horizontal `CellAreaBox`. */
  constructor({ area, ...settings }: Partial<ColumnSettings<Row>> & { readonly area?: CellArea<Row> } = {}) {
    super(area);
    this.context = this.getArea().createContext();
    this.configure(settings);
  }

  /** The present settings. */
  get settings(): ColumnSettings<Row> {
    return this.#settings;
  }

  /** Changes some of the settings. */
  configure(changes: Partial<ColumnSettings<Row>>): void {
    const next = withChanges(this.#settings, changes);
    for (const name of ['width', 'minWidth', 'maxWidth'] as const) {
      const value = next[name] ?? 0;
      const isValid = (Number.isInteger(value) && value >= 0) || (name === 'maxWidth' && value === Infinity);
      if (!isValid) fail(SWT.ERROR_INVALID_ARGUMENT, `${name} is ${value}, and must be a whole number from 0 up`);
    }
    required(next.title, 'title');
    const shows = next.visible !== this.#settings.visible;
    this.#settings = next;
    this.$owner?.changed(shows);
  }

  /** The width on screen. For a column that does not show, it is the width that was set, or zero. */
  getWidth(): number {
    return this.$owner?.width() ?? this.#settings.width ?? 0;
  }

  /** Sets the width to what the header and the rows near the screen need, as a double click on the edge does. */
  pack(): void {
    if (this.$owner) this.configure({ width: this.$owner.measure() });
  }

  /** Calls `handler` at each signal of that name. Returns the function that disconnects it. */
  connect(name: keyof ColumnSignals, handler: () => unknown): () => void {
    return this.#signals.connect(name, handler);
  }

  /** @internal */
  $announce(name: keyof ColumnSignals): void {
    this.#signals.announce(name);
  }
}

/** @internal Settings with some changed. An undefined value changes nothing, and an unknown name is refused. */
export function withChanges<Settings extends object>(settings: Settings, changes: Partial<Settings>): Settings {
  const given = Object.entries(required(changes, 'changes')).filter(([, value]) => value !== undefined);
  for (const [name] of given) {
    if (!Object.hasOwn(settings, name)) fail(SWT.ERROR_INVALID_ARGUMENT, `there is no setting named "${name}"`);
  }
  return { ...settings, ...Object.fromEntries(given) };
}
