import type { Context } from '../../../cairo/context';
import type { AccessibleNode } from '../../../protocol/accessibility';
import { Composite } from '../../core/composite';
import type { Control } from '../../core/control';
import type { Event } from '../../core/event';
import { oneOfStyles, SWT } from '../../core/swt';
import { SELECTION_METHODS, type SelectionListener } from '../../core/typed-listeners';
import { extentOf } from '../../layout/axis';
import { fixedRequest, type Insets, insetsAlong, type Orientation, type SizeRequest } from '../../layout/size-request';
import { isEnter, isPlainKey } from '../common/keys';
import { checkWhole } from '../common/sizes';
import { addStepButtons, FieldButton, placeButtons, trimWithButtons } from '../field-button';
import { CalendarFace } from './calendar-face';
import { CalendarPopup, togglesCalendar } from './calendar-popup';
import { DateLocale } from './date-locale';
import type { FaceOwner } from './face';
import { FieldsFace } from './fields-face';
import { isValid, type Moment, now, toDate } from './moment';

function checkStyle(style: number): number {
  const withKind = oneOfStyles(style & ~(SWT.H_SCROLL | SWT.V_SCROLL), SWT.DATE, SWT.TIME, SWT.CALENDAR);
  return oneOfStyles(withKind & SWT.DATE ? withKind : withKind & ~SWT.DROP_DOWN, SWT.MEDIUM, SWT.SHORT, SWT.LONG);
}

/**
 * A field for a `SWT.DATE` or a `SWT.TIME`, or a `SWT.CALENDAR`, written as the user's locale does. `SHORT` leaves out
 * the day or the seconds, and `LONG` spells the month. `DROP_DOWN` gives a date a calendar, and `CALENDAR_WEEKNUMBERS`
 * numbers the weeks. It sends `SWT.Selection` when the user changes the value, and `SWT.DefaultSelection` for Enter or
 * a double click on a day. It starts at the present moment.
 */
export class DateTime extends Composite {
  readonly #face: FieldsFace | CalendarFace;
  readonly #buttons: readonly Control[];
  #moment = now();
  #locale = DateLocale.of();

