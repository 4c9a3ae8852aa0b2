import type { TextContent, TextSnapshot } from 'mullion';
import type { Position, Range } from 'vscode-languageserver-protocol';
import type { Position as EditorPosition } from '../../frame/editor';
import type { Span } from '../../text-editor/text-lines';
import { offsetAt, positionAt } from '../../text-editor/text-place';

type Text = TextContent | TextSnapshot;

/** A server counts from 0 and an editor from 1. Both count UTF-16 units. */
export function inEditor({ line, character }: Position): EditorPosition {
  return { line: line + 1, column: character + 1 };
}

export function toPosition(text: Text, offset: number): Position {
  const { line, column } = positionAt(text, offset);
  return { line: line - 1, character: column - 1 };
}

export function toRange(text: Text, { start, end }: Span): Range {
  return { start: toPosition(text, start), end: toPosition(text, end) };
}

/** A position beyond its line means that line's end, and one beyond the last line the text's. */
export function toOffset(text: Text, position: Position): number {
  return position.line >= text.getLineCount() ? text.getCharCount() : offsetAt(text, inEditor(position));
}

export function toSpan(text: Text, range: Range): Span {
  const [from, to] = [toOffset(text, range.start), toOffset(text, range.end)];
  return { start: Math.min(from, to), end: Math.max(from, to) };
}
