import { type Decimal, type DecimalMark, readNumber } from '../numbers';

/** Texts that agree this far keep the order of the file. */
const COMPARED_LENGTH = 500;
/** Puts any exponent that a number can have within one code unit. */
const MIDDLE = 0x4000;
const NOT_ASCII = /[^\0-\x7f]/;
/** The accents of Latin, Greek and Cyrillic letters. In other scripts a mark makes another letter. */
const ACCENTS = /[\u0300-\u036f]/g;
/** Letters that Unicode does not take apart, and that would come after z. */
const LETTERS: Readonly<Record<string, string>> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i' };

function keyOfNumber({ isNegative, digits, exponent }: Decimal): string {
  if (digits === '') return '1';
  if (!isNegative) return `2${String.fromCharCode(MIDDLE + exponent)}${digits}`;
  const opposite = Array.from(digits, (digit) => 9 - Number(digit)).join('');
  return `0${String.fromCharCode(MIDDLE - exponent)}${opposite}~`;
}

/** Without case and accents, and with each run of digits after its length, so that "file 9" comes before "file 10". */
function keyOfText(text: string): string {
  let key = text.slice(0, COMPARED_LENGTH).toLowerCase();
  if (NOT_ASCII.test(key)) {
    const bare = key.normalize('NFKD').replace(ACCENTS, '');
    key = bare.replace(/[ßæœøłđı]/g, (letter) => LETTERS[letter]!);
  }
  return key.replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`);
}

/**
 * Makes, for the cells of one column, strings that `<` puts in their order: numbers by their exact value, then texts,
 * then blanks. Those three stay in that order when descending. Meanwhile it learns the column's decimal mark.
 */
export class SortKeys {
  readonly #mark: DecimalMark;
  readonly #other: DecimalMark;
  readonly #ranks: string;
  /** How many more cells are numbers only with this mark than only with the other. */
  #lead = 0;
  #isProven = false;
  #ambiguous: string | null = null;

  constructor(mark: DecimalMark, isDescending: boolean) {
    this.#mark = mark;
    this.#other = mark === '.' ? ',' : '.';
    this.#ranks = isDescending ? 'cba' : 'abc';
  }

  /** The mark that the cells so far speak for. */
  get likelyMark(): DecimalMark {
    return this.#lead < 0 ? this.#other : this.#mark;
  }

  /** A cell such as `1,234`, if no other has shown how to read it. */
  get ambiguous(): string | null {
    return this.#isProven ? null : this.#ambiguous;
  }

  keyOf(cell: string): string {
    const text = cell.trim();
    if (text === '') return this.#ranks[2]!;
    const number = readNumber(text, this.#mark);
    if (text.includes('.') || text.includes(',')) this.#weigh(text, number !== null);
    return number ? this.#ranks[0]! + keyOfNumber(number) : this.#ranks[1]! + keyOfText(text);
  }

  #weigh(text: string, isNumber: boolean): void {
    const isOtherNumber = readNumber(text, this.#other) !== null;
    if (isNumber && isOtherNumber) this.#ambiguous ??= text;
    this.#isProven ||= isNumber !== isOtherNumber;
    this.#lead += Number(isNumber) - Number(isOtherNumber);
  }
}
