import type { ContentChange, TextSnapshot } from 'mullion';
import type { TextDocument } from '../documents/text-document';
import { lineOf, type Lines, type Span } from '../text-editor/text-lines';

/** Each edit goes through all regions, so past this many, neighbours are joined. */
const MOST_REGIONS = 500;

/** The lines from `first` to `last`, which are `growth` more than those that they took the place of. */
interface Region {
  first: number;
  last: number;
  growth: number;
}

/** Whole lines of the text that edits have reached, and those of the saved text that they took the place of. */
export interface Rewrite {
  readonly now: Span;
  readonly saved: Span;
}

function withChanges(regions: readonly Region[], changes: readonly ContentChange[]): Region[] {
  const all = [
    ...regions.map(({ first, last, growth }) => ({ first, last, growth, added: 0 })),
    ...changes.map(({ line, removedLines, addedLines }) => {
      const added = addedLines - removedLines;
      return { first: line, last: line + removedLines, growth: added, added };
    }),
  ].sort((a, b) => a.first - b.first);
  const joined: Region[] = [];
  let [shift, reached] = [0, -1];
  for (const { first, last, growth, added } of all) {
    if (first > reached) joined.push({ first: first + shift, last: 0, growth: 0 });
    const region = joined.at(-1)!;
    reached = Math.max(reached, last);
    shift += added;
    region.last = reached + shift;
    region.growth += growth;
  }
  return joined.length > MOST_REGIONS ? coarser(joined) : joined;
}

function coarser(regions: readonly Region[]): Region[] {
  const size = Math.ceil((2 * regions.length) / MOST_REGIONS);
  return Array.from({ length: Math.ceil(regions.length / size) }, (_, index) =>
    regions
      .slice(index * size, (index + 1) * size)
      .reduce((all, { last, growth }) => ({ first: all.first, last, growth: all.growth + growth })),
  );
}

function spanOfLines(text: Lines, first: number, last: number): Span {
  return { start: text.getOffsetAtLine(first), end: lineOf(text, last).end };
}

/** Knows which lines of a document have been edited since it was last loaded or saved. */
export class EditedLines {
  readonly #document: TextDocument;
  #saved: TextSnapshot;
  #regions: Region[] = [];

  constructor(document: TextDocument) {
    this.#document = document;
    this.#saved = document.content.snapshot();
    document.changed.listen(() => document.isDirty || this.#forget());
    document.content.addChangeListener(({ cause, changes }) => {
      if (cause !== 'edit' || document.isLoading) this.#forget();
      else this.#regions = withChanges(this.#regions, changes);
    });
  }

  /** The text before those edits. */
  get saved(): TextSnapshot {
    return this.#saved;
  }

  /** In order. One may hold lines that are as they were, as after Undo. */
  rewrites(): Iterable<Rewrite> {
    return rewritesOf(this.#regions, this.#document.content.snapshot(), this.#saved);
  }

  #forget(): void {
    this.#saved = this.#document.content.snapshot();
    this.#regions = [];
  }
}

function* rewritesOf(regions: readonly Region[], now: Lines, saved: Lines): Generator<Rewrite> {
  let shift = 0;
  for (const { first, last, growth } of regions) {
    yield { now: spanOfLines(now, first, last), saved: spanOfLines(saved, first - shift, last - shift - growth) };
    shift += growth;
  }
}
