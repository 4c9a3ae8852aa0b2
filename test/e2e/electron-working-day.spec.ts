import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { type App, type ElectronApp, expect, expectAccessible, needsScreen, ROOT, test, xdotool } from './support';
import { descendantsOf, isRunning } from './support/processes';

const WINDOW = { width: 1100, height: 700 };
/** The language server has the whole toolkit to read. */
const FOR_THE_SERVER = { timeout: 60_000 };
const ADDED_LINE = 'export const ANSWER: number = 42;';

/** A new repository with all of this one that is not ignored, in which git sees none of the machine's configuration. */
function copyProject(scratch: string) {
  const [folder, config] = [join(scratch, 'project'), join(scratch, '.gitconfig')];
  writeFileSync(config, '[user]\nname = Test\nemail = test@example.invalid\n[init]\ndefaultBranch = main\n');
  writeFileSync(join(scratch, '.bashrc'), 'PS1="$ "\n');
  const env = {
    HOME: scratch,
    XDG_CONFIG_HOME: scratch,
    SHELL: '/bin/bash',
    GIT_CONFIG_GLOBAL: config,
    GIT_CONFIG_NOSYSTEM: '1',
  };
  const git = (...args: string[]) =>
    execFileSync('git', args, { cwd: folder, env: { ...env, PATH: process.env.PATH }, encoding: 'utf8' }).trimEnd();
  mkdirSync(folder);
  git('init', '--quiet');
  git('-c', 'core.compression=0', `--work-tree=${ROOT}`, 'add', '--all');
  git('checkout-index', '--all', '--index');
  git('commit', '--quiet', '--message=First');
  symlinkSync(realpathSync(join(ROOT, 'node_modules')), join(folder, 'node_modules'));
  return { folder, env, git };
}

/** Clicks a button of the dialog that is opening, which is a window of its own. */
async function answer({ electron }: ElectronApp, name: string): Promise<void> {
  await expect.poll(() => electron.windows().length, { intervals: [20] }).toBe(2);
  const dialog = electron.windows()[1]!;
  // It may close before the click is confirmed.
  const click = dialog.getByRole('button', { name }).click();
  await Promise.all([dialog.waitForEvent('close'), click.catch(() => {})]);
}

/** The window's size, and the name, state and place of each tab and pane. */
async function layoutOf(page: Page) {
  return page.evaluate(() => ({
    window: { width: innerWidth, height: innerHeight },
    parts: [...document.querySelectorAll('[role=tab], [role=region]')].map((part) => {
      const { x, y, width, height } = part.getBoundingClientRect();
      const name = part.ariaLabel ?? part.textContent;
      return part.getAttribute('role') === 'tab'
        ? `${name} ${part.ariaSelected} ${y}`
        : `${name} ${[x, y, width, height].join()}`;
    }),
  }));
}

/** Quits while the named programs run, and expects none of the app's processes to be left. */
async function quitWith(app: App, programs: string[]): Promise<void> {
  const names = () => descendantsOf(app.process.pid!).map(({ name }) => name);
  await expect.poll(names, { intervals: [50] }).toEqual(expect.arrayContaining(programs));
  const children = descendantsOf(app.process.pid!);
  await xdotool('key', 'alt+F4');
  expect(await app.exited()).toBe(0);
  await expect.poll(() => children.filter(isRunning), { intervals: [50] }).toEqual([]);
}

