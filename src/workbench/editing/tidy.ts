import type { TextContent, TextEdit } from 'mullion';
import type { Documents } from '../documents/documents';
import type { TextDocument } from '../documents/text-document';
import { conventionsOf } from '../text-editor/conventions';
import { lineAt, type Lines, textOf } from '../text-editor/text-lines';
import { EditedLines } from './edited-lines';
import type { EditorSettings } from './settings';
import { finalNewlineEdits, newWhitespaceEdits, trailingWhitespaceEdits } from './trailing-whitespace';

const lastLineOf = (text: Lines): string => textOf(text, lineAt(text, text.getCharCount()));

async function applyUnlessEdited(content: TextContent, finding: Promise<TextEdit[]>): Promise<void> {
  const { state } = content.history;
  const edits = await finding;
  if (state === content.history.state) content.applyEdits(edits);
}

/** Takes the blanks from the ends of the lines as one undo step. Nothing happens if the text is edited meanwhile. */
export function trimTrailingWhitespace({ content }: TextDocument): Promise<void> {
  return applyUnlessEdited(content, trailingWhitespaceEdits(content.snapshot()));
}

/** The user's own settings tidy all of a file. A project's conventions change no line that the user left alone. */
async function tidy(document: TextDocument, edited: EditedLines, settings: EditorSettings): Promise<void> {
  const [{ content }, language, isNew] = [document, document.language.value, document.path === null];
  const { trimTrailingWhitespace: trims, insertFinalNewline: ends } = conventionsOf(document).value;
  const [userTrims, userEnds] = [settings.trimOnSave.valueFor(language), settings.finalNewline.valueFor(language)];
  const isEndEdited = (): boolean => isNew || lastLineOf(content) !== lastLineOf(edited.saved);
  const endsLine = ends !== false && (userEnds || (ends && isEndEdited()));
  if (trims !== false && (userTrims || (trims && isNew))) await trimTrailingWhitespace(document);
  else if (trims)
    await applyUnlessEdited(content, newWhitespaceEdits(content.snapshot(), edited.saved, edited.rewrites()));
  if (endsLine) content.applyEdits(finalNewlineEdits(content, content.getLineDelimiter()));
}

/** Has each save do what the settings and the project's conventions want done to the ends of lines. */
export function tidyOnSaving(documents: Documents, settings: EditorSettings): void {
  const edits = new WeakMap<TextDocument, EditedLines>();
  documents.opened.listen((document) => edits.set(document, new EditedLines(document)));
  documents.addSaveStep((document) => tidy(document, edits.get(document) ?? new EditedLines(document), settings));
}
