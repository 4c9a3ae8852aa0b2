import { textOf } from '../text-editor/text-lines';
import { caretAt, type EditState, type Outcome } from './edit-state';

/** How far a bracket's partner is looked for, in characters. */
const REACH = 200_000;
/** Most partners are near, so the text is read in pieces. */
const PIECE = 2_048;

/** The offsets of an opening bracket and of the one that closes it. */
export type BracketPair = readonly [open: number, close: number];

/** The first of the `wanted` brackets from an offset on, or before it, that none of the `others` on the way answers. */
function firstUnanswered(
  state: EditState,
  from: number,
  direction: 1 | -1,
  wanted: string,
  others: string,
  reach: number,
): number | null {
  let depth = 0;
  for (let passed = 0; passed < reach; passed += PIECE) {
    const start = direction > 0 ? from + passed : from - passed - PIECE;
    const piece = textOf(state.text, { start, end: start + PIECE });
    if (piece === '') break;
    for (let at = direction > 0 ? 0 : piece.length - 1; at >= 0 && at < piece.length; at += direction) {
      const character = piece.charAt(at);
      const step = Number(others.includes(character)) - Number(wanted.includes(character));
      const offset = Math.max(0, start) + at;
      if (step !== 0 && state.isCode(offset) && (depth += step) < 0) return offset;
    }
  }
  return null;
}

/** Several carets share the reach, so that a thousand cost little more than one. */
const reachOf = ({ selections }: EditState): number => REACH / selections.length;

/** The offset of the bracket that a closing one at `offset` would answer, or null. */
export function openerFor(state: EditState, offset: number, close: string): number | null {
  const open = state.language.brackets.find((pair) => pair[1] === close)?.[0];
  return open === undefined ? null : firstUnanswered(state, offset, -1, open, close, reachOf(state));
}

function pairOfBracket(state: EditState, offset: number): BracketPair | null {
  const character = textOf(state.text, { start: offset, end: offset + 1 });
  const [open, close] = state.language.brackets.find((pair) => pair.includes(character)) ?? [];
  if (open === undefined || close === undefined || !state.isCode(offset)) return null;
  const other =
    character === open
      ? firstUnanswered(state, offset + 1, 1, close, open, reachOf(state))
      : openerFor(state, offset, close);
  return other === null ? null : [Math.min(offset, other), Math.max(offset, other)];
}

/** The pair with a bracket beside a caret: the one after it, or else the one before. */
export function pairBeside(state: EditState, caret: number): BracketPair | null {
  return pairOfBracket(state, caret) ?? pairOfBracket(state, caret - 1);
}

/** Takes each caret to the partner of the bracket beside it, or else to the bracket that closes what it is in. */
export function goToBracket(state: EditState): Outcome {
  const [opens = '', closes = ''] = [0, 1].map((side) => state.language.brackets.map((pair) => pair[side]).join(''));
  const selections = state.selections.map(({ head }) => {
    const pair = pairBeside(state, head);
    if (pair) return caretAt(head >= pair[1] ? pair[0] : pair[1]);
    return caretAt(firstUnanswered(state, head, 1, closes, opens, reachOf(state)) ?? head);
  });
  return { edits: [], selections };
}
