import { appendFileSync, closeSync, openSync, renameSync, writeFileSync, writeSync } from 'node:fs';
import { expect, it } from 'vitest';
import type { PagedEditor } from '../../../src/workbench/paged-viewer/paged-editor';
import { project, start } from '../support';

const numbered = (count: number, word = 'line') =>
  Array.from({ length: count }, (_, at) => `${word} ${at + 1}\n`).join('');

async function view(content: string | Buffer) {
  const at = project({ 'app.log': content });
  const app = await start(at, []);
  const editor = (await app.workbench.editors.open(at('app.log'), { kind: 'paged' })) as PagedEditor;
  const rows = () => app.textOf('app.log').split('\n');
  const selected = () => {
    const { value, selectionStart, selectionEnd } = app.driver.getByRole('textbox', { name: 'app.log' }).node.text!;
    return value.slice(selectionStart, selectionEnd);
  };
  const settle = async () => {
    await app.driver.settle();
    await editor.view.settle();
    await app.driver.settle();
  };
  const press = async (...keys: string[]) => {
    for (const key of keys) await app.driver.press(key);
    await settle();
  };
  await settle();
  return { ...app, at, editor, rows, selected, press, settle };
}

it('opens a file past the editable limit, and shows both its ends without reading what lies between', async () => {
  const at = project({ 'huge.log': numbered(10_000) });
  const descriptor = openSync(at('huge.log'), 'r+');
  writeSync(descriptor, '\nthe end', 10 * 2 ** 30);
  closeSync(descriptor);
  const { driver, textOf, find } = await start(at, ['huge.log']);
  await driver.waitFor(() => textOf('huge.log').startsWith('line 1\nline 2\n'));
  expect((await find('textbox', { name: 'huge.log' })).node.readOnly).toBe(true);
  await driver.press('Control+End');
  await driver.waitFor(() => textOf('huge.log').endsWith('\nthe end'));
  await find('button', { name: /^Ln \?, counting/ });
  await driver.press('Control+A');
  await driver.press('Control+C');
  await find('alert', { name: 'Cannot copy 10 GiB of huge.log. Select at most 16 MiB.' });
});

it('moves, selects and copies with the keys and the pointer', async () => {
  const { driver, editor, press, rows, selected, settle, find } = await view(`é😀 one\r\n${numbered(50_000)}`);
  await press('ArrowRight', 'Shift+ArrowRight');
  expect(selected()).toBe('😀');
  await press('End', 'Shift+ArrowRight', 'Control+Shift+ArrowRight', 'Control+C');
  await driver.waitFor(() => driver.clipboardText === '\r\nline');
  await press('PageDown', 'PageDown', 'PageUp', 'PageUp', 'Home', 'ArrowLeft');
  expect([rows()[0], editor.view.selection.end]).toEqual(['é😀 one', 10]);

  await press('Control+G');
  await driver.type('40,001');
  await press('Enter');
  await find('button', { name: 'Ln 40,001 of 50,002' });
  await press('Shift+End');
  expect(selected()).toBe('line 40000');

  const { x, y } = driver.getByRole('textbox', { name: 'app.log' }).bounds;
  const { area, rowHeight } = editor.view.frame;
  const [first, second] = rows();
  await driver.mouse.drag({ x: x + 4, y: y + 4 }, { x: x + 4, y: y + rowHeight + 4 });
  await settle();
  expect(selected()).toBe(`${first}\n${second}\n`);
  await driver.mouse.move(x + area.x + 10, y + 4);
  await driver.mouse.wheel(0, rowHeight);
  await settle();
  expect(rows()[0]).toBe(second);
});

it('finds the next and the previous match, and gives up a pattern that never ends', async () => {
  const { driver, workbench, editor, press, selected, find } = await view(`${numbered(9000)}${'a'.repeat(80)}!`);
  await press('Control+F');
  await driver.type('LINE 700');
  await find('button', { name: /^Ln 700 of/ });
  await press('Enter');
  await find('button', { name: /^Ln 7,000 of/ });
  await press('Alt+W', 'Shift+Enter');
  await find('button', { name: /^Ln 700 of/ });
  expect(selected()).toBe('line 700');
  await editor.view.move((place, navigator) => navigator.scrollBy(place, -2000));
  await press('Control+A');
  await driver.insertText('line 650');
  await find('button', { name: /^Ln 650 of/ });
  expect(driver.queryByRole('status', { name: 'Wrapped' })).toBeNull();
  await press('Control+A');
  await driver.insertText('LINE');
  await press('Alt+C');
  await find('status', { name: 'No results' });

  await press('Alt+R', 'Control+A');
  await driver.insertText('(a|a)+b');
  await driver.waitFor(() => workbench.tasks.isBusy);
  await press('Escape');
  await driver.waitFor(() => !workbench.tasks.isBusy);
  expect([editor.finder.isOpen, editor.view.isFocusControl()]).toEqual([false, true]);
});

it('follows the tail through growth, truncation and rotation, until the user scrolls up', async () => {
  const { at, driver, editor, workbench, press, rows, find } = await view(numbered(500));
  const ends = (row: string) => driver.waitFor(() => rows().at(-2) === row);
  await workbench.commands.run('paged.follow');
  await ends('line 500');
  appendFileSync(at('app.log'), 'more\n');
  await ends('more');
  writeFileSync(at('app.log'), 'cut\n');
  await ends('cut');
  renameSync(at('app.log'), at('app.log.1'));
  writeFileSync(at('app.log'), Buffer.from(`\ufeff${numbered(300, 'new')}`, 'utf16le'));
  await ends('new 300');
  await press('Control+ArrowUp');
  const [top] = rows();
  appendFileSync(at('app.log'), Buffer.from('last\n', 'utf16le'));
  await find('button', { name: /of 302$/ });
  expect([editor.view.isFollowing, rows()[0]]).toEqual([false, top]);
});

it("has the editor's size of font", async () => {
  const at = project({ '.mullion/settings.json': '{ "editor.fontSize": 26 }', 'app.log': 'text' });
  const { workbench } = await start(at, ['.']);
  const { view } = (await workbench.editors.open(at('app.log'), { kind: 'paged' })) as PagedEditor;
  expect([view.getFont().description.size, view.frame.rowHeight]).toEqual([26, 40]);
});

it('checks a stored place against the file', async () => {
  const { at, workbench, editor, driver } = await view('日本\n');
  await workbench.editors.close([editor]);
  const state = { top: 1e15, anchor: 1, head: 'nonsense', encoding: 'nonesuch' };
  const again = (await workbench.editors.openInput({ kind: 'paged', path: at('app.log'), state })) as PagedEditor;
  await driver.settle();
  await again.view.settle();
  expect(again.getState()).toEqual({ top: 0, anchor: 3, head: 0, isFollowing: false, encoding: null });
});
