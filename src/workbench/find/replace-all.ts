import type { TextEdit } from 'mullion';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Remote } from '../frame/workers';
import type { TextEditor } from '../text-editor/text-editor';
import type { FindApi } from './find.worker';

/** The edits that a worker has ready, in slices, the last in the text first. */
export async function fetchEdits(worker: Remote<FindApi>): Promise<TextEdit[][]> {
  const slices: TextEdit[][] = [];
  for (let slice; (slice = await worker.takeEdits()).length > 0;) slices.push(slice);
  return slices;
}

/**
 * Makes slices of edits as one undo step. The window paints between them, and its input waits. Returns false if the
 * editor was closed or something else edited the text meanwhile, which leaves the rest undone.
 */
export async function applySlices({ text, document }: TextEditor, slices: readonly TextEdit[][]): Promise<boolean> {
  const { history } = document.content;
  history.breakGroup();
  for (const edits of slices) {
    text.applyEdits(edits, undefined, 'continuation');
    if (edits === slices.at(-1)) break;
    const [{ state }, turn] = [history, nextTurn()];
    // The hold outlasts the turn, so that no key slips in before the next one.
    text.getShell().holdInput(turn.then(() => nextTurn()));
    await turn;
    if (text.isDisposed() || state !== history.state) return false;
  }
  return true;
}
