import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { expect, test } from 'vitest';
import { LARGEST_EDITABLE_FILE } from '../../../src/workbench/files/text-reader';
import { project } from '../support';
import { startEditing } from './support';

type At = ReturnType<typeof project>;

const backups = (at: At) => (existsSync(at('../user-data/backups')) ? readdirSync(at('../user-data/backups')) : []);

/** Types into a.txt and quits. Returns a function that makes paths within its backup. */
async function leaveUnsaved(at: At) {
  const { driver, workbench } = await startEditing(at, ['a.txt']);
  for (const word of ['one ', 'two ']) {
    await driver.type(word);
    await workbench.editors.active!.keepChanges!();
  }
  await workbench.quit();
  return (name: string) => at('../user-data/backups', backups(at)[0]!, name);
}

test('quitting asks nothing, and unsaved tabs are back even if the app is started on another folder and file', async () => {
  const at = project({ 'a.txt': Buffer.from('caf\xe9', 'latin1'), 'other/b.txt': 'b' });
  const first = await startEditing(at, ['a.txt']);
  await first.driver.type('un ');
  await first.driver.press('Control+n');
  await first.driver.type('a note');
  await first.workbench.quit();
  expect(first.display.isDisposed()).toBe(true);

  const { workbench, driver, tabs, names, text, click } = await startEditing(at, ['other', 'other/b.txt']);
  expect([tabs().sort(), workbench.editors.active!.title, names('alert')]).toEqual([
    ['Untitled-1', 'a.txt', 'b.txt'],
    'b.txt',
    [],
  ]);
  await click('tab', 'Untitled-1');
  expect(text()).toBe('a note');
  await driver.press('Control+a');
  await driver.press('Delete');
  await workbench.editors.saveAll();
  expect(readFileSync(at('a.txt'), 'latin1')).toBe('un caf\xe9');
  await driver.waitFor(() => backups(at).length === 0);
});

test('changes that were given up do not come back', async () => {
  const at = project({ 'a.txt': 'a' });
  await leaveUnsaved(at);
  const { driver, workbench, answer, tabs } = await startEditing(at, []);
  await driver.press('Control+w');
  await answer("Don't Save");
  await driver.waitFor(() => tabs().length === 0);
  await workbench.quit();
  expect(backups(at)).toEqual([]);
});

test.each<[string, (path: string) => void, RegExp]>([
  ['changed', (path) => writeFileSync(path, 'theirs'), /has changed on disk, and has unsaved changes here/],
  ['been deleted', (path) => rmSync(path), /has been deleted or moved/],
  ['grown huge', (path) => truncateSync(path, LARGEST_EDITABLE_FILE + 1), /changed on disk.*larger than 256 MiB/],
])('unsaved text is back, with a warning, when its file has %s', async (_what, change, warning) => {
  const at = project({ 'a.txt': 'a' });
  await leaveUnsaved(at);
  change(at('a.txt'));
  const { find, text, editor, tabs } = await startEditing(at, []);
  await find('alert', { name: warning });
  expect([tabs(), text(), editor().isDirty, editor().caret.column]).toEqual([['a.txt'], 'one two a', true, 9]);
});

test('a text that was saved just before a crash comes back as saved', async () => {
  const at = project({ 'a.txt': 'a' });
  await leaveUnsaved(at);
  writeFileSync(at('a.txt'), 'one two a');
  const { driver, names, saved } = await startEditing(at, []);
  await saved();
  await driver.waitFor(() => backups(at).length === 0);
  expect(names('alert')).toEqual([]);
});

test('two running copies leave each other’s backups alone, and both texts come back', async () => {
  const at = project({ 'a.txt': '' });
  const copies = [];
  for (const word of ['first', 'second']) {
    const copy = await startEditing(at, ['a.txt']);
    await copy.driver.type(word);
    expect([await copy.editor().keepChanges(), copy.text()]).toEqual([true, word]);
    copies.push(copy);
  }
  for (const { workbench } of copies) await workbench.quit();
  const { tabs, click, text } = await startEditing(at, []);
  const texts = [];
  for (const name of tabs()) texts.push(await click('tab', name).then(text));
  expect([tabs().sort(), texts.sort()]).toEqual([
    ['a.txt', 'a.txt (recovered)'],
    ['first', 'second'],
  ]);
});

