import { SWT } from 'mullion';
import type { Feature } from '../frame/workbench';
import { ExplorerView } from './explorer-view';

/** Shows the open folder as a tree, and its name in the status bar. */
export const explorer: Feature = (workbench) => {
  const view = new ExplorerView(workbench);
  const status = workbench.statusBar.add('start', 'folder');
  const report = (error: unknown): void => workbench.report(error);
  workbench.folderChanged.listen(() => {
    status.set(workbench.folderName, workbench.folder ?? undefined);
    view.showFolder().catch(report);
  });
  workbench.editors.changed.listen(() => void view.revealActiveFile().catch(report));
  workbench.shell.addListener(SWT.Activate, () => view.refresh('changed'));
  workbench.commands.register({
    id: 'explorer.focus',
    title: '&Explorer',
    keys: ['Mod+Shift+E'],
    place: { menu: '&View', order: 11 },
    isEnabled: () => workbench.folder !== null,
    run: () => view.focus(),
  });
};
