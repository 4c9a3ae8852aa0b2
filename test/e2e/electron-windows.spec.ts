import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type Shells from './programs/shells';
import { expect, needsScreen, test, xdotool, type App, type ElectronApp } from './support';

const electronOf = (app: App) => (app as ElectronApp).electron;

const visibleWindows = (app: App) =>
  electronOf(app).evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()
      .filter((window) => window.isVisible())
      .sort((a, b) => a.id - b.id)
      .map((window) => ({ title: window.getTitle(), modal: window.isModal(), ...window.getContentBounds() })),
  );

/** Playwright hears of a window some time after Electron has shown it. */
async function secondScreen(app: App) {
  await expect.poll(() => electronOf(app).windows().length).toBeGreaterThan(1);
  return app.screen(electronOf(app).windows()[1]!.locator('.view'));
}

test('each shell is a real window, which the desktop can move, resize and close', async ({ launch }) => {
  needsScreen();
  const app = await launch.program<typeof Shells>('shells');
  await app.remote.openShell('Second');
  await expect
    .poll(() => visibleWindows(app))
    .toMatchObject([
      { title: 'Main', width: 600, height: 500 },
      { title: 'Second', width: 240, height: 120 },
    ]);
  const screen = await secondScreen(app);
  await expect.poll(() => screen.pixelAt(239, 119)).toEqual([0, 255, 0]);
  await expect.poll(() => app.remote.active()).toBe('Second');

  await app.remote.setBounds('Second', 50, 80, 300, 200);
  await expect
    .poll(async () => (await visibleWindows(app))[1])
    .toMatchObject({ x: 50, y: 80, width: 300, height: 200 });
  await xdotool('getactivewindow', 'windowsize', 333, 222, 'windowmove', '--relative', 100, 0);
  await expect.poll(async () => (await app.remote.bounds('Second')).x).toBeGreaterThan(140);
  await expect.poll(() => app.remote.bounds('Second')).toMatchObject({ width: 333, height: 222 });

  await app.remote.setMaximized('Second', true);
  await expect.poll(async () => (await app.remote.bounds('Second')).width).toBe(1920);
  await app.remote.setMinimized('Second', true);
  await expect.poll(() => app.remote.states()).toEqual(['Iconify']);
  await expect.poll(() => app.remote.active()).toBe('Main');
  await app.remote.setMinimized('Second', false);
  await expect.poll(() => app.remote.states()).toEqual(['Iconify', 'Deiconify']);
  await expect.poll(() => app.remote.active()).toBe('Second');
  expect((await app.remote.bounds('Second')).width).toBe(1920);
  await app.remote.setMaximized('Second', false);
  await expect.poll(async () => (await app.remote.bounds('Second')).width).toBe(333);

  await xdotool('key', 'alt+F4');
  await expect.poll(() => app.remote.titles()).toEqual(['Main']);
  await expect.poll(() => app.remote.active()).toBe('Main');
});

test('a shell opens with its content where it was put, and stays there when it is resized', async ({ launch }) => {
  needsScreen();
  const app = await launch.program<typeof Shells>('shells');
  await app.remote.openAt('Placed', 70, 90);
  await expect.poll(() => visibleWindows(app)).toHaveLength(2);
  const screen = await secondScreen(app);
  expect([screen.left, screen.top]).toEqual([70, 90]);
  await app.remote.setSize('Placed', 300, 200);
  await expect.poll(() => screen.pixelAt(299, 199)).toEqual([0, 255, 0]);
  await expect.poll(() => app.remote.bounds('Placed')).toEqual({ x: 70, y: 90, width: 300, height: 200 });
  expect(screen.pixelAt(0, 0)).toEqual([0, 255, 0]);
});

test('a modal shell keeps clicks from its parent until it closes', async ({ launch }) => {
  const app = await launch.program<typeof Shells>('shells');
  const screen = await app.screen();
  await app.remote.openDialog('Question');
  await expect.poll(() => visibleWindows(app)).toMatchObject([{ modal: false }, { modal: true }]);
  const dialog = await secondScreen(app);
  await screen.click(590, 490);
  await dialog.click(10, 10);
  await expect.poll(() => app.remote.clicks()).toEqual(['Question']);
  // A click behind the dialog leaves the keys with it.
  await screen.click(590, 490);
  await expect.poll(() => xdotool('key', 'Escape').then(() => app.remote.titles())).toEqual(['Main']);
  await screen.click(590, 490);
  await expect.poll(() => app.remote.clicks()).toEqual(['Question', 'Main']);
});

test('closing and quitting can be vetoed, and disposing of the display ends the program', async ({ launch }) => {
  const app = await launch.program<typeof Shells>('shells');
  await app.remote.setVeto(true);
  await electronOf(app).evaluate(({ app, BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0]!.close();
    app.quit();
  });
  expect(await app.remote.titles()).toEqual(['Main']);
  await app.remote.setVeto(false);
  await electronOf(app).evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.close());
  expect(await app.exited()).toBe(0);
});

