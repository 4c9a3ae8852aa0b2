import { Icon } from 'mullion';
import type { Command } from '../frame/commands/command';
import { DOCK_TITLES } from '../frame/views/dock';
import { type DockName, DOCKS, type View } from '../frame/views/view';
import type { Workbench } from '../frame/workbench';

const TOGGLE_KEYS: Readonly<Record<DockName, string>> = { left: 'Mod+B', right: 'Mod+Alt+B', bottom: 'Mod+J' };
const PLACES: Readonly<Record<DockName, string>> = { left: '&Left', right: '&Right', bottom: '&Bottom' };

/** The view whose dock has the focus. */
function focusedView({ views }: Workbench): View | undefined {
  return Object.values(views.docks).find((dock) => dock.hasFocus)?.selected ?? undefined;
}

async function moveView(workbench: Workbench, to: DockName): Promise<void> {
  const { views, picker } = workbench;
  const items = views.present
    .filter((view) => !views.docks[to].views.includes(view))
    .map((view) => ({ label: view.name, icon: Icon.named(view.definition.icon), view }));
  const view = focusedView(workbench) ?? (await picker.pick({ title: 'The view to move', items }))?.view;
  if (view) await views.move(view, to);
}

/** Showing docks, and moving views among them. */
export function viewCommands(workbench: Workbench): Command[] {
  const { views, notifications, shell } = workbench;
  return [
    ...DOCKS.flatMap((name, index): Command[] => [
      {
        id: `dock.toggle.${name}`,
        title: DOCK_TITLES[name],
        keys: [TOGGLE_KEYS[name]],
        place: { menu: '&View', order: 20, submenu: '&Appearance' },
        isEnabled: () => views.docks[name].views.length > 0,
        isChecked: () => views.docks[name].isVisible,
        run: () => views.toggle(name),
      },
      {
        id: `view.moveTo.${name}`,
        title: `Move View to the ${PLACES[name]}`,
        place: { menu: 'view', order: index },
        isEnabled: () => views.present.length > 0 && !views.docks[name].hasFocus,
        run: () => moveView(workbench, name),
      },
    ]),
    {
      id: 'view.resetLayout',
      title: 'Reset View &Places',
      place: { menu: 'view', order: 10 },
      run: () => views.restore(undefined, workbench.folder !== null),
    },
    {
      id: 'window.fullScreen',
      title: '&Full Screen',
      keys: ['F11'],
      macKeys: ['Ctrl+Mod+F'],
      place: { menu: '&View', order: 21, submenu: '&Appearance' },
      isChecked: () => shell.getFullScreen(),
      run: () => shell.setFullScreen(!shell.getFullScreen()),
    },
    {
      id: 'notifications.focus',
      title: 'Focus Notifications',
      isEnabled: () => !notifications.isEmpty,
      run: () => notifications.focus(),
    },
    {
      id: 'notifications.clear',
      title: 'Clear Notifications',
      isEnabled: () => !notifications.isEmpty,
      run: () => notifications.clear(),
    },
    {
      id: 'tasks.cancel',
      title: 'Cancel Running Work',
      isEnabled: () => workbench.tasks.isBusy,
      run: () => workbench.tasks.cancelAll(),
    },
  ];
}
