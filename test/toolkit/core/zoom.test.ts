import {
  Button,
  Canvas,
  GridLayout,
  Image,
  ImageData,
  Label,
  Menu,
  MenuItem,
  PaletteData,
  Shell,
  SWT,
  Text,
} from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';

async function form(scale: number, zoom: number) {
  const ui = await setUp({ scale, width: 240, height: 120 });
  ui.display.setZoomFactor(zoom);
  ui.shell.setLayout(new GridLayout());
  new Label(ui.shell).setText('Sharp text');
  new Button(ui.shell).setText('Press');
  new Text(ui.shell, SWT.BORDER).setText('field');
  await ui.open();
  return ui.driver.window().screenshot();
}

test.each([
  [1, 1.25],
  [1, 0.5],
  [1.5, 2],
  [2, 1.5],
])('a scale of %f at a zoom of %f gives the very pixels of a screen with their product', async (scale, zoom) => {
  expect((await form(scale, zoom)).equals(await form(scale * zoom, 1))).toBe(true);
});

test('a window stays as it is on the screen, and its shell, the pointer and the monitors count in zoomed pixels', async () => {
  const { display, shell, driver, open } = await setUp();
  shell.setLocation(100, 60);
  const heard: unknown[] = [];
  shell.addListener(SWT.ZoomChanged, ({ detail }) => heard.push(detail));
  shell.addListener(SWT.MouseDown, ({ x, y }) => heard.push([x, y]));
  await open();
  display.setZoomFactor(2);
  expect(shell.getBounds()).toMatchObject({ x: 50, y: 30, width: 200, height: 150 });
  expect(display.getBounds()).toMatchObject({ width: 960, height: 540 });
  await driver.mouse.click(20, 30);
  expect(heard).toEqual([200, [20, 30]]);
  expect(driver.window().bounds).toEqual({ x: 100, y: 60, width: 400, height: 300 });
  shell.setBounds(10, 20, 150, 100);
  shell.setMinimumSize(120, 80);
  await driver.settle();
  await driver.window().resize(1, 1);
  expect(driver.window().bounds).toEqual({ x: 20, y: 40, width: 240, height: 160 });
  display.setZoomFactor(1);
  expect(shell.getBounds()).toMatchObject({ x: 20, y: 40, width: 240, height: 160 });
});

test('a dialog that the user cannot resize grows with its content, also one that has only just opened', async () => {
  const { display, shell, driver, open } = await setUp();
  await open();
  const [old, fresh] = [new Shell(shell), new Shell(shell)];
  for (const dialog of [old, fresh]) dialog.setSize(200, 100);
  old.open();
  await driver.settle();
  fresh.open();
  display.setZoomFactor(1.5);
  await driver.settle();
  for (const dialog of [old, fresh]) {
    expect(dialog.getSize()).toMatchObject({ x: 200, y: 100 });
    expect(driver.window(dialog).bounds).toMatchObject({ width: 300, height: 150 });
  }
});

test('an image is asked for the rendition of each monitor and zoom that its shell comes to', async () => {
  const { display, shell, driver, open } = await setUp();
  const image = new Image(display, (zoom) => {
    const data = new ImageData((8 * zoom) / 100, (8 * zoom) / 100, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    for (let at = 0; at < data.width ** 2; at++) data.setPixel(at % data.width, Math.floor(at / data.width), zoom / 25);
    return data;
  });
  const canvas = new Canvas(shell);
  canvas.setSize(20, 20);
  canvas.addPaintListener(({ gc }) => gc.drawImage(image, 0, 0));
  await open();
  const shown = () => driver.window().pixelAt(4, 4)[2] * 25;
  for (const [scale, rendition] of [
    [1.25, 150],
    [2, 200],
    [1.5, 150],
    [1, 100],
  ] as const) {
    await driver.window().setScale(scale);
    expect([shown(), canvas.getDeviceScale()]).toEqual([rendition, scale]);
  }
  display.setZoomFactor(2);
  await driver.settle();
  expect(shown()).toBe(200);
});

test.each([0.49, 3.01, NaN])('a zoom factor of %f is refused', async (factor) => {
  const { display } = await setUp();
  expect(() => display.setZoomFactor(factor)).toThrow('from 0.5 to 3');
  expect(display.getZoomFactor()).toBe(1);
});

test.each([SWT.LEFT_TO_RIGHT, SWT.RIGHT_TO_LEFT])(
  'a pop-up stays in the part of its window that is on the screen',
  async (direction) => {
    const { shell, driver, open } = await setUp({ screen: { width: 500, height: 400 } });
    shell.setOrientation(direction);
    shell.setLocation(300, 250);
    const menu = new Menu(shell);
    for (const text of ['One', 'Two', 'Three']) new MenuItem(menu).setText(text);
    shell.setMenu(menu);
    await open();
    await driver.mouse.click(195, 145, { button: 3 });
    const { x, y, width, height } = driver.getByRole('menuitem', { name: 'Three' }).bounds;
    expect([x + width <= 200, y + height <= 150]).toEqual([true, true]);
  },
);
