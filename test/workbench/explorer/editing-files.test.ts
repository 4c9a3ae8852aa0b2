import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { FileSystemModel } from '../../../src/workbench/explorer/file-system-model';
import { systemPath } from '../../../src/workbench/files/file-names';
import { project, start } from '../support';

async function startWith(files: Record<string, string>, at = project(files)) {
  vi.stubEnv('XDG_DATA_HOME', at('../data'));
  const ui = await start(at, ['.']);
  const { driver } = ui;
  const row = (name: string) => ui.find('treeitem', { name });
  const isSelected = (name: string) =>
    driver.waitFor(() => driver.getByRole('treeitem', { name }).node.selected === true && !ui.workbench.tasks.isBusy);
  return {
    ...ui,
    at,
    row,
    isSelected,
    shows: (...rows: string[]) => driver.waitFor(() => expect(ui.names('treeitem')).toEqual(rows)),
    /** Selects a row without opening it, by way of its context menu. */
    select: async (name: string) => {
      await (await row(name)).click({ button: 3 });
      await driver.press('Escape');
    },
    trashed: () => readdirSync(at('../data/Trash/files')),
  };
}

test('a new file is named in place, with its folders, and a bad name is explained', async () => {
  const { driver, click, find, onDisk, at, shows, saved } = await startWith({ 'taken.txt': 'kept' });
  await click('button', 'New File…');
  await find('textbox', { name: 'New file' });
  for (const [name, problem] of [
    ['taken.txt', '“taken.txt” is already here.'],
    ['../x', '“..” stands for a folder, and cannot be a name.'],
  ] as const) {
    await driver.type(`${name}\n`);
    expect(JSON.stringify(driver.getAllByRole('text').map(({ node }) => node.name))).toContain(problem);
    await driver.press('Control+A');
  }
  await driver.type('a/b/c.txt\nhello');
  await find('textbox', { name: 'c.txt' });
  await driver.press('Control+S');
  await saved();
  expect([onDisk('a/b/c.txt'), onDisk('taken.txt')]).toEqual(['hello', 'kept']);
  await click('button', 'New Folder…');
  await find('textbox', { name: 'New folder' });
  await driver.type('never');
  await driver.press('Escape');
  await shows('a', 'b', 'c.txt', 'taken.txt');
  expect(existsSync(at('a/b/never'))).toBe(false);
});

test('an unsaved buffer follows its renamed file and folder, which stays expanded', async () => {
  const { driver, click, find, select, isSelected, shows, onDisk, saved, at } = await startWith({ 'src/a.ts': '' });
  await click('treeitem', 'src');
  await click('treeitem', 'a.ts');
  await find('textbox', { name: 'a.ts' });
  await driver.type('text');
  for (const [old, typed, name] of [
    ['a.ts', 'A', 'A.ts'],
    ['src', 'lib', 'lib'],
  ] as const) {
    await select(old);
    await driver.press('F2');
    await driver.type(`${typed}\n`);
    await isSelected(name);
  }
  await shows('lib', 'A.ts');
  await driver.press('Control+S');
  await saved();
  expect([onDisk('lib/A.ts'), readdirSync(at())]).toEqual(['text', ['lib']]);
});

test("a reveal that ends after the user has selected a row leaves the user's selection", async () => {
  const { driver, workbench, select, at, find } = await startWith({ 'a.txt': '', 'b.txt': '' });
  await find('treeitem', { name: 'a.txt' });
  let arrive = () => {};
  const located = new Promise<number[]>((resolve) => (arrive = () => resolve([0])));
  const locate = vi.spyOn(FileSystemModel.prototype, 'locate').mockReturnValue(located);
  await workbench.editors.open(at('a.txt'));
  await driver.waitFor(() => locate.mock.calls.length > 0);
  await select('b.txt');
  arrive();
  await new Promise(setImmediate);
  await driver.settle();
  expect(driver.getAllByRole('treeitem').map(({ node }) => node.selected === true)).toEqual([false, true]);
});

