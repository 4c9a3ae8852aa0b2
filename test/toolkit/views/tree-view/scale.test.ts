import {
  AbstractTreeModel,
  FilterModel,
  ListStore,
  SortModel,
  SWT,
  type TreePath,
  TreeStore,
  VirtualModel,
} from 'mullion';
import { describe, expect, test, vi } from 'vitest';
import { type Extent, SparseList } from '../../../../src/toolkit/views/tree-view/sparse-list';
import { bricksColumn, explorerColumn, type File, ROW_HEIGHT, showView, textColumn } from './support';

const MILLIONS = 10_000_000;
const wordy = (index: number) => ({ text: `${index}${' word'.repeat((index * 7) % 23)}` });

async function showTable(options: Parameters<typeof showView>[2] = {}) {
  const asked = new Set<number>();
  const model = new VirtualModel(MILLIONS, (index) => (asked.add(index), { text: `row ${index}` }));
  const columns = Array.from({ length: 8 }, () => textColumn<{ text: string }>('text'));
  return { ...(await showView(model, columns, options)), model, asked, columns };
}

describe('ten million rows', () => {
  test('opening, selecting all and jumping ask only for rows near the screen', async () => {
    const { view, driver, asked } = await showTable();
    expect(Math.max(...asked)).toBeLessThan(100);
    asked.clear();
    await driver.press('Control+A');
    expect(view.selection.getRanges()).toEqual([{ parent: [], start: 0, count: MILLIONS }]);
    expect(asked.size).toBeLessThanOrEqual(10);
    asked.clear();
    view.scrollToPath([7_654_321], 'start');
    await driver.settle();
    expect([...asked].sort()).toEqual(Array.from({ length: 10 }, (_, at) => 7_654_321 + at));
    expect(driver.getByRole('grid').node).toMatchObject({ rowCount: MILLIONS, columnCount: 8 });
    expect(driver.getAllByRole('row').map(({ node }) => node.rowIndex)).toEqual(
      [...asked].sort().map((index) => index + 1),
    );
  });

  test.each([1, 1.1, 1.25, 1.75])('a jump lands on the exact row (scale %d)', async (scale) => {
    const { view, driver, rowTop, expectFreshPicture } = await showTable({ scale });
    for (const index of [1, 4_999_999, 8_388_609, MILLIONS - 11]) {
      view.scrollToPath([index], 'start');
      await expectFreshPicture();
      expect([view.getPathAt(5, 0), rowTop([index])]).toEqual([[index], 0]);
    }
    await driver.press('End');
    expect(rowTop([MILLIONS - 1])! + view.getRowHeight()).toBeCloseTo(240);
  });

  test('a jump made before the view has a size lands too', async () => {
    const { view, driver, rowTop } = await showTable();
    view.setSize(0, 0);
    view.scrollToPath([5_000_000], 'end');
    await driver.settle();
    view.setSize(400, 240);
    await driver.settle();
    expect(rowTop([5_000_000])).toBe(240 - ROW_HEIGHT);
  });

  test.each([1, 1.25])(
    'a wheel step draws only the exposed rows, and sideways only those columns (scale %d)',
    async (scale) => {
      const { view, window, columns, driver, expectFreshPicture } = await showTable({ scale });
      await window.mouse.move(50, 100);
      view.takeDrawn();
      await window.mouse.wheel(0, 48);
      // The row under the pointer is another one now.
      expect(view.takeDrawn().sort()).toEqual(['10', '11', '4', '6']);
      const render = columns.map((column) => vi.spyOn(column.getArea(), 'render'));
      await window.mouse.wheel(7, 0);
      expect(render.filter((spy) => spy.mock.calls.length > 0).length).toBeOneOf([1, 2]);
      await window.mouse.wheel(3.3, -5.7);
      await driver.settle();
      await expectFreshPicture();
    },
  );

  test('shrinking by millions is one update', async () => {
    const { view, model, driver, window, asked } = await showTable();
    view.selection.selectAll();
    view.focusRow([MILLIONS - 1]);
    view.scrollToPath([MILLIONS - 1]);
    await driver.settle();
    asked.clear();
    const frames = window.recordFrames();
    model.setCount(1000);
    await driver.settle();
    expect(frames).toHaveLength(1);
    expect([view.selection.getCount(), view.getCursorPath(), view.getVisibleRange()?.last]).toEqual([
      1000,
      [999],
      [999],
    ]);
    expect(asked.size).toBeLessThanOrEqual(100);
  });

  test('columns size themselves from a sample, and do not shift while scrolling', async () => {
    const { view, model, driver, window, columns } = await showTable();
    const widths = () => columns.map((column) => column.getWidth());
    const before = widths();
    await driver.press('End');
    await window.mouse.move(50, 100);
    await window.mouse.wheel(0, -500);
    model.invalidate();
    await driver.settle();
    expect(widths()).toEqual(before);
    expect(view.getToolTipAt(20, 100)?.text).toMatch(/^row 99999\d\d$/);
    view.columnsAutosize();
    expect(widths()[0]).toBeGreaterThan(before[0]!);
  });

  test('a held PageDown neither queues up nor goes on after its release', async () => {
    const { view, driver, window } = await showTable();
    await driver.press('PageDown');
    const key = { type: 'key', key: 'PageDown', code: 'PageDown', modifiers: 0 } as const;
    const repeats = Array.from({ length: 500 }, () => ({ ...key, action: 'down', repeat: true }) as const);
    const frames = window.recordFrames();
    await window.send(...repeats, { ...key, action: 'up', repeat: false });
    expect(frames).toHaveLength(1);
    expect(view.getCursorPath()).toEqual([18]);
  });

  test('type-ahead goes on in idle time, and gives up long before the end', async () => {
    const { view, driver, asked } = await showTable();
    view.configure({ searchText: ({ text }) => (text === 'row 4321' ? 'x' : '') });
    await driver.press('x');
    expect(view.getCursorPath()).toEqual([4321]);
    await driver.press('Home');
    await driver.press('q');
    expect(asked.size).toBeLessThanOrEqual(100_001);
  });
});

