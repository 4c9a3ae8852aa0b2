import type { Command } from '../frame/commands/command';
import type { ViewHandle } from '../frame/views/view';
import { activeTextEditor } from '../text-editor/text-editor';
import type { ChangesView } from './changes/changes-view';
import type { HistoryView } from './history/history-view';
import { DIFF_KIND, openChange, openDiff } from './open';
import { type Change, type Group, GROUPS } from './repository/change';
import type { Repository } from './repository/repository';
import type { SourceControl } from './source-control';
import { changeSteppers } from './diff/steppers';

/** The two views. Each is there once it has first shown. */
export interface Views {
  readonly changesHandle: ViewHandle;
  readonly historyHandle: ViewHandle;
  changes?: ChangesView;
  history?: HistoryView;
}

/** A command that needs a repository. */
interface GitCommand extends Omit<Command, 'run' | 'isEnabled'> {
  run(repository: Repository): unknown;
  isEnabled?(repository: Repository): boolean;
}

const ACTIONS = [
  { action: 'stage', title: '&Stage', groups: ['conflicts', 'unstaged'], key: 'Space', order: 10 },
  { action: 'unstage', title: '&Unstage', groups: ['staged'], key: 'Space', order: 11 },
  { action: 'discard', title: '&Discard', groups: ['unstaged'], key: 'Delete', order: 20 },
] as const;

/** The active editor's file as git names it, or an empty string. */
function activeName({ workbench, repository }: SourceControl): string {
  const path = workbench.editors.active?.path;
  return (path && repository?.nameOf(path)) || '';
}

/** Stage, unstage and discard: each for the selected rows, for the active file, and for all. */
function changeCommands(control: SourceControl, views: Views): GitCommand[] {
  return ACTIONS.flatMap(({ action, title, groups, key, order }): GitCommand[] => {
    const acting = (find: (repository: Repository) => readonly Change[]): Pick<GitCommand, 'run' | 'isEnabled'> => ({
      isEnabled: (repository) => find(repository).length > 0,
      async run(repository) {
        const changes = find(repository);
        await (await import('./changes/actions'))[action](control.workbench, repository, changes);
      },
    });
    const selected = (): Change[] => groups.flatMap((group) => views.changes?.selectedIn(group) ?? []);
    const whole: Group = action === 'unstage' ? 'staged' : 'unstaged';
    return [
      {
        id: `git.${action}Selected`,
        title: `${title} Changes`,
        keys: [key],
        scope: 'git.changes',
        place: { menu: 'git.changes', order },
        isUnlisted: true,
        isVisible: () => selected().length > 0,
        ...acting(selected),
      },
      {
        id: `git.${action}`,
        title: `${title} This File`,
        ...acting(({ status }) => groups.flatMap((group) => status.find(group, activeName(control)) ?? [])),
      },
      { id: `git.${action}All`, title: `${title} All Changes`, ...acting(({ status }) => status.changes[whole]) },
    ];
  });
}

function openingCommands(control: SourceControl, views: Views): GitCommand[] {
  const { workbench } = control;
  const isInText = (): boolean => activeTextEditor(workbench) !== null;
  const activeChange = (): Change | undefined =>
    [...GROUPS].reverse().flatMap((group) => control.repository?.status.find(group, activeName(control)) ?? [])[0];
  const showHistory = async (name: string | null): Promise<void> => {
    await views.historyHandle.show();
    views.history?.showFile(name);
  };
  const onRow = (
    run: (repository: Repository, change: Change) => unknown,
  ): Pick<GitCommand, 'run' | 'isEnabled' | 'isUnlisted'> => ({
    isUnlisted: true,
    isEnabled: () => views.changes?.focused !== undefined,
    run: (repository) => views.changes?.focused && run(repository, views.changes.focused),
  });
  return [
    {
      id: 'git.openChange',
      title: 'Open &Changes',
      icon: 'diff',
      place: { menu: 'editor.tools', order: 0 },
      isVisible: () => isInText() && activeChange() !== undefined,
      isEnabled: () => activeName(control) !== '',
      run: (repository) =>
        openDiff(workbench, repository, activeChange()?.group === 'staged' ? 'staged' : 'unstaged', {
          name: activeName(control),
        }),
    },
    {
      id: 'git.openSelectedChange',
      title: 'Open &Changes',
      place: { menu: 'git.changes', order: 0 },
      ...onRow((repository, change) => openChange(workbench, repository, change)),
    },
    {
      id: 'git.openSelectedFile',
      title: 'Open &File',
      place: { menu: 'git.changes', order: 1 },
      ...onRow((repository, { name }) => workbench.editors.open(repository.pathOf(name))),
    },
    {
      id: 'git.showHistory',
      title: 'Show History',
      icon: 'history',
      place: { menu: 'git.tools', order: 11 },
      run: () => showHistory(null),
    },
    {
      id: 'git.showFileHistory',
      title: 'Show File Histor&y',
      place: { menu: 'editor', order: 90 },
      isVisible: () => activeName(control) !== '',
      isEnabled: () => activeName(control) !== '',
      run: () => showHistory(activeName(control)),
    },
  ];
}

