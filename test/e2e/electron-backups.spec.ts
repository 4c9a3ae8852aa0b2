import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support';

test('after the app is killed, unsaved text is back at a start that names another file', async ({
  launch,
  scratch,
}) => {
  const [notes, other] = [join(scratch, 'notes.txt'), join(scratch, 'other.txt')];
  writeFileSync(notes, Buffer.from('caf\xe9\n', 'latin1'));
  writeFileSync(other, '');
  const first = await launch.workbench([notes]);
  await expect(first.page.getByRole('textbox', { name: 'notes.txt' })).toBeFocused();
  await first.page.keyboard.type('un grand Z');
  await first.page.keyboard.press('ControlOrMeta+n');
  await first.page.keyboard.type('a note Z');
  const backups = join(scratch, '.user-data/backups');
  const haveLastKey = (): boolean[] =>
    readdirSync(backups).map((name) => readFileSync(join(backups, name, '1.journal'), 'utf8').includes('"Z"'));
  await expect(() => expect(haveLastKey()).toEqual([true, true])).toPass({ intervals: [50] });
  await first.kill();

  const { page } = await launch.workbench([other]);
  await page.getByRole('tab', { name: 'Untitled-1' }).click();
  await expect(page.getByRole('textbox', { name: 'Untitled-1' })).toHaveValue('a note Z');
  await page.getByRole('tab', { name: 'notes.txt' }).click();
  await expect(page.getByRole('textbox', { name: 'notes.txt' })).toHaveValue('un grand Zcafé\n');
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => readFileSync(notes, 'latin1')).toBe('un grand Zcaf\xe9\n');
});
