import type { Color } from '../../graphics/color';
import type { StyleSpan } from '../../text/style-spans';
import { TextStyle } from '../../text/text-style';
import { lineSpan, type Span, type StyledTextContent } from '../content/styled-text-content';
import type { LineSource } from './line-layout';

/** How a line differs from plain text. */
export interface Decoration {
  readonly indent: number;
  readonly background: Color | null;
  /** The styles that reach into a range. All offsets count from the start of the line, which is now at `lineStart`. */
  styles(lineStart: number, range: Span): readonly StyleSpan[];
}

/** An input method's unfinished text. It shows in a line, before the offset `at` of that line, but is not in the content. */
export interface Composition {
  readonly at: number;
  readonly text: string;
}

export const PLAIN: Decoration = { indent: 0, background: null, styles: () => [] };

function clipped(spans: readonly StyleSpan[], from: number, to: number, shift: number): StyleSpan[] {
  return spans
    .map(({ start, end, style }) => ({ start: Math.max(start, from) + shift, end: Math.min(end, to) + shift, style }))
    .filter(({ start, end }) => start < end);
}

/** Reads a line of a content on demand. Its index is asked for each time, since edits above it change that. */
export function sourceOf(content: StyledTextContent, line: () => number, decoration: Decoration): LineSource {
  const span = lineSpan(content, line());
  const lineStart = (): number => content.getOffsetAtLine(line());
  return {
    length: span.end - span.start,
    indent: decoration.indent,
    background: decoration.background,
    text: (start, end) => content.getTextRange(lineStart() + start, end - start),
    styles: (start, end) => clipped(decoration.styles(lineStart(), { start, end }), start, end, -start),
  };
}

/** `source` with a composition in it, underlined. */
export function withComposition(source: LineSource, { at, text }: Composition): LineSource {
  const after = at + text.length;
  const underlined = [{ start: at, end: after, style: Object.assign(new TextStyle(), { underline: true }) }];
  const head = (start: number, end: number): [number, number] => [Math.min(start, at), Math.min(end, at)];
  const tail = (start: number, end: number): [number, number] => [
    Math.max(start, after) - text.length,
    Math.max(end, after) - text.length,
  ];
  return {
    ...source,
    length: source.length + text.length,
    text: (start, end) =>
      source.text(...head(start, end)) +
      text.slice(Math.max(0, start - at), Math.max(0, end - at)) +
      source.text(...tail(start, end)),
    styles: (start, end) => [
      ...source.styles(...head(start, end)),
      ...clipped(underlined, start, end, -start),
      ...clipped(source.styles(...tail(start, end)), 0, Infinity, Math.max(0, after - start)),
    ],
  };
}
