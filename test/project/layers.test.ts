import { join } from 'node:path';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';

const cwd = join(__dirname, '../..');
const eslint = new ESLint({ cwd, overrideConfig: tseslint.configs.disableTypeChecked as never });

async function rulesBrokenBy(file: string, target: string) {
  const [result] = await eslint.lintText(`export { thing } from '${target}';\n`, { filePath: join(cwd, file) });
  return result!.messages.map(({ ruleId }) => ruleId);
}

test.each([
  ['src/protocol/frame.ts', '../cairo/region', 'import-x/no-restricted-paths'],
  ['src/cairo/arcs.ts', '../toolkit/core/errors', 'import-x/no-restricted-paths'],
  ['src/cairo/replay/box.ts', '../assets', 'import-x/no-restricted-paths'],
  ['src/toolkit/core/item.ts', '../../workbench/frame/signal', 'import-x/no-restricted-paths'],
  ['src/toolkit/core/item.ts', '../../../main/app/command-line', 'import-x/no-restricted-paths'],
  ['src/workbench/index.ts', '../toolkit/core/errors', 'import-x/no-restricted-paths'],
  ['renderer/stage.ts', '../src/cairo/region', 'import-x/no-restricted-paths'],
  ['renderer/stage.ts', 'node:fs', 'no-restricted-imports'],
  ['src/toolkit/core/item.ts', 'electron', 'no-restricted-imports'],
  ['src/toolkit/core/errors.ts', './swt', 'import-x/no-cycle'],
])('the linter keeps %s from importing %s', async (file, target, rule) => {
  expect(await rulesBrokenBy(file, target)).toEqual([rule]);
});

test("the workbench may import the toolkit's entry", async () => {
  expect(await rulesBrokenBy('src/workbench/index.ts', 'mullion')).toEqual([]);
});
