import { basename } from 'node:path';
import { confirm } from '../documents/confirm';
import { documentsOf } from '../documents/documents';
import { rescueFolderOf } from '../documents/saver';
import { TEXT_KIND } from '../documents/text-document';
import { codeOf, fileError } from '../files/file-error';
import { claimRescues, type Rescue } from '../files/rescues';
import type { Workbench } from '../frame/workbench';

/** Gives a tab to each text that came back from a backup, whether or not the stored tabs name it. */
export async function showRecovered(workbench: Workbench): Promise<void> {
  for (const { document, release } of await documentsOf(workbench).recovered) {
    const input = { kind: TEXT_KIND, path: document.path, key: document.key };
    const editor = await workbench.editors
      .openInput(input, { inBackground: true })
      .catch((error) => workbench.report(error));
    // Without an editor it stays held, and so backed up.
    if (editor?.model === document) release();
  }
}

/** The file may have been written since, by the user too. */
async function putBack(workbench: Workbench, rescue: Rescue): Promise<void> {
  const question = `Give ${basename(rescue.path)} its old content?`;
  if (!(await confirm(workbench.shell, question, 'What the file holds now is lost.', '&Put Back'))) return;
  await rescue.putBack();
  workbench.notifications.dismiss(rescue.copy);
}

function offer(workbench: Workbench, rescue: Rescue): void {
  const offerAgain = (): void => offer(workbench, rescue);
  workbench.notifications.show({
    severity: 'warning',
    message: `Mullion ended while it saved ${rescue.path}, which may be half written. Its old content has been kept.`,
    topic: rescue.copy,
    actions: [
      { title: 'Put Back', run: () => (offerAgain(), putBack(workbench, rescue)) },
      { title: 'Show Old Content', run: () => (offerAgain(), workbench.editors.open(rescue.copy)) },
      { title: 'Discard', run: () => rescue.discard() },
    ],
  });
}

/** Tells of each save in place that was cut off, at every start until the user decides. */
export async function offerRescues(workbench: Workbench): Promise<void> {
  const folder = rescueFolderOf(workbench);
  try {
    const { rescues, unreadable } = await claimRescues(folder);
    for (const rescue of rescues) offer(workbench, rescue);
    for (const place of unreadable) {
      const message = `A copy from a save that was cut off is damaged, or a newer Mullion wrote it. It is kept in ${place}.`;
      workbench.notifications.show({ severity: 'warning', message });
    }
  } catch (error) {
    if (codeOf(error) !== 'ENOTDIR') throw fileError('read', folder, error);
  }
}
