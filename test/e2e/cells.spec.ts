import type Cells from './programs/cells';
import { expect, test } from './support';

test("the Enter that confirms an input method's text leaves a cell in editing", async ({ launch }) => {
  const { page, remote } = await launch.program<typeof Cells>('cells');
  await page.getByRole('option', { name: 'second' }).click();
  await page.keyboard.press('F2');
  const editor = page.getByRole('textbox', { name: 'Edit second' });
  await expect(editor).toBeFocused();

  const session = await page.context().newCDPSession(page);
  const enter = { key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 229 };
  await session.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...enter });
  await session.send('Input.insertText', { text: '日本' });
  await session.send('Input.dispatchKeyEvent', { type: 'keyUp', ...enter });
  await page.keyboard.type('!');
  await expect(editor).toHaveValue('日本!');
  expect(await remote.names()).toEqual(['first', 'second']);

  await page.keyboard.press('Enter');
  await expect.poll(() => remote.names()).toEqual(['first', '日本!']);
  await expect(page.getByRole('listbox')).toBeFocused();
});

test('a combo takes a choice and typing in turn, and a spinner steps', async ({ launch }) => {
  const { page, remote } = await launch.program<typeof Cells>('cells');
  const combo = page.getByRole('combobox');
  await page.getByRole('button', { name: 'Show items' }).click();
  await page.getByRole('option', { name: 'Banana' }).click();
  await expect(combo).toHaveValue('Banana');

  await page.keyboard.press('F4');
  await page.keyboard.press('ArrowUp');
  await expect(page.getByRole('option', { name: 'Apple' })).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.type('Fig tree');
  await expect(combo).toHaveValue('Fig tree');
  await expect(combo).toHaveAttribute('aria-expanded', 'false');

  for (const key of ['Tab', '4', 'ArrowUp']) await page.keyboard.press(key);
  await expect(page.getByRole('spinbutton')).toHaveAttribute('aria-valuenow', '5');
  expect(await remote.number()).toBe(5);
});
