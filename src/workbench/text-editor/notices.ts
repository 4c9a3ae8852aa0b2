import type { Documents } from '../documents/documents';
import type { TextDocument } from '../documents/text-document';
import type { Action, BannerOptions } from '../frame/banner';

/** What an editor must say above a document, if anything. */
export function noticeFor(documents: Documents, document: TextDocument): BannerOptions | null {
  const { title, readOnlyReason, isMissing, standing } = document;
  const warning = (message: string, actions: BannerOptions['actions'] = []): BannerOptions => ({
    severity: 'warning',
    message,
    actions,
  });
  const load = (label: string): Action => ({ title: label, run: () => documents.fileOf(document).revert() });
  const keep = { title: 'Keep Mine', run: () => documents.fileOf(document).keepOwnText() };
  // A text that comes from its file shows its progress in the status bar.
  if (document.isLoading && document.isDirty)
    return { severity: 'info', message: `The unsaved text of ${title} is loading.` };
  if (standing.conflict?.problem) return warning(`${title} has changed on disk. ${standing.conflict.problem}`);
  if (standing.conflict)
    return warning(`${title} has changed on disk, and has unsaved changes here.`, [load('Load from Disk'), keep]);
  if (readOnlyReason !== null)
    return warning(`${title} is read-only because ${readOnlyReason}.`, standing.isPartial ? [load('Load All')] : []);
  return isMissing ? warning(`${title} has been deleted or moved. Save it to keep this text.`) : null;
}
