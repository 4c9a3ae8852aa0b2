import {
  CellAreaBox,
  CellRendererImage,
  CellRendererText,
  type Composite,
  type Label,
  type Picture,
  SWT,
  type TreePath,
  TreeStore,
  TreeView,
  TreeViewColumn,
} from 'mullion';
import { basename, dirname, relative } from 'node:path';
import { createPace } from '../../documents/pace';
import { fileIconOf } from '../../files/file-icons';
import { createLabel, expanding, literal } from '../../frame/parts';
import { isWithin } from '../../frame/paths';
import type { Workbench } from '../../frame/workbench';
import type { Span } from '../../text-editor/text-lines';
import type { Place } from '../connection/answers';
import { Latest } from './latest';
import { openPlace } from './places';

const ICON_GAP = 6;

/** A row of a view that leads to places. */
export interface Row {
  /** A row keeps its selection and expansion while its key stays. */
  readonly key: string;
  readonly label: string;
  readonly detail?: string;
  readonly icon?: Picture;
  /** The part of the label that stands out. */
  readonly match?: Span;
  readonly place?: Place;
  /** All that it stands for, where `place` is only its name. */
  readonly extent?: Place['range'];
  readonly children?: readonly Row[];
}

/** The row that gathers those of one file. */
export function fileRow({ folder }: Workbench, path: string, children: readonly Row[]): Row {
  const where = folder !== null && isWithin(folder, path) ? relative(folder, dirname(path)) : dirname(path);
  const detail = `${where}  ${children.length}`.trim();
  return { key: path, label: basename(path), detail, icon: fileIconOf(path), children };
}

function createColumn(): TreeViewColumn<Row> {
  const column = new TreeViewColumn<Row>({ area: new CellAreaBox<Row>({ spacing: ICON_GAP }), expand: true });
  const [icon, text] = [new CellRendererImage(), new CellRendererText({ ellipsize: 'end' })];
  column.packStart(icon);
  column.setCellDataFunc(icon, (cell, row) => {
    cell.visible = row.icon !== undefined;
    cell.image = row.icon ?? null;
  });
  column.packStart(text, { expand: true });
  column.setCellDataFunc(text, (cell, { label, detail, match }) => {
    cell.text = detail ? `${label}  ${detail}` : label;
    const muted = { start: label.length, end: cell.text.length, styleClass: 'muted' };
    cell.runs = match ? [{ ...match, styleClass: 'match' }, muted] : [muted];
  });
  return column;
}

/** A tree of rows beneath a sentence. A click shows a row's place, and Enter or a double click goes there. */
export class RowTree {
  readonly view: TreeView<Row>;
  readonly #store = new TreeStore<Row>();
  readonly #message: Label;
  readonly #filling: Latest;
  /** The children that each row was last given. */
  readonly #filled = new WeakSet<readonly Row[]>();
  /** The keys of the rows that the user has collapsed. */
  readonly #collapsed = new Set<string>();

  constructor(workbench: Workbench, parent: Composite, name: string) {
    this.#filling = new Latest(workbench.display);
    this.#message = createLabel(parent, '', 'view-message', SWT.WRAP);
    const view = (this.view = expanding(new TreeView<Row>(parent, SWT.SINGLE | SWT.V_SCROLL)));
    view.getStyleContext().addClass('places');
    view.getAccessible().setName(name);
    view.configure({ sampleSize: 1 });
    view.appendColumn(createColumn());
    view.setModel(this.#store);
    const open = async (path: TreePath | null | undefined, keepsFocus: boolean): Promise<void> => {
      const place = path && this.#store.getRow(path).place;
      if (place) await openPlace(workbench, place, keepsFocus);
    };
    view.addRowListener(SWT.DefaultSelection, ({ path }) => open(path, false));
    view.addListener(SWT.MouseUp, ({ x, y, button, count }) =>
      button === 1 && count <= 1 ? open(view.getPathAt(x, y), true) : undefined,
    );
    view.addRowListener(SWT.Collapse, ({ path }) => void this.#collapsed.add(this.#store.getRow(path).key));
    view.addRowListener(SWT.Expand, ({ path }) => void this.#collapsed.delete(this.#store.getRow(path).key));
    view.addDisposeListener(() => this.#filling.cancel());
  }

  /** Shows rows, a few milliseconds' worth at a time. An empty message takes no room. */
  async show(rows: readonly Row[], message = ''): Promise<void> {
    if (this.view.isDisposed()) return;
    this.#message.setText(literal(message));
    this.#message.setVisible(message !== '');
    await this.#filling.run((signal) => this.#fill([], rows, createPace(), signal));
  }

  /** Selects the innermost row that shows and that `holds` is true for, as it is for those above it. */
  selectInnermost(holds: (row: Row) => boolean): void {
    if (this.view.isDisposed()) return;
    const path: number[] = [];
    while (path.length === 0 || this.view.isRowExpanded(path)) {
      let index = this.#store.getChildCount(path) - 1;
      while (index >= 0 && !holds(this.#store.getRow([...path, index]))) index--;
      if (index < 0) break;
      path.push(index);
    }
    if (path.length === 0) this.view.selection.clear();
    else if (!this.view.selection.has(path)) this.view.setCursorPath(path);
  }

  async #fill(parent: TreePath, rows: readonly Row[], pace: () => Promise<void>, signal: AbortSignal): Promise<void> {
    this.#store.setChildren(parent, rows, ({ key }) => key);
    for (const [index, { key, children = [] }] of rows.entries()) {
      const path = [...parent, index];
      const count = this.#store.getChildCount(path);
      if (count === children.length && (count === 0 || this.#filled.has(children))) continue;
      await this.#fill(path, children, pace, signal);
      signal.throwIfAborted();
      this.#filled.add(children);
      if (children.length > 0 && !this.#collapsed.has(key)) void this.view.expandRow(path);
      await pace();
      signal.throwIfAborted();
    }
  }
}
