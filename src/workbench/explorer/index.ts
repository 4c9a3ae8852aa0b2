import { excludedFiles } from '../files/exclusions';
import { SettingTypes } from '../frame/settings/setting-type';
import type { Setting } from '../frame/settings/settings';
import type { Feature } from '../frame/workbench';
import { type Explorer, explorerCommands } from './commands';
import styles from './styles.json';

/** Shows the open folder as a tree, in which files are made, renamed, moved and deleted. */
export const explorer: Feature = (workbench) => {
  const flag = (id: string, description: string): Setting<boolean> =>
    workbench.settings.define({ id, description, default: true, type: SettingTypes.boolean });
  const autoReveal = flag('explorer.autoReveal', 'Whether the explorer selects the file of the active editor.');
  const confirmsDelete = flag('explorer.confirmDelete', 'Whether the explorer asks before it moves to the trash.');
  const confirmsDrag = flag('explorer.confirmDragAndDrop', 'Whether the explorer asks before a drag moves files.');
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
    async create(site) {
      const { createExplorer } = await import('./create-explorer');
      if (!site.body.isDisposed())
        current = createExplorer(workbench, site, { excluded, autoReveal, confirmsDelete, confirmsDrag });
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
