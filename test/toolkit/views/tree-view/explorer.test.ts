import { SWT, TreeStore } from 'mullion';
import { describe, expect, test } from 'vitest';
import { explorerColumn, type File, filesOf, showView } from './support';

const LONG = 'a name that is far too long to fit into the width of this view, however it tries.txt';

async function showExplorer(options: Parameters<typeof showView>[2] = {}) {
  const store = filesOf(
    'docs/rows.md',
    'src/core/event.ts',
    'src/core/shell.ts',
    'src/index.ts',
    'Écran.png',
    'setup.sh',
    LONG,
  );
  const ui = await showView(store, [explorerColumn()], { style: SWT.V_SCROLL | SWT.MULTI, ...options });
  const item = (name: string) => ui.driver.getByRole('treeitem', { name });
  const names = () => ui.driver.getAllByRole('treeitem').map(({ node }) => node.name);
  const selected = () => ui.view.selection.getPaths().map((path) => store.getRow(path).name);
  const press = async (...keys: string[]) => {
    for (const key of keys) await ui.driver.press(key);
  };
  return { ...ui, store, item, names, selected, press };
}

describe('a tree of one column', () => {
  test('is a tree of named items, with levels, positions and counts', async () => {
    const { view, driver, item } = await showExplorer();
    view.setCursorPath([1, 0, 1]);
    await driver.settle();
    expect(driver.getByRole('tree').node.multiSelectable).toBe(true);
    expect(item('src').node).toMatchObject({ level: 1, position: 2, setSize: 5, expanded: true, selected: false });
    expect(item('shell.ts').node).toMatchObject({ level: 3, position: 2, setSize: 2, selected: true });
    expect(item('shell.ts').node.expanded).toBeUndefined();
    expect(item('shell.ts').focused).toBe(true);
  });

  test('a row keeps its element in the mirror when rows come above it', async () => {
    const { store, driver } = await showExplorer();
    const keyOf = (name: string) => driver.getByRole('tree').node.parts?.find((part) => part.name === name)?.key;
    const before = keyOf('src');
    store.insert([], 0, [{ name: 'new' }]);
    await driver.settle();
    expect(keyOf('src')).toBe(before);
    expect(keyOf('new')).not.toBe(keyOf('docs'));
  });

  test('a click selects, a double click activates and toggles, and the expander only toggles', async () => {
    const { item, events, window, view } = await showExplorer();
    await item('src').click({ count: 2 });
    await window.mouse.click(16, 12);
    expect(events).toEqual(['Selection 1', 'DefaultSelection 1', 'Expand 1', 'Expand 0']);
    expect(view.selection.getPaths()).toEqual([[1]]);
  });

  test('with activateOnSingleClick, one click opens a folder or a file', async () => {
    const { view, item, events } = await showExplorer();
    view.configure({ activateOnSingleClick: true });
    await item('docs').click();
    await item('rows.md').click();
    await item('setup.sh').click({ modifiers: ['Control'] });
    expect(events).toEqual([
      'Selection 0',
      'DefaultSelection 0',
      'Expand 0',
      'Selection 0:0',
      'DefaultSelection 0:0',
      'Selection 3',
    ]);
  });

  test('Shift selects a range across levels, and a right click within it keeps it', async () => {
    const { view, driver, item, selected } = await showExplorer();
    view.expandAll();
    await driver.settle();
    await item('rows.md').click();
    await item('event.ts').click({ modifiers: ['Shift'] });
    await item('src').click({ button: 3 });
    expect(selected()).toEqual(['rows.md', 'src', 'core', 'event.ts']);
    await item('core').click({ modifiers: ['Control'] });
    expect(selected()).toEqual(['rows.md', 'src', 'event.ts']);
    await item('src').click();
    expect(selected()).toEqual(['src']);
  });

  test.each([
    [['ArrowDown'], ['docs']],
    [['ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowDown'], ['event.ts']],
    [['ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowLeft', 'ArrowLeft', 'ArrowDown'], ['src']],
    [
      ['End', 'Shift+ArrowUp', 'Shift+ArrowUp', 'Shift+ArrowDown'],
      ['setup.sh', LONG],
    ],
    [
      ['Home', 'Control+ArrowDown', 'Control+ArrowDown', 'Control+Space'],
      ['docs', 'Écran.png'],
    ],
    [['Home', 'ArrowDown', '*', 'ArrowDown', 'ArrowDown'], ['event.ts']],
    [['Home', 'Enter', 'ArrowDown'], ['rows.md']],
    [['Control+A'], ['docs', 'src', 'Écran.png', 'setup.sh', LONG]],
    [['s', 's'], ['setup.sh']],
    [['s', 'e'], ['setup.sh']],
    [['e', 'c'], ['Écran.png']],
  ])('the keys %j select %j', async (keys, expected) => {
    const { press, selected, expectFreshPicture } = await showExplorer();
    await press(...keys);
    expect(selected()).toEqual(expected);
    await expectFreshPicture();
  });

  test('after a pause, typing starts a new search', async () => {
    const { press, selected, clock } = await showExplorer();
    await press('s');
    clock.now += 1500;
    await press('d');
    expect(selected()).toEqual(['docs']);
  });

  test('from right to left, the left arrow expands', async () => {
    const { press, view } = await showExplorer({ style: SWT.RIGHT_TO_LEFT });
    await press('Home', 'ArrowLeft');
    expect(view.isRowExpanded([0])).toBe(true);
  });

  test('collapsing brings the selection and the focus to the row, and remembers what was open below', async () => {
    const { view, window, driver, events, names } = await showExplorer();
    view.setCursorPath([1, 0, 1]);
    await driver.settle();
    await window.mouse.click(16, 36);
    expect(events).toEqual(['Collapse 1', 'Selection 1']);
    expect([view.getCursorPath(), view.selection.getPaths()]).toEqual([[1], [[1]]]);
    await window.mouse.click(16, 36);
    expect(names()).toContain('shell.ts');
    view.collapseAll();
    await view.expandRow([1]);
    expect(view.isRowExpanded([1, 0])).toBe(false);
  });

  test('a listener can refuse an expansion, change the model or dispose of the view', async () => {
    const { view, store, press } = await showExplorer();
    view.addRowListener(SWT.Expand, (event) => {
      if (store.getRow(event.path).name === 'docs') event.doit = false;
      else store.insert([], 0, [{ name: 'new' }]);
    });
    await press('Home', 'ArrowRight', 'ArrowDown', 'ArrowRight');
    expect([1, 2].map((index) => view.isRowExpanded([index]))).toEqual([false, true]);
    view.addRowListener(SWT.Selection, () => view.dispose());
    await press('End');
    expect(view.isDisposed()).toBe(true);
  });

  test.each([1, 1.25])('hovering over a row redraws that row alone (scale %d)', async (scale) => {
    const { view, item, window } = await showExplorer({ scale });
    await item('src').hover();
    expect(view.takeDrawn()).toEqual(['1']);
    await window.mouse.move(100, 30);
    expect(view.takeDrawn()).toEqual([]);
    await item('setup.sh').hover();
    expect(view.takeDrawn()).toEqual(['1', '3']);
  });

  test('only clipped text has a tooltip', async () => {
    const { view } = await showExplorer();
    expect(view.getToolTipAt(100, 4 * 24 + 12)?.text).toBe(LONG);
    expect(view.getToolTipAt(60, 12)).toBeNull();
  });

  test('refuses a path that the model does not have', async () => {
    const { view } = await showExplorer();
    expect(() => view.expandRow([1, 7])).toThrow('there is no row at [1, 7]');
    expect(() => view.scrollToPath([])).toThrow('there is no row at []');
    // @ts-expect-error There is no such setting.
    expect(() => view.configure({ headers: true })).toThrow('no setting named "headers"');
  });
});

