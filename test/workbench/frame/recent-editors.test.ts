import { expect, test } from 'vitest';
import { project, start } from '../support';

const NAMES = ['a.txt', 'b.txt', 'c.txt', 'd.txt'];

async function startWithTabs() {
  const app = await start(project(Object.fromEntries(NAMES.map((name) => [name, '']))), NAMES);
  const focused = () => NAMES.find((name) => app.driver.queryByRole('textbox', { name })?.focused);
  return { ...app, focused };
}

test('closing a tab returns to the one that was used before it', async () => {
  const { driver, click, focused } = await startWithTabs();
  for (const name of ['a.txt', 'c.txt']) await click('tab', name);
  for (const next of ['a.txt', 'd.txt', 'b.txt']) {
    await driver.press('Control+W');
    await driver.waitFor(() => expect(focused()).toBe(next));
  }
});

test('Ctrl+Tab goes by recent use, and chooses when Ctrl is let go', async () => {
  const { driver, workbench, click, focused } = await startWithTabs();
  await click('tab', 'b.txt');
  for (const next of ['d.txt', 'b.txt']) {
    await driver.press('Control+Tab');
    await driver.waitFor(() => expect(focused()).toBe(next));
  }
  void workbench.commands.run('editor.lastUsed');
  for (const key of ['Tab', 'Tab', 'Shift+Tab', 'Control']) await driver.press(key);
  await driver.waitFor(() => expect(focused()).toBe('c.txt'));
  await driver.press('Control+Shift+Tab');
  await driver.waitFor(() => expect(focused()).toBe('a.txt'));
});
