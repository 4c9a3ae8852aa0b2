import { setTimeout as delay } from 'node:timers/promises';
import { documentsOf } from '../../documents/documents';
import { UserError } from '../../frame/user-error';
import type { TextEditor } from '../../text-editor/text-editor';
import { textOf } from '../../text-editor/text-lines';
import { about, askAbout, serverFor } from '../client/asking';
import { toSpan } from '../client/positions';
import type { Server } from '../client/server';
import type { Context } from '../context';
import { nameAt } from '../parts/places';
import { applyFileEdits, statesOf } from './file-edits';

/** Keys typed ahead are meant for the new name, and wait this long for its field. */
const LONGEST_HOLD_MS = 500;
const NOTHING_HERE = 'There is nothing here that can be renamed.';

async function oldNameAt(
  server: Server,
  { document }: TextEditor,
  offset: number,
  signal: AbortSignal,
): Promise<string> {
  const { content } = document;
  const word = textOf(content, nameAt(content, offset));
  const { renameProvider } = server.capabilities;
  if (typeof renameProvider !== 'object' || !renameProvider.prepareProvider) return word;
  const [found] = (await askAbout(server, document, ['textDocument/prepareRename', about(document, offset)], signal))
    .items;
  if (!found) return '';
  return found.placeholder ?? (found.range ? textOf(content, toSpan(content, found.range)) : word);
}

/** Asks for a new name for the symbol at the caret, and gives it that wherever it is used. */
export async function rename(context: Context, editor: TextEditor): Promise<void> {
  const [{ workbench }, { document }] = [context, editor];
  const [offset, { state }] = [editor.text.getCaretOffset(), document.content.history];
  const isUnchanged = (): boolean => document.content.history.state === state;
  const server = await serverFor(context, document, 'renameProvider', 'rename');
  if (!isUnchanged()) return;
  const preparing = workbench.tasks.run('Preparing to rename', ({ signal }) =>
    oldNameAt(server, editor, offset, signal),
  );
  workbench.shell.holdInput(
    Promise.race([preparing.catch(() => {}), delay(LONGEST_HOLD_MS, undefined, { ref: false })]),
  );
  const oldText = await preparing;
  if (oldText === '') throw new UserError(NOTHING_HERE);
  const newName = await workbench.picker.input({
    title: 'Rename symbol',
    value: oldText,
    validate: (name) => (name.trim() === '' ? 'Type the new name.' : undefined),
  });
  if (newName === undefined || newName.trim() === oldText) return;
  if (!isUnchanged()) throw new UserError(`Nothing was renamed: ${document.title} has changed. Try again.`);
  await workbench.tasks.run('Renaming', async ({ signal }) => {
    const states = statesOf(documentsOf(workbench).all);
    const params = { ...about(document, offset), newName: newName.trim() };
    const { items } = await server.request('textDocument/rename', params, signal);
    if (items.length === 0) throw new UserError(NOTHING_HERE);
    await applyFileEdits(workbench, items, { states, oldText });
  });
}
