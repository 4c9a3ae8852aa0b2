import { createDisplay, driverOf } from 'mullion/headless';
import { startWorkbench } from 'mullion/workbench';
import { mkdir, mkdtemp, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const SERVER = join(import.meta.dirname, '../workbench/language-servers/fake-server.cjs');

/** The fake server sends 2,000 reports and then one of 5,000 problems, and answers with 100,000 completions. */
async function flooded(meter) {
  const root = await realpath(await mkdtemp(join(tmpdir(), 'mullion-bench-')));
  const folder = join(root, 'project');
  const fake = { command: [process.execPath, SERVER, 'floods'], languages: ['plaintext'] };
  await mkdir(folder);
  await writeFile(join(folder, 'a.txt'), ' word\n'.repeat(5000));
  await writeFile(join(root, 'settings.json'), JSON.stringify({ 'languageServers.servers': { fake } }));
  await writeFile(join(root, 'state.json'), JSON.stringify({ version: 1, values: { trustedFolders: [folder] } }));
  const display = await createDisplay();
  const driver = driverOf(display);
  const workbench = await startWorkbench(display, { paths: [folder], userDataFolder: root });
  await workbench.commands.run('view.problems');
  await workbench.editors.open(join(folder, 'a.txt'));
  await driver.settle();
  await meter.longestTask('Reports', () => driver.waitFor(() => driver.getByRole('button', { name: '1000' })));
  await meter.longestTask('Completions', async () => {
    await driver.press('Control+Space');
    await driver.waitFor(() => driver.getByRole('listbox', { name: 'Suggestions' }));
  });
  await meter.longestTask('Filtering them', () => driver.type('sn19'));
  await workbench.quit();
  await rm(root, { recursive: true });
}

export default (compare) => compare('Language servers', { 'Longest task': flooded }, { rounds: 3 });
