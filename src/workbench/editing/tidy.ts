import { conventionsOf } from '../text-editor/conventions';
import type { TextDocument } from '../documents/text-document';
import type { EditorSettings } from './settings';
import { finalNewlineEdits, trailingWhitespaceEdits } from './trailing-whitespace';

/** Takes the blanks from the ends of the lines as one undo step. Nothing happens if the text is edited meanwhile. */
export async function trimTrailingWhitespace({ content }: TextDocument): Promise<void> {
  const version = content.history.state;
  const edits = await trailingWhitespaceEdits(content.snapshot());
  if (version === content.history.state && edits.length > 0) content.applyEdits(edits);
}

/** What the project's conventions, or else the settings, want done before a save. */
export async function tidyForSaving(document: TextDocument, settings: EditorSettings): Promise<void> {
  const [{ content }, language, conventions] = [document, document.language.value, conventionsOf(document).value];
  if (conventions.trimTrailingWhitespace ?? settings.trimOnSave.valueFor(language))
    await trimTrailingWhitespace(document);
  if (conventions.insertFinalNewline ?? settings.finalNewline.valueFor(language))
    content.applyEdits(finalNewlineEdits(content, content.getLineDelimiter()));
}
