import { createDisplay, driverOf } from 'mullion/headless';
import { startWorkbench } from 'mullion/workbench';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const LINES = 200_000;

/** Runs `use` with a shell at its prompt. */
async function withTerminal(folder, use) {
  const display = await createDisplay();
  const driver = driverOf(display);
  const options = { paths: [folder], userDataFolder: folder, version: '0', log: console.error };
  const workbench = await startWorkbench(display, options);
  const shows = async (pattern) => {
    while (!pattern.test(driver.queryByRole('textbox', { name: /^Terminal/ })?.node.text.value ?? '')) await sleep(5);
  };
  await workbench.commands.run('terminal.new');
  await shows(/\$ $/);
  await use({ driver, shows });
  await workbench.quit();
}

const yes = (folder, seconds) => (meter) =>
  withTerminal(folder, async ({ driver, shows }) => {
    const idle = process.memoryUsage.rss();
    await driver.insertText('yes\r');
    await meter.peakMemory('Memory', idle, () => meter.longestTask('Longest task', () => sleep(seconds * 1000)));
    await meter.time('Ctrl+C to the prompt', () => driver.press('Control+C').then(() => shows(/\$ $/)));
  });

const cat = (folder) => (meter) =>
  withTerminal(folder, async ({ driver, shows }) => {
    await driver.insertText('cat log\r');
    await meter.longestTask('Longest task', () => meter.time('Until the prompt', () => shows(/end\n\$ $/)));
  });

export default async function (compare) {
  const folder = await mkdtemp(join(tmpdir(), 'mullion-bench-'));
  const settings = { 'terminal.shell': 'env', 'terminal.shellArgs': ['PS1=$ ', 'sh'] };
  const lineOf = (_, index) => `\x1b[3${index % 8}mINFO\x1b[0m request ${index} ${'was served in time '.repeat(4)}\n`;
  try {
    await writeFile(join(folder, 'settings.json'), JSON.stringify(settings));
    await writeFile(join(folder, 'log'), `${Array.from({ length: LINES }, lineOf).join('')}end\n`);
    await compare('`yes` in the terminal', { '2 s': yes(folder, 2), '8 s': yes(folder, 8) }, { rounds: 3 });
    await compare('`cat` in the terminal', { '20 MB': cat(folder) }, { rounds: 3 });
  } finally {
    await rm(folder, { recursive: true });
  }
}
