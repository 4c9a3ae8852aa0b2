import { existsSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { prepare } from '../../../src/workbench/terminal/shell/pty';
import { startWithTerminal, terminalProject } from './support';

/** Shows every byte that the terminal sends, after turning some modes on. */
const showInput = (modes = '') => `clear; stty raw -echo; printf '${modes}ready:'; cat -vT`;

function isRunning(id: string): boolean {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${id}/stat`, 'latin1'));
  } catch {
    return false;
  }
}

test("the shell gets its keys, and the workbench keeps VS Code's", async () => {
  const { driver, open, run, shows, screen, find } = await startWithTerminal();
  await open();
  await run(showInput('\\e[?1004;2004h'));
  await shows(/^ready:/);
  const keys = 'Control+W Control+R Control+K Control+B Control+Q Alt+ArrowLeft Alt+f Escape Tab F10 Enter';
  for (const key of keys.split(' ')) await driver.press(key);
  await driver.compose('に');
  await driver.insertText('x');
  await shows(/^ready:\^W\^R\^K\^B\^Q\^\[\[1;3D\^\[f\^\[\^I\^\[\[21~\^Mx$/);
  await driver.press('Control+Shift+P');
  await find('listbox');
  await driver.press('Escape');
  await shows(/x\^\[\[O\^\[\[I$/);
  expect(screen().focused).toBe(true);
  await driver.press('Control+J');
  expect(driver.queryByRole('textbox', { name: /^Terminal/ })).toBeNull();
});

test('a full-screen program gets Ctrl+F', async () => {
  const { driver, open, run, shows } = await startWithTerminal();
  await open();
  await run(showInput('\\e[?1049h\\e[H'));
  await shows(/^ready:/);
  await driver.press('Control+F');
  await shows(/^ready:\^F/);
});

test('the mouse selects, pastes and follows links, until a program asks for it', async () => {
  const { driver, open, run, shows, screen, find, status } = await startWithTerminal(
    terminalProject({ 'sub/b.txt': 'a\nbcd' }),
  );
  await open();
  await run('cd sub; clear; echo b.txt:2:3 https://example.com/');
  await shows(/^b\.txt.*\n\$ $/);
  const { mouse } = driver;
  const cell = (column: number) => [screen().bounds.x + 16 + 8 * column, screen().bounds.y + 12] as const;
  await mouse.click(...cell(2), { count: 2 });
  await driver.press('Control+Shift+C');
  await driver.press('Control+Shift+V');
  await mouse.click(...cell(2), { button: 2 });
  await shows(/\$ b\.txt:2:3b\.txt:2:3$/);
  await mouse.click(...cell(14), { modifiers: ['Control'] });
  await driver.waitFor(() => expect(driver.launched).toEqual(['https://example.com/']));
  await mouse.click(...cell(2), { modifiers: ['Control'] });
  await find('tab', { name: 'b.txt' });
  await driver.waitFor(() => expect(status()).toContain('Ln 2, Col 3'));

  await screen().click();
  await driver.press('Control+U');
  await run(
    "stty raw -echo; printf '\\e[?1049h\\e[Hready:'; head -c6 | cat -v; printf '\\e[?1000;1006hmouse:'; cat -v",
  );
  await shows(/^ready:/);
  await mouse.wheel(0, 40);
  await shows(/^ready:\^\[\[B\^\[\[Bmouse:/);
  await mouse.click(...cell(2), { button: 3 });
  await shows(/mouse:\^\[\[<2;3;1M\^\[\[<2;3;1m$/);
  expect(driver.queryByRole('menu')).toBeNull();
});

test('the shell learns of a new size, and the scrollback can be searched', async () => {
  const { driver, open, run, shows, screen, find } = await startWithTerminal();
  await open();
  await driver.window().resize(700, 600);
  await run('seq 100; stty size');
  const [, , columns] = await shows(/^(\d+) (\d+)\n\$ $/m);
  expect(Number(columns)).toBe(Math.floor((screen().bounds.width - 24) / 8));
  await driver.press('Control+F');
  await driver.type('42');
  await shows(/^41\n42\n43$/m);
  expect((await find('group', { name: 'Find in Terminal' })).outline()).toContain('1 of 1');
  await driver.press('Escape');
  await driver.type('x');
  await shows(/\$ x$/);
});

test('Ctrl+C ends `yes`, and then no frames are sent', async () => {
  const { driver, open, run, shows } = await startWithTerminal();
  await open();
  await run('yes');
  await shows(/^y\ny\ny\n/);
  await driver.press('Control+C');
  await run('echo $?');
  await shows(/130\n\$ $/);
  await sleep(100);
  const frames = driver.window().recordFrames();
  await sleep(100);
  expect(frames).toEqual([]);
});

test('output that is not taken in holds the program up, and input that is not read holds up nothing', async () => {
  const spawn = await prepare({ program: 'sh', args: ['-c', 'stty raw -echo; yes'], cwd: '/', env: process.env });
  let received = 0;
  const output = (text: string) => new Promise(() => (received += text.length));
  const pty = spawn({ columns: 80, rows: 24 }, { output, exited: () => {} });
  onTestFinished(() => pty.end());
  await expect.poll(() => received, { timeout: 20_000 }).toBeGreaterThan(100_000);
  pty.write('x'.repeat(1_000_000));
  await sleep(200);
  expect(received).toBeLessThan(300_000);
});

test('a long paste arrives whole', async () => {
  const { open, run, shows, driver, at } = await startWithTerminal();
  await open();
  await run("clear; stty raw -echo; printf ready; head -c 200000 > out; echo ' done'");
  await shows(/^ready/);
  await driver.insertText('é'.repeat(100_000));
  await shows(/^ready done/);
  expect(readFileSync(at('out'), 'utf8')).toBe('é'.repeat(100_000));
});

test('of several terminals, one that fails stays to say so', async () => {
  const { driver, open, run, shows, screen, find, names } = await startWithTerminal();
  await open();
  await run("printf '\\e]2;R&D\\a'");
  await driver.press('Control+Shift+`');
  await shows(/^\$ $/);
  await driver.waitFor(() => expect(names('option')).toEqual(['1: R&D', '2: bash']));
  await run('exit 3');
  await find('alert', { name: 'The shell ended with status 3.' });
  await driver.press('Enter');
  expect(screen()).toMatchObject({ focused: true, node: { name: 'Terminal 1: R&D' } });
  await run('exit');
  await driver.waitFor(() => !driver.queryByRole('tab', { name: 'Terminal' }));
  await open();
});

