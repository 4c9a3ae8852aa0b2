import { Clusters, segmentStarts } from '../text/segments';
import { lineSpan, lineSpanAt, type Span, type StyledTextContent, textOf } from './content/styled-text-content';

/** Backwards or forwards in the text. */
export type Direction = -1 | 1;

type CharacterKind = 'blank' | 'word' | 'symbol';

/** How far around an offset a grapheme is looked for, and how far a word or an indentation may reach. */
const GRAPHEME_REACH = 128;
const WORD_REACH = 1024;

/** Scripts that put no spaces between words, so that only a dictionary can find them. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

function kindOf(grapheme: string): CharacterKind {
  if (/^\s/.test(grapheme)) return 'blank';
  return /^[\p{L}\p{N}\p{M}_]/u.test(grapheme) ? 'word' : 'symbol';
}

function near({ start, end }: Span, offset: number, reach: number): Span {
  return { start: Math.max(start, offset - reach), end: Math.min(end, offset + reach) };
}

/** The grapheme of `text` that holds the code unit at `index`. */
export function graphemeAt(text: string, index: number): Span {
  const clusters = new Clusters(text);
  return { start: clusters.floor(index), end: clusters.next(index) };
}

/** One grapheme or one line terminator further, or the same offset at an end of the text. */
export function stepGrapheme(content: StyledTextContent, offset: number, direction: Direction): number {
  const window = near({ start: 0, end: content.getCharCount() }, offset, GRAPHEME_REACH);
  if (offset === (direction < 0 ? window.start : window.end)) return offset;
  const { start, end } = graphemeAt(textOf(content, window), offset - window.start - (direction < 0 ? 1 : 0));
  return window.start + (direction < 0 ? start : end);
}

/** The words, blanks and runs of symbols of a line, as far as they are near an offset. */
function runsNear(content: StyledTextContent, line: Span, offset: number): (Span & { kind: CharacterKind })[] {
  const window = near(line, offset, WORD_REACH);
  const text = textOf(content, window);
  const wordStarts = new Set(UNSPACED.test(text) ? segmentStarts(text, 'word') : []);
  const clusters = new Clusters(text);
  const runs: { start: number; end: number; kind: CharacterKind }[] = [];
  for (let index = 0, previous = ''; index < text.length; index += previous.length) {
    const next = clusters.next(index);
    const grapheme = text.slice(index, next);
    const [last, kind] = [runs.at(-1), kindOf(grapheme)];
    const startsWord = wordStarts.has(index) && UNSPACED.test(previous + grapheme);
    if (last?.kind === kind && !startsWord) last.end = window.start + next;
    else runs.push({ start: window.start + index, end: window.start + next, kind });
    previous = grapheme;
  }
  return runs;
}

/** The word, or the run of blanks or of symbols, at an offset. Between two, a word goes before the others. */
export function wordAt(content: StyledTextContent, offset: number): Span {
  const runs = runsNear(content, lineSpanAt(content, offset), offset);
  const touching = runs.filter(({ start, end }) => start <= offset && offset <= end).reverse();
  const ofKind = (kind: CharacterKind): Span | undefined => touching.find((run) => run.kind === kind);
  return ofKind('word') ?? ofKind('symbol') ?? ofKind('blank') ?? { start: offset, end: offset };
}

/** Past any blanks, and then past one word or run of symbols. A line's edge is a stop of its own. */
export function stepWord(content: StyledTextContent, offset: number, direction: Direction): number {
  const line = lineSpanAt(content, offset);
  if (offset === (direction < 0 ? line.start : line.end)) return stepGrapheme(content, offset, direction);
  const runs = runsNear(content, line, offset);
  const ahead =
    direction < 0 ? runs.filter((run) => run.start < offset).reverse() : runs.filter((run) => run.end > offset);
  const stop = ahead.find((run) => run.kind !== 'blank') ?? ahead[0] ?? line;
  return direction < 0 ? stop.start : stop.end;
}

/** The spaces and tabs that the line at an offset starts with. */
export function indentationAt(content: StyledTextContent, offset: number): Span {
  const line = lineSpanAt(content, offset);
  const text = textOf(content, near(line, line.start, WORD_REACH));
  return { start: line.start, end: line.start + text.search(/[^ \t]|$/) };
}

/** The line at an offset, with its terminator. */
export function wholeLineAt(content: StyledTextContent, offset: number): Span {
  const line = content.getLineAtOffset(offset);
  const { start, end } = lineSpan(content, line);
  return { start, end: line + 1 < content.getLineCount() ? content.getOffsetAtLine(line + 1) : end };
}

/** At most `length` code units of `text`, without half of a grapheme. */
export function truncate(text: string, length: number): string {
  if (text.length <= length) return text;
  if (length <= 0) return '';
  const from = Math.max(0, length - GRAPHEME_REACH);
  return text.slice(0, from + graphemeAt(text.slice(from, length + GRAPHEME_REACH), length - from).start);
}
