/** A value that survives `JSON.stringify`. */
export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json | undefined };

/** Whether a value is an object with keys, and no list. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A stored value's keys, or none if it has another shape. */
export function asRecord(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

/** A stored value's items, or none if it has another shape. */
export function asList(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

/** A stored number brought within a range, or `fallback` if it is no number. */
export function asNumber(value: unknown, fallback: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, typeof value === 'number' ? value : fallback));
}

/** The strings of a stored list. */
export function asStrings(value: unknown): string[] {
  return asList(value).filter((each) => typeof each === 'string');
}

/** A stored list of strings with one at its front, and at most `most` in all. */
export function withLatest(value: unknown, latest: string, most = Infinity): string[] {
  return [...new Set([latest, ...asStrings(value)])].slice(0, most);
}
