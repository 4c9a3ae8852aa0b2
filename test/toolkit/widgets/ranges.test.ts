import { ProgressBar, Scale, ScrolledComposite, Slider, SWT } from 'mullion';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { setUp } from '../../support/ui';
import { record } from './support';

describe('ProgressBar', () => {
  test.each([
    ['from the left', SWT.HORIZONTAL, false, [10, 50], [90, 50]],
    ['inverted, from the right', SWT.HORIZONTAL, true, [90, 50], [10, 50]],
    ['right to left', SWT.RIGHT_TO_LEFT, false, [90, 50], [10, 50]],
    ['from the bottom', SWT.VERTICAL, false, [50, 90], [50, 10]],
    ['inverted, from the top', SWT.VERTICAL, true, [50, 10], [50, 90]],
  ] as const)('fills %s', async (_, style, inverted, [nearX, nearY], [farX, farY]) => {
    const { shell, driver, open } = await setUp();
    const bar = new ProgressBar(shell, style);
    bar.setBounds(0, 0, 100, 100);
    bar.setInverted(inverted);
    const ends = async (value: number) => {
      bar.setSelection(value);
      await driver.settle();
      return [driver.window().pixelAt(nearX, nearY), driver.window().pixelAt(farX, farY)];
    };
    await open();
    const [[empty], [full]] = [await ends(0), await ends(100)];
    expect(full).not.toEqual(empty);
    expect(await ends(30)).toEqual([full, empty]);
  });

  test('tells its value and its state, and has a colour for each state', async () => {
    const { shell, driver, open } = await setUp();
    const bar = new ProgressBar(shell);
    bar.setBounds(0, 0, 100, 12);
    bar.setSelection(50.9);
    await open();
    const colors = new Set<string>();
    for (const state of [SWT.NORMAL, SWT.ERROR, SWT.PAUSED, 99]) {
      bar.setState(state);
      await driver.settle();
      colors.add(JSON.stringify(driver.window().pixelAt(20, 6)));
    }
    expect([colors.size, bar.getState()]).toEqual([3, SWT.PAUSED]);
    const range = { value: 50, minimum: 0, maximum: 100 };
    expect(driver.getByRole('progressbar').node).toMatchObject({ range, description: 'Paused' });
    expect(() => bar.setSelection(NaN)).toThrow('the selection cannot be NaN');
  });

  test('sweeps only while it is on screen, enabled and normal, and leaves no timer', async () => {
    const { shell, driver, open } = await setUp();
    await open();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const bar = new ProgressBar(shell, SWT.INDETERMINATE);
    bar.setBounds(0, 0, 200, 12);
    const activity = async () => {
      await driver.settle();
      const before = driver.window().screenshot();
      vi.runOnlyPendingTimers();
      await driver.settle();
      return { moved: !driver.window().screenshot().equals(before), timers: vi.getTimerCount() };
    };
    const switches = [
      (on: boolean) => bar.setVisible(on),
      (on: boolean) => bar.setLocation(0, on ? 0 : 1000),
      (on: boolean) => bar.setEnabled(on),
      (on: boolean) => bar.setState(on ? SWT.NORMAL : SWT.PAUSED),
    ];
    for (const turn of switches) {
      turn(true);
      expect(await activity()).toEqual({ moved: true, timers: 1 });
      turn(false);
      expect(await activity()).toEqual({ moved: false, timers: 0 });
      turn(true);
    }
    await driver.settle();
    expect(driver.getByRole('progressbar').node.range).toBeUndefined();
    bar.dispose();
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('Scale', () => {
  /** The knob's middle travels from 12 to 112, a pixel for each value. */
  async function show(style: number = SWT.NONE) {
    const ui = await setUp();
    const scale = new Scale(ui.shell, style);
    scale.setBounds(0, 0, 124, 124);
    scale.setSelection(50);
    await ui.open();
    return { ...ui, scale, values: record([scale], SWT.Selection, () => scale.getSelection()) };
  }

  test.each([
    ['lying', SWT.NONE, false, [51, 52, 42, 100, 0]],
    ['right to left', SWT.RIGHT_TO_LEFT, false, [49, 50, 40, 100, 0]],
    ['standing', SWT.VERTICAL, false, [51, 50, 60, 100, 0]],
    ['standing and inverted', SWT.VERTICAL, true, [51, 52, 42, 100, 0]],
  ])('follows the keys, %s', async (_, style, inverted, expected) => {
    const { driver, scale, values } = await show(style);
    scale.setInverted(inverted);
    for (const key of ['ArrowRight', 'ArrowUp', 'PageDown', 'End', 'End', 'Control+Home', 'Home'])
      await driver.press(key);
    expect(values).toEqual(expected);
  });

  test.each([
    [SWT.NONE, 20],
    [SWT.RIGHT_TO_LEFT, 80],
    [SWT.VERTICAL, 70],
  ])('goes to a press beside the knob, in style %i', async (style, expected) => {
    const { driver, values } = await show(style);
    await driver.mouse.click(32, 82);
    expect(values).toEqual([expected]);
    expect(driver.getByRole('slider').node.range?.value).toBe(expected);
  });

  test('is dragged by the point at which it was held, as far as its end', async () => {
    const { driver, values } = await show();
    await driver.mouse.move(67, 62);
    await driver.mouse.down();
    await driver.mouse.move(77, 200);
    await driver.mouse.move(300, 62);
    await driver.mouse.up();
    await driver.mouse.move(20, 62);
    expect(values).toEqual([60, 100]);
  });

  test('keeps an exact value when the pointer slips across the track', async () => {
    const { driver, scale, values } = await show();
    scale.setMaximum(100_000);
    scale.setSelection(50_123);
    await driver.mouse.drag({ x: 62, y: 62 }, { x: 62, y: 66 });
    expect(values).toEqual([]);
  });

  test('shows a ring once the keyboard is used, and none after a click', async () => {
    const { driver } = await show();
    const before = driver.window().screenshot();
    await driver.press('Tab');
    expect(driver.window().screenshot().equals(before)).toBe(false);
    await driver.mouse.click(300, 200);
    expect(driver.window().screenshot().equals(before)).toBe(true);
  });

  test('lets the wheel scroll its form, until it has the focus', async () => {
    const { shell, driver, open } = await setUp();
    const scrolled = new ScrolledComposite(shell, SWT.V_SCROLL);
    const scale = new Scale(scrolled);
    scrolled.setContent(scale);
    scale.setSize(100, 600);
    scale.setSelection(50);
    scrolled.setBounds(0, 0, 200, 200);
    await open();
    shell.forceFocus();
    await driver.mouse.move(50, 50);
    await driver.mouse.wheel(0, 80);
    expect([scale.getSelection(), scrolled.getOrigin().y]).toEqual([50, 80]);
    scale.setFocus();
    for (const turn of [30, 30, 30]) await driver.mouse.wheel(0, turn);
    expect([scale.getSelection(), scrolled.getOrigin().y]).toEqual([48, 80]);
  });
});

test('a Slider says how it moved, and stops a thumb short of its maximum', async () => {
  const { shell, driver, open } = await setUp();
  const slider = new Slider(shell, SWT.VERTICAL);
  slider.setValues(0, 0, 100, 25, 2, 20);
  slider.setBounds(0, 0, 16, 200);
  const moves = record([slider], SWT.Selection, ({ detail }) => [detail, slider.getSelection()]);
  await open();
  for (const key of ['ArrowDown', 'PageDown', 'End', 'PageUp', 'ArrowUp', 'Home']) await driver.press(key);
  await driver.mouse.drag({ x: 8, y: 10 }, { x: 8, y: 70 }, { steps: 1 });
  expect(moves).toEqual([
    [SWT.ARROW_DOWN, 2],
    [SWT.PAGE_DOWN, 22],
    [SWT.END, 75],
    [SWT.PAGE_UP, 55],
    [SWT.ARROW_UP, 53],
    [SWT.HOME, 0],
    [SWT.DRAG, 30],
    [SWT.NONE, 30],
  ]);
  expect(driver.getByRole('slider').node.range).toEqual({ value: 30, minimum: 0, maximum: 75 });
});
