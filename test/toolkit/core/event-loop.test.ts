import { readFile } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { Canvas, Display, Event, Layout, Point, Shell, SWT } from 'mullion';
import { expect, test, vi } from 'vitest';
import { setUp } from '../../support/ui';

test('work runs in the order input, runnables, layout, paint, idle', async () => {
  const { display, shell, driver, open } = await setUp();
  const order: string[] = [];
  class Logging extends Layout {
    computeSize = () => new Point(1, 1);
    layout = () => void order.push('layout');
  }
  shell.setLayout(new Logging());
  shell.addPaintListener(() => order.push('paint'));
  shell.addKeyListener(() => order.push('input'));
  await open();
  order.length = 0;

  display.idleExec(() => order.push('idle'));
  shell.redraw();
  shell.requestLayout();
  display.asyncExec(() => order.push('runnable'));
  void driver.window().send({ type: 'key', action: 'down', key: 'a', code: 'KeyA', repeat: false, modifiers: 0 });
  while (display.readAndDispatch());
  expect(order).toEqual(['input', 'runnable', 'layout', 'paint', 'idle']);
  await driver.settle();
});

test("SWT's loop, with one await, runs until its shell is disposed from outside the loop", async () => {
  const { display, shell } = await setUp();
  shell.open();
  let read = false;
  void readFile(__filename).then(() => {
    read = true;
    shell.dispose();
  });
  while (!shell.isDisposed()) {
    if (!display.readAndDispatch()) await display.sleep();
  }
  expect(read).toBe(true);
});

test.each(['asyncExec', 'idleExec'] as const)('endless %s leaves room for I/O and for painting', async (post) => {
  const { display, shell, open } = await setUp();
  await open();
  let done = false;
  const again = () => done || display[post](again);
  again();
  shell.addPaintListener(() => readFile(__filename).then(() => (done = true)));
  shell.redraw();
  while (!done) {
    if (!display.readAndDispatch()) await display.sleep();
  }
  expect(done).toBe(true);
});

test('Node gets a turn between a long task and the paint that it asked for', async () => {
  const { display, shell, driver, open } = await setUp();
  await open();
  const order: string[] = [];
  shell.addPaintListener(() => order.push('paint'));
  display.asyncExec(() => {
    setImmediate(() => order.push('turn'));
    shell.redraw();
    for (const end = performance.now() + 10; performance.now() < end;);
  });
  await driver.settle();
  expect(order).toEqual(['turn', 'paint']);
});

test('the loop runs without a loop of the program, and syncExec runs at once', async () => {
  const { display } = await setUp();
  expect(display.syncExec(() => 7)).toBe(7);
  expect(await new Promise((resolve) => display.asyncExec(() => resolve('ran')))).toBe('ran');
});

test('a timer for the same runnable replaces the earlier one, and a negative delay cancels it', async () => {
  const { display, driver } = await setUp();
  const [replaced, cancelled, distant] = [vi.fn(), vi.fn(), vi.fn()];
  display.timerExec(0, replaced);
  display.timerExec(1, replaced);
  display.timerExec(0, cancelled);
  display.timerExec(-1, cancelled);
  display.timerExec(2 ** 40, distant);
  await driver.waitFor(() => replaced.mock.calls.length > 0);
  await delay(5);
  await driver.settle();
  expect([replaced, cancelled, distant].map((each) => each.mock.calls.length)).toEqual([1, 0, 0]);
});

test('what listeners, runnables and paints throw is reported, and stops nothing', async () => {
  const { display, shell, errors, open } = await setUp();
  const heard: string[] = [];
  const thrower = (message: string) => () => {
    throw new Error(message);
  };
  shell.addListener(SWT.Selection, thrower('listener'));
  shell.addListener(SWT.Selection, () => Promise.reject(new Error('rejection')));
  shell.addListener(SWT.Selection, () => heard.push('next listener'));
  shell.addPaintListener(thrower('paint'));
  shell.addPaintListener(() => heard.push('next paint'));
  display.asyncExec(thrower('runnable'));
  display.asyncExec(() => heard.push('next runnable'));
  shell.notifyListeners(SWT.Selection, new Event());
  await open();
  expect(heard).toEqual(['next listener', 'next runnable', 'next paint']);
  expect(errors.splice(0).map((error) => (error as Error).message)).toEqual([
    'listener',
    'rejection',
    'runnable',
    'paint',
  ]);
});

test('teardown survives a listener that throws', async () => {
  const { shell, errors } = await setUp();
  const children = [new Canvas(shell), new Canvas(shell)];
  children[0]!.addDisposeListener(() => {
    throw new Error('dispose');
  });
  shell.dispose();
  expect(children.map((child) => child.isDisposed())).toEqual([true, true]);
  expect(errors.splice(0)).toHaveLength(1);
});

test('a request to quit can be vetoed, and a disposed display says so', async () => {
  const { display, shell, driver } = await setUp();
  const veto = (event: Event) => (event.doit = false);
  display.addListener(SWT.Close, veto);
  await driver.requestQuit();
  expect(Display.getCurrent()).toBe(display);
  display.removeListener(SWT.Close, veto);
  await driver.requestQuit();
  expect([display.isDisposed(), shell.isDisposed(), Display.getCurrent()]).toEqual([true, true, null]);
  expect(() => display.asyncExec(() => {})).toThrow(expect.objectContaining({ code: SWT.ERROR_DEVICE_DISPOSED }));
  expect(() => new Shell()).toThrow(/createDisplay/);
});

test("a shell's Dispose listener may dispose of the display", async () => {
  const { display, shell, open } = await setUp();
  const other = new Shell(display);
  shell.addDisposeListener(() => display.dispose());
  await open();
  shell.close();
  expect([shell, other, display].map((each) => each.isDisposed())).toEqual([true, true, true]);
});
