import { type Mark, type MarkLook, SWT } from 'mullion';
import type { TextEditor } from '../text-editor/text-editor';
import { textOf, wordAt } from '../text-editor/text-lines';
import { pairBeside } from './brackets';
import { stateOf } from './edit-text';
import { type Needle, occurrencesIn } from './occurrences';

const BRACKET: MarkLook = { outline: 'bracketMatchBorder' };
const OCCURRENCE: MarkLook = { background: 'occurrence', outline: 'contrastBorder' };

/** A longer selection is hardly one that the user wants to see again. */
const LONGEST_NEEDLE = 200;
/** Past this many carets, only the first ones have their brackets marked. */
const MOST_BRACKET_CARETS = 20;

function needleOf({ text, document }: TextEditor): Needle | null {
  const { x: start, y: end } = text.getSelection();
  const selected = end - start > LONGEST_NEEDLE ? '' : textOf(document.content, { start, end });
  if (selected.trim() === '' || /[\r\n]/.test(selected)) return null;
  const word = wordAt(document.content, start);
  return { text: selected, wholeWord: word?.start === start && word.end === end };
}

function occurrencesOnScreen(editor: TextEditor, start: number, end: number): Mark[] {
  const needle = needleOf(editor);
  // While the focus is in the find bar, its marks are the ones that matter.
  if (!needle || !editor.text.isFocusControl()) return [];
  const selected = new Set(editor.text.getSelections().map(({ anchor, head }) => Math.min(anchor, head)));
  return [...occurrencesIn(editor.document.content, needle, { start: Math.max(0, start - needle.text.length), end })]
    .filter((span) => !selected.has(span.start))
    .map((span) => ({ ...span, look: OCCURRENCE }));
}

function bracketMarks(editor: TextEditor): Mark[] {
  const all = stateOf(editor);
  const state = { ...all, selections: all.selections.slice(0, MOST_BRACKET_CARETS) };
  const offsets = state.selections.flatMap(({ anchor, head }) => (anchor === head && pairBeside(state, head)) || []);
  return [...new Set(offsets)].map((start) => ({ start, end: start + 1, look: BRACKET }));
}

/** Marks the brackets at the carets, and the other places on screen that have the selected text. */
export function markAtCarets(editor: TextEditor): void {
  const { text } = editor;
  const [occurrences, brackets] = [text.createMarkLayer(), text.createMarkLayer()];
  occurrences.setProvider((start, end) => occurrencesOnScreen(editor, start, end));
  for (const type of [SWT.FocusIn, SWT.FocusOut]) text.addListener(type, () => occurrences.refresh());
  editor.changed.listen(() => {
    if (text.isDisposed()) return;
    occurrences.refresh();
    brackets.set(bracketMarks(editor));
  });
}
