import { chmodSync, existsSync, renameSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { project } from '../support';
import { configure, isRunning, open, useFake } from './support';

const FILES = { 'a.txt': 'package a\n' };
const IMPATIENT = { 'languageServers.timeout': 0.1 };

test('a folder runs nothing until it is trusted, and its servers end with the trust', async () => {
  const trap = '#!/bin/sh\ntouch ../sprung\n';
  const traps = ['node_modules/.bin/tsc', 'node_modules/.bin/typescript-language-server', '.venv/bin/pylsp'];
  const at = project({
    ...FILES,
    'b.ts': 'let b',
    'c.py': 'c = 1',
    ...Object.fromEntries(traps.map((name) => [name, trap])),
  });
  for (const name of traps) chmodSync(at(name), 0o755);
  useFake(at, 'answers', {}, { 'editor.formatOnSave': true });
  const { driver, workbench, shows, answer, heard, hears, saved } = await open(at, 'a.txt', { isTrusted: false });
  for (const name of ['b.ts', 'c.py']) {
    await workbench.editors.open(at(name));
    await shows('Trust for Language Server');
    await driver.type('x.');
    for (const key of ['Control+Space', 'Escape', 'Control+S', 'F12']) await driver.press(key);
    await answer('Cancel');
    await saved();
  }
  expect([existsSync(at('../sprung')), heard()]).toEqual([false, []]);

  await driver.press('F12');
  await answer('Trust Folder');
  await driver.waitFor(() => existsSync(at('../sprung')));
  await hears('textDocument/didOpen');
  await workbench.commands.run('folder.distrust');
  await driver.waitFor(() => !isRunning(heard()[0]!.pid!));
});

test('a server hears of edits, saves, renames, watched files and its settings, and ends with the folder', async () => {
  const at = project(FILES);
  writeFileSync(at('../outside.txt'), 'package b\n');
  useFake(at, 'chats');
  const { driver, workbench, hears, heard, shows, rows } = await open(at, 'a.txt');
  const uri = (name: string) => pathToFileURL(at(name)).href;
  await shows('fake: Indexing 40%');
  expect((await driver.waitFor(() => heard().find(({ id }) => id === 'ask') ?? false)).result).toEqual([7, null]);
  await driver.press('Control+Shift+M');
  await driver.waitFor(() => expect(rows('Problems')).toEqual(['a.txt  1', 'current  [Ln 1, Col 1]']));

  workbench.editors.focus();
  await driver.type(';');
  await driver.press('Control+S');
  await hears('textDocument/didSave');
  expect((await hears('textDocument/didChange')).params).toMatchObject({ contentChanges: [{ text: ';', range: {} }] });
  workbench.filesChanged.emit(['x.txt', 'sub/go.mod'].map((name) => ({ type: 'create', path: at(name) })));
  expect((await hears('workspace/didChangeWatchedFiles')).params).toEqual({
    changes: [{ uri: uri('sub/go.mod'), type: 1 }],
  });

  await workbench.editors.open(at('../outside.txt'));
  renameSync(at('a.txt'), at('b #1.txt'));
  workbench.fileMoved.emit({ from: at('a.txt'), to: at('b #1.txt') });
  expect((await hears('textDocument/didClose')).params).toEqual({ textDocument: { uri: uri('a.txt') } });
  const opened = () => heard().filter(({ method }) => method === 'textDocument/didOpen');
  await driver.waitFor(() => opened().length === 2);
  expect(opened()[1]!.params).toMatchObject({ textDocument: { uri: uri('b #1.txt'), text: ';package a\n' } });
  await workbench.setFolder(null);
  await driver.waitFor(() => !isRunning(heard()[0]!.pid!));
});

test('a missing server is named, and the words of the file are suggested', async () => {
  const at = project({ 'a.go': '\npackage parcel\n' });
  configure(at, { 'languageServers.servers': { go: { command: ['no-such-server'], languages: ['go'] } } });
  const { driver, says, suggestions, text, goTo, editor } = await open(at, 'a.go');
  await says('Install no-such-server');
  await driver.press('Alt+3');
  goTo('ackage');
  await driver.settle();
  expect(suggestions()).toEqual([]);
  editor().text.setCaretOffset(0);
  await driver.type('pa');
  await driver.waitFor(() => expect(suggestions()).toEqual(['package', 'parcel']));
  for (const key of ['ArrowDown', 'Enter']) await driver.press(key);
  expect(text()).toBe('parcel\npackage parcel\n');
});

test.each([
  ['dies', 'ended with status 3. Its last output: out of cheese'],
  ['babbles', 'sent something that is not the protocol'],
  ['mute', 'does not answer'],
])('a server that %s gives a message, and can be restarted', async (behaviour, message) => {
  const at = project(FILES);
  useFake(at, behaviour, {}, behaviour === 'mute' ? IMPATIENT : {});
  const { driver, says, click, heard, textOf } = await open(at, 'a.txt');
  const pids = () => heard().flatMap(({ pid }) => pid ?? []);
  await says(`The fake language server ${message}`);
  await driver.waitFor(() => pids().length === 1);
  await click('button', 'Restart');
  await driver.waitFor(() => pids().length === 2 && !isRunning(pids()[0]!));
  await says(message);
  await click('button', 'Show Output');
  await driver.waitFor(() => textOf('fake output').includes('fake-server.cjs'));
});

test('a request that hangs is reported, an edit cancels it, and a save goes on without its formatting', async () => {
  const at = project(FILES);
  useFake(at, 'hangs', {}, { 'editor.formatOnSave': true, 'languageServers.timeout': 1.2 });
  const { driver, says, shows, hears, saved, onDisk } = await open(at, 'a.txt');
  await shows('fake server');
  await driver.type(';');
  await driver.press('Control+S');
  await saved();
  await says('saved without formatting');
  expect(onDisk('a.txt')).toBe(';package a\n');

  await driver.press('F12');
  const { id } = await hears('textDocument/definition');
  await says('does not answer');
  await driver.type(';');
  await driver.waitFor(async () => expect((await hears('$/cancelRequest')).params).toEqual({ id }));
});

test('a server that stops reading holds up neither editing, saving nor quitting', async () => {
  const at = project(FILES);
  useFake(at, 'deaf', {}, IMPATIENT);
  const { driver, workbench, hears, heard, says, editor, saved, onDisk } = await open(at, 'a.txt');
  await hears('textDocument/didOpen');
  for (let count = 0; count < 20; count++) {
    editor().text.append(`${'1'.repeat(99)}\n`.repeat(500));
    await driver.settle();
  }
  await says('does not answer');
  await driver.press('Control+S');
  await saved();
  expect(onDisk('a.txt')).toHaveLength(1_000_010);
  await workbench.quit();
  expect(isRunning(heard()[0]!.pid!)).toBe(false);
});

test('a flood ends with its last report, less what is malformed or past the limit', async () => {
  const at = project(FILES);
  useFake(at, 'floods');
  const { shows, driver, editor, workbench } = await open(at, 'a.txt');
  await shows('1000');
  expect(workbench.notifications.isEmpty).toBe(true);

  editor().text.append('\n'.padStart(4_000_000));
  await shows('No Language Server');
  await shows('0');
  await driver.press('F12');
  await driver.waitFor(() => driver.outline().includes('more than 4,000,000 characters'));
});
