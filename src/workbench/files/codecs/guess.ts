import { analyse } from 'chardet';
import type { Encoding } from './encodings';
import { legacyNameOf } from './legacy';
import { loadCodec } from './streams';

/** Enough for the detector, which takes about a millisecond for each thousand. */
const SAMPLE_BYTES = 4096;
const WESTERN = 'Windows-1252';
/** As XML, HTML, CSS, Python, Ruby and Emacs write it. */
const DECLARATION = /(?:<\?xml[^>]*encoding=|<meta[^>]*charset=|^@charset |^(?:#|.*-\*-).*coding[:=] *)["']?([\w-]+)/im;
/** Files of these are nearly always written by Windows, whose page has the same letters and more signs. */
const SUPERSETS: Readonly<Record<string, string>> = { 'ISO-8859-1': WESTERN, 'ISO-8859-9': 'Windows-1254' };

/** What real text hardly has, and text in the wrong encoding has much of. */
const ODDITIES = [
  /[\p{Cs}\p{Co}\x80-\x9f]/gu,
  // A change of script or of case, or a sign, within a word.
  /[a-z](?=[^\P{L}\p{sc=Latin}µ])|[^\P{L}\p{sc=Latin}µ](?=[a-z])/gu,
  /\p{Ll}(?=[^\P{Lu}A-Z])|[^\P{Ll}a-z](?=\p{Lu})/gu,
  /\p{L}(?=[^\p{ASCII}\p{L}\p{M}\p{Z}\p{Pd}’´·\u3000-\u303f\uff00-\uffef]\p{L})/gu,
  // Accented letters and signs come one or two at a time.
  /[\xa1-\u02ff\u2010-\u2122](?=[\xa1-\u02ff\u2010-\u2122]{2})/g,
];

/** The first bytes of the everyday characters of each CJK encoding, narrowest first. All else is rare in its language. */
const EVERYDAY: Readonly<Record<string, RegExp>> = {
  Shift_JIS: /^[\x81-\x83\x88-\x98]/,
  'EUC-KR': /^[\xa1\xa3\xb0-\xc8]/,
  'EUC-JP': /^[\xa1\xa3-\xa5\xb0-\xcf]/,
  GB18030: /^[\xa1\xa3\xb0-\xd7]/,
  Big5: /^[\xa1\xa4-\xc6]/,
};

/** The words around the bytes that are not ASCII. Code and numbers between them would only blur the statistics. */
function tellingPart(bytes: Buffer): Buffer {
  const text = bytes.toString('latin1');
  const lines = text.split(/[\r\n]+/).filter((line) => /[\x80-\xff]/.test(line));
  const trimmed = lines.map((line) => line.slice(Math.max(0, line.search(/[\x80-\xff]/) - 80)));
  return Buffer.from(`${trimmed.join('\n').slice(0, SAMPLE_BYTES)}\n`, 'latin1');
}

/** The share of the characters beyond ASCII that look wrong in an encoding. */
async function oddnessIn(name: string, sample: Buffer): Promise<number> {
  const codec = await loadCodec(name);
  const { text } = codec.decode(sample, true);
  const characters = text.match(/\P{ASCII}/gu) ?? [''];
  const everyday = EVERYDAY[name];
  const odd = everyday
    ? characters.filter((each) => !everyday.test(codec.encode(each)?.toString('latin1') ?? '')).length
    : ODDITIES.reduce((sum, pattern) => sum + (text.match(pattern)?.length ?? 0), 0);
  return odd / characters.length;
}

/**
 * The encoding that `head` declares, or else the detector's best that gives plausible words. The detector goes by
 * letter statistics, and a few names in a table give it too little: those are Western unless they look wrong so.
 */
export async function guessLegacyEncoding(bytes: Buffer, head: Buffer): Promise<Encoding> {
  const label = DECLARATION.exec(head.toString('latin1', 0, 1024))?.[1];
  const declared = label && legacyNameOf(label);
  if (declared) return { name: declared, byteOrderMark: false };

  const sample = tellingPart(bytes);
  const ranked = analyse(sample).filter(({ name }) => !name.startsWith('UTF-'));
  const known = ranked.flatMap(({ name, confidence }) => {
    const ours = legacyNameOf(name);
    return ours ? [{ name: SUPERSETS[ours] ?? ours, confidence }] : [];
  });
  const western = known.find(({ name }) => name === WESTERN)?.confidence ?? 0;
  const clear = known.filter(({ confidence }) => confidence > Math.max(15, 1.5 * western));
  const namesOf = (matches: typeof known): string[] => matches.map(({ name }) => name);
  const singleByte = namesOf(known).filter((name) => !EVERYDAY[name]);
  const names = new Set([...namesOf(clear), WESTERN, ...Object.keys(EVERYDAY), ...singleByte, 'Windows-1251', 'CP866']);
  let best = { name: WESTERN, oddness: Infinity };
  for (const name of names) {
    const oddness = await oddnessIn(name, sample);
    if (oddness < best.oddness) best = { name, oddness };
    if (oddness < 0.1) break;
    // The tables of a CJK encoding take a while to build.
    await new Promise(setImmediate);
  }
  return { name: best.name, byteOrderMark: false, isGuess: true };
}
