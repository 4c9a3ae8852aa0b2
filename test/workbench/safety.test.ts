import { chmodSync, readFileSync, renameSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import { expect, onTestFinished, test } from 'vitest';
import { keyDown } from '../support/ui';
import { project, start } from './support';

/** Root may write to any file, so the owner's permission is checked here as the system does for everyone else. */
function obeyPermissions(): void {
  const { access } = fs;
  const use = (replacement: typeof access) =>
    void (Object.assign(fs, { access: replacement }), syncBuiltinESMExports());
  use(async (path, mode) => {
    const isRefused = mode === fs.constants.W_OK && (statSync(path).mode & 0o200) === 0;
    if (isRefused) throw Object.assign(new Error('EACCES'), { code: 'EACCES' });
    return access(path, mode);
  });
  onTestFinished(() => use(access));
}

const control = (key: string) => keyDown(key, { control: true });

test('closing right after Ctrl+S waits for the save, asks nothing, and keeps later keys in order', async () => {
  const { driver, names, onDisk } = await start(project({ 'a.txt': 'a', 'b.txt': 'b' }), ['a.txt', 'b.txt']);
  await driver.window().send(...['1', '2'].flatMap((key) => [keyDown(key), control('s'), control('w')]));
  expect([names('alertdialog'), names('tab'), onDisk('a.txt'), onDisk('b.txt')]).toEqual([[], [], '2a', '1b']);
});

test('quitting never cuts off a save, even of a text that looks unchanged', async () => {
  const at = project({ 'a.txt': 'a' });
  const { display, driver, workbench } = await start(at, ['a.txt']);
  const ended: string[] = [];
  display.disposeExec(() => ended.push('display'));
  renameSync(at('a.txt'), at('b.txt'));
  void workbench.editors.active!.save().then(() => ended.push('save'));
  await workbench.quit();
  await driver.waitFor(() => ended.length === 2);
  expect(ended).toEqual(['save', 'display']);
});

test('what is typed while a file opens goes into that file', async () => {
  const at = project({ 'a.txt': 'a', 'b.txt': 'b' });
  const { driver, workbench, textOf } = await start(at, ['a.txt']);
  void workbench.editors.open(at('b.txt'));
  await driver.window().send(keyDown('x'), keyDown('y'));
  expect([textOf('b.txt'), workbench.editors.all.map(({ isDirty }) => isDirty)]).toEqual(['xyb', [false, true]]);
});

test('Enter just after Ctrl+W answers the question', async () => {
  const { driver, names, onDisk } = await start(project({ 'a.txt': 'a' }), ['a.txt']);
  await driver.window().send(keyDown('x'), control('w'), keyDown('Enter'));
  await driver.waitFor(() => names('tab').length === 0);
  expect(onDisk('a.txt')).toBe('xa');
});

test('typing on after Ctrl+S cannot settle a conflict by accident', async () => {
  const at = project({ 'a.txt': 'old' });
  const { driver, find, textOf, onDisk } = await start(at, ['a.txt']);
  await driver.type('mine ');
  writeFileSync(at('a.txt'), 'theirs');
  for (const key of ['Enter', 'Space']) {
    await driver.press('Control+s');
    await find('alertdialog');
    await driver.press(key);
    await driver.waitFor(() => driver.windows.length === 1);
  }
  expect([textOf('a.txt'), onDisk('a.txt')]).toEqual(['mine old', 'theirs']);
});

test('unsaved text is never replaced by a file in which Undo would not work', async () => {
  const at = project({ 'a.txt': 'old' });
  const { driver, find, click, saved, onDisk } = await start(at, ['a.txt']);
  await driver.type('mine ');
  const theirs = Buffer.from('\x7fELF\x02\x01\0\0');
  writeFileSync(at('a.txt'), theirs);
  await driver.press('Control+s');
  const buttons = (await find('alertdialog')).getAllByRole('button').map(({ node }) => node.name);
  expect(buttons).toEqual(['Overwrite', 'Cancel', 'Save As…']);
  await click('button', 'Save As…');
  await driver.waitFor(() => driver.getByRole('dialog').getByRole('option', { name: /a\.txt/ }));
  await driver.press('Control+a');
  await driver.type('b.txt\n');
  await saved();
  expect([readFileSync(at('a.txt')), onDisk('b.txt')]).toEqual([theirs, 'mine old']);
});

test.each<[string, (path: string) => void]>([
  ['touched', (path) => utimesSync(path, 1000, 1000)],
  ['given another mode', (path) => chmodSync(path, 0o700)],
  ['written again with the same bytes', (path) => writeFileSync(path, readFileSync(path))],
])('a file that was only %s is no conflict, before or after a save', async (_what, change) => {
  const at = project({ 'a.txt': 'a' });
  const { driver, workbench, onDisk } = await start(at, ['a.txt']);
  for (const key of 'xy') {
    await driver.type(key);
    change(at('a.txt'));
    const { mode } = statSync(at('a.txt'));
    expect([await workbench.editors.active!.save(), statSync(at('a.txt')).mode]).toEqual([true, mode]);
  }
  expect(onDisk('a.txt')).toBe('xya');
});

test('a read-only file can be edited once it is made writable', async () => {
  obeyPermissions();
  const at = project({ 'a.txt': 'a' });
  chmodSync(at('a.txt'), 0o444);
  const { driver, names, textOf, switchBack } = await start(at, ['a.txt']);
  expect(names('alert')).toEqual(['a.txt is read-only because it cannot be written: you do not have permission.']);
  chmodSync(at('a.txt'), 0o644);
  await switchBack();
  await driver.waitFor(() => names('alert').length === 0);
  await driver.type('x');
  expect(textOf('a.txt')).toBe('xa');
});

test('a file that has become read-only is not replaced, and the text stays unsaved', async () => {
  obeyPermissions();
  const at = project({ 'a.txt': 'a' });
  const { driver, workbench, find, onDisk } = await start(at, ['a.txt']);
  await driver.type('x');
  chmodSync(at('a.txt'), 0o444);
  await driver.press('Control+s');
  await find('alert', { name: `Cannot save ${at('a.txt')}: you do not have permission.` });
  expect([onDisk('a.txt'), workbench.editors.active!.isDirty]).toEqual(['a', true]);
});

test('an editor says that its file is gone, until it is saved', async () => {
  const at = project({ 'a.txt': 'a' });
  const { driver, find, names, onDisk, switchBack } = await start(at, ['a.txt']);
  renameSync(at('a.txt'), at('b.txt'));
  await switchBack();
  await find('alert', { name: 'a.txt has been deleted or moved. Save it to keep this text.' });
  await driver.press('Control+s');
  await driver.waitFor(() => names('alert').length === 0);
  expect(onDisk('a.txt')).toBe('a');
});

test('a held Enter opens a file and types nothing in it, though it repeats where it was pressed', async () => {
  const { driver, find, textOf } = await start(project({ 'a.txt': 'a' }), ['.']);
  const holdEnter = () => driver.window().send(keyDown('Enter'), keyDown('Enter', { repeat: true }));
  await find('treeitem', { name: 'a.txt' });
  await driver.press('Home');
  await holdEnter();
  expect(textOf('a.txt')).toBe('a');
  await holdEnter();
  expect(textOf('a.txt')).toBe('\n\na');
});

test('a held Ctrl+W closes one editor, and a held Ctrl+PageDown or Ctrl+Tab goes on', async () => {
  const files = { a: '', b: '', c: '', d: '' };
  const { driver, workbench, names } = await start(project(files), Object.keys(files));
  for (const key of ['w', 'PageDown']) await driver.window().send(control(key), { ...control(key), repeat: true });
  expect([names('tab'), workbench.editors.active?.title]).toEqual([['a', 'b', 'c'], 'b']);
  await driver.window().send(control('Tab'), { ...control('Tab'), repeat: true });
  await driver.press('Control');
  await driver.waitFor(() => expect(workbench.editors.active?.title).toBe('c'));
});
