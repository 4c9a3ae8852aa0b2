import {
  CellRendererImage,
  CellRendererProgress,
  CellRendererSpinner,
  CellRendererText,
  CellRendererToggle,
  Color,
  Icon,
  type Rect,
} from 'mullion';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { setUp } from '../../support/ui';
import { listOf } from './support';

const LONG = 'The quick brown fox jumps over the lazy dog, again and again and again, until it is tired';
const RED = new Color(255, 0, 0);

type Ui = Pick<Awaited<ReturnType<typeof setUp>>, 'driver'>;

/** The points of an area whose colour passes a test. */
function pointsWhere({ driver }: Ui, area: Rect, passes: (red: number, green: number, blue: number) => boolean) {
  const { data, width } = driver.window().pixels();
  const points: { x: number; y: number }[] = [];
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      const at = (y * width + x) * 4;
      if (passes(data[at]!, data[at + 1]!, data[at + 2]!)) points.push({ x, y });
    }
  }
  return points;
}
const isRed = (red: number, green: number) => red - green > 80;
const isBlue = (red: number, _green: number, blue: number) => blue - red > 120;

describe('text', () => {
  test('it asks for less width only if it can shorten or wrap', async () => {
    const { shell } = await setUp();
    const widthOf = (options: object) => new CellRendererText({ text: LONG, ...options }).getPreferredWidth(shell);
    const { minimum, natural } = widthOf({});
    expect(minimum).toBe(natural);
    expect(widthOf({ xpad: 3 }).natural).toBe(natural + 6);
    expect(widthOf({ weight: 600 }).natural).toBeGreaterThan(natural);
    for (const options of [{ ellipsize: 'end' }, { wrap: true }]) {
      expect(widthOf(options).natural).toBe(natural);
      expect(widthOf(options).minimum).toBeLessThan(40);
    }
    expect(widthOf({ wrap: true, wrapWidth: 150 }).natural).toBeLessThanOrEqual(150);
  });

  test('wrapping trades width for lines, up to maxLines', async () => {
    const { shell } = await setUp();
    const cell = new CellRendererText({ text: LONG });
    const line = cell.getPreferredHeightForWidth(shell, 100).natural;
    cell.wrap = true;
    expect(cell.getPreferredHeightForWidth(shell, 2000).natural).toBe(line);
    expect(cell.getPreferredHeightForWidth(shell, 100).natural).toBeGreaterThanOrEqual(6 * line);
    expect(cell.getClippedText(shell, { x: 0, y: 0, width: 100, height: 500 })).toBeNull();
    cell.maxLines = 2;
    expect(cell.getPreferredHeightForWidth(shell, 100).natural).toBe(2 * line);
    expect(cell.getClippedText(shell, { x: 0, y: 0, width: 100, height: 500 })).toBe(LONG);
  });

  test('only a text that does not fit gives a tooltip, and a huge one is cut', async () => {
    const rows = ['short', LONG, '😀'.repeat(1e6)].map((text) => ({ text }));
    const { view, cellArea } = await listOf(rows, new CellRendererText({ ellipsize: 'end' }), { text: 'text' });
    const tips = [0, 1, 2].map((index) => view.getToolTipAt(20, cellArea(index).y + 5)?.text);
    expect(tips).toEqual([undefined, LONG, `${'😀'.repeat(2048)}…`]);
  });

  test('runs colour their own characters, in their own row', async () => {
    const rows = [
      [{ start: 5, end: 9, foreground: RED }],
      [{ start: 0, end: 4, styleClass: 'blue' }],
      [{ start: 40, end: 50, foreground: RED }],
    ];
    const ui = await listOf(
      rows.map((runs) => ({ runs })),
      new CellRendererText({ text: 'MMMM MMMM' }),
      { runs: 'runs' },
    );
    const xs = (index: number, passes: typeof isBlue) => pointsWhere(ui, ui.cellArea(index), passes).map(({ x }) => x);
    expect(xs(0, isRed).length).toBeGreaterThan(0);
    expect(xs(1, isBlue).length).toBeGreaterThan(0);
    expect(Math.min(...xs(0, isRed))).toBeGreaterThan(Math.max(...xs(1, isBlue)));
    expect([...xs(1, isRed), ...xs(2, isRed), ...xs(2, isBlue)]).toEqual([]);
  });

  test('a class takes its colour from the theme, which follows the system', async () => {
    const ui = await listOf([{}], new CellRendererText({ text: 'MMMM', styleClass: 'error' }), {});
    const bright = () => pointsWhere(ui, ui.cellArea(0), (red, green) => red > 220 && red - green > 80 && green < 140);
    expect(pointsWhere(ui, ui.cellArea(0), (red, green) => red < 205 && isRed(red, green)).length).toBeGreaterThan(0);
    await ui.driver.setAppearance({ dark: true });
    expect(bright().length).toBeGreaterThan(0);
  });
});

