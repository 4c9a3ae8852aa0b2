import { isUtf8 } from 'node:buffer';
import { type Codec, decodeEach, HALF_A_PAIR, type TextBuilder } from './codec';

/** The first code point that needs each number of bytes in UTF-8. A longer form than needed is not valid. */
const FIRST_OF_LENGTH = [0, 0, 0x80, 0x800, 0x10000];

const isCharacter = (point: number): boolean => point < 0xd800 || (point > 0xdfff && point <= 0x10ffff);
const continues = (byte: number | undefined): boolean => byte !== undefined && byte >> 6 === 2;
const lengthAfter = (lead: number): number => Math.clz32(~lead << 24);

function stepUtf8(bytes: Buffer, at: number, text: TextBuilder): number {
  const lead = bytes[at]!;
  if (lead < 0x80) {
    text.addUnit(lead);
    return 1;
  }
  const length = lengthAfter(lead);
  if (length < 2 || length > 4) return text.addRaw(bytes, at, 1);
  let point = lead & (0x7f >> length);
  for (let next = at + 1; next < at + length; next++) {
    if (!continues(bytes[next])) return text.addRaw(bytes, at, 1);
    point = (point << 6) | (bytes[next]! & 0x3f);
  }
  if (point < FIRST_OF_LENGTH[length]! || !isCharacter(point)) return text.addRaw(bytes, at, 1);
  text.addCodePoint(point);
  return length;
}

/** How many of the bytes are left without a character that is cut off at their end. */
function wholeLength(bytes: Buffer): number {
  let start = bytes.length - 1;
  while (start > bytes.length - 3 && continues(bytes[start])) start--;
  return start >= 0 && start + lengthAfter(bytes[start]!) > bytes.length ? start : bytes.length;
}

export const UTF8: Codec = {
  unitBytes: 1,
  decode(bytes, isLast) {
    const whole = isLast ? bytes : bytes.subarray(0, wholeLength(bytes));
    return isUtf8(whole) ? { text: whole.toString(), used: whole.length } : decodeEach(whole, true, stepUtf8);
  },
  encode: (text) => (HALF_A_PAIR.test(text) ? null : Buffer.from(text)),
};

function utf16(isBigEndian: boolean): Codec {
  const [high, low] = isBigEndian ? [0, 1] : [1, 0];
  const unitAt = (bytes: Buffer, at: number): number => (bytes[at + high]! << 8) | bytes[at + low]!;
  const step = (bytes: Buffer, at: number, text: TextBuilder): number => {
    if (at + 2 > bytes.length) return text.addRaw(bytes, at, 1);
    const unit = unitAt(bytes, at);
    const isPair = unit >> 10 === 0x36 && at + 4 <= bytes.length && unitAt(bytes, at + 2) >> 10 === 0x37;
    if (!isPair && !isCharacter(unit)) return text.addRaw(bytes, at, 2);
    text.addUnit(unit);
    if (isPair) text.addUnit(unitAt(bytes, at + 2));
    return isPair ? 4 : 2;
  };
  return {
    unitBytes: 2,
    decode: (bytes, isLast) => decodeEach(bytes, isLast, step),
    encode(text) {
      if (HALF_A_PAIR.test(text)) return null;
      const bytes = Buffer.from(text, 'utf16le');
      return isBigEndian ? bytes.swap16() : bytes;
    },
  };
}

function utf32(isBigEndian: boolean): Codec {
  const step = (bytes: Buffer, at: number, text: TextBuilder): number => {
    if (at + 4 > bytes.length) return text.addRaw(bytes, at, bytes.length - at);
    const point = isBigEndian ? bytes.readUInt32BE(at) : bytes.readUInt32LE(at);
    if (isCharacter(point)) text.addCodePoint(point);
    else text.addRaw(bytes, at, 4);
    return 4;
  };
  return {
    unitBytes: 4,
    decode: (bytes, isLast) => decodeEach(bytes, isLast, step),
    encode(text) {
      if (HALF_A_PAIR.test(text)) return null;
      const room = Buffer.allocUnsafe(4 * text.length);
      let length = 0;
      for (const character of text) length = room.writeUInt32LE(character.codePointAt(0)!, length);
      const bytes = room.subarray(0, length);
      return isBigEndian ? bytes.swap32() : bytes;
    },
  };
}

/** UTF-32 comes first, because its little-endian mark starts with that of UTF-16. */
export const UNICODE_CODECS: ReadonlyMap<string, Codec> = new Map([
  ['UTF-32 LE', utf32(false)],
  ['UTF-32 BE', utf32(true)],
  ['UTF-16 LE', utf16(false)],
  ['UTF-16 BE', utf16(true)],
  ['UTF-8', UTF8],
]);

/** The byte-order mark of an encoding. Only Unicode has one. */
export function markOf(name: string): Buffer {
  return UNICODE_CODECS.get(name)?.encode('\ufeff') ?? Buffer.alloc(0);
}

export function startsWithMark(bytes: Buffer, name: string): boolean {
  const mark = markOf(name);
  return mark.length > 0 && mark.equals(bytes.subarray(0, mark.length));
}
