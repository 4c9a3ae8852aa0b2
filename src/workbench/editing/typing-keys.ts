import { type KeyEvent, type Mark, type MarkLook, SWT } from 'mullion';
import type { ReadonlyValue } from '../frame/signal';
import type { TextEditor } from '../text-editor/text-editor';
import { breakLines } from './auto-indent';
import { apply, stateOf } from './edit-text';
import { shiftLines } from './line-commands';
import type { EditorSettings } from './settings';
import { deleteBack, typeCharacter, typeTab, type TypingState } from './typing';

const UNSEEN: MarkLook = {};

/** Makes the keys that type do what code needs: indent, close pairs and pass over them. Other keys stay the widget's. */
export function handleTyping(
  editor: TextEditor,
  settings: EditorSettings,
  tabMovesFocus: ReadonlyValue<boolean>,
): void {
  const { text, document } = editor;
  /** The pairs that were closed for the user, each for as long as a caret is typing in it. */
  const pairs = text.createMarkLayer();

  const typingState = (): TypingState => ({
    ...stateOf(editor),
    closesBrackets: settings.closeBrackets.valueFor(document.language.value) !== 'never',
    closesQuotes: settings.closeQuotes.valueFor(document.language.value) !== 'never',
    wasSupplied: (offset) => pairs.getMarks(offset, offset).some(({ end }) => end === offset + 1),
  });

  const pairsAtCarets = (): Iterable<Mark> => {
    const around = text
      .getSelections()
      .flatMap(({ head }) => pairs.getMarks(head, head).filter(({ start, end }) => start < head && head < end));
    return new Map(around.map((mark) => [mark.start, mark])).values();
  };

  const type = (character: string): boolean => {
    const typed = typeCharacter(typingState(), character);
    if (!typed) return false;
    apply(editor, typed, 'typing');
    pairs.set([...pairsAtCarets(), ...typed.closed.map((span) => ({ ...span, look: UNSEEN }))]);
    return true;
  };

  const press = ({ keyCode, character, stateMask }: KeyEvent): boolean => {
    if (!text.getEditable() || stateMask & SWT.MODIFIER_MASK & ~SWT.SHIFT) return false;
    if (keyCode === SWT.CR || keyCode === SWT.KEYPAD_CR) {
      apply(editor, breakLines(stateOf(editor)), 'typing');
    } else if (keyCode === SWT.TAB) {
      const outcome = stateMask & SWT.SHIFT ? shiftLines(stateOf(editor), -1) : typeTab(stateOf(editor));
      apply(editor, outcome, stateMask & SWT.SHIFT || text.getSelectionCount() > 0 ? undefined : 'typing');
    } else if (keyCode === SWT.BS) {
      const outcome = deleteBack(typingState());
      if (!outcome) return false;
      apply(editor, outcome, 'deleting');
    } else {
      return /^\P{Cc}$/u.test(character) && type(character);
    }
    return true;
  };

  text.addVerifyKeyListener((event) => {
    if (!event.doit) return;
    // Should a command refuse, as past its limit, the key must not go on to replace the selection.
    event.doit = false;
    event.doit = !press(event);
  });
  text.addListener(SWT.Traverse, (event) => {
    const isTab = event.detail === SWT.TRAVERSE_TAB_NEXT || event.detail === SWT.TRAVERSE_TAB_PREVIOUS;
    if (isTab && text.getEditable() && !(event.stateMask & SWT.CTRL)) event.doit = tabMovesFocus.value;
  });
}
