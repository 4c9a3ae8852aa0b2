import { execFileSync } from 'node:child_process';
import type Editing from './programs/editing';
import { expect, needsScreen, test as base, xdotool } from './support';

const test = base.extend<{ deadKeys: void }>({
  // For a key that the layout lacks, xdotool remaps one for an instant, which a busy program misses.
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  deadKeys: async ({}, use) => {
    needsScreen();
    execFileSync('setxkbmap', ['-layout', 'us', '-variant', 'intl']);
    await use();
    execFileSync('setxkbmap', ['-layout', 'us', '-variant', '']);
  },
});

test('real keys edit the text, a dead key too, and the mirror follows', async ({ deadKeys: _, launch }) => {
  const app = await launch.program<typeof Editing>('editing', { env: { LANG: 'C.UTF-8' } });
  const editor = app.page.getByRole('textbox', { name: 'editor' });
  await (await app.screen()).click(200, 10);
  await xdotool('key', 'Return', 'c', 'a', 'f');
  await expect(editor).toHaveValue('  one\n  caf\ntwo');
  await xdotool('key', 'dead_acute', 'e', 'exclam');
  await expect.poll(() => app.remote.text('editor')).toBe('  one\r\n  café!\r\ntwo');

  await xdotool('key', 'shift+Home');
  const selection = () => editor.evaluate((area: HTMLTextAreaElement) => [area.selectionStart, area.selectionEnd]);
  await expect.poll(selection).toEqual([8, 13]);
  await xdotool('key', 'ctrl+z');
  await expect.poll(() => app.remote.text('editor')).toBe('  one\r\ntwo');
});

test("the system's clipboard carries text, and typing does not overtake a paste", async ({ launch }) => {
  const app = await launch.program<typeof Editing>('editing');
  await (await app.screen()).click(200, 10);
  await xdotool('key', '--delay', 0, 'ctrl+a', 'ctrl+x', 'ctrl+v', '1', 'ctrl+v', '2');
  await expect(app.page.getByRole('textbox', { name: 'editor' })).toHaveValue('  one\ntwo1  one\ntwo2');
  await (await app.screen()).click(200, 160);
  await xdotool('key', '--delay', 0, 'ctrl+v', 'Tab', 'p', 'w');
  await expect.poll(() => app.remote.text('password')).toBe('pw');
  expect(await app.remote.text('field')).toBe('  one two');
  await expect(app.page.getByRole('textbox', { name: 'password' })).toHaveValue('••');
});

test('a composition replaces the selection, and enters the text once it is finished', async ({ launch }) => {
  const { page, remote } = await launch.program<typeof Editing>('editing');
  const editor = page.getByRole('textbox', { name: 'editor' });
  await editor.click();
  await page.keyboard.press('Shift+Home');
  await expect.poll(remote.caretX).toBe(0);
  const session = await page.context().newCDPSession(page);
  for (const text of ['に', 'にほ']) {
    await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await expect.poll(() => remote.text('editor')).toBe('  one\r\n');
  }
  await session.send('Input.insertText', { text: '日本' });
  await expect(editor).toHaveValue('  one\n日本');
  await expect.poll(() => remote.text('editor')).toBe('  one\r\n日本');
});
