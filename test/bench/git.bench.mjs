import { createDisplay, driverOf } from 'mullion/headless';
import { startWorkbench } from 'mullion/workbench';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const FILES_IN_A_FOLDER = 100;
const ISOLATED = { GIT_CONFIG_GLOBAL: join(tmpdir(), 'no-such-config'), GIT_CONFIG_NOSYSTEM: '1' };

function createRepository(folder, count) {
  execFileSync('git', ['init', '--quiet', folder]);
  for (let index = 0; index < count; index++) {
    const parent = join(folder, 'src', `part-${Math.floor(index / FILES_IN_A_FOLDER)}`);
    if (index % FILES_IN_A_FOLDER === 0) mkdirSync(parent, { recursive: true });
    writeFileSync(join(parent, `file-${index}.ts`), '');
  }
  return folder;
}

const useChanges = (folder) => async (meter) => {
  const display = await createDisplay();
  const driver = driverOf(display);
  const userDataFolder = mkdtempSync(`${folder}-`);
  const workbench = await startWorkbench(display, {
    paths: [folder],
    userDataFolder,
    version: '0',
    log: console.error,
  });
  const run = (id) => workbench.commands.run(id).then(() => driver.settle());
  const step = (name, action) => meter.longestTask(`${name}: longest task`, () => meter.time(name, action));
  await run('view.git');
  void workbench.trust.request();
  const trust = await driver.waitFor(() => driver.getByRole('button', { name: 'Trust Folder' }));
  await step('Show', async () => {
    await trust.click();
    while (!driver.queryByRole('treeitem', { name: /^Changes/ })) await sleep(10);
  });
  await step('Refresh', () => run('git.refresh'));
  await driver.getByRole('tree', { name: 'Changes' }).perform('focus');
  await step('Scroll to the end', () => driver.press('End'));
  await step('Stage all', () => run('git.stageAll'));
  await step('Unstage all', () => run('git.unstageAll'));
  await workbench.quit();
};

export default async function (compare) {
  const root = mkdtempSync(join(tmpdir(), 'mullion-bench-'));
  const { env } = process;
  const before = Object.keys(ISOLATED).map((name) => [name, env[name]]);
  Object.assign(env, ISOLATED);
  try {
    const cases = [1000, 50_000].map((count) => [
      `${count} changes`,
      useChanges(createRepository(join(root, `${count}`), count)),
    ]);
    await compare('Git', Object.fromEntries(cases), { rounds: 3 });
  } finally {
    for (const [name, value] of before)
      if (value === undefined) delete env[name];
      else env[name] = value;
    rmSync(root, { recursive: true });
  }
}
