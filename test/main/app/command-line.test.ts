import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { parseCommandLine, userArguments } from '../../../main/app/command-line';

test.each([
  [
    ['src', 'a.ts:3', '--user-data-dir=data'],
    { action: 'open', paths: [resolve('src'), resolve('a.ts:3')], userDataFolder: resolve('data') },
  ],
  [
    ['--user-data-dir', 'a=b', '--', '--help'],
    { action: 'open', paths: [resolve('--help')], userDataFolder: resolve('a=b') },
  ],
  [['src', '--help'], { action: 'help' }],
  [['--gallery', '--user-data-dir=data'], { action: 'gallery' }],
  [['--gallery', 'src'], { action: 'refuse', message: '--gallery opens no folder or file.' }],
  [['-v'], { action: 'version' }],
  [['--user-data-dir='], { action: 'refuse', message: '--user-data-dir needs a folder.' }],
  [['--colour'], { action: 'refuse', message: 'There is no option --colour. Try --help.' }],
])('%j is read', (args, invocation) => {
  expect(parseCommandLine(args, false)).toEqual(invocation);
});

test("under Electron, Chromium's switches and the app's own path are not the user's paths", () => {
  const pathsIn = (argv: string[], packaged: boolean) => parseCommandLine(userArguments(argv, packaged), true);
  expect(pathsIn(['electron', '--inspect=0', '.', '--no-sandbox', 'src'], false)).toMatchObject({
    paths: [resolve('src')],
  });
  expect(pathsIn(['mullion', '--no-sandbox', 'src'], true)).toMatchObject({ paths: [resolve('src')] });
});
