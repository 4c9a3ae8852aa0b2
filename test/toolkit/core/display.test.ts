import { Canvas, Composite, FileDialog, MessageBox, Point, Rectangle, Shell, SWT, Text } from 'mullion';
import { expect, test } from 'vitest';
import { keyDown, setUp } from '../../support/ui';

async function painted() {
  const ui = await setUp();
  const box = new Composite(ui.shell);
  box.setBounds(10, 10, 100, 100);
  const canvas = new Canvas(box);
  canvas.setBounds(0, 0, 50, 50);
  await ui.open();
  const paints: number[][] = [];
  canvas.addPaintListener(({ x, y, width, height }) => paints.push([x, y, width, height]));
  return { ...ui, box, canvas, paints };
}

test('setRedraw nests, holds back descendants too, and then paints what was missed', async () => {
  const { display, box, canvas, paints } = await painted();
  for (const redraw of [false, false, true]) box.setRedraw(redraw);
  canvas.redraw(1, 2, 3, 4, false);
  await display.settle();
  expect(paints).toEqual([]);
  box.setRedraw(true);
  await display.settle();
  expect(paints).toEqual([[1, 2, 3, 4]]);
});

test('update paints at once, but not from within a paint', async () => {
  const { display, canvas, paints } = await painted();
  canvas.addPaintListener(() => display.update());
  canvas.redraw();
  canvas.update();
  expect(paints).toEqual([[0, 0, 50, 50]]);
  await display.settle();
  expect(paints).toHaveLength(1);
});

test('the display knows where the pointer is, and what is beneath it', async () => {
  const { display, driver, shell, canvas } = await painted();
  shell.setLocation(200, 100);
  await display.settle();
  expect(display.getCursorControl()).toBeNull();
  await driver.mouse.move(15, 17);
  expect([display.getCursorLocation(), display.getCursorControl() === canvas]).toEqual([new Point(215, 117), true]);
});

test('the display spans its monitors, and a control is on the one that shows most of its shell', async () => {
  const { display, shell, canvas } = await painted();
  display.host.getMonitors = () =>
    [0, -1000].map((x) => ({
      bounds: { x, y: 0, width: 1000, height: 800 },
      workArea: { x, y: 30, width: 1000, height: 770 },
      scale: 1,
    }));
  const monitorAt = (x: number) => {
    shell.setLocation(x, 0);
    return canvas.getMonitor().getBounds().x;
  };
  expect([-150, -250, -5000].map(monitorAt)).toEqual([0, -1000, 0]);
  expect(display.getBounds()).toEqual(new Rectangle(-1000, 0, 2000, 800));
  expect(display.getClientArea()).toEqual(new Rectangle(-1000, 30, 2000, 770));
});

test('what is typed before a modal shell appears goes into it, except the repeats of a held key', async () => {
  const { shell, driver, open } = await setUp();
  const behind = new Text(shell, SWT.SINGLE);
  const dialog = new Shell(shell, SWT.APPLICATION_MODAL);
  const field = new Text(dialog, SWT.SINGLE);
  behind.addListener(SWT.KeyDown, () => dialog.open());
  await open();
  await driver.window(shell).send(keyDown('a'), keyDown('a', { repeat: true }), keyDown('b'), keyDown('c'));
  expect([behind.getText(), field.getText()]).toEqual(['a', 'bc']);
});

test('a held Escape or Enter does not answer a dialog that opened since it was pressed', async () => {
  const { shell, driver, open } = await setUp();
  await open();
  const answer = new MessageBox(shell, SWT.YES | SWT.NO).open();
  await driver.settle();
  await driver.window().send(...['Enter', 'Escape'].map((key) => keyDown(key, { repeat: true })));
  await driver.press('Alt+N');
  expect(await answer).toBe(SWT.NO);
});

test('held input arrives in order once the work has ended, even if that failed', async () => {
  const { shell, driver, open } = await setUp();
  const text = new Text(shell, SWT.SINGLE);
  await open();
  const work = new Promise((resolve) => setTimeout(resolve, 20)).then(() => {
    text.append('work ');
    throw new Error('failed');
  });
  shell.holdInput(work);
  await driver.window().send(keyDown('a'), keyDown('b'));
  expect(text.getText()).toBe('work ab');
});

test("no key reaches a shell while the system's file chooser is on its way", async () => {
  const { display, shell, driver, open } = await setUp();
  const text = new Text(shell, SWT.SINGLE);
  await open();
  let cancel = () => {};
  display.host.chooseFiles = () => new Promise((resolve) => (cancel = () => resolve([])));
  const choosing = new FileDialog(shell).open();
  await driver.type('a');
  cancel();
  await choosing;
  await driver.type('b');
  expect(text.getText()).toBe('b');
});

test('a system chooser whose parent has gone blocks nothing', async () => {
  const { display, shell, driver, open } = await setUp();
  const text = new Text(shell, SWT.SINGLE);
  await open();
  display.host.chooseFiles = () => new Promise(() => {});
  const other = new Shell(display);
  void new FileDialog(other).open();
  other.dispose();
  await driver.type('a');
  expect(text.getText()).toBe('a');
});

test('the display lists its fonts, and its shared cursors survive a dispose', async () => {
  const { display } = await setUp();
  expect(display.getFontList('inter', true).map((font) => font.getName())).toEqual(Array(4).fill('Inter'));
  expect([display.getDPI(), display.getDepth()]).toEqual([new Point(96, 96), 24]);
  display.getSystemCursor(SWT.CURSOR_HAND).dispose();
  expect(display.getSystemCursor(SWT.CURSOR_HAND).isDisposed()).toBe(false);
});
