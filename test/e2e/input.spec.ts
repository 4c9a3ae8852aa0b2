import { Modifier, type RendererMessage } from '../../src/protocol/input';
import type BareWindow from './programs/bare-window';
import { expect, test, xdotool } from './support';
import { textBox } from './support/frames';

const TYPING: RendererMessage['type'][] = ['key', 'text', 'composition'];

/** Leaves out releases and modifier keys, which say nothing about what was typed. */
const typed = (messages: RendererMessage[]) =>
  messages.filter(
    (message) => message.type !== 'key' || (message.action === 'down' && !/^(Shift|Control|Alt)/.test(message.key)),
  );

test('clicks are counted, and a drag goes on outside the window', async ({ launch }) => {
  const { page, remote } = await launch.program<typeof BareWindow>('bare-window');
  await page.mouse.dblclick(30, 40);
  await page.mouse.down({ button: 'right' });
  await page.mouse.move(-50, 40);
  await page.mouse.up({ button: 'right' });
  const messages = await remote.take(['pointer']);
  expect(messages.filter((message) => 'button' in message && message.button > 0)).toMatchObject([
    { action: 'down', button: 1, clickCount: 1 },
    { action: 'up', button: 1, clickCount: 1 },
    { action: 'down', button: 1, clickCount: 2 },
    { action: 'up', button: 1, clickCount: 2 },
    { action: 'down', button: 3, x: 30 },
    { action: 'up', button: 3, x: -50 },
  ]);
});

test('the wheel is in pixels, Shift turns it sideways, and Control does not zoom', async ({ launch }) => {
  const { page, remote } = await launch.program<typeof BareWindow>('bare-window');
  await page.mouse.move(50, 60);
  for (const key of ['Shift', 'Control']) {
    await page.keyboard.down(key);
    await page.mouse.wheel(0, 120);
    await page.keyboard.up(key);
  }
  expect(await remote.take(['wheel'])).toMatchObject([
    { x: 50, y: 60, deltaX: 120, deltaY: 0, modifiers: Modifier.SHIFT },
    { x: 50, y: 60, deltaX: 0, deltaY: 120, modifiers: Modifier.CONTROL },
  ]);
  expect(await page.evaluate(() => devicePixelRatio)).toBe(1);
});

test("real keys reach the toolkit, and do nothing of the browser's", async ({ launch }) => {
  const app = await launch.program<typeof BareWindow>('bare-window');
  await app.remote.show(textBox(), 2);
  await (await app.screen()).click(100, 100);
  await app.remote.take([]);
  await xdotool('key', 'Tab', 'ctrl+s', 'ctrl+r', 'ctrl+minus', 'ctrl+shift+i', 'F11', 'x');
  const seen: RendererMessage[] = [];
  const keys = async () => {
    seen.push(...typed(await app.remote.take([...TYPING, 'ready', 'viewport'])));
    return seen.map((message) => (message.type === 'key' ? message.key : message.type));
  };
  await expect.poll(keys).toEqual(['Tab', 's', 'r', '-', 'I', 'F11', 'x']);
  await expect(app.page.getByRole('textbox')).toBeFocused();
  await expect(app.page.getByRole('textbox')).toHaveValue('');
});

test('a real dead key gives its character once, and a key that the layout lacks types too', async ({ launch }) => {
  const app = await launch.program<typeof BareWindow>('bare-window', { env: { LANG: 'C.UTF-8' } });
  await app.remote.show(textBox(), 2);
  await (await app.screen()).click(100, 100);
  await xdotool('key', '--delay', 300, 'dead_acute', 'e', 'x');
  let text = '';
  const read = async () => {
    for (const message of typed(await app.remote.take(['key', 'text']))) {
      text += message.type === 'key' ? message.key : message.type === 'text' ? message.text : '';
    }
    return text;
  };
  await expect.poll(read).toBe('éx');
  // xdotool lends the character a spare key for a moment, which a busy app can miss.
  await expect.poll(() => xdotool('key', '--delay', 300, 'udiaeresis').then(read)).toContain('éxü');
});

test('a character made with AltGr is no shortcut', async ({ launch }) => {
  const { page, remote } = await launch.program<typeof BareWindow>('bare-window');
  await page.evaluate(() => {
    // Windows reports AltGr as Control and Alt too.
    const init = { key: '@', code: 'KeyQ', ctrlKey: true, altKey: true };
    dispatchEvent(new KeyboardEvent('keydown', { ...init, modifierAltGraph: true }));
    dispatchEvent(new KeyboardEvent('keydown', { ...init, key: 'q' }));
  });
  expect(await remote.take(['key'])).toMatchObject([
    { key: '@', modifiers: 0 },
    { key: 'q', modifiers: Modifier.CONTROL | Modifier.ALT },
  ]);
});

test('a composition survives frames, and the Enter that confirms it is not a key', async ({ launch }) => {
  const { page, remote } = await launch.program<typeof BareWindow>('bare-window');
  await remote.show(textBox({ value: 'ab', selectionStart: 1, selectionEnd: 1 }), 2);
  const session = await page.context().newCDPSession(page);
  const compose = (text: string, caret: number) =>
    session.send('Input.imeSetComposition', { text, selectionStart: caret, selectionEnd: caret });
  const enter = { key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 229 };

  await compose('に', 1);
  await remote.show(textBox({ value: 'aにb', selectionStart: 2, selectionEnd: 2 }));
  await compose('にほ', 1);
  await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...enter });
  await session.send('Input.insertText', { text: '日本' });
  await session.send('Input.dispatchKeyEvent', { type: 'keyUp', ...enter });
  await compose('x', 1);
  await compose('', 0);
  const messages = await remote.take(TYPING);
  expect(messages.slice(0, 2)).toEqual([
    { type: 'composition', text: 'に', caret: 1 },
    { type: 'composition', text: 'にほ', caret: 1 },
  ]);
  expect(messages.filter(({ type }) => type !== 'composition')).toEqual([{ type: 'text', text: '日本' }]);
  expect(messages.at(-1)).toEqual({ type: 'composition', text: '', caret: 0 });
  await expect(page.getByRole('textbox')).toHaveValue('aにb');
});

test('fill selects all and replaces it, and inserted text comes whole', async ({ launch }) => {
  const { page, remote } = await launch.program<typeof BareWindow>('bare-window');
  await remote.show(textBox({ value: 'old' }), 2);
  await page.keyboard.insertText('a\n😀');
  expect(await remote.take(TYPING)).toEqual([{ type: 'text', text: 'a\n😀' }]);
  await page.getByRole('textbox').fill('new');
  expect(typed(await remote.take(TYPING))).toMatchObject([
    { type: 'key', code: 'KeyA' },
    { type: 'text', text: 'new' },
  ]);
});

test("the clipboard is the system's, and pasting by key needs no permission", async ({ launch }) => {
  const { page, remote } = await launch.program<typeof BareWindow>('bare-window');
  await remote.show(textBox(), 2);
  await page.getByRole('textbox').click();
  await remote.writeClipboard('from the program');
  expect(await remote.readClipboard()).toBe('from the program');

  // Another program copies something.
  await page.evaluate(() => {
    addEventListener('copy', (event) => {
      event.clipboardData!.setData('text/plain', 'from elsewhere');
      event.preventDefault();
    });
    document.execCommand('copy');
  });
  await page.keyboard.press('ControlOrMeta+v');
  expect(await remote.readClipboard()).toBe('from elsewhere');
  expect(typed(await remote.take(TYPING))).toMatchObject([{ type: 'key', key: 'v' }]);
});
