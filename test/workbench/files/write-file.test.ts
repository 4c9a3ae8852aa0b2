import {
  chmodSync,
  chownSync,
  existsSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'rolldown';
import { describe, expect, onTestFinished, test } from 'vitest';
import { versionAt } from '../../../src/workbench/files/file-version';
import { claimRescues } from '../../../src/workbench/files/rescues';
import { removeCutOffWrites, writeFileSafely } from '../../../src/workbench/files/write-file';
import { scratchFolder } from '../../support/scratch';
import { interceptDisk } from './disk-faults';

const [OLD, NEW] = ['the old content', 'a longer new content'];
const isRoot = process.getuid?.() === 0;

/** Says which of the steps that change the disk fail, by their name and their number from 0. */
function injectFaults() {
  const faults = { step: 0, codeFor: (_name: string, _step: number): string | null => null };
  onTestFinished(interceptDisk((name) => faults.codeFor(name, faults.step++)));
  return faults;
}

function setUp() {
  const at = scratchFolder({ 'work/file': OLD });
  const save = (name = 'file') => writeFileSafely(at('work', name), Buffer.from(NEW), at('rescue'));
  const content = (name = 'file') => readFileSync(at('work', name), 'utf8');
  const leftovers = () => [
    ...readdirSync(at('work')).filter((name) => name.startsWith('.')),
    ...(existsSync(at('rescue')) ? readdirSync(at('rescue')) : []),
  ];
  return { at, save, content, leftovers };
}

test('a save gives the version that the file then has, and leaves nothing behind', async () => {
  const { at, save, content, leftovers } = setUp();
  expect(await save()).toBe(await versionAt(at('work/file')));
  await save('new');
  expect([content(), content('new'), leftovers()]).toEqual([NEW, NEW, []]);
});

test('a folder that has vanished is named as the cause', async () => {
  const { at, save } = setUp();
  await expect(save('gone/file')).rejects.toThrow(
    `Cannot save ${at('work/gone/file')}: there is no such file or folder.`,
  );
});

describe.skipIf(process.platform === 'win32')('on a POSIX system', () => {
  test('links, the mode and the owner stay as they were', async () => {
    const { at, save, content } = setUp();
    symlinkSync('file', at('work/link'));
    symlinkSync('not-yet', at('work/dangling'));
    chmodSync(at('work/file'), 0o751);
    if (isRoot) chownSync(at('work/file'), 1234, 4321);
    const { mode, uid, gid } = statSync(at('work/file'));
    await save('link');
    await save('dangling');
    expect(statSync(at('work/file'))).toMatchObject({ mode, uid, gid });
    expect([content(), content('not-yet')]).toEqual([NEW, NEW]);
    expect(['link', 'dangling'].map((name) => lstatSync(at('work', name)).isSymbolicLink())).toEqual([true, true]);
  });

  test('a file that cannot be replaced is written in place', async () => {
    const { at, save, content, leftovers } = setUp();
    const { ino } = statSync(at('work/file'));
    injectFaults().codeFor = (_name, step) => (step === 0 ? 'EACCES' : null);
    await save();
    expect([content(), statSync(at('work/file')).ino, leftovers()]).toEqual([NEW, ino, []]);
  });

  test.each(['replaced', 'hard-linked'])(
    'when the disk fills at any step, a %s file is wholly old or wholly new',
    async (kind) => {
      const [faults, outcomes] = [injectFaults(), new Set<string>()];
      for (let failing = 0; failing === 0 || failing <= faults.step; failing++) {
        const { at, save, content, leftovers } = setUp();
        const names = kind === 'replaced' ? ['file'] : ['file', 'twin'];
        if (kind === 'hard-linked') linkSync(at('work/file'), at('work/twin'));
        faults.step = 0;
        faults.codeFor = (_name, step) => (step === failing ? 'ENOSPC' : null);
        const outcome = await save().then(
          () => 'saved',
          (error: Error) => error.message.replace(at('work/file'), 'FILE'),
        );
        outcomes.add(outcome);
        expect(
          names.map((name) => content(name)),
          `step ${failing}`,
        ).toEqual(names.map(() => (outcome === 'saved' ? NEW : OLD)));
        expect(leftovers()).toEqual([]);
      }
      expect(outcomes).toEqual(new Set(['saved', 'Cannot save FILE: the disk is full.']));
    },
  );

  test('if even the old bytes cannot be put back, the message says where they are', async () => {
    const { at, save } = setUp();
    linkSync(at('work/file'), at('work/twin'));
    let [renames, writes] = [0, 0];
    injectFaults().codeFor = (name) => {
      if (name === 'rename') renames++;
      return renames === 2 && name === 'write' && writes++ > 0 ? 'EIO' : null;
    };
    const message = await save().catch((error: Error) => error.message);
    expect(readFileSync(/Its old content is in (.*)\.$/.exec(message)![1]!, 'utf8')).toBe(OLD);
  });

  test.each(['replaced', 'hard-linked'])('a last check that fails leaves a %s file as it was', async (kind) => {
    const { at, content, leftovers } = setUp();
    if (kind === 'hard-linked') linkSync(at('work/file'), at('work/twin'));
    const check = () => Promise.reject(new Error('it has changed'));
    await expect(writeFileSafely(at('work/file'), Buffer.from(NEW), at('rescue'), check)).rejects.toThrow(
      'has changed',
    );
    expect([content(), leftovers()]).toEqual([OLD, []]);
  });

  test.each([
    ['replaced', ['old', 'new']],
    ['hard-linked', ['old', 'rescued', 'new']],
  ])('killed at any step, the save of a %s file leaves it old, new or rescued', async (kind, expected) => {
    const program = scratchFolder()('save.cjs');
    const input = join(import.meta.dirname, 'killed-save.ts');
    await build({
      input,
      platform: 'node',
      external: ['iconv-lite', 'chardet'],
      output: { file: program, format: 'cjs', codeSplitting: false },
    });
    const outcomes = new Set<string>();
    for (let step = 0, isKilled = true; isKilled; step++) {
      const { at, content, leftovers } = setUp();
      if (kind === 'hard-linked') linkSync(at('work/file'), at('work/twin'));
      const saving = promisify(execFile)(process.execPath, [program, at('work/file'), NEW, at('rescue'), String(step)]);
      isKilled = await saving.then(
        () => false,
        (error) => error.signal === 'SIGKILL' || Promise.reject(error),
      );

      const [rescue] = (await claimRescues(at('rescue'))).rescues;
      outcomes.add({ [OLD]: 'old', [NEW]: 'new' }[content()] ?? 'rescued');
      if (content() === NEW) await rescue?.discard();
      else await rescue?.putBack();
      await removeCutOffWrites(at('work/file'));
      expect([OLD, NEW], `step ${step}`).toContain(content());
      expect(leftovers(), `step ${step}`).toEqual([]);
    }
    expect([...outcomes]).toEqual(expected);
  });
});
