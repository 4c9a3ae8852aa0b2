import { Canvas, FillLayout, Sash, SashForm, SWT } from 'mullion';
import { describe, expect, test } from 'vitest';
import { paneSizes } from '../../../src/toolkit/widgets/sashes/pane-sizes';
import { createRandom } from '../../support/random';
import { setUp } from '../../support/ui';
import { focusable, record } from './support';

class AtLeast100 extends Canvas {
  override getPreferredWidth() {
    return { minimum: 100, natural: 100 };
  }
}

async function withForm(count = 2) {
  const ui = await setUp({ width: 600 + count - 1 });
  ui.shell.setLayout(new FillLayout());
  const form = new SashForm(ui.shell, SWT.HORIZONTAL);
  form.setSashWidth(1);
  const panes = Array.from({ length: count }, () => new AtLeast100(form));
  await ui.open();
  const widths = () => panes.filter((pane) => pane.getVisible()).map((pane) => pane.getSize().x);
  const drag = (from: number, to: number) => ui.driver.mouse.drag({ x: from, y: 50 }, { x: to, y: 50 });
  return { ...ui, form, panes, widths, drag };
}

describe('a sash form', () => {
  test('is dragged from three pixels beside its line, to the pixel', async () => {
    const { widths, drag } = await withForm();
    await drag(297, 334);
    expect(widths()).toEqual([337, 263]);
    await drag(340, 300);
    expect(widths()).toEqual([297, 303]);
  });

  test('stops at minimum sizes, and moves only the two neighbours', async () => {
    const { widths, drag } = await withForm(3);
    await drag(200, 590);
    expect(widths()).toEqual([300, 100, 200]);
    await drag(300, 0);
    expect(widths()).toEqual([100, 300, 200]);
  });

  test('follows the pointer from right to left', async () => {
    const { shell, driver, widths, drag } = await withForm();
    shell.setOrientation(SWT.RIGHT_TO_LEFT);
    await driver.settle();
    await drag(300, 250);
    expect(widths()).toEqual([350, 250]);
  });

  test('keeps a fixed pane through a resize, lends its room when it must, and gives it back', async () => {
    const { driver, form, panes, widths, drag } = await withForm();
    form.setFixedSize(panes[0]!, 200);
    await driver.settle();
    await drag(200, 250);
    const seen = [];
    for (const width of [901, 301, 601]) {
      await driver.window().resize(width, 300);
      seen.push(widths());
    }
    expect(seen).toEqual([
      [250, 650],
      [200, 100],
      [250, 350],
    ]);
    expect(form.getFixedSize(panes[0]!)).toBe(250);
  });

  test('gives a hidden or disposed pane no room and no sash', async () => {
    const { driver, panes, widths } = await withForm(3);
    panes[0]!.setVisible(false);
    await driver.settle();
    expect([widths(), driver.getAllByRole('separator').length]).toEqual([[300, 301], 1]);
    panes[0]!.setVisible(true);
    await driver.settle();
    expect(widths()).toEqual([200, 200, 200]);
    for (const pane of panes.splice(1)) pane.dispose();
    await driver.settle();
    expect([widths(), driver.queryByRole('separator')]).toEqual([[602], null]);
  });

  test('moves by the keyboard, and leaves the focus alone when dragged', async () => {
    const { driver, display, panes, widths, drag } = await withForm();
    const editor = focusable(panes[0]!);
    editor.setFocus();
    await drag(300, 310);
    expect(display.getFocusControl()).toBe(editor);
    const seen = [];
    for (const key of ['Tab', 'ArrowRight', 'Mod+ArrowLeft', 'Home', 'End']) {
      await driver.press(key);
      seen.push(widths()[0]);
    }
    expect(seen).toEqual([310, 320, 319, 100, 500]);
    expect(driver.getByRole('separator').node).toMatchObject({ orientation: 'vertical', range: { value: 83 } });
  });

  test('asks for the minimums of its panes and the gaps', async () => {
    const { form } = await withForm(3);
    expect(form.getPreferredWidth().minimum).toBe(302);
  });

  test('refuses sizes that are no sizes, and strangers', async () => {
    const { shell, form, panes } = await withForm();
    expect(() => form.setFixedSize(panes[0]!, NaN)).toThrow('cannot be NaN');
    expect(() => form.setWeights(1, NaN)).toThrow('weights');
    expect(() => form.setFixedSize(new Canvas(shell), 10)).toThrow('child of the SashForm');
  });
});

test('pane sizes fill the room, and keep every minimum that fits', () => {
  const random = createRandom(1);
  for (let round = 0; round < 2000; round++) {
    const panes = Array.from({ length: random.int(1, 5) }, () => ({
      weight: random.int(1, 500),
      fixed: random.pick([null, null, random.int(1, 300)]),
      minimum: random.pick([0, random.int(0, 150)]),
    }));
    const room = random.int(0, 900);
    const sizes = paneSizes(room, panes);
    const fits = panes.reduce((left, pane) => left - pane.minimum, room) >= 0;
    expect(sizes.reduce((all, size) => all + size)).toBe(room);
    expect(sizes.every((size, at) => Number.isInteger(size) && size >= (fits ? panes[at]!.minimum : 0))).toBe(true);
  }
});

test('a lone sash goes where its listener lets it, within its parent', async () => {
  const { shell, driver, open } = await setUp();
  const sash = new Sash(shell, SWT.HORIZONTAL);
  sash.setBounds(0, 100, 400, 5);
  sash.addSelectionListener((event) => {
    event.doit = event.y >= 50;
    event.y -= event.y % 5;
  });
  const proposed = record([sash], SWT.Selection, ({ y }) => y);
  await open();
  for (const y of [125, 10, 900])
    await driver.mouse.drag(driver.getByRole('separator').center, { x: 200, y }, { steps: 1 });
  expect(proposed).toEqual([120, 5, 295]);
  expect(sash.getLocation()).toEqual({ x: 0, y: 295 });
});
