// Reading lines and words in bounded time: a line may be megabytes long, so nothing here reads a whole one.
import type { SelectionRange, TextContent, TextEdit } from 'mullion';

/** A content or a snapshot of one. */
export type Lines = Pick<
  TextContent,
  'getCharCount' | 'getLineCount' | 'getLineAtOffset' | 'getOffsetAtLine' | 'getTextRange'
>;

/** From `start` up to, but not including, `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A line's text ends at `end`, and its terminator at `next`. */
export interface Line extends Span {
  readonly index: number;
  readonly next: number;
}

/** How much of a line's start or end is read, and how far a word may reach. */
export const LINE_REACH = 1024;
/** More carets than these make each key slow. */
export const MOST_CARETS = 10_000;

const WORD_CHARACTER = /[\p{L}\p{N}\p{M}_]/u;

/** The text of a span, as far as it lies within the text. */
export function textOf(text: Lines, { start, end }: Span): string {
  const [from, to] = [Math.max(0, start), Math.min(end, text.getCharCount())];
  return from < to ? text.getTextRange(from, to - from) : '';
}

/** What a selection covers, whichever end its caret is at. */
export function spanOf({ anchor, head }: SelectionRange): Span {
  return { start: Math.min(anchor, head), end: Math.max(anchor, head) };
}

/** The line with this index. */
export function lineOf(text: Lines, index: number): Line {
  const start = text.getOffsetAtLine(index);
  if (index + 1 === text.getLineCount()) return { index, start, end: text.getCharCount(), next: text.getCharCount() };
  const next = text.getOffsetAtLine(index + 1);
  return { index, start, end: next - (textOf(text, { start: next - 2, end: next }) === '\r\n' ? 2 : 1), next };
}

/** The line that an offset is in. */
export function lineAt(text: Lines, offset: number): Line {
  return lineOf(text, text.getLineAtOffset(offset));
}

/** The start of a span's text, within reach. */
export function headOf(text: Lines, { start, end }: Span): string {
  return textOf(text, { start, end: Math.min(end, start + LINE_REACH) });
}

/** The end of a span's text, within reach. */
export function tailOf(text: Lines, { start, end }: Span): string {
  return textOf(text, { start: Math.max(start, end - LINE_REACH), end });
}

/** The spaces and tabs that a string starts with. */
export function leadingBlanks(text: string): string {
  return text.slice(0, text.search(/[^ \t]|$/));
}

/** Where the spaces and tabs start that end at `end`. */
export function startOfBlanks(text: string, end = text.length): number {
  let start = end;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start;
}

/** The column at which a string ends, if it starts a line. */
export function widthOf(text: string, tabWidth: number): number {
  let width = 0;
  for (const character of text) width += character === '\t' ? tabWidth - (width % tabWidth) : 1;
  return width;
}

/** Whether there is a letter, digit or underscore on each side of an index. */
export function isInsideWord(text: string, index: number): boolean {
  const [before, after] = [[...text.slice(Math.max(0, index - 2), index)].at(-1), [...text.slice(index, index + 2)][0]];
  return WORD_CHARACTER.test(before ?? '') && WORD_CHARACTER.test(after ?? '');
}

/** The word that an offset is in or touches, or null. */
export function wordAt(text: Lines, offset: number): Span | null {
  const reach = (characters: string[]): number => {
    const count = characters.findIndex((character) => !WORD_CHARACTER.test(character));
    return characters.slice(0, count < 0 ? Infinity : count).join('').length;
  };
  const start = offset - reach([...tailOf(text, { start: 0, end: offset })].reverse());
  const end = offset + reach([...headOf(text, { start: offset, end: Infinity })]);
  return start < end ? { start, end } : null;
}

/** What maps an offset into the text as edits leave it. They must be in order. With `stays`, it stays before an insertion. */
export function mapperOf(edits: readonly TextEdit[]): (offset: number, stays?: boolean) => number {
  const growth = [0];
  for (const { start, end, text } of edits) growth.push(growth.at(-1)! + text.length - (end - start));
  return (offset, stays = false) => {
    const passed = countWhile(
      edits.length,
      (at) => edits[at]!.end <= offset && !(stays && edits[at]!.start === offset),
    );
    const around = edits[passed];
    return growth[passed]! + (around ? Math.min(offset, around.start + around.text.length) : offset);
  };
}

/** How many indices from 0 pass a test that is true up to some index, and false from there on. */
export function countWhile(length: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
