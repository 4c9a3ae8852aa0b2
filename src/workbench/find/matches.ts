// What the worker does with its copy of the text.
import type { TextEdit } from 'mullion';
import { SLICE } from '../text-editor/edit-slices';
import { findMatches, type FindQuery, type Match, replacementFor } from '../text-editor/find-query';
import type { Span } from '../text-editor/text-lines';

/** So many matches around the caret are marked. The others are only counted. */
const MOST_KEPT = 20_000;
/** Counting stops here, unless the caret is further on. */
const MOST_COUNTED = 1_000_000;
/** Past this many replacements, near ones are joined, since each edit costs the window time. */
const MOST_EDITS = 5_000;

/** What to look for, and where. Without a scope, that is everywhere. */
export interface Search {
  readonly query: FindQuery;
  readonly scope: readonly Span[] | null;
}

/** The matches near an offset. */
export interface Found {
  readonly spans: readonly Span[];
  /** How many matches come before those. */
  readonly skipped: number;
  readonly total: number;
  /** Set if counting stopped before the end. */
  readonly hasMore: boolean;
}

/** What to put in place of a match. */
export interface Replacement {
  readonly template: string;
  readonly delimiter: string;
}

function* matchesOf(text: string, { query, scope }: Search): Generator<Match, void> {
  if (!scope) return yield* findMatches(query, text);
  for (const { start, end } of scope) {
    for (const match of findMatches(query, text.slice(start, end)))
      yield { ...match, start: start + match.start, end: start + match.end };
  }
}

/** Counts the matches, and returns those around an offset: always some on each side, if there are any. */
export function findAround(text: string, search: Search, offset: number): Found {
  const spans: Span[] = [];
  let [skipped, total, beyond] = [0, 0, 0];
  for (const { start, end } of matchesOf(text, search)) {
    if (start > offset) beyond++;
    else if (spans.length === MOST_KEPT) skipped += spans.splice(0, MOST_KEPT / 2).length;
    if (spans.length < MOST_KEPT || beyond <= MOST_KEPT / 10) spans.push({ start, end });
    else if (total >= MOST_COUNTED) return { spans, skipped, total, hasMore: true };
    total++;
  }
  return { spans, skipped, total, hasMore: false };
}

/** The edit that replaces the match that starts at an offset, if there is one. */
export function replaceAt(
  text: string,
  search: Search,
  { template, delimiter }: Replacement,
  offset: number,
): TextEdit | null {
  for (const match of matchesOf(text, search)) {
    const { start, end } = match;
    if (start === offset) return { start, end, text: replacementFor(match, search.query, template, delimiter) };
    if (start > offset) break;
  }
  return null;
}

/** The edits that replace every match. None reaches across `caret`, so that it keeps its place. */
export function replaceAll(
  text: string,
  search: Search,
  { template, delimiter }: Replacement,
  caret: number,
): { edits: TextEdit[]; count: number } {
  const edits: TextEdit[] = [];
  const longestGap = text.length / MOST_EDITS;
  let open: { start: number; end: number; parts: string[] } | undefined;
  let count = 0;
  const close = (): unknown => open && edits.push({ start: open.start, end: open.end, text: open.parts.join('') });
  for (const match of matchesOf(text, search)) {
    const { start, end } = match;
    const replacement = replacementFor(match, search.query, template, delimiter);
    const isNear = open && start - open.end < longestGap && end - open.start < SLICE;
    if (++count > MOST_EDITS && open && isNear && (caret < open.start || caret > end)) {
      open.parts.push(text.slice(open.end, start), replacement);
      open.end = end;
    } else {
      close();
      open = { start, end, parts: [replacement] };
    }
  }
  close();
  return { edits, count };
}
