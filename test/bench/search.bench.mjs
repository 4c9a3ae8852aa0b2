import { rgPath } from '@vscode/ripgrep';
import { createDisplay, driverOf } from 'mullion/headless';
import { startWorkbench } from 'mullion/workbench';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const WORDS = { 'A rare word': 'sched_clock_irqtime', 'A common word': 'spin_lock_irqsave' };

async function generate(tree) {
  const filler = 'static int probe(struct device *dev) { return register_device(dev); }\n'.repeat(200);
  const [rare, common] = Object.values(WORDS);
  for (let index = 0; index < 80_000; index++) {
    const folder = join(tree, `folder${Math.floor(index / 20)}`);
    if (index % 20 === 0) await mkdir(folder, { recursive: true });
    const words = (index % 20_000 === 0 ? `${rare}\n` : '') + (index % 25 === 0 ? `${common}();\n`.repeat(5) : '');
    await writeFile(join(folder, `file${index}.c`), filler + words);
  }
  return tree;
}

export default async function (compare, { tree }) {
  const scratch = await mkdtemp(join(tmpdir(), 'mullion-bench-'));
  const folder = tree ?? (await generate(join(scratch, 'tree')));
  const display = await createDisplay();
  const options = { paths: [folder], userDataFolder: scratch, version: '0', log: console.error };
  const workbench = await startWorkbench(display, options);
  const driver = driverOf(display);
  // The watcher first walks the tree.
  await sleep(3000);
  const timed = (meter, action) => meter.longestTask('Longest task', () => meter.time('Search', action));
  for (const [title, word] of Object.entries(WORDS)) {
    const ripgrep = (meter) =>
      timed(meter, () => {
        const child = spawn(rgPath, ['--no-config', '-inF', word, '.'], { cwd: folder });
        child.stdout.resume();
        return once(child, 'close');
      });
    const Mullion = async (meter) => {
      await workbench.commands.run('search.findInFiles');
      await driver.type(word);
      await timed(meter, () => workbench.commands.run('search.refresh').then(() => driver.settle()));
      await workbench.commands.run('search.clear');
    };
    await compare(title, { ripgrep, Mullion }, { rounds: 5 });
  }
  await workbench.quit();
  await rm(scratch, { recursive: true });
}
