import { isUtf8 } from 'node:buffer';
import { HALF_A_PAIR } from './codec';
import { type Encoding, PLAIN_UTF8 } from './encodings';
import { startsWithMark, UNICODE_CODECS, UTF8 } from './unicode';

/** How much of a file tells whether it is text. Git looks at as much. */
const HEAD_BYTES = 8000;
/** Control characters that no text file has. Tabs, line ends, form feeds and escapes are not among them. */
// eslint-disable-next-line no-control-regex -- control characters are what it looks for
const NOT_TEXT = /[\0-\x06\x0e-\x19]/;

/** The share of zero bytes that a text may have, as an export or a log sometimes does. */
const STRAY_ZEROS = 0.02;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function markedName(head: Buffer): string | undefined {
  return [...UNICODE_CODECS.keys()].find((name) => startsWithMark(head, name));
}

function textIn(name: string, head: Buffer): string {
  return UNICODE_CODECS.get(name)!.decode(head, head.length < HEAD_BYTES).text;
}

/** Without a mark, UTF-16 shows by its ASCII characters: much of a Western text, and the line ends of any other. */
function unmarkedUtf16(head: Buffer): string | undefined {
  if (!head.includes(0)) return undefined;
  // Pairs of ASCII letters read as Chinese, so text with a stray zero byte must not pass.
  const isPlainText = isUtf8(head) && !NOT_TEXT.test(head.toString('latin1').replaceAll('\0', ''));
  const plausible = ['UTF-16 LE', 'UTF-16 BE'].flatMap((name) => {
    const text = textIn(name, head);
    const ascii = count(text, /[\t\n\r -~]/g);
    const isProse = !isPlainText && /\s/.test(text) && !/[\p{Cs}\p{Co}\p{Cn}]/u.test(text);
    return !NOT_TEXT.test(text) && (ascii > text.length / 2 || isProse) ? [{ name, ascii }] : [];
  });
  return plausible.sort((a, b) => b.ascii - a.ascii)[0]?.name;
}

/** Whether a file that starts with these bytes is something other than text. */
export function isBinary(start: Uint8Array): boolean {
  const head = Buffer.from(start.subarray(0, HEAD_BYTES));
  const name = markedName(head) ?? unmarkedUtf16(head);
  const text = name === undefined ? head.toString('latin1') : textIn(name, head);
  const rest = text.replaceAll('\0', '');
  const zeros = text.length - rest.length;
  return zeros > 0 && (zeros > text.length * STRAY_ZEROS || NOT_TEXT.test(rest));
}

/**
 * The encoding of a file that starts with `head`, which `isWhole` says is all of it. Plain ASCII counts as UTF-8.
 * Whatever it answers, decoding loses no byte.
 */
export async function detectEncoding(head: Buffer, isWhole = false): Promise<Encoding> {
  const marked = markedName(head);
  if (marked) return { name: marked, byteOrderMark: true };
  const wide = unmarkedUtf16(head.subarray(0, HEAD_BYTES));
  if (wide) return { name: wide, byteOrderMark: false, isGuess: true };
  return isBinary(head) ? PLAIN_UTF8 : detectNarrowEncoding(head, isWhole);
}

/** Tells UTF-8 from the legacy encodings. `head` is where the file may declare one, if `sample` is from further on. */
export async function detectNarrowEncoding(sample: Buffer, isWhole: boolean, head = sample): Promise<Encoding> {
  const { text } = UTF8.decode(sample, isWhole);
  if (!HALF_A_PAIR.test(text)) return PLAIN_UTF8;
  // In other encodings, far fewer than half of the sequences happen to be valid UTF-8.
  if (count(text, /[^\p{ASCII}\p{Cs}]/gu) >= count(text, /\p{Cs}/gu)) return { ...PLAIN_UTF8, isGuess: true };
  return (await import('./guess')).guessLegacyEncoding(sample, head);
}
