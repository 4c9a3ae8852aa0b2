import {
  type AttributeColumns,
  CellRenderer,
  FillLayout,
  ListStore,
  type Rect,
  SWT,
  TreeView,
  TreeViewColumn,
} from 'mullion';
import { holdTime, setUp } from '../../support/ui';

/** A cell of a fixed request, which notes what is done to it. */
export class Probe extends CellRenderer {
  requests = 0;
  drawn: { cellArea: Rect; flags: number }[] = [];

  constructor(public size = 20) {
    super();
  }

  protected override measure() {
    this.requests++;
    return { minimum: this.size, natural: this.size };
  }

  override render(...[, , , cellArea, flags]: Parameters<CellRenderer['render']>) {
    this.drawn.push({ cellArea, flags });
  }
}

/** An open list that fills its window and shows rows through one renderer. */
export async function listOf<Row, Renderer extends CellRenderer>(
  rows: Row[],
  renderer: Renderer,
  attributes: AttributeColumns<Row, Renderer>,
  options: Parameters<typeof setUp>[0] = {},
) {
  const ui = await setUp(options);
  holdTime(ui.shell);
  ui.shell.setLayout(new FillLayout());
  const store = new ListStore(rows);
  const view = new TreeView<Row>(ui.shell, SWT.V_SCROLL);
  const column = view.appendColumn(new TreeViewColumn<Row>({ expand: true }));
  column.packStart(renderer);
  column.setAttributes(renderer, attributes);
  view.setModel(store);
  await ui.open();
  const cellArea = (index: number) => view.getCell([index], column)!.cellArea;
  return { ...ui, store, view, column, area: column.getArea(), cellArea };
}
