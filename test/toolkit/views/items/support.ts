import {
  type Composite,
  type Control,
  type Item,
  type Rect,
  SWT,
  Table,
  TableColumn,
  TableItem,
  Tree,
  TreeItem,
  type Widget,
} from 'mullion';
import { holdTime, setUp } from '../../../support/ui';

export const ROW = 24;
export const HEADER = 28;

type Options = Parameters<typeof setUp>[0];

/** An open shell of 400 by 240 pixels that one focused control fills. */
export async function show<Shown extends Control>(create: (parent: Composite) => Shown, options: Options = {}) {
  const ui = await setUp({ ...options, width: 400, height: 10 * ROW });
  holdTime(ui.shell);
  const control = create(ui.shell);
  control.setBounds(0, 0, 400, 10 * ROW);
  await ui.open();
  return { ...ui, control, window: ui.driver.window() };
}

/** A table whose cells read `a0`, `b0` and so on, with a column of 100 pixels for each letter. */
export function tableOf(parent: Composite, style: number, rows: number, columns = 'ABC'): Table {
  const table = new Table(parent, style);
  for (const title of columns) {
    const column = new TableColumn(table);
    column.setText(title);
    column.setWidth(100);
  }
  for (let row = 0; row < rows; row++) new TableItem(table).setText(cellsOf(row, columns || 'A'));
  return table;
}

export function cellsOf(row: number, columns: string): string[] {
  return [...columns.toLowerCase()].map((letter) => `${letter}${row}`);
}

export function addItem(parent: Tree | TreeItem, text: string): TreeItem {
  const item = new TreeItem(parent);
  item.setText(text);
  return item;
}

/** The tree a(b(c) d) e, collapsed. */
export async function showFamily(style: number = SWT.NONE) {
  const ui = await show((parent) => new Tree(parent, style));
  const tree = ui.control;
  const a = addItem(tree, 'a');
  const b = addItem(a, 'b');
  const items = { a, b, c: addItem(b, 'c'), d: addItem(a, 'd'), e: addItem(tree, 'e') };
  await ui.driver.settle();
  return { ...ui, tree, ...items };
}

/** Notes each event of these types, with the text of its item. */
export function listen(widget: Widget, ...types: (keyof typeof SWT)[]): string[] {
  const events: string[] = [];
  for (const type of types) {
    widget.addListener(SWT[type] as number, ({ item, detail }) => {
      events.push([type, (item as Item | null)?.getText(), detail === SWT.CHECK && 'CHECK'].filter(Boolean).join(' '));
    });
  }
  return events;
}

export const textsOf = (items: readonly Item[]): string[] => items.map((item) => item.getText());
export const middleOf = ({ x, y, width, height }: Rect): [number, number] => [x + width / 2, y + height / 2];

/** The code of the error that a call throws. */
export function codeOf(call: () => unknown): unknown {
  try {
    call();
    return 'no error';
  } catch (error) {
    return (error as { code?: number }).code ?? error;
  }
}
