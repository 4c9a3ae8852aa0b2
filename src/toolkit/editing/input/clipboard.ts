import type { Control } from '../../core/control';
import { Clipboard } from '../../dnd/clipboard';
import { DND } from '../../dnd/dnd';
import { TextTransfer } from '../../dnd/transfers';
import { wholeLineAt } from '../boundaries';
import type { TextEdit } from '../content/changes';
import { replaceLineBreaks } from '../content/line-breaks';
import { lineSpanAt, type Span, textOf } from '../content/styled-text-content';
import { isCaret, type Selection, spanOf } from '../selection';
import type { Target } from './moves';
import { usePrimarySelection } from './primary-selection';

/** The clipboard holds only text, so this remembers how the last copy in this process was made. */
let lastCopy: { readonly text: string; readonly parts: readonly string[]; readonly isLines: boolean } | null = null;

/** The system may change the terminators of a text on its way through the clipboard. */
const isLastCopy = (text: string): boolean =>
  lastCopy !== null && replaceLineBreaks(lastCopy.text, '\n') === replaceLineBreaks(text, '\n');

/** Cut, copy and paste. The clipboard answers later, so the user's further input waits for it. */
export class TextClipboard {
  /** Whether carets with nothing selected stand for their lines. */
  takesLines = false;
  readonly #control: Control;
  readonly #target: Target;
  readonly #clipboard: Clipboard;

  constructor(control: Control, target: Target) {
    this.#control = control;
    this.#target = target;
    this.#clipboard = new Clipboard(control.$display);
    usePrimarySelection(control, target, () => this.#holdingInput(this.#insertContents(DND.SELECTION_CLIPBOARD)));
  }

  copy(): Promise<void> {
    const { editor, view } = this.#target;
    const { content } = editor;
    const [isLines, delimiter] = [this.#isTakingLines, content.getLineDelimiter()];
    const spans = new Map(
      editor.selections.map((each) => this.#spanToTake(each, isLines)).map((span) => [span.start, span]),
    );
    const texts = [...spans.values()].map((span) => textOf(content, span));
    const parts = isLines ? texts.map((line) => (/[\r\n]$/.test(line) ? line : line + delimiter)) : texts;
    if (view.options.echo || parts.every((part) => part === '')) return Promise.resolve();
    const text = parts.join(isLines ? '' : delimiter);
    lastCopy = isLines || parts.length > 1 ? { text, parts, isLines } : null;
    return this.#holdingInput(this.#clipboard.setContents([text], [TextTransfer.getInstance()]));
  }

  cut(): Promise<void> {
    const { editor, view } = this.#target;
    if (view.options.echo) return Promise.resolve();
    const copying = this.copy();
    const isLines = this.#isTakingLines;
    editor.edit('other', (selection) => ({ ...this.#spanToTake(selection, isLines), text: '' }));
    view.revealCaret();
    return copying;
  }

  paste(): Promise<void> {
    return this.#target.editor.editable ? this.#holdingInput(this.#insertContents(DND.CLIPBOARD)) : Promise.resolve();
  }

  get #isTakingLines(): boolean {
    return this.takesLines && this.#target.editor.selections.every(isCaret);
  }

  #spanToTake(selection: Selection, isLines: boolean): Span {
    return isLines ? wholeLineAt(this.#target.editor.content, selection.head) : spanOf(selection);
  }

  async #insertContents(clipboards: number): Promise<void> {
    const { editor, view } = this.#target;
    const { content } = editor;
    const contents = await this.#clipboard.getContents(TextTransfer.getInstance(), clipboards);
    if (contents === null || this.#control.$isGoing || content !== editor.content) return;
    // A line that was copied whole brings its terminator, which a field has no use for.
    const text = editor.singleLine
      ? contents.replace(/\r?\n$/, '')
      : replaceLineBreaks(contents, content.getLineDelimiter());
    const copy = isLastCopy(contents) && !editor.singleLine ? lastCopy : null;
    const textFor = this.#share(text, copy?.parts);
    if (copy?.isLines && this.#isTakingLines && editor.editable) {
      const above = ({ head }: Selection, index: number): TextEdit => {
        const { start } = lineSpanAt(content, head);
        return { start, end: start, text: textFor(index) };
      };
      editor.applyEdits(editor.selections.map(above));
    } else editor.edit('other', (selection, index) => ({ ...spanOf(selection), text: textFor(index) }));
    view.revealCaret();
  }

  /** Each of several carets gets its own part of a text that has as many parts, or as many lines. Else each gets all. */
  #share(text: string, copied: readonly string[] | undefined): (index: number) => string {
    const { content, selections } = this.#target.editor;
    if (selections.length === 1) return () => text;
    const delimiter = content.getLineDelimiter();
    const parts =
      copied?.length === selections.length
        ? copied.map((part) => replaceLineBreaks(part, delimiter))
        : (text.endsWith(delimiter) ? text.slice(0, -delimiter.length) : text).split(delimiter, selections.length + 1);
    return (index) => (parts.length === selections.length ? (parts[index] as string) : text);
  }

  #holdingInput(work: Promise<void>): Promise<void> {
    this.#control.$shell.$window.holdInput(work);
    return work;
  }
}
