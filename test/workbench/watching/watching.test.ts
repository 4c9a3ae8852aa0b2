import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { expect, test, vi } from 'vitest';
import { systemPath } from '../../../src/workbench/files/file-names';
import type { FileChange } from '../../../src/workbench/frame/workbench';
import { explainFailure } from '../../../src/workbench/watching/folder-watcher';
import { project, start } from '../support';

const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 15_000, interval: 20 });

async function watched(at: ReturnType<typeof project>, folder = '.') {
  const app = await start(at, [folder]);
  const batches: (readonly FileChange[])[] = [];
  app.workbench.filesChanged.listen((batch) => batches.push(batch));
  // The watch begins some time after the first frame.
  await eventually(() => (writeFileSync(at(folder, 'probe'), ''), expect(batches).not.toEqual([])));
  const hears = (type: FileChange['type'], name: string) =>
    eventually(() => expect(batches.flat()).toContainEqual({ type, path: at(name) }));
  return { ...app, batches, hears };
}

/** The inodes that this process watches, as Linux lists them. */
function watchedInodes(): number[] {
  return readdirSync('/proc/self/fdinfo').flatMap((fd) => {
    try {
      const lines = readFileSync(`/proc/self/fdinfo/${fd}`, 'utf8').matchAll(/^inotify wd:\w+ ino:(\w+)/gm);
      return [...lines].map(([, inode]) => parseInt(inode!, 16));
    } catch {
      return [];
    }
  });
}

test.runIf(process.platform === 'linux')("node_modules and git's objects take no watches", async () => {
  const packages = Array.from({ length: 100 }, (_, index) => `node_modules/p${index}`);
  const excluded = [...packages, ...packages.map((name) => `${name}/lib`), '.git/objects', '.git/objects/ab'];
  const at = project(Object.fromEntries([...excluded, 'src', '.git/refs'].map((name) => [`${name}/file`, ''])));
  const watchedAmong = (names: string[]) => {
    const inodes = watchedInodes();
    return names.filter((name) => inodes.includes(statSync(at(name)).ino));
  };
  const { display } = await start(at, ['.']);
  await eventually(() => expect(watchedAmong(['src', '.git/refs'])).toHaveLength(2));
  expect(watchedAmong(excluded)).toEqual([]);
  display.dispose();
  await eventually(() => expect(watchedAmong(['src', '.git/refs'])).toEqual([]));
});

test('changes are heard in folders that came with their contents, and under the new name of a renamed one', async () => {
  const at = project({ 'old/inner/a.txt': '' });
  const { hears, batches } = await watched(at);
  mkdirSync(at('a/b/c'), { recursive: true });
  writeFileSync(at('a/b/c/first'), '');
  renameSync(at('old'), at('new'));
  await hears('create', 'a/b/c/first');
  await hears('delete', 'old');
  await hears('create', 'new/inner/a.txt');
  batches.length = 0;
  writeFileSync(at('new/inner/a.txt'), 'more');
  rmSync(at('a/b/c/first'));
  await hears('update', 'new/inner/a.txt');
  await hears('delete', 'a/b/c/first');
  expect(batches.flat().filter(({ path }) => path.startsWith(at('old')))).toEqual([]);
});

test('a storm comes in small batches, named through the link that the folder was opened by', async () => {
  const at = project({ 'real/a': '' });
  symlinkSync(at('real'), at('link'));
  const { batches, hears } = await watched(at, 'link');
  for (let index = 0; index < 1000; index++) writeFileSync(at(`real/${index}`), '');
  await eventually(() => expect(new Set(batches.flat().map(({ path }) => path)).size).toBe(1001));
  expect(Math.max(...batches.map(({ length }) => length))).toBeLessThanOrEqual(250);
  await hears('create', 'link/999');
  if (process.platform !== 'linux') return;
  writeFileSync(systemPath(at('real/caf\udce9')), '');
  await hears('create', 'link/caf\udce9');
});

test('a deleted folder is reported, and watched again once it is back', async () => {
  const at = project({ 'a.txt': '' });
  const { hears, workbench } = await watched(at);
  rmSync(at(), { recursive: true });
  await hears('delete', '.');
  expect(workbench.notifications.isEmpty).toBe(false);
  mkdirSync(at());
  await hears('create', '.');
  expect(workbench.notifications.isEmpty).toBe(true);
  writeFileSync(at('b.txt'), '');
  await hears('create', 'b.txt');
});

test('running out of watches says what to do', () => {
  const message = explainFailure('/p', "inotify_add_watch on '/p/a' failed: No space left on device");
  expect(message).toMatch(/run out of watches.*files\.watcherExclude.*max_user_watches/);
});
