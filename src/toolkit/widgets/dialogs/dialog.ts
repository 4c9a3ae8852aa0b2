import { checkNotDisposed, required } from '../../core/errors';
import type { Shell } from '../../core/shell';
import { MODAL_STYLES } from '../../core/shell-list';
import { SWT } from '../../core/swt';

/** A question to the user. It is no widget, needs no disposal, and can be opened again. Its `open` returns a promise. */
export abstract class Dialog {
  readonly #parent: Shell;
  readonly #style: number;
  #title = '';

  /** Without a modal style it gets `SWT.APPLICATION_MODAL`. */
  constructor(parent: Shell, style: number = SWT.APPLICATION_MODAL) {
    checkNotDisposed(required(parent, 'parent'), 'the parent');
    this.#parent = parent;
    this.#style = style & MODAL_STYLES ? style : style | SWT.APPLICATION_MODAL;
  }

  /** The shell that it opens over. */
  getParent(): Shell {
    return this.#parent;
  }

  /** The style bits that apply. */
  getStyle(): number {
    return this.#style;
  }

  /** The title. */
  getText(): string {
    return this.#title;
  }

  /** Sets the title. */
  setText(title: string): void {
    this.#title = required(title, 'title');
  }
}