describe('rows that stream in', () => {
  async function showLog(width: number | null) {
    const model = new ListStore(Array.from({ length: 200 }, (_, index) => ({ text: `line ${index}` })));
    const column = textColumn<{ text: string }>('text', { width });
    const shown = await showView(model, [column, textColumn('text')]);
    const area = column.getArea();
    const [measured, measure] = [[] as number[], area.getPreferredWidth.bind(area)];
    vi.spyOn(area, 'getPreferredWidth').mockImplementation((...values) => {
      measured.push(area.getCurrentPath()[0]!);
      return measure(...values);
    });
    return { ...shown, model, column, measured };
  }

  test.each([null, 120])('an insert measures only the new rows (width %s)', async (width) => {
    const { model, driver, measured } = await showLog(width);
    model.insert(0, [{ text: 'first' }]);
    model.insert(3, [{ text: 'second' }, { text: 'third' }]);
    await driver.settle();
    expect(measured).toEqual([0, 3, 4]);
  });

  test('a log that follows its end measures each line once', async () => {
    const { view, model, driver, measured } = await showLog(null);
    for (let index = 200; index < 205; index++) {
      if (index === 201) measured.length = 0;
      model.insert(index, [{ text: 'more' }]);
      view.scrollToPath([index]);
      model.insert(index, [{ text: 'on screen' }]);
      model.remove(index + 1);
      await driver.settle();
    }
    expect(measured).toEqual([201, 202, 203, 204]);
  });

  test('a column still grows for a row that is new or has changed', async () => {
    const { model, driver, column, measured } = await showLog(null);
    const widths = [column.getWidth()];
    for (const edit of [
      () => model.insert(2, [{ text: 'a longer line' }]),
      () => model.set(5, { text: 'the longest line of all' }),
    ]) {
      edit();
      await driver.settle();
      widths.push(column.getWidth());
    }
    expect(widths[0]! < widths[1]! && widths[1]! < widths[2]!).toBe(true);
    expect(measured).toEqual([2, 5]);
  });
});

