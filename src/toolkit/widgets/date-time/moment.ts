/** A date and a time on the wall's clock, in no zone. `month` counts from 0, as in SWT. */
export interface Moment {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

/** The values of each field, at most. The years are those of SWT. */
export const LIMITS: Readonly<Record<keyof Moment, readonly [least: number, most: number]>> = {
  year: [1752, 9999],
  month: [0, 11],
  day: [1, 31],
  hour: [0, 23],
  minute: [0, 59],
  second: [0, 59],
};

export const DAYS_IN_WEEK = 7;
const MS_IN_DAY = 86_400_000;

/** The same figures in UTC, where no hour is skipped for summer time. */
export function toDate({ year, month, day, hour, minute, second }: Moment): Date {
  return new Date(Date.UTC(year, month, day, hour, minute, second));
}

export function now(): Moment {
  const date = new Date();
  const [year, month, day] = [date.getFullYear(), date.getMonth(), date.getDate()];
  return { year, month, day, hour: date.getHours(), minute: date.getMinutes(), second: date.getSeconds() };
}

export function daysInMonth({ year, month }: Moment): number {
  return new Date(Date.UTC(year, month + 1, 0)).getUTCDate();
}

export function isValid(moment: Moment): boolean {
  const inRange = Object.entries(LIMITS).every(([field, [least, most]]) => {
    const value = moment[field as keyof Moment];
    return value >= least && value <= most;
  });
  return inRange && moment.day <= daysInMonth(moment);
}

export function isSameDay(a: Moment, b: Moment): boolean {
  return a.year === b.year && a.month === b.month && a.day === b.day;
}

/** A day past the end of its month becomes the last one. */
export function withinMonth(moment: Moment): Moment {
  return { ...moment, day: Math.min(moment.day, daysInMonth(moment)) };
}

export function addDays(moment: Moment, days: number): Moment {
  const date = toDate({ ...moment, day: moment.day + days });
  return { ...moment, year: date.getUTCFullYear(), month: date.getUTCMonth(), day: date.getUTCDate() };
}

export function addMonths(moment: Moment, months: number): Moment {
  const { year, month } = addDays({ ...moment, month: moment.month + months, day: 1 }, 0);
  return withinMonth({ ...moment, year, month });
}

/** The ISO 8601 number of the week whose Thursday is among the seven days from `start`. */
export function weekNumber(start: Moment): number {
  const thursday = addDays(start, (4 - toDate(start).getUTCDay() + DAYS_IN_WEEK) % DAYS_IN_WEEK);
  const sinceNewYear = toDate(thursday).getTime() - toDate({ ...thursday, month: 0, day: 1 }).getTime();
  return Math.floor(sinceNewYear / MS_IN_DAY / DAYS_IN_WEEK) + 1;
}
