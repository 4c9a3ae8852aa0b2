import { type Composite, type Picture, StyledText, SWT } from 'mullion';
import { basename } from 'node:path';
import { fileIconOf } from '../files/file-icons';
import { createBanner } from '../frame/banner';
import type { Editor, Position } from '../frame/editor';
import { createBox, expanding } from '../frame/parts';
import { Signal } from '../frame/signal';
import type { Workbench } from '../frame/workbench';
import { Saver } from './saver';
import type { TextDocument } from './text-document';

/** A document in a `StyledText`, beneath a warning if its file is read-only or gone. */
export class TextEditor implements Editor {
  readonly control: Composite;
  readonly text: StyledText;
  readonly saver: Saver;
  readonly changed = new Signal();
  readonly #untitledName: string;
  #isAnnouncing = false;
  #banner: { warning: string | null; control?: Composite } = { warning: null };

  /** `untitledName` is the title until the document has a file. */
  constructor(
    parent: Composite,
    workbench: Workbench,
    readonly document: TextDocument,
    untitledName = '',
  ) {
    this.#untitledName = untitledName;
    this.saver = new Saver(workbench, this, document);
    this.control = createBox(parent, 'vertical');
    this.text = expanding(new StyledText(this.control, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL));
    this.text.getStyleContext().addClass('code');
    this.text.setContent(document.content);
    this.text.setLineNumbersVisible(true);
    this.text.setAutoIndent(true);

    const changedSoon = (): void => this.#announceSoon();
    this.text.addModifyListener(changedSoon);
    this.text.addCaretListener(changedSoon);
    this.text.addSelectionListener(changedSoon);
    const stopListening = document.changed.listen(() => this.#showDocument());
    this.control.addDisposeListener(stopListening);
    this.#showDocument();
  }

  get path(): string | null {
    return this.document.path;
  }

  get title(): string {
    return this.path === null ? this.#untitledName : basename(this.path);
  }

  get icon(): Picture {
    return fileIconOf(this.title);
  }

  get isDirty(): boolean {
    return this.document.isDirty;
  }

  get caret(): Position {
    const offset = this.text.getCaretOffset();
    const line = this.text.getLineAtOffset(offset);
    return { line: line + 1, column: offset - this.text.getOffsetAtLine(line) + 1 };
  }

  get saving(): Promise<unknown> {
    return this.saver.saving;
  }

  save(): Promise<boolean> {
    return this.saver.save();
  }

  reveal({ line, column }: Position): void {
    const { text } = this;
    const index = Math.max(0, Math.min(line, text.getLineCount()) - 1);
    text.setCaretOffset(text.getOffsetAtLine(index) + Math.max(0, Math.min(column - 1, text.getLine(index).length)));
    // A new editor has no size yet, and so no middle.
    text.getShell().layout(false, true);
    text.setTopIndex(Math.max(0, index - Math.floor(text.getClientArea().height / text.getLineHeight() / 2)));
    text.showSelection();
  }

  /** Once for all the events of one edit, and after it: only then has the history its new state. */
  #announceSoon(): void {
    if (this.#isAnnouncing) return;
    this.#isAnnouncing = true;
    this.control.getDisplay().asyncExec(() => {
      this.#isAnnouncing = false;
      if (!this.control.isDisposed()) this.changed.emit();
    });
  }

  get #warning(): string | null {
    const { readOnlyReason, isMissing } = this.document;
    if (readOnlyReason !== null) return `${this.title} is read-only because ${readOnlyReason}.`;
    return isMissing ? `${this.title} has been deleted or moved. Save it to keep this text.` : null;
  }

  #showDocument(): void {
    const warning = this.#warning;
    this.text.getAccessible().setName(this.title);
    this.text.setEditable(this.document.readOnlyReason === null);
    if (warning !== this.#banner.warning) {
      this.#banner.control?.dispose();
      const control =
        warning === null ? undefined : createBanner(this.control, { severity: 'warning', message: warning });
      control?.moveAbove(null);
      this.#banner = { warning, control };
    }
    this.changed.emit();
  }
}
