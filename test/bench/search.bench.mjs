import { rgPath } from '@vscode/ripgrep';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { withScratch, withWorkbench } from './stage.mjs';

export const prefersElectron = true;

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

const ripgrep = (folder, word) => (meter) =>
  meter.worstTask('Search', () =>
    meter.time('Search', async () => {
      const child = spawn(rgPath, ['--no-config', '-inF', word, '.'], { cwd: folder });
      child.stdout.resume();
      const [status] = await once(child, 'close');
      if (status !== 0) throw new Error(`ripgrep did not find ${word} in ${folder}`);
    }),
  );

const mullion =
  ({ commands }, user, word) =>
  async (meter) => {
    await commands.run('search.findInFiles');
    await user.type(word);
    await user.sees(({ text }) => text?.value === word);
    await meter.worstTask('Search', () => meter.time('Search', () => commands.run('search.refresh').then(user.drawn)));
    await commands.run('search.clear');
    await user.drawn();
  };

export default (compare, { tree }) =>
  withScratch(async (scratch) => {
    const folder = tree ? resolve(tree) : await generate(join(scratch, 'tree'));
    await withWorkbench({ paths: [folder] }, async (workbench, user) => {
      // The watcher first walks the tree.
      await sleep(3000);
      for (const [title, word] of Object.entries(WORDS))
        await compare(
          title,
          { ripgrep: ripgrep(folder, word), Mullion: mullion(workbench, user, word) },
          { rounds: 5 },
        );
    });
  });
