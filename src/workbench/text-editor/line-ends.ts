import type { Delimiter, TextContent, TextSnapshot } from 'mullion';
import { confirm } from '../documents/confirm';
import { differenceOf } from '../documents/difference';
import { SMALL_FILE } from '../documents/document-file';
import { documentsOf } from '../documents/documents';
import { isUndoable, replaceText } from '../documents/replace-text';
import type { TextDocument } from '../documents/text-document';
import { UserError } from '../frame/user-error';
import type { Workbench } from '../frame/workbench';

const LINE_ENDS: readonly { readonly delimiter: Delimiter; readonly label: string; readonly detail: string }[] = [
  { delimiter: '\n', label: 'LF', detail: 'Linux and macOS' },
  { delimiter: '\r\n', label: 'CRLF', detail: 'Windows' },
  { delimiter: '\r', label: 'CR', detail: 'Classic Mac OS' },
];

const itemFor = (delimiter: string): (typeof LINE_ENDS)[number] =>
  LINE_ENDS.find((each) => each.delimiter === delimiter)!;

/** As the status bar names them. */
export function describeLineEnds(content: TextContent): string {
  const [only = content.getLineDelimiter(), other] = content.getLineDelimiters();
  return other ? 'Mixed' : itemFor(only).label;
}

function* converted(text: TextSnapshot, delimiter: Delimiter): Generator<string> {
  for (const chunk of text.chunks()) yield chunk.replace(/\r\n?|\n/g, delimiter);
}

/** Asks which line end every line is to have, and gives it to them as one edit. */
export async function changeLineEnds(workbench: Workbench, document: TextDocument): Promise<void> {
  const { content, title } = document;
  const file = documentsOf(workbench).fileOf(document);
  const current = itemFor(content.getLineDelimiter());
  const chosen = await workbench.picker.pick({ title: 'End every line with', items: LINE_ENDS, current });
  if (!chosen) return;
  const converting = file.inTurn(async () => {
    const [text, { state }] = [content.snapshot(), content.history];
    const difference = await differenceOf(text, converted(text, chosen.delimiter));
    const detail = 'It is too large for Undo, so earlier edits can no longer be undone either.';
    if (
      !isUndoable(difference) &&
      !(await confirm(workbench.shell, `Convert ${title} to ${chosen.label}?`, detail, 'C&onvert'))
    )
      return;
    if (state !== content.history.state) throw new UserError(`${title} was edited meanwhile. Convert it again.`);
    await replaceText(document, difference, false);
    // A text with lines speaks for itself, also after Undo.
    content.setLineDelimiter(content.getLineCount() > 1 ? null : chosen.delimiter);
    document.update({});
  });
  if (content.getCharCount() <= SMALL_FILE) workbench.shell.holdInput(converting.catch(() => {}));
  await converting;
}
