import { fail } from '../../core/errors';
import { SWT } from '../../core/swt';
import type { ContentChange, TextEdit } from './changes';
import type { UndoHistory } from './undo-history';

/** The text has changed. */
export interface TextChangedEvent {
  /** The content whose text it is. */
  readonly source: StyledTextContent;
}

/** The text from `start` is about to be replaced by `newText`. The counts of lines are counts of line breaks. */
export interface TextChangingEvent extends TextChangedEvent {
  readonly start: number;
  readonly newText: string;
  readonly replaceCharCount: number;
  readonly newCharCount: number;
  readonly replaceLineCount: number;
  readonly newLineCount: number;
  /** @internal The separate changes within the span, where a `TextContent` sends the event. */
  readonly changes?: readonly ContentChange[];
  /** @internal Whether this is more of a text that is being loaded, and no edit. */
  readonly isAppend?: boolean;
}

/** Hears a content change. It must not change that content itself. */
export interface TextChangeListener {
  /** Part of the text is about to be replaced. */
  textChanging?(event: TextChangingEvent): void;
  /** What `textChanging` announced is done. */
  textChanged?(event: TextChangedEvent): void;
  /** All of the text is new. */
  textSet?(event: TextChangedEvent): void;
}

/** The text that a `StyledText` shows. Offsets count UTF-16 code units, and a line ends in LF, CRLF or CR. */
export interface StyledTextContent {
  /** The undo history. A content without one is given one by the first `StyledText` that shows it. */
  readonly history?: UndoHistory;
  /** Hears every change. */
  addTextChangeListener(listener: TextChangeListener): void;
  /** Undoes `addTextChangeListener`. */
  removeTextChangeListener(listener: TextChangeListener): void;
  /** The length of the text, with its line terminators. */
  getCharCount(): number;
  /** The text of a line, without its terminator. */
  getLine(line: number): string;
  /** The line that an offset is in. The end of the text is in the last line. */
  getLineAtOffset(offset: number): number;
  /** One more than the number of line terminators. */
  getLineCount(): number;
  /** What ends a new line. */
  getLineDelimiter(): string;
  /** Where a line starts. */
  getOffsetAtLine(line: number): number;
  /** Part of the text. */
  getTextRange(start: number, length: number): string;
  /** Replaces part of the text, between `textChanging` and `textChanged`. */
  replaceTextRange(start: number, length: number, text: string): void;
  /** Replaces all of the text, and then sends `textSet`. */
  setText(text: string): void;
  /** @internal Makes ordered edits as one change. A content without this gets them one by one. */
  $replaceAll?(edits: readonly TextEdit[]): void;
}

/** What there is to read of a content or of a snapshot. */
export type ReadableText = Pick<
  StyledTextContent,
  'getCharCount' | 'getLineCount' | 'getOffsetAtLine' | 'getTextRange'
>;

/** From `start` up to, but not including, `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function textOf(content: ReadableText, { start, end }: Span): string {
  return content.getTextRange(start, end - start);
}

/** Where a line's text lies, without its terminator. Unlike `getLine`, it does not read the line. */
export function lineSpan(content: ReadableText, line: number): Span {
  const start = content.getOffsetAtLine(line);
  if (line + 1 >= content.getLineCount()) return { start, end: content.getCharCount() };
  const last = content.getOffsetAtLine(line + 1) - 1;
  return { start, end: splitsLineBreak(content, last) ? last - 1 : last };
}

export function lineSpanAt(content: StyledTextContent, offset: number): Span {
  return lineSpan(content, content.getLineAtOffset(offset));
}

/** Whether an offset lies between a CR and its LF. */
export function splitsLineBreak(content: ReadableText, offset: number): boolean {
  return offset > 0 && offset < content.getCharCount() && content.getTextRange(offset - 1, 2) === '\r\n';
}

/** Throws `ERROR_INVALID_RANGE` unless the range lies within the text. */
export function checkRange(content: ReadableText, start: number, length: number): void {
  const count = content.getCharCount();
  if (Number.isInteger(start) && Number.isInteger(length) && start >= 0 && length >= 0 && start + length <= count)
    return;
  fail(SWT.ERROR_INVALID_RANGE, `${length} characters from ${start}, in a text of ${count}`);
}

/** Also throws `ERROR_INVALID_ARGUMENT` if the range starts or ends inside a line terminator. */
export function checkReplaceable(content: StyledTextContent, start: number, length: number): void {
  checkRange(content, start, length);
  const inside = [start, start + length].find((offset) => splitsLineBreak(content, offset));
  if (inside !== undefined) fail(SWT.ERROR_INVALID_ARGUMENT, `offset ${inside} lies between a CR and its LF`);
}

/** Returns the argument called `name`, if it is a string. */
export function requiredText(text: unknown, name: string): string {
  if (typeof text === 'string') return text;
  if (text == null) fail(SWT.ERROR_NULL_ARGUMENT, name);
  return fail(SWT.ERROR_INVALID_ARGUMENT, `${name} must be a string, not of type ${typeof text}`);
}
