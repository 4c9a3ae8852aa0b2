import { isNumber } from '../numbers';
import { NO_HEADER } from '../protocol';
import { commonest } from './find-separator';

type Records = readonly (readonly string[])[];
type Kind = 'missing' | 'year' | 'number' | 'date' | 'address' | 'text';

/** How many records under a possible header are compared with it. */
const COMPARED = 30;
/** Notes above a table may look like a table themselves, but a short one. */
const LONGEST_NOTES = 12;
const MISSING = /^(|-+|n\/?a|nan|null|none|#n\/a)$/i;
const DATE_OR_TIME = /^(\d{1,4}[-/. ]+(\d\d?|\p{L}{3,9}\.?)[-/. ]+\d{1,4}\b|\p{L}{3,9}\.? \d\d?, \d{4}|\d\d?:\d\d)/u;

function kindOf(cell = ''): Kind {
  const text = cell.trim();
  if (MISSING.test(text)) return 'missing';
  if (/^(19|20)\d\d$/.test(text)) return 'year';
  if (isNumber(text)) return 'number';
  if (DATE_OR_TIME.test(text)) return 'date';
  return /^(https?:\/\/|[^\s@]+@[^\s@]+$)/.test(text) ? 'address' : 'text';
}

const filledIn = (cells: readonly string[] = []): number => cells.filter((cell) => cell.trim() !== '').length;
const patternOf = (cell: string): string => cell.replace(/\d+/g, '0');

/** Whether a cell is unlike those below it, as a title is (1), is one of them (-1), or does not tell (0). */
function voteOf(cell: string, below: readonly string[], hasYears: boolean): number {
  const kind = kindOf(cell);
  const kinds = below.map(kindOf).filter((each) => each !== 'missing');
  const isMostly = (...some: Kind[]): boolean => kinds.filter((each) => some.includes(each)).length > kinds.length / 2;
  if (kind === 'missing') return 0;
  if (kind === 'year') return hasYears && !isMostly('year') ? 1 : -1;
  if (kind === 'date') return isMostly('number') ? 1 : -1;
  if (kind !== 'text') return -1;
  if (isMostly('year', 'number', 'date', 'address')) return 1;
  return below.some((other) => patternOf(other) === patternOf(cell)) ? -1 : 0;
}

/** Above 0 if a record is a header by its cells, below if it is data, and 0 if all is just text. */
function evidenceFor(records: Records, index: number): number {
  const cells = records[index]!;
  const below = records.slice(index + 1, index + 1 + COMPARED).filter((other) => other.join() !== cells.join());
  const hasYears = cells.filter((cell) => kindOf(cell) === 'year').length > 1;
  const votes = cells.map((cell, column) =>
    voteOf(
      cell,
      below.map((other) => other[column] ?? ''),
      hasYears,
    ),
  );
  // Data rarely has a word above numbers, while a header may well have a number.
  return votes.reduce((sum, vote) => sum + (vote > 0 ? 1.5 : vote), 0);
}

/** The index of the record that names the columns, below any title, notes and blank rows; or `NO_HEADER`. */
export function findHeader(records: Records): number {
  const filled = records.map(filledIn);
  const usual = commonest(filled.filter((count) => count > 1)) || 1;
  const isSingleColumn = (records.find(filledIn)?.length ?? 1) === 1 && commonest(filled.filter(Boolean)) === 1;
  const isFull = (index: number): boolean => filled[index]! >= (isSingleColumn && records.length > 10 ? 1 : usual);
  let first = filled.findIndex((_, index) => isFull(index));
  if (first < 0) return NO_HEADER;

  const afterNotes = filled.findIndex(
    (_, index) => index > first && index <= first + LONGEST_NOTES && filled[index - 1] === 0 && isFull(index),
  );
  const isAllWords = (index: number): boolean => records[index]!.every((cell) => !isNumber(cell));
  if (afterNotes > 0 && isAllWords(afterNotes) && evidenceFor(records, afterNotes) > 0) return afterNotes;

  // A header may be shorter than its rows, or leave a column without a name.
  while (filled[first - 1]! > 1 && evidenceFor(records, first) <= 0) first--;
  const above = filled.slice(0, first).map(Boolean).lastIndexOf(true);
  const [own, ofAbove] = [evidenceFor(records, first), above < 0 ? -1 : evidenceFor(records, above)];
  if (own > 0 && (isAllWords(first) || own >= ofAbove)) return first;
  const isTitle = filled[above] === 1 && (own >= 0 || above < first - 1);
  if (ofAbove >= 0 && !isTitle && (above === first - 1 || ofAbove > 0)) return above;
  return own >= 0 ? first : NO_HEADER;
}