describe('rows that wrap', () => {
  async function showWrapping(count: number, scale = 1) {
    const asked = new Set<number>();
    const model = new VirtualModel(count, (index) => (asked.add(index), wordy(index)));
    const ui = await showView(model, [bricksColumn()], { scale, width: 200 });
    ui.view.configure({ fixedHeight: false });
    return { ...ui, asked };
  }

  test.each([1, 1.25])('scrolling up through unmeasured rows moves by just the wheel (scale %d)', async (scale) => {
    const { view, window, rowTop, asked, expectFreshPicture } = await showWrapping(MILLIONS, scale);
    view.scrollToPath([5_000_000], 'start');
    await window.mouse.move(50, 100);
    expect(rowTop([5_000_000])).toBe(0);
    await window.mouse.leave();
    await window.mouse.move(195, 100);
    for (let step = 0; step < 8; step++) {
      const { first } = view.getVisibleRange()!;
      const before = rowTop(first)!;
      view.takeDrawn();
      await window.mouse.wheel(0, -60);
      expect(rowTop(first)).toBeCloseTo(before + 60);
      expect(view.takeDrawn().every((index) => Number(index) <= first[0]!)).toBe(true);
      await expectFreshPicture();
    }
    expect(asked.size).toBeLessThan(150);
  });

  test('the end of the scroll bar is the end of the last row', async () => {
    const { view, driver } = await showWrapping(MILLIONS);
    await driver.settle();
    view.getVerticalBar()!.setSelection(1e12);
    await driver.settle();
    const { y, height } = view.getRowArea([MILLIONS - 1])!;
    expect(y + height).toBe(240);
  });

  test('a screenful is measured at once and a short list in idle time, while the rows on screen stay still', async () => {
    const { view, display, asked, rowTop } = await showWrapping(1000);
    asked.clear();
    view.scrollToPath([500], 'start');
    expect(asked.size).toBeLessThan(30);
    while (display.readAndDispatch()) expect(rowTop([500])).toBe(0);
    await display.settle();
    expect([asked.size, rowTop([500])]).toEqual([1000, 0]);
  });

  test('a tall row that changes while it is half hidden, at the very end, moves nothing', async () => {
    const store = new ListStore([...Array.from({ length: 30 }, (_, index) => wordy(index)), { text: 'x'.repeat(900) }]);
    const { view, driver, rowTop, expectFreshPicture } = await showView(store, [bricksColumn()], { width: 200 });
    view.configure({ fixedHeight: false });
    await driver.settle();
    view.getVerticalBar()!.setSelection(1e6);
    await driver.settle();
    const before = rowTop([30]);
    store.set(30, { text: 'y'.repeat(900) });
    await expectFreshPicture();
    expect(rowTop([30])).toBe(before);
  });

  test('a new width or scale keeps the first row on screen', async () => {
    const { view, window, rowTop, expectFreshPicture } = await showWrapping(MILLIONS);
    view.scrollToPath([123_456], 'start');
    await expectFreshPicture();
    view.setSize(120, 240);
    await expectFreshPicture();
    expect(rowTop([123_456])).toBe(0);
    await window.setScale(1.5);
    await expectFreshPicture();
    expect(rowTop([123_456])).toBe(0);
  });
});

