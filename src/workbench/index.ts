import type { Display } from 'mullion';
import { appearance } from './appearance/index';
import { explorer } from './explorer/index';
import { frameCommands } from './frame/frame-commands';
import { sortPaths } from './frame/open-paths';
import { StoredState } from './frame/stored-state';
import { type Environment, type Feature, Workbench } from './frame/workbench';
import { gallery } from './gallery/index';
import { textEditor } from './text-editor/index';
import { welcome } from './welcome/index';

/** The one place that names the features. */
const FEATURES: readonly Feature[] = [frameCommands, appearance, explorer, textEditor, welcome, gallery];

export interface WorkbenchOptions extends Environment {
  /** An absolute folder and files, each file perhaps with `:line` or `:line:column`. With none, the last folder opens. */
  readonly paths: readonly string[];
}

/** Opens the workbench's window. A path that cannot be opened gets a message there, and stops nothing. */
export async function startWorkbench(
  display: Display,
  { paths, ...environment }: WorkbenchOptions,
): Promise<Workbench> {
  const early: Error[] = [];
  let report = (error: unknown): void => void early.push(error as Error);
  const [state, targets] = await Promise.all([
    StoredState.load(environment.userDataFolder, (error) => report(error)),
    sortPaths(paths),
  ]);
  const workbench = new Workbench(display, state, environment);
  report = (error) => workbench.report(error);
  for (const feature of FEATURES) feature(workbench);
  [...early, ...targets.problems].forEach(report);

  const folder = paths.length === 0 ? state.getString('folder') : targets.folder;
  if (folder) await workbench.setFolder(folder).catch(report);
  for (const { path, position } of targets.files) await workbench.editors.open(path, position).catch(report);
  workbench.shell.open();
  return workbench;
}
