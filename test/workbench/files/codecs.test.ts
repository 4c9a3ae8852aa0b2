import { expect, test } from 'vitest';
import { ENCODINGS, isUnicode } from '../../../src/workbench/files/codecs/encodings';
import { createDecoder, createEncoder } from '../../../src/workbench/files/codecs/streams';
import { pathFromBytes, systemPath } from '../../../src/workbench/files/file-names';
import { createRandom, type Random } from '../../support/random';

/** Marks, pairs and their halves, forms that are too long, and codes that CJK encodings have twice. */
const TRICKY =
  '41 4100 0041 0d 0a fffe feff efbbbf efbfbd c3a9 c080 f09f9880 f4908080 eda080 edb280 3dd8 00de 80dc d83d dc80 8790 ed40 8fa2b7 81308130 8431a437 fe39fe39 8862 8866 a2cc f9f9 a3a0 5c 7e 80'.split(
    ' ',
  );

function randomBytes(random: Random): Buffer {
  const piece = () => (random.chance(0.5) ? Buffer.from(random.pick(TRICKY), 'hex') : Buffer.of(random.int(0, 255)));
  return Buffer.concat(Array.from({ length: random.int(0, 14) }, piece));
}

/** The bounds of pieces that are cut anywhere, and whether each is the last. */
function* cuts(random: Random, length: number): Generator<[number, number, boolean]> {
  let start = 0;
  for (let end; (end = start + random.int(0, 6)) < length; start = end) yield [start, end, false];
  yield [start, length, true];
}

test.each(Object.keys(ENCODINGS))('any bytes come back from their text in %s, however both are cut', async (name) => {
  const random = createRandom(name.length);
  for (let round = 0; round < 300; round++) {
    const encoding = { name, byteOrderMark: isUnicode(name) && random.chance(0.5) };
    const bytes = Buffer.concat([(await createEncoder(encoding))(''), randomBytes(random)]);
    const [decode, encode] = [await createDecoder(encoding), await createEncoder(encoding)];
    const text = [...cuts(random, bytes.length)]
      .map(([from, to, isLast]) => decode(bytes.subarray(from, to), isLast))
      .join('');
    const again = [...cuts(random, text.length)].map(([from, to, isLast]) => encode(text.slice(from, to), isLast));
    const whole = (await createDecoder(encoding))(bytes, true);
    expect([Buffer.concat(again).toString('hex'), text]).toEqual([bytes.toString('hex'), whole]);
  }
});

test.each([
  ['Windows-1252', 'é, but 日', 7, 'Windows-1252 cannot hold “日” (U+65E5)'],
  ['Windows-1252', 'a\ufffd', 1, 'Windows-1252 cannot hold “\ufffd” (U+FFFD)'],
  ['Shift_JIS', '\udc80¥', 1, 'Shift_JIS cannot hold “¥” (U+00A5)'],
  ['GBK', '中😀', 1, 'GBK cannot hold “😀” (U+1F600)'],
  ['UTF-8', 'fine\ud83d', 4, 'UTF-8 cannot hold U+D83D'],
  ['UTF-16 LE', 'a\udce9b', 1, 'UTF-16 LE cannot hold the stray byte E9'],
])('%s refuses %j, and writes no stand-in', async (name, text, offset, message) => {
  const encode = await createEncoder({ name, byteOrderMark: false });
  expect(() => encode(text, true)).toThrow(expect.objectContaining({ message, offset }));
});

test('any name comes back from its string, also through JSON, and an ordinary one is that string', () => {
  const random = createRandom(1);
  for (let round = 0; round < 500; round++) {
    const name = randomBytes(random);
    expect(Buffer.from(systemPath(JSON.parse(JSON.stringify(pathFromBytes(name)))))).toEqual(name);
  }
  expect(systemPath(pathFromBytes(Buffer.from('/é/😀')))).toBe('/é/😀');
});
