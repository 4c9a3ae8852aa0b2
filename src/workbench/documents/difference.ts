import type { TextSnapshot } from 'mullion';
import { createPace } from './pace';

/** Text in pieces, each small enough to handle at once. */
export type Pieces = Iterable<string> | AsyncIterable<string>;

/** The one replacement that turns a text into another. */
export interface Difference {
  readonly start: number;
  readonly end: number;
  readonly pieces: readonly string[];
}

/** How many units two texts share at their starts, or at their ends. */
function agreement(a: string, b: string, side: 'start' | 'end'): number {
  if (a === b) return a.length;
  const most = Math.min(a.length, b.length);
  const unit = (text: string, index: number): number =>
    text.charCodeAt(side === 'start' ? index : text.length - 1 - index);
  let length = 0;
  while (length < most && unit(a, length) === unit(b, length)) length++;
  return length;
}

/** Null if the texts are equal. Only the pieces that differ are kept, so a log that grows costs little memory. */
export async function differenceOf(old: TextSnapshot, text: Pieces): Promise<Difference | null> {
  const slice = (from: number, to: number): string => old.getTextRange(from, Math.min(to, old.length) - from);
  const pace = createPace();
  const pieces: string[] = [];
  let [start, end] = [0, old.length];
  for await (const piece of text) {
    const same = pieces.length > 0 ? 0 : agreement(slice(start, start + piece.length), piece, 'start');
    start += same;
    if (same < piece.length) pieces.push(piece.slice(same));
    await pace();
  }
  for (let piece; (piece = pieces.pop()) !== undefined; await pace()) {
    const same = agreement(slice(Math.max(start, end - piece.length), end), piece, 'end');
    end -= same;
    if (same === piece.length) continue;
    pieces.push(piece.slice(0, piece.length - same));
    break;
  }
  if (start === end && pieces.length === 0) return null;
  // An edit must not begin or end within a CRLF or a surrogate pair.
  if (start > 0 && /[\r\ud800-\udbff]/.test(slice(start - 1, start))) pieces.unshift(slice(start - 1, start--));
  if (/[\n\udc00-\udfff]/.test(slice(end, end + 1))) pieces.push(slice(end, ++end));
  return { start, end, pieces };
}
