import { SWT } from '../core/swt';
import { splitsPair } from './characters';
import { type Clusters, segmentStarts } from './segments';

const WORD_CHARACTER = /[\p{L}\p{N}]/uy;
/** Between two of these, only a dictionary can tell where a word ends. */
const UNSPACED = /[\p{sc=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]+/gu;

/** Steps through a text by the units of `SWT.MOVEMENT_*`. A word is a run of letters and digits. */
export class Movement {
  readonly #text: string;
  readonly #clusters: Clusters;
  #dictionaryBreaks: Set<number> | undefined;

  constructor(text: string, clusters: Clusters) {
    this.#text = text;
    this.#clusters = clusters;
  }

  /** The next stop from `offset` in a direction, or that end of the text. */
  step(offset: number, direction: 1 | -1, movement: number): number {
    const limit = direction > 0 ? this.#text.length : 0;
    while (offset !== limit) {
      offset += direction;
      if (this.#stopsAt(offset, direction, movement)) break;
    }
    return offset;
  }

  #stopsAt(offset: number, direction: 1 | -1, movement: number): boolean {
    if (movement & SWT.MOVEMENT_CHAR) return !splitsPair(this.#text, offset);
    if (this.#clusters.floor(offset) !== offset) return false;
    if (movement & SWT.MOVEMENT_CLUSTER) return true;
    const [before, after] = [this.#isWordAt(this.#clusters.previous(offset)), this.#isWordAt(offset)];
    if (before && after) return this.#breaks().has(offset);
    const toStarts = SWT.MOVEMENT_WORD_START | (direction < 0 ? SWT.MOVEMENT_WORD : 0);
    const toEnds = SWT.MOVEMENT_WORD_END | (direction > 0 ? SWT.MOVEMENT_WORD : 0);
    if (before !== after && movement & (after ? toStarts : toEnds)) return true;
    // The end of a line counts as the start and the end of a word.
    return !(movement & SWT.MOVEMENT_WORD) && /[\r\n]/.test(this.#text.charAt(offset));
  }

  #isWordAt(offset: number): boolean {
    WORD_CHARACTER.lastIndex = offset;
    return WORD_CHARACTER.test(this.#text);
  }

  #breaks(): Set<number> {
    return (this.#dictionaryBreaks ??= new Set(
      [...this.#text.matchAll(UNSPACED)].flatMap(({ 0: phrase, index }) =>
        [...segmentStarts(phrase, 'word'), phrase.length].map((start) => index + start),
      ),
    ));
  }
}
