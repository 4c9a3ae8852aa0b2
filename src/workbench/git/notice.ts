import { Button, type Composite, type Label, SWT } from 'mullion';
import { createBox, createLabel, literal } from '../frame/parts';
import type { Workbench } from '../frame/workbench';
import type { Absence } from './source-control';

/** A sentence that says why there is nothing to show, and a button that helps. */
export class Notice {
  readonly #box: Composite;
  readonly #label: Label;
  readonly #button: Button;
  #command = '';

  constructor(parent: Composite, { commands }: Workbench) {
    this.#box = createBox(parent, 'vertical', 'git-notice');
    this.#label = createLabel(this.#box, '', 'git-sentence', SWT.WRAP);
    this.#button = new Button(createBox(this.#box, 'horizontal'), SWT.PUSH);
    this.#button.getStyleContext().addClass('primary');
    this.#button.addSelectionListener(() => commands.run(this.#command));
  }

  /** Null hides it. */
  show(absence: Absence | null): void {
    const { sentence = '', remedy } = absence ?? {};
    this.#box.setVisible(absence !== null);
    this.#label.setText(literal(sentence));
    this.#button.getParent()?.setVisible(remedy !== undefined);
    this.#button.setText(remedy?.title ?? '');
    this.#command = remedy?.command ?? '';
  }
}
