import { normalize } from 'node:path';
import { expect, test } from 'vitest';
import { distinguishingFolders } from '../../../src/workbench/frame/editors/distinguishing-folders';

test.each([
  [['/p/a.ts', '/p/b.ts'], []],
  [
    ['/p/x/a.ts', '/p/y/a.ts', '/p/y/b.ts'],
    ['x', 'y'],
  ],
  [
    ['/p/x/src/a.ts', '/p/y/src/a.ts'],
    ['x/src', 'y/src'],
  ],
  [
    ['/a.ts', '/p/a.ts'],
    ['/', 'p'],
  ],
])('%j are told apart by %j', (paths, folders) => {
  expect([...distinguishingFolders(paths.map(normalize)).values()]).toEqual(folders.map(normalize));
});
