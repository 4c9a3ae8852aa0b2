import { runInNewContext } from 'node:vm';
import { findMatches, type FindQuery } from '../../text-editor/find-query';
import { type Line, type Span, spanOf } from './lines';

/** A pattern can take for ever, and the terminal stands still meanwhile. */
const TIME_LIMIT_MS = 2000;

/** The matches within each line, in order. Null if a regular expression took too long. */
export function matchesIn(lines: Iterable<Line>, query: FindQuery): Span[] | null {
  const search = (): Span[] => {
    const spans: Span[] = [];
    for (const line of lines)
      for (const { start, end } of findMatches(query, line.text)) if (end > start) spans.push(spanOf(line, start, end));
    return spans;
  };
  if (!query.isRegex) return search();
  try {
    return runInNewContext('search()', { search }, { timeout: TIME_LIMIT_MS }) as Span[];
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return null;
    throw error;
  }
}
