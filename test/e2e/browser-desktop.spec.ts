import type Shells from './programs/shells';
import { expect, test, type App, type BrowserApp } from './support';

test('the first shell fills the page, and another floats above it, moves, resizes and closes', async ({ launch }) => {
  const { page, remote } = await launch.program<typeof Shells>('shells');
  await expect(page).toHaveTitle('Main');
  const size = await page.evaluate(() => ({ width: innerWidth, height: innerHeight }));
  await expect.poll(() => remote.bounds('Main')).toEqual({ x: 0, y: 0, ...size });

  await remote.openShell('<b>Second</b>');
  const before = await remote.bounds('<b>Second</b>');
  const drag = async (x: number, y: number, dx: number, dy: number) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + dx, y + dy, { steps: 3 });
    await page.mouse.up();
  };
  await expect(page.locator('.title:visible')).toHaveText('<b>Second</b>');
  await drag(before.x + 240 + 3, before.y + 120 + 3, 30, 20);
  await expect.poll(() => remote.bounds('<b>Second</b>')).toEqual({ ...before, width: 270, height: 140 });
  await drag(before.x + 20, before.y - 10, -100, 50);
  await expect.poll(() => remote.bounds('<b>Second</b>')).toMatchObject({ x: before.x - 100, y: before.y + 50 });

  await page.mouse.click(5, 5);
  await expect.poll(() => remote.active()).toBe('Main');
  await page.getByRole('button', { name: 'Close window' }).click();
  await expect.poll(() => remote.titles()).toEqual(['Main']);
});

test('a modal shell keeps clicks from the others until it closes', async ({ launch }) => {
  const { page, remote } = await launch.program<typeof Shells>('shells');
  await remote.openDialog('Question');
  const { x, y } = await remote.bounds('Question');
  await page.mouse.click(5, 5);
  await page.mouse.click(x + 5, y + 5);
  await expect.poll(() => remote.clicks()).toEqual(['Question']);
  await page.getByRole('button', { name: 'Close window' }).click();
  await expect(page.locator('.window')).toHaveCount(1);
  await page.mouse.click(5, 5);
  await expect.poll(() => remote.clicks()).toEqual(['Question', 'Main']);
});

test('a new tab takes over, and each tab says what became of it', async ({ launch }) => {
  const app = await launch.program<typeof Shells>('shells');
  const first = app.page;
  const second = await (app as App as BrowserApp).openTab();
  await expect(first.getByRole('alert')).toContainText('shown in another tab');

  await first.bringToFront();
  await first.getByRole('button', { name: 'Show it here' }).click();
  await expect(second.getByRole('alert')).toContainText('shown in another tab');
  await expect(first.locator('canvas')).toHaveCount(1);

  app.process.kill('SIGKILL');
  await expect(first.getByRole('alert')).toContainText('connection to the program is lost');
});

test('disposing of the display ends the program, and the page says so', async ({ launch }) => {
  const app = await launch.program<typeof Shells>('shells');
  void app.remote.close('Main');
  expect(await app.exited()).toBe(0);
  await expect(app.page.getByRole('alert')).toContainText('The program has ended');
});

test("the theme follows the viewer's", async ({ launch }) => {
  const { page, remote } = await launch.program<typeof Shells>('shells');
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect.poll(() => remote.isDark()).toBe(colorScheme === 'dark');
  }
});