  constructor(parent: Composite, style: number = SWT.DATE) {
    super(parent, checkStyle(style));
    const owner: FaceOwner = {
      control: this,
      moment: () => this.#moment,
      locale: () => this.#locale,
      change: (moment) => this.#change(moment),
    };
    this.getStyleContext().setName(this.#is(SWT.CALENDAR) ? 'calendar' : 'text-field');
    this.#face = this.#is(SWT.CALENDAR) ? new CalendarFace(owner) : new FieldsFace(owner);
    this.#buttons = this.#addButtons();
    this.addDefaultAction(SWT.KeyDown, (event) => (event.doit = !this.#key(event)));
    this.addDefaultAction(SWT.MouseVerticalWheel, (event) => this.#turnWheel(event));
  }

  /** The year, from 1752 to 9999. */
  getYear(): number {
    return this.#get('year');
  }

  /** Sets the year, if the result is valid. */
  setYear(year: number): void {
    this.#set({ year });
  }

  /** The month, from 0 for January to 11. */
  getMonth(): number {
    return this.#get('month');
  }

  /** Sets the month, if the result is valid. */
  setMonth(month: number): void {
    this.#set({ month });
  }

  /** The day of the month, from 1. */
  getDay(): number {
    return this.#get('day');
  }

  /** Sets the day of the month, if the result is valid. */
  setDay(day: number): void {
    this.#set({ day });
  }

  /** The hour, from 0 to 23. */
  getHours(): number {
    return this.#get('hour');
  }

  /** Sets the hour, if the result is valid. */
  setHours(hours: number): void {
    this.#set({ hour: hours });
  }

  /** The minutes, from 0 to 59. */
  getMinutes(): number {
    return this.#get('minute');
  }

  /** Sets the minutes, if the result is valid. */
  setMinutes(minutes: number): void {
    this.#set({ minute: minutes });
  }

  /** The seconds, from 0 to 59. */
  getSeconds(): number {
    return this.#get('second');
  }

  /** Sets the seconds, if the result is valid. */
  setSeconds(seconds: number): void {
    this.#set({ second: seconds });
  }

  /** Sets the whole date, if there is such a day. Single setters may fail on the way, as from the 31st to February. */
  setDate(year: number, month: number, day: number): void {
    this.#set({ year, month, day });
  }

  /** Sets the whole time, if it is valid. */
  setTime(hours: number, minutes: number, seconds: number): void {
    this.#set({ hour: hours, minute: minutes, second: seconds });
  }

  /** The locale in use, such as `en-GB`. */
  getLocale(): string {
    this.checkWidget();
    return this.#locale.tag;
  }

  /** Sets the locale that gives the order of the fields, the names and the week's first day. Null returns to the system's. */
  setLocale(locale: string | null): void {
    this.checkWidget();
    this.#locale = DateLocale.of(locale ?? undefined);
    this.queueResize();
    this.redraw();
  }

  /** Hears the user change the value. */
  addSelectionListener(listener: SelectionListener): void {
    this.addTypedListener(SELECTION_METHODS, listener);
  }

  /** Undoes `addSelectionListener`. */
  removeSelectionListener(listener: SelectionListener): void {
    this.removeTypedListener(SELECTION_METHODS, listener);
  }

  override acceptsFocus(): boolean {
    return !this.#is(SWT.NO_FOCUS);
  }

  override traversesOn({ detail }: Event): boolean {
    return !(detail & (SWT.TRAVERSE_ARROW_NEXT | SWT.TRAVERSE_ARROW_PREVIOUS));
  }

  /** @internal */
  override $resized(): void {
    placeButtons(this, this.#buttons);
    super.$resized();
  }

  protected override getTrim(): Insets {
    return this.#is(SWT.CALENDAR) ? super.getTrim() : trimWithButtons(this, super.getTrim());
  }

  protected override measure(orientation: Orientation): SizeRequest {
    const size = extentOf(this.#face.measure(), orientation) + insetsAlong(this.getTrim(), orientation);
    return fixedRequest(orientation === 'vertical' ? Math.max(size, this.getStyleContext().style.minHeight) : size);
  }

  protected override draw(cr: Context): void {
    this.#face.draw(cr);
  }

  protected override describe(): AccessibleNode {
    return { role: 'group', ...this.#face.describe() };
  }

  #is(bits: number): boolean {
    return (this.getStyle() & bits) !== 0;
  }

  #get(field: keyof Moment): number {
    this.checkWidget();
    return this.#moment[field];
  }

  #set(changes: Partial<Moment>): void {
    this.checkWidget();
    const checked = Object.entries(changes).map(
      ([field, value]) => [field, checkWhole(value, `the ${field}`)] as const,
    );
    if (this.#adopt({ ...this.#moment, ...Object.fromEntries(checked) }) && this.#face instanceof FieldsFace)
      this.#face.editor.forget();
  }

  /** Says whether the value changed. */
  #adopt(moment: Moment): boolean {
    if (!isValid(moment) || toDate(moment).getTime() === toDate(this.#moment).getTime()) return false;
    this.#moment = moment;
    this.redraw();
    return true;
  }

  #change(moment: Moment): void {
    if (!this.$isGoing && this.#adopt(moment)) this.$send(SWT.Selection);
  }

  #addButtons(): Control[] {
    if (this.#is(SWT.CALENDAR)) return [];
    if (!this.#is(SWT.DROP_DOWN)) return addStepButtons(this, (sign) => this.#face.turn(sign));
    return [new FieldButton(this, { name: 'Show calendar', icon: 'calendar', action: () => this.#dropDown() })];
  }

  #dropDown(): void {
    if (this.#face instanceof FieldsFace) this.#face.editor.finish();
    if (this.$isGoing) return;
    new CalendarPopup(this, this.#buttons[0]!, (parent, choose) => {
      const calendar = new DateTime(parent, SWT.CALENDAR | SWT.NO_FOCUS | (this.getStyle() & SWT.CALENDAR_WEEKNUMBERS));
      calendar.getStyleContext().addClass('drop-down');
      calendar.#moment = this.#moment;
      calendar.#locale = this.#locale;
      (calendar.#face as CalendarFace).dayClicked = choose;
      return { control: calendar, key: (key) => calendar.#face.key(key), accept: () => this.#change(calendar.#moment) };
    });
  }

  /** Says whether the key was used. */
  #key(event: Event): boolean {
    if (this.#is(SWT.DROP_DOWN) && togglesCalendar(event)) this.#dropDown();
    else if (isEnter(event) && isPlainKey(event)) this.$send(SWT.DefaultSelection, { stateMask: event.stateMask });
    else return this.#face.key(event);
    return true;
  }

  /** Without the focus the wheel is left alone, so that scrolling a form changes none of its dates. */
  #turnWheel(event: Event): void {
    if (this.$shell.$focus.mirrored !== this) return;
    event.doit = false;
    this.#face.turn(Math.sign(event.count));
  }
}
