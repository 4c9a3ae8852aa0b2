import type { OpenOptions } from '../frame/editors/editor-area';
import type { Workbench } from '../frame/workbench';
import type { Change, FileDelta } from './repository/change';
import type { Repository } from './repository/repository';

/** A diff's key is `unstaged`, `staged`, or the hash of a commit. */
export const DIFF_KIND = 'git.diff';
/** What git and its hooks said. */
export const OUTPUT_KIND = 'git.output';

/** Shows what has happened to a file in the working tree, in the index or in a commit. */
export async function openDiff(
  workbench: Workbench,
  repository: Repository,
  key: string,
  { name, from, isRepository }: Omit<FileDelta, 'kind'>,
  options?: OpenOptions,
): Promise<void> {
  const path = repository.pathOf(name);
  if (!isRepository)
    return void (await workbench.editors.openInput({ kind: DIFF_KIND, path, key, state: { from } }, options));
  workbench.notifications.show({
    severity: 'info',
    message: `${name} is a repository of its own. Open it to see its changes.`,
    actions: [{ title: 'Open Folder', run: () => workbench.setFolder(path) }],
  });
}

/** Shows a change as a diff, and a conflict in its file, where it can be resolved. */
export async function openChange(
  workbench: Workbench,
  repository: Repository,
  change: Change,
  options?: OpenOptions,
): Promise<void> {
  if (change.group === 'conflicts' && !change.isRepository)
    await workbench.editors.open(repository.pathOf(change.name), options);
  else await openDiff(workbench, repository, change.group, change, options);
}
