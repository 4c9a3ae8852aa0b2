import { diffArrays } from 'diff';

/** How long the search for the fewest changed lines may take, and then that for changed words. */
const [LINES_MS, WORDS_MS] = [2000, 500];
/** Each is a mark in the main process, so past these the rest is one change, and has no words marked. */
const [MOST_HUNKS, MOST_WORDS] = [2000, 5000];
/** A longer change has no words marked. */
const LONGEST_WORDED_HUNK = 20_000;
/** Where less than this share of a change stays, marking words would only add noise. */
const LEAST_LIKENESS = 0.3;
const WORD = /[\p{L}\p{N}\p{M}_]+|[^\S\n]+|[^]/gu;

/** A range of lines, items or offsets, without its end. */
export type Span = [start: number, end: number];

/** Lines of the old text, counted from 0, and those that took their place. One of the two may be empty. */
export interface Hunk {
  readonly before: Span;
  readonly after: Span;
}

/** One side of a diff, with empty rows where only the other has lines. */
export interface AlignedSide {
  readonly text: string;
  /** The line number of each row, or 0 for a filler. */
  readonly numbers: Int32Array;
  /** Rows. */
  readonly changed: Span[];
  readonly fillers: Span[];
  /** Offsets in `text`. */
  readonly words: Span[];
}

/** Two texts with equally many rows. */
export interface Alignment {
  readonly before: AlignedSide;
  readonly after: AlignedSide;
  /** The first row of each change. */
  readonly starts: number[];
  /** Set if a limit was reached, so that a change may include lines that stayed. */
  readonly isCoarse: boolean;
}

/** As in an editor, what follows the last line end is a line too. A file that does not exist has none. */
const linesOf = (text: string | null): string[] => text?.split(/\r\n|\r|\n/) ?? [];
const sizeOf = ([start, end]: Span): number => end - start;

/** The stretches between the items that two lists share, or null if finding them takes too long. */
function differences(a: readonly string[], b: readonly string[], whole: Hunk, timeout: number): Hunk[] | null {
  // An item that only one side has cannot match. Leaving those out makes a rewrite as quick as a small edit.
  const sharedIn = (items: readonly string[], span: Span, other: Set<string>): number[] =>
    Array.from({ length: sizeOf(span) }, (_, index) => span[0] + index).filter((index) => other.has(items[index]!));
  const inA = sharedIn(a, whole.before, new Set(b.slice(...whole.after)));
  const inB = sharedIn(b, whole.after, new Set(a.slice(...whole.before)));
  const parts = diffArrays(
    inA.map((index) => a[index]!),
    inB.map((index) => b[index]!),
    { timeout },
  );
  if (!parts) return null;
  const hunks: Hunk[] = [];
  let [nextA, nextB, atA, atB] = [whole.before[0], whole.after[0], 0, 0];
  const match = (indexA: number, indexB: number): void => {
    if (indexA > nextA || indexB > nextB) hunks.push({ before: [nextA, indexA], after: [nextB, indexB] });
    [nextA, nextB] = [indexA + 1, indexB + 1];
  };
  for (const { added, removed, count } of parts) {
    if (added) atB += count;
    else if (removed) atA += count;
    else for (let left = count; left > 0; left--) match(inA[atA++]!, inB[atB++]!);
  }
  match(whole.before[1], whole.after[1]);
  return hunks;
}

/** What is left of two lists without the start and the end that they share. */
function middleOf(a: readonly string[], b: readonly string[]): Hunk {
  let [start, endA, endB] = [0, a.length, b.length];
  while (start < endA && start < endB && a[start] === b[start]) start++;
  while (endA > start && endB > start && a[endA - 1] === b[endB - 1]) [endA, endB] = [endA - 1, endB - 1];
  return { before: [start, endA], after: [start, endB] };
}

function compareLines(a: readonly string[], b: readonly string[]): { hunks: Hunk[]; isCoarse: boolean } {
  const middle = middleOf(a, b);
  const hunks = differences(a, b, middle, LINES_MS);
  if (!hunks) return { hunks: [middle], isCoarse: true };
  if (hunks.length <= MOST_HUNKS) return { hunks, isCoarse: false };
  const { before, after } = hunks[MOST_HUNKS - 1]!;
  const rest: Hunk = { before: [before[0], middle.before[1]], after: [after[0], middle.after[1]] };
  return { hunks: [...hunks.slice(0, MOST_HUNKS - 1), rest], isCoarse: true };
}

