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
  await until(() => onDisk('a.py'), 'é\nif a:\r\n   b\r\n');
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
