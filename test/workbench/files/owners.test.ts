import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { utimesSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { claimAbandoned, ownedName, tagOf, withoutOwner } from '../../../src/workbench/files/owners';
import { scratchFolder } from '../../support/scratch';

const claim = async (folder: string) =>
  (await claimAbandoned(folder)).map((path) => withoutOwner(basename(path))).sort();

test('a folder is taken once its owner has been killed, and not before', async () => {
  const other = spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)']);
  onTestFinished(() => void other.kill('SIGKILL'));
  const at = scratchFolder({ [`theirs${tagOf(other.pid!, Date.now())}/a`]: '', [`${ownedName()}/a`]: '' });
  expect(await claim(at())).toEqual([]);
  other.kill('SIGKILL');
  await once(other, 'exit');
  expect([await claim(at()), await claim(at())]).toEqual([['theirs'], []]);
});

test('a process that has the id of an owner that ended is not taken for it', async () => {
  const earlier = tagOf(process.pid, Date.now()).replace(/[\da-f]+$/, '1');
  expect(await claim(scratchFolder({ [`old${earlier}/a`]: '' })())).toEqual(['old']);
});

test('an owner on another machine keeps its folders while it touches them', async () => {
  const at = scratchFolder({ 'fresh@00000000-1-1/a': '', 'stale@00000000-1-1/a': '' });
  utimesSync(at('stale@00000000-1-1'), 1000, 1000);
  expect(await claim(at())).toEqual(['stale']);
});

test('of two that start at once, only one gets each folder', async () => {
  const at = scratchFolder({ 'a/a': '', 'b/a': '', 'c/a': '' });
  expect((await Promise.all([claim(at()), claim(at())])).flat().sort()).toEqual(['a', 'b', 'c']);
});
