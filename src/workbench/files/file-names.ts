import { HALF_A_PAIR, RAW_RUN } from './codecs/codec';
import { UTF8 } from './codecs/unicode';

/**
 * A name or a path as a string, from the bytes that the system, git or ripgrep gave. Bytes that are not valid UTF-8
 * become halves of surrogate pairs, which survive JSON and `node:path`, and show as replacement marks.
 */
export function pathFromBytes(bytes: Buffer): string {
  return UTF8.decode(bytes, true).text;
}

/** Undoes `pathFromBytes`: what to hand to `node:fs`. An ordinary path stays the string that it is. */
export function systemPath(path: string): string | Buffer {
  if (!HALF_A_PAIR.test(path)) return path;
  return Buffer.concat(path.split(RAW_RUN).map((part, index) => Buffer.from(part, index % 2 ? 'latin1' : 'utf8')));
}
