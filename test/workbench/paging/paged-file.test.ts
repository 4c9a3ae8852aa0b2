import { execFileSync } from 'node:child_process';
import { appendFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { PAGE, PagedFile } from '../../../src/workbench/paging/paged-file';
import { scratchFolder } from '../../support/scratch';

async function open(content: string | Buffer) {
  const at = scratchFolder({ log: content });
  const file = await PagedFile.open(at('log'));
  onTestFinished(() => file.close());
  const changes: string[] = [];
  file.changed.listen((change) => changes.push(change));
  const look = async () => {
    await file.refresh();
    return [changes.splice(0).join(), await file.attempt(() => String(file.bytes(0, 100)))];
  };
  return { at, file, look };
}

it('runs work again for each page that it lacked, and then no more', async () => {
  const { file } = await open('a'.repeat(PAGE) + 'b');
  let runs = 0;
  const read = () => file.attempt(() => (runs++, String(file.bytes(PAGE - 1, PAGE + 9))));
  expect([await read(), runs, await read(), runs]).toEqual(['ab', 3, 'ab', 4]);
});

it('tells growth from truncation, rewriting and rotation', async () => {
  const { at, look } = await open('one');
  expect(await look()).toEqual(['', 'one']);
  appendFileSync(at('log'), ' two');
  expect(await look()).toEqual(['grown', 'one two']);
  writeFileSync(at('log'), 'emptied, and longer again');
  expect(await look()).toEqual(['replaced', 'emptied, and longer again']);
  writeFileSync(at('log'), 'cut');
  expect(await look()).toEqual(['replaced', 'cut']);
  renameSync(at('log'), at('log.1'));
  appendFileSync(at('log.1'), ' late');
  expect(await look()).toEqual(['grown', 'cut late']);
  writeFileSync(at('log'), 'cut late, and new');
  expect(await look()).toEqual(['replaced', 'cut late, and new']);
});

it('refuses a pipe, a device and a loop of links, also when one takes the place of its file', async () => {
  const { at, look } = await open('kept');
  rmSync(at('log'));
  execFileSync('mkfifo', [at('log')]);
  symlinkSync('loop', at('loop'));
  expect((await look())[1]).toBe('kept');
  await expect(PagedFile.open(at('log'))).rejects.toThrow(/Cannot open .*log: .*pipe/);
  await expect(PagedFile.open('/dev/zero')).rejects.toThrow(/device/);
  await expect(PagedFile.open(at('loop'))).rejects.toThrow(/circle/);
});
