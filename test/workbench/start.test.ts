import { rmSync, writeFileSync } from 'node:fs';
import { Theme } from 'mullion';
import { expect, test } from 'vitest';
import { project, start } from './support';

test('with no path and no history it shows the welcome page, which opens a folder', async () => {
  const at = project({ 'a.txt': '' });
  const { driver, click, find } = await start(at, []);
  expect([driver.queryByRole('tree'), driver.window().title]).toEqual([null, 'Mullion']);
  await click('button', 'Open Folder…');
  await find('dialog', { name: 'Open Folder' });
  await driver.waitFor(() => driver.getByRole('textbox').focused);
  await driver.press('Control+a');
  await driver.insertText(at());
  await click('button', 'Select');
  await find('treeitem', { name: 'a.txt' });
});

test('the folder, the theme and the sizes return at the next start', async () => {
  const at = project({ 'a.txt': '' });
  const first = await start(at, ['.']);
  await first.driver.window().resize(900, 500);
  const { x, y } = first.driver.getByRole('separator').center;
  await first.driver.mouse.drag({ x, y }, { x: x + 40, y });
  await first.driver.press('Alt+v');
  await first.driver.type('td');
  await first.workbench.quit();

  const { display, driver, find } = await start(at, []);
  await find('treeitem', { name: 'a.txt' });
  expect(display.getTheme()).toBe(Theme.named('dark'));
  expect(driver.window().bounds).toMatchObject({ width: 900, height: 500 });
  expect(driver.getByRole('tree').bounds.width).toBe(300);
});

test('a last folder that has gone is named, and the welcome page shows', async () => {
  const at = project({ 'sub/a.txt': '' });
  await (await start(at, ['sub'])).workbench.quit();
  rmSync(at('sub'), { recursive: true });
  const { names } = await start(at, []);
  expect([names('alert'), names('region')]).toEqual([
    [`Cannot open ${at('sub')}: there is no such file or folder.`],
    ['Welcome'],
  ]);
});

test('each path that cannot be opened is named, in the window and in the log, and the rest open', async () => {
  const at = project({ 'a.txt': '', 'sub/b.txt': '' });
  const { tabs, names, logged, click } = await start(at, ['.', 'missing.txt:3', 'sub', 'a.txt']);
  const messages = [
    `Cannot open ${at('missing.txt')}: there is no such file or folder.`,
    `Cannot open ${at('sub')}: a window shows one folder.`,
  ];
  expect([names('alert'), logged, tabs()]).toEqual([messages, messages, ['a.txt']]);
  await click('menuitem', 'Help');
  await click('menuitem', 'About Mullion');
  expect(names('text')).toContain('Mullion 1.2.3');
});

test.each([
  ['long.txt:500:4', 'Ln 500, Col 4'],
  ['long.txt:7', 'Ln 7, Col 1'],
  ['long.txt:9999:9999', 'Ln 1000, Col 10'],
  ['long.txt:0:0', 'Ln 1, Col 1'],
])('%s puts the caret at %s, in view', async (path, caret) => {
  const lines = Array.from({ length: 1000 }, (_, index) => `line ${index + 1}`);
  const { driver, status } = await start(project({ 'long.txt': lines.join('\n') }), [path]);
  const { node, bounds } = driver.getByRole('textbox');
  expect(status()[0]).toBe(caret);
  expect(node.text!.caret.y).toBeGreaterThanOrEqual(0);
  expect(node.text!.caret.y).toBeLessThan(bounds.height);
});

test.skipIf(process.platform === 'win32')('a file whose name ends like a line number is opened as it is', async () => {
  const { names } = await start(project({ 'a.txt': '', 'a.txt:2': '' }), ['a.txt:2']);
  expect(names('tab')).toEqual(['a.txt:2']);
});

test("a user's own theme is in the menu, and a mistake in it is reported with its line", async () => {
  const at = project({ '../user-data/themes/Ink.json': '{ "extends": "dark", "colors": { "view": "#000010" } }' });
  const { display, driver, names, switchBack } = await start(at, []);
  await driver.press('Alt+v');
  await driver.type('t');
  await driver.getByRole('menuitemcheckbox', { name: 'Ink' }).click();
  expect(driver.window().pixelAt(5, 100)).toEqual([0, 0, 16, 255]);
  writeFileSync(at('../user-data/themes/Ink.json'), '{\n"colors": }');
  await switchBack();
  expect([names('alert'), display.getTheme().dark]).toEqual([
    [expect.stringMatching(/Ink\.json, line 2: value expected/)],
    true,
  ]);
});
