import { findMatches, type FindQuery, type Match, replacementFor } from '../text-editor/find-query';

/** How much of a line is kept on each side of a match, and of the match itself. */
const [BEFORE, TEXT, AFTER] = [60, 200, 200];

/** The main process takes so many hits from a worker within a few milliseconds. */
export const PAGE = 2000;

/** A match as the list of results has it. Lines and columns count from 1, as the editor's do. */
export interface Hit {
  line: number;
  endLine: number;
  readonly column: number;
  readonly endColumn: number;
  /** The start of what matched, and its line on both sides. An ellipsis stands for what is cut off. */
  readonly text: string;
  readonly before: string;
  readonly after: string;
  /** The start of what each group of a regular expression took. */
  readonly groups?: Readonly<Record<string, string>>;
  /** Set once it has left the list. It is still known, so that searching its file again does not bring it back. */
  isDismissed?: boolean;
}

/** The first `length` units of a text, before an ellipsis if there are more. */
export const startOf = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;

/** The last `length` units of a text, after an ellipsis if there are more. */
export const endOf = (text: string, length: number): string =>
  text.length > length ? `…${text.slice(-length).replace(/^[\udc00-\udfff]/, '')}` : text;

function groupsOf(match: Match, names: readonly string[]): Record<string, string> {
  const keys: (string | number)[] = [...names];
  for (let index = 0; match.group(index) !== undefined; index++) keys.push(index);
  const known = keys.filter((key) => match.group(key) !== undefined);
  return Object.fromEntries(known.map((key) => [key, startOf(match.group(key)!, TEXT)]));
}

/** The first `most` matches of a text, each with its hit. It runs the user's pattern, so call it only in a worker. */
export function matchesIn(query: FindQuery, text: string, most: number): { match: Match; hit: Hit }[] {
  const names = [...query.text.matchAll(/\(\?<(\w+)>/g)].map(([, name]) => name!);
  const breaks = /\r\n?|\n/g;
  let [line, lineStart, nextBreak] = [1, 0, breaks.exec(text)];
  const advanceTo = (offset: number): void => {
    for (; nextBreak && breaks.lastIndex <= offset; nextBreak = breaks.exec(text)) {
      line++;
      lineStart = breaks.lastIndex;
    }
  };
  const found: { match: Match; hit: Hit }[] = [];
  for (const match of findMatches(query, text)) {
    if (found.length >= most) break;
    const { start, end } = match;
    advanceTo(start);
    const [firstLine, firstLineStart] = [line, lineStart];
    advanceTo(end);
    const hit: Hit = {
      line: firstLine,
      column: start - firstLineStart + 1,
      endLine: line,
      endColumn: end - lineStart + 1,
      text: startOf(text.slice(start, end), TEXT),
      before: endOf(text.slice(firstLineStart, start), BEFORE),
      after: startOf(text.slice(end, nextBreak?.index), AFTER),
    };
    found.push({ match, hit: query.isRegex ? { ...hit, groups: groupsOf(match, names) } : hit });
  }
  return found;
}

/** The first `most` hits of a text. Call it only in a worker. */
export function hitsIn(query: FindQuery, text: string, most: number): Hit[] {
  return matchesIn(query, text, most).map(({ hit }) => hit);
}

/** What a row shows in place of a hit. It runs no pattern of the user's. */
export function previewOf({ groups = {} }: Hit, query: FindQuery, template: string): string {
  const group = (key: string | number): string | undefined => (Object.hasOwn(groups, key) ? groups[key] : undefined);
  return replacementFor({ start: 0, end: 0, group }, query, template, '\n');
}

const lookAlike = (a: Hit, b: Hit): boolean =>
  a.column === b.column &&
  a.endColumn === b.endColumn &&
  a.before === b.before &&
  a.text === b.text &&
  a.after === b.after;

function groupByLook(hits: readonly Hit[]): Map<string, Hit[]> {
  const groups = new Map<string, Hit[]>();
  for (const hit of hits) {
    const look = `${hit.column} ${hit.endColumn} ${hit.before}\n${hit.text}\n${hit.after}`;
    if (!groups.get(look)?.push(hit)) groups.set(look, [hit]);
  }
  return groups;
}

/**
 * Which hit of a file's present text each earlier one has become. Its line must read as it did, but may have moved.
 * Where lines look alike and their number has changed, only those that stayed in place can be told.
 */
export function successorsOf(earlier: readonly Hit[], present: readonly Hit[]): Map<Hit, Hit> {
  const successors = new Map<Hit, Hit>();
  // Most edits touch no line with a hit, and grouping thousands would hold up the window.
  if (earlier.length === present.length && earlier.every((hit, at) => lookAlike(hit, present[at]!)))
    return new Map(earlier.map((hit, at) => [hit, present[at]!]));
  const candidates = groupByLook(present);
  for (const [look, hits] of groupByLook(earlier)) {
    const alike = candidates.get(look) ?? [];
    const byLine = alike.length === hits.length ? null : new Map(alike.map((hit) => [hit.line, hit]));
    for (const [index, hit] of hits.entries()) {
      const successor = byLine ? byLine.get(hit.line) : alike[index];
      if (successor) successors.set(hit, successor);
    }
  }
  return successors;
}
