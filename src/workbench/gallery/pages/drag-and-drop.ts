import {
  Composite,
  DND,
  DragSource,
  DropTarget,
  FileTransfer,
  FillLayout,
  Icon,
  List,
  ObjectTransfer,
  SWT,
  TextTransfer,
  Tree,
  TreeItem,
} from 'mullion';
import { literal } from '../../frame/parts';
import { captioned, type Demo, type Page } from '../demo';
import { CITIES, createTile } from './content';

const TEXT = TextTransfer.getInstance();
const FILES = FileTransfer.getInstance();
/** A row of the tree itself, which never leaves the program. */
const STOP = new ObjectTransfer<TreeItem>('gallery-stop');
const COPY_OR_MOVE = DND.DROP_COPY | DND.DROP_MOVE;
const LONGEST_TEXT = 200;

function addCities(parent: Composite): void {
  const list = new List(parent, SWT.SINGLE | SWT.BORDER);
  list.getAccessible().setName('Cities');
  list.setItems(CITIES);
  const source = new DragSource(list, DND.DROP_COPY);
  source.setTransfer([TEXT]);
  source.addDragListener({ dragSetData: (event) => (event.data = CITIES[event.path![0]!]) });
}

function addPlan(parent: Composite): void {
  const tree = new Tree(parent, SWT.SINGLE | SWT.BORDER);
  tree.getAccessible().setName('Plan');
  for (const [title, stops] of Object.entries({ Spring: ['Lisbon', 'Osaka'], Summer: ['Oslo'], Autumn: [] })) {
    const season = captioned(new TreeItem(tree), title);
    season.setImage(Icon.named('folder').inColor('blue'));
    for (const stop of stops) captioned(new TreeItem(season), stop);
    season.setExpanded(true);
  }

  const source = new DragSource(tree, COPY_OR_MOVE);
  source.setTransfer([STOP, TEXT]);
  source.addDragListener({
    dragStart: (event) => (event.doit = (event.item as TreeItem).getParentItem() !== null),
    dragSetData: (event) =>
      (event.data = STOP.isSupportedType(event.dataType) ? event.item : (event.item as TreeItem).getText()),
    dragFinished: ({ detail, item }) => detail === DND.DROP_MOVE && item?.dispose(),
  });

  const target = new DropTarget(tree, COPY_OR_MOVE);
  target.setTransfer([STOP, TEXT]);
  target.addDropListener({
    dragOver(event) {
      const isStop = event.path?.length === 2;
      const between = event.zone === 'before' ? DND.FEEDBACK_INSERT_BEFORE : DND.FEEDBACK_INSERT_AFTER;
      event.feedback = (isStop ? between : DND.FEEDBACK_SELECT) | DND.FEEDBACK_SCROLL | DND.FEEDBACK_EXPAND;
    },
    drop({ path, zone, data }) {
      const [seasonIndex = tree.getItemCount() - 1, stopIndex] = path ?? [];
      const season = tree.getItem(seasonIndex);
      const index = stopIndex === undefined ? season.getItemCount() : stopIndex + Number(zone !== 'before');
      const text = data instanceof TreeItem ? data.getText() : String(data);
      captioned(new TreeItem(season, SWT.NONE, index), text.slice(0, LONGEST_TEXT));
      season.setExpanded(true);
    },
  });
}

function addTray(parent: Composite, demo: Demo): void {
  const tray = createTile(parent, 'Drop text here, or files from the desktop', false, SWT.WRAP);
  const target = new DropTarget(tray, DND.DROP_COPY);
  target.setTransfer([FILES, TEXT]);
  const mark = (isOver: boolean) => (): void => tray.getStyleContext().toggleClass('marked', isOver);
  target.addDropListener({
    dragEnter: mark(true),
    dragLeave: mark(false),
    drop({ data }) {
      tray.setText(literal((FILES.validate(data) ? data.join('\n') : String(data)).slice(0, LONGEST_TEXT)));
      demo.log('Drop', 'DropTarget', tray.getText());
    },
  });
}

export const dragAndDrop: Page = {
  title: 'Drag and drop',
  summary: 'Drag a city into the plan, and a stop to another place in it. Escape gives up a drag.',
  build(demo) {
    const columns = demo.fill(new Composite(demo.parent));
    columns.setLayout(Object.assign(new FillLayout(), { spacing: 16 }));
    addCities(columns);
    addPlan(columns);
    addTray(columns, demo);
  },
};
