import type { SelectionRange, TextEdit } from 'mullion';
import type { Pair } from '../languages/languages';
import {
  headOf,
  leadingBlanks,
  type Lines,
  mapperOf,
  type Span,
  spanOf,
  tailOf,
  textOf,
} from '../text-editor/text-lines';
import {
  type Block,
  blocksOf,
  type EditState,
  insertion,
  keepingSelections,
  linesOf,
  type Outcome,
} from './edit-state';

function lineCommentEdits(state: EditState, block: Block, token: string): TextEdit[] {
  const all = linesOf(state, block).map((line) => {
    const head = headOf(state.text, line);
    const indent = leadingBlanks(head).length;
    return { start: line.start, indent, rest: head.slice(indent) };
  });
  const written = all.filter(({ rest }) => rest !== '');
  const lines = written.length > 0 ? written : all;
  if (lines.every(({ rest }) => rest.startsWith(token))) {
    return lines.map(({ start, indent, rest }) => {
      const length = token.length + Number(rest[token.length] === ' ');
      return { start: start + indent, end: start + indent + length, text: '' };
    });
  }
  const column = lines.reduce((least, { indent }) => Math.min(least, indent), Infinity);
  return lines.map(({ start }) => insertion(start + column, `${token} `));
}

function trimmed(text: Lines, span: Span): Span {
  const [head, tail] = [headOf(text, span), tailOf(text, span)];
  const start = span.start + head.length - head.trimStart().length;
  return { start, end: Math.max(start, span.end - tail.length + tail.trimEnd().length) };
}

/** The block comment that a span is, or lies in, with its marks. */
function commentAt(state: EditState, span: Span, [open, close]: Pair): Span | null {
  const { text } = state;
  const own = trimmed(text, span);
  const isLongEnough = own.end - own.start >= open.length + close.length;
  if (isLongEnough && headOf(text, own).startsWith(open) && tailOf(text, own).endsWith(close)) return own;
  const [before, after] = [
    tailOf(text, { start: 0, end: span.start }),
    headOf(text, { start: span.end, end: Infinity }),
  ];
  const [opened, closed] = [before.lastIndexOf(open), after.indexOf(close)];
  if (opened < 0 || closed < 0) return null;
  const found = { start: span.start - before.length + opened, end: span.end + closed + close.length };
  const inside = headOf(text, { start: found.start + open.length, end: found.end - close.length });
  return inside.includes(close) || inside.includes(open) ? null : found;
}

/** The edits at the two ends of a span that make it a block comment, or take away the one that it is in. */
function blockCommentEdits(state: EditState, span: Span, [open, close]: Pair): [TextEdit, TextEdit] {
  const comment = commentAt(state, span, [open, close]);
  if (!comment) return [insertion(span.start, `${open} `), insertion(span.end, ` ${close}`)];
  const isSpace = (offset: number): boolean => textOf(state.text, { start: offset, end: offset + 1 }) === ' ';
  let [start, end] = [comment.start + open.length, comment.end - close.length];
  if (start < end && isSpace(start)) start++;
  if (start < end && isSpace(end - 1)) end--;
  return [
    { start: comment.start, end: start, text: '' },
    { start: end, end: comment.end, text: '' },
  ];
}

/** Toggles a comment around each span. Selections stay between the marks that are put around them. */
function toggleAround(state: EditState, targets: { span: Span; selections: SelectionRange[] }[], marks: Pair): Outcome {
  const edits: TextEdit[] = [];
  const places = targets.flatMap(({ span, selections }) => {
    const [opening, closing] = blockCommentEdits(state, span, marks);
    // Two carets in one comment find the same marks.
    const isNew = opening.start >= (edits.at(-1)?.end ?? 0);
    if (isNew) edits.push(opening, closing);
    return selections.map((selection) => ({ selection, end: span.end, closing: isNew ? closing.text.length : 0 }));
  });
  const map = mapperOf(edits);
  const selections = places.map(({ selection, end, closing }) => {
    const place = (offset: number): number => map(offset) - (offset === end ? closing : 0);
    return { anchor: place(selection.anchor), head: place(selection.head) };
  });
  return { edits, selections };
}

/** Comments the selected lines out, or in if they all are comments. A language without line comments gets a block. */
export function toggleLineComment(state: EditState): Outcome | null {
  const { line, block } = state.language.comments;
  const blocks = blocksOf(state);
  if (line !== undefined) {
    const edits = blocks.flatMap((each) => lineCommentEdits(state, each, line));
    return keepingSelections(state, edits);
  }
  const targets = blocks.map(({ first, last, selections }) => ({
    span: trimmed(state.text, { start: first.start, end: last.end }),
    selections,
  }));
  return block ? toggleAround(state, targets, block) : null;
}

/** Puts a block comment around each selection, or takes it away. A language without any gets line comments. */
export function toggleBlockComment(state: EditState): Outcome | null {
  const { block } = state.language.comments;
  const targets = state.selections.map((selection) => ({ span: spanOf(selection), selections: [selection] }));
  return block ? toggleAround(state, targets, block) : toggleLineComment(state);
}
