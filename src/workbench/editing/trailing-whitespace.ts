import type { TextEdit } from 'mullion';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { lineAt, type Lines, startOfBlanks, textOf } from '../text-editor/text-lines';

/** How much is searched before other work gets a turn. */
const SLICE = 1 << 19;

/** Past this many edits, those of a slice are made one, since each costs the window time. */
const MOST_EDITS = 20_000;

/** The edits that take the spaces and tabs from the end of each line. A long text is searched in slices. */
export async function trailingWhitespaceEdits(text: Lines): Promise<TextEdit[]> {
  const edits: TextEdit[] = [];
  const length = text.getCharCount();
  let carried = 0;
  for (let from = 0; from < length; from += SLICE) {
    if (from > 0) await nextTurn();
    // One more character shows whether the slice ends at the end of a line.
    const piece = `${textOf(text, { start: from, end: from + SLICE + 1 })}\n`.slice(0, SLICE + 1);
    const startOfRun = (end: number): number => (startOfBlanks(piece, end) || carried - from) + from;
    const runs = [...piece.matchAll(/[ \t](?=[\r\n])/g)].map(({ index }) => ({
      start: startOfRun(index),
      end: from + index + 1,
    }));
    const [first, last] = [runs[0], runs.at(-1)];
    if (first && last && edits.length + runs.length > MOST_EDITS) {
      const kept = runs.slice(1).map(({ start }, at) => piece.slice(runs[at]!.end - from, start - from));
      edits.push({ start: first.start, end: last.end, text: kept.join('') });
    } else {
      edits.push(...runs.map((run) => ({ ...run, text: '' })));
    }
    carried = startOfRun(SLICE);
  }
  return edits;
}

/** The edit that ends the last line, unless it is empty. */
export function finalNewlineEdits(text: Lines, delimiter: string): TextEdit[] {
  const { start, end } = lineAt(text, text.getCharCount());
  return start === end ? [] : [{ start: end, end, text: delimiter }];
}
