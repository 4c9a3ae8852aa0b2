import type { Span } from './content/styled-text-content';
import type { SelectionRange } from './content/undo-history';

/** A selection as a view holds it. */
export interface Selection extends SelectionRange {
  /** The x that the caret returns to as it moves up and down through shorter lines. */
  readonly goalX?: number;
  /** Where a line wraps, one offset has two places. This puts the caret at the end of the earlier row. */
  readonly atRowEnd?: boolean;
}

/** Selections in the order of the text. There is always one. */
export type Selections = readonly [Selection, ...Selection[]];

export function caretAt(offset: number): Selection {
  return { anchor: offset, head: offset };
}

export function spanOf({ anchor, head }: SelectionRange): Span {
  return { start: Math.min(anchor, head), end: Math.max(anchor, head) };
}

export function isCaret({ anchor, head }: SelectionRange): boolean {
  return anchor === head;
}

export function shifted({ anchor, head }: SelectionRange, distance: number): Selection {
  return { anchor: anchor + distance, head: head + distance };
}

/** Where a selection is once `removed` characters at `start` became `added`. One that the edit cuts into ends up after it. */
export function afterEdit(selection: Selection, start: number, removed: number, added: number): Selection {
  const span = spanOf(selection);
  if (span.end <= start) return selection;
  if (span.start < start + removed) return caretAt(start + added);
  return shifted(selection, added - removed);
}

/** Sorts selections, and makes one of those that overlap. A caret also joins a selection that it touches. */
export function normalize(selections: readonly Selection[]): Selections {
  const merged: Selection[] = [];
  for (const next of [...selections].sort((a, b) => spanOf(a).start - spanOf(b).start)) {
    const last = merged.at(-1);
    const gap = last ? spanOf(next).start - spanOf(last).end : 1;
    if (!last || gap > 0 || (gap === 0 && !isCaret(last) && !isCaret(next))) {
      merged.push(next);
    } else {
      const [start, end] = [spanOf(last).start, Math.max(spanOf(last).end, spanOf(next).end)];
      merged[merged.length - 1] = last.head < last.anchor ? { anchor: end, head: start } : { anchor: start, head: end };
    }
  }
  const [first = caretAt(0), ...others] = merged;
  return [first, ...others];
}
