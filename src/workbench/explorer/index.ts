import { excludedFiles } from '../files/exclusions';
import { SettingTypes } from '../frame/settings/setting-type';
import type { Setting } from '../frame/settings/settings';
import type { Feature } from '../frame/workbench';
import { type Explorer, explorerCommands } from './commands';
import { enableDragging } from './drag-files';
import { ExplorerView } from './explorer-view';
import { FileActions } from './file-actions';
import styles from './styles.json';
import { TreeEdits } from './tree-edits';

/** Shows the open folder as a tree, in which files are made, renamed, moved and deleted. */
export const explorer: Feature = (workbench) => {
  const flag = (id: string, description: string): Setting<boolean> =>
    workbench.settings.define({ id, description, default: true, type: SettingTypes.boolean });
  const autoReveal = flag('explorer.autoReveal', 'Whether the explorer selects the file of the active editor.');
  const confirmsDelete = flag('explorer.confirmDelete', 'Whether the explorer asks before it moves to the trash.');
  const excluded = excludedFiles(workbench.settings);
  workbench.display.addStyles(styles);
  let current: Explorer | undefined;
  const handle = workbench.views.register({
    id: 'explorer',
    title: '&Explorer',
    icon: 'files',
    dock: 'left',
    order: -30,
    keys: ['Mod+Shift+E'],
    needsFolder: true,
    create(site) {
      const view = new ExplorerView(workbench, site, { excluded, autoReveal });
      current = { view, edits: new TreeEdits(workbench, view, new FileActions(workbench, confirmsDelete)) };
      enableDragging(view, current.edits);
    },
  });
  workbench.commands.register(
    ...explorerCommands(workbench, {
      get current() {
        return current;
      },
      show: () => handle.show().then(() => current),
    }),
  );
};
