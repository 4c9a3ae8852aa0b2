import {
  headOf,
  leadingBlanks,
  LINE_REACH,
  lineAt,
  lineOf,
  type Span,
  spanOf,
  startOfBlanks,
  tailOf,
  textOf,
  widthOf,
} from '../text-editor/text-lines';
import { openerFor } from './brackets';
import { combine, type EditState, type LocalEdit, type Outcome } from './edit-state';
import { blanksOf, nextLevel } from './indentation';

/** How many blank lines are passed in looking for the line that sets the indentation. */
const MOST_BLANK_LINES = 100;

const widthIn = ({ indentation }: EditState, blanks: string): number => widthOf(blanks, indentation.tabWidth);

function oneLevel(state: EditState, blanks: string, direction: 1 | -1): string {
  return blanksOf(nextLevel(widthIn(state, blanks), state.indentation, direction), state.indentation);
}

/** Whether the start of a line opens a block, and the bracket that would close it, if it is by a bracket. */
function openedBy(state: EditState, before: Span): { closer?: string } | null {
  const tail = tailOf(state.text, before);
  const code = tail.slice(0, startOfBlanks(tail));
  if (code === '' || !state.isCode(before.end - tail.length + code.length - 1)) return null;
  const pair = state.language.brackets.find(([open]) => code.endsWith(open));
  if (pair) return { closer: pair[1] };
  return state.language.indentAfter?.test(code) ? {} : null;
}

/** The blanks for a line that follows a line, or the start of one. */
export function indentationAfter(state: EditState, before: Span): string {
  const blanks = leadingBlanks(headOf(state.text, before));
  return openedBy(state, before) ? oneLevel(state, blanks, 1) : blanks;
}

/** The blanks that the lines above suggest for a line. */
export function expectedIndentation(state: EditState, index: number): string {
  for (let above = index - 1; above >= Math.max(0, index - MOST_BLANK_LINES); above--) {
    const line = lineOf(state.text, above);
    if (headOf(state.text, line).trim() !== '') return indentationAfter(state, line);
  }
  return '';
}

/** What starts the next line of a comment whose lines have stars, or null outside one. */
function starredPrefix(state: EditState, before: Span): string | null {
  if (state.language.comments.block?.[0] !== '/*') return null;
  const head = headOf(state.text, before);
  const blanks = leadingBlanks(head);
  const rest = head.slice(blanks.length);
  if (rest.trimEnd() === '*/' && blanks.endsWith(' ')) return blanks.slice(0, -1);
  if (rest.includes('*/')) return null;
  if (rest.startsWith('/**')) return `${blanks} * `;
  if (!/^\*( |$)/.test(rest) || before.start === 0) return null;
  return /^\s*\/?\*(?!.*\*\/)/.test(headOf(state.text, lineAt(state.text, before.start - 1))) ? `${blanks}* ` : null;
}

function lineBreakAt(state: EditState, { start, end }: Span): LocalEdit {
  const { text, language } = state;
  const [line, endLine, delimiter] = [lineAt(text, start), lineAt(text, end), text.getLineDelimiter()];
  const before = { start: line.start, end: start };
  const blanks = leadingBlanks(headOf(text, before));
  // With only blanks before the caret, they go down with it, and none are left to trail.
  if (blanks.length === start - line.start) return { start: line.start, end, text: delimiter + blanks };

  const after = headOf(text, { start: end, end: endLine.end });
  const rest = after.slice(leadingBlanks(after).length);
  const opened = openedBy(state, before);
  const indent = starredPrefix(state, before) ?? indentationAfter(state, before);
  const closes = opened && (opened.closer ? rest.startsWith(opened.closer) : language.outdentAt?.test(rest));
  if (after === '' && endLine.end < endLine.next) {
    // The line keeps its own terminator, and it is the new one that gets the usual.
    const own = textOf(text, { start: end, end: endLine.next });
    if (own !== delimiter)
      return { start, end: endLine.next, text: own + indent + delimiter, head: (own + indent).length };
  }
  const opening = delimiter + indent;
  const edit = { start, end: end + after.length - rest.length, text: opening, head: opening.length };
  return closes ? { ...edit, text: opening + delimiter + blanks } : edit;
}

/** Enter: the new line is indented like the old, deeper after what opens a block, and on its own between a pair. */
export function breakLines(state: EditState): Outcome {
  return combine(state.selections.map((selection) => lineBreakAt(state, spanOf(selection))));
}

/** The blanks that a line should start with once a character is typed at its end, or null if it stays. */
function blanksOnTyping(state: EditState, caret: number, before: string, typed: string): string | null {
  const { text, language } = state;
  const blanks = leadingBlanks(before);
  if (blanks === before) {
    const opener = openerFor(state, caret, typed);
    if (opener !== null) return leadingBlanks(headOf(text, lineAt(text, opener)));
  }
  const [was, is] = [before, before + typed].map((line) => language.outdentAt?.test(line));
  if (was === is || !state.isCode(caret - 1)) return null;
  // A word such as `end` takes the line out, and `ending` takes it back. What the user has moved stays.
  const expected = expectedIndentation(state, text.getLineAtOffset(caret));
  const [from, to] = is ? [expected, oneLevel(state, expected, -1)] : [oneLevel(state, expected, -1), expected];
  return widthIn(state, blanks) === widthIn(state, from) ? to : null;
}

/** Typing what closes a block moves its line back out. Null if the character moves nothing. */
export function reindentOnTyping(state: EditState, caret: number, typed: string): LocalEdit | null {
  const { start } = lineAt(state.text, caret);
  if (caret - start > LINE_REACH) return null;
  const before = textOf(state.text, { start, end: caret });
  if (typed === '/' && before.trimStart() === '* ' && starredPrefix(state, { start, end: caret }) !== null)
    return { start: caret - 1, end: caret, text: typed };
  const [old, blanks] = [leadingBlanks(before), blanksOnTyping(state, caret, before, typed)];
  return blanks === null || blanks === old
    ? null
    : { start, end: caret, text: blanks + before.slice(old.length) + typed };
}
