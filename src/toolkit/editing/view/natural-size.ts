import { lineSpan, type StyledTextContent } from '../content/styled-text-content';
import { type Look, Segment } from './segment';

/** A control asks for room for this much of its text at most, so that asking costs the same for any text. */
const MOST_LINES = 100;
const MOST_CHARACTERS = 2048;

/** The lines that a control's natural size goes by. */
export function sampleOf(content: StyledTextContent): string[] {
  return Array.from({ length: Math.min(content.getLineCount(), MOST_LINES) }, (_, line) => {
    const { start, end } = lineSpan(content, line);
    return content.getTextRange(start, Math.min(end - start, MOST_CHARACTERS));
  });
}

/** The width of the widest of some lines, and the rows of them all. */
export function extentOf(lines: readonly string[], look: Look): { width: number; rows: number } {
  const segments = lines.map((line) => new Segment(line, [], look));
  return {
    width: Math.max(0, ...segments.map(({ width }) => width)),
    rows: segments.reduce((sum, { rowCount }) => sum + rowCount, 0),
  };
}
