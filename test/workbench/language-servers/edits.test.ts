import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { project } from '../support';
import { open, range, useFake } from './support';

test('a snippet goes in at every caret with its import, and Tab goes through its places', async () => {
  const at = project({ 'a.txt': 'package a\r\n\t\r\n\t\r\n' });
  const item = { label: 'loop', insertText: 'for ${1:i} {\n$0\n}', insertTextFormat: 2 };
  const additionalTextEdits = [{ range: range(1, 0, 0), newText: 'import x\n' }];
  const resolved = { ...item, documentation: 'Goes round.', additionalTextEdits };
  useFake(at, 'answers', { 'textDocument/completion': [item], 'completionItem/resolve': resolved });
  const { driver, shows, editor, popup, text } = await open(at, 'a.txt');
  await shows('fake server');
  editor().text.setSelections([12, 15].map((offset) => ({ anchor: offset, head: offset })));
  await driver.type('lp');
  await driver.press('Control+Space');
  expect(await popup('Details')).toBe('Goes round.');
  await driver.press('Tab');
  await driver.type('1');
  for (const key of ['Tab', ';']) await driver.press(key);
  expect(text()).toBe(`package a\r\nimport x\r\n${'\tfor 1 {\r\n\t;\r\n\t}\r\n'.repeat(2)}`);
});

test('formatting on save keeps the line ends of the lines that stay', async () => {
  const at = project({ 'a.txt': 'one\r\ntwo\nthree  \nfour\r\nfive\n' });
  const whole = { range: range(0, 0, 0, 99), newText: ';one\ntwo\nthree\nfour\nfive\n' };
  useFake(at, 'answers', { 'textDocument/formatting': [whole] }, { 'editor.formatOnSave': true });
  const { driver, shows, saved, onDisk, editor } = await open(at, 'a.txt');
  await shows('fake server');
  await driver.type(';');
  await driver.press('Control+S');
  await saved();
  expect(onDisk('a.txt')).toBe(';one\r\ntwo\nthree\nfour\r\nfive\n');
  expect(editor().caret).toEqual({ line: 1, column: 2 });
});

test('a rename that cannot be made in every file changes none', async () => {
  const at = project({ 'a.txt': 'old\n', 'b.txt': 'old new\n' });
  const edits = (file: string, places: object[]) => ({
    [pathToFileURL(at(file)).href]: places.map((each) => ({ range: each, newText: 'young' })),
  });
  const cases = [
    [edits('gone.txt', [range(0, 0, 3)]), 'gone.txt'],
    [edits('b.txt', [range(0, 4, 7)]), 'b.txt has changed since the language server saw it'],
    [edits('b.txt', [range(0, 0, 3), range(0, 1, 2)]), 'edits to b.txt overlap'],
    [edits('../c.txt', [range(0, 0, 3)]), 'is outside the open folder'],
  ] as const;
  const inTurn = cases.map(([second]) => ({ changes: { ...edits('a.txt', [range(0, 0, 3)]), ...second } }));
  useFake(at, 'answers', { 'textDocument/rename': { inTurn } });
  const { driver, find, logged, text, tabs } = await open(at, 'a.txt');
  for (const [, message] of cases) {
    await driver.press('F2');
    await find('textbox', { name: 'Rename symbol' });
    await driver.type('y');
    await driver.press('Enter');
    await driver.waitFor(() => logged.length > 0);
    expect(logged.splice(0)).toEqual([expect.stringMatching(`^Nothing was changed: .*${message}`)]);
    expect([text(), tabs()]).toEqual(['old\n', ['a.txt']]);
  }
});
