import { documentsOf } from '../../documents/documents';
import type { TextDocument } from '../../documents/text-document';
import { isCancellation } from '../../frame/user-error';
import { about, askAbout, serverFor } from '../client/asking';
import type { Server } from '../client/server';
import type { Context } from '../context';
import { applyToDocument, editsFor } from './text-edits';

/** No save waits longer than this for its formatting. */
const SAVE_WAITS_MS = 1000;

async function formatWith(server: Server, document: TextDocument, signal: AbortSignal): Promise<void> {
  const { usesSpaces, size } = document.indentation.value;
  const params = { ...about(document), options: { tabSize: size, insertSpaces: usesSpaces } };
  const { items } = await askAbout(server, document, ['textDocument/formatting', params], signal);
  applyToDocument(document, editsFor(document, items));
}

export async function format(context: Context, document: TextDocument): Promise<void> {
  const server = await serverFor(context, document, 'documentFormattingProvider', 'format');
  await context.workbench.tasks.run('Formatting', ({ signal }) => formatWith(server, document, signal));
}

/** Has each save preceded by formatting, where the setting asks for that and the server is quick enough. */
export function formatOnSave({ workbench, servers, options }: Context): void {
  documentsOf(workbench).addSaveStep(async (document) => {
    const server = servers.serverOf(document);
    const isAble = server?.health.value.is === 'running' && server.capabilities.documentFormattingProvider;
    if (!isAble || !options.formatOnSave.valueFor(document.language.value)) return;
    const signal = AbortSignal.timeout(SAVE_WAITS_MS);
    await formatWith(server, document, signal).catch((error) => {
      if (!isCancellation(error)) throw error;
      const message = `${document.title} is saved without formatting, since the language server took too long.`;
      if (signal.aborted) workbench.notifications.show({ severity: 'info', message, topic: 'format on save' });
    });
  });
}
