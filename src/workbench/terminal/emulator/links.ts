import { holds, type Line, matchAt, type Span, spanOf } from './lines';

/** Text that may lead somewhere. Whether a path names a file is for the caller to find out. */
export type Link = { readonly span: Span } & (
  { readonly url: string } | { readonly path: string; readonly line?: number; readonly column?: number }
);

/** Brackets belong to an address only in pairs. */
const URL = /https?:\/\/(?:[^\s<>"'`()[\]]|\([^\s()]*\)|\[[^\s[\]]*\])+/g;
const SENTENCE_END = /[.,;:!?]+$/;
/** As Python names a place. */
const QUOTED_PLACE = /"(?<path>[^"]+)", line (?<line>\d+)/g;
/** `a.ts`, `a.ts:3`, `a.ts:3:7` and `a.ts(3,7)`. */
const PLACE =
  /(?<path>(?:\b[A-Za-z]:(?=[\\/]))?[^\s:()[\]<>"'`,;|=]+)(?:[:(](?<line>\d+)(?:[:,] ?(?<column>\d+))?\)?)?/g;

/** The link that covers a cell of a line. */
export function linkAt(line: Line, cell: number): Link | null {
  const address = matchAt(line, URL, cell)?.match;
  if (address) {
    const url = address[0].replace(SENTENCE_END, '');
    const span = spanOf(line, address.index, address.index + url.length);
    return holds(span, cell) ? { span, url } : null;
  }
  const place = matchAt(line, QUOTED_PLACE, cell) ?? matchAt(line, PLACE, cell);
  const { path, line: row, column } = place?.match.groups ?? {};
  if (!place || path === undefined) return null;
  const count = (digits?: string): number | undefined => (digits ? Math.max(1, Number(digits)) : undefined);
  return { span: place.span, path: path.replace(SENTENCE_END, ''), line: count(row), column: count(column) };
}
