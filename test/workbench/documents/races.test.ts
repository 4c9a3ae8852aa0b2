import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { documentsOf } from '../../../src/workbench/documents/documents';
import type { Workbench } from '../../../src/workbench/frame/workbench';
import { interceptDisk } from '../files/disk-faults';
import { project } from '../support';
import { startEditing } from './support';

/** Has every save wait until the result is called. */
function stallSaves(workbench: Workbench): () => void {
  let resume = () => {};
  const stalled = new Promise<void>((resolve) => (resume = resolve));
  documentsOf(workbench).addSaveStep(() => stalled);
  return resume;
}

test('what is typed while quitting waits for a save is back at the next start', async () => {
  const at = project({ 'a.txt': 'a', 'b.txt': 'b' });
  const { driver, workbench, editor, text, onDisk } = await startEditing(at, ['a.txt']);
  const resume = stallSaves(workbench);
  await driver.type('1');
  void editor().save();
  await workbench.editors.open(at('b.txt'));
  const quitting = workbench.quit();
  await driver.type('late ');
  expect(text()).toBe('late b');
  resume();
  await quitting;
  const next = await startEditing(at, []);
  expect([onDisk('a.txt'), next.text(), next.editor().isDirty]).toEqual(['1a', 'late b', true]);
});

test('with automatic saving, quitting saves what the pause had not reached', async () => {
  const settings = JSON.stringify({ 'files.autoSave': 'afterDelay', 'files.autoSaveDelay': 600_000 });
  const at = project({ 'a.txt': 'a', '../user-data/settings.json': settings });
  const { driver, workbench, onDisk } = await startEditing(at, ['a.txt']);
  await driver.type('x');
  await workbench.quit();
  expect(onDisk('a.txt')).toBe('xa');
});

test('with no room for backups, it warns, and quitting asks', async () => {
  const at = project({ 'a.txt': 'a' });
  const { driver, workbench, display, find, answer, onDisk } = await startEditing(at, ['a.txt']);
  onTestFinished(interceptDisk((_, path) => (path.includes('backups') ? 'ENOSPC' : null)));
  await driver.type('x');
  await find('alert', { name: /would not survive a crash.*the disk is full/ });
  await Promise.all([workbench.quit(), answer('Cancel')]);
  expect(display.isDisposed()).toBe(false);
  const quitting = workbench.quit();
  void answer('Save').catch(() => {});
  await quitting;
  expect([display.isDisposed(), onDisk('a.txt')]).toEqual([true, 'xa']);
});

test('moving a tab does not close an unsaved one whose path its file has taken', async () => {
  const at = project({ 'a.txt': 'a', 'b.txt': 'b' });
  const { driver, workbench, editor } = await startEditing(at, ['b.txt', 'a.txt']);
  await driver.type('only copy ');
  const unsaved = editor();
  renameSync(at('b.txt'), at('a.txt'));
  workbench.fileMoved.emit({ from: at('b.txt'), to: at('a.txt') });
  const { pages, active } = workbench.editors.groups;
  workbench.editors.move(pages[0]!, active, 2);
  expect(workbench.editors.all).toContain(unsaved);
});

test('closing both halves of a split at once asks about their text', async () => {
  const at = project({ 'a.txt': 'a' });
  const { driver, workbench, answer, tabs } = await startEditing(at, ['a.txt']);
  await driver.type('x');
  await workbench.editors.split('right');
  const [left, right] = workbench.editors.all;
  const closing = Promise.all([workbench.editors.close([left!]), workbench.editors.close([right!])]);
  await answer('Cancel');
  expect([await closing, tabs()]).toEqual([[true, false], ['a.txt']]);
});

test('Save As onto its own file asks about a change on disk, and onto another open file is refused', async () => {
  const at = project({ 'a.txt': 'a', 'b.txt': 'b' });
  const { driver, find, answer, editor, onDisk } = await startEditing(at, ['b.txt', 'a.txt']);
  const saveAs = async (name: string) => {
    await driver.press('Control+Shift+S');
    await driver.waitFor(() => driver.getByRole('dialog').getByRole('option', { name: /a\.txt/ }));
    await driver.press('Control+A');
    await driver.type(`${name}\n`);
    await answer('Replace');
  };
  await driver.type('x');
  await saveAs('b.txt');
  await find('alert', { name: /open in another tab/ });
  writeFileSync(at('a.txt'), 'theirs');
  await saveAs('a.txt');
  await (await find('button', { name: 'Overwrite' })).click();
  await editor().saving;
  expect([onDisk('a.txt'), onDisk('b.txt')]).toEqual(['xa', 'b']);
});

test('unsaved texts outlast a change of folder and a damaged session', async () => {
  const at = project({ 'a.txt': 'a', 'other/b.txt': 'b' });
  const first = await startEditing(at, ['a.txt']);
  await first.driver.type('x');
  await first.workbench.setFolder(at('other'));
  await first.workbench.quit();
  const session = at('../user-data/sessions/none.json');
  writeFileSync(session, readFileSync(session).subarray(0, 40));
  const { find, text, tabs } = await startEditing(at, ['a.txt']);
  const { node } = await find('alert', { name: /it is damaged/ });
  expect([tabs(), text(), existsSync(/kept as (.*)\.$/.exec(node.name!)![1]!)]).toEqual([['a.txt'], 'xa', true]);
});
