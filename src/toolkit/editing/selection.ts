import { lastPassing } from '../text/search';
import type { PositionMap } from './content/position-map';
import type { Span } from './content/styled-text-content';
import type { SelectionRange } from './content/undo-history';

/** A selection as a view holds it. */
export interface Selection extends SelectionRange {
  /** The x that the caret returns to as it moves up and down through shorter lines. */
  readonly goalX?: number;
  /** Where a line wraps, one offset has two places. This puts the caret at the end of the earlier row. */
  readonly atRowEnd?: boolean;
  /** So has an offset where the direction changes. This puts the caret by the character before it. */
  readonly trails?: boolean;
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

/** Where a selection is after an edit. One that the edit cuts into ends up as a caret after the new text. */
export function afterEdit(selection: Selection, map: PositionMap): Selection {
  const { start, end } = spanOf(selection);
  const cut = map.afterCut(start, end);
  if (cut !== null) return caretAt(cut);
  const shift = map.endOf(end) - end;
  return shift === 0 ? selection : { anchor: selection.anchor + shift, head: selection.head + shift };
}

/** Where a selection is after a program's edits. It keeps hold of what is left of its text. */
export function aroundEdit({ anchor, head }: Selection, map: PositionMap): Selection {
  const place = (offset: number): number => map.afterCut(offset, offset) ?? map.endOf(offset);
  return anchor === head ? caretAt(map.startOf(head)) : { anchor: place(anchor), head: place(head) };
}

/** The selections that reach into a span or touch it. */
export function selectionsWithin(selections: Selections, { start, end }: Span): Selection[] {
  const count = (passes: (span: Span) => boolean): number =>
    lastPassing(0, selections.length, (at) => at === 0 || passes(spanOf(selections[at - 1] as Selection)));
  return selections.slice(
    count((span) => span.end < start),
    count((span) => span.start <= end),
  );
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
