import { execFileSync } from 'node:child_process';
import { symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { describeEncoding } from '../../../src/workbench/files/codecs/encodings';
import { systemPath } from '../../../src/workbench/files/file-names';
import { LARGEST_EDITABLE_FILE, TextReader } from '../../../src/workbench/files/text-reader';
import { scratchFolder } from '../../support/scratch';

async function readPath(path: string, encoding?: string) {
  const reader = await TextReader.open(path, { encoding });
  let text = '';
  for await (const piece of reader) text += piece;
  return { text, encoding: describeEncoding(reader.encoding), isBinary: reader.isBinary };
}

const read = (bytes: Uint8Array, encoding?: string) => readPath(scratchFolder({ file: bytes })('file'), encoding);
const TEXT = 'naïve 日本語 😀\r\nsecond\nthird\rno final newline';

test.each([
  ['UTF-8', 'utf8', false],
  ['UTF-8 with BOM', 'utf8', true],
  ['UTF-16 LE', 'utf16le', true],
  ['UTF-16 LE without BOM (guessed)', 'utf16le', false],
  ['UTF-16 BE', 'utf16be', true],
  ['UTF-16 BE without BOM (guessed)', 'utf16be', false],
  ['UTF-32 LE', 'utf32le', true],
  ['UTF-32 BE', 'utf32be', true],
])('%s is recognised, in a short file and in a long one', async (encoding, label, addBOM) => {
  for (const text of [TEXT, TEXT.repeat(8000)])
    expect(await read(iconv.encode(text, label, { addBOM }))).toEqual({ text, encoding, isBinary: false });
});

test.each([
  ['Windows-1252', 'café €'],
  ['Windows-1252', 'name;city\nJosé;São Paulo\nMüller;Köln\n'],
  ['Windows-1252', '25°C, 5 µm, ±3'],
  ['Windows-1252', 'It’s a “test” – really…'],
  ['Windows-1250', 'name,city\nŁukasz,Łódź\nMałgorzata,Kraków\n'],
  ['Windows-1251', 'id;name\n1;Иванов\n2;Петров\n'],
  ['KOI8-R', 'Это обычный текст на русском языке.'],
  ['Windows-1256', 'هذا نص بسيط باللغة العربية تم حفظه في الترميز القديم.'],
  ['Shift_JIS', '日本語'],
  ['EUC-JP', 'id,名前\n1,山田太郎\n2,鈴木花子\n'],
  ['GB18030', '这是一个简单的中文文本，我们用旧的编码保存了它。'],
  ['Big5', '這是一個簡單的中文文本，我們用舊的編碼保存了它。'],
  ['EUC-KR', '안녕하세요'],
])('%s is guessed from %j', async (name, text) => {
  expect(await read(iconv.encode(text, name))).toMatchObject({ text, encoding: `${name} (guessed)` });
});

test.each(['这是一个简单的中文文本。\n', 'Привет, мир'])(
  'UTF-16 without a mark is found with little ASCII: %j',
  async (text) => {
    for (const label of ['utf16le', 'utf16be']) expect((await read(iconv.encode(text, label))).text).toBe(text);
  },
);

test.each(['<?xml version="1.0" encoding="ISO-8859-15"?>\n€', '# -*- coding: latin9 -*-\n€'])(
  'a declared encoding is believed: %j',
  async (text) => expect(await read(iconv.encode(text, 'latin9'))).toMatchObject({ text, encoding: 'ISO-8859-15' }),
);

test.each([32_767, 32_768, 400_000])('the encoding is found after %i bytes of ASCII', async (length) => {
  const text = `${'ab\n'.repeat(length).slice(0, length)}これは日本語のテキストです。`;
  for (const name of ['Shift_JIS', 'UTF-8']) expect((await read(iconv.encode(text, name))).text === text).toBe(true);
});

test('UTF-8 with a bad byte stays UTF-8, and a chosen encoding is no guess', async () => {
  const bytes = Buffer.from('c3a9ff', 'hex');
  expect(await read(bytes)).toMatchObject({ text: 'é\udcff', encoding: 'UTF-8 (guessed)' });
  expect(await read(bytes, 'Windows-1252')).toMatchObject({ text: 'Ã©ÿ', encoding: 'Windows-1252' });
});

test.each([
  ['an empty file', '', false],
  ['a program', '\x7fELF\x02\x01\0\0\0\0', true],
  ['a table of 16-bit numbers', '\x01\0\x02\0\x03\0', true],
  ['names with zeros between them', 'first name\0second\n\0third name\0', true],
  ['a text with a stray zero', `${'a line\n'.repeat(9)}one\0more\n`, false],
  ['a log with colours', '\x1b[1mbold\x1b[0m\n', false],
])('whether %s is binary', async (_kind, text, isBinary) => {
  expect(await read(Buffer.from(text, 'latin1'))).toEqual({ text, encoding: 'UTF-8', isBinary });
});

test('a file past the limit is refused before it is read', async () => {
  const path = scratchFolder({ large: '' })('large');
  truncateSync(path, LARGEST_EDITABLE_FILE + 1);
  await expect(TextReader.open(path)).rejects.toThrow(`Cannot open ${path}: it is larger than 256 MiB.`);
});

test.runIf(process.platform === 'linux')('a file whose name is not valid UTF-8 is read', async () => {
  const path = scratchFolder()('caf\udce9.txt');
  writeFileSync(systemPath(path), 'text');
  expect((await readPath(path)).text).toBe('text');
});

test.skipIf(process.platform === 'win32')('what is no file gets a message that names it, and no wait', async () => {
  const at = scratchFolder({ 'folder/file': '' });
  execFileSync('mkfifo', [at('pipe')]);
  symlinkSync('loop', at('loop'));
  symlinkSync('/dev/zero', at('device'));
  const causes = { missing: 'no such file', folder: 'is a folder', pipe: 'a pipe', device: 'a device', loop: 'circle' };
  for (const [name, cause] of Object.entries(causes)) {
    await expect(TextReader.open(at(name))).rejects.toThrow(`Cannot open ${at(name)}: `);
    await expect(TextReader.open(at(name))).rejects.toThrow(cause);
  }
});
