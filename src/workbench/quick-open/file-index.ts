import { pathFromBytes } from '../files/file-names';
import { fold, HIGHEST_COST, lettersOf, type Match, match, roughCost } from './ranking';

/** So many can be scored in a few milliseconds. */
const MOST_SCORED = 400;

/** The paths of a folder's files, relative and with slashes, as a listing brings them. */
export class FileIndex {
  readonly #paths: string[] = [];
  readonly #folded: string[] = [];
  readonly #nameStarts: number[] = [];
  readonly #letters: number[] = [];
  #rest = Buffer.alloc(0);

  /** How many files it has. */
  get size(): number {
    return this.#paths.length;
  }

  /** Takes the next piece of a listing, in which a null byte ends each path. */
  add(piece: Uint8Array): void {
    const bytes = Buffer.concat([this.#rest, piece]);
    const end = bytes.lastIndexOf(0) + 1;
    this.#rest = bytes.subarray(end);
    for (const listed of pathFromBytes(bytes.subarray(0, end)).split('\0').slice(0, -1)) {
      const path = (process.platform === 'win32' ? listed.replaceAll('\\', '/') : listed).replace(/^\.\//, '');
      const folded = fold(path);
      this.#paths.push(path);
      this.#folded.push(folded);
      this.#letters.push(lettersOf(folded));
      this.#nameStarts.push(folded.lastIndexOf('/') + 1);
    }
  }

  /** The likeliest matches, in no order. All paths get a quick look, and only the best of them a close one. */
  find(words: readonly string[]): Match[] {
    const letters = lettersOf(words.join(''));
    const [costs, counts] = [new Int16Array(this.size), new Uint32Array(HIGHEST_COST + 1)];
    this.#folded.forEach((path, index) => {
      const mayMatch = ((this.#letters[index] ?? 0) & letters) === letters;
      const cost = (costs[index] = mayMatch ? roughCost(path, this.#nameStarts[index] ?? 0, words) : -1);
      if (cost >= 0) counts[cost] = (counts[cost] ?? 0) + 1;
    });
    // All that cost less than the limit are scored, and of those that cost just that, as many as there is room for.
    let [limit, room] = [0, MOST_SCORED];
    while (limit < HIGHEST_COST && (counts[limit] ?? 0) < room) room -= counts[limit++] ?? 0;
    const matches: Match[] = [];
    costs.forEach((cost, index) => {
      if (cost < 0 || cost > limit || (cost === limit && room-- <= 0)) return;
      const found = match(this.#paths[index] ?? '', words);
      if (found) matches.push(found);
    });
    return matches;
  }
}
