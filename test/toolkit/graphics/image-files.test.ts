import { ImageData, SWT } from 'mullion';
import { pathToFileURL } from 'node:url';
import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../support/scratch';

const failure = (code: number, message: RegExp) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

function checksum(bytes: Buffer) {
  let sum = ~0;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum;
}

/** A PNG of 8-bit RGB, from its rows with their filter bytes. */
function png(side: number, rows: number[], interlaced = false) {
  const word = (value: number) => Buffer.of(value >>> 24, value >>> 16, value >>> 8, value);
  const chunk = (type: string, ...data: Buffer[]) => {
    const body = Buffer.concat([Buffer.from(type), ...data]);
    return [word(body.length - 4), body, word(checksum(body))];
  };
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    ...chunk('IHDR', word(side), word(side), Buffer.of(8, 2, 0, 0, Number(interlaced))),
    ...chunk('IDAT', deflateSync(Buffer.from(rows))),
    ...chunk('IEND'),
  ]);
}

const RED = [255, 0, 0];
const RED_ROW = [0, ...RED, ...RED];

test('a PNG must have all its rows, with known filters', () => {
  const interlaced = [0, ...RED, 0, ...RED, ...RED_ROW];
  expect(new ImageData(png(2, [...RED_ROW, ...RED_ROW])).getPixel(1, 1)).toBe(0xff0000);
  expect(new ImageData(png(2, interlaced, true)).getPixel(1, 1)).toBe(0xff0000);
  for (const short of [png(2, RED_ROW), png(2, interlaced.slice(0, -1), true)]) {
    expect(() => new ImageData(short)).toThrow(failure(SWT.ERROR_INVALID_IMAGE, /rows are missing/));
  }
  expect(() => new ImageData(png(2, [...RED_ROW, 9, ...RED, ...RED]))).toThrow(/pixels are corrupt/);
});

test.each([
  // Without the GIF's last byte, which only says that no more frames follow.
  ['GIF', 'R0lGODlhAQABAPAAADNmzAAAACH5BAAAAAAALAAAAAABAAEAAAICRAEA'],
  ['WebP', 'UklGRh4AAABXRUJQVlA4TBEAAAAvAAAAAAdQs86Uuf+BiOh/AAA='],
])('a %s that is cut short anywhere is refused', (_, base64) => {
  const bytes = Buffer.from(base64, 'base64');
  expect(new ImageData(bytes).getPixel(0, 0)).toBe(0x3366cc);
  for (let length = 12; length < bytes.length; length++) {
    expect(() => new ImageData(bytes.subarray(0, length))).toThrow(failure(SWT.ERROR_INVALID_IMAGE, /ends too early/));
  }
});

test('what is no plain file is not read', () => {
  expect(() => new ImageData(scratchFolder()('.'))).toThrow(failure(SWT.ERROR_IO, /it is not a file/));
});

describe('an SVG', () => {
  const NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
  const load = (attributes: string, body = '', prologue = '') =>
    new ImageData(Buffer.from(`${prologue}<svg ${attributes} ${NAMESPACES}>${body}</svg>`));

  test.each([
    ['width="100%" height="100%"', '', [24, 12]],
    ['', '<!-- An <svg id="é"> -->', [24, 12]],
    ['width="48"', '', [48, 24]],
  ])('with a view box of 24 × 12, %j and the prologue %j is %j', (size, prologue, expected) => {
    const { width, height } = load(`${size} viewBox="0 0 24 12"`, '', prologue);
    expect([width, height]).toEqual(expected);
  });

  test('shows an image that it holds, but reads no other file', () => {
    const red = png(1, [0, ...RED]);
    const path = scratchFolder({ 'red.png': red })('red.png');
    const shown = (link: string) =>
      load('width="8" height="8"', `<image width="8" height="8" xlink:href="${link}"/>`).getPixel(4, 4);
    expect(shown(`data:image/png;base64,${red.toString('base64')}`)).toBe(0xff0000);
    expect([path, pathToFileURL(path).href].map(shown)).not.toContain(0xff0000);
  });
});
