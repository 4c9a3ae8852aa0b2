import { Clipboard, TextTransfer } from '../../core/clipboard';
import type { Control } from '../../core/control';
import { replaceLineBreaks } from '../content/line-breaks';
import { textOf } from '../content/styled-text-content';
import { isCaret, spanOf } from '../selection';
import type { Target } from './moves';

/** Cut, copy and paste. The clipboard answers later, so the user's further input waits for it. */
export class TextClipboard {
  readonly #control: Control;
  readonly #target: Target;
  readonly #clipboard: Clipboard;

  constructor(control: Control, target: Target) {
    this.#control = control;
    this.#target = target;
    this.#clipboard = new Clipboard(control.$display);
  }

  copy(): Promise<void> {
    const text = this.#selectedText();
    if (text === '') return Promise.resolve();
    return this.#holdingInput(this.#clipboard.setContents([text], [TextTransfer.getInstance()]));
  }

  cut(): Promise<void> {
    const { editor, view } = this.#target;
    if (view.options.echo) return Promise.resolve();
    const copying = this.copy();
    editor.edit('other', (selection) => ({ ...spanOf(selection), text: '' }));
    view.revealCaret();
    return copying;
  }

  paste(): Promise<void> {
    return this.#target.editor.editable ? this.#holdingInput(this.#insertContents()) : Promise.resolve();
  }

  #selectedText(): string {
    const { editor, view } = this.#target;
    const selected = view.options.echo ? [] : editor.selections.filter((selection) => !isCaret(selection));
    return selected.map((each) => textOf(editor.content, spanOf(each))).join(editor.content.getLineDelimiter());
  }

  async #insertContents(): Promise<void> {
    const { editor, view } = this.#target;
    const { content } = editor;
    const contents = await this.#clipboard.getContents(TextTransfer.getInstance());
    if (contents === null || this.#control.$isGoing || content !== editor.content) return;
    // A line that was copied whole brings its terminator, which a field has no use for.
    const text = editor.singleLine
      ? contents.replace(/\r?\n$/, '')
      : replaceLineBreaks(contents, content.getLineDelimiter());
    editor.edit('other', (selection) => ({ ...spanOf(selection), text }));
    view.revealCaret();
  }

  #holdingInput(work: Promise<void>): Promise<void> {
    this.#control.$shell.$window.holdInput(work);
    return work;
  }
}