describe('large trees', () => {
  /** `width` folders of `1,000,000 / width` files. */
  class Folders extends AbstractTreeModel<{ text: string }> {
    calls = 0;

    constructor(readonly width: number) {
      super();
    }

    getRow(path: TreePath) {
      this.calls++;
      return wordy(path.at(-1)!);
    }

    getChildCount({ length }: TreePath) {
      this.calls++;
      return [this.width, 1_000_000 / this.width][length] ?? 0;
    }
  }

  test.each([true, false])(
    'expanding, collapsing and finding a row ask the model for little (fixed height: %s)',
    async (fixedHeight) => {
      const model = new Folders(10_000);
      const { view, driver } = await showView(model, [bricksColumn()]);
      view.configure({ fixedHeight });
      for (let index = 0; index < model.width; index++) void view.expandRow([index]);
      view.scrollToPath([9000, 50], 'start');
      await driver.settle();
      model.calls = 0;
      view.collapseRow([5000]);
      await view.expandRow([5000]);
      expect(view.getPathAt(5, 0)).toEqual([9000, 50]);
      expect(model.calls).toBeLessThan(10);
    },
  );

  test('a look-up or an edit among 100,000 siblings with records visits a logarithmic number', () => {
    // The shape of a treap depends on chance. This bound fails less than once in a billion runs.
    const limit = 100;
    let visits = 0;
    const record = (): Extent => ({
      get rows() {
        return (visits++, 11);
      },
      measured: 0,
      pixels: 0,
    });
    const list = new SparseList<Extent>();
    for (let index = 0; index < 100_000; index++) list.set(index, record());
    const visitsOf = (action: () => unknown) => ((visits = 0), action(), visits);
    expect(visitsOf(() => expect(list.indexAt(77_777 * 11, (rows) => rows)).toBe(77_777))).toBeLessThan(limit);
    expect(visitsOf(() => list.extentBefore(77_777))).toBeLessThan(limit);
    expect(visitsOf(() => list.set(77_777, record()))).toBeLessThan(limit);
    expect(visitsOf(() => list.splice(5, 50_000, 3))).toBeLessThan(4 * limit);
  });

  test('a depth of 10,000 overflows no stack', async () => {
    class Chain extends AbstractTreeModel<File> {
      getRow = ({ length }: TreePath) => ({ name: `level ${length}` });
      getChildCount = ({ length }: TreePath) => (length < 10_000 ? 1 : 0);
    }
    const { view, driver } = await showView(new Chain(), [explorerColumn()]);
    const deepest = new Array<number>(10_000).fill(0);
    view.setCursorPath(deepest);
    await driver.press('Control+A');
    expect(driver.getByRole('treeitem', { name: 'level 10000' }).node).toMatchObject({ level: 10_000, selected: true });
    expect([view.selection.getCount(), view.selection.getFirst()]).toEqual([10_000, [0]]);
    view.collapseRow([0]);
    expect([view.selection.getCount(), view.getCursorPath()]).toEqual([1, [0]]);
    view.collapseAll();
    view.expandAll();
    await driver.press('End');
    expect(view.getCursorPath()).toEqual(deepest);
  });
});

describe('the scroll position', () => {
  async function showScrolled() {
    const store = new ListStore(Array.from({ length: 1000 }, (_, rank) => ({ rank, text: `row ${rank}` })));
    const filter = new FilterModel(store);
    const model = new SortModel(filter);
    const ui = await showView(model, [textColumn<{ rank: number; text: string }>('text')], { style: SWT.SINGLE });
    ui.view.scrollToPath([500], 'start');
    await ui.driver.settle();
    const topOf = async (rank: number) => {
      await ui.expectFreshPicture();
      return ui.driver.getByRole('option', { name: `row ${rank}` }).bounds.y;
    };
    return { ...ui, store, filter, model, topOf };
  }

  test('survives inserts and removals above, and the removal of the first row on screen', async () => {
    const { store, topOf } = await showScrolled();
    store.insert(3, [{ rank: -1, text: 'new' }]);
    expect(await topOf(500)).toBe(0);
    store.remove(0, 100);
    expect(await topOf(500)).toBe(0);
    store.remove(390, 13);
    expect(await topOf(502)).toBe(48);
  });

  test('stays with the focused row through sorting and filtering', async () => {
    const { view, model, filter, topOf } = await showScrolled();
    view.setCursorPath([504]);
    model.setSort({ column: 'rank', direction: 'descending' });
    expect(await topOf(504)).toBe(96);
    filter.setFilter(({ rank }) => rank % 3 === 0);
    expect(await topOf(504)).toBe(96);
    expect(view.selection.getPaths().map((path) => model.getRow(path).rank)).toEqual([504]);
  });

  test('survives children appended to a folder above', async () => {
    const store = new TreeStore<File>();
    store.insert(
      [],
      0,
      Array.from({ length: 100 }, (_, index) => ({ name: String(index) })),
    );
    store.append([0], { name: 'first' });
    const { view, driver, rowTop } = await showView(store, [explorerColumn()]);
    await view.expandRow([0]);
    view.scrollToPath([50], 'start');
    await driver.settle();
    store.append([0], { name: 'second' });
    expect(rowTop([50])).toBe(0);
    view.collapseAll();
    expect(rowTop([50])).toBe(0);
  });
});
