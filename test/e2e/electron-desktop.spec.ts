import { execFileSync } from 'node:child_process';
import type Desktop from './programs/desktop';
import { type App, type ElectronApp, expect, needsScreen, type Screen, test, xdotool } from './support';

const electronOf = (app: App) => (app as ElectronApp).electron;
const [RED, GREEN, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];

test.beforeEach(needsScreen);

test('canvases follow the theme, a reset of the graphics, hiding and zoom', async ({ launch }) => {
  const app = await launch.program<typeof Desktop>('desktop');
  const { page, remote } = app;
  let screen = await app.screen();
  const { y } = await remote.inWindow(0, 130);
  const expectWideControl = () =>
    expect.poll(() => [2, 388, 391].map((x) => screen.pixelAt(x, y))).toEqual([BLUE, BLUE, GREEN]);

  await test.step('the far end of a control of 100,000 px is drawn', expectWideControl);

  await test.step("the pixels follow the system's theme", async () => {
    for (const source of ['dark', 'light'] as const) {
      await electronOf(app).evaluate(({ nativeTheme }, source) => (nativeTheme.themeSource = source), source);
      await expect.poll(() => screen.pixelAt(200, 250)[0] < 128).toBe(source === 'dark');
      expect(screen.pixelAt(200, 250)).toEqual(await remote.background());
    }
  });

  await test.step('hidden controls hold no pixels', async () => {
    const count = await page.locator('canvas').count();
    await remote.showHidden(true);
    await expect(page.locator('canvas')).toHaveCount(count + 200);
    const canvases = await page.evaluateHandle(() => [...document.querySelectorAll('canvas')]);
    await remote.showHidden(false);
    expect(await canvases.evaluate((all) => all.filter(({ width, height }) => width * height > 0).length)).toBe(count);
  });

  await test.step('everything is drawn again after the contexts are lost', async () => {
    // The private desktop has no GPU to reset, so this does to the canvases what a reset would.
    const canvases = page.locator('canvas');
    const pictures = () =>
      canvases.evaluateAll((all: HTMLCanvasElement[]) => all.map((each) => each.toDataURL()).sort());
    const before = await pictures();
    await canvases.evaluateAll((all: HTMLCanvasElement[]) => {
      for (const canvas of all) canvas.getContext('2d')!.reset();
      for (const type of ['contextlost', 'contextrestored'])
        for (const canvas of all) canvas.dispatchEvent(new Event(type));
    });
    await expect.poll(pictures).toEqual(before);
    await expectWideControl();
  });

  await test.step('after a zoom each canvas has a pixel for each of the screen', async () => {
    await electronOf(app).evaluate(({ BrowserWindow }) => {
      const window = BrowserWindow.getAllWindows()[0]!;
      window.setContentSize(700, 455);
      window.webContents.setZoomFactor(1.75);
    });
    const sizes = () =>
      page.locator('canvas').evaluateAll((all: HTMLCanvasElement[]) =>
        all.map((canvas) => {
          const stretch = canvas.getBoundingClientRect().width * devicePixelRatio - canvas.width;
          return Math.abs(stretch) < 0.1 ? canvas.width : 'stretched';
        }),
      );
    await expect.poll(async () => [...new Set(await sizes())]).toEqual([700]);
    screen = await app.screen();
    await expectWideControl();
  });
});

