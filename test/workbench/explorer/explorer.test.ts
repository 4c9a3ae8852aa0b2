import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import * as listing from '../../../src/workbench/explorer/list-folder';
import { project, start } from '../support';

vi.mock('../../../src/workbench/explorer/list-folder', { spy: true });

const FILES = { 'b10.txt': '', 'B9.txt': '', 'a.txt': '', 'src/deep/x.ts': 'x', 'src/y.ts': '', '.git/HEAD': '' };

async function startInFolder(paths = ['.'], files: Record<string, string> = FILES) {
  const at = project(files);
  const ui = await start(at, paths);
  const shows = (...rows: string[]) => ui.driver.waitFor(() => expect(ui.names('treeitem')).toEqual(rows));
  await ui.driver.waitFor(() => ui.names('treeitem').length > 0);
  return { ...ui, at, shows };
}

test('it lists folders first and numbers as numbers, and reads a folder only when it is expanded', async () => {
  vi.mocked(listing.listFolder).mockClear();
  const { at, click, shows } = await startInFolder();
  await shows('src', 'a.txt', 'B9.txt', 'b10.txt');
  const read = () => new Set(vi.mocked(listing.listFolder).mock.calls.flat());
  expect(read()).toEqual(new Set([at()]));
  await click('treeitem', 'src');
  await shows('src', 'deep', 'y.ts', 'a.txt', 'B9.txt', 'b10.txt');
  expect(read()).toEqual(new Set([at(), at('src')]));
});

test('the keyboard alone reaches a file', async () => {
  const { driver, find } = await startInFolder();
  await driver.press('Home');
  await driver.press('ArrowRight');
  await find('treeitem', { name: 'y.ts' });
  await driver.type('y\n');
  expect((await find('textbox', { name: 'y.ts' })).focused).toBe(true);
  await driver.press('Control+Shift+E');
  expect(driver.getByRole('tree').focused).toBe(true);
});

test('it reveals the active file', async () => {
  const { driver } = await startInFolder(['.', 'src/deep/x.ts']);
  await driver.waitFor(() =>
    expect(driver.getByRole('treeitem', { name: 'x.ts' }).node).toMatchObject({ selected: true, level: 3 }),
  );
});

test('coming back to the window shows what other programs did, and keeps folders expanded', async () => {
  const { at, click, find, shows, switchBack } = await startInFolder();
  await click('treeitem', 'src');
  await find('treeitem', { name: 'y.ts' });
  rmSync(at('B9.txt'));
  writeFileSync(at('src/z.ts'), '');
  await switchBack();
  await shows('src', 'deep', 'y.ts', 'z.ts', 'a.txt', 'b10.txt');
});

test('a file or a folder that has gone gets a message that names it', async () => {
  const { at, click, find } = await startInFolder();
  symlinkSync('nowhere', at('gone'));
  await click('treeitem', 'gone');
  await find('alert', { name: `Cannot open ${at('gone')}: there is no such file or folder.` });
  const { listFolder } = await vi.importActual<typeof listing>('../../../src/workbench/explorer/list-folder');
  const refusal = Object.assign(new Error(), { code: 'EACCES' });
  vi.mocked(listing.listFolder).mockImplementation((path) =>
    path === at() ? listFolder(path) : Promise.reject(refusal),
  );
  await click('treeitem', 'src');
  await find('alert', { name: `Cannot open ${at('src')}: you do not have permission.` });
  vi.mocked(listing.listFolder).mockReset();
});

test.skipIf(process.platform === 'win32')('a link counts as what it leads to, and any name stays text', async () => {
  const { at, click, shows, find } = await startInFolder(['.'], { 'real/x': '', '<b>&amp; "x"': '' });
  symlinkSync('real', at('linked'));
  symlinkSync('nowhere', at('broken'));
  await click('button', 'Refresh');
  await shows('linked', 'real', '<b>&amp; "x"', 'broken');
  await click('treeitem', '<b>&amp; "x"');
  await find('tab', { name: '<b>&amp; "x"' });
});

test('with nothing changing no frame is sent, and hovering over a row redraws that row alone', async () => {
  const { driver, workbench, find } = await startInFolder(['.', 'a.txt']);
  await driver.waitFor(() => driver.getByRole('treeitem', { name: 'a.txt' }).node.selected === true);
  const row = await find('treeitem', { name: 'B9.txt' });
  const frames = driver.window().recordFrames();
  await workbench.display.settle();
  expect(frames).toEqual([]);
  await row.hover();
  const tree = driver.getByRole('tree').bounds;
  expect(frames.flatMap(({ operations }) => operations)).toMatchObject([
    { op: 'paint', area: { x: 0, y: row.bounds.y - tree.y, width: tree.width, height: row.bounds.height } },
  ]);
  await driver.mouse.move(row.center.x + 5, row.center.y + 2);
  expect(frames).toHaveLength(1);
});
