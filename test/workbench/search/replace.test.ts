import { readFileSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { interceptDisk } from '../files/disk-faults';
import { open } from './support';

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

test('rows are replaced one after another, and never a dismissed one or what was just put in', async () => {
  const { search, says, replaceWith, driver, onDisk } = await open({ 'a.txt': 'x x x\r\nx\nx\n', 'b.txt': 'x x' });
  await search('x');
  await says('7 results in 2 files"');
  await replaceWith('xx');
  for (const key of ['Control+ArrowDown', 'Delete', 'Control+Shift+1']) await driver.press(key);
  await says('5 results in 2 files"');
  expect(onDisk('a.txt')).toBe('x xx x\r\nx\nx\n');
  await driver.press('Control+Shift+1');
  await says('4 results in 2 files"');
  expect(onDisk('a.txt')).toBe('x xx xx\r\nx\nx\n');
  for (const key of ['Home', 'Control+Shift+1']) await driver.press(key);
  await says('2 results in 1 file"');
  expect(['a.txt', 'b.txt'].map(onDisk)).toEqual(['x xx xx\r\nxx\nxx\n', 'x x']);
});

test('cancelling leaves each of many files done or untouched, and the rest can be replaced afterwards', async () => {
  const names = Array.from({ length: 12 }, (_, index) => `${index}.txt`);
  const files = Object.fromEntries(names.map((name) => [name, 'old old']));
  const { search, says, replaceAll, workbench, onDisk, driver, answer } = await open(files);
  await search('old');
  await says('24 results in 12 files"');
  const stopIntercepting = interceptDisk((step, path) => {
    if (step === 'rename' && path.includes('/project/')) workbench.tasks.cancelAll();
    return null;
  });
  onTestFinished(stopIntercepting);
  await replaceAll('new');
  await says('The rest was cancelled."');
  stopIntercepting();
  const done = names.filter((name) => onDisk(name) === 'new new').length;
  expect(new Set(names.map(onDisk))).toEqual(new Set(['new new', 'old old']));
  await says(`Replaced ${2 * done} matches in ${done} file`);
  await says(`${24 - 2 * done} results in ${12 - done} files"`);
  await driver.press('Control+Alt+Enter');
  await answer('Replace');
  await says(`Replaced ${24 - 2 * done} matches`);
  expect(new Set(names.map(onDisk))).toEqual(new Set(['new new']));
});

test('an untitled file and one whose name is not UTF-8 are replaced in too', async () => {
  const { at, search, says, replaceAll, workbench, driver, text } = await open({ 'a.txt': '' });
  const path = Buffer.concat([Buffer.from(at('caf')), Buffer.from([0xe9])]);
  writeFileSync(path, 'old');
  await workbench.commands.run('file.new');
  await driver.type('an old text');
  await search('old');
  await says('2 results in 2 files"');
  await replaceAll('new');
  await says('Replaced 2 matches in 2 files.');
  expect([text(), readFileSync(path, 'utf8')]).toEqual(['an new text', 'new']);
});

test('a file whose encoding lacks the new text is left alone, and an open one is said to be unsaved', async () => {
  const bytes = Buffer.from('d\xe9j\xe0 old', 'latin1');
  const { at, search, says, replaceAll, text } = await open({ 'a.txt': bytes, 'b.txt': bytes }, ['a.txt']);
  await search('old');
  await says('2 results in 2 files"');
  await replaceAll('日本');
  await says('and its editor has unsaved changes. b.txt: ');
  expect([readFileSync(at('a.txt')), readFileSync(at('b.txt')), text()]).toEqual([bytes, bytes, 'déjà 日本']);
  await says('1 result in 1 file"');
});
