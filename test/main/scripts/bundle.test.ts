import { execFileSync } from 'node:child_process';
import { beforeAll, expect, test } from 'vitest';
import { bundleIfStale, root } from '../../../scripts/lib/build.mjs';

/** Runs a module inside the package, where its own name leads to its entries. It has to end by itself. */
const run = (source: string) =>
  execFileSync(process.execPath, ['--input-type=module', '--eval', source], { cwd: root, encoding: 'utf8' }).trim();

beforeAll(bundleIfStale);

test.each([
  ['mullion', 'Display'],
  ['mullion/cairo', 'Context'],
  ['mullion/electron', 'createDisplay'],
  ['mullion/browser', 'createDisplay'],
  ['mullion/headless', 'createDisplay'],
  ['mullion/workbench', 'startWorkbench'],
])('%s gives the same %s to import and to require', (entry, name) => {
  const source = `
    import { createRequire } from 'node:module';
    import { ${name} } from '${entry}';
    console.log(typeof ${name}, ${name} === createRequire(import.meta.url)('${entry}').${name});`;
  expect(run(source)).toBe('function true');
});

test('a headless display with an open shell does not keep Node running', () => {
  const source = `
    import { Shell } from 'mullion';
    import { createDisplay, driverOf } from 'mullion/headless';
    const display = await createDisplay();
    new Shell(display).open();
    await display.settle();
    console.log(driverOf(display).window().surfaceCount);`;
  expect(run(source)).toBe('1');
});

test('the Electron host says what it needs when it is used from plain Node', () => {
  const source = `
    import { createDisplay } from 'mullion/electron';
    await createDisplay().catch((error) => console.log(error.message));`;
  expect(run(source)).toContain("needs Electron's main process");
});
