import {
  type CellLayout,
  CellRendererText,
  FillLayout,
  FilterModel,
  IconView,
  ListStore,
  type Shell,
  SortModel,
  SWT,
  Table,
  type TreeModel,
  TreeView,
  TreeViewColumn,
  VirtualModel,
} from 'mullion';
import { describe, expect, test, vi } from 'vitest';
import { holdTime, setUp } from '../../support/ui';
import { Probe } from '../cells/support';

interface Row {
  name: string;
}

const rowsOf = (names: string): Row[] => [...names].map((name) => ({ name }));

function treeView(shell: Shell, fixedHeight: boolean) {
  const view = new TreeView<Row>(shell, SWT.MULTI);
  view.configure({ fixedHeight });
  return { view, cells: view.appendColumn(new TreeViewColumn()), edit: (index: number) => view.startEditing([index]) };
}

const VIEWS = {
  TreeView: (shell: Shell) => treeView(shell, true),
  'TreeView with rows that wrap': (shell: Shell) => treeView(shell, false),
  IconView: (shell: Shell) => {
    const view = new IconView<Row>(shell, SWT.MULTI);
    return { view, cells: view.cells, edit: (index: number) => view.editItem(index) };
  },
};

describe.each(Object.entries(VIEWS))('%s', (_, create) => {
  async function show(model: TreeModel<Row>, prepare?: (cells: CellLayout<Row>, text: CellRendererText) => void) {
    const ui = await setUp();
    holdTime(ui.shell);
    ui.shell.setLayout(new FillLayout());
    const { view, cells, edit } = create(ui.shell);
    const [text, log] = [new CellRendererText({ editable: true }), [] as string[]];
    text.connect('edited', (path, value) => log.push(`${path.join()} is ${value}`));
    text.connect('editing-canceled', () => log.push('canceled'));
    cells.packStart(text);
    cells.addAttribute(text, 'text', 'name');
    prepare?.(cells, text);
    view.setModel(model);
    await ui.open();
    /** The names in the mirror, with a star after a selected one. */
    const shown = async () => {
      await ui.driver.settle();
      const options = ui.driver.getAllByRole('option');
      return options.map(({ node }) => `${node.name ?? ''}${node.selected ? '*' : ''}`).join();
    };
    const startTyping = async (index: number) => {
      edit(index);
      await ui.driver.type('typed');
    };
    return { ...ui, view, text, log, shown, startTyping };
  }

  test('an editor goes along with its row, and reports where that is in the end', async () => {
    const store = new ListStore(rowsOf('abcde'));
    const { driver, log, startTyping } = await show(store);
    await startTyping(2);
    const offset = () => {
      const [editor, row] = [driver.getByRole('textbox').bounds, driver.getByRole('option', { name: 'c' }).bounds];
      return [editor.x - row.x, editor.y - row.y];
    };
    const before = offset();
    store.insert(0, rowsOf('xyz'));
    store.append({ name: 'w' });
    store.remove(3);
    store.move(4, 6);
    await driver.settle();
    expect(offset()).toEqual(before);
    await driver.type(' on');
    await driver.press('Enter');
    expect(log).toEqual(['6 is typed on']);
  });

  test('an editor commits if its row leaves the screen, and is cancelled if that is removed', async () => {
    const store = new ListStore(rowsOf('abc'));
    const { driver, log, startTyping } = await show(store);
    await startTyping(1);
    store.insert(0, rowsOf('x'.repeat(500)));
    await driver.settle();
    await startTyping(0);
    store.remove(0);
    await driver.settle();
    expect([log, driver.queryByRole('textbox')]).toEqual([['501 is typed', 'canceled'], null]);
  });

  describe('far down a long model', () => {
    async function showMiddle() {
      const filter = new FilterModel(new ListStore(Array.from({ length: 900 }, (_, at) => ({ name: `r${100 + at}` }))));
      const sorted = new SortModel(filter);
      const ui = await show(sorted);
      await ui.driver.type('r703');
      return {
        ...ui,
        filter,
        sorted,
        focused: () => ui.driver.getAllByRole('option').find((row) => row.focused)?.node.name,
      };
    }

    test('the focus of a row that a filter hides goes to its nearest neighbour', async () => {
      const { driver, filter, focused } = await showMiddle();
      filter.setFilter(({ name }) => name.endsWith('2'));
      await driver.settle();
      expect(focused()).toBe('r702');
    });

    test('the focused row stays on screen through a sort', async () => {
      const { driver, sorted, focused } = await showMiddle();
      sorted.setSort({ column: 'name', direction: 'descending' });
      await driver.settle();
      expect(focused()).toBe('r703');
    });
  });

  test.each([false, true])('a subscriber that came first may change the model (sorted: %s)', async (sorts) => {
    const store = new ListStore(rowsOf('bcd'));
    const heard: string[] = [];
    store.subscribe(() => store.getCount() > 3 && store.remove(0));
    store.subscribe(({ type }) => heard.push(type));
    const sorted = new SortModel(store);
    sorted.setSort({ column: 'name', direction: 'ascending' });
    const { driver, shown } = await show(sorts ? sorted : store);
    await driver.press('End');
    store.insert(2, rowsOf('a'));
    expect([await shown(), heard]).toEqual([sorts ? 'a,c,d*' : 'c,a,d*', ['inserted', 'removed']]);
  });

  test('a subscriber that came first may dispose of the view', async () => {
    const store = new ListStore(rowsOf('ab'));
    store.subscribe(() => view.dispose());
    const { view, shown } = await show(store);
    store.remove(0);
    expect(await shown()).toBe('');
  });

  test.each(['filter', 'comparer'])('a %s that throws leaves the view in step with the model', async (culprit) => {
    const store = new ListStore(rowsOf('abcd'));
    const checked = ({ name }: Row): string => (name === '!' ? expect.fail(culprit) : name);
    const sorted = new SortModel(store, { name: (a, b) => checked(a).localeCompare(checked(b)) });
    sorted.setSort({ column: 'name', direction: 'ascending' });
    const { shown } = await show(culprit === 'filter' ? new FilterModel(store, (row) => checked(row) !== '') : sorted);
    expect(() => store.setRows(rowsOf('x!z'))).toThrow(culprit);
    expect(await shown()).toBe(culprit === 'filter' ? 'x,z' : 'x,!,z');
    store.set(1, { name: 'y' });
    expect(await shown()).toBe('x,y,z');
  });

  test.each(['model', 'data function', 'renderer'])('a row whose %s throws spoils no other', async (culprit) => {
    const check = (who: string, { name }: Row): void => {
      if (who === culprit && name === 'b') throw new Error(culprit);
    };
    const [rows, probe] = [rowsOf('abc'), new Probe(30)];
    const model = new VirtualModel(3, (index) => (check('model', rows[index]!), rows[index]!));
    const { shown, errors, driver, view } = await show(model, (cells, text) => {
      cells.packStart(probe);
      cells.setCellDataFunc(probe, (_cell, row) => check('data function', row));
      Object.defineProperty(probe, 'size', { get: () => (check('renderer', { name: text.text }), 30) });
    });
    await driver.press('End');
    expect(await shown()).toBe(culprit === 'renderer' ? 'a,b,c*' : 'a,,c*');
    probe.drawn = [];
    view.redraw();
    await driver.settle();
    expect(probe.drawn.length).toBeGreaterThanOrEqual(2);
    expect(new Set(errors.splice(0).map((error) => (error as Error).message))).toEqual(new Set([culprit]));
  });

  test.each(['measured', 'drawn'])('a data function may remove rows while they are %s', async (time) => {
    const store = new ListStore(rowsOf('abcdef'));
    let isDue = time === 'measured';
    const { shown, view } = await show(store, (cells, text) =>
      cells.setCellDataFunc(text, (_cell, { name }) => {
        if (isDue && name === 'b') store.remove(1, 4);
      }),
    );
    isDue = true;
    view.redraw();
    expect(await shown()).toBe('a,f');
  });
});

