import type { Composite } from '../../core/composite';
import type { Control } from '../../core/control';
import type { KeyFields } from '../../core/input/keys';
import { SWT } from '../../core/swt';
import { FillLayout } from '../../layout/fill-layout';
import { FieldPopup } from '../common/field-popup';
import { isEnter } from '../common/keys';

/** The calendar in a pop-up, and what can be done with it. */
export interface DroppedCalendar {
  readonly control: Control;
  key(key: KeyFields): void;
  /** Gives the calendar's day to the field. */
  accept(): void;
}

/** Whether the key opens and closes a field's calendar. */
export function togglesCalendar({ keyCode, stateMask }: KeyFields): boolean {
  const modifiers = stateMask & SWT.MODIFIER_MASK;
  return modifiers === SWT.ALT
    ? keyCode === SWT.ARROW_DOWN || keyCode === SWT.ARROW_UP
    : !modifiers && keyCode === SWT.F4;
}

/** The calendar that drops down from a date. The field changes only when a day is chosen. */
export class CalendarPopup extends FieldPopup {
  readonly #calendar: DroppedCalendar;

  constructor(field: Control, opener: Control, create: (parent: Composite, choose: () => void) => DroppedCalendar) {
    super(field, opener);
    this.$mayShrink = false;
    this.setLayout(new FillLayout());
    this.#calendar = create(this, () => this.#choose());
    this.place();
    const { $focus: focus } = this.$shell;
    focus.setStandIn(this.#calendar.control);
    this.undo.push(() => focus.setStandIn(null));
  }

  protected takeKey(key: KeyFields): boolean {
    const { keyCode } = key;
    if (keyCode === SWT.ESC) this.dispose();
    else if (isEnter(key) || keyCode === SWT.SPACE || keyCode === SWT.TAB || togglesCalendar(key)) this.#choose();
    else this.#calendar.key(key);
    // Tab goes on to the next control, and a shortcut to its command.
    return keyCode !== SWT.TAB && !(key.stateMask & (SWT.CTRL | SWT.COMMAND));
  }

  #choose(): void {
    this.dispose();
    this.#calendar.accept();
  }
}