/** Commands for whichever editor shows changes: a diff, or a text with marks in its gutter. */
function editorCommands({ workbench: { editors } }: SourceControl): Command[] {
  const stepper = (): ReturnType<typeof changeSteppers.get> =>
    editors.active ? changeSteppers.get(editors.active) : undefined;
  const isDiff = (): boolean => stepper()?.kind === DIFF_KIND;
  const step = (id: string, title: string, direction: 1 | -1): Command => ({
    id,
    title,
    icon: direction > 0 ? 'arrow-down' : 'arrow-up',
    keys: [direction > 0 ? 'Alt+F5' : 'Shift+Alt+F5'],
    repeats: true,
    place: { menu: 'editor.tools', order: 2 + direction },
    isVisible: isDiff,
    isEnabled: () => stepper() !== undefined,
    run: () => stepper()?.step(direction),
  });
  return [
    step('git.previousChange', 'Previous Change', -1),
    step('git.nextChange', 'Next Change', 1),
    {
      id: 'git.openFile',
      title: 'Open &File',
      icon: 'go-to-file',
      keys: ['Enter'],
      scope: DIFF_KIND,
      place: [
        { menu: 'editor.tools', order: 0 },
        { menu: DIFF_KIND, order: 10 },
      ],
      isVisible: isDiff,
      isEnabled: isDiff,
      run: () => editors.active?.path && editors.open(editors.active.path, { position: editors.active.caret }),
    },
    {
      id: 'git.copyFromDiff',
      title: '&Copy',
      keys: ['Mod+C'],
      scope: DIFF_KIND,
      place: { menu: DIFF_KIND, order: 0 },
      isUnlisted: true,
      run: () => stepper()?.copy?.(),
    },
  ];
}

/** Adds every command of the feature. */
export function registerCommands(control: SourceControl, views: Views): void {
  const { workbench } = control;
  const withRepository: GitCommand[] = [
    {
      id: 'git.commit',
      title: 'Commit',
      icon: 'check',
      keys: ['Mod+Enter'],
      scope: 'git',
      place: { menu: 'git.tools', order: 10 },
      async run() {
        if (!views.changes) await views.changesHandle.show();
        await views.changes?.commit(() => views.changesHandle.show());
      },
    },
    {
      id: 'git.checkout',
      title: 'Switch Branch…',
      run: async (repository) => (await import('./branches')).switchBranch(workbench, repository),
    },
    {
      id: 'git.branch',
      title: 'Create Branch…',
      run: async (repository) => (await import('./branches')).createBranch(workbench, repository),
    },
    ...changeCommands(control, views),
    ...openingCommands(control, views),
  ];
  const commands: Command[] = [
    ...withRepository.map((command) => ({
      ...command,
      isEnabled: () => control.repository !== null && (command.isEnabled?.(control.repository) ?? true),
      run: () => control.repository && command.run(control.repository),
    })),
    ...editorCommands(control),
    {
      id: 'git.refresh',
      title: 'Refresh',
      icon: 'refresh',
      place: { menu: 'git.tools', order: 12 },
      isEnabled: () => workbench.trust.isTrusted.value,
      run: () => control.refresh(),
    },
    {
      id: 'git.init',
      title: 'Initialize Repository',
      isEnabled: () => control.canInitialize,
      run: () => control.initialize(),
    },
    {
      id: 'git.trustRepository',
      title: 'Trust Repository',
      isUnlisted: true,
      isEnabled: () => control.hasOuter,
      run: () => control.trustOuter(),
    },
    { id: 'git.trust', title: 'Trust Folder…', isUnlisted: true, run: () => workbench.trust.request() },
  ];
  workbench.commands.register(...commands.map((command) => ({ ...command, category: 'Git' })));
}