test('listeners that never stop changing a model are stopped, and models go on working', () => {
  const store = new ListStore(rowsOf('a'));
  const stop = store.subscribe(() => store.set(0, { name: 'b' }));
  expect(() => store.set(0, { name: 'b' })).toThrow(/keep changing it/);
  stop();
  const heard: string[] = [];
  store.subscribe(({ type }) => heard.push(type));
  store.clear();
  expect(heard).toEqual(['removed']);
});

test.each(['SetData', 'MeasureItem', 'EraseItem', 'PaintItem'] as const)(
  'a %s listener may dispose of its table',
  async (type) => {
    const { shell, open, driver, errors } = await setUp();
    const table = new Table(shell, SWT.VIRTUAL);
    table.setBounds(0, 0, 200, 200);
    await open();
    table.addListener(SWT[type], () => table.dispose());
    table.setItemCount(5);
    await driver.settle();
    expect([table.isDisposed(), errors]).toEqual([true, []]);
  },
);

test('a sorted row that changes and keeps its place is compared with its neighbours alone', () => {
  const store = new ListStore(Array.from({ length: 1000 }, (_, rank) => ({ rank, name: '' })));
  const compare = vi.fn((a: { rank: number }, b: { rank: number }) => a.rank - b.rank);
  const [sorted, heard] = [new SortModel(store, { rank: compare }), vi.fn()];
  sorted.setSort({ column: 'rank', direction: 'descending' });
  expect(sorted.getRow([0]).rank).toBe(999);
  sorted.subscribe(heard);
  compare.mockClear();
  store.update(10, { name: 'new' });
  expect(heard.mock.calls).toEqual([[{ type: 'changed', parent: [], start: 989, count: 1 }]]);
  expect(compare).toHaveBeenCalledTimes(2);
});
