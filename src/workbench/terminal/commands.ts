import type { Command } from '../frame/commands/command';
import type { Pane } from './pane';
import type { Terminals } from './terminals';

interface PaneCommand extends Omit<Command, 'run' | 'isEnabled'> {
  run(pane: Pane, terminals: Terminals): unknown;
  isEnabled?(pane: Pane, terminals: Terminals): boolean;
}

const scope = 'terminal.screen';
const inMenus = (order: number, ...menus: string[]): Command['place'] => menus.map((menu) => ({ menu, order }));
/** On the alternate screen, the keys go to the program. */
const hasScrollback = ({ session }: Pane): boolean => !session.screen.modes.isAlternate;

const scroll = (name: string, key: string, rows: (page: number) => number): PaneCommand => ({
  id: `scroll${name.replaceAll(' ', '')}`,
  title: `Scroll ${name}`,
  keys: [key],
  scope,
  repeats: true,
  isEnabled: hasScrollback,
  run: ({ session, view }) => session.call('scrollBy', rows(Math.max(1, view.grid.rows - 1))),
});

const step = (name: string, direction: 1 | -1, key: string): PaneCommand => ({
  id: name.toLowerCase(),
  title: `${name} Terminal`,
  keys: [key],
  scope,
  place: inMenus(10, '&Terminal'),
  isEnabled: (_, terminals) => terminals.count > 1,
  run: (_, terminals) => terminals.step(direction),
});

const findStep = (name: string, direction: 1 | -1, key: string): PaneCommand => ({
  id: `find${name}`,
  title: `Find ${name}`,
  keys: [key],
  scope: 'terminal',
  repeats: true,
  isEnabled: (pane) => pane.isFinding,
  run: (pane) => pane.find(direction),
});

const COMMANDS: readonly PaneCommand[] = [
  {
    id: 'copy',
    title: '&Copy',
    keys: ['Ctrl+Shift+C', 'Ctrl+Insert'],
    macKeys: ['Mod+C'],
    scope,
    place: inMenus(0, 'terminal'),
    // It is never disabled: Ctrl+Shift+C would then reach the shell, as an interrupt.
    run: (pane) => pane.copy(),
  },
  {
    id: 'paste',
    title: '&Paste',
    keys: ['Ctrl+Shift+V', 'Shift+Insert'],
    macKeys: ['Mod+V'],
    scope,
    place: inMenus(1, 'terminal'),
    run: (pane) => pane.paste(),
  },
  {
    id: 'selectAll',
    title: 'Select &All',
    keys: ['Mod+Shift+A'],
    macKeys: ['Mod+A'],
    scope,
    place: inMenus(2, 'terminal'),
    run: ({ session }) => session.call('selectAll'),
  },
  {
    id: 'find',
    title: '&Find',
    keys: ['Mod+F'],
    scope,
    place: inMenus(20, 'terminal', '&Terminal'),
    isEnabled: hasScrollback,
    run: (pane) => pane.openFind(),
  },
  findStep('Next', 1, 'F3'),
  findStep('Previous', -1, 'Shift+F3'),
  {
    id: 'clear',
    title: 'C&lear',
    icon: 'clear-all',
    macKeys: ['Mod+K'],
    scope,
    place: inMenus(21, 'terminal', '&Terminal', 'terminal.tools'),
    run: ({ session }) => session.call('clear'),
  },
  {
    id: 'kill',
    title: '&Kill Terminal',
    icon: 'trash',
    keys: ['Mod+Shift+W'],
    scope,
    place: inMenus(30, 'terminal', '&Terminal', 'terminal.tools'),
    run: (pane, terminals) => terminals.close(pane),
  },
  step('Next', 1, 'Ctrl+PageDown'),
  step('Previous', -1, 'Ctrl+PageUp'),
  scroll('Page Up', 'Shift+PageUp', (page) => -page),
  scroll('Page Down', 'Shift+PageDown', (page) => page),
  scroll('Up', 'Mod+Shift+Up', () => -1),
  scroll('Down', 'Mod+Shift+Down', () => 1),
  scroll('To Top', 'Mod+Home', () => -Infinity),
  scroll('To Bottom', 'Mod+End', () => Infinity),
];

/** The commands that act on the terminal that shows. */
export function paneCommands(current: () => Terminals | undefined): Command[] {
  const withPane = <T>(use: (pane: Pane, terminals: Terminals) => T): T | undefined => {
    const terminals = current();
    return terminals?.active && use(terminals.active, terminals);
  };
  return COMMANDS.map((command) => ({
    ...command,
    id: `terminal.${command.id}`,
    category: 'Terminal',
    isEnabled: () => withPane((pane, terminals) => command.isEnabled?.(pane, terminals) ?? true) ?? false,
    run: () => withPane((pane, terminals) => command.run(pane, terminals)),
  }));
}
