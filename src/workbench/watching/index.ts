import { defineGlobs } from '../files/exclusions';
import type { Feature } from '../frame/workbench';
import { FolderWatcher } from './folder-watcher';

const EXCLUDED = ['**/node_modules/*', '**/.git/objects', '**/.git/modules/**/objects', '**/.git/lfs', '**/.hg/store'];

/** Tells, through `workbench.filesChanged`, what happens to the files of the open folder. */
export const watching: Feature = (workbench) => {
  const { settings, shell } = workbench;
  const excluded = defineGlobs(settings, 'files.watcherExclude', 'Folders that are not watched for changes.', EXCLUDED);
  const watcher = new FolderWatcher(workbench);
  // The first frame comes first.
  const restart = (): void => workbench.display.idleExec(() => void watcher.watch(workbench.folder, excluded.value));
  workbench.folderChanged.listen(restart);
  excluded.changed.listen(restart);
  workbench.onQuit(() => watcher.close());
  shell.addDisposeListener(() => void watcher.close());
};
