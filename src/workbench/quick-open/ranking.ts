import fuzzysort, { type Prepared } from 'fuzzysort';

/** A file that matches, and the indices of the characters in its path that do. */
export interface Match {
  readonly path: string;
  readonly indices: readonly number[];
  readonly score: number;
}

/** What a match counts for if it needs the folders, against one within the name. */
const FOLDER_WEIGHT = 0.75;
const STREWN_WEIGHT = 0.5;
/** For a file or a folder whose name is just the word, but for an extension. */
const WHOLE_NAME_BONUS = 0.15;
/** Of files that match alike, the one nearer the top comes first. */
const COST_OF_A_FOLDER = 0.012;
const COST_OF_A_CHARACTER = 0.0002;

/** Without case and accents. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  return /[^ -~]/.test(lower) ? lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : lower;
}

/** The words of a query, folded. They match in any order. */
export function wordsOf(query: string): string[] {
  return fold(query)
    .replaceAll('\\', '/')
    .replace(/^\s*\.\//, '')
    .split(/\s+/)
    .filter(Boolean);
}

function holdsInOrder(text: string, word: string, from: number): boolean {
  for (let index = 0, at = from; index < word.length; index++) {
    at = text.indexOf(word.charAt(index), at) + 1;
    if (at === 0) return false;
  }
  return true;
}

/** A bit for each kind of character in a text. A path that lacks one of a query's bits cannot match it. */
export function lettersOf(text: string): number {
  let bits = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    bits |= 1 << (code >= 0x61 && code <= 0x7a ? code - 0x61 : 26 + (code % 4));
  }
  return bits;
}

/** The most that `roughCost` gives. */
export const HIGHEST_COST = 4095;

/** A quick guess at how badly a folded path matches folded words, or -1 if it does not. It picks what is worth scoring. */
export function roughCost(path: string, nameStart: number, words: readonly string[]): number {
  let grade = 0;
  for (const word of words) {
    // The word's last part must be within the name, or the match counts as one of folders.
    const at = path.indexOf(word, Math.max(0, nameStart - word.lastIndexOf('/') - 1));
    if (at > nameStart) grade += 1;
    else if (at >= 0) continue;
    else if (!holdsInOrder(path, word, 0)) return -1;
    else if (path.includes(word)) grade += 2;
    else grade += holdsInOrder(path, word, nameStart) ? 3 : 4;
  }
  return Math.min(HIGHEST_COST, grade * 128 + Math.min(127, 2 * (path.length - nameStart) + (nameStart >> 1)));
}

/** What a word's match within the whole path counts for. Letters strewn over folders mean little. */
function weightInPath(path: string, word: string, endsInName: boolean): number {
  if (word.includes('/') && endsInName) return 1;
  return path.includes(word) ? FOLDER_WEIGHT : STREWN_WEIGHT;
}

/** How well a path, written with slashes, matches all the words, which are folded. Null if it does not. */
export function match(path: string, words: readonly string[]): Match | null {
  const nameStart = path.lastIndexOf('/') + 1;
  const parts = `/${fold(path)}/`;
  const foldedName = fold(path.slice(nameStart));
  // Prepared targets stay out of the library's cache, which would grow with each query.
  const name = fuzzysort.prepare(path.slice(nameStart));
  let whole: Prepared | undefined;
  const indices: number[] = [];
  let total = 0;
  for (const word of words) {
    const inName = fuzzysort.single(word, name);
    const inPath =
      inName && inName.score >= FOLDER_WEIGHT ? null : fuzzysort.single(word, (whole ??= fuzzysort.prepare(path)));
    const pathScore = inPath ? inPath.score * weightInPath(parts, word, (inPath.indexes.at(-1) ?? -1) >= nameStart) : 0;
    const best = inName && inName.score >= pathScore ? inName : inPath;
    if (!best) return null;
    for (const index of best.indexes) indices.push(best === inName ? index + nameStart : index);
    const isWholeName = `${foldedName}.`.startsWith(`${word.slice(word.lastIndexOf('/') + 1)}.`);
    const isWholeFolder = best === inPath && parts.includes(`/${word}/`);
    total += (best === inName ? best.score : pathScore) + (isWholeName || isWholeFolder ? WHOLE_NAME_BONUS : 0);
  }
  const cost = path.split('/').length * COST_OF_A_FOLDER + path.length * COST_OF_A_CHARACTER;
  return { path, indices: [...new Set(indices)], score: total / Math.max(1, words.length) - cost };
}
