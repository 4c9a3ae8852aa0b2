// Between the commands, which only read, and an editor.
import { languageNamed } from '../languages/languages';
import { syntaxOf } from '../languages/syntax';
import { applySlices, slicesOf } from '../text-editor/edit-slices';
import type { TextEditor } from '../text-editor/text-editor';
import type { EditState, Outcome } from './edit-state';

/** More edits than these are made in slices. */
const MOST_AT_ONCE = 4000;

/** What a command needs to know of an editor, as it is now. */
export function stateOf({ text, document }: TextEditor): EditState {
  const syntax = syntaxOf(document);
  return {
    text: document.content,
    selections: text.getSelections(),
    language: languageNamed(document.language.value),
    indentation: document.indentation.value,
    isCode: (offset) => (syntax.kindAt(offset) ?? 'code') === 'code',
  };
}

/** Does what a command wants as one undo step, or with a `kind` as part of the step of the keys around it. */
export function apply(
  { text, document }: TextEditor,
  { edits, selections }: Outcome,
  kind?: 'typing' | 'deleting',
): void {
  if (edits.length > MOST_AT_ONCE && !kind) {
    const display = text.getDisplay();
    applySlices({ text, document }, slicesOf(edits), selections).then(
      () => text.isDisposed() || text.showSelection(),
      (error) => display.reportError(error),
    );
    return;
  }
  if (edits.length > 0 || kind) {
    text.applyEdits(edits, selections, kind);
  } else {
    const main = text.getSelections().findIndex(({ head }) => head === text.getCaretOffset());
    document.content.history.breakGroup();
    text.setSelections(selections, Math.max(0, Math.min(main, selections.length - 1)));
  }
  text.showSelection();
}
