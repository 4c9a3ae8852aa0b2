import { existsSync, lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { relative } from 'node:path';
import { Program, SWT } from 'mullion';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { scratchFolder } from '../../support/scratch';
import { setUp } from '../../support/ui';

afterEach(() => vi.unstubAllEnvs());

describe('launch', () => {
  test('opens the web, mail, and files by their absolute paths', async () => {
    const [{ driver }, at] = [await setUp(), scratchFolder({ '-rf a.txt': '' })];
    const targets = ['HTTPS://example.org/a b', 'mailto:a@example.org', relative('.', at('-rf a.txt')), at('gone')];
    const answers: boolean[] = [];
    for (const target of targets) answers.push(await Program.launch(target));
    expect(answers).toEqual([true, true, true, false]);
    expect(driver.launched).toEqual(['https://example.org/a%20b', 'mailto:a@example.org', at('-rf a.txt')]);
  });

  test('opens another scheme only if the program names it', async () => {
    const { driver } = await setUp();
    for (const target of ['file:///tmp/a', 'javascript:0', 'smb://example.org/a', 'tel:1', 'https://', '', 'a\0'])
      expect(() => Program.launch(target)).toThrow(expect.objectContaining({ code: SWT.ERROR_INVALID_ARGUMENT }));
    await Program.launch('tel:1', { schemes: ['tel'] });
    expect(driver.launched).toEqual(['tel:1']);
  });
});

test('reveal shows what exists, and names what does not', async () => {
  const [{ driver }, at] = [await setUp(), scratchFolder({ a: '' })];
  await Program.reveal(at('a'));
  await expect(Program.reveal(at('b'))).rejects.toThrow(`${at('b')} could not be shown: ENOENT`);
  expect(driver.revealed).toEqual([at('a')]);
});

describe.runIf(process.platform === 'linux')('the trash', () => {
  async function trashAmong(files: Record<string, string>) {
    await setUp();
    const at = scratchFolder(files);
    vi.stubEnv('XDG_DATA_HOME', at('data'));
    const inTrash = (part: string) => readdirSync(at('data/Trash', part)).sort();
    return { at, inTrash };
  }

  test('keeps files of one name apart, each with where it came from', async () => {
    const { at, inTrash } = await trashAmong({ 'x/é %.txt': 'one', 'y/é %.txt': 'two' });
    await Program.moveToTrash(at('x/é %.txt'));
    await Program.moveToTrash(at('y/é %.txt'));
    expect(inTrash('files')).toEqual(['é %.2.txt', 'é %.txt']);
    expect(readFileSync(at('data/Trash/files/é %.2.txt'), 'utf8')).toBe('two');
    expect(readFileSync(at('data/Trash/info/é %.2.txt.trashinfo'), 'utf8').split('\n')).toEqual([
      '[Trash Info]',
      `Path=${at('y')}/%C3%A9%20%25.txt`,
      expect.stringMatching(/^DeletionDate=\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/),
      '',
    ]);
  });

  test('takes a folder whole, a link without its target, and the longest of names', async () => {
    const long = 'n'.repeat(255);
    const { at, inTrash } = await trashAmong({ 'folder/a': '', 'target/b': '', [long]: '' });
    symlinkSync(at('target'), at('link'));
    for (const name of ['folder/', 'link', long]) await Program.moveToTrash(at(name));
    expect(lstatSync(at('data/Trash/files/link')).isSymbolicLink()).toBe(true);
    expect(['target/b', 'data/Trash/files/folder/a', long].map((name) => existsSync(at(name)))).toEqual([
      true,
      true,
      false,
    ]);
    expect(inTrash('info')).toHaveLength(3);
  });

  test('leaves what it cannot take where it is, and no record of it', async () => {
    const { at, inTrash } = await trashAmong({ 'data/a': '' });
    await expect(Program.moveToTrash(at('data'))).rejects.toMatchObject({ code: SWT.ERROR_IO });
    expect([existsSync(at('data/a')), inTrash('info')]).toEqual([true, []]);
  });
});
