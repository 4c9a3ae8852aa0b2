import type { Props } from 'editorconfig';
import type { Delimiter } from 'mullion';
import type { Encoding } from '../files/codecs/encodings';
import type { Conventions } from '../text-editor/conventions';

const LONGEST_LINE = 10_000;

const DELIMITERS = new Map<unknown, Delimiter>([
  ['lf', '\n'],
  ['crlf', '\r\n'],
  ['cr', '\r'],
]);

const CHARSETS = new Map<unknown, Encoding>([
  ['latin1', { name: 'ISO-8859-1', byteOrderMark: false }],
  ['utf-8', { name: 'UTF-8', byteOrderMark: false }],
  ['utf-8-bom', { name: 'UTF-8', byteOrderMark: true }],
  ['utf-16be', { name: 'UTF-16 BE', byteOrderMark: true }],
  ['utf-16le', { name: 'UTF-16 LE', byteOrderMark: true }],
]);

function columns(value: unknown): number | undefined {
  return typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= LONGEST_LINE
    ? value
    : undefined;
}

function flag(value: unknown): boolean | undefined {
  return /^(true|false)$/i.test(String(value)) ? /^t/i.test(String(value)) : undefined;
}

/** What a file's properties mean here. As the format says, a value that is not known counts as none. */
export function interpret(properties: Props): { conventions: Conventions; delimiter?: Delimiter; encoding?: Encoding } {
  const { indent_style: style, indent_size: size } = properties;
  return {
    conventions: {
      usesSpaces: style === 'space' || style === 'tab' ? style === 'space' : undefined,
      indentSize: size === 'tab' ? 'tab' : columns(size),
      tabWidth: columns(properties.tab_width),
      trimTrailingWhitespace: flag(properties.trim_trailing_whitespace),
      insertFinalNewline: flag(properties.insert_final_newline),
      maxLineLength: columns(properties.max_line_length),
    },
    delimiter: DELIMITERS.get(properties.end_of_line),
    encoding: CHARSETS.get(properties.charset),
  };
}
