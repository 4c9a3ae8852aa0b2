import type { Control } from '../../core/control';
import type { Event } from '../../core/event';
import { SWT } from '../../core/swt';
import { Spinner } from '../../widgets/spinner';
import { asCellEditor, editorMount } from '../cell-editing';
import type { CellEditable, RendererOptions } from '../cell-renderer';
import { TextualRenderer } from './textual';

const STEPS_IN_PAGE = 10;

/** Shows a number. If it is `editable`, a `Spinner` edits it in place. */
export class CellRendererSpin extends TextualRenderer<number> {
  /** What is shown. */
  value = 0;
  /** The least value that the user can enter. */
  minimum = 0;
  /** The greatest value that the user can enter. */
  maximum = 100;
  /** What an arrow adds. */
  increment = 1;
  /** The number of decimal places. */
  digits = 0;
  override xalign = 1;

  constructor(options: RendererOptions<CellRendererSpin> = {}) {
    super();
    Object.assign(this, options);
  }

  /** A value that the user leaves alone comes back as it was, even if it has more places or is out of range. */
  override startEditing(_event: Event | null, widget: Control): CellEditable {
    const { value, digits } = this;
    const whole = (number: number): number =>
      Math.max(Number.MIN_SAFE_INTEGER, Math.min(Math.round(number * 10 ** digits), Number.MAX_SAFE_INTEGER));
    const step = Math.max(1, whole(this.increment));
    const control = asCellEditor(new Spinner(editorMount(widget), SWT.BORDER), this.getShownText());
    control.setValues(whole(value) || 0, whole(this.minimum), whole(this.maximum), digits, step, STEPS_IN_PAGE * step);
    control.$editor.select([{ anchor: 0, head: Infinity }]);
    let touched = false;
    control.addListener(SWT.Modify, () => (touched = true));
    return {
      control,
      commit: (path) => this.emit('edited', path, touched ? control.getSelection() / 10 ** digits : value),
    };
  }

  protected override getShownText(): string {
    return Number.isFinite(this.value) ? this.value.toFixed(this.digits) : '';
  }
}
