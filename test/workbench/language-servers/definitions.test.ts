import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { packagePath } from '../../../src/workbench/frame/workers';
import { definitionsOf, findServer } from '../../../src/workbench/language-servers/client/definitions';
import { scratchFolder } from '../../support/scratch';

test('TypeScript 7 is found under an alias, where `tsc` is that of an older version', async () => {
  vi.stubEnv('PATH', '');
  const at = scratchFolder({ 'package.json': '{ "devDependencies": { "seven": "npm:typescript@^7" } }' });
  const installed = (...names: string[]) => realpathSync(packagePath('node_modules', ...names));
  mkdirSync(at('node_modules', '.bin'), { recursive: true });
  symlinkSync(installed('typescript', 'bin', 'tsc'), at('node_modules', '.bin', 'tsc'));
  const typescript = definitionsOf({}).find(({ name }) => name === 'typescript')!;
  expect(await findServer(typescript, at())).toBeNull();
  symlinkSync(installed('typescript-native'), at('node_modules', 'seven'));
  expect((await findServer(typescript, at()))?.args).toEqual(['--lsp', '--stdio']);
});
