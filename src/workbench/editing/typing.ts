import type { SelectionRange } from 'mullion';
import type { Pair } from '../languages/languages';
import {
  headOf,
  leadingBlanks,
  LINE_REACH,
  lineAt,
  type Span,
  spanOf,
  tailOf,
  textOf,
  widthOf,
} from '../text-editor/text-lines';
import { expectedIndentation, reindentOnTyping } from './auto-indent';
import { combine, type EditState, insertion, isCaret, type LocalEdit, type Outcome, read } from './edit-state';
import { blanksOf, nextLevel } from './indentation';
import { shiftLines } from './line-commands';

/** A pair is closed only before one of these, since before a word the user is about to wrap it. */
const CLOSES_BEFORE = /^[\s;:.,=)\]}>]?$/;
/** Python's strings may start with letters. */
const STRING_PREFIX = /(?<!\w)[bfrtu]{1,2}$/i;

/** What typing goes by, besides the text. */
export interface TypingState extends EditState {
  readonly closesBrackets: boolean;
  readonly closesQuotes: boolean;
  /** Whether the character at an offset is a closer that the editor put there itself. */
  wasSupplied(offset: number): boolean;
}

/** What typing does, and each pair that it closed, in the new text. */
export interface Typed extends Outcome {
  readonly closed: readonly Span[];
}

function pairOpenedBy({ language }: EditState, character: string): Pair | undefined {
  if (language.quotes.includes(character)) return [character, character];
  return language.brackets.find(([open]) => open === character);
}

const characterAt = ({ text }: EditState, offset: number): string => textOf(text, { start: offset, end: offset + 1 });

/** The highlighter may be behind, so the line's own quotes are counted too. */
function opensString(state: EditState, caret: number, quote: string): boolean {
  const { start } = lineAt(state.text, caret);
  const before = tailOf(state.text, { start, end: caret });
  const bare = state.language.id === 'python' ? before.replace(STRING_PREFIX, '') : before;
  if (/[\p{L}\p{N}_\\]$/u.test(bare) || before.endsWith(quote)) return false;
  const isOpen = before.replace(/\\./g, '').split(quote).length % 2 === 0;
  return !isOpen && (caret === start || state.isCode(caret - 1));
}

function typedAtCaret(state: TypingState, caret: number, typed: string): (LocalEdit & { closes?: true }) | null {
  const next = characterAt(state, caret);
  if (next === typed && state.wasSupplied(caret) && characterAt(state, caret - 1) !== '\\')
    return { ...insertion(caret, ''), head: 1 };
  const [open, close] = pairOpenedBy(state, typed) ?? [];
  const mayClose = open === close ? state.closesQuotes : state.closesBrackets;
  if (open && close && mayClose && (CLOSES_BEFORE.test(next) || state.wasSupplied(caret))) {
    if (open !== close || opensString(state, caret, open))
      return { ...insertion(caret, open + close), head: 1, closes: true };
  }
  return reindentOnTyping(state, caret, typed);
}

function surround(state: TypingState, selection: SelectionRange, typed: string): LocalEdit | null {
  const [open, close] = pairOpenedBy(state, typed) ?? [];
  if (!open || !close || !(open === close ? state.closesQuotes : state.closesBrackets)) return null;
  const { start, end } = spanOf(selection);
  const selected = read(state, start, end);
  // One quote that is typed over another is meant to replace it.
  if (selected.trim() === '' || (open === close && state.language.quotes.includes(selected))) return null;
  const [anchor, head] = [selection.anchor - start + 1, selection.head - start + 1];
  return { start, end, text: open + selected + close, anchor, head };
}

/** Types a character that closes, passes or surrounds, or moves its line. Null if it is an ordinary one at every caret. */
export function typeCharacter(state: TypingState, typed: string): Typed | null {
  const special: ReturnType<typeof typedAtCaret>[] = state.selections.map((selection) =>
    isCaret(selection) ? typedAtCaret(state, selection.head, typed) : surround(state, selection, typed),
  );
  if (special.every((edit) => edit === null)) return null;
  const outcome = combine(state.selections.map((each, at) => special[at] ?? { ...spanOf(each), text: typed }));
  const closed = outcome.selections.filter((_, at) => special[at]?.closes);
  return { ...outcome, closed: closed.map(({ head }) => ({ start: head - 1, end: head + 1 })) };
}

function deletedAtCaret(state: TypingState, caret: number): LocalEdit | null {
  const [open, close] = pairOpenedBy(state, characterAt(state, caret - 1)) ?? [];
  const isPair =
    close === characterAt(state, caret) && (open === close ? state.wasSupplied(caret) : state.closesBrackets);
  if (isPair) return { start: caret - 1, end: caret + 1, text: '' };
  const { start } = lineAt(state.text, caret);
  const before = headOf(state.text, { start, end: caret });
  if (!before.endsWith(' ') || leadingBlanks(before).length < caret - start) return null;
  const width = widthOf(before, state.indentation.tabWidth);
  const spaces = before.length - before.lastIndexOf('\t') - 1;
  return { start: caret - Math.min(spaces, width - nextLevel(width, state.indentation, -1)), end: caret, text: '' };
}

/** Backspace within an empty pair takes both, and within indentation a level. Null unless that holds at every caret. */
export function deleteBack(state: TypingState): Outcome | null {
  const edits = state.selections.map((each) => (isCaret(each) ? deletedAtCaret(state, each.head) : null));
  return edits.every((edit) => edit !== null) ? combine(edits) : null;
}

function tabAt(state: EditState, { start, end }: Span): LocalEdit {
  const { text, indentation } = state;
  const line = lineAt(text, start);
  const before = tailOf(text, { start: line.start, end: start });
  const width = widthOf(before, indentation.tabWidth);
  const target = nextLevel(width, indentation, 1);
  if (start - line.start < LINE_REACH && leadingBlanks(before) === before) {
    const expected = end === line.end ? widthOf(expectedIndentation(state, line.index), indentation.tabWidth) : 0;
    const blanks = blanksOf(Math.max(target, expected), indentation);
    const kept = blanks.startsWith(before) ? before.length : 0;
    return { start: line.start + kept, end, text: blanks.slice(kept) };
  }
  return { start, end, text: indentation.usesSpaces ? ' '.repeat(target - width) : '\t' };
}

/** Tab indents selected lines. Otherwise it goes to the next level, or on an empty line to the depth of its block. */
export function typeTab(state: EditState): Outcome {
  const spans = state.selections.map(spanOf);
  const takesLines = spans.some(({ start, end }) => {
    const line = lineAt(state.text, start);
    return end > line.end || (start < end && start === line.start && end === line.end);
  });
  return takesLines ? shiftLines(state, 1) : combine(spans.map((span) => tabAt(state, span)));
}
