import { dirname, relative } from 'node:path';
import type { Command } from '../frame/commands/command';
import type { Page } from '../frame/editors/page';
import { isWithin } from '../frame/paths';
import type { PickItem } from '../frame/picker/pick-item';
import type { Workbench } from '../frame/workbench';

function itemOf(page: Page, folder: string | null): PickItem & { readonly page: Page } {
  const parent = page.path === null ? '' : dirname(page.path);
  return {
    page,
    label: page.title,
    detail: folder !== null && parent !== '' && isWithin(folder, parent) ? relative(folder, parent) : parent,
    aside: page.editor?.isDirty ? 'Unsaved' : undefined,
    icon: page.tab.getImage() ?? undefined,
  };
}

/** Going through a group's editors in the order in which they were last used. */
export function recentEditorCommands(workbench: Workbench): Command[] {
  const { editors, picker } = workbench;
  let isChoosing = false;
  const choose = async (first: number): Promise<void> => {
    const items = editors.groups.active.recent.map((page) => itemOf(page, workbench.folder));
    isChoosing = true;
    const chosen = await picker.pick({
      title: 'Go to an editor',
      items,
      current: items.at(first),
      choosesOnRelease: true,
    });
    isChoosing = false;
    if (chosen) await editors.showPage(chosen.page);
  };
  // While the list shows, the keys go on to it.
  const isEnabled = (): boolean => !isChoosing && editors.groups.active.selected !== null;
  return [
    {
      id: 'editor.lastUsed',
      title: 'Last &Used Editor…',
      keys: ['Ctrl+Tab'],
      place: { menu: '&Go', order: 13 },
      isEnabled,
      run: () => choose(1),
    },
    {
      id: 'editor.leastUsed',
      title: 'Least Recently Used Editor…',
      keys: ['Ctrl+Shift+Tab'],
      isEnabled,
      run: () => choose(-1),
    },
  ];
}
