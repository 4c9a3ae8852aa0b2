// Skia shows what it can of a damaged file without a word, so each format is checked before Skia gets it.
import type { Image } from '@napi-rs/canvas';
import { inflateSync } from 'node:zlib';
import { CairoError } from './errors';
import { checkImageSize, type ImageFile, type ImageFormat } from './image-files';
import { skia } from './skia';

/** For each format, what checks a file and gives the bytes for Skia. */
const PREPARE: Record<ImageFormat, (file: ImageFile) => Buffer> = {
  PNG: plainPng,
  JPEG: wholeJpeg,
  GIF: wholeGif,
  WebP: wholeWebP,
  SVG: sizedByViewBox,
};

const CUT_SHORT = 'it ends too early';
const COLOR_SPACE_CHUNKS = ['gAMA', 'cHRM', 'iCCP', 'cICP', 'sRGB'];
/** The channels of a pixel, by a PNG's colour type. */
const PNG_CHANNELS = [1, 0, 3, 1, 2, 0, 4];
const PNG_FILTERS = 5;
const JPEG_COMMENT = 0xfe;
/** The first column and row that each pass of a PNG holds, and its steps to the next. */
const ONE_PASS = [[0, 0, 1, 1]] as const;
const SEVEN_PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;

/** Decodes a file, or says what is wrong with it. */
export function decodeImage(file: ImageFile): Image {
  if (!file.format) {
    throw new CairoError('INVALID_FORMAT', `${file.name} is not a PNG, JPEG, GIF, WebP or SVG file`);
  }
  const image = new (skia().Image)();
  image.src = PREPARE[file.format](file);
  if (!(image.width > 0 && image.height > 0)) throw damaged(file, 'it cannot be decoded, or has no size');
  checkImageSize(Math.ceil(image.width), Math.ceil(image.height), file.name);
  return image;
}

function damaged({ name, format }: ImageFile, reason: string, cause?: unknown): CairoError {
  return new CairoError('INVALID_IMAGE', `${name} is a damaged ${format} file: ${reason}`, { cause });
}

/** Icons often state only a view box, or fill 100% of nothing. Skia would give them the size of a default canvas. */
function sizedByViewBox({ bytes }: ImageFile): Buffer {
  // Latin-1 keeps every byte, whatever the file's encoding is.
  const text = bytes.toString('latin1');
  const root = [...text.matchAll(/<!--[^]*?(?:-->|$)|<svg(\s[^>]*)/g)].find((match) => match[1]);
  if (!root) return bytes;
  const { 0: tag, 1: attributes = '', index } = root;
  const kept = attributes.replace(/\s(?:width|height)\s*=\s*["'](?:[\d.]+%|auto)["']/g, '');
  const viewBox = /\sviewBox\s*=\s*["']([^"']*)/.exec(kept)?.[1] ?? '';
  const [, , width, height] = viewBox
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  if (!width || !height || /\s(?:width|height)\s*=/.test(kept)) return bytes;
  const sized = `<svg width="${width}" height="${height}"${kept}`;
  return Buffer.from(text.slice(0, index) + sized + text.slice(index + tag.length), 'latin1');
}

/** Drops the colour space too. Skia would convert the pixels, where cairo and SWT give them as stored. */
function plainPng(file: ImageFile): Buffer {
  const { bytes } = file;
  if (bytes.length < 33 || bytes.toString('latin1', 12, 16) !== 'IHDR') throw damaged(file, 'it has no header');
  const data: Buffer[] = [];
  const kept = [bytes.subarray(0, 8)];
  // A chunk is a length, a type, that many bytes and a checksum.
  for (let at = 8, type = ''; type !== 'IEND'; at += 12 + bytes.readUInt32BE(at)) {
    if (at + 12 > bytes.length) throw damaged(file, CUT_SHORT);
    type = bytes.toString('latin1', at + 4, at + 8);
    const chunk = bytes.subarray(at, at + 12 + bytes.readUInt32BE(at));
    if (type === 'IDAT') data.push(chunk.subarray(8, -4));
    if (!COLOR_SPACE_CHUNKS.includes(type)) kept.push(chunk);
  }
  checkPngRows(file, Buffer.concat(data));
  return Buffer.concat(kept);
}

function checkPngRows(file: ImageFile, deflated: Buffer): void {
  const { bytes } = file;
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  checkImageSize(width, height, file.name);
  const bitsPerPixel = bytes.readUInt8(24) * (PNG_CHANNELS[bytes.readUInt8(25)] ?? 0);
  let rows: Buffer;
  try {
    // A pixel takes at most 8 bytes, and a row of each interlacing pass one more.
    rows = inflateSync(deflated, { maxOutputLength: (8 * width + 8) * height + 64 });
  } catch (cause) {
    throw damaged(file, 'its pixels are corrupt', cause);
  }
  let at = 0;
  for (const [left, top, across, down] of bytes[28] ? SEVEN_PASSES : ONE_PASS) {
    const length = Math.ceil((Math.ceil((width - left) / across) * bitsPerPixel) / 8);
    // A row is the number of its filter, and then its pixels.
    for (let y = top; y < height && left < width; y += down, at += 1 + length) {
      if (at + length >= rows.length) throw damaged(file, 'some of its rows are missing');
      if (rows.readUInt8(at) >= PNG_FILTERS) throw damaged(file, 'its pixels are corrupt');
    }
  }
}

/** Hides the Exif data too. Skia would turn the pixels by it but not the size, where SWT gives both as stored. */
function wholeJpeg(file: ImageFile): Buffer {
  const bytes = Buffer.from(file.bytes);
  // A segment is 0xff, a marker, and a length that counts itself. The pixels follow the start of the first scan.
  for (let at = 2; at + 9 <= bytes.length && bytes[at] === 0xff;) {
    const marker = bytes[at + 1] as number;
    const startsFrame = marker >= 0xc0 && marker <= 0xc2;
    if (startsFrame) checkImageSize(bytes.readUInt16BE(at + 7), bytes.readUInt16BE(at + 5), file.name);
    if (marker === 0xe1) bytes[at + 1] = JPEG_COMMENT;
    if (marker === 0xda && bytes.includes(Buffer.of(0xff, 0xd9), at)) return bytes;
    at += marker === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
  throw damaged(file, CUT_SHORT);
}

/** Only the first frame is read, so only it must be whole. */
function wholeGif(file: ImageFile): Buffer {
  const byteAt = (at: number): number => {
    if (at >= file.bytes.length) throw damaged(file, CUT_SHORT);
    return file.bytes.readUInt8(at);
  };
  const paletteLength = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  // Extensions come before the frame. Each of them ends in pieces that start with their length, the last with 0.
  for (let at = 13 + paletteLength(byteAt(10)); ; at++) {
    const isFrame = byteAt(at) === 0x2c;
    at += isFrame ? 11 + paletteLength(byteAt(at + 9)) : 2;
    while (byteAt(at) > 0) at += 1 + byteAt(at);
    if (isFrame) return file.bytes;
  }
}

function wholeWebP(file: ImageFile): Buffer {
  if (file.bytes.length < 8 + file.bytes.readUInt32LE(4)) throw damaged(file, CUT_SHORT);
  return file.bytes;
}
