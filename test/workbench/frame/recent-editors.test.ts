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
