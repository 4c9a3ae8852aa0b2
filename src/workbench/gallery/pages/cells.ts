import {
  CellAreaBox,
  type CellRenderer,
  CellRendererCombo,
  CellRendererImage,
  CellRendererProgress,
  CellRendererSpin,
  CellRendererText,
  CellRendererToggle,
  type ColumnSettings,
  type Composite,
  Icon,
  type IconName,
  IconView,
  ListStore,
  SWT,
  TreeView,
  TreeViewColumn,
  VirtualModel,
} from 'mullion';
import type { Page } from '../demo';
import { oneOf, range } from '../options';

const TASKS = [
  { done: true, title: 'Measure the opening', stage: 'Design', hours: 2, progress: 100 },
  { done: true, title: 'Draw the tracery', stage: 'Design', hours: 12, progress: 100 },
  { done: false, title: 'Cut the stone', stage: 'Build', hours: 40, progress: 72 },
  { done: false, title: 'Blow the glass', stage: 'Build', hours: 24, progress: 45 },
  { done: false, title: 'Lead the panes', stage: 'Build', hours: 16, progress: 18 },
  { done: false, title: 'Set the window', stage: 'Fit', hours: 8, progress: 0 },
];
type Task = (typeof TASKS)[number];

function createToggle(tasks: ListStore<Task>): CellRendererToggle {
  const toggle = new CellRendererToggle();
  toggle.connect('toggled', ([index], done) => tasks.update(index!, { done }));
  return toggle;
}

function createTitle(tasks: ListStore<Task>): CellRendererText {
  const cell = new CellRendererText({ editable: true, ellipsize: 'end' });
  cell.connect('edited', ([index], title) => tasks.update(index!, { title }));
  return cell;
}

/** A table of tasks whose every value but the progress can be edited. */
export function createTaskView(parent: Composite, style: number): TreeView<Task> {
  const tasks = new ListStore(TASKS.map((task) => ({ ...task })));
  const view = new TreeView<Task>(parent, style | SWT.V_SCROLL);
  view.getAccessible().setName('Tasks');
  view.configure({ headersVisible: true });
  const addColumn = (settings: Partial<ColumnSettings<Task>>, ...cells: CellRenderer[]): TreeViewColumn<Task> => {
    const column = new TreeViewColumn<Task>({ ...settings, area: new CellAreaBox({ spacing: 6 }) });
    for (const cell of cells) column.packStart(cell, { expand: cell === cells.at(-1) });
    return view.appendColumn(column);
  };
  const [done, title, progress] = [createToggle(tasks), createTitle(tasks), new CellRendererProgress()];
  const stage = new CellRendererCombo({ editable: true, items: ['Design', 'Build', 'Fit'] });
  const hours = new CellRendererSpin({ editable: true, minimum: 0, maximum: 99, xalign: 1 });
  stage.connect('edited', ([index], value) => tasks.update(index!, { stage: value }));
  hours.connect('edited', ([index], value) => tasks.update(index!, { hours: value }));

  const first = addColumn({ title: 'Task', expand: true }, done, title);
  first.addAttribute(done, 'active', 'done');
  first.addAttribute(title, 'text', 'title');
  addColumn({ title: 'Stage', width: 72 }, stage).addAttribute(stage, 'text', 'stage');
  addColumn({ title: 'Hours', alignment: 'end', width: 64 }, hours).addAttribute(hours, 'value', 'hours');
  addColumn({ title: 'Progress', width: 120 }, progress).addAttribute(progress, 'value', 'progress');
  view.setModel(tasks);
  return view;
}

const treeView: Page = {
  title: 'TreeView',
  summary: 'A model drawn by cell renderers. Space toggles a check, and F2 edits the focused cell.',
  build(demo) {
    const view = demo.fill(createTaskView(demo.parent, demo.style({ selection: ['MULTI', 'SINGLE'], BORDER: true })));
    view.configure(
      demo.options('Settings', {
        gridLines: oneOf('none', 'horizontal', 'vertical', 'both'),
        cellNavigation: oneOf('activatable', 'all', 'none'),
        headersVisible: true,
        activateOnSingleClick: false,
      }),
    );
  },
};

const KINDS: readonly [name: string, icon: IconName, color: string][] = [
  ['Folder', 'folder', 'blue'],
  ['Picture', 'file-media', 'green'],
  ['Report', 'file-pdf', 'red'],
  ['Script', 'file-code', 'purple'],
  ['Archive', 'file-zip', 'orange'],
];

const iconView: Page = {
  title: 'IconView',
  summary: 'A million items that wrap into lines, each laid out by a cell area.',
  build(demo) {
    const style = demo.style({ selection: ['MULTI', 'SINGLE'], BORDER: true });
    const { iconSize, itemWidth } = demo.options('Items', {
      iconSize: range(32, 16, 64),
      itemWidth: range(96, 48, 200),
    });
    const items = new VirtualModel(1_000_000, (index) => {
      const [name, icon, color] = KINDS[index % KINDS.length]!;
      return { name: `${name} ${index + 1}`, icon: Icon.named(icon, iconSize).inColor(color) };
    });
    const view = demo.fill(new IconView<ReturnType<typeof items.get>>(demo.parent, style), 'Files');
    const [picture, caption] = [new CellRendererImage(), new CellRendererText({ wrap: true, xalign: 0.5, yalign: 0 })];
    view.cells.packStart(picture);
    view.cells.packStart(caption);
    view.cells.addAttribute(picture, 'image', 'icon');
    view.cells.addAttribute(caption, 'text', 'name');
    view.setItemWidth(itemWidth);
    view.setModel(items);
  },
};

const cellAreas: Page = {
  title: 'Cell areas',
  summary:
    'Four renderers in one column. With align a cell starts at the same place in every row, and with expand it takes ' +
    'spare room. A focus sibling shares the focus ring of the check, and a click on it toggles the check.',
  build(demo) {
    const area = new CellAreaBox<Task>(
      demo.options('CellAreaBox', { orientation: oneOf('horizontal', 'vertical'), spacing: range(8, 0, 24) }),
    );
    const tasks = new ListStore(TASKS.map((task) => ({ ...task })));
    const [done, progress] = [createToggle(tasks), new CellRendererProgress({ width: 120 })];
    const title = new CellRendererText({ ellipsize: 'end' });
    const stage = new CellRendererText({ styleClass: 'link', cellBackground: demo.color('hover') });
    area.packStart(done);
    for (const [name, cell] of Object.entries({ Title: title, Stage: stage, Progress: progress })) {
      const { focusSibling, ...packing } = demo.options(name, {
        align: cell === progress,
        expand: false,
        focusSibling: cell === title,
      });
      area.packStart(cell, { ...packing, fixedSize: false });
      if (focusSibling) area.addFocusSibling(done, cell);
    }
    area.attributeConnect(done, 'active', 'done');
    area.attributeConnect(title, 'text', 'title');
    area.attributeConnect(stage, 'text', 'stage');
    area.attributeConnect(progress, 'value', 'progress');

    const view = demo.fill(new TreeView<Task>(demo.parent, SWT.BORDER | SWT.V_SCROLL), 'Tasks');
    view.configure({ gridLines: 'horizontal' });
    view.appendColumn(new TreeViewColumn({ area, expand: true }));
    view.setModel(tasks);
  },
};

export const CELL_PAGES = [treeView, iconView, cellAreas];