test('rows move by drag, never into themselves, and replace nothing without asking', async () => {
  const files = { 'to/a': 'old', 'dir/sub/x': '', a: 'new', b: '' };
  const { driver, row, select, answer, onDisk, at, trashed, click, find, isSelected } = await startWith(files);
  const drag = async (from: string, to: string) => driver.mouse.drag((await row(from)).center, (await row(to)).center);
  await click('treeitem', 'dir');
  await drag('dir', 'sub');
  await select('a');
  await driver.press('Shift+ArrowDown');
  await drag('a', 'to');
  await find('text', { name: 'Move 2 items into “to”?' });
  await answer('Cancel');
  await drag('a', 'to');
  await answer('Always Move');
  await find('text', { name: /already has a file named “a”/ });
  await answer('Cancel');
  expect([onDisk('to/a'), onDisk('a'), onDisk('dir/sub/x')]).toEqual(['old', 'new', '']);
  await drag('a', 'to');
  await answer('Replace');
  await driver.waitFor(() => existsSync(at('to/b')));
  await isSelected('b');
  expect([onDisk('to/a'), trashed(), readdirSync(at())]).toEqual(['new', ['a'], ['dir', 'to']]);
});

test('copy, cut, paste, and a drop from the desktop', async () => {
  const { driver, row, select, isSelected, at, find } = await startWith({ 'dir/x': '', 'a.txt': '', '../out': '' });
  symlinkSync('dir', at('link'));
  await row('link');
  const keys = async (...all: string[]) => {
    for (const key of all) await driver.press(key);
  };
  await select('a.txt');
  await keys('Control+C', 'Control+V');
  await isSelected('a copy.txt');
  await keys('Control+X');
  await select('dir');
  await keys('Control+V');
  await row('x');
  await isSelected('a copy.txt');
  await driver.window().dropFromDesktop({ ...(await row('x')).center, files: [at('../out')] });
  await isSelected('out');
  expect([readdirSync(at('dir')), existsSync(at('../out'))]).toEqual([['a copy.txt', 'out', 'x'], true]);
  await select('dir');
  await keys('Control+X');
  await select('link');
  await keys('Control+V');
  await find('alert', { name: `Cannot move ${at('dir')}: a folder cannot go into itself.` });
});

test('deleting goes to the trash and keeps unsaved changes; without a trash it asks again', async () => {
  const { driver, click, find, select, answer, tabs, trashed, shows, at, textOf } = await startWith({
    'dir/clean': '',
    'dir/dirty': '',
    z: '',
  });
  for (const name of ['dir', 'clean', 'dirty']) await click('treeitem', name);
  await find('textbox', { name: 'dirty' });
  await driver.type('mine');
  await select('dir');
  await driver.press('Delete');
  await answer('Move to Trash');
  await shows('z');
  await driver.waitFor(() => tabs().length === 1);
  expect([trashed(), textOf('dirty')]).toEqual([['dir'], 'mine']);

  // Its name is not UTF-8, which no trash takes.
  const odd = systemPath(at('caf\udce9'));
  mkdirSync(odd);
  await driver.waitFor(() => driver.getAllByRole('treeitem').length === 2);
  for (const reply of ['Cancel', 'Delete']) {
    await driver.press('Home');
    await driver.press('Delete');
    await answer('Move to Trash');
    await find('button', { name: 'Delete' });
    expect(existsSync(odd)).toBe(true);
    await answer(reply);
  }
  await shows('z');
});

test('it follows the disk in unwatched folders, obeys files.exclude, shows marks and remembers what is expanded', async () => {
  const files = {
    'node_modules/p/a': '',
    'x.log': '',
    '.mullion/settings.json': '{"files.exclude":{"**/*.log":true,".mullion":true}}',
  };
  const { click, shows, at, workbench, driver } = await startWith(files);
  await click('treeitem', 'node_modules');
  await click('treeitem', 'p');
  await shows('node_modules', 'p', 'a');
  for (const name of ['b', 'c.log']) writeFileSync(at('node_modules/p', name), '');
  await shows('node_modules', 'p', 'a', 'b');
  const mark = { color: 'warning', badge: 'M', description: 'Modified' };
  workbench.fileMarks.addProvider((path) => (path === at('node_modules/p/b') ? mark : undefined));
  workbench.fileMarks.changed.emit();
  await driver.waitFor(() => driver.getByRole('treeitem', { name: 'b' }).node.description === 'Modified');
  await workbench.quit();
  await (await startWith(files, at)).shows('node_modules', 'p', 'a', 'b');
});

test('only a file is offered to be opened to the side', async () => {
  const { driver, row, names } = await startWith({ 'dir/x': '', a: '' });
  for (const name of ['dir', 'a']) {
    await (await row(name)).click({ button: 3 });
    expect(names('menuitem').includes('Open to the Side')).toBe(name === 'a');
    await driver.press('Escape');
  }
});
