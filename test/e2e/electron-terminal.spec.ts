import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, needsScreen, test, xdotool } from './support';

test('vim, top, less and `yes` run in the terminal, and quitting leaves no job', async ({ launch, scratch }) => {
  needsScreen();
  writeFileSync(join(scratch, '.bashrc'), 'PS1="$ "\n');
  const { page } = await launch.workbench([scratch], { env: { HOME: scratch, SHELL: '/bin/bash', LESS: '' } });
  await expect(page.getByRole('tree')).toBeVisible();
  const terminal = page.getByRole('textbox', { name: /^Terminal/ });
  const type = async (keys: string, shown: RegExp) => {
    await xdotool('type', keys);
    await expect(terminal).toHaveValue(shown);
  };
  const prompt = /\$ $/;

  await xdotool('key', 'ctrl+grave');
  await expect(terminal).toBeFocused();
  await type('env | grep -c ^ELECTRON_\r', /^0\n\$ $/m);

  await type('vi -N a.txt\r', /^~/m);
  await type('ione two', /^one two/m);
  await xdotool('key', 'ctrl+w', 'Left', 'Escape');
  await type(':wq\r', prompt);
  expect(readFileSync(join(scratch, 'a.txt'), 'utf8')).toBe('one \n');

  await type('top\r', /load average[^]*COMMAND/);
  await type('q', prompt);
  await type('seq 500 | less\r', /^1\n2\n/);
  await type('G', /500\n\(END\)/);
  await type('q', prompt);
  await type('yes\r', /^y\ny\ny\n/);
  await xdotool('key', 'ctrl+c');
  await expect(terminal).toHaveValue(prompt);

  await type('nohup sleep 600 &\r', /\[1\] \d+\n[^]*nohup:/);
  const job = `/proc/${/\[1\] (\d+)/.exec(await terminal.inputValue())![1]}/cwd`;
  expect(existsSync(job)).toBe(true);
  const closed = page.waitForEvent('close');
  await xdotool('key', 'alt+F4');
  await closed;
  await expect.poll(() => existsSync(job)).toBe(false);
});
