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
import type * as Promises from 'node:fs/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { versionAt } from '../../../src/workbench/files/read-file';
import { writeFileSafely } from '../../../src/workbench/files/write-file';
import { scratchFolder } from '../../support/scratch';

/** Says which of the steps that change the disk fail, by their name and their number from 0. */
const faults = vi.hoisted(() => ({ step: 0, codeFor: (_name: string, _step: number): string | null => null }));

vi.mock('node:fs/promises', async (original) => {
  const fs = await original<typeof Promises>();
  const failing =
    (name: string, action: (...args: never[]) => Promise<unknown>) =>
    async (...args: never[]) => {
      const code = faults.codeFor(name, faults.step++);
      if (code) throw Object.assign(new Error(code), { code });
      return action(...args);
    };
  const open = async (...args: Parameters<typeof fs.open>) => {
    const handle = await fs.open(...args);
    const write = handle.write.bind(handle);
    return Object.assign(handle, {
      // A few bytes at a time, so that a failure can leave a file half written.
      write: failing('write', (bytes: Buffer, offset: number, length: number, position: number) =>
        write(bytes, offset, Math.min(length, 6), position),
      ),
      ...Object.fromEntries(
        (['truncate', 'sync', 'chmod', 'chown'] as const).map((name) => [
          name,
          failing(name, handle[name].bind(handle)),
        ]),
      ),
    });
  };
  return { ...fs, open: failing('open', open), rename: failing('rename', fs.rename) };
});

afterEach(() => void (faults.codeFor = () => null));

const [OLD, NEW] = ['the old content', 'a longer new content'];
const isRoot = process.getuid?.() === 0;

function setUp() {
  const at = scratchFolder({ 'work/file': OLD });
  const save = (name = 'file') => {
    faults.step = 0;
    return writeFileSafely(at('work', name), Buffer.from(NEW), at('rescue'));
  };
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
    faults.codeFor = (_name, step) => (step === 0 ? 'EACCES' : null);
    await save();
    expect([content(), statSync(at('work/file')).ino, leftovers()]).toEqual([NEW, ino, []]);
  });

  test.each(['replaced', 'hard-linked'])(
    'when the disk fills at any step, a %s file is wholly old or wholly new',
    async (kind) => {
      const outcomes = new Set<string>();
      for (let failing = 0; failing === 0 || failing <= faults.step; failing++) {
        const { at, save, content, leftovers } = setUp();
        const names = kind === 'replaced' ? ['file'] : ['file', 'twin'];
        if (kind === 'hard-linked') linkSync(at('work/file'), at('work/twin'));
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
    let [isRescued, writes] = [false, 0];
    faults.codeFor = (name) => {
      isRescued ||= name === 'rename';
      return isRescued && name === 'write' && writes++ > 0 ? 'EIO' : null;
    };
    const message = await save().catch((error: Error) => error.message);
    expect(readFileSync(/Its old content is in (.*)\.$/.exec(message)![1]!, 'utf8')).toBe(OLD);
  });
});
