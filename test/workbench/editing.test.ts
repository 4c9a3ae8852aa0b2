import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { copyRepository } from '../support/repository';
import { project, start } from './support';

test("it opens this repository's folder, expands it, opens a file, types and saves", async () => {
  const at = project({ '.keep': '' });
  copyRepository(at());
  const file = at('mullion/src/protocol/geometry.ts');
  const before = readFileSync(file);
  const { driver, click, find, saved } = await start(at, ['mullion']);
  for (const name of ['src', 'protocol', 'geometry.ts']) await click('treeitem', name);
  expect((await find('textbox', { name: 'geometry.ts' })).focused).toBe(true);
  await driver.type('// Ünï 😀\n');
  expect(driver.window().title).toBe('● geometry.ts — mullion — Mullion');
  expect(driver.getByRole('tab', { name: 'geometry.ts' }).node.description).toMatch(/unsaved/i);
  await driver.press('Control+s');
  await saved();
  expect(readFileSync(file)).toEqual(Buffer.concat([Buffer.from('// Ünï 😀\n'), before]));
});

const latin1 = (text: string) => Buffer.from(text, 'latin1');
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['CRLF', Buffer.from('a\r\nb\r\n'), Buffer.from('é\r\na\r\nb\r\n'), ['UTF-8', 'CRLF']],
  [
    'mixed line ends and no final one',
    Buffer.from('a\nb\r\nc\rd\ne'),
    Buffer.from('é\na\nb\r\nc\rd\ne'),
    ['UTF-8', 'Mixed'],
  ],
  ['a byte-order mark', Buffer.from('\ufeffa\n'), Buffer.from('\ufeffé\na\n'), ['UTF-8 with BOM', 'LF']],
  ['a code page', latin1('caf\xe9 \x80\n'), latin1('\xe9\ncaf\xe9 \x80\n'), ['Windows-1252 (guessed)']],
  ['invalid bytes', latin1('\xc3\xa9\xff\n'), latin1('\xc3\xa9\n\xc3\xa9\xff\n'), ['UTF-8 (guessed)']],
  ['UTF-16', utf16('\ufeffa\r\n'), utf16('\ufeffé\r\na\r\n'), ['UTF-16 LE', 'CRLF']],
])('a file with %s keeps every byte that was not edited', async (_kind, before, after, shown) => {
  const at = project({ 'a.txt': before });
  const { driver, status, saved } = await start(at, ['a.txt']);
  await driver.type('é\n');
  await driver.press('Control+s');
  await saved();
  expect(readFileSync(at('a.txt'))).toEqual(after);
  expect(status()).toEqual(expect.arrayContaining(['Ln 2, Col 1', ...shown]));
});

test('undoing to the saved text clears the dirty mark', async () => {
  const { driver, saved } = await start(project({ 'a.txt': '' }), ['a.txt']);
  const isDirty = () => driver.window().title.startsWith('●');
  await driver.type('one');
  await driver.press('Control+s');
  await saved();
  const seen = [];
  for (const chord of ['x', 'Control+z', 'Control+z', 'Control+y']) {
    await driver.press(chord);
    seen.push(isDirty());
  }
  expect(seen).toEqual([true, false, true, false]);
});

test('what is typed during a save stays unsaved', async () => {
  const { driver, workbench, onDisk } = await start(project({ 'a.txt': '' }), ['a.txt']);
  await driver.type('a');
  const editor = workbench.editors.active!;
  const saving = editor.save();
  await driver.type('b');
  await saving;
  expect(editor.isDirty).toBe(onDisk('a.txt') !== 'ab');
  await editor.save();
  expect([editor.isDirty, onDisk('a.txt')]).toEqual([false, 'ab']);
});

test('a save that fails names the cause and keeps the text, and works once the cause is gone', async () => {
  const at = project({ 'sub/a.txt': 'a' });
  const { driver, find, names, onDisk, saved } = await start(at, ['sub/a.txt']);
  await driver.type('x');
  rmSync(at('sub'), { recursive: true });
  await driver.press('Control+s');
  await find('alert', { name: `Cannot save ${at('sub/a.txt')}: there is no such file or folder.` });
  expect(driver.window().title).toMatch(/^● /);
  mkdirSync(at('sub'));
  await driver.press('Control+s');
  await saved();
  await driver.waitFor(() => names('alert').length === 0);
  expect(onDisk('sub/a.txt')).toBe('xa');
});

test.each([
  ['Overwrite', 'mine old', 'mine old'],
  ['Load from Disk', 'their text', 'their text'],
  ['Cancel', 'their text', 'mine old'],
])('a save never overwrites a change on disk unasked: %s', async (choice, disk, shown) => {
  const at = project({ 'a.txt': 'old' });
  const { driver, workbench, answer, onDisk, textOf } = await start(at, ['a.txt']);
  await driver.type('mine ');
  writeFileSync(at('a.txt'), 'their text');
  const saving = workbench.commands.run('file.save');
  await answer(choice);
  await saving;
  await driver.settle();
  expect([onDisk('a.txt'), textOf('a.txt')]).toEqual([disk, shown]);
  if (choice !== 'Load from Disk') return;
  await driver.press('Control+z');
  expect(textOf('a.txt')).toBe('mine old');
});

