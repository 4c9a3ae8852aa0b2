import { closeSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { expect, it } from 'vitest';
import { project, start } from '../support';

const BYTES = Buffer.from(Array.from({ length: 100 }, (_, byte) => byte));

it('shows a binary file as bytes, which the keys and the pointer select and copy', async () => {
  const at = project({ 'a.bin': BYTES });
  const { driver, workbench, textOf, find } = await start(at, ['a.bin']);
  const row = (index: number) => textOf('a.bin').split('\n')[index];
  await driver.waitFor(() => row(4) === '40 41 42 43 44 45 46 47  48 49 4A 4B 4C 4D 4E 4F   @ABCDEFGHIJKLMNO');
  expect(row(6)).toMatch(/^60 61 62 63 +`abc$/);
  for (const key of ['ArrowDown', 'ArrowLeft', 'Shift+ArrowRight', 'Shift+ArrowRight', 'Control+C'])
    await driver.press(key);
  await driver.waitFor(() => driver.clipboardText === '0F 10');

  const { x, y, width } = (await find('textbox', { name: 'a.bin' })).bounds;
  await driver.mouse.drag({ x: x + width - 30, y: y + 10 }, { x: x + width - 30, y: y + 50 });
  await find('button', { name: 'Offset 0xF (15), 33 bytes selected' });
  await workbench.commands.run('hex.copyCharacters');
  expect(driver.clipboardText).toBe(`${'.'.repeat(17)} !"#$%&'()*+,-./`);

  writeFileSync(at('a.bin'), Buffer.of(0, 255));
  await driver.waitFor(() => /^00 FF +\.\.$/.test(textOf('a.bin')));
  writeFileSync(at('a.bin'), '');
  await driver.waitFor(() => textOf('a.bin') === '');
  for (const key of ['End', 'ArrowLeft', 'PageDown']) await driver.press(key);
  await find('button', { name: 'Offset 0x0 (0)' });
});

it('goes to an offset far into a huge file', async () => {
  const at = project({ 'disk.img': BYTES });
  const descriptor = openSync(at('disk.img'), 'r+');
  writeSync(descriptor, 'here', 0x2_0000_0010);
  closeSync(descriptor);
  const { driver, textOf, find } = await start(at, ['disk.img']);
  await driver.press('Control+G');
  await driver.type('200000014');
  await driver.waitFor(() => driver.outline().includes('from 0 to 200000013 in hexadecimal'));
  await driver.press('Backspace');
  await driver.type('1');
  await driver.press('Enter');
  await find('button', { name: 'Offset 0x200000011 (8,589,934,609), 1 byte selected' });
  expect(textOf('disk.img')).toMatch(/68 65 72 65 +here$/);
});

it.each([
  ['hex', ['Select All', 'Copy'], '61 62'],
  ['paged', ['Select All', 'Copy', 'Find'], 'ab'],
])('the Edit menu acts on the %s viewer', async (kind, titles, copied) => {
  const at = project({ 'a.txt': 'ab' });
  const { driver, workbench, click, find, textOf } = await start(at, []);
  await workbench.editors.open(at('a.txt'), { kind });
  await driver.waitFor(() => textOf('a.txt').endsWith('ab'));
  for (const title of titles) {
    await click('menuitem', 'Edit');
    await click('menuitem', title);
  }
  await driver.waitFor(() => driver.clipboardText === copied);
  expect(await find('textbox', { name: kind === 'paged' ? 'Find' : 'a.txt' })).toBeDefined();
});
