import { indentationAt } from '../boundaries';
import { lineSpan, type Span, type StyledTextContent, textOf } from '../content/styled-text-content';
import type { Ink } from './inks';
import type { Fragment, LineLayout } from './line-layout';
import type { Stretch } from './segment';

/** Which spaces and tabs are drawn as dots and arrows. */
export type Whitespace = 'none' | 'selection' | 'trailing' | 'all';

export const WHITESPACE_MODES: readonly Whitespace[] = ['none', 'selection', 'trailing', 'all'];

/** How far trailing blanks are followed back, and how many lines an empty one looks past for its guides. */
const TRAILING_REACH = 1024;
const EMPTY_LINES_REACH = 32;

/** The column that a text at the start of a line leads to. */
export function columnAfter(text: string, tabs: number): number {
  let column = 0;
  for (const character of text) column += character === '\t' ? tabs - (column % tabs) : 1;
  return column;
}

/** The parts of a line whose blanks show. */
export function shownBlanks(mode: Whitespace, { source }: LineLayout, selected: readonly Span[]): readonly Span[] {
  if (mode === 'none' || mode === 'selection') return mode === 'none' ? [] : selected;
  if (mode === 'all') return [{ start: 0, end: source.length }];
  const tail = source.text(Math.max(0, source.length - TRAILING_REACH), source.length);
  return [{ start: source.length - tail.length + tail.trimEnd().length, end: source.length }];
}

/** The dots and arrows of a row, as far as they lie in `spans` and in the stretch on screen. */
export function blankInks(fragments: readonly Fragment[], spans: readonly Span[], shown: Stretch): Ink[] {
  if (!spans.some(({ start, end }) => start < end)) return [];
  return fragments.flatMap(({ segment, row, x, start }) =>
    segment
      .blanks(row)
      .filter((blank) => x + blank.x + blank.width > shown.x && x + blank.x < shown.x + shown.width)
      .filter(({ offset }) => spans.some((span) => span.start <= start + offset && start + offset < span.end))
      .map((blank): Ink => ({ kind: blank.isTab ? 'tab' : 'space', x: x + blank.x, width: blank.width })),
  );
}

/** The columns of a line's indentation, or null if it holds nothing else. */
function indentOf(content: StyledTextContent, line: number, tabs: number): number | null {
  const { start, end } = lineSpan(content, line);
  const blanks = indentationAt(content, start);
  return blanks.end === end ? null : columnAfter(textOf(content, blanks), tabs);
}

/** How many guides pass through a line. Those of an empty line go on from the block that it lies in. */
export function guideCount(content: StyledTextContent, line: number, tabs: number): number {
  const nearest = (step: number): number => {
    for (let at = line + step; Math.abs(at - line) <= EMPTY_LINES_REACH; at += step) {
      const indent = at >= 0 && at < content.getLineCount() ? indentOf(content, at, tabs) : 0;
      if (indent !== null) return Math.ceil(indent / tabs);
    }
    return 0;
  };
  const own = indentOf(content, line, tabs);
  if (own !== null) return Math.ceil(own / tabs);
  const [above, below] = [nearest(-1), nearest(1)];
  return above === below || below === 0 ? below : Math.min(above, below) + 1;
}
