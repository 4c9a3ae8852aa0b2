// Making very many edits, or very long ones, without holding up the window.
import type { SelectionRange, StyledText, TextEdit } from 'mullion';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { TextDocument } from '../documents/text-document';
import { UserError } from '../frame/user-error';

/** The window replaces about so many characters in a few milliseconds. */
export const SLICE = 1 << 18;
/** An edit costs as much as so many characters. */
const EDIT_COST = 128;

/** Made first, the later one could bring an LF to a CR at which the earlier one ends. */
const areBound = (earlier: TextEdit, later: TextEdit | undefined): boolean =>
  earlier.end === later?.start && (later.text[0] ?? '\n') === '\n';

/** Divides edits that are in order. The last in the text come first, so the offsets of the others still hold after them. */
export function slicesOf(edits: readonly TextEdit[]): TextEdit[][] {
  const slices: TextEdit[][] = [];
  for (let from = edits.length; from > 0;) {
    const to = from;
    for (let cost = 0; from > 0 && (cost < SLICE || areBound(edits[from - 1]!, edits[from]));) {
      const { start, end, text } = edits[--from]!;
      cost += Math.max(end - start, text.length) + EDIT_COST;
    }
    slices.push(edits.slice(from, to));
  }
  return slices;
}

/** Makes slices of edits as one undo step, and the first at once. The window paints between them, and its input waits. */
export async function applySlices(
  { text, document }: { readonly text: StyledText; readonly document: TextDocument },
  slices: readonly TextEdit[][],
  selections?: readonly SelectionRange[],
): Promise<void> {
  const { history } = document.content;
  history.breakGroup();
  for (const edits of slices.slice(0, -1)) {
    text.applyEdits(edits, undefined, 'continuation');
    const [{ state }, turn] = [history, nextTurn()];
    // The hold outlasts the turn, so that no key slips in before the next one.
    text.getShell().holdInput(turn.then(() => nextTurn()));
    await turn;
    if (text.isDisposed() || state !== history.state)
      throw new UserError(`${document.title} changed meanwhile, so only some edits were made. Undo takes them back.`);
  }
  text.applyEdits(slices.at(-1) ?? [], selections, 'continuation');
}
