import type { TextContent, TextEdit } from 'mullion';
import type { TextEdit as ServerEdit } from 'vscode-languageserver-protocol';
import type { TextDocument } from '../../documents/text-document';
import { UserError } from '../../frame/user-error';
import { textOf } from '../../text-editor/text-lines';
import { toSpan } from '../client/positions';

const LINE_BREAKS = /\r\n|[\r\n]/g;
const AFTER_LINE_BREAK = /(?<=\n|\r(?!\n))/;

/** A server's text with the line ends that a content uses. */
export function withLineEnds(content: TextContent, text: string): string {
  return text.replace(LINE_BREAKS, content.getLineDelimiter());
}

/** Some servers replace a whole file. The lines that stay the same at either end keep their terminators and marks. */
function narrowed(content: TextContent, edit: TextEdit): TextEdit {
  const [old, now] = [textOf(content, edit).split(AFTER_LINE_BREAK), edit.text.split(AFTER_LINE_BREAK)];
  const isSame = (a = '', b = ''): boolean => a !== '' && a.replace(LINE_BREAKS, '\n') === b.replace(LINE_BREAKS, '\n');
  let [{ start, end }, first] = [edit, 0];
  for (; isSame(old[first], now[first]); first++) start += old[first]!.length;
  for (; Math.min(old.length, now.length) > first && isSame(old.at(-1), now.at(-1)); now.pop())
    end -= old.pop()!.length;
  return { start, end, text: now.slice(first).join('') };
}

/** A server's edits as a document takes them. It throws if they cannot all be made. */
export function editsFor(document: TextDocument, edits: readonly ServerEdit[]): TextEdit[] {
  const { content, title, readOnlyReason } = document;
  if (readOnlyReason !== null)
    throw new UserError(`Nothing was changed: ${title} is read-only because ${readOnlyReason}.`);
  const sorted = edits
    .map(({ range, newText }) => ({ ...toSpan(content, range), text: withLineEnds(content, newText) }))
    .sort((a, b) => a.start - b.start || a.end - b.end);
  if (sorted.some(({ start }, index) => start < (sorted[index - 1]?.end ?? 0)))
    throw new UserError(`Nothing was changed: the language server’s edits to ${title} overlap.`);
  return sorted.map((edit) => narrowed(content, edit)).filter(({ start, end, text }) => start < end || text !== '');
}

/** Makes edits as one step of undo. */
export function applyToDocument(document: TextDocument, edits: readonly TextEdit[]): void {
  const { content } = document;
  if (edits.length === 0) return;
  const { start, end } = edits[0]!;
  if (edits.length === 1 && content.getLineAtOffset(end) > content.getLineAtOffset(start))
    document.replacing.emit({ start, end });
  content.history.breakGroup();
  content.applyEdits(edits);
  content.history.breakGroup();
}
