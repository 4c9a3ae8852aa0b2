import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { copyRepository } from '../support/repository';
import { expect, ROOT, test } from './support';

test("opens this repository's folder, expands it, opens a file, types and saves", async ({ launch, scratch }) => {
  const folder = copyRepository(scratch);
  const file = join(folder, 'src/protocol/geometry.ts');
  const before = readFileSync(file);
  const { page } = await launch.workbench([folder]);
  for (const name of ['src', 'protocol', 'geometry.ts'])
    await page.getByRole('tree').getByRole('treeitem', { name, exact: true }).click();
  await expect(page.getByRole('tab', { name: 'geometry.ts' })).toHaveAttribute('aria-selected', 'true');
  const editor = page.getByRole('textbox', { name: 'geometry.ts' });
  await expect(editor).toBeFocused();
  await expect(editor).toHaveValue(before.toString());

  await page.keyboard.type('// Ünï 😀\n');
  await expect(page.getByRole('status')).toContainText('Ln 2, Col 1');
  expect(readFileSync(file)).toEqual(before);
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => readFileSync(file)).toEqual(Buffer.concat([Buffer.from('// Ünï 😀\n'), before]));
});

test('after its renderer is crashed, the window comes back with the unsaved text in it', async ({
  launch,
  scratch,
}) => {
  const file = join(scratch, 'notes.txt');
  writeFileSync(file, 'saved\n');
  const app = await launch.workbench([file]);
  const editor = () => app.page.getByRole('textbox', { name: 'notes.txt' });
  await expect(editor()).toBeFocused();
  await app.page.keyboard.type('not yet ');
  await expect(editor()).toHaveValue('not yet saved\n');

  await app.crashRenderer();
  await expect(editor()).toHaveValue('not yet saved\n');
  await editor().press('x');
  await editor().press('ControlOrMeta+s');
  await expect.poll(() => readFileSync(file, 'utf8')).toBe('not yet xsaved\n');
});

test('a missing path is named, and the next start with no path opens the last folder', async ({ launch, scratch }) => {
  writeFileSync(join(scratch, 'a.txt'), '');
  const first = await launch.workbench(['.', 'missing.txt'], { cwd: scratch });
  await expect(first.page.getByRole('alert')).toContainText(/Cannot open .*missing\.txt: there is no such file/);
  await first.page.getByRole('menuitem', { name: 'File' }).click();
  // The page may close before the click is confirmed.
  await first.page
    .getByRole('menuitem', { name: 'Quit' })
    .click()
    .catch(() => {});
  expect(await first.exited()).toBe(0);

  const { page } = await launch.workbench();
  await expect(page.getByRole('treeitem', { name: 'a.txt' })).toBeVisible();
});

test('--help and --version answer at once, and an unknown option is refused', () => {
  const app = join(ROOT, 'dist/app.js');
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(execFileSync(process.execPath, [app, '--version'], { encoding: 'utf8' })).toBe(`${version}\n`);
  expect(execFileSync(process.execPath, [app, '--help'], { encoding: 'utf8' })).toMatch(/^Usage: mullion/);
  expect(spawnSync(process.execPath, [app, '--colour'], { encoding: 'utf8' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--colour'),
  });
});
