import bidiFactory, { type Bidi } from 'bidi-js';

/** The blocks of right-to-left scripts, and the marks that set a direction. */
const MAY_READ_LEFTWARDS =
  /[\u0590-\u08ff\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const FIRST_LETTER = /[\p{L}\u200e\u200f\u061c]/u;
const ASTRAL = /[\u{10000}-\u{10ffff}]/gu;
/** A character of the basic plane for each bidi class that occurs beyond it. */
const STAND_INS: Record<string, string> = {
  L: 'a',
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  ET: '#',
  NSM: '\u0300',
  BN: '\u200b',
};

let library: Bidi | undefined;

/** Whether the first letter of `text` reads from right to left. Without a letter it is `otherwise`. */
export function startsRightToLeft(text: string, otherwise: boolean): boolean {
  const letter = FIRST_LETTER.exec(text)?.[0];
  return letter === undefined ? otherwise : MAY_READ_LEFTWARDS.test(letter);
}

/** The embedding level of each code unit of a paragraph, or undefined if all are 0. Odd levels read leftwards. */
export function embeddingLevels(text: string, rightToLeft: boolean): Uint8Array | undefined {
  if (!rightToLeft && !MAY_READ_LEFTWARDS.test(text)) return undefined;
  const bidi = (library ??= bidiFactory());
  // The library looks at code units, and would take both halves of an emoji for left-to-right letters.
  const flat = text.replace(ASTRAL, (pair) => (STAND_INS[bidi.getBidiCharTypeName(pair)] ?? '!').repeat(2));
  return bidi.getEmbeddingLevels(flat, rightToLeft ? 'rtl' : 'ltr').levels;
}

/** The runs of a line, given in the order of reading, from left to right. */
export function inVisualOrder<Run extends { readonly level: number }>(runs: readonly Run[], level = 0): Run[] {
  const groups: Run[][] = [];
  let deeper: Run[] = [];
  const closeDeeper = (): void => {
    if (deeper.length > 0) groups.push(inVisualOrder(deeper, level + 1));
    deeper = [];
  };
  for (const run of runs) {
    if (run.level > level) {
      deeper.push(run);
    } else {
      closeDeeper();
      groups.push([run]);
    }
  }
  closeDeeper();
  return (level % 2 === 1 ? groups.reverse() : groups).flat();
}
