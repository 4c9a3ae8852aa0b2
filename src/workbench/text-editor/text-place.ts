import type { StyledText, TextContent, TextSnapshot } from 'mullion';
import type { Position } from '../frame/editor';
import { asList, asNumber, asRecord } from '../frame/json';

/** More carets than this are not worth storing. */
const MOST_STORED = 100;
const MOST_STORED_FOLDS = 1000;

type Place = { readonly line: number; readonly column: number };

/** Where the user is in a text, by lines and columns, which mean something also in another version of it. */
export type TextPlace = {
  readonly selections: readonly { readonly anchor: Place; readonly head: Place }[];
  /** The first line on screen, from 1. Without it, the first selection is brought to the middle. */
  readonly top?: number;
  readonly left?: number;
  /** The hidden lines, from 0, and the length of the text in which they were. In any other they mean nothing. */
  readonly folds?: { readonly length: number; readonly lines: readonly (readonly number[])[] };
};

/** The line and the column of an offset. */
export function positionAt(content: TextContent | TextSnapshot, offset: number): Position {
  const line = content.getLineAtOffset(offset);
  return { line: line + 1, column: offset - content.getOffsetAtLine(line) + 1 };
}

/** The offset nearest to a position. It reads no whole line, since one may be huge. */
export function offsetAt(content: TextContent | TextSnapshot, { line, column }: Position): number {
  const index = Math.max(0, Math.min(Math.floor(line), content.getLineCount()) - 1);
  const start = content.getOffsetAtLine(index);
  const next = index + 1 < content.getLineCount() ? content.getOffsetAtLine(index + 1) : content.getCharCount();
  const before = (offset: number): string =>
    content.getTextRange(Math.max(start, offset - 2), Math.min(offset - start, 2));
  const end = next - (/\r?\n$|\r$/.exec(before(next))?.[0].length ?? 0);
  const offset = Math.max(start, Math.min(start + Math.floor(column) - 1, end));
  const splitsPair = offset < end && /[\ud800-\udbff][\udc00-\udfff]/.test(before(offset + 1));
  return splitsPair ? offset - 1 : offset;
}

export function placeOf(text: StyledText, content: TextContent): TextPlace {
  const selections = text
    .getSelections()
    .slice(0, MOST_STORED)
    .map(({ anchor, head }) => ({ anchor: positionAt(content, anchor), head: positionAt(content, head) }));
  const lines = text
    .getFolds()
    .slice(0, MOST_STORED_FOLDS)
    .map(({ first, last }) => [first, last]);
  const folds = lines.length > 0 && { folds: { length: content.getCharCount(), lines } };
  return { selections, top: text.getTopIndex() + 1, left: text.getHorizontalPixel(), ...folds };
}

/** A place from stored state, whatever that holds. */
export function parsePlace(stored: unknown): TextPlace | null {
  const count = (value: unknown, least: number): number => Math.floor(asNumber(value, least, least, 2 ** 31));
  const position = (value: unknown): Place => ({
    line: count(asRecord(value).line, 1),
    column: count(asRecord(value).column, 1),
  });
  const { selections, top, left, folds } = asRecord(stored);
  const lines = asList(asRecord(folds).lines)
    .slice(0, MOST_STORED_FOLDS)
    .map((fold) => asList(fold).map((line) => count(line, 1)));
  const ranges = asList(selections).map((each) => ({
    anchor: position(asRecord(each).anchor),
    head: position(asRecord(each).head),
  }));
  return ranges.length === 0
    ? null
    : {
        selections: ranges,
        ...(top !== undefined && { top: count(top, 1), left: count(left, 0) }),
        ...(lines.length > 0 && { folds: { length: count(asRecord(folds).length, 0), lines } }),
      };
}

/** The last line that a place needs. Folds need all of the text. */
export function lastLineOf({ selections, top = 1, folds }: TextPlace): number {
  if (folds) return Infinity;
  return Math.max(top, ...selections.flatMap(({ anchor, head }) => [anchor.line, head.line]));
}

/** Goes to a place, or as near as the text allows. */
export function goTo(text: StyledText, content: TextContent, { selections, top, left = 0, folds }: TextPlace): void {
  if (folds?.length === content.getCharCount())
    for (const [first = 1, last = 0] of folds.lines)
      if (first <= last && last < content.getLineCount()) text.fold(first, last);
  const ranges = selections.map(({ anchor, head }) => ({
    anchor: offsetAt(content, anchor),
    head: offsetAt(content, head),
  }));
  text.setSelections(ranges);
  // A new editor has no size yet, and so no middle.
  text.getShell().layout(false, true);
  const { anchor, head } = ranges[0]!;
  if (top === undefined || top > content.getLineCount())
    return text.showRange(Math.min(anchor, head), Math.max(anchor, head), 'center');
  text.setTopIndex(top - 1);
  text.setHorizontalPixel(left);
}
