import { SWT } from '../../core/swt';
import type { FaceOwner } from './face';
import { daysInMonth, LIMITS, type Moment, now, toDate, withinMonth } from './moment';

/** What the user edits at a time. `dayPeriod` is AM or PM. */
export type Field = keyof Moment | 'dayPeriod';

/** A stretch of the text: a field, or what stands between two. */
export interface Segment {
  readonly field: Field | null;
  readonly text: string;
}

const HALF_DAY = 12;
/** A year of two digits is the one that lies at most this far ahead. */
const YEARS_AHEAD = 20;

function optionsOf(style: number): Intl.DateTimeFormatOptions {
  if (style & SWT.TIME)
    return { hour: '2-digit', minute: '2-digit', ...(!(style & SWT.SHORT) && { second: '2-digit' }) };
  if (style & SWT.LONG) return { year: 'numeric', month: 'long', day: 'numeric' };
  return { year: 'numeric', month: '2-digit', ...(!(style & SWT.SHORT) && { day: '2-digit' }) };
}

/** The fields of a date or a time in the locale's order, and what stepping and typing do to the current one. */
export class FieldEditor {
  readonly #owner: FaceOwner;
  readonly #options: Intl.DateTimeFormatOptions;
  #current: Field | undefined;
  /** What was typed into the current field so far. */
  #typed = '';
  /** A typed day that the month lacks. The month or the year that has it may be typed next. */
  #wantedDay: number | null = null;
  /** The last character filled its field, so a separator that follows must not skip the next one. */
  #hasAdvanced = false;

  constructor(owner: FaceOwner) {
    this.#owner = owner;
    this.#options = optionsOf(owner.control.getStyle());
  }

