import { type Rectangle, ST, type StyledText, SWT } from 'mullion';
import { Signal } from '../../frame/signal';
import type { TextEditor } from '../../text-editor/text-editor';

type Rect = Pick<Rectangle, 'x' | 'y' | 'width' | 'height'>;

/** Where a pop-up about an offset is anchored. */
export function anchorAt(text: StyledText, offset: number, inset = 0): Rect {
  const { x, y } = text.getLocationAtOffset(offset);
  return { x: x - inset, y, width: 0, height: text.getLineHeight() };
}

/** What the user does in an editor, as its pop-ups need to know it. */
export class EditorEvents {
  /** The text or the caret has changed. It has the characters typed since it last told, unless another key came after them. */
  readonly moved = new Signal<readonly string[]>();
  /** The user has turned to something else, or the text has moved on the screen. */
  readonly left = new Signal();
  readonly #editor: TextEditor;
  #typed: string[] = [];
  #isDue = false;

  constructor(editor: TextEditor) {
    this.#editor = editor;
    const { text } = editor;
    const { content } = editor.document;
    const soon = (): void => {
      if (!this.#isDue) text.getDisplay().asyncExec(() => this.catchUp());
      this.#isDue = true;
    };
    // A key that changed nothing must not count for the next move of the caret.
    const forgetIdleKey = (): void => void (this.#isDue || (this.#typed = []));
    text.addListener(SWT.KeyDown, ({ character, keyCode, stateMask }) => {
      if (keyCode & SWT.MODIFIER_MASK || !text.getEditable()) return;
      const isShortcut = (stateMask & SWT.MOD1) !== 0 && (stateMask & SWT.ALT) === 0;
      this.#typed = !isShortcut && character >= ' ' && character !== '\x7f' ? [...this.#typed, ...character] : [];
      text.getDisplay().asyncExec(forgetIdleKey);
    });
    this.left.listen(forgetIdleKey);
    text.addListener(ST.SelectionsChanged, soon);
    content.addChangeListener(soon);
    for (const type of [SWT.FocusOut, SWT.MouseDown, SWT.MouseWheel, SWT.Resize, SWT.Dispose])
      text.addListener(type, () => this.left.emit());
    text.addDisposeListener(() => content.removeChangeListener(soon));
  }

  /** Tells now of what would be told soon. Keys come first in the queue, and must not act on an outdated pop-up. */
  catchUp(): void {
    if (!this.#isDue || this.#editor.text.isDisposed()) return;
    const typed = this.#typed;
    [this.#isDue, this.#typed] = [false, []];
    this.moved.emit(typed);
  }
}
