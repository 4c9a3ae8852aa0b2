import {
  CellAreaBox,
  CellRenderer,
  CellRendererImage,
  type Control,
  type Orientation,
  type Rect,
  type SizeRequestMode,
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
import { Antialias, type Context } from 'mullion/cairo';
import { expect } from 'vitest';
import { holdTime, setUp } from '../../../support/ui';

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

/** Skia shades the edge of a curve a little differently where a clip cuts it, so a few faint differences pass. */
function differ(a: Uint8Array, b: Uint8Array): boolean {
  if (Buffer.compare(a, b) === 0) return false;
  const gaps = a.map((value, at) => Math.abs(value - b[at]!)).filter(Boolean);
  return gaps.length > 40 || gaps.some((gap) => gap > 16);
}

type Options = NonNullable<Parameters<typeof setUp>[0]> & { style?: number };

/** An open shell that one focused view fills. Ten rows fit, unless the options say otherwise. */
export async function showView<Row>(model: TreeModel<Row>, columns: TreeViewColumn<Row>[], options: Options = {}) {
  const { width = 400, height = 10 * ROW_HEIGHT } = options;
  const ui = await setUp({ ...options, width, height });
  const clock = holdTime(ui.shell);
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
  const expectFreshPicture = async (when = '') => {
    await ui.driver.settle();
    const incremental = Buffer.from(window.pixels().data);
    view.redraw(0, 0, width, height, true);
    await ui.driver.settle();
    const fresh = window.pixels();
    const line = (data: Uint8Array, y: number) => data.subarray(y * fresh.width * 4, (y + 1) * fresh.width * 4);
    const data = Buffer.from(fresh.data);
    const stale = [...Array(fresh.height).keys()].filter((y) => differ(line(incremental, y), line(data, y)));
    expect(stale, `lines of pixels that are out of date ${when}`).toEqual([]);
  };
  const rowTop = (path: TreePath) => view.getRowArea(path)?.y;
  return { ...ui, view, events, window, clock, expectFreshPicture, rowTop };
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

const BRICK = { width: 8, height: 14 };

/** The height of a row of `bricksColumn`, with the theme's padding, where `room` is left for its cell. */
export function brickRowHeight(text: string, room: number): number {
  const lines = Math.ceil(text.length / Math.max(1, Math.floor(room / BRICK.width)));
  return Math.max(ROW_HEIGHT, lines * BRICK.height + 4);
}

/** Wraps like a text whose letters are all one size, so that a test can work out its height. */
class Bricks extends CellRenderer {
  text = '';

  override getRequestMode(): SizeRequestMode {
    return 'height-for-width';
  }

  override render(cr: Context, _widget: Control, _background: Rect, { x, y, width, height }: Rect): void {
    cr.rectangle(x, y + 2, Math.min(width, this.text.length), height - 4);
    cr.setAntialias(Antialias.NONE);
    cr.fill();
  }

  override describe() {
    return { text: this.text };
  }

  protected override measure(_widget: Control, orientation: Orientation, forSize: number) {
    if (orientation === 'horizontal') return { minimum: BRICK.width, natural: this.text.length * BRICK.width };
    const height = brickRowHeight(this.text, forSize < 0 ? Infinity : forSize) - 4;
    return { minimum: height, natural: height };
  }
}

export function bricksColumn<Row extends { text: string }>(): TreeViewColumn<Row> {
  const [column, bricks] = [new TreeViewColumn<Row>({ expand: true }), new Bricks()];
  column.packStart(bricks, true);
  column.setCellDataFunc(bricks, (cell, row) => void (cell.text = row.text));
  return column;
}
