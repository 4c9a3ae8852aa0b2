import { execFileSync } from 'node:child_process';
import { symlinkSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeText, encodeText, PLAIN_UTF8 } from '../../../src/workbench/files/encoding';
import { LARGEST_EDITABLE_FILE, readTextFile } from '../../../src/workbench/files/read-file';
import { createRandom, seeds } from '../../support/random';
import { scratchFolder } from '../../support/scratch';

const TEXT = 'naïve 日本語 😀\r\nsecond\nthird\rno final newline';
const read = (bytes: Uint8Array) => readTextFile(scratchFolder({ file: bytes })('file'));

test.each([
  ['UTF-8', false, Buffer.from(TEXT)],
  ['UTF-8', true, Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', true, Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 LE', false, Buffer.from(TEXT, 'utf16le')],
  ['UTF-16 BE', true, Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 BE', false, Buffer.from(TEXT, 'utf16le').swap16()],
])('%s is editable, with a byte-order mark: %s', async (name, byteOrderMark, bytes) => {
  expect(await read(bytes)).toMatchObject({ text: TEXT, encoding: { name, byteOrderMark }, readOnlyReason: null });
});

test('an empty file is editable', async () => {
  expect(await read(Buffer.alloc(0))).toMatchObject({ text: '', encoding: PLAIN_UTF8, readOnlyReason: null });
});

test.each([
  ['a Windows code page', Buffer.from([0x63, 0x61, 0x66, 0xe9, 0x20, 0x80]), 'café €', /not valid UTF-8/],
  ['UTF-8 with a bad byte', Buffer.concat([Buffer.from('é'), Buffer.from([0xff])]), 'é\ufffd', /not valid UTF-8/],
  ['a binary file', Buffer.from('\x7fELF\x02\x01\0\0\0\0', 'latin1'), '\x7fELF\x02\x01\0\0\0\0', /binary/],
  ['a table of 16-bit numbers', Buffer.from([1, 0, 2, 0, 3, 0]), '\x01\0\x02\0\x03\0', /binary/],
])('%s is shown read-only, with the reason', async (_kind, bytes, text, reason) => {
  expect(await read(bytes)).toMatchObject({ text, encoding: null, readOnlyReason: expect.stringMatching(reason) });
});

test('past the limit, only the start is read', async () => {
  const path = scratchFolder({ large: '€'.repeat(1_000_000) })('large');
  truncateSync(path, LARGEST_EDITABLE_FILE + 1);
  const { text, encoding, readOnlyReason } = await readTextFile(path);
  expect([text === '€'.repeat(699_050), encoding, readOnlyReason]).toEqual([
    true,
    null,
    expect.stringMatching(/larger than 64 MiB/),
  ]);
});

test.skipIf(process.platform === 'win32')('what is no file gets a message that names it, and no wait', async () => {
  const at = scratchFolder({ 'folder/file': '' });
  execFileSync('mkfifo', [at('pipe')]);
  symlinkSync('loop', at('loop'));
  for (const [name, cause] of Object.entries({
    missing: 'no such file',
    folder: 'is a folder',
    pipe: 'is a pipe',
    loop: 'circle',
  })) {
    await expect(readTextFile(at(name))).rejects.toThrow(`Cannot open ${at(name)}: `);
    await expect(readTextFile(at(name))).rejects.toThrow(cause);
  }
});

test.each(seeds(5))('any bytes that decode as editable encode to the same bytes, seed %i', (seed) => {
  const random = createRandom(seed);
  const pieces = ['41', '4100', '0041', 'fffe', 'feff', 'efbbbf', 'c3a9', '0d', '0a', '3dd8', '00de', 'eda080'];
  let editable = 0;
  for (let round = 0; round < 2000; round++) {
    const hex = Array.from({ length: random.int(0, 6) }, () => random.pick(pieces)).join('');
    const { text, encoding } = decodeText(Buffer.from(hex, 'hex'));
    if (!encoding) continue;
    editable++;
    expect(encodeText(text, encoding).toString('hex')).toBe(hex);
  }
  expect(editable).toBeGreaterThan(300);
});

test('half a character is refused, and not saved as a question mark', () => {
  expect(() => encodeText('fine\r\n\ud83d', PLAIN_UTF8)).toThrow('line 2 holds half of a character');
});
