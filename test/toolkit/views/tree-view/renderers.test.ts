import {
  CellAreaBox,
  CellRendererProgress,
  CellRendererText,
  CellRendererToggle,
  ListStore,
  SortModel,
  SWT,
  TreeViewColumn,
} from 'mullion';
import { expect, test } from 'vitest';
import { ROW_HEIGHT, showView, textColumn } from './support';

interface Task {
  readonly title: string;
  readonly done: boolean;
}

async function showTasks() {
  const store = new ListStore<Task>(['Buy', 'Cook', 'Eat'].map((title) => ({ title, done: false })));
  const model = new SortModel(store);
  model.setSort({ column: 'title', direction: 'ascending' });
  const [check, text] = [new CellRendererToggle(), new CellRendererText({ editable: true })];
  check.connect('toggled', (path, done) => store.update(model.toSourcePath(path)[0]!, { done }));
  text.connect('edited', (path, title) => store.update(model.toSourcePath(path)[0]!, { title }));
  const column = new TreeViewColumn<Task>({ area: new CellAreaBox<Task>({ spacing: 6 }) });
  column.packStart(check);
  column.packStart(text, true);
  column.addAttribute(check, 'active', 'done');
  column.addAttribute(text, 'text', 'title');
  const ui = await showView(model, [column]);
  const tasks = () => ui.driver.getAllByRole('option').map(({ node }) => `${node.checked ? '+' : '-'}${node.name}`);
  return { ...ui, tasks };
}

test('the focus goes from cell to cell within one column', async () => {
  const { driver, window, tasks, expectFreshPicture } = await showTasks();
  await window.mouse.click(14, 2.5 * ROW_HEIGHT);
  for (const key of ['Home', 'ArrowRight', 'Enter', 'ArrowRight', 'ArrowDown']) {
    await driver.press(key);
    await expectFreshPicture(`after ${key}`);
  }
  await driver.press('Enter');
  expect(driver.getByRole('textbox').node.text?.value).toBe('Cook');
  await driver.press('Escape');
  expect(tasks()).toEqual(['+Buy', '-Cook', '+Eat']);
});

test('an edit that moves its row in a sorted model takes the focus along', async () => {
  const { view, driver, tasks, expectFreshPicture } = await showTasks();
  view.startEditing([0]);
  await driver.settle();
  await driver.type('Wash');
  await driver.press('Enter');
  expect([tasks(), view.getCursorPath(), view.isFocusControl()]).toEqual([['-Cook', '-Eat', '-Wash'], [2], true]);
  await expectFreshPicture();
});

test('text wraps to its column, and the rows follow the width', async () => {
  const store = new ListStore([{ text: 'Many words that cannot share one line. '.repeat(3) }, { text: 'Short' }]);
  const column = textColumn<{ text: string }>('text', {}, { wrap: true, ellipsize: 'none' });
  const { view, rowTop, expectFreshPicture } = await showView(store, [column], { style: SWT.V_SCROLL, scale: 1.25 });
  view.configure({ fixedHeight: false });
  const wide = rowTop([1])!;
  expect(wide).toBeGreaterThan(ROW_HEIGHT);
  view.setSize(200, 240);
  await expectFreshPicture();
  expect(rowTop([1])).toBeGreaterThan(wide);
  expect(view.getRowArea([1])?.height).toBe(ROW_HEIGHT);
});

test('in a grid, toggles and bars are elements of their own, where they are drawn', async () => {
  type Job = { name: string; done: boolean; percent: number };
  const store = new ListStore<Job>([{ name: 'Backup', done: false, percent: 40 }]);
  const [first, second] = [textColumn<Job>('name', { width: 200 }), new TreeViewColumn<Job>({ title: 'Progress' })];
  const [toggle, bar] = [new CellRendererToggle(), new CellRendererProgress()];
  first.packEnd(toggle);
  first.addAttribute(toggle, 'active', 'done');
  toggle.connect('toggled', ([index], done) => store.update(index!, { done }));
  second.packStart(bar);
  second.addAttribute(bar, 'value', 'percent');
  const { driver } = await showView(store, [first, second]);
  const cell = () => driver.getByRole('gridcell', { name: 'Backup' });
  await cell().getByRole('checkbox', { name: 'Backup' }).click();
  expect([cell().getByRole('checkbox').node.checked, cell().node.checked]).toEqual([true, undefined]);
  expect(driver.getByRole('progressbar', { name: 'Progress' }).node.range?.value).toBe(40);
  toggle.radio = true;
  store.update(0, { done: false });
  await driver.settle();
  expect(cell().getByRole('radio').node.checked).toBe(false);
});
