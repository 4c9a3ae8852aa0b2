import { SWT } from '../../core/swt';
import type { Color } from '../../graphics/color';
import type { StyleSpan } from '../../text/style-spans';
import { TextStyle } from '../../text/text-style';
import { lineSpan, type Span, type StyledTextContent } from '../content/styled-text-content';
import type { LineSource } from './line-layout';

/** Where the rows of a line go. Distances are pixels. */
export interface LineFormat {
  readonly indent: number;
  readonly wrapIndent: number;
  /** `SWT.LEFT`, `SWT.CENTER` or `SWT.RIGHT`. */
  readonly alignment: number;
  readonly justify: boolean;
  /** Null goes by the width of spaces. */
  readonly tabStops: readonly number[] | null;
  /** What stands at the end of the indent. */
  readonly bullet: { readonly text: string; readonly style: TextStyle } | null;
}

/** How a line differs from plain text. */
export interface Decoration {
  readonly format: LineFormat;
  readonly background: Color | null;
  /** The styles that reach into a range. All offsets count from the start of the line, which is now at `lineStart`. */
  styles(lineStart: number, range: Span): readonly StyleSpan[];
}

/** An input method's unfinished text. It shows in a line, before the offset `at` of that line, but is not in the content. */
export interface Composition {
  readonly at: number;
  readonly text: string;
}

export const PLAIN_FORMAT: LineFormat = {
  indent: 0,
  wrapIndent: 0,
  alignment: SWT.LEFT,
  justify: false,
  tabStops: null,
  bullet: null,
};

/** The alignment that a control's style asks for. Only a single line can have one. */
export function alignmentOf(style: number): number {
  return (style & SWT.SINGLE && [SWT.CENTER, SWT.RIGHT].find((each) => style & each)) || SWT.LEFT;
}

export function plainDecoration(alignment: number): Decoration {
  return { format: { ...PLAIN_FORMAT, alignment }, background: null, styles: () => [] };
}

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
    format: decoration.format,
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
