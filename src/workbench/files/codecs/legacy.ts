import iconv from 'iconv-lite';
import { type Codec, decodeEach, HALF_A_PAIR, type TextBuilder } from './codec';
import { ENCODINGS } from './encodings';

/** How long a character is, by its first two bytes, if the first is none by itself. */
const LENGTHS: Readonly<Record<string, (lead: number, next: number) => number>> = {
  Shift_JIS: () => 2,
  'EUC-JP': (lead) => (lead === 0x8f ? 3 : 2),
  GB18030: (_lead, next) => (next >= 0x30 && next <= 0x39 ? 4 : 2),
  GBK: () => 2,
  Big5: () => 2,
  'EUC-KR': () => 2,
};

/** Stand for bytes that are no character, and for a second code of one that would be written with its first. */
const [INVALID, DUPLICATE] = [1, 2] as const;
type Reading = string | typeof INVALID | typeof DUPLICATE;

function read(bytes: Buffer, name: string): Reading {
  const text = iconv.decode(bytes, name, { stripBOM: false });
  if (HALF_A_PAIR.test(text) || (text === '\ufffd' && bytes.length === 1)) return INVALID;
  if (iconv.encode(text, name).equals(bytes)) return text;
  return text.includes('\ufffd') ? INVALID : DUPLICATE;
}

/** A code page or a CJK encoding. iconv-lite has the tables, and is believed only where both of its directions agree. */
export function legacyCodec(name: string): Codec {
  const lengthOf = LENGTHS[name];
  const singles = Array.from({ length: 256 }, (_, byte) => read(Buffer.of(byte), name));
  const longer = new Map<number, Reading>();

  const readLonger = (bytes: Buffer, at: number, length: number): Reading => {
    if (at + length > bytes.length) return INVALID;
    const code = bytes.readUIntBE(at, length);
    if (!longer.has(code)) longer.set(code, read(bytes.subarray(at, at + length), name));
    return longer.get(code)!;
  };
  const step = (bytes: Buffer, at: number, text: TextBuilder): number => {
    const single = singles[bytes[at]!]!;
    const length = single === INVALID && lengthOf ? lengthOf(bytes[at]!, bytes[at + 1] ?? 0) : 1;
    const reading = length === 1 ? single : readLonger(bytes, at, length);
    if (typeof reading !== 'string') return text.addRaw(bytes, at, reading === INVALID ? 1 : length);
    for (let index = 0; index < reading.length; index++) text.addUnit(reading.charCodeAt(index));
    return length;
  };
  return {
    unitBytes: 1,
    decode: (bytes, isLast) => decodeEach(bytes, isLast, step),
    encode(text) {
      if (HALF_A_PAIR.test(text)) return null;
      const bytes = iconv.encode(text, name);
      return decodeEach(bytes, true, step).text === text ? bytes : null;
    },
  };
}

/** Our name for a legacy encoding, given any of its labels, such as `latin1` or `sjis`. */
export function legacyNameOf(label: string): string | undefined {
  if (!iconv.encodingExists(label)) return undefined;
  const codec = iconv.getCodec(label);
  // Comparing codecs loads their tables, so the large ones come last and are rarely reached.
  const names = Object.keys(ENCODINGS).filter((name) => !name.startsWith('UTF-'));
  const bare = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');
  if (bare(label) === 'gb2312') return 'GBK';
  return names.find((name) => bare(name) === bare(label)) ?? names.find((name) => iconv.getCodec(name) === codec);
}