/** The changed words of two versions of some lines, as offsets. */
function compareWords(before: string, after: string, timeout: number): Hunk[] {
  if (before.length + after.length > LONGEST_WORDED_HUNK) return [];
  const [a, b] = [before.match(WORD) ?? [], after.match(WORD) ?? []];
  const offsetsOf = (words: readonly string[], sum = 0): number[] => [0, ...words.map(({ length }) => (sum += length))];
  const [inA, inB] = [offsetsOf(a), offsetsOf(b)];
  const hunks: Hunk[] = [];
  let changed = 0;
  for (const found of differences(a, b, middleOf(a, b), timeout) ?? []) {
    const hunk: Hunk = {
      before: [inA[found.before[0]]!, inA[found.before[1]]!],
      after: [inB[found.after[0]]!, inB[found.after[1]]!],
    };
    const last = hunks.at(-1);
    changed += sizeOf(before.length < after.length ? hunk.before : hunk.after);
    // A blank that happens to be on both sides does not part two changes.
    if (!last || before.slice(last.before[1], hunk.before[0]) !== ' ') hunks.push(hunk);
    else [last.before[1], last.after[1]] = [hunk.before[1], hunk.after[1]];
  }
  return changed > (1 - LEAST_LIKENESS) * Math.min(before.length, after.length) ? [] : hunks;
}

class SideBuilder {
  readonly rows: string[] = [];
  readonly changed: Span[] = [];
  readonly fillers: Span[] = [];
  readonly words: Span[] = [];
  /** Where the next row starts. */
  offset = 0;
  readonly #numbers: number[] = [];
  #next = 0;

  constructor(readonly lines: readonly string[]) {}

  takeUpTo(line: number): void {
    while (this.#next < line) this.#add(this.lines[this.#next++]!, this.#next);
  }

  takeChange(span: Span, height: number, words: readonly Span[]): void {
    const [row, size] = [this.rows.length, sizeOf(span)];
    for (const [start, end] of words) if (end > start) this.words.push([this.offset + start, this.offset + end]);
    this.takeUpTo(span[1]);
    if (size > 0) this.changed.push([row, row + size]);
    if (size < height) this.fillers.push([row + size, row + height]);
    while (this.rows.length < row + height) this.#add('', 0);
  }

  finish(): AlignedSide {
    this.takeUpTo(this.lines.length);
    const { changed, fillers, words } = this;
    return { text: this.rows.join('\n'), numbers: Int32Array.from(this.#numbers), changed, fillers, words };
  }

  #add(text: string, number: number): void {
    this.rows.push(text);
    this.#numbers.push(number);
    this.offset += text.length + 1;
  }
}

/** The lines in which two texts differ. How lines end does not count. */
export function findHunks(before: string, after: string): Hunk[] {
  return compareLines(linesOf(before), linesOf(after)).hunks;
}

/** Lays two texts side by side. Null stands for a file that does not exist. */
export function align(before: string | null, after: string | null): Alignment {
  const [a, b] = [new SideBuilder(linesOf(before)), new SideBuilder(linesOf(after))];
  const { hunks, isCoarse } = compareLines(a.lines, b.lines);
  const deadline = Date.now() + WORDS_MS;
  const starts = hunks.map((hunk) => {
    a.takeUpTo(hunk.before[0]);
    b.takeUpTo(hunk.after[0]);
    const [row, height] = [a.rows.length, Math.max(sizeOf(hunk.before), sizeOf(hunk.after))];
    const timeout = deadline - Date.now();
    const hasWords =
      timeout > 0 && a.words.length + b.words.length < MOST_WORDS && sizeOf(hunk.before) * sizeOf(hunk.after) > 0;
    const words = hasWords
      ? compareWords(a.lines.slice(...hunk.before).join('\n'), b.lines.slice(...hunk.after).join('\n'), timeout)
      : [];
    a.takeChange(
      hunk.before,
      height,
      words.map((word) => word.before),
    );
    b.takeChange(
      hunk.after,
      height,
      words.map((word) => word.after),
    );
    return row;
  });
  return { before: a.finish(), after: b.finish(), starts, isCoarse };
}
