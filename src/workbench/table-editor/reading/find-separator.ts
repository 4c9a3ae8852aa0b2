import { extname } from 'node:path';
import { HEAD_RECORDS, isSeparator } from '../protocol';
import { frameRecords } from './records';

/** Those that text is least likely to hold come first, and win a tie: `1,5;2,5` has decimal commas. */
const CANDIDATES = ['\t', ';', '|', ','];
const BY_EXTENSION: Readonly<Record<string, string>> = { '.tsv': '\t', '.tab': '\t', '.psv': '|' };
/** A sign that splits fewer of the records is part of their text. */
const LEAST_SHARE = 1 / 3;
const JUDGED_LENGTH = 32 * 1024;

/** The value that a list has most often. The larger wins a tie. */
export function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([a, countA], [b, countB]) => countB - countA || b - a)[0]?.[0] ?? 0;
}

/** Excel's first line `sep=;`, with its line end. */
export function declaredSeparator(text: string): { separator: string; line: string } | null {
  const [line, , separator] = /^("?)sep=(.)\1[,;\t]*(?:\r\n?|\n|$)/i.exec(text) ?? [];
  return line !== undefined && isSeparator(separator) ? { separator, line } : null;
}

/** Grows with the share of records that it splits, and splits alike, and falls with the quotes that it leaves astray. */
function scoreOf(text: string, separator: string, quote: string): number {
  const { starts, ends, widths, irregular } = frameRecords(text, { separator, quote }, true, JUDGED_LENGTH);
  const filled = widths.slice(0, HEAD_RECORDS).filter((_, index) => ends[index]! > starts[index]!);
  const split = filled.filter((width) => width > 1);
  if (split.length === 0 || split.length < LEAST_SHARE * filled.length) return 0;
  const usual = commonest(split);
  const alike = split.filter((width) => width === usual).length;
  const astray = [...irregular].filter((index) => index < HEAD_RECORDS).length;
  return (2 * split.length + alike - astray) / filled.length;
}

/** The separator that makes the most regular table of the start of a file. Its name decides if none does. */
export function findSeparator(text: string, path: string, quote: string): string {
  const named = BY_EXTENSION[extname(path).toLowerCase()];
  let best = { separator: named ?? ',', score: 0 };
  for (const separator of named ? [named, ...CANDIDATES] : CANDIDATES) {
    const score = scoreOf(text, separator, quote);
    if (score > best.score) best = { separator, score };
  }
  return best.separator;
}