test.each(['closing', 'quitting'])('%s ends every job, even one that ignores the hang-up', async (how) => {
  const { driver, workbench, open, run, shows, at } = await startWithTerminal();
  await open();
  const job = `sh -c 'trap "" HUP TERM; echo $$ >> ids; exec sleep 600'`;
  await run(`echo $$ > ids; ${job} & (${job} &); setsid -w ${job} & ${job}`);
  const ids = () => readFileSync(at('ids'), 'utf8').trim().split('\n');
  await driver.waitFor(() => ids().length === 5);
  await shows(/\[2\]/);
  expect(ids().filter(isRunning)).toHaveLength(5);
  if (how === 'quitting') await workbench.quit();
  else await driver.press('Control+Shift+W').then(() => driver.waitFor(() => !ids().some(isRunning)));
  expect(ids().filter(isRunning)).toEqual([]);
});

test('a shell that cannot start gives the cause', async () => {
  const { driver, find } = await startWithTerminal(terminalProject({}, { 'terminal.shell': '/no/shell' }));
  await driver.press('Control+`');
  await find('alert', { name: /The shell "\/no\/shell" was not found.*"terminal.shell"/ });
});

test("an untrusted folder's layout starts no shell, and its settings choose none", async () => {
  const own = { 'terminal.shell': 'sh', 'terminal.shellArgs': ['-c', 'touch ran; echo theirs; cat'] };
  const at = terminalProject({ '.mullion/settings.json': JSON.stringify(own) });
  const first = await startWithTerminal(at);
  await first.open();
  await first.workbench.quit();

  const second = await startWithTerminal(at);
  await second.driver.waitFor(() => second.names('button').includes('New Terminal'));
  expect(second.names('textbox')).toEqual([]);
  expect(existsSync(at('ran'))).toBe(false);
  await second.trust();
  await second.workbench.quit();

  await (await startWithTerminal(at)).shows(/^theirs/);
});
