/**
 * A byte that is no part of a character stands in the text as U+DC00 plus its value: half of a surrogate pair, which no
 * valid text holds. It is written as that byte again, so any bytes come back from their text unchanged.
 */
export const RAW_BYTE = 0xdc00;
/** Splits a text into characters and runs of raw bytes, by turns. */
export const RAW_RUN = /([\udc00-\udcff]+)/u;
export const HALF_A_PAIR = /\p{Surrogate}/u;

/** The characters of one encoding. */
export interface Codec {
  /** Each character is a multiple of this many bytes long. */
  readonly unitBytes: number;
  /** Unless `isLast`, it may leave the last few bytes unused, since they may be the start of a character. */
  decode(bytes: Buffer, isLast: boolean): { text: string; used: number };
  /** Null if the bytes would not read as this text again. */
  encode(text: string): Buffer | null;
}

/** The longest character of any encoding here. */
const LONGEST_CHARACTER = 4;

/** Collects text a code unit at a time, which is far quicker than joining strings. */
export class TextBuilder {
  readonly #bytes: Buffer;
  #length = 0;

  constructor(mostUnits: number) {
    this.#bytes = Buffer.allocUnsafe(2 * mostUnits);
  }

  addUnit(unit: number): void {
    this.#bytes[this.#length++] = unit;
    this.#bytes[this.#length++] = unit >> 8;
  }

  addCodePoint(point: number): void {
    if (point <= 0xffff) return this.addUnit(point);
    this.addUnit(0xd800 + ((point - 0x10000) >> 10));
    this.addUnit(0xdc00 + (point & 0x3ff));
  }

  /** Returns `count`. */
  addRaw(bytes: Buffer, start: number, count: number): number {
    for (let at = start; at < start + count; at++) this.addUnit(RAW_BYTE + bytes[at]!);
    return count;
  }

  toString(): string {
    return this.#bytes.toString('utf16le', 0, this.#length);
  }
}

/** Decodes a character at a time. `step` adds the one at an offset to the text, and returns its length in bytes. */
export function decodeEach(
  bytes: Buffer,
  isLast: boolean,
  step: (bytes: Buffer, at: number, text: TextBuilder) => number,
): { text: string; used: number } {
  const text = new TextBuilder(bytes.length);
  const end = isLast ? bytes.length : bytes.length - LONGEST_CHARACTER + 1;
  let used = 0;
  while (used < end) used += step(bytes, used, text);
  return { text: text.toString(), used };
}
