import type { ViewSite } from '../frame/views/view';
import type { Workbench } from '../frame/workbench';
import type { Explorer } from './commands';
import { enableDragging } from './drag-files';
import { ExplorerView, type ViewSettings } from './explorer-view';
import { type ActionSettings, FileActions } from './file-actions';
import { TreeEdits } from './tree-edits';

/** Fills the view. */
export function createExplorer(
  workbench: Workbench,
  site: ViewSite,
  settings: ViewSettings & ActionSettings,
): Explorer {
  const view = new ExplorerView(workbench, site, settings);
  const actions = new FileActions(workbench, settings);
  const edits = new TreeEdits(workbench, view, actions);
  enableDragging(view, edits, actions);
  return { view, edits };
}
