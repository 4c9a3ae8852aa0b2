import { activeTextEditor } from '../../text-editor/text-editor';
import { about, askAbout, quietly } from '../client/asking';
import type { Server } from '../client/server';
import type { Context } from '../context';
import { Latest } from '../parts/latest';

/** Asking waits for a pause in the typing. */
const PAUSE_MS = 200;

/** A change to one file may change any other's, so all are asked about: the one in sight first. */
async function pull({ workbench, problems }: Context, server: Server, signal: AbortSignal): Promise<void> {
  const { diagnosticProvider } = server.capabilities;
  if (!diagnosticProvider) return;
  const active = activeTextEditor(workbench)?.document;
  const documents = [...server.documents].sort(([a], [b]) => Number(b === active) - Number(a === active));
  for (const [document, { path }] of documents) {
    const params = { ...about(document), identifier: diagnosticProvider.identifier };
    const answer = await quietly(askAbout(server, document, ['textDocument/diagnostic', params], signal));
    if (signal.aborted) return;
    if (answer) problems.set(server, path, { pulled: answer.items });
  }
}

/** Keeps the problems up to date with what servers publish, and with what they answer when asked. */
export function collectProblems(context: Context): void {
  const { workbench, servers, problems } = context;
  servers.published.listen((report) => problems.set(report.server, report.path, { published: report.problems }));
  servers.released.listen((path) => problems.clear(path));
  servers.started.listen((server) => {
    const pulling = new Latest(workbench.display);
    server.invalidated.listen(() => void pulling.run((signal) => pull(context, server, signal), PAUSE_MS));
    server.health.changed.listen(() => !server.isAlive && problems.clearFrom(server));
  });
}