test('a change on disk reloads a clean file, with the caret where it was', async () => {
  const at = project({ 'a.txt': 'one\r\ntwo\r\nthree\r\n' });
  const { driver, status, textOf } = await start(at, ['a.txt:3:2']);
  writeFileSync(at('a.txt'), 'one\r\nTWO\ntwo and a half\r\nthree\r\n');
  await driver.waitFor(() => textOf('a.txt') === 'one\nTWO\ntwo and a half\nthree\n');
  await driver.waitFor(() => status()[0] === 'Ln 4, Col 2');
  expect(driver.window().title).toBe('a.txt — Mullion');
});

test.each([
  ['Save', [], 'xa'],
  ["Don't Save", [], 'a'],
  ['Cancel', ['a.txt'], 'a'],
])('closing a dirty tab asks first: %s', async (answer, tabs, disk) => {
  const { driver, workbench, click, names, onDisk } = await start(project({ 'a.txt': 'a' }), ['a.txt']);
  await driver.type('x');
  const closing = workbench.commands.run('editor.close');
  await click('button', answer);
  await closing;
  await driver.settle();
  expect([names('tab'), onDisk('a.txt')]).toEqual([tabs, disk]);
});

test('if no backup can be written, the window closes only once unsaved changes are settled', async () => {
  const { display, driver, workbench, click, onDisk } = await start(
    project({ 'a.txt': 'a', 'b.txt': 'b', '../user-data/backups': 'in the way' }),
    ['a.txt', 'b.txt'],
  );
  await driver.type('2');
  await driver.press('Control+Tab');
  await driver.type('1');
  await driver.window().requestClose();
  await click('button', 'Cancel');
  await driver.waitFor(() => display.getShells().length === 1);
  expect(workbench.editors.all.map(({ isDirty }) => isDirty)).toEqual([true, true]);
  await driver.requestQuit();
  await click('button', 'Save All');
  await driver.waitFor(() => display.isDisposed());
  expect([onDisk('a.txt'), onDisk('b.txt')]).toEqual(['1a', '2b']);
});

test('a new file is saved under the name that the user gives it, and joins the explorer', async () => {
  const { driver, find, names, onDisk, saved } = await start(project({ 'a.txt': 'a' }), ['.']);
  await driver.press('Control+n');
  await driver.type('fresh');
  await driver.press('Control+s');
  await find('dialog', { name: 'Save As' });
  await driver.waitFor(() => driver.getByRole('dialog').getByRole('option', { name: /a\.txt/ }));
  await driver.press('Control+a');
  await driver.type('R&D.txt\n');
  await saved();
  await find('treeitem', { name: 'R&D.txt' });
  expect([names('tab').filter((name) => name?.includes('.')), onDisk('R&D.txt')]).toEqual([['R&D.txt'], 'fresh']);
});

test.skipIf(process.platform === 'win32')('a file has one tab, however it is reached', async () => {
  const at = project({ 'a.txt': 'a' });
  symlinkSync('a.txt', at('link.txt'));
  const { driver, workbench, names } = await start(at, []);
  await Promise.all(['a.txt', 'a.txt', 'link.txt'].map((name) => workbench.editors.open(at(name))));
  await driver.settle();
  expect(names('tab')).toEqual(['a.txt']);
});

test('the Edit menu acts on the editor, and Ctrl+S waits for a paste', async () => {
  const { driver, click, onDisk, saved } = await start(project({ 'a.txt': 'ab' }), ['a.txt']);
  for (const command of ['Select All', 'Copy']) {
    await click('menuitem', 'Edit');
    await click('menuitem', command);
  }
  await driver.waitFor(() => driver.clipboardText === 'ab');
  await driver.press('End');
  const key = (name: string) =>
    ({
      type: 'key',
      action: 'down',
      key: name,
      code: `Key${name.toUpperCase()}`,
      repeat: false,
      modifiers: 2,
    }) as const;
  await driver.window().send(key('v'), key('s'));
  await saved();
  expect(onDisk('a.txt')).toBe('abab');
});

test('after a crash of the renderer the window shows the unsaved text again', async () => {
  const { driver, textOf } = await start(project({ 'a.txt': 'a' }), ['a.txt']);
  await driver.type('unsaved ');
  const before = driver.window().screenshot();
  await driver.window().crashRenderer();
  expect([textOf('a.txt'), driver.window().screenshot().equals(before)]).toEqual(['unsaved a', true]);
});

test('closing editors gives back every surface', async () => {
  const at = project({ 'a.txt': 'a', 'b.txt': 'b' });
  const { driver, workbench } = await start(at, []);
  const { surfaceCount } = driver.window();
  for (const name of ['a.txt', 'b.txt']) await workbench.editors.open(at(name));
  await workbench.commands.run('editor.closeAll');
  await driver.settle();
  expect([driver.window().surfaceCount, driver.window().title]).toEqual([surfaceCount, 'Mullion']);
});
