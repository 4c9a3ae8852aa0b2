import { execFileSync } from 'node:child_process';
import type Form from './programs/form';
import { expect, needsScreen, test, xdotool } from './support';

test("Playwright's ways of typing and clicking work on real widgets", async ({ launch }) => {
  const { page, remote } = await launch.program<typeof Form>('form');
  const title = page.getByRole('textbox', { name: 'Title' });
  const body = page.getByRole('textbox', { name: 'Body' });
  await body.pressSequentially('one\ntwo');
  await expect(body).toHaveValue('one\ntwo');
  await title.fill('Notes');
  await expect(title).toHaveValue('Notes');
  await body.fill('three\nfour');
  await expect(body).toHaveValue('three\nfour');
  await title.clear();
  await expect(title).toHaveValue('');
  await expect.poll(async () => [await remote.title(), await remote.body()]).toEqual(['', 'three\nfour']);

  await title.press('Tab');
  await expect(body).toBeFocused();
  const save = page.getByRole('button', { name: 'Save' });
  await save.click();
  await save.press('Space');
  await save.evaluate((element: HTMLElement) => element.click());
  await expect.poll(() => remote.saves()).toBe(3);
});

test('composed text enters an editor once, when it is finished', async ({ launch }) => {
  const { page, remote } = await launch.program<typeof Form>('form');
  const body = page.getByRole('textbox', { name: 'Body' });
  await body.click();
  await expect(body).toBeFocused();
  const session = await page.context().newCDPSession(page);
  for (const [unfinished, text] of [
    ['にほん', '日本'],
    ['ご', '語'],
  ] as const) {
    await session.send('Input.imeSetComposition', { text: unfinished, selectionStart: 1, selectionEnd: 1 });
    await session.send('Input.insertText', { text });
  }
  await expect.poll(() => remote.body()).toBe('日本語');
  await expect(body).toHaveValue('日本語');
});

test.describe('with another keyboard layout', () => {
  // X11's numbers for keys by their place, named as on a US keyboard.
  const [CONTROL, RIGHT_ALT, A, C, Q, V, END] = [37, 108, 38, 54, 24, 55, 115];
  const setLayout = (layout: string) => execFileSync('setxkbmap', [layout]);

  async function chord(modifier: number, key: number) {
    await xdotool('keydown', modifier, 'key', key, 'keyup', modifier);
  }

  test.beforeEach(needsScreen);
  test.afterEach(() => test.info().status === 'skipped' || setLayout('us'));

  test('AltGr types its character once', async ({ launch }) => {
    const app = await launch.program<typeof Form>('form');
    await (await app.screen()).click(200, 20);
    await app.page.getByRole('textbox', { name: 'Body' }).click();
    await xdotool('key', END);
    setLayout('de');
    await chord(RIGHT_ALT, Q);
    await xdotool('key', Q);
    await expect.poll(() => app.remote.body()).toBe('@q');
  });

  test('Ctrl+C copies on a Cyrillic layout', async ({ launch }) => {
    const app = await launch.program<typeof Form>('form');
    await (await app.screen()).click(200, 20);
    await app.page.getByRole('textbox', { name: 'Body' }).click();
    await xdotool('key', END);
    setLayout('ru');
    await xdotool('key', C);
    await chord(CONTROL, A);
    await chord(CONTROL, C);
    await xdotool('key', END);
    await chord(CONTROL, V);
    await expect.poll(() => app.remote.body()).toBe('сс');
  });
});
