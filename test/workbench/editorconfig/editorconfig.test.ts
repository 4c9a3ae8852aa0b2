import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { edit } from '../editing/editor-support';

const CONFIG = `\ufeffroot = true\r
[*]
indent_style = tab
tab_width = 8
[*.{py,txt}]
indent_style = space
indent_size = 3 
end_of_line = CRLF
charset = utf-16le
trim_trailing_whitespace = true
insert_final_newline = true
max_line_length = 72
`;

test('its properties shape new text and the save, and leave the encoding and old line ends alone', async () => {
  const { driver, press, find, text, until, onDisk } = await edit('a.py', 'é \nif a:|', { '.editorconfig': CONFIG });
  await find('button', { name: 'Spaces: 3' });
  expect([text.getTabs(), text.getRulers()]).toEqual([8, [72]]);
  await driver.type('\nb');
  await press('Control+S');
  await until(() => onDisk('a.py'), 'é \nif a:\r\n   b\r\n');
});

test('an empty file gets the charset', async () => {
  const { at, driver, press, find, until } = await edit('a.txt', '|', { '.editorconfig': CONFIG });
  await find('button', { name: 'Spaces: 3' });
  await driver.type('é');
  await press('Control+S');
  await until(() => readFileSync(at('a.txt')), Buffer.from('\ufeffé\r\n', 'utf16le'));
});

test('making, breaking and deleting one apply at once', async () => {
  const { at, find } = await edit('a.ts', '{\n  a|\n');
  await find('button', { name: 'Spaces: 2' });
  writeFileSync(at('.editorconfig'), CONFIG);
  await find('button', { name: 'Tab Size: 8' });
  writeFileSync(at('.editorconfig'), '[*]\nnonsense\n  indent_size = 5\ntab_width = many');
  await find('alert', { name: /Line 2 of .*\.editorconfig is ignored/ });
  await find('button', { name: 'Spaces: 5' });
  rmSync(at('.editorconfig'));
  await find('button', { name: 'Spaces: 2' });
});

test('a first save writes the whole text as its folder wants it', async () => {
  const { at, driver, press, find, until } = await edit('a.txt', '|', { '.editorconfig': CONFIG });
  await press('Control+N');
  await find('textbox', { name: 'Untitled-1' });
  await driver.type('a \nb');
  await press('Control+S');
  await driver.waitFor(() => driver.getByRole('dialog').getByRole('option', { name: /a\.txt/ }));
  await press('Control+A');
  await driver.type('new.txt\n');
  await until(() => readFileSync(at('new.txt')), Buffer.from('\ufeffa\r\nb\r\n', 'utf16le'));
});

const TIDY = { '.editorconfig': '[*]\nindent_size = 3\ntrim_trailing_whitespace = true\ninsert_final_newline = true' };

test('it trims only the lines that were edited, and ends only a last line that was', async () => {
  const { driver, press, find, text, editor, onDisk } = await edit('a.txt', '|a \n \nb \nc \nz ', TIDY);
  await find('button', { name: 'Spaces: 3' });
  await driver.type('x');
  await press('Control+Z');
  text.replaceTextRange(7, 0, '\n \nnew ');
  text.replaceTextRange(text.getText().indexOf('c'), 0, 'c');
  await editor.save();
  expect(onDisk('a.txt')).toBe('a \n \nb \n\nnew\ncc\nz ');
  await press('Control+End');
  await driver.type('z ');
  await editor.save();
  expect(onDisk('a.txt')).toBe('a \n \nb \n\nnew\ncc\nz z\n');
});

test('what a reload brought was not edited', async () => {
  const { at, find, text, editor, until, onDisk } = await edit('a.txt', '|a\nb', TIDY);
  await find('button', { name: 'Spaces: 3' });
  writeFileSync(at('a.txt'), 'a\ntheirs \nend ');
  await until(() => text.getLineCount(), 3);
  text.replaceTextRange(1, 0, 'a ');
  await editor.save();
  expect(onDisk('a.txt')).toBe('aa\ntheirs \nend ');
});

test('the user’s own settings tidy the whole file', async () => {
  const settings = JSON.stringify({ 'files.trimTrailingWhitespace': true, 'files.insertFinalNewline': true });
  const { driver, editor, onDisk } = await edit('a.txt', '|a\nb ', { ...TIDY, '../user-data/settings.json': settings });
  await driver.type('x');
  await editor.save();
  expect(onDisk('a.txt')).toBe('xa\nb\n');
});

test('one in UTF-16 is read', async () => {
  const { at, find } = await edit('a.ts', '|');
  writeFileSync(at('.editorconfig'), Buffer.from(CONFIG, 'utf16le'));
  expect(await find('button', { name: 'Tab Size: 8' })).toBeDefined();
});
