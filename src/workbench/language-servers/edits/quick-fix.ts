import { Icon, type MarkLayer } from 'mullion';
import { documentsOf } from '../../documents/documents';
import type { TextEditor } from '../../text-editor/text-editor';
import { about, askAbout, serverFor } from '../client/asking';
import { toRange } from '../client/positions';
import type { Context } from '../context';
import type { ProblemMark } from '../diagnostics/problem-marks';
import { applyFileEdits, statesOf } from './file-edits';

/** Offers what the server can do about the selection and its problems. */
export async function quickFix(
  context: Context,
  { text, document }: TextEditor,
  marks: MarkLayer<ProblemMark>,
): Promise<void> {
  const { workbench } = context;
  const server = await serverFor(context, document, 'codeActionProvider', 'fix code');
  if (text.isDisposed()) return;
  const { x: start, y: end } = text.getSelection();
  const diagnostics = marks
    .getMarks(start, end)
    .map((mark) => ({ ...mark.problem, range: toRange(document.content, mark) }));
  const range = toRange(document.content, { start, end });
  const params = { ...about(document), range, context: { diagnostics, triggerKind: 1 } };
  const states = statesOf(documentsOf(workbench).all);
  const { items: actions } = await workbench.tasks.run('Looking for fixes', ({ signal }) =>
    askAbout(server, document, ['textDocument/codeAction', params], signal),
  );
  if (actions.length === 0)
    return workbench.notifications.show({ severity: 'info', message: 'There is no fix for this.' });
  const icon = Icon.named('lightbulb').inColor('yellow');
  const items = actions.map((action) => ({ ...action, label: action.title, icon }));
  const chosen = await workbench.picker.pick({ title: 'Quick fix', items });
  if (!chosen) return;
  await applyFileEdits(workbench, chosen.files, { states });
  const { command } = chosen;
  if (command)
    await workbench.tasks.run(chosen.title, ({ signal }) =>
      server.request('workspace/executeCommand', command, signal),
    );
}
