import iconv from 'iconv-lite';
import { appendFileSync, linkSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { documentsOf } from '../../../src/workbench/documents/documents';
import { ENCODINGS } from '../../../src/workbench/files/codecs/encodings';
import { systemPath } from '../../../src/workbench/files/file-names';
import { createRandom } from '../../support/random';
import { interceptDisk } from '../files/disk-faults';
import { project } from '../support';
import { startEditing } from './support';

const LARGE = 'a line of a large file\r\n'.repeat(90_000);

test('any bytes, opened in any encoding and saved, are unchanged', async () => {
  const at = project({ '.keep': '' });
  const documents = documentsOf((await startEditing(at, [])).workbench);
  const random = createRandom(1);
  for (let round = 0; round < 60; round++) {
    const mark = Buffer.from(random.pick(['', '', 'efbbbf', 'fffe', 'feff', 'fffe0000']), 'hex');
    const byte = () => (random.chance(0.5) ? random.pick([10, 13, 32, 97]) : random.int(round % 2, 255));
    const bytes = Buffer.concat([
      mark,
      Buffer.from(Array.from({ length: round === 1 ? 100_001 : random.int(0, 60) }, byte)),
    ]);
    writeFileSync(at('file'), bytes);
    const { document, release } = await documents.openEarly(
      at('file'),
      round < 30 ? undefined : random.pick(Object.keys(ENCODINGS)),
    );
    document.content.replaceTextRange(0, 0, 'x');
    document.content.replaceTextRange(0, 1, '');
    expect([document.isDirty, await documents.save(document), document.isDirty]).toEqual([true, true, false]);
    expect(readFileSync(at('file')).equals(bytes), `round ${round}`).toBe(true);
    release();
  }
});

test('a misjudged encoding keeps untouched bytes, and the status bar reopens and converts', async () => {
  const at = project({ 'a.txt': iconv.encode('é', 'cp850') });
  const { driver, workbench, click, pick, text, status, saved } = await startEditing(at, ['a.txt']);
  await driver.type('caf');
  await workbench.commands.run('file.save');
  expect(readFileSync(at('a.txt'))).toEqual(iconv.encode('café', 'cp850'));
  await click('button', 'Windows-1252 (guessed)');
  await pick('Change the encoding', 'reopen');
  await pick('Reopen with encoding', 'cp850');
  await driver.waitFor(() => status().includes('CP850'));
  await driver.press('Control+z');
  expect(text()).toBe('café');
  await click('button', 'CP850');
  await pick('Change the encoding', 'save with');
  await pick('Save with encoding', 'utf-8 with bom');
  await driver.waitFor(() => status().includes('UTF-8 with BOM'));
  await saved();
  expect(readFileSync(at('a.txt'), 'utf8')).toBe('\ufeffcafé');
});

test('a character that the encoding cannot hold brings a choice', async () => {
  const old = Buffer.from('\ncaf\xe9', 'latin1');
  const at = project({ 'a.txt': old });
  const { driver, find, answer, editor, saved, onDisk } = await startEditing(at, ['a.txt:2']);
  await driver.type('😀 ');
  await driver.press('Control+s');
  expect((await find('alertdialog')).node.description).toContain('Windows-1252 cannot hold “😀” (U+1F600), in line 2');
  await answer('Show Character');
  await driver.waitFor(() => editor().text.getSelectionText() === '😀');
  expect([readFileSync(at('a.txt')), editor().isDirty]).toEqual([old, true]);
  await driver.press('Control+s');
  await answer('Save as UTF-8');
  await saved();
  expect(onDisk('a.txt')).toBe('\n😀 café');
});

test('mixed line ends are converted in one step, and the caret stays', async () => {
  const { driver, click, pick, text, status } = await startEditing(project({ 'a.txt': 'a\nbb\rc\r\nd\n' }), [
    'a.txt:2:2',
  ]);
  await click('button', 'Mixed');
  await pick('End every line with', 'crlf');
  await driver.waitFor(() => status().includes('CRLF'));
  expect([text(), status()[0]]).toEqual(['a\r\nbb\r\nc\r\nd\r\n', 'Ln 2, Col 2']);
  await driver.press('Control+z');
  expect(text()).toBe('a\nbb\rc\r\nd\n');
});

test('on a full disk the old file is intact and the text stays unsaved', async () => {
  const at = project({ 'a.txt': 'old' });
  const { driver, find, editor, onDisk } = await startEditing(at, ['a.txt']);
  onTestFinished(interceptDisk((step, path) => (step === 'write' && path.startsWith(at()) ? 'ENOSPC' : null)));
  await driver.type('x');
  await driver.press('Control+s');
  await find('alert', { name: `Cannot save ${at('a.txt')}: the disk is full.` });
  expect([onDisk('a.txt'), editor().isDirty]).toEqual(['old', true]);
});

test('what another program writes during a save is not overwritten', async () => {
  const at = project({ 'a.txt': 'old' });
  const { driver, answer, editor, onDisk } = await startEditing(at, ['a.txt']);
  await driver.type('x');
  onTestFinished(
    interceptDisk(
      (step, path) => (step === 'sync' && path.startsWith(at()) && writeFileSync(at('a.txt'), 'theirs'), null),
    ),
  );
  const saving = editor().save();
  await answer('Cancel');
  expect([await saving, onDisk('a.txt')]).toEqual([false, 'theirs']);
});

test('a clean text follows its file through every way of writing it', async () => {
  const at = project({ 'sub/a.txt': 'old' });
  const { driver, find, names, text, editor } = await startEditing(at, ['sub/a.txt']);
  const shows = (expected: string) => driver.waitFor(() => text() === expected);
  const path = at('sub/a.txt');
  for (const word of ['replaced', 'replaced again']) {
    writeFileSync(at('new'), word);
    renameSync(at('new'), path);
    await shows(word);
  }
  writeFileSync(path, '');
  await shows('');
  appendFileSync(path, 'truncated, then written');
  await shows('truncated, then written');
  rmSync(at('sub'), { recursive: true });
  await find('alert', { name: /has been deleted or moved/ });
  mkdirSync(at('sub'));
  writeFileSync(path, 'back');
  await shows('back');
  linkSync(path, at('twin'));
  writeFileSync(at('twin'), 'through a link');
  await shows('through a link');
  expect([names('alert'), editor().isDirty]).toEqual([[], false]);
});

test('with unsaved changes it asks, and Keep Mine allows overwriting only the version that was seen', async () => {
  const at = project({ 'a.txt': 'old' });
  const { driver, click, answer, names, text, editor, onDisk } = await startEditing(at, ['a.txt']);
  const keepMine = async (theirs: string) => {
    await driver.type('x');
    // In one step, or the version that is seen could be the empty one between truncating and writing.
    writeFileSync(at('new'), theirs);
    renameSync(at('new'), at('a.txt'));
    await click('button', 'Keep Mine');
  };
  await keepMine('first');
  expect([names('alert'), await editor().save(), onDisk('a.txt')]).toEqual([[], true, 'xold']);
  await keepMine('second');
  writeFileSync(at('a.txt'), 'third');
  const saving = editor().save();
  await answer('Cancel');
  expect([await saving, onDisk('a.txt')]).toEqual([false, 'third']);
  await click('button', 'Load from Disk');
  await driver.waitFor(() => text() === 'third');
  await driver.press('Control+z');
  expect(text()).toBe('xxold');
});

test('two editors share one text, which follows its moved file and is saved there', async () => {
  const at = project({ 'sub/a.txt': 'line\n'.repeat(500) });
  const { driver, workbench, editor, tabs, names, onDisk } = await startEditing(at, ['sub/a.txt:300']);
  const [left, top] = [editor(), editor().text.getTopIndex()];
  await workbench.editors.split('right');
  await driver.type('x');
  expect([editor() === left, editor().document === left.document, editor().text.getTopIndex()]).toEqual([
    false,
    true,
    top,
  ]);
  renameSync(at('sub'), at('moved'));
  workbench.fileMoved.emit({ from: at('sub'), to: at('moved') });
  await driver.press('Control+w');
  expect([tabs(), left.isDirty, await left.save(), names('alert')]).toEqual([['a.txt'], true, true, []]);
  expect(onDisk('moved/a.txt').split('\n')[299]).toBe('xline');
});

test('changes that were given up end with their editor, though a feature holds the text', async () => {
  const at = project({ 'a.txt': 'a' });
  const { driver, workbench, answer } = await startEditing(at, ['a.txt']);
  const { document } = await documentsOf(workbench).open(at('a.txt'));
  await driver.type('x');
  await driver.press('Control+w');
  await answer("Don't Save");
  await driver.waitFor(() => !document.isDirty && document.content.getText() === 'a');
});

test('a large file shows before it is loaded, then selects a range at its end, and is edited and saved', async () => {
  const at = project({ 'a.txt': LARGE });
  const { driver, workbench, editor, text, loaded, onDisk } = await startEditing(at, []);
  await workbench.editors.open(at('a.txt'), {
    position: { line: 90_000, column: 3 },
    end: { line: 90_000, column: 7 },
  });
  expect([editor().document.isLoading, editor().text.getEditable(), text().length < 100_000]).toEqual([
    true,
    false,
    true,
  ]);
  await driver.press('Shift');
  await loaded();
  await driver.waitFor(() => editor().text.getSelectionText() === 'line');
  await driver.type('row');
  await editor().save();
  expect(onDisk('a.txt') === `${LARGE.slice(24)}a row of a large file\r\n`).toBe(true);

  const other = LARGE.replaceAll('a', 'A');
  writeFileSync(at('a.txt'), other);
  await driver.waitFor(() => editor().text.getCharCount() === other.length && !editor().document.isLoading);
  expect([text() === other, editor().isDirty, editor().caret]).toEqual([true, false, { line: 90_000, column: 6 }]);
});

test('a file whose loading was cancelled is never saved in part, and can be loaded after all', async () => {
  const at = project({ 'a.txt': LARGE });
  const { driver, workbench, find, click, editor, text, onDisk } = await startEditing(at, []);
  await workbench.editors.open(at('a.txt'));
  workbench.tasks.cancelAll();
  await find('alert', { name: 'a.txt is read-only because only its start was loaded: you cancelled that.' });
  expect(await documentsOf(workbench).save(editor().document, { encoding: editor().document.encoding })).toBe(false);
  await click('button', 'Load All');
  await driver.waitFor(() => editor().text.getEditable());
  expect([text() === LARGE, onDisk('a.txt') === LARGE, editor().isDirty]).toEqual([true, true, false]);
});

test('automatic saving runs no step, and leaves a conflict to the user', async () => {
  const settings = JSON.stringify({ 'files.autoSave': 'afterDelay', 'files.autoSaveDelay': 10 });
  const at = project({ 'a.txt': 'a', '../user-data/settings.json': settings });
  const { driver, workbench, find, names, saved, onDisk, editor } = await startEditing(at, ['a.txt']);
  documentsOf(workbench).addSaveStep(({ content }) => content.replaceTextRange(0, 0, 'step '));
  await driver.type('x');
  await saved();
  expect(onDisk('a.txt')).toBe('xa');
  editor().text.insert('y');
  writeFileSync(at('a.txt'), 'theirs');
  await find('alert', { name: /has changed on disk/ });
  await editor().saving;
  expect([names('alertdialog'), onDisk('a.txt')]).toEqual([[], 'theirs']);
});

test.runIf(process.platform === 'linux')(
  'a file whose name is not valid UTF-8 is opened, followed and saved',
  async () => {
    const at = project({ '.keep': '' });
    const path = at('caf\udce9.txt');
    writeFileSync(systemPath(path), 'old');
    const { driver, workbench, editor, text } = await startEditing(at, []);
    await workbench.editors.open(path);
    writeFileSync(systemPath(path), 'new');
    await driver.waitFor(() => text() === 'new');
    await driver.type('x');
    await editor().save();
    expect(readFileSync(systemPath(path), 'utf8')).toBe('xnew');
  },
);
