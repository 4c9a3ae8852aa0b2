import type { SelectionRange, TextEdit } from 'mullion';
import {
  headOf,
  leadingBlanks,
  type Line,
  lineAt,
  lineOf,
  mapperOf,
  spanOf,
  startOfBlanks,
  tailOf,
  widthOf,
  wordAt,
} from '../text-editor/text-lines';
import { indentationAfter } from './auto-indent';
import {
  type Block,
  blocksOf,
  caretAt,
  combine,
  type EditState,
  insertion,
  isCaret,
  keepingSelections,
  linesOf,
  type Outcome,
  read,
} from './edit-state';
import { blanksOf, nextLevel } from './indentation';

const shifted = (selections: readonly SelectionRange[], distance: number): SelectionRange[] =>
  selections.map(({ anchor, head }) => ({ anchor: anchor + distance, head: head + distance }));

const terminatorOf = (state: EditState, line: Line): string => read(state, line.end, line.next);

function wholeText({ text }: EditState): Block {
  return { first: lineOf(text, 0), last: lineAt(text, text.getCharCount()), selections: [] };
}

/** The edit that gives a line another indentation. It leaves alone the blanks that stay as they are. */
function reindent(state: EditState, line: Line, widthFor: (width: number) => number): TextEdit[] {
  const old = leadingBlanks(headOf(state.text, line));
  const blanks = blanksOf(widthFor(widthOf(old, state.indentation.tabWidth)), state.indentation);
  let same = 0;
  while (same < old.length && old[same] === blanks[same]) same++;
  return old === blanks ? [] : [{ start: line.start + same, end: line.start + old.length, text: blanks.slice(same) }];
}

/** Moves the selected lines to the next level of indentation. Empty lines among others stay empty. */
export function shiftLines(state: EditState, direction: 1 | -1): Outcome {
  const edits = blocksOf(state).flatMap((block) =>
    linesOf(state, block)
      .filter(({ start, end }) => start < end || block.first.index === block.last.index)
      .flatMap((line) => reindent(state, line, (width) => nextLevel(width, state.indentation, direction))),
  );
  return keepingSelections(state, edits);
}

/** Rewrites the indentation of every line with the state's kind of blanks. */
export function convertIndentation(state: EditState): Outcome {
  const edits = linesOf(state, wholeText(state)).flatMap((line) => reindent(state, line, (width) => width));
  return keepingSelections(state, edits);
}

/** It is the neighbour that moves, so that the size of the block does not matter. The last line has no terminator to take along. */
function passNeighbour(state: EditState, { first, last }: Block, other: Line): [TextEdit, TextEdit] {
  const text = read(state, other.start, other.end);
  if (other.index < first.index) {
    const terminator = terminatorOf(state, other);
    const moved = last.end === last.next ? terminator + text : text + terminator;
    return [{ start: other.start, end: other.next, text: '' }, insertion(last.next, moved)];
  }
  const isLast = other.end === other.next;
  const removal = { start: isLast ? last.end : other.start, end: other.next, text: '' };
  return [insertion(first.start, text + terminatorOf(state, isLast ? last : other)), removal];
}

/** Moves the selected lines past their neighbours. Nothing moves if one of them is at the edge of the text. */
export function moveLines(state: EditState, direction: 1 | -1): Outcome | null {
  const [edits, selections]: [TextEdit[], SelectionRange[][]] = [[], []];
  for (const block of blocksOf(state, true)) {
    const index = direction < 0 ? block.first.index - 1 : block.last.index + 1;
    if (index < 0 || index >= state.text.getLineCount()) return null;
    const [above, below] = passNeighbour(state, block, lineOf(state.text, index));
    edits.push(above, below);
    selections.push(shifted(block.selections, above.text.length - (above.end - above.start)));
  }
  return { edits, selections: selections.flat() };
}

/** Copies the selected lines, and leaves the selections in the upper or the lower of the two. */
export function copyLines(state: EditState, direction: 1 | -1): Outcome {
  let growth = 0;
  const selections: SelectionRange[][] = [];
  const edits = blocksOf(state).map((block) => {
    const { first, last } = block;
    const copy = read(state, first.start, last.end) + (terminatorOf(state, last) || state.text.getLineDelimiter());
    selections.push(shifted(block.selections, growth + (direction > 0 ? copy.length : 0)));
    growth += copy.length;
    return insertion(first.start, copy);
  });
  return { edits, selections: selections.flat() };
}