test('a working day in a copy of this repository', async ({ launch, scratch }) => {
  needsScreen();
  test.slow();
  const { folder, env, git } = copyProject(scratch);
  let app = (await launch.workbench([folder], { env })) as ElectronApp;
  let { page } = app;
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const textbox = (name: string | RegExp) => page.getByRole('textbox', { name });
  const rows = (name: string) => page.getByRole('tree', { name, exact: true }).getByRole('treeitem');
  const status = (name: string | RegExp) => page.getByLabel('Status bar').getByRole('button', { name });

  await test.step('trust the folder', async () => {
    await app.electron.evaluate(({ BrowserWindow }, { width, height }) => {
      BrowserWindow.getAllWindows()[0]!.setContentSize(width, height);
    }, WINDOW);
    await expect.poll(async () => (await layoutOf(page)).window).toEqual(WINDOW);
    await status('Restricted').click();
    await answer(app, 'Trust Folder');
    await expect(status('main')).toBeVisible();
  });

  await test.step('quick open, and follow a definition', async () => {
    const lines = readFileSync(join(folder, 'src/toolkit/core/canvas.ts'), 'utf8').split('\n');
    const line = lines.findIndex((text) => /\bfail\(/.test(text));
    const column = lines[line]!.indexOf('fail(');
    await press('Control+p');
    // Inserted text, unlike a key, needs the frame that gives its field the focus.
    await expect(page.getByRole('dialog').getByRole('textbox')).toBeFocused();
    await page.keyboard.insertText(`core/canvas.ts:${line + 1}:${column + 1}`);
    await expect(page.getByRole('option').first()).toHaveAccessibleName(/^canvas\.ts/);
    await press('Enter');
    await expect(textbox('canvas.ts')).toBeFocused();
    await expect(status(`Ln ${line + 1}, Col ${column + 1}`)).toBeVisible();
    await expect(status('TypeScript server')).toBeVisible();
    await press('F12');
    await expect(textbox('errors.ts')).toBeFocused(FOR_THE_SERVER);
    await expect(textbox('errors.ts')).toHaveValue(/function fail\(/);
  });

  await test.step('make a type error, see it in Problems, and fix it', async () => {
    await press('Control+Home', 'Enter', 'ArrowUp');
    await page.keyboard.insertText(ADDED_LINE.replace('42', 'true'));
    await press('Control+Shift+m');
    const problem = rows('Problems').and(page.getByLabel(/'boolean' is not assignable to type 'number'/));
    await expect(problem).toBeVisible(FOR_THE_SERVER);
    await expectAccessible(page, 'Problems');
    await press('Control+1', 'End', 'ArrowLeft', 'Control+Shift+ArrowLeft');
    await expect(textbox('errors.ts')).toBeFocused();
    await page.keyboard.insertText('42');
    await press('Control+s');
    await expect(problem).toBeHidden();
    await expect.poll(() => git('diff', '--unified=0')).toContain(`\n+${ADDED_LINE}`);
  });

  await test.step('search', async () => {
    await press('Control+Shift+f');
    await expect(page.getByRole('region', { name: 'Search' }).getByRole('textbox').first()).toBeFocused();
    await page.keyboard.insertText(ADDED_LINE);
    // This test has the line too.
    await expect(rows('Search results').and(page.getByLabel(/^(errors|electron-working-day)\./))).toHaveCount(2);
    await expectAccessible(page, 'Search');
  });

  await test.step('run a command in the terminal', async () => {
    await press('Control+`');
    await expect(textbox(/^Terminal/)).toHaveValue(/\$ $/);
    await page.keyboard.insertText('git status --short');
    await press('Enter');
    await expect(textbox(/^Terminal/)).toHaveValue(/^ M src\/toolkit\/core\/errors\.ts\n\$ $/m);
    await expectAccessible(page, 'The terminal');
  });

  await test.step('read the diff, and commit', async () => {
    await page.getByRole('tab', { name: 'Source Control' }).click();
    await rows('Changes')
      .and(page.getByLabel(/^errors\.ts/))
      .click();
    const sides = textbox(/^errors\.ts, /);
    await expect(sides.last()).toHaveValue(/ANSWER/);
    await expect(sides.first()).toHaveValue(/^(?![^]*ANSWER)[^]*ERROR_CODES/);
    await expectAccessible(page, 'Source Control');
    await textbox('Commit message').click();
    await expect(textbox('Commit message')).toBeFocused();
    await page.keyboard.insertText('Add the answer');
    await press('Control+Enter');
    await answer(app, 'Stage All and Commit');
    await expect(textbox('Commit message')).toHaveValue('');
    expect(git('show', '--format=%s', '--numstat')).toBe('Add the answer\n\n1\t0\tsrc/toolkit/core/errors.ts');
    await expect(rows('Changes')).toHaveCount(0);
  });

  await test.step('restart, and find everything where it was', async () => {
    await page.getByRole('tab', { name: 'canvas.ts' }).click();
    await press('Control+\\');
    await expect(textbox('canvas.ts').nth(1)).toBeFocused();
    await press('Control+Home', 'ArrowDown', 'ArrowDown', 'ArrowRight');
    await expect(status('Ln 3, Col 2')).toBeVisible();
    const layout = await layoutOf(page);
    await quitWith(app, ['tsc', 'bash']);

    app = (await launch.workbench([folder], { env })) as ElectronApp;
    page = app.page;
    await expect.poll(() => layoutOf(page)).toEqual(layout);
    await expect(textbox('canvas.ts').nth(1)).toBeFocused();
    await expect(status('Ln 3, Col 2')).toBeVisible();
    await expect(status('main')).toBeVisible();
  });

  await test.step('quit during a commit and a search', async () => {
    // Git waits for its hook, and ripgrep for an ignore file that is a pipe.
    mkdirSync(join(folder, '.git/hooks'), { recursive: true });
    writeFileSync(join(folder, '.git/hooks/pre-commit'), '#!/bin/sh\nsleep 600\n', { mode: 0o755 });
    writeFileSync(join(folder, 'notes.txt'), '');
    git('add', 'notes.txt');
    execFileSync('mkfifo', [join(folder, 'docs/.ignore')]);
    await textbox('Commit message').click();
    await expect(textbox('Commit message')).toBeFocused();
    await page.keyboard.insertText('Never');
    await press('Control+Enter', 'Control+Shift+f');
    await expect(page.getByRole('region', { name: 'Search' }).getByRole('textbox').first()).toBeFocused();
    await page.keyboard.insertText('never');
    await quitWith(app, ['tsc', 'git', 'sleep', 'rg']);
  });
});
