import type { Image } from '@napi-rs/canvas';
import { readFileSync, writeFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { CairoError } from './errors';
import { skia } from './skia';

/** The longest side that a canvas can have everywhere. */
export const MAX_IMAGE_SIDE = 32_767;
/** 512 MB of pixels. */
export const MAX_IMAGE_PIXELS = 1 << 27;

export type ImageFormat = 'PNG' | 'JPEG' | 'GIF' | 'WebP' | 'SVG';

/** The bytes of an image file, and what to call it in an error. */
export interface ImageFile {
  readonly name: string;
  readonly bytes: Buffer;
  /** Undefined if the bytes are in no known format. */
  readonly format: ImageFormat | undefined;
}

/** How each format starts, in hexadecimal. */
const SIGNATURES: readonly (readonly [ImageFormat, RegExp])[] = [
  ['PNG', /^89504e470d0a1a0a/],
  ['JPEG', /^ffd8ff/],
  ['GIF', /^474946383[79]61/],
  ['WebP', /^52494646.{8}57454250/],
];

const COLOR_SPACE_CHUNKS = ['gAMA', 'cHRM', 'iCCP', 'cICP', 'sRGB'];

/** Throws unless an image of this size can exist. */
export function checkImageSize(width: number, height: number, name = 'An image'): void {
  const fits = (side: number): boolean => Number.isInteger(side) && side >= 0 && side <= MAX_IMAGE_SIDE;
  if (fits(width) && fits(height) && width * height <= MAX_IMAGE_PIXELS) return;
  throw new CairoError(
    'INVALID_SIZE',
    `${name} cannot be ${width} × ${height} pixels: each side is a whole number up to ${MAX_IMAGE_SIDE}, ` +
      `with at most ${MAX_IMAGE_PIXELS} pixels in all`,
  );
}

/** Reads a path, or takes bytes as they are, and tells the format from the content. */
export function readImageFile(source: string | Uint8Array): ImageFile {
  const name = typeof source === 'string' ? source : 'The image';
  const bytes = typeof source === 'string' ? readBytes(source) : Buffer.from(source);
  const start = bytes.toString('hex', 0, 12);
  const format = SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
  const isSvg = (): boolean => /^\s*</.test(bytes.toString('utf8', 0, 256)) && bytes.includes('<svg');
  return { name, bytes, format: format ?? (isSvg() ? 'SVG' : undefined) };
}

function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw new CairoError('FILE_NOT_FOUND', `${path} does not exist`, { cause });
    throw new CairoError('READ_ERROR', `${path} cannot be read: ${message}`, { cause });
  }
}

export function writeImageFile(path: string, bytes: Uint8Array): void {
  try {
    writeFileSync(path, bytes);
  } catch (cause) {
    throw new CairoError('WRITE_ERROR', `${path} cannot be written: ${(cause as Error).message}`, { cause });
  }
}

/** Decodes a file. Skia would show what it can of a damaged one without a word, so that is looked for first. */
export function decodeImage(file: ImageFile): Image {
  if (!file.format) {
    throw new CairoError('INVALID_FORMAT', `${file.name} is not a PNG, JPEG, GIF, WebP or SVG file`);
  }
  if (file.format === 'JPEG') checkJpeg(file);
  const image = new (skia().Image)();
  if (file.format === 'PNG') image.src = plainPng(file);
  else image.src = file.format === 'SVG' ? sizedByViewBox(file.bytes) : file.bytes;
  if (!(image.width > 0 && image.height > 0)) throw damaged(file, 'it cannot be decoded, or has no size');
  checkImageSize(Math.ceil(image.width), Math.ceil(image.height), file.name);
  return image;
}

/** Icons often state only a view box. Skia, like a browser, would give them the size of a default canvas. */
function sizedByViewBox(bytes: Buffer): Buffer {
  const start = bytes.indexOf('<svg') + '<svg'.length;
  const attributes = bytes.toString('latin1', start, bytes.indexOf('>', start));
  const [, , width, height] =
    /\sviewBox\s*=\s*["']([^"']*)/
      .exec(attributes)?.[1]
      ?.trim()
      .split(/[\s,]+/)
      .map(Number) ?? [];
  if (!width || !height || /\s(?:width|height)\s*=/.test(attributes)) return bytes;
  return Buffer.concat([
    bytes.subarray(0, start),
    Buffer.from(` width="${width}" height="${height}"`),
    bytes.subarray(start),
  ]);
}

function damaged({ name, format }: ImageFile, reason: string, cause?: unknown): CairoError {
  return new CairoError('INVALID_IMAGE', `${name} is a damaged ${format} file: ${reason}`, { cause });
}

/** Checks a PNG, and drops its colour space. Skia would convert the pixels, where cairo and SWT give them as stored. */
function plainPng(file: ImageFile): Buffer {
  const { bytes } = file;
  if (bytes.length < 33 || bytes.toString('latin1', 12, 16) !== 'IHDR') throw damaged(file, 'it has no header');
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  checkImageSize(width, height, file.name);
  const data: Buffer[] = [];
  const kept = [bytes.subarray(0, 8)];
  // A chunk is a length, a type, that many bytes and a checksum.
  for (let at = 8, type = ''; type !== 'IEND'; at += 12 + bytes.readUInt32BE(at)) {
    if (at + 12 > bytes.length) throw damaged(file, 'it ends too early');
    type = bytes.toString('latin1', at + 4, at + 8);
    const chunk = bytes.subarray(at, at + 12 + bytes.readUInt32BE(at));
    if (type === 'IDAT') data.push(chunk.subarray(8, -4));
    if (!COLOR_SPACE_CHUNKS.includes(type)) kept.push(chunk);
  }
  try {
    // A pixel takes at most 8 bytes, and a row of each interlacing pass one more.
    inflateSync(Buffer.concat(data), { maxOutputLength: (8 * width + 8) * height + 64 });
  } catch (cause) {
    throw damaged(file, 'its pixels are corrupt', cause);
  }
  return Buffer.concat(kept);
}

function checkJpeg(file: ImageFile): void {
  const { bytes } = file;
  // A segment is 0xff, a marker, and a length that counts itself. The pixels follow the start of the first scan.
  for (let at = 2; at + 9 <= bytes.length && bytes[at] === 0xff;) {
    const marker = bytes[at + 1] as number;
    const startsFrame = marker >= 0xc0 && marker <= 0xc2;
    if (startsFrame) checkImageSize(bytes.readUInt16BE(at + 7), bytes.readUInt16BE(at + 5), file.name);
    if (marker === 0xda && bytes.includes(Buffer.of(0xff, 0xd9), at)) return;
    at += marker === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
  throw damaged(file, 'it ends too early');
}