/** Deletes the selected lines. Each caret keeps its column in the line that takes their place. */
export function deleteLines(state: EditState): Outcome {
  const { text } = state;
  const carets: number[] = [];
  const edits = blocksOf(state, true).map(({ first, last, selections }) => {
    const isAtEnd = last.end === last.next;
    const heir = lineOf(text, isAtEnd ? Math.max(0, first.index - 1) : last.index + 1);
    const head = selections[0]?.head ?? 0;
    carets.push(Math.min(heir.end, heir.start + head - lineAt(text, head).start));
    return { start: isAtEnd ? Math.min(heir.end, first.start) : first.start, end: last.next, text: '' };
  });
  const map = mapperOf(edits);
  return { edits, selections: carets.map((caret) => caretAt(map(caret))) };
}

/** Joins the selected lines, or a single one with the next, with one space between their texts. */
export function joinLines(state: EditState): Outcome {
  const { text } = state;
  const edits: TextEdit[] = [];
  const wanted = blocksOf(state).flatMap((block) => {
    const last = block.first.index === block.last.index ? lineAt(text, block.last.next) : block.last;
    const lines = linesOf(state, { first: block.first, last });
    let hasText = false;
    for (const [at, below] of lines.slice(1).entries()) {
      const [tail, head] = [tailOf(text, lines[at]!), headOf(text, below)];
      const start = Math.max(edits.at(-1)?.end ?? 0, lines[at]!.end - tail.length + startOfBlanks(tail));
      hasText ||= tail.trim() !== '';
      edits.push({ start, end: below.start + leadingBlanks(head).length, text: hasText && head.trim() ? ' ' : '' });
    }
    const joint = lines.length > 1 ? edits.at(-1)?.start : undefined;
    return block.selections.map((selection) => (isCaret(selection) ? caretAt(joint ?? selection.head) : selection));
  });
  const map = mapperOf(edits);
  return { edits, selections: wanted.map(({ anchor, head }) => ({ anchor: map(anchor), head: map(head) })) };
}

/** Opens an indented line above or below each caret's, without breaking that one. */
export function insertLine(state: EditState, direction: 1 | -1): Outcome {
  const { text } = state;
  const delimiter = text.getLineDelimiter();
  const indices = new Set(state.selections.map(({ head }) => text.getLineAtOffset(head)));
  return combine(
    [...indices].map((index) => {
      const line = lineOf(text, index);
      const above = direction > 0 ? line : lineOf(text, Math.max(0, index - 1));
      const opened = indentationAfter(state, above);
      const own = leadingBlanks(headOf(text, line));
      const blanks = direction > 0 || (index > 0 && opened.length > own.length) ? opened : own;
      if (direction > 0 && line.end === line.next) return insertion(line.end, delimiter + blanks);
      return { ...insertion(direction > 0 ? line.next : line.start, blanks + delimiter), head: blanks.length };
    }),
  );
}

/** Sorts the selected lines, or all if only one is selected. Each takes its terminator along. */
export function sortLines(state: EditState, direction: 1 | -1): Outcome {
  const selected = blocksOf(state).filter(({ first, last }) => first.index < last.index);
  const { compare } = new Intl.Collator();
  const edits = (selected.length > 0 ? selected : [wholeText(state)]).map((block) => {
    const lines = linesOf(state, block).filter(({ start, next }) => start < next);
    const { start } = block.first;
    const all = read(state, start, block.last.next);
    const sorted = lines
      .map((line) => ({
        text: all.slice(line.start - start, line.end - start),
        terminator: all.slice(line.end - start, line.next - start),
      }))
      .sort((a, b) => direction * compare(a.text, b.text));
    const [open, last] = [sorted.find(({ terminator }) => terminator === ''), sorted.at(-1)];
    if (open && last) [open.terminator, last.terminator] = [last.terminator, ''];
    return { start, end: block.last.next, text: sorted.map(({ text, terminator }) => text + terminator).join('') };
  });
  return { edits, selections: state.selections };
}

/** Changes the case of each selection, or of the word at a caret. */
export function changeCase(state: EditState, change: (text: string) => string): Outcome {
  return combine(
    state.selections.map((selection) => {
      const { start, end } = (isCaret(selection) && wordAt(state.text, selection.head)) || spanOf(selection);
      const text = change(read(state, start, end));
      const place = (offset: number): number => (offset === end ? text.length : offset - start);
      return { start, end, text, anchor: place(selection.anchor), head: place(selection.head) };
    }),
  );
}

/** Selects whole lines, and one more each time. */
export function selectLines({ text, selections }: EditState): Outcome {
  const grown = selections.map(spanOf).map(({ start, end }) => ({
    anchor: lineAt(text, start).start,
    head: lineAt(text, end).next,
  }));
  return { edits: [], selections: grown };
}

/** Puts a caret at the end of each selected line. */
export function caretsAtLineEnds(state: EditState): Outcome {
  const selections = blocksOf(state).flatMap((block) => linesOf(state, block).map(({ end }) => caretAt(end)));
  return { edits: [], selections };
}
