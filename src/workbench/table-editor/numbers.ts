/** The sign between a number's whole part and its fraction. The other one may group thousands. */
export type DecimalMark = '.' | ',';

/** A number, exactly: 0.`digits` times ten to the `exponent`. Zero has no digits. */
export interface Decimal {
  readonly isNegative: boolean;
  readonly digits: string;
  readonly exponent: number;
}

const LONGEST_NUMBER = 100;
/** The digits of East Asian keyboards. */
const WIDE = /[０-９]/;
const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF)`;
const UNIT = String.raw`\s?(?:%|°[CF]?|${CURRENCY})|\s\p{L}{1,3}`;

function patternFor(mark: string, group: string): RegExp {
  const marks = String.raw`[${group}'’ \u00a0\u202f\u2009]`;
  // India groups by twos, after the first three.
  const whole = String.raw`[1-9]\d{0,2}(?:(?:${marks}\d{3})*|(?:${marks}\d\d)+)${marks}\d{3}|\d*`;
  const number = String.raw`(${whole})(?:[${mark}](\d*))?(?:[eE]([-+]?\d{1,4}))?`;
  return new RegExp(String.raw`^([-−+(]?)(?:${CURRENCY}\s?([-−]?))?${number}(?:${UNIT})?([-)]?)$`, 'u');
}

const PATTERNS = { '.': patternFor('.', ','), ',': patternFor(',', '.') };

/** Reads a number as people write it: with thousands marks, an exponent, a currency or a unit, or brackets for a loss. */
export function readNumber(cell: string, mark: DecimalMark): Decimal | null {
  const match =
    cell.length <= LONGEST_NUMBER && PATTERNS[mark].exec(WIDE.test(cell) ? cell.normalize('NFKC').trim() : cell.trim());
  if (!match) return null;
  const [, sign, innerSign, grouped = '', fraction = '', power = 0, end] = match;
  if (grouped + fraction === '' || (sign === '(') !== (end === ')')) return null;
  const whole = grouped.length > 4 ? grouped.replace(/\D/g, '') : grouped;
  const all = whole + fraction;
  let [first, last] = [0, all.length];
  while (all[first] === '0') first++;
  while (last > first && all[last - 1] === '0') last--;
  return {
    isNegative: Boolean((sign && sign !== '+') || innerSign || end),
    digits: all.slice(first, last),
    exponent: whole.length - first + Number(power),
  };
}

/** Whether a cell is a number with either decimal mark. */
export const isNumber = (cell: string): boolean => (readNumber(cell, '.') ?? readNumber(cell, ',')) !== null;
