import { mkdirSync, renameSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { start } from '../support';
import { open } from './support';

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

test('a file with thousands of matches has each once, also if it must be read again for its encoding', async () => {
  const lines = 'a needle in a line that is long enough to fill a pipe\n'.repeat(2500);
  const { search, says, driver } = await open({
    'a.txt': lines,
    'b.txt': Buffer.from(`${lines}\xe9 needle`, 'latin1'),
  });
  await search('needle');
  await says('5,001 results in 2 files"');
  for (const key of ['Control+ArrowDown', 'End', 'Control+C']) await driver.press(key);
  await driver.waitFor(() => driver.clipboardText === '2501:3: é needle');
});

test('it says that it stopped at the limit, also if unsaved changes hide what filled it', async () => {
  const files = { 'a.txt': 'x x x x', 'b.txt': 'y y y', '../user-data/settings.json': '{ "search.maxResults": 3 }' };
  const { search, says, driver, editor } = await open(files, ['a.txt']);
  await search('x');
  await says('3 results in 1 file. The search stopped at 3 matches.');
  editor().text.setFocus();
  await driver.press('Control+A');
  await driver.type('z');
  await search('y');
  await says('3 results in 1 file"');
  await search('x');
  await says('No results. The search stopped at 3 matches.');
});

test('what cannot be read is counted, and the rest is listed', async () => {
  const { at, search, says } = await open({ 'a.txt': 'needle' });
  // Nobody can open a path that is too long, whereas root can open anything else.
  const deep = `${'d'.repeat(200)}/`.repeat(11);
  for (const top of ['one', '../two']) mkdirSync(at(top, deep), { recursive: true });
  renameSync(at('../two'), at('one', deep, 'two'));
  onTestFinished(() => renameSync(at('one', deep, 'two'), at('../two')));
  await search('needle');
  await says('1 result in 1 file. 1 file or folder could not be read.');
});

test('Escape stops a pattern that would never end', async () => {
  const { search, says, driver } = await open({ 'a.txt': `${'a'.repeat(60)}!ab` });
  await search('(a+)+b', 'Alt+R');
  await says('Searching…');
  await driver.press('Escape');
  await says('The search was stopped.');
});

test.each([
  ['outside a repository', { '.gitignore': '/*\n!/debian/', 'debian/a': 'needle', b: 'needle' }],
  ['of a repository above', { '../.git/HEAD': '', '../.gitignore': '*', a: 'needle', b: 'needle' }],
])('rules %s that hide everything do not count', async (_, files) => {
  const { search, says } = await open(files);
  await search('needle');
  await says('2 results in 2 files"');
});

test("the explorer's Find in Folder narrows the search, which can be copied and is there at the next start", async () => {
  const files = { '[a], b/one.txt': 'needle\na needle', 'a/two.txt': 'needle' };
  const { at, click, driver, says, workbench } = await open(files);
  await click('treeitem', '[a], b');
  await driver.press('Shift+Alt+F');
  await says('Files to include');
  await driver.type('needle\n');
  await says('2 results in 1 file"');
  await workbench.commands.run('search.copyAll');
  expect(driver.clipboardText).toBe('[a], b/one.txt\n  1:1: needle\n  2:3: a needle');
  await workbench.quit();

  const next = await start(at, ['.']);
  await next.workbench.commands.run('search.findInFiles');
  await next.driver.press('Enter');
  await next.driver.waitFor(() => next.driver.outline().includes('2 results in 1 file"'));
});
