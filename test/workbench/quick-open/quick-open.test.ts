import { rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FileIndex } from '../../../src/workbench/quick-open/file-index';
import { findFiles } from '../../../src/workbench/quick-open/find-files';
import { project, start } from '../support';

async function startWith(files: Record<string, string>) {
  const at = project(files);
  const ui = await start(at, ['.']);
  const lists = (...names: string[]) =>
    ui.driver.waitFor(() => expect(ui.names('option').map((name) => name?.split(' ')[0])).toEqual(names));
  const ask = async (text: string) => {
    await ui.driver.press('Control+P');
    await ui.driver.type(text);
  };
  return { ...ui, at, lists, ask };
}

test('it lists dot files and nothing ignored, and follows the disk while it is open', async () => {
  const { ask, lists, at, workbench } = await startWith({
    '.gitignore': 'out/\n',
    'out/a.txt': '',
    'sub/.git/b.txt': '',
    '.c.txt': '',
    'sub/d.txt': '',
  });
  await ask('.txt');
  await lists('d.txt', '.c.txt');
  rmSync(at('.c.txt'));
  writeFileSync(at('e.txt'), '');
  workbench.filesChanged.emit([{ type: 'create', path: at('e.txt') }]);
  await lists('e.txt', 'd.txt');
});

test('it opens at a line and column, to the side and by a full path, and offers recent files first', async () => {
  const files = { '.gitignore': '/*', 'src/one.txt': 'a\nbcd', 'two.txt': '', '../outside.txt': '' };
  const { ask, lists, at, workbench, find, driver } = await startWith(files);
  await ask('one:2:3\n');
  await find('textbox', { name: 'one.txt' });
  expect(workbench.editors.active?.caret).toEqual({ line: 2, column: 3 });
  await ask(at('../outs'));
  await driver.press('Control+Enter');
  await find('textbox', { name: 'outside.txt' });
  expect(driver.getAllByRole('textbox')).toHaveLength(2);
  await ask('');
  await lists('outside.txt', 'one.txt', 'two.txt', '.gitignore');
});

test.each([
  ['core', 'lib/core.c'],
  ['sched core', 'kernel/sched/core.c'],
  ['core sched', 'kernel/sched/core.c'],
  ['k/s/core', 'kernel/sched/core.c'],
  ['sched', 'include/sched.h'],
  ['fsm', 'src/file-system-model.ts'],
  ['makefile', 'Makefile'],
  ['resume', 'Résumé.txt'],
  ['.\\lib\\core', 'lib/core.c'],
])('"%s" finds %s first, among thousands that match worse', (text, first) => {
  const others = Array.from({ length: 2000 }, (_, index) => `drivers/core/sched${index}/offset_frames_and_more.c`);
  const paths = [
    ...others,
    'kernel/sched/core_sched.c',
    'a/Makefile',
    'Makefile',
    'kernel/sched/core.c',
    'lib/core.c',
    'include/sched.h',
  ];
  const listing = Buffer.from([...paths, 'src/file-system-model.ts', 'Résumé.txt', ''].join('\0'));
  const index = new FileIndex();
  // The cut falls within a character.
  for (const piece of [listing.subarray(0, -6), listing.subarray(-6)]) index.add(piece);
  expect(findFiles(index, { text, folder: null, recent: [] }).files[0]?.path).toBe(first);
});