test('a composition is drawn in place, with its candidates beside it, and stays in its field', async ({ launch }) => {
  const app = await launch.program<typeof Desktop>('desktop');
  const { page, remote } = app;
  const screen = await app.screen();
  const editor = page.getByRole('textbox', { name: 'editor' });
  const session = await page.context().newCDPSession(page);
  const compose = (text: string) =>
    session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  const start = await remote.select('a selection that the composition replaces');
  await expect(editor).toHaveValue(/^a selection/);
  await compose('mmmmmmmmmm');
  await expect.poll(remote.texts).toEqual(['', '']);

  const columns = (isWanted: (rgb: ReturnType<Screen['pixelAt']>) => boolean) => {
    const picture = screen.capture();
    return Array.from({ length: 380 }, (_, x) => x).filter((x) => isWanted(picture(x, start.y + 10)));
  };
  const drawnCaret = async () => (await page.locator('.caret').boundingBox())!.x;
  await expect.poll(drawnCaret).toBeGreaterThan(start.x + 80);
  const caret = await drawnCaret();
  const ink = () => columns(([red]) => red < 128);
  await expect.poll(() => [ink()[0]! - start.x < 4, Math.abs(ink().at(-1)! - caret) < 4]).toEqual([true, true]);

  // The system puts candidates at the text area's own caret, which this makes visible. It blinks.
  await page.evaluate(() => (document.querySelector<HTMLElement>('.mirror')!.style.opacity = '1'));
  await editor.evaluate(({ style }) => Object.assign(style, { caretColor: 'red', outline: '0' }));
  const distance = () => Math.abs((columns((rgb) => rgb.join() === RED.join())[0] ?? Infinity) - caret);
  await expect.poll(distance, { intervals: [70] }).toBeLessThan(4);

  await screen.click(200, (await remote.inWindow(0, 84)).y);
  await expect(page.getByRole('textbox', { name: 'field' })).toBeFocused();
  await xdotool('key', 'x');
  await expect.poll(remote.texts).toEqual(['mmmmmmmmmm', 'x']);
});

test('AltGr and dead keys fire no shortcut, and a Cyrillic layout fires them by place', async ({ launch }) => {
  // X11's numbers for keys by their place, named as on a US keyboard.
  const [CONTROL, RIGHT_ALT, A, C, E, Q, EQUAL] = [37, 108, 38, 54, 26, 24, 21];
  const chord = (modifier: number, key: number) => xdotool('keydown', modifier, 'key', key, 'keyup', modifier);
  const app = await launch.program<typeof Desktop>('desktop', { env: { LANG: 'C.UTF-8' } });
  await (await app.screen()).click(200, 60);
  await xdotool('key', 'End');
  try {
    execFileSync('setxkbmap', ['de']);
    for (const key of [Q, E]) await chord(RIGHT_ALT, key);
    await xdotool('key', EQUAL, E, Q);
    await expect.poll(app.remote.texts).toEqual(['@€éq', '']);
    expect(await app.remote.fired()).toEqual([]);

    execFileSync('setxkbmap', ['ru']);
    await xdotool('key', Q);
    for (const key of [A, C, Q]) await chord(CONTROL, key);
    await expect.poll(app.remote.fired).toEqual(['Ctrl+q']);
    await expect.poll(() => electronOf(app).evaluate(({ clipboard }) => clipboard.readText())).toBe('@€éqй');
  } finally {
    execFileSync('setxkbmap', ['us']);
  }
});

test('beside a modal dialog, timers, promises, files and painting go on, and so does the inspector', async ({
  launch,
}) => {
  const app = await launch.program<typeof Desktop>('desktop');
  const { remote } = app;
  const screen = await app.screen();
  const openWindow = async (open: () => Promise<unknown>) =>
    (await Promise.all([electronOf(app).waitForEvent('window'), open()]))[0];
  const dialog = await openWindow(remote.ask);
  const dialogScreen = await app.screen(dialog.locator('.view'));
  await remote.work();
  expect(await remote.done()).toEqual(['timerExec', 'setTimeout', 'file']);
  const { y } = await remote.inWindow(0, 145);
  await expect.poll(() => screen.pixelAt(2, y)).toEqual(RED);

  await dialogScreen.click(4, 4);
  const inspector = await openWindow(() => xdotool('key', 'ctrl+shift+i'));
  await expect(inspector.getByRole('treeitem', { selected: true })).toHaveAccessibleName(/^Button “OK”/);
  await inspector.getByRole('tab', { name: 'Surfaces' }).click();
  await expect(inspector.getByRole('application', { name: 'Surface stack' })).toBeVisible();
  await dialog.getByRole('button', { name: 'OK' }).dispatchEvent('click');
  await expect.poll(remote.done).toContain('answer');
});
