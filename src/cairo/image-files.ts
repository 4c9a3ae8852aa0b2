import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { CairoError } from './errors';

/** The longest side that a canvas can have everywhere. */
const MAX_IMAGE_SIDE = 32_767;
/** 512 MB of pixels. */
const MAX_IMAGE_PIXELS = 1 << 27;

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
    // Reading a device or a pipe might never end.
    if (!statSync(path).isFile()) throw new Error('it is not a file');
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
