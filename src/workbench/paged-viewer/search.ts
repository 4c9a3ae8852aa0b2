import type { Span } from '../paging/rows';
import { findMatches, type FindQuery } from '../text-editor/find-query';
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

/** The bytes that are searched at a time. */
export const CHUNK = 512 * 1024;
/** A pattern sees this far before and after a chunk, so a match may be this long wherever it lies. */
export const CONTEXT = 16 * 1024;
/** For the rest of a character. */
const SLACK = 4;
/** The longest range that a search reads. */
export const LONGEST_READ = CHUNK + 4 * CONTEXT + SLACK;

/** The first or the last match in a chunk that starts within a span. */
function findInChunk(search: Search, coding: TextCoding, read: Read, chunk: number, within: Span): Span | undefined {
  const base = Math.max(coding.first, chunk * CHUNK - 2 * CONTEXT);
  const bytes = read(base, Math.min(search.size, (chunk + 1) * CHUNK + 2 * CONTEXT + SLACK));
  /** A line's start shortly before an offset, or else a character's. Each chunk finds the same one. */
  const edge = (offset: number): number => {
    if (offset <= coding.first || offset >= search.size) return offset <= coding.first ? 0 : bytes.length;
    const [from, to] = [Math.max(0, offset - base - CONTEXT), offset - base];
    const line = coding.lastLineStart(bytes.subarray(from, to));
    return line >= 0 ? from + line : to + coding.leftOver(bytes.subarray(to));
  };
  const [ownStart, ownEnd] = [edge(chunk * CHUNK), edge((chunk + 1) * CHUNK)];
  const [start, end] = [Math.max(ownStart, within.start - base), Math.min(ownEnd, within.end - base)];
  if (start >= end) return undefined;

  const lead = coding.decode(bytes.subarray(Math.min(start, edge(chunk * CHUNK - CONTEXT)), start));
  const own = coding.decode(bytes.subarray(start, end));
  const text = lead + own + coding.decode(bytes.subarray(end, Math.max(end, edge((chunk + 1) * CHUNK + 2 * CONTEXT))));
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
      if (++done % 32 === 0) report(Math.min(1, done / last));
    }
  }
  return null;
}
