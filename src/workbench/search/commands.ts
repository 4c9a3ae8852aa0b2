import type { Command } from '../frame/commands/command';
import type { Workbench } from '../frame/workbench';
import type { SearchView } from './search-view';

/** A command that needs the view to have been made. */
interface ViewCommand extends Omit<Command, 'run' | 'isEnabled'> {
  run(view: SearchView): unknown;
  isEnabled?(view: SearchView): boolean;
}

const inTools = (order: number): Pick<Command, 'place'> => ({ place: { menu: 'search.tools', order } });
const onRow = (order: number): Pick<Command, 'place' | 'scope'> => ({
  place: { menu: 'search.results', order },
  scope: 'search.results',
});
const isRunning = (view?: SearchView): boolean => view?.search?.state === 'running';
const hasResults = ({ search }: SearchView): boolean => (search?.results.count ?? 0) > 0;
const hasRow = ({ tree }: SearchView): boolean => tree.current !== null;

function step(view: SearchView, direction: 1 | -1): Promise<void> {
  view.tree.step(direction);
  return view.open({ keepsFocus: view.tree.isFocusControl() });
}

function toolCommands(viewOf: () => SearchView | undefined): ViewCommand[] {
  return [
    {
      ...inTools(10),
      id: 'search.refresh',
      title: 'Search Again',
      icon: 'refresh',
      isVisible: () => !isRunning(viewOf()),
      isEnabled: ({ form }) => form.bar.query.text !== '',
      run: (view) => view.start(),
    },
    {
      ...inTools(10),
      id: 'search.stop',
      title: 'Stop Search',
      icon: 'search-stop',
      keys: ['Escape'],
      scope: 'search',
      isVisible: () => isRunning(viewOf()),
      isEnabled: isRunning,
      run: ({ search }) => search?.stop(),
    },
    { ...inTools(11), id: 'search.clear', title: 'Clear Search', icon: 'clear-all', run: (view) => view.clear() },
    {
      ...inTools(12),
      id: 'search.collapseAll',
      title: 'Collapse All',
      icon: 'collapse-all',
      isEnabled: hasResults,
      run: ({ tree }) => tree.collapseAll(),
    },
    {
      ...inTools(13),
      id: 'search.toggleFilters',
      title: 'Files to Include and Exclude',
      icon: 'filter',
      keys: ['Mod+Shift+J'],
      scope: 'search',
      isChecked: () => viewOf()?.form.showsFilters ?? false,
      run: ({ form }) => form.toggleFilters(),
    },
  ];
}

const MOVES: readonly ViewCommand[] = [
  { id: 'search.next', title: 'Next Result', keys: ['F4'], isEnabled: hasResults, run: (view) => step(view, 1) },
  {
    id: 'search.previous',
    title: 'Previous Result',
    keys: ['Shift+F4'],
    isEnabled: hasResults,
    run: (view) => step(view, -1),
  },
  {
    id: 'search.focusResults',
    title: 'Go to Results',
    keys: ['Mod+Down'],
    scope: 'search',
    isUnlisted: true,
    isEnabled: hasResults,
    run: ({ tree }) => (tree.current || tree.step(1), tree.setFocus()),
  },
  {
    id: 'search.focusField',
    title: 'Go to Search Field',
    keys: ['Mod+Up'],
    scope: 'search',
    isUnlisted: true,
    run: ({ form }) => form.bar.focus(),
  },
];

function rowCommands(workbench: Workbench): ViewCommand[] {
  const copy = async (view: SearchView, all: boolean): Promise<void> => {
    const rows = all ? view.search!.results.files.map((file) => ({ file })) : [view.tree.current!];
    const { copyText, textOfRow } = await import('./actions');
    await copyText(workbench, rows.map(textOfRow).join('\n\n'));
  };
  return [
    {
      ...onRow(10),
      id: 'search.openBeside',
      title: 'Open to the &Side',
      keys: ['Mod+Enter'],
      isEnabled: ({ tree }) => tree.current?.hit !== undefined,
      run: (view) => view.open({ beside: true }),
    },
    {
      ...onRow(20),
      id: 'search.replace',
      title: '&Replace',
      keys: ['Mod+Shift+1'],
      isEnabled: (view) => hasRow(view) && view.form.bar.isReplacing,
      run: (view) => view.replace(),
    },
    {
      ...onRow(21),
      id: 'search.replaceAll',
      title: 'Replace A&ll',
      keys: ['Mod+Alt+Enter'],
      isEnabled: (view) => hasResults(view) && view.form.bar.isReplacing,
      run: (view) => view.replaceAll(),
    },
    {
      ...onRow(22),
      id: 'search.dismiss',
      title: '&Dismiss',
      keys: ['Delete'],
      macKeys: ['Mod+Backspace'],
      isEnabled: hasRow,
      run: (view) => view.dismiss(),
    },
    {
      ...onRow(30),
      id: 'search.copy',
      title: '&Copy',
      keys: ['Mod+C'],
      isEnabled: hasRow,
      run: (view) => copy(view, false),
    },
    { ...onRow(31), id: 'search.copyAll', title: 'Copy &All', isEnabled: hasResults, run: (view) => copy(view, true) },
  ];
}

/** The commands of the view's tool bar and of its rows. They are disabled until the view has been shown. */
export function registerViewCommands(workbench: Workbench, viewOf: () => SearchView | undefined): void {
  const commands = [...toolCommands(viewOf), ...MOVES, ...rowCommands(workbench)].map((command): Command => {
    const isEnabled = (view = viewOf()): boolean => view !== undefined && (command.isEnabled?.(view) ?? true);
    return { ...command, category: 'Search', isEnabled, run: () => command.run(viewOf()!) };
  });
  workbench.commands.register(...commands);
}
