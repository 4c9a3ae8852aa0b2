import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { project } from '../support';
import { open, range, useFake } from './support';

test('a snippet goes in at every caret with its import, and Tab goes through its places', async () => {
  const at = project({ 'a.go': 'package a\r\n\t\r\n\t\r\n' });
  const item = { label: 'loop', insertText: 'for ${1:i} {\n$0\n}', insertTextFormat: 2 };
  const additionalTextEdits = [{ range: range(1, 0, 0), newText: 'import x\n' }];
  const resolved = { ...item, documentation: 'Goes round.', additionalTextEdits };
  useFake(at, 'answers', { 'textDocument/completion': [item], 'completionItem/resolve': resolved });
  const { driver, shows, editor, popup, text } = await open(at, 'a.go');
  await shows('fake server');
  editor().text.setSelections([12, 15].map((offset) => ({ anchor: offset, head: offset })));
  await driver.type('lp');
  expect(await popup('Details')).toBe('Goes round.');
  await driver.press('Tab');
  await driver.type('1');
  for (const key of ['Tab', ';']) await driver.press(key);
  expect(text()).toBe(`package a\r\nimport x\r\n${'\tfor 1 {\r\n\t;\r\n\t}\r\n'.repeat(2)}`);
});

test('formatting on save keeps the line ends of the lines that stay', async () => {
  const at = project({ 'a.go': 'one\r\ntwo\nthree  \nfour\r\nfive\n' });
  const whole = { range: range(0, 0, 0, 99), newText: ';one\ntwo\nthree\nfour\nfive\n' };
  useFake(at, 'answers', { 'textDocument/formatting': [whole] }, { 'editor.formatOnSave': true });
  const { driver, shows, saved, onDisk, editor } = await open(at, 'a.go');
  await shows('fake server');
  await driver.type(';');
  await driver.press('Control+S');
  await saved();
  expect(onDisk('a.go')).toBe(';one\r\ntwo\nthree\nfour\r\nfive\n');
  expect(editor().caret).toEqual({ line: 1, column: 2 });
});

test.each([
  ['gone.go', [range(0, 0, 3)], 'gone.go'],
  ['b.go', [range(0, 4, 7)], 'b.go has changed since the language server saw it'],
  ['b.go', [range(0, 0, 3), range(0, 1, 2)], 'edits to b.go overlap'],
  ['../c.go', [range(0, 0, 3)], 'is outside the open folder'],
])('a rename that cannot be made in %s changes nothing (%#)', async (name, ranges, message) => {
  const at = project({ 'a.go': 'old\n', 'b.go': 'old new\n' });
  const edits = (file: string, places: object[]) => ({
    [pathToFileURL(at(file)).href]: places.map((each) => ({ range: each, newText: 'young' })),
  });
  const changes = { ...edits('a.go', [range(0, 0, 3)]), ...edits(name, ranges) };
  useFake(at, 'answers', { 'textDocument/rename': { changes } });
  const { driver, find, logged, text, tabs } = await open(at, 'a.go');
  await driver.press('F2');
  await find('textbox', { name: 'Rename symbol' });
  await driver.type('young');
  await driver.press('Enter');
  await driver.waitFor(() => logged.length > 0);
  expect(logged).toEqual([expect.stringMatching(`^Nothing was changed: .*${message}`)]);
  expect([text(), tabs()]).toEqual(['old\n', ['a.go']]);
});