  get fields(): Field[] {
    return this.segmentsOf(this.#owner.moment()).flatMap(({ field }) => field ?? []);
  }

  get current(): Field {
    const { fields } = this;
    return fields.find((field) => field === this.#current) ?? fields[0]!;
  }

  /** What shows now, with unfinished typing. */
  get segments(): Segment[] {
    const locale = this.#owner.locale();
    const typed = /^\d+$/.test(this.#typed) ? [...this.#typed].map((digit) => locale.numeral(+digit)).join('') : '';
    return this.segmentsOf(this.#owner.moment()).map(({ field, text }) => {
      if (typed && field === this.current) return { field, text: typed };
      return { field, text: field === 'day' && this.#wantedDay ? locale.numeral(this.#wantedDay) : text };
    });
  }

  segmentsOf(moment: Moment): Segment[] {
    const parts = this.#owner.locale().formatOf(this.#options).formatToParts(toDate(moment));
    return parts.map(({ type, value }) => ({
      field: type in LIMITS || type === 'dayPeriod' ? (type as Field) : null,
      text: value,
    }));
  }

  /** A field's value and limits, in the numbers that the user sees. */
  rangeOf(field: Field): { value: number; minimum: number; maximum: number } {
    const moment = this.#owner.moment();
    if (field === 'dayPeriod') return { value: Math.floor(moment.hour / HALF_DAY), minimum: 0, maximum: 1 };
    if (field === 'month') return { value: moment.month + 1, minimum: 1, maximum: 12 };
    if (field === 'hour' && this.fields.includes('dayPeriod')) {
      const minimum = this.#owner.locale().formatOf(this.#options).resolvedOptions().hourCycle === 'h11' ? 0 : 1;
      return { value: moment.hour % HALF_DAY || minimum * HALF_DAY, minimum, maximum: minimum + HALF_DAY - 1 };
    }
    const [minimum, most] = LIMITS[field];
    return { value: moment[field], minimum, maximum: field === 'day' ? daysInMonth(moment) : most };
  }

  select(field: Field | undefined): void {
    const [typed, left] = [this.#typed, this.current];
    this.#typed = '';
    this.#hasAdvanced = false;
    this.#current = field ?? left;
    if (left !== 'year' || typed.length !== 2) return;
    const latest = now().year + YEARS_AHEAD;
    this.#set('year', latest - ((latest - Number(typed)) % 100));
  }

  /** Takes what was typed, as far as it makes a value. */
  finish(): void {
    this.select(undefined);
    this.forget();
  }

  /** Drops unfinished typing. */
  forget(): void {
    this.#typed = '';
    this.#wantedDay = null;
  }

  /** Goes round at the ends, and leaves the other fields alone. */
  step(distance: number): void {
    const { value, minimum, maximum } = this.rangeOf(this.current);
    const count = maximum - minimum + 1;
    const wrapped = minimum + ((((value - minimum + distance) % count) + count) % count);
    this.jump(this.current === 'year' ? value + distance : wrapped);
  }

  /** Sets the current field, within its limits. */
  jump(value: number): void {
    const { minimum, maximum } = this.rangeOf(this.current);
    this.forget();
    this.#set(this.current, Math.max(minimum, Math.min(maximum, value)));
  }

  erase(): void {
    this.#typed = this.#typed.slice(0, -1);
  }

  type(character: string): void {
    const digit = this.#owner.locale().digitOf(character);
    const hadAdvanced = this.#hasAdvanced;
    this.#hasAdvanced = false;
    if (digit >= 0) this.#typeDigit(digit);
    else if (/\p{L}/u.test(character)) this.#typeLetter(character);
    else if (!hadAdvanced) this.#advance();
  }

  #advance(): void {
    const { fields } = this;
    this.select(fields[fields.indexOf(this.current) + 1]);
    this.#hasAdvanced = true;
  }

  #typeDigit(digit: number): void {
    const field = this.current;
    if (field === 'dayPeriod') return;
    const range = this.rangeOf(field);
    const maximum = field === 'day' ? LIMITS.day[1] : range.maximum;
    const longer = `${this.#typed}${digit}`;
    const typed = (this.#typed = Number(longer) <= maximum ? longer : String(digit));
    const value = Number(typed);
    if (value * 10 > maximum || typed.length === String(maximum).length) this.#advance();
    if (value >= range.minimum) this.#set(field, value);
  }

  /** Letters spell a month's name, or the half of the day. */
  #typeLetter(letter: string): void {
    const [locale, moment] = [this.#owner.locale(), this.#owner.moment()];
    const field = this.fields.includes('dayPeriod') ? 'dayPeriod' : this.current;
    if (field !== 'month' && field !== 'dayPeriod') return;
    const names =
      field === 'month'
        ? Array.from({ length: 12 }, (_, month) => locale.format({ ...moment, month, day: 1 }, { month: 'long' }))
        : [0, HALF_DAY].map((hour) => this.segmentsOf({ ...moment, hour }).find((each) => each.field === field)!.text);
    for (const start of [this.#typed + letter, letter]) {
      const index = names.findIndex((name) => name.toLowerCase().startsWith(start.toLowerCase()));
      if (index < 0) continue;
      this.#typed = start;
      return this.#set(field, index + this.rangeOf(field).minimum);
    }
  }

  #set(field: Field, value: number): void {
    const moment = this.#owner.moment();
    const wanted = { ...moment, day: this.#wantedDay ?? moment.day, ...this.#changesFor(field, value) };
    const next = withinMonth(wanted);
    const wasTyped = field === 'day' || this.#wantedDay !== null;
    this.#wantedDay = wasTyped && next.day < wanted.day ? wanted.day : null;
    this.#owner.change(next);
  }

  #changesFor(field: Field, value: number): Partial<Moment> {
    const { hour } = this.#owner.moment();
    if (field === 'month') return { month: value - 1 };
    if (field === 'dayPeriod') return { hour: (hour % HALF_DAY) + value * HALF_DAY };
    if (field === 'hour' && this.fields.includes('dayPeriod'))
      return { hour: (value % HALF_DAY) + hour - (hour % HALF_DAY) };
    return { [field]: value };
  }
}
