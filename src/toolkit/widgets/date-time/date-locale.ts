import { fail } from '../../core/errors';
import { SWT } from '../../core/swt';
import { DAYS_IN_WEEK, type Moment, toDate } from './moment';

/** Older engines have the property, and newer ones the method. */
type LocaleWithWeek = Intl.Locale & { weekInfo?: { firstDay: number }; getWeekInfo?: () => { firstDay: number } };

const MONDAY = 1;

/** How a language and a region write dates of the Gregorian calendar. Formats are costly to make, so it keeps them. */
export class DateLocale {
  static readonly #known = new Map<string | undefined, DateLocale>();
  readonly tag: string;
  /** From 0, which is Sunday. */
  readonly firstWeekday: number;
  readonly #formats = new Map<string, Intl.DateTimeFormat>();
  readonly #numbers: Intl.NumberFormat;
  readonly #names: Intl.DisplayNames;

  private constructor(tag: string | undefined) {
    this.tag = new Intl.DateTimeFormat(tag).resolvedOptions().locale;
    const locale: LocaleWithWeek = new Intl.Locale(tag ?? this.tag);
    this.firstWeekday = ((locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? MONDAY) % DAYS_IN_WEEK;
    this.#numbers = new Intl.NumberFormat(this.tag, { useGrouping: false });
    this.#names = new Intl.DisplayNames(this.tag, { type: 'dateTimeField' });
  }

  /** Takes a tag such as `de-CH`, or nothing for the system's. */
  static of(tag?: string): DateLocale {
    try {
      const locale = DateLocale.#known.get(tag) ?? new DateLocale(tag);
      DateLocale.#known.set(tag, locale);
      return locale;
    } catch (error) {
      return fail(SWT.ERROR_INVALID_ARGUMENT, `"${tag}" is not a locale such as en-GB`, error);
    }
  }

  formatOf(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    const key = JSON.stringify(options);
    const format =
      this.#formats.get(key) ?? new Intl.DateTimeFormat(this.tag, { ...options, calendar: 'gregory', timeZone: 'UTC' });
    this.#formats.set(key, format);
    return format;
  }

  format(moment: Moment, options: Intl.DateTimeFormatOptions): string {
    return this.formatOf(options).format(toDate(moment));
  }

  /** A number in the locale's digits. */
  numeral(value: number): string {
    return this.#numbers.format(value);
  }

  /** The value of one of the locale's digits or of a Western one, or -1. */
  digitOf(character: string): number {
    return [...'0123456789'].findIndex((digit, value) => character === digit || character === this.numeral(value));
  }

  /** The word for a field such as `month`. */
  nameOf(field: string): string {
    return this.#names.of(field) ?? field;
  }
}
