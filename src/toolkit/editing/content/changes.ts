import { fail, required } from '../../core/errors';
import { SWT } from '../../core/swt';
import { countLineBreaks } from './line-breaks';
import { checkReplaceable, requiredText, type StyledTextContent, type TextChangingEvent } from './styled-text-content';

/** Text to put in place of the characters from `start` up to, but not including, `end`. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** `text` takes the place of `removedLength` characters at `start`. */
export interface Replacement {
  readonly start: number;
  readonly removedLength: number;
  readonly text: string;
}

/** A replacement, with the lines that it concerns. */
export interface ContentChange extends Replacement {
  /** The line that `start` is in. */
  readonly line: number;
  /** The line breaks that went, and those that came. */
  readonly removedLines: number;
  readonly addedLines: number;
  /** Whether `start` is the start of its line. */
  readonly atLineStart: boolean;
}

interface Source {
  slice(start: number, end: number): string;
  lineAt(offset: number): number;
}

/** Checks a program's edits, and sorts them. Insertions at one offset keep their order. */
export function inOrder(content: StyledTextContent, edits: readonly TextEdit[]): TextEdit[] {
  for (const edit of required(edits, 'edits')) {
    requiredText(required(edit, 'an edit').text, 'the text of an edit');
    checkReplaceable(content, edit.start, edit.end - edit.start);
  }
  const sorted = [...edits].sort((a, b) => a.start - b.start || a.end - b.end);
  const overlapping = sorted.find(({ start }, index) => start < (sorted[index - 1]?.end ?? 0));
  if (overlapping) fail(SWT.ERROR_INVALID_ARGUMENT, `the edit at ${overlapping.start} overlaps another`);
  return sorted;
}

/** Makes edits that are in order, in any content. */
export function replaceAll(content: StyledTextContent, edits: readonly TextEdit[]): void {
  if (content.$replaceAll) return content.$replaceAll(edits);
  for (const { start, end, text } of [...edits].reverse()) content.replaceTextRange(start, end - start, text);
}

/** By how much replacements make a text longer. */
export function growthOf(changes: readonly Replacement[]): number {
  return changes.reduce((sum, { text, removedLength }) => sum + text.length - removedLength, 0);
}

function joinTouching(edits: readonly TextEdit[]): TextEdit[] {
  const joined: TextEdit[] = [];
  for (const edit of edits) {
    const last = joined.at(-1);
    if (last?.end !== edit.start) joined.push(edit);
    else joined[joined.length - 1] = { start: last.start, end: edit.end, text: last.text + edit.text };
  }
  return joined;
}

/** An edit that joins or parts a CR and an LF takes in both, so that its counts of lines hold and it can be undone. */
function toChange(source: Source, { start, end, text }: TextEdit): ContentChange {
  const around = source.slice(start - 1, end + 1);
  const from = Math.min(start, 1);
  const [before, old, after] = [
    around.slice(0, from),
    around.slice(from, from + end - start),
    around[from + end - start],
  ];
  const head = before === '\r' && ((text[0] ?? after) === '\n' || (old[0] ?? after) === '\n') ? before : '';
  const tail = after === '\n' && ((text.at(-1) ?? before) === '\r' || (old.at(-1) ?? before) === '\r') ? after : '';
  const previous = head ? source.slice(start - 2, start - 1) : before;
  return {
    start: start - head.length,
    removedLength: head.length + old.length + tail.length,
    text: head + text + tail,
    line: source.lineAt(start - head.length),
    removedLines: countLineBreaks(head + old + tail),
    addedLines: countLineBreaks(head + text + tail),
    atLineStart: previous === '' || previous === '\n' || previous === '\r',
  };
}

/** What edits that are in order will do to a text, the last first. */
export function toChanges(source: Source, edits: readonly TextEdit[]): ContentChange[] {
  return joinTouching(edits)
    .map((edit) => toChange(source, edit))
    .reverse();
}

/** The changes that any content announces, the last first. The content must not have made them yet. */
export function changesOf(event: TextChangingEvent): readonly ContentChange[] {
  if (event.changes) return event.changes;
  const { source, start, replaceCharCount: removedLength, newText: text } = event;
  const line = source.getLineAtOffset(start);
  const lines = { line, removedLines: event.replaceLineCount, addedLines: event.newLineCount };
  return [{ start, removedLength, text, atLineStart: source.getOffsetAtLine(line) === start, ...lines }];
}
