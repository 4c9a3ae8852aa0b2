import type Looks from './programs/looks';
import { expect, test, type App, type ElectronApp } from './support';

test('the pointer takes the cursor of the control under it, also one made from a picture', async ({ launch }) => {
  const { page } = await launch.program<typeof Looks>('looks');
  const cursorAt = (x: number) => page.evaluate((x) => getComputedStyle(document.elementFromPoint(x, 50)!).cursor, x);
  await page.mouse.move(150, 50);
  await expect.poll(() => cursorAt(150)).toBe('pointer');
  await page.mouse.move(50, 50);
  await expect.poll(() => cursorAt(50)).toMatch(/^url\("data:image\/png;.*"\) 3 4, default$/);

  // The page's policy has to allow the picture, and the browser has to be able to read it.
  const source = /"(.*)"/.exec(await cursorAt(50))![1]!;
  const size = await page.evaluate(async (src) => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    return [image.width, image.height];
  }, source);
  expect(size).toEqual([16, 12]);
});

test('what is behind a translucent shell shows through it', async ({ launch, host }) => {
  const app = await launch.program<typeof Looks>('looks');
  if (host === 'chromium') {
    const screen = await app.screen();
    await app.remote.openTranslucent();
    await expect.poll(() => screen.pixelAt(340, 230)).toEqual([255, 153, 153]);
    return;
  }
  // The private desktop has no compositor, so this reads what the window hands to one: premultiplied BGRA.
  await app.remote.openTranslucent();
  const firstPixel = () =>
    (app as App as ElectronApp).electron.evaluate(async ({ BrowserWindow }) => {
      const window = BrowserWindow.getAllWindows().sort((a, b) => b.id - a.id)[0]!;
      return window.isVisible() ? [...(await window.capturePage()).toBitmap().subarray(0, 4)] : null;
    });
  await expect.poll(firstPixel).toEqual([0, 0, 102, 102]);
});
