import { readFileSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { startEditing } from '../documents/support';
import { interceptDisk } from '../files/disk-faults';
import { project } from '../support';

async function open(files: Parameters<typeof project>[0], paths: string[] = []) {
  const at = project(files);
  const app = await startEditing(at, ['.', ...paths]);
  const says = (text: string) => app.driver.waitFor(() => app.driver.outline().includes(text));
  const search = async (text: string, ...toggles: string[]) => {
    await app.workbench.commands.run('search.replaceInFiles');
    for (const key of toggles) await app.driver.press(key);
    await app.driver.type(`${text}\n`);
  };
  const replaceAll = async (template: string) => {
    await app.click('textbox', 'Replace');
    await app.driver.type(template);
    await app.driver.press('Control+Alt+Enter');
    await app.answer('Replace');
  };
  return { ...app, at, says, search, replaceAll };
}

test('F4 selects each match, whatever the encoding and the line ends', async () => {
  const { search, says, driver, editor } = await open({
    'a.txt': '\ufeff😀é needle\r\n',
    'b.txt': Buffer.from('\ufeffx\r\n日本 needle', 'utf16le'),
    'c.txt': Buffer.from('d\xe9j\xe0 vu needle\n', 'latin1'),
    'd.txt': 'one\rtwo\nthree needle\n',
    'e.txt': 'one\rtwo needle\r',
  });
  await search('needle');
  await says('5 results in 5 files"');
  for (const name of 'abcde') {
    await driver.press('F4');
    await driver.waitFor(() => editor()?.title === `${name}.txt` && editor().text.getSelectionText() === 'needle');
  }
});

test('dashes and quotes stay text, and including a file does not undo its being ignored', async () => {
  const text = `--files "it's"`;
  const { search, says, driver, click } = await open({
    '-v "q".js': text,
    'a.md': text,
    'out.js': text,
    'node_modules/a.js': text,
    '.gitignore': 'out.js',
  });
  await search(text);
  await says('2 results in 2 files"');
  await driver.press('Control+Shift+J');
  await driver.type('*.js\n');
  await says('1 result in 1 file"');
  await click('button', 'Use Ignore Files and Exclude Settings');
  await says('3 results in 3 files"');
});

test('a pattern may look around and span lines, and a bad one is explained', async () => {
  const { search, says } = await open({ 'a.txt': 'ab\r\ncd', 'b.txt': 'ab\ncd', 'c.txt': 'xb\ncd' });
  await search('(?<=a)b\\nc', 'Alt+R');
  await says('2 results in 2 files"');
  await search('a(');
  await says('Invalid regular expression');
});

test('replacing saves clean files with their other bytes, and leaves a dirty one dirty and undoable', async () => {
  const files = { 'a.txt': 'k=1\n', 'b.txt': Buffer.from('d\xe9j\xe0 k=2\r\nend\n', 'latin1'), 'c.txt': 'k=3' };
  const { at, search, says, replaceAll, editor, text, onDisk, driver } = await open(files, ['a.txt']);
  editor().text.setFocus();
  await driver.type('k=0 ');
  await search('k=(\\d)', 'Alt+R');
  await says('4 results in 3 files"');
  for (const key of ['Control+ArrowDown', 'End', 'Delete']) await driver.press(key);
  await replaceAll('$1');
  await says('Replaced 3 matches in 2 files.');
  expect(readFileSync(at('b.txt'), 'latin1')).toBe('d\xe9j\xe0 2\r\nend\n');
  expect([text(), editor().isDirty, onDisk('a.txt'), onDisk('c.txt')]).toEqual(['0 1\n', true, 'k=1\n', 'k=3']);
  editor().text.setFocus();
  await driver.press('Control+Z');
  expect(text()).toBe('k=0 k=1\n');
  await says('2 results in 1 file"');
});

test('a match that has gone is skipped, and a failure does not stop the other files', async () => {
  const { at, search, says, driver, answer, onDisk } = await open({
    'a.txt': 'old',
    'full/b.txt': 'old',
    'c.txt': 'old',
  });
  await search('old');
  await says('3 results in 3 files"');
  await driver.press('Control+Alt+Enter');
  await says('Replace 3 matches in 3 files with nothing?');
  writeFileSync(at('a.txt'), 'bold');
  onTestFinished(interceptDisk((_, path) => (path.includes('/full/') ? 'ENOSPC' : null)));
  await answer('Replace');
  await says('a.txt: 1 of 1 no longer there. full/b.txt: the disk is full.');
  expect(['a.txt', 'full/b.txt', 'c.txt'].map(onDisk)).toEqual(['bold', 'old', '']);
});
