import type { Feature } from '../frame/workbench';
import { paneCommands } from './commands';
import { defineSettings } from './settings';
import type { Terminals } from './terminals';

/** Shells, in a view. One starts when the user asks for it, and when a trusted folder's layout comes back. */
export const terminal: Feature = (workbench) => {
  const settings = defineSettings(workbench.settings);
  let terminals: Terminals | undefined;
  const view = workbench.views.register({
    id: 'terminal',
    title: 'Termi&nal',
    icon: 'terminal',
    dock: 'bottom',
    order: -20,
    keys: ['Ctrl+`'],
    create: async ({ body }) => {
      const { Terminals } = await import('./terminals');
      terminals = new Terminals(body, workbench, settings);
      if (workbench.trust.isTrusted.value) terminals.add();
    },
    activate: () => void (terminals?.count === 0 && terminals.add()),
  });
  workbench.commands.register(
    {
      id: 'terminal.new',
      category: 'Terminal',
      title: '&New Terminal',
      icon: 'add',
      keys: ['Ctrl+Shift+`'],
      place: ['&Terminal', 'terminal.tools'].map((menu) => ({ menu, order: 0 })),
      run: () => {
        // Showing the view starts the first one.
        if (terminals?.active) terminals.add();
        return view.show();
      },
    },
    ...paneCommands(() => terminals),
  );
};
