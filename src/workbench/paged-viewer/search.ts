import { clamp, type Span } from '../paging/rows';
import { findMatches, type FindQuery, spansLines } from '../text-editor/find-query';
import { TextCoding, type TextForm } from './text-coding';

/** A search through a file. It is plain data, so that it can go to a worker. */
export interface Search {
  readonly form: TextForm;
  readonly size: number;
  readonly query: FindQuery;
  /** Forwards, the match starts here or later; backwards, before here. Past the end it goes on from the other. */
  readonly from: number;
  readonly direction: 1 | -1;
}

/** A match, and whether the search went past an end of the file to come to it. */
export interface Found extends Span {
  readonly hasWrapped: boolean;
}

/** Gives the bytes of a range. They are valid until the next call. */
export type Read = (start: number, end: number) => Buffer;

/** The bytes that are searched at a time. V8 maps memory anew for each string much longer, at ten times the cost. */
export const CHUNK = 32 * 1024;
/** A chunk's edge moves back this far to find a line's start. Where it cuts a line, a pattern sees this far beyond. */
const CONTEXT = 16 * 1024;
/** How far a pattern can look back across such a cut. */
const LEAD = 1024;
/** For the rest of a character. */
const SLACK = 4;
/** The longest range that a search reads. */
export const LONGEST_READ = LEAD + CHUNK + 2 * CONTEXT + 2 * SLACK;
const CHUNKS_PER_REPORT = 512;

/** The first or the last match in a chunk that starts within a span. */
function findInChunk(search: Search, coding: TextCoding, read: Read, chunk: number, within: Span): Span | undefined {
  const base = Math.max(coding.first, chunk * CHUNK - CONTEXT - LEAD);
  const bytes = read(base, Math.min(search.size, (chunk + 1) * CHUNK + CONTEXT + 2 * SLACK));
  const characterFrom = (at: number): number => at + coding.leftOver(bytes.subarray(at));
  /** The start of a line, if one is within reach before a place in `bytes`. */
  const lineBefore = (at: number, reach: number): number | undefined => {
    const from = Math.max(0, at - reach);
    const line = coding.lastLineStart(bytes.subarray(from, at));
    return line < 0 ? undefined : from + line;
  };
  const edgeOf = (index: number): number => {
    const at = clamp(index * CHUNK - base, 0, bytes.length);
    return at === 0 || index * CHUNK >= search.size ? at : (lineBefore(at, CONTEXT) ?? characterFrom(at));
  };
  const [start, end] = [Math.max(edgeOf(chunk), within.start - base), Math.min(edgeOf(chunk + 1), within.end - base)];
  if (start >= end) return undefined;

  const lead = coding.decode(
    bytes.subarray(lineBefore(start, LEAD) ?? characterFrom(Math.max(0, start - LEAD)), start),
  );
  const own = coding.decode(bytes.subarray(start, end));
  const isClosed = lineBefore(end, coding.unit) === end && !spansLines(search.query);
  const text = lead + own + (isClosed ? '' : coding.decode(bytes.subarray(end, characterFrom(end + CONTEXT))));
  let found: Span | undefined;
  for (const match of findMatches(search.query, text)) {
    if (match.start >= lead.length + own.length) break;
    if (match.start < lead.length || match.end === match.start) continue;
    found = match;
    if (search.direction > 0) break;
  }
  if (!found) return undefined;
  const offsetOf = (index: number): number => base + start + coding.lengthOf(text.slice(lead.length, index));
  return { start: offsetOf(found.start), end: offsetOf(found.end) };
}

/** The next match, or null. `report` hears what share of the file is searched. A pattern may take for ever. */
export async function findInFile(
  search: Search,
  read: Read,
  report: (fraction: number) => void,
): Promise<Found | null> {
  const { size, from, direction } = search;
  const coding = await TextCoding.of(search.form);
  const halves = [
    { start: from, end: size },
    { start: 0, end: from },
  ];
  const last = Math.floor(size / CHUNK);
  let done = 0;
  for (const [turn, half] of (direction > 0 ? halves : halves.reverse()).entries()) {
    // A chunk's edges lie a little beside its multiples, so an end of the half may be in a neighbour.
    const low = Math.max(0, Math.floor(half.start / CHUNK) - 1);
    const high = Math.min(last, Math.floor(half.end / CHUNK) + 1);
    for (let chunk = direction > 0 ? low : high; chunk >= low && chunk <= high; chunk += direction) {
      const found = findInChunk(search, coding, read, chunk, half);
      if (found) return { ...found, hasWrapped: turn > 0 };
      if (++done % CHUNKS_PER_REPORT === 0) report(Math.min(1, done / last));
    }
  }
  return null;
}