test.each([
  ['about.json', '"version": 1', '"version": 2', /a newer Mullion wrote it/, 'a'],
  ['about.json', '{', '', /cannot be read: it is damaged/, 'a'],
  ['1.base', '"a"', '"b"', /backup of a.txt cannot be restored: it is damaged/, 'a'],
  ['1.journal', '"w"', '"v"', /last changes to a.txt may be missing/, expect.stringMatching(/^one t?a$/)],
])('a backup whose %s has %s changed is set aside, and the app starts', async (name, good, bad, message, shown) => {
  const at = project({ 'a.txt': 'a' });
  const path = (await leaveUnsaved(at))(name);
  const damaged = readFileSync(path, 'utf8').replace(good, bad);
  writeFileSync(path, damaged);
  const { find, text } = await startEditing(at, ['a.txt']);
  const place = /kept in (.*)\.$/.exec((await find('alert', { name: message })).node.name!)![1]!;
  expect([text(), readFileSync(`${place}/${name}`, 'utf8')]).toEqual([shown, damaged]);
});

test('the old content from a save that was cut off is offered, and can be put back', async () => {
  const at = project({ 'a.txt': 'half wri' });
  mkdirSync(at('../user-data/rescue/x'), { recursive: true });
  writeFileSync(at('../user-data/rescue/x/about.json'), JSON.stringify({ version: 1, path: at('a.txt') }));
  writeFileSync(at('../user-data/rescue/x/old.txt'), 'old');
  const { driver, find, click, answer, text } = await startEditing(at, ['a.txt']);
  await find('alert', { name: /ended while it saved .*a\.txt, which may be half written/ });
  await click('button', 'Put Back');
  await answer('Put Back');
  await driver.waitFor(() => text() === 'old' && readdirSync(at('../user-data/rescue')).length === 0);
});

const numbered = (count: number) => Array.from({ length: count }, (_, index) => `line ${index + 1}\n`).join('');

test('selections and the scroll position return, also far into a large file, and are checked against a changed one', async () => {
  const at = project({ 'a.txt': numbered(120_000) });
  const first = await startEditing(at, ['a.txt']);
  await first.loaded();
  const offset = first.editor().text.getOffsetAtLine(110_000);
  const selections = [
    { anchor: offset + 4, head: offset },
    { anchor: offset + 20, head: offset + 20 },
  ];
  first.editor().text.setSelections(selections);
  first.editor().text.setTopIndex(109_990);
  await first.workbench.quit();

  const second = await startEditing(at, []);
  await second.driver.waitFor(() => second.editor().text.getTopIndex() === 109_990);
  expect(second.editor().text.getSelections()).toEqual(selections);
  await second.workbench.quit();

  writeFileSync(at('a.txt'), 'one\r\n😀');
  const { editor } = await startEditing(at, []);
  expect([editor().text.getSelectionText(), editor().text.getTopIndex()]).toEqual(['😀', 0]);
});

test('a restored file that has become huge does not keep the app from starting', async () => {
  const at = project({ 'a.txt': 'a', 'b.txt': 'b' });
  await (await startEditing(at, ['b.txt', 'a.txt'])).workbench.quit();
  truncateSync(at('a.txt'), LARGEST_EDITABLE_FILE + 1);
  const { workbench, text } = await startEditing(at, []);
  await workbench.editors.open(at('b.txt'));
  expect(text()).toBe('b');
});

test('a large text comes back from its file and its journal, if the app was killed while it wrote the copy', async () => {
  const at = project({ 'a.txt': numbered(120_000) });
  const inBackup = await leaveUnsaved(at);
  renameSync(inBackup('1.base'), inBackup('.mullion-0123456789ab@00000000-1-1'));
  utimesSync(inBackup('.mullion-0123456789ab@00000000-1-1'), 1000, 1000);
  const { editor, text } = await startEditing(at, []);
  expect([await editor().keepChanges(), text() === `one two ${numbered(120_000)}`]).toEqual([true, true]);
  expect(readdirSync(inBackup('.'))).toEqual(['2.base', '2.journal', 'about.json']);
});
