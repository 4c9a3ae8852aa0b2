import { type Codec, RAW_BYTE, RAW_RUN } from './codec';
import { type Encoding, ENCODINGS } from './encodings';
import { markOf, startsWithMark, UNICODE_CODECS } from './unicode';

/** What the next character may join: half of a pair, or a letter that Big5 writes as one with its accent. */
const OPEN_END = /[\ud800-\udbffÊê]/;
const NOTHING = Buffer.alloc(0);
const codecs = new Map(UNICODE_CODECS);

/** The tables of the legacy encodings load only once one is asked for. */
export async function loadCodec(name: string): Promise<Codec> {
  if (!Object.hasOwn(ENCODINGS, name)) throw new Error(`the encoding ${name} is not known`);
  if (!codecs.has(name)) codecs.set(name, (await import('./legacy')).legacyCodec(name));
  return codecs.get(name)!;
}

/** Turns bytes into text, in pieces that may be cut anywhere. Call it once with `isLast`, at the end. */
export type Decoder = (bytes: Buffer, isLast?: boolean) => string;

/** Drops the byte-order mark, if the encoding has one and the bytes start with it. It never fails, and loses no byte. */
export async function createDecoder({ name, byteOrderMark }: Encoding): Promise<Decoder> {
  const codec = await loadCodec(name);
  let markLength = byteOrderMark ? markOf(name).length : 0;
  let rest = NOTHING;
  return (piece, isLast = false) => {
    let bytes = rest.length > 0 ? Buffer.concat([rest, piece]) : piece;
    const isMarkCut = bytes.length < markLength && !isLast;
    if (markLength > 0 && startsWithMark(bytes, name)) bytes = bytes.subarray(markLength);
    if (!isMarkCut) markLength = 0;
    const { text, used } = isMarkCut ? { text: '', used: 0 } : codec.decode(bytes, isLast);
    // A copy, since the caller may fill its buffer again.
    rest = Buffer.from(bytes.subarray(used));
    return text;
  };
}

/** A character that an encoding cannot hold. */
export class UnencodableError extends Error {
  constructor(
    readonly character: string,
    /** Where it is in the whole text. */
    readonly offset: number,
    encoding: string,
  ) {
    super(`${encoding} cannot hold ${describeCharacter(character)}`);
  }
}

function describeCharacter(character: string): string {
  const point = character.codePointAt(0)!;
  const hex = (value: number, digits: number): string => value.toString(16).toUpperCase().padStart(digits, '0');
  if (RAW_RUN.test(character)) return `the stray byte ${hex(point - RAW_BYTE, 2)}`;
  return /\p{C}/u.test(character) ? `U+${hex(point, 4)}` : `“${character}” (U+${hex(point, 4)})`;
}

/** Turns text into bytes, in pieces that may be cut anywhere. Throws an `UnencodableError`, and never writes a stand-in. */
export type Encoder = (text: string, isLast?: boolean) => Buffer;

export async function createEncoder({ name, byteOrderMark }: Encoding): Promise<Encoder> {
  const codec = await loadCodec(name);
  let mark = byteOrderMark ? markOf(name) : NOTHING;
  let [rest, offset, rawCount, lastRaw] = ['', 0, 0, ''];

  const encodeCharacters = (text: string): Buffer => {
    // Text after half a unit of UTF-16 would all be read wrongly.
    if (text !== '' && rawCount % codec.unitBytes !== 0) throw new UnencodableError(lastRaw, offset - 1, name);
    const bytes = codec.encode(text);
    if (bytes) return bytes;
    const character = [...new Set(text)].find((each) => !codec.encode(each)) ?? text[0]!;
    throw new UnencodableError(character, offset + text.indexOf(character), name);
  };
  const encodeRaw = (run: string): Buffer => {
    rawCount += run.length;
    lastRaw = run.at(-1)!;
    // This keeps the low byte of each unit.
    return Buffer.from(run, 'latin1');
  };
  return (piece, isLast = false) => {
    const text = rest + piece;
    rest = !isLast && OPEN_END.test(text.slice(-1)) ? text.slice(-1) : '';
    const parts = [mark];
    mark = NOTHING;
    for (const [index, part] of text
      .slice(0, text.length - rest.length)
      .split(RAW_RUN)
      .entries()) {
      if (part !== '') parts.push(index % 2 === 0 ? encodeCharacters(part) : encodeRaw(part));
      offset += part.length;
    }
    return Buffer.concat(parts);
  };
}
