/** What a parser returns for a value that it does not accept. */
export const INVALID = Symbol('invalid');

/** Checks a value that nobody vouches for. What it returns shares no object with the input. */
export type Parser<T> = (value: unknown) => T | typeof INVALID;

type Fields<T> = { readonly [Name in keyof T]-?: Parser<T[Name]> };

export const number =
  (low: number, high: number): Parser<number> =>
  (value) =>
    typeof value === 'number' && value >= low && value <= high ? value : INVALID;

export const integer =
  (low: number, high: number): Parser<number> =>
  (value) =>
    Number.isInteger(value) ? number(low, high)(value) : INVALID;

export const string =
  (maxLength: number): Parser<string> =>
  (value) =>
    typeof value === 'string' && value.length <= maxLength ? value : INVALID;

export const oneOf =
  <const T>(...choices: T[]): Parser<T> =>
  (value) =>
    choices.includes(value as T) ? (value as T) : INVALID;

export const boolean: Parser<boolean> = oneOf(true, false);

export const nullable =
  <T>(parse: Parser<T>): Parser<T | null> =>
  (value) =>
    value === null ? null : parse(value);

export const list =
  <T>(parse: Parser<T>, maxLength: number): Parser<T[]> =>
  (value) => {
    const items = Array.isArray(value) && value.length <= maxLength ? Array.from(value, parse) : null;
    return items && !items.includes(INVALID) ? (items as T[]) : INVALID;
  };

function fieldOf(value: unknown, name: string): unknown {
  const present = typeof value === 'object' && value !== null && Object.hasOwn(value, name);
  return present ? (value as Record<string, unknown>)[name] : undefined;
}

/** An object with all of these fields. Any others are left behind. */
export function record<T>(fields: Fields<T>): Parser<T> {
  const parsers = Object.entries<Parser<unknown>>(fields);
  return (value) => {
    const result: Record<string, unknown> = {};
    for (const [name, parse] of parsers) {
      result[name] = parse(fieldOf(value, name));
      if (result[name] === INVALID) return INVALID;
    }
    return result as T;
  };
}

/** One of several records, told apart by `type`. The compiler checks that every type and every field is covered. */
export function variant<T extends { readonly type: string }>(cases: {
  readonly [Case in T as Case['type']]: Fields<Omit<Case, 'type'>>;
}): Parser<T> {
  const parsers = new Map<unknown, Parser<unknown>>();
  for (const [type, fields] of Object.entries(cases as Record<string, object>)) {
    parsers.set(type, record({ type: oneOf(type), ...fields }));
  }
  return (value) => (parsers.get(fieldOf(value, 'type'))?.(value) as T | undefined) ?? INVALID;
}