test('an image has room for either picture, and shows the other while the row is expanded', async () => {
  const [closed, open] = [Icon.named('folder'), Icon.named('folder-opened', 20)];
  const cell = new CellRendererImage({ image: closed, imageExpanded: open });
  const { shell, area, column, view, driver } = await listOf([{}], cell, {});
  expect(cell.getPreferredWidth(shell).natural).toBe(20);
  const paint = vi.spyOn(open, 'paint');
  onTestFinished(() => paint.mockRestore());
  view.redraw();
  await driver.settle();
  expect(paint).not.toHaveBeenCalled();
  column.setCellDataFunc(cell, () => (cell.isExpanded = true));
  await driver.settle();
  expect(paint).toHaveBeenCalled();
  expect(area.describe()).toEqual({ text: '' });
});

test('a toggle asks for the next state by click and by Space, and shows what the model has', async () => {
  const toggle = new CellRendererToggle();
  const rows = [
    { on: false, mixed: false, enabled: true },
    { on: true, mixed: true, enabled: true },
    { on: false, mixed: false, enabled: false },
  ];
  const { driver, store } = await listOf(rows, toggle, { active: 'on', inconsistent: 'mixed', sensitive: 'enabled' });
  toggle.connect('toggled', ([index], on) => store.update(index!, { on, mixed: false }));
  const states = () => driver.getAllByRole('option').map(({ node }) => node.checked);
  expect(states()).toEqual([false, 'mixed', false]);
  for (const index of [2, 1, 0]) await driver.getAllByRole('option')[index]!.click();
  expect(states()).toEqual([true, true, false]);
  await driver.press('Space');
  expect(states()).toEqual([false, true, false]);
});

test.each([
  ['horizontal', false, 'x', 0],
  ['horizontal', true, 'x', 0.75],
  ['vertical', false, 'y', 0],
  ['vertical', true, 'y', 0.75],
] as const)('a %s bar, inverted %s, fills its own quarter', async (orientation, inverted, axis, from) => {
  const ui = await listOf([{}], new CellRendererProgress({ value: 25, text: '', orientation, inverted }), {});
  const area = ui.cellArea(0);
  const length = axis === 'x' ? area.width : area.height;
  const along = pointsWhere(ui, area, isBlue).map((point) => (point[axis] - area[axis]) / length);
  expect(Math.min(...along)).toBeCloseTo(from, 1);
  expect(Math.max(...along)).toBeCloseTo(from + 0.25, 1);
  expect(ui.area.describe()).toEqual({ text: '25%', range: { value: 25, minimum: 0, maximum: 100 } });
});

test('progress stays from 0 to 100', () => {
  const texts = [-5, NaN, 99.9, 250].map((value) => new CellRendererProgress({ value }).describe().text);
  expect(texts).toEqual(['0%', '0%', '99%', '100%']);
});

test('a spinner turns only while it is on screen', async () => {
  const rows = Array.from({ length: 100 }, (_, index) => ({ busy: index === 1 }));
  const { display, driver, view } = await listOf(rows, new CellRendererSpinner(), { active: 'busy' });
  const frames = driver.window().recordFrames();
  const timers = vi.spyOn(display, 'timerExec');
  const paints = () => frames.flatMap(({ operations }) => operations.filter((each) => each.op === 'paint'));
  await driver.waitFor(() => expect(paints().length).toBeGreaterThan(1));
  expect(paints().map(({ area }) => area.width <= 18 && area.height <= 18)).not.toContain(false);

  const step = timers.mock.lastCall![1];
  const keepsTurning = async () => {
    await driver.settle();
    timers.mockClear();
    step();
    await driver.settle();
    return timers.mock.calls.some(([, runnable]) => runnable === step);
  };
  const { value } = Object.assign(view.getVerticalBar()!.getAdjustment(), { value: 22 });
  expect([value, await keepsTurning()]).toEqual([22, true]);
  view.scrollToPath([99]);
  expect(await keepsTurning()).toBe(false);
});
