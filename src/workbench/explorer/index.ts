import { SWT } from 'mullion';
import type { Feature } from '../frame/workbench';
import { ExplorerView } from './explorer-view';

/** Shows the open folder as a tree. */
export const explorer: Feature = (workbench) => {
  let view: ExplorerView | undefined;
  const report = (error: unknown): void => workbench.report(error);
  workbench.views.register({
    id: 'explorer',
    title: '&Explorer',
    icon: 'files',
    dock: 'left',
    keys: ['Mod+Shift+E'],
    needsFolder: true,
    create: (site) => {
      view = new ExplorerView(workbench, site);
      view.showFolder().catch(report);
    },
  });
  workbench.folderChanged.listen(() => void view?.showFolder().catch(report));
  workbench.editors.changed.listen(() => void view?.revealActiveFile().catch(report));
  workbench.shell.addListener(SWT.Activate, () => view?.refresh('changed'));
  workbench.commands.register(
    {
      id: 'explorer.refresh',
      category: 'Explorer',
      title: 'Refresh',
      icon: 'refresh',
      place: { menu: 'explorer.tools', order: 10 },
      run: () => view?.refresh('all'),
    },
    {
      id: 'explorer.collapseAll',
      category: 'Explorer',
      title: 'Collapse All',
      icon: 'collapse-all',
      place: { menu: 'explorer.tools', order: 11 },
      run: () => view?.collapseAll(),
    },
  );
};
