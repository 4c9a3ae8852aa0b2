import { Matrix } from 'mullion/cairo';

const ORIENTATION_TAG = 0x112;
/** The linear part of what turns a stored picture upright, for each of Exif's orientations from 1. */
const TURNS = [
  [1, 0, 0, 1],
  [-1, 0, 0, 1],
  [-1, 0, 0, -1],
  [1, 0, 0, -1],
  [0, 1, 1, 0],
  [0, 1, -1, 0],
  [0, -1, -1, 0],
  [0, -1, 1, 0],
] as const;

/** `tiff` starts with its byte order and the offset of a list of entries, each of 12 bytes. */
function orientationIn(tiff: Buffer): number {
  const isLittle = tiff.toString('latin1', 0, 2) === 'II';
  const read = (at: number, length: number): number =>
    at + length > tiff.length ? 0 : isLittle ? tiff.readUIntLE(at, length) : tiff.readUIntBE(at, length);
  const list = read(4, 4);
  for (let at = list + 2; at < list + 2 + 12 * read(list, 2); at += 12)
    if (read(at, 2) === ORIENTATION_TAG) return read(at + 8, 2);
  return 1;
}

/** How the camera was held, as a JPEG's Exif segment says; 1 if nothing does. */
function orientationOf(file: Buffer): number {
  if (file[0] !== 0xff) return 1;
  for (let at = 2; at + 4 <= file.length && file[at] === 0xff; at += 2 + file.readUInt16BE(at + 2)) {
    const segment = file.subarray(at + 4, at + 2 + file.readUInt16BE(at + 2));
    if (file[at + 1] === 0xe1 && segment.toString('latin1', 0, 4) === 'Exif') return orientationIn(segment.subarray(6));
  }
  return 1;
}

/** What turns the picture of a file upright, and its size then. */
export function upright(file: Buffer, width: number, height: number): { turn: Matrix; width: number; height: number } {
  const [xx, yx, xy, yy] = TURNS[orientationOf(file) - 1] ?? TURNS[0];
  const [across, down] = [xx * width + xy * height, yx * width + yy * height];
  const turn = new Matrix(xx, yx, xy, yy, Math.max(0, -across), Math.max(0, -down));
  return { turn, width: Math.abs(across), height: Math.abs(down) };
}
