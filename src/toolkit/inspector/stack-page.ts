import { Composite } from '../core/composite';
import type { Control } from '../core/control';
import { SWT } from '../core/swt';
import { BoxData, BoxLayout } from '../layout/index';
import { Button, type Label, Scale } from '../widgets/index';
import { Bar } from './bar';
import { FIRST_CAMERA, type StackListener, StackView } from './stack-view';
import { MOST_SHEETS, type Sheet, sheetsOf } from './stack-scene';
import { SurfacePictures } from './surface-pictures';

const FULL_SPREAD = 100;

function summaryOf({ length }: readonly Sheet[]): string {
  if (length === MOST_SHEETS) return `The lowest ${length} surfaces`;
  return `${length} ${length === 1 ? 'surface' : 'surfaces'} · drag to turn`;
}

/** The surfaces of the selected control's window, spread apart, below the controls for that. */
export class StackPage extends Composite {
  readonly pictures = new SurfacePictures();
  readonly #oneEach: Button;
  readonly #summary: Label;
  readonly #view: StackView;
  #selected: Control | null = null;
  #isContinuing = false;

  constructor(parent: Composite, listener: StackListener) {
    super(parent, SWT.NONE);
    this.setLayout(new BoxLayout({ orientation: 'vertical' }));
    const bar = new Bar(this);
    bar.addNote('&Spread');
    const spread = bar.add(new Scale(bar, SWT.HORIZONTAL));
    spread.getAccessible().setName('Spread');
    spread.setMaximum(FULL_SPREAD);
    spread.setSelection(FIRST_CAMERA.spread * FULL_SPREAD);
    spread.addSelectionListener(() => this.#view.look({ spread: spread.getSelection() / FULL_SPREAD }));
    this.#oneEach = bar.add(new Button(bar, SWT.CHECK));
    this.#oneEach.setText('A &level for each');
    this.#oneEach.setToolTipText('Also part the surfaces that do not overlap');
    this.#oneEach.addSelectionListener(() => this.show(this.#selected));
    this.#summary = bar.addNote('', true);
    this.#summary.setAlignment(SWT.RIGHT);
    this.#view = new StackView(this, this.pictures, listener);
    this.#view.setLayoutData(new BoxData({ expand: true }));
    for (const type of [SWT.Hide, SWT.Dispose]) this.addListener(type, () => this.show(null));
  }

  show(control: Control | null): void {
    const selected = (this.#selected = control?.$isGoing ? null : control);
    const sheets = selected ? sheetsOf(selected.$shell, this.#oneEach.getSelection()) : [];
    if (!this.pictures.update(sheets)) this.#continueLater();
    this.#summary.setText(summaryOf(sheets));
    this.#view.show(sheets, selected);
  }

  #continueLater(): void {
    if (this.#isContinuing) return;
    this.#isContinuing = true;
    this.$display.idleExec(() => {
      this.#isContinuing = false;
      if (!this.$isGoing) this.show(this.#selected);
    });
  }
}
