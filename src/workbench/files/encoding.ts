/** How a file's text is stored. */
export interface Encoding {
  readonly name: 'UTF-8' | 'UTF-16 LE' | 'UTF-16 BE';
  readonly byteOrderMark: boolean;
}

/** A file's text. Without an encoding it is only a likeness, and `problem` says why. */
export type DecodedText = { readonly text: string } & (
  | { readonly encoding: Encoding; readonly problem?: undefined }
  | { readonly encoding: null; readonly problem: 'binary' | 'unknown-encoding' }
);

export const PLAIN_UTF8: Encoding = { name: 'UTF-8', byteOrderMark: false };

const BYTE_ORDER_MARK = '\ufeff';
/** How much of a file is looked at to tell what it is. Git looks at as much. */
const SAMPLE_BYTES = 8000;
/** Control characters that no text file has. Tabs, line ends, form feeds and escapes are not among them. */
// eslint-disable-next-line no-control-regex -- control characters are what it looks for
const NOT_TEXT = /[\0-\x06\x0e-\x19]/;

/** Without a byte-order mark, UTF-16 shows by zero bytes that fall almost all on one side of its pairs. */
function guessName(sample: Buffer): Encoding['name'] {
  if (sample[0] === 0xff && sample[1] === 0xfe) return 'UTF-16 LE';
  if (sample[0] === 0xfe && sample[1] === 0xff) return 'UTF-16 BE';
  const zerosAt = (side: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < sample.length / 16) return 'UTF-8';
  return odd > 8 * even ? 'UTF-16 LE' : even > 8 * odd ? 'UTF-16 BE' : 'UTF-8';
}

/** The text with its byte-order mark, or null if the bytes are not valid. A cut file may end within a character. */
function decodeStrictly(bytes: Buffer, name: Encoding['name'], isCut: boolean): string | null {
  try {
    return new TextDecoder(name.replace(' ', ''), { fatal: true, ignoreBOM: true }).decode(bytes, { stream: isCut });
  } catch {
    return null;
  }
}

/** UTF-8 with a few bad bytes reads best as UTF-8, and anything else as the commonest code page. */
function likenessOf(bytes: Buffer): string {
  const text = bytes.toString('utf8');
  // Node decodes windows-1252 as Latin-1 unless it is asked to stream.
  return /[\u0080-\ufffc]/.test(text) ? text : new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

/** Finds the encoding. If there is one, `encodeText` gives back exactly these bytes. */
export function decodeText(bytes: Buffer, isCut = false): DecodedText {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const name = guessName(sample);
  const text = decodeStrictly(bytes, name, isCut);
  const looksBinary =
    name === 'UTF-8' ? sample.includes(0) : text === null || NOT_TEXT.test(text.slice(0, SAMPLE_BYTES));
  if (looksBinary) return { text: bytes.toString('latin1'), encoding: null, problem: 'binary' };
  if (text === null) return { text: likenessOf(bytes), encoding: null, problem: 'unknown-encoding' };
  const byteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  return { text: byteOrderMark ? text.slice(1) : text, encoding: { name, byteOrderMark } };
}

/** The bytes of a text. It throws rather than let half a character turn into a replacement mark. */
export function encodeText(text: string, { name, byteOrderMark }: Encoding): Buffer {
  const broken = /\p{Surrogate}/u.exec(text);
  if (broken) throw new Error(`line ${text.slice(0, broken.index).split(/\r\n?|\n/).length} holds half of a character`);
  const bytes = Buffer.from(byteOrderMark ? BYTE_ORDER_MARK + text : text, name === 'UTF-8' ? 'utf8' : 'utf16le');
  return name === 'UTF-16 BE' ? bytes.swap16() : bytes;
}
