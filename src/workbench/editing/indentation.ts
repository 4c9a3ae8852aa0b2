import type { Indentation } from '../documents/text-document';
import { leadingBlanks, type Lines, textOf } from '../text-editor/text-lines';

/** How much of a text's start shows how it is indented. */
const SAMPLE_LENGTH = 65_536;
/** The likeliest first, which settles a tie. */
const SIZES = [4, 2, 8, 3, 6];

/** The blanks that reach a column. Tabs are filled up with spaces. */
export function blanksOf(width: number, { usesSpaces, tabWidth }: Indentation): string {
  return usesSpaces ? ' '.repeat(width) : '\t'.repeat(Math.floor(width / tabWidth)) + ' '.repeat(width % tabWidth);
}

/** The column of the next level of indentation to the right or the left. */
export function nextLevel(width: number, { size }: Indentation, direction: 1 | -1): number {
  return size * (direction > 0 ? Math.floor(width / size) + 1 : Math.max(0, Math.ceil(width / size) - 1));
}

/** What the start of a text shows of its indentation. What it does not show is left out. */
export function detectIndentation(text: Lines): Partial<Indentation> {
  const steps = new Map<number, number>();
  let [tabbed, spaced, previous] = [0, 0, ''];
  for (const line of textOf(text, { start: 0, end: SAMPLE_LENGTH }).split(/[\r\n]+/)) {
    const blanks = leadingBlanks(line);
    // The stars of a block comment stand one space in, whatever the indentation is.
    if (blanks === line || line[blanks.length] === '*') continue;
    if (blanks.startsWith('\t')) tabbed++;
    else if (blanks.length > 1) spaced++;
    const step = Math.abs(blanks.length - previous.length);
    if (!(blanks + previous).includes('\t')) steps.set(step, (steps.get(step) ?? 0) + 1);
    previous = blanks;
  }
  if (tabbed === spaced) return {};
  if (tabbed > spaced) return { usesSpaces: false };
  const size = SIZES.reduce((best, each) => ((steps.get(each) ?? 0) > (steps.get(best) ?? 0) ? each : best));
  return steps.has(size) ? { usesSpaces: true, size } : { usesSpaces: true };
}