describe('children that load', () => {
  async function showLazy() {
    const pending: { resolve: (rows: File[]) => void; reject: (error: Error) => void }[] = [];
    const store = new TreeStore<File>({
      hasChildren: ({ name }) => !name.includes('.'),
      load: () => new Promise((resolve, reject) => pending.push({ resolve, reject })),
    });
    store.append([], { name: 'src' });
    return { ...(await showView(store, [explorerColumn()])), store, pending };
  }

  test('the row is busy until they arrive, wherever it moves', async () => {
    const { view, driver, store, pending } = await showLazy();
    const loaded = view.expandRow([0]);
    store.insert([], 0, [{ name: 'a.txt' }]);
    await driver.settle();
    expect(driver.getByRole('treeitem', { name: 'src' }).node).toMatchObject({ busy: true, expanded: true });
    pending[0]!.resolve([{ name: 'b.ts' }]);
    await loaded;
    await driver.settle();
    expect(driver.getByRole('treeitem', { name: 'src' }).node.busy).toBeUndefined();
    expect(driver.getByRole('treeitem', { name: 'b.ts' }).node.level).toBe(2);
  });

  test('a failure is reported, and collapses the row', async () => {
    const { view, pending, errors } = await showLazy();
    const loaded = view.expandRow([0]);
    pending[0]!.reject(new Error('permission denied'));
    await loaded;
    expect(view.isRowExpanded([0])).toBe(false);
    expect(errors.splice(0)).toEqual([new Error('permission denied')]);
  });
});
