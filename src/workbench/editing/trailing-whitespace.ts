import type { TextEdit } from 'mullion';
import { createPace } from '../documents/pace';
import { lineAt, type Lines, type Span, startOfBlanks, textOf } from '../text-editor/text-lines';
import type { Rewrite } from './edited-lines';

/** How much is searched at once. */
const SLICE = 1 << 16;

/** Past this many edits, those of a slice are made one, since each costs the window time. */
const MOST_EDITS = 20_000;

/** The blanks at the ends of whole lines, a slice at a time. */
function* trailingBlanks(text: Lines, { start, end }: Span): Generator<Span[]> {
  let carried = start;
  for (let from = start; from < end; from += SLICE) {
    // One more character shows whether the slice ends at the end of a line.
    const piece = `${textOf(text, { start: from, end: Math.min(end, from + SLICE + 1) })}\n`.slice(0, SLICE + 1);
    const startOfRun = (at: number): number => (startOfBlanks(piece, at) || carried - from) + from;
    yield [...piece.matchAll(/[ \t](?=[\r\n])/g)].map(({ index }) => ({
      start: startOfRun(index),
      end: from + index + 1,
    }));
    carried = startOfRun(SLICE);
  }
}

function addRemovals(edits: TextEdit[], text: Lines, runs: readonly Span[]): void {
  const [first, last] = [runs[0], runs.at(-1)];
  if (first && last && edits.length + runs.length > MOST_EDITS) {
    const kept = runs.slice(1).map(({ start }, at) => textOf(text, { start: runs[at]!.end, end: start }));
    edits.push({ start: first.start, end: last.end, text: kept.join('') });
  } else {
    for (const { start, end } of runs) edits.push({ start, end, text: '' });
  }
}

/** The edits that take the spaces and tabs from the end of each line. A long text is searched in slices. */
export async function trailingWhitespaceEdits(text: Lines): Promise<TextEdit[]> {
  const [edits, pace] = [[] as TextEdit[], createPace()];
  for (const runs of trailingBlanks(text, { start: 0, end: text.getCharCount() })) {
    addRemovals(edits, text, runs);
    await pace();
  }
  return edits;
}

/** As `trailingWhitespaceEdits`, but only for rewritten lines that the saved text did not have just so. */
export async function newWhitespaceEdits(text: Lines, saved: Lines, rewrites: Iterable<Rewrite>): Promise<TextEdit[]> {
  const [edits, pace] = [[] as TextEdit[], createPace()];
  const lineOfRun = (lines: Lines, run: Span): string => textOf(lines, lineAt(lines, run.start));
  for (const rewrite of rewrites) {
    const old = new Set<string>();
    for (const runs of trailingBlanks(saved, rewrite.saved)) {
      for (const run of runs) old.add(lineOfRun(saved, run));
      await pace();
    }
    for (const runs of trailingBlanks(text, rewrite.now)) {
      addRemovals(edits, text, old.size === 0 ? runs : runs.filter((run) => !old.has(lineOfRun(text, run))));
      await pace();
    }
  }
  return edits;
}

/** The edit that ends the last line, unless it is empty. */
export function finalNewlineEdits(text: Lines, delimiter: string): TextEdit[] {
  const { start, end } = lineAt(text, text.getCharCount());
  return start === end ? [] : [{ start: end, end, text: delimiter }];
}
