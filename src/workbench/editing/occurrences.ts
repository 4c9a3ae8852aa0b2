import type { SelectionRange } from 'mullion';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isInsideWord, type Lines, type Span, spanOf, textOf } from '../text-editor/text-lines';

/** How much is searched before other work gets a turn. */
const SLICE = 1 << 20;

/** A text to find as it is, in its own case. */
export interface Needle {
  readonly text: string;
  readonly wholeWord: boolean;
}

/** The occurrences that start within a span. They do not overlap. */
export function* occurrencesIn(text: Lines, needle: Needle, { start, end }: Span): Generator<Span> {
  const { length } = needle.text;
  const from = Math.max(0, start - 2);
  const piece = textOf(text, { start: from, end: end + length + 2 });
  for (let at = piece.indexOf(needle.text, start - from); at >= 0 && from + at < end;) {
    const counts = !needle.wholeWord || !(isInsideWord(piece, at) || isInsideWord(piece, at + length));
    if (counts) yield { start: from + at, end: from + at + length };
    at = piece.indexOf(needle.text, at + (counts ? length : 1));
  }
}

/** Up to `most` occurrences that are not selected yet, from an offset on and round the end. A long text is searched in slices. */
export async function unselectedOccurrences(
  text: Lines,
  needle: Needle,
  selections: readonly SelectionRange[],
  from: number,
  most: number,
): Promise<Span[]> {
  const taken = selections.map(spanOf);
  const found: Span[] = [];
  for (const lap of [
    { start: from, end: text.getCharCount() },
    { start: 0, end: from },
  ]) {
    let next = 0;
    for (let start = lap.start; start < lap.end;) {
      const end = Math.min(lap.end, start + SLICE);
      for (const span of occurrencesIn(text, needle, { start, end })) {
        while ((taken[next]?.end ?? Infinity) <= span.start) next++;
        if ((taken[next]?.start ?? Infinity) >= span.end && found.push(span) === most) return found;
        start = span.end;
      }
      start = Math.max(start, end);
      if (start < lap.end) await nextTurn();
    }
  }
  return found;
}
