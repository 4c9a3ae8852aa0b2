import { parse, type ParseError, printParseErrorCode } from 'jsonc-parser';
import { readFileSync, statSync } from 'node:fs';
import { fail } from '../core/errors';
import { SWT } from '../core/swt';

const LARGEST_FILE = 1024 * 1024;

function readBytes(path: string): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size > LARGEST_FILE) throw new Error('a theme may be 1 MiB at most');
    return readFileSync(path);
  } catch (error) {
    return fail(SWT.ERROR_IO, `${path}: ${(error as Error).message}`, error);
  }
}

/** JSON starts with an ASCII character, so UTF-16 shows in its first two bytes with or without a byte-order mark. */
function decode(bytes: Buffer): string {
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const isLittleEndian = bytes[0] === 0xff || bytes[1] === 0;
  return new TextDecoder(isBigEndian ? 'utf-16be' : isLittleEndian ? 'utf-16le' : 'utf-8').decode(bytes);
}

/** The JSON in a theme's file, which may have comments and trailing commas. */
export function readThemeFile(path: string): unknown {
  const text = decode(readBytes(path));
  const refuse = (offset: number, problem: string): never =>
    fail(SWT.ERROR_INVALID_ARGUMENT, `${path}, line ${text.slice(0, offset).split(/\r\n?|\n/).length}: ${problem}`);
  const undecoded = text.indexOf('\ufffd');
  if (undecoded >= 0) refuse(undecoded, 'a character cannot be read; save the file as UTF-8');
  const errors: ParseError[] = [];
  let value: unknown;
  try {
    value = parse(text, errors, { allowTrailingComma: true });
  } catch (error) {
    // The parser lists what is wrong with a text, and throws only when it runs out of stack.
    fail(SWT.ERROR_INVALID_ARGUMENT, `${path}: it is nested too deeply`, error);
  }
  const [first] = errors;
  if (!first) return value;
  const problem = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  return refuse(first.offset, problem);
}
