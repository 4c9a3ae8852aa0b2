import Papa from 'papaparse';
import { type Dialect, LONGEST_RECORD } from '../protocol';

const [TAB, LF, CR, SPACE] = [9, 10, 13, 32];
const LINE_END = /\r\n?|\n/g;

/** Where the records of a text lie. Their cells are left to `parseRecords`. */
export interface Frames {
  /** Where each record starts, and after them where the next would. */
  readonly starts: number[];
  /** Where each ends, before its line end. */
  readonly ends: number[];
  /** How many lines come before each of `starts`. */
  readonly lines: number[];
  /** How many cells each has. */
  readonly widths: number[];
  /** The records in which a quote that starts a cell is only a character. */
  readonly irregular: Set<number>;
  /** How many lines come before each quote that is never closed. */
  readonly unclosed: number[];
}

/** A cell that starts with a quote. Unless it is `quoted`, its quotes are characters like any other. */
interface QuotedField {
  readonly kind: 'quoted' | 'stray' | 'unclosed' | 'undecided';
  readonly end: number;
  readonly lineEnds: number;
}

function plainEnd(text: string, start: number, separator: number): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === separator || code === LF || code === CR) break;
  }
  return at;
}

/** A quote that seems to close on a later line, in the middle of a cell, belongs to that cell: this one is unclosed. */
function quotedField(text: string, start: number, separator: number, isWhole: boolean): QuotedField {
  const quote = text.charCodeAt(start);
  const limit = Math.min(text.length, start + LONGEST_RECORD);
  let [close, lineEnds] = [start + 1, 0];
  for (; close < limit; close++) {
    const code = text.charCodeAt(close);
    if (code === CR || (code === LF && text.charCodeAt(close - 1) !== CR)) lineEnds++;
    if (code !== quote) continue;
    if (text.charCodeAt(close + 1) !== quote) break;
    close++;
  }
  if (close < limit) {
    const end = plainEnd(text, close + 1, separator);
    if (end === close + 1) return { kind: 'quoted', end, lineEnds };
    if (lineEnds === 0) return { kind: 'stray', end, lineEnds };
  } else if (!isWhole && limit === text.length) {
    return { kind: 'undecided', end: limit, lineEnds };
  }
  return { kind: 'unclosed', end: plainEnd(text, start, separator), lineEnds: 0 };
}

/** Null for a plain cell. People type a space after a comma, and then quote a cell all the same. */
function fieldWithQuote(
  text: string,
  start: number,
  separator: number,
  quote: number,
  isWhole: boolean,
): QuotedField | null {
  const first = text.charCodeAt(start);
  if (first === quote) return quotedField(text, start, separator, isWhole);
  if (first !== SPACE || text.charCodeAt(start + 1) !== quote || separator === TAB || separator === SPACE) return null;
  const field = quotedField(text, start + 1, separator, isWhole);
  if (field.kind === 'undecided') return field;
  return field.kind === 'quoted' && field.lineEnds === 0 ? { ...field, kind: 'stray' } : null;
}

const codesOf = ({ separator, quote }: Dialect): [separator: number, quote: number] => [
  separator.charCodeAt(0),
  quote ? quote.charCodeAt(0) : -1,
];

/**
 * Finds the records that start within the first `most` characters of a text. Unless the text `isWhole`, a record that
 * may go on is left out. This makes no strings, which is why a file is indexed several times as fast as it is parsed.
 */
export function frameRecords(text: string, dialect: Dialect, isWhole: boolean, most = Infinity): Frames {
  const [separator, quote] = codesOf(dialect);
  const frames: Frames = { starts: [0], ends: [], lines: [0], widths: [], irregular: new Set(), unclosed: [] };
  for (let [at, line] = [0, 0]; at < text.length && at < most;) {
    const unclosedBefore = frames.unclosed.length;
    let [width, isIrregular] = [1, false];
    for (; ; at++, width++) {
      const field = fieldWithQuote(text, at, separator, quote, isWhole);
      if (field) {
        const { kind, end, lineEnds } = field;
        if (kind === 'unclosed') frames.unclosed.push(line);
        isIrregular ||= kind !== 'quoted';
        line += lineEnds;
        at = end;
      } else {
        at = plainEnd(text, at, separator);
      }
      if (text.charCodeAt(at) !== separator) break;
    }
    // A last CR may be half of a CRLF.
    if (!isWhole && at + 1 >= text.length) {
      frames.unclosed.length = unclosedBefore;
      break;
    }
    if (isIrregular) frames.irregular.add(frames.ends.length);
    frames.ends.push(at);
    frames.widths.push(width);
    at = Math.min(text.length, at + (text.charCodeAt(at) === CR && text.charCodeAt(at + 1) === LF ? 2 : 1));
    frames.starts.push(at);
    frames.lines.push(++line);
  }
  return frames;
}

/** The cells of one record as they are written, and whether the quotes of each are only characters. */
function* writtenFields(record: string, dialect: Dialect): Generator<{ text: string; isLiteral: boolean }> {
  const [separator, quote] = codesOf(dialect);
  for (let at = 0; at <= record.length;) {
    const quoted = fieldWithQuote(record, at, separator, quote, true);
    const end = quoted?.end ?? plainEnd(record, at, separator);
    yield { text: record.slice(at, end), isLiteral: quoted !== null && quoted.kind !== 'quoted' };
    at = end + 1;
  }
}

/** The parser would let a stray quote swallow the cells after it, so it gets such a cell properly quoted. */
function repaired(record: string, dialect: Dialect): string {
  const { quote, separator } = dialect;
  return Array.from(writtenFields(record, dialect), ({ text, isLiteral }) =>
    isLiteral ? quote + text.replaceAll(quote, quote + quote) + quote : text,
  ).join(separator);
}

/** The cells of some of a text's records: by default, of all. */
export function parseRecords(
  text: string,
  { starts, ends, irregular }: Frames,
  dialect: Dialect,
  indices: Iterable<number> = ends.keys(),
): string[][] {
  // The parser knows one kind of line end at a time, and would drop a U+FEFF from the start of its first line.
  const lines = [''];
  for (const index of indices) {
    const record = text.slice(starts[index], ends[index]);
    lines.push(irregular.has(index) ? repaired(record, dialect) : record);
  }
  const quoting = dialect.quote ? { quoteChar: dialect.quote } : { fastMode: true };
  return Papa.parse<string[]>(lines.join('\n'), { delimiter: dialect.separator, newline: '\n', ...quoting }).data.slice(
    1,
  );
}

/** Which cell of a record holds the character `column` of its line `line`. All count from 0. */
export function cellAt(record: string, dialect: Dialect, line: number, column: number): number {
  const lineEnd = line > 0 ? [...record.matchAll(LINE_END)][line - 1] : undefined;
  let left = (lineEnd ? lineEnd.index + lineEnd[0].length : 0) + column;
  let cell = -1;
  for (const { text } of writtenFields(record, dialect)) {
    cell++;
    left -= text.length + 1;
    if (left < 0) break;
  }
  return cell;
}
