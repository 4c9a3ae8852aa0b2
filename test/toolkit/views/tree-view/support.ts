import {
  CellAreaBox,
  CellRendererImage,
  CellRendererText,
  Icon,
  type RendererOptions,
  SWT,
  type TreeModel,
  type TreePath,
  TreeStore,
  TreeView,
  TreeViewColumn,
  type ColumnOf,
  type ColumnSettings,
} from 'mullion';
import { expect } from 'vitest';
import { setUp } from '../../../support/ui';

export const ROW_HEIGHT = 24;

/** A view that notes each row that it draws. */
export class WatchedView<Row> extends TreeView<Row> {
  drawn: string[] = [];

  protected override drawRowBackground(
    ...[cr, path, area, flags]: Parameters<TreeView<Row>['drawRowBackground']>
  ): void {
    this.drawn.push(path.join(':'));
    super.drawRowBackground(cr, path, area, flags);
  }

  /** The rows drawn since the last call. */
  takeDrawn(): string[] {
    return [...new Set(this.drawn.splice(0))];
  }
}

export function textColumn<Row>(
  key: ColumnOf<Row, string>,
  settings: Partial<ColumnSettings<Row>> = {},
  options: RendererOptions<CellRendererText> = {},
): TreeViewColumn<Row> {
  const column = new TreeViewColumn<Row>({ title: String(key), ...settings });
  const text = new CellRendererText({ ellipsize: 'end', ...options });
  column.packStart(text, true);
  column.addAttribute(text, 'text', key as never);
  return column;
}

type Options = NonNullable<Parameters<typeof setUp>[0]> & { style?: number };

/** An open shell that one focused view fills. Ten rows fit, unless the options say otherwise. */
export async function showView<Row>(model: TreeModel<Row>, columns: TreeViewColumn<Row>[], options: Options = {}) {
  const { width = 400, height = 10 * ROW_HEIGHT } = options;
  const ui = await setUp({ ...options, width, height });
  const view = new WatchedView<Row>(ui.shell, options.style ?? SWT.MULTI);
  view.setBounds(0, 0, width, height);
  view.setModel(model);
  for (const column of columns) view.appendColumn(column);
  await ui.open();
  const events: string[] = [];
  for (const type of ['Selection', 'DefaultSelection', 'Expand', 'Collapse'] as const) {
    view.addRowListener(SWT[type], ({ path }) => events.push(`${type} ${path.join(':')}`));
  }
  view.takeDrawn();
  const window = ui.driver.window();
  /** What incremental drawing left on screen must be what drawing everything gives. */
  const expectFreshPicture = async () => {
    await ui.driver.settle();
    const incremental = Buffer.from(window.pixels().data);
    view.redraw(0, 0, width, height, true);
    await ui.driver.settle();
    expect(incremental.equals(Buffer.from(window.pixels().data)), 'the picture is out of date').toBe(true);
  };
  const rowTop = (path: TreePath) => view.getRowArea(path)?.y;
  return { ...ui, view, events, window, expectFreshPicture, rowTop };
}

export interface File {
  readonly name: string;
}

/** Builds a store from paths such as `src/app.ts`. */
export function filesOf(...names: string[]): TreeStore<File> {
  const store = new TreeStore<File>();
  const known = new Map<string, TreePath>([['', []]]);
  for (const full of names) {
    full.split('/').reduce((above, name) => {
      const key = `${above}/${name}`;
      if (!known.has(key)) known.set(key, store.append(known.get(above)!, { name }));
      return key;
    }, '');
  }
  return store;
}

/** An icon and a name, as in an explorer. */
export function explorerColumn(): TreeViewColumn<File> {
  const column = new TreeViewColumn<File>({ area: new CellAreaBox<File>({ spacing: 6 }) });
  const [icon, text] = [new CellRendererImage(), new CellRendererText({ ellipsize: 'end' })];
  column.packStart(icon);
  column.packStart(text, true);
  column.setCellDataFunc(icon, (cell) => void (cell.image = Icon.named(cell.isExpander ? 'folder' : 'file')));
  column.addAttribute(text, 'text', 'name');
  return column;
}