test("beside an app's own window, a request to quit ends the whole app", async ({ launch }) => {
  const app = await launch.program<typeof Shells>('shells');
  await electronOf(app).evaluate(({ app, BrowserWindow }) => {
    new BrowserWindow({ show: false, webPreferences: { partition: 'mullion', spellcheck: false } });
    // On a busy machine the display could take longer to answer than the host allows for.
    performance.now = () => 0;
    app.quit();
  });
  expect(await app.exited()).toBe(0);
});

test('the window is sandboxed and isolated, with no menu and no spell checker', async ({ launch }) => {
  const app = await launch.program<typeof Shells>('shells');
  const settings = await electronOf(app).evaluate(({ BrowserWindow, Menu }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]!;
    return {
      // Electron has no public way to read a window's preferences back.
      ...(webContents as unknown as { getLastWebPreferences(): object }).getLastWebPreferences(),
      hasMenu: Menu.getApplicationMenu() !== null,
      spellChecker: webContents.session.isSpellCheckerEnabled(),
      persistent: webContents.session.isPersistent(),
    };
  });
  expect(settings).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
    webviewTag: false,
    hasMenu: process.platform === 'darwin',
    spellChecker: false,
    persistent: false,
  });
  expect(await app.page.evaluate(() => ['require', 'process', 'Buffer'].filter((name) => name in window))).toEqual([]);
  expect(await app.page.evaluate(() => Object.keys(Reflect.get(window, 'mullion')))).toEqual([
    'send',
    'pathOf',
    'onFrame',
  ]);
  expect(await app.page.evaluate(() => Notification.requestPermission())).toBe('denied');
});

test('the window cannot navigate, open another or reach a server', async ({ launch }) => {
  let connections = 0;
  const server = createServer((_request, response) => response.end()).on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const app = await launch.program<typeof Shells>('shells');
  const home = app.page.url();

  const outcomes = await app.page.evaluate(async (url) => {
    const fetched = await fetch(url, { mode: 'no-cors' }).then(
      () => 'done',
      () => 'refused',
    );
    const violation = new Promise((resolve) =>
      addEventListener(
        'securitypolicyviolation',
        (event) => event.effectiveDirective === 'img-src' && resolve('refused'),
      ),
    );
    new Image().src = url;
    return { fetched, image: await violation, opened: window.open(url) };
  }, url);
  expect(outcomes).toEqual({ fetched: 'refused', image: 'refused', opened: null });
  await expect(app.page.evaluate(() => (document.body.innerHTML = '<b>'))).rejects.toThrow('TrustedHTML');

  const fromMain = await electronOf(app).evaluate(async ({ BrowserWindow }, url) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]!;
    const attempt = new Promise((resolve) =>
      webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
    );
    void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
    const fetched = await webContents.session.fetch(url).then(
      () => 'done',
      () => 'refused',
    );
    return {
      prevented: await attempt,
      fetched,
      url: webContents.getURL(),
      windows: BrowserWindow.getAllWindows().length,
    };
  }, url);
  expect(fromMain).toEqual({ prevented: true, fetched: 'refused', url: home, windows: 1 });
  expect(connections).toBe(0);
  server.close();
});

test('malformed messages from the renderer are dropped', async ({ launch }) => {
  const app = await launch.program<typeof Shells>('shells');
  await app.page.evaluate(() => {
    const press = { type: 'pointer', action: 'down', x: 5, y: 5, button: 1, clickCount: 1, modifiers: 0 };
    const huge = { type: 'viewport', width: 1e9, height: 1e9, scale: 1 };
    for (const message of [
      null,
      7,
      [],
      { type: 'ready' },
      huge,
      { ...press, x: NaN },
      { ...press, button: 1n },
      press,
    ]) {
      Reflect.get(window, 'mullion').send(message);
    }
  });
  await expect.poll(() => app.remote.clicks()).toEqual(['Main']);
  expect(await app.remote.bounds('Main')).toMatchObject({ width: 600, height: 500 });
});

test('a renderer that keeps crashing is not started again until the user says so', async ({ launch }) => {
  const app = await launch.program<typeof Shells>('shells');
  const outcome = await electronOf(app).evaluate(async ({ BrowserWindow, dialog }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]!;
    // The budget is per minute, and a busy machine could take longer than that.
    performance.now = () => 0;
    let crashes = 0;
    const crash = () => {
      crashes++;
      process.kill(webContents.getOSProcessId(), 'SIGKILL');
    };
    const message = await new Promise((resolve) => {
      Object.assign(dialog, {
        showMessageBox: async (options: { message: string }) => (resolve(options.message), { response: 0 }),
      });
      webContents.on('did-finish-load', crash);
      crash();
    });
    webContents.off('did-finish-load', crash);
    await new Promise<void>((resolve) => webContents.once('did-finish-load', () => resolve()));
    return { crashes, message };
  });
  expect(outcome).toEqual({ crashes: 6, message: 'The window “Main” keeps failing to draw' });
});
