import type { Feature } from '../frame/workbench';
import { forEachTextEditor } from '../text-editor/text-editor';
import { registerCommands, type Views } from './commands';
import { DIFF_KIND, OUTPUT_KIND } from './open';
import type { Repository } from './repository/repository';
import { SourceControl } from './source-control';
import styles from './styles.json';

const LARGEST_BADGE = 999;

/** The branch as the status bar names it, and that in words. */
function describeBranch({ status, operation }: Repository): [text: string, toolTip: string] {
  const { branch, commit, upstream, ahead, behind } = status;
  const name = branch ?? (operation?.branch || commit?.slice(0, 7));
  if (!name) return ['', ''];
  const state = operation?.name ?? (branch === null ? 'detached' : commit === null && 'no commits');
  const text = [name, state && `(${state})`, behind && `${behind}↓`, ahead && `${ahead}↑`].filter(Boolean).join(' ');
  return [text, `Switch Branch${upstream ? `\n${ahead} ahead of ${upstream}, and ${behind} behind` : ''}`];
}

/** The branch, the changes, diffs, gutter marks and the history, through the user's git. */
export const git: Feature = (workbench) => {
  const control = new SourceControl(workbench);
  workbench.display.addStyles(styles);
  const views: Views = {
    changesHandle: workbench.views.register({
      id: 'git',
      title: 'S&ource Control',
      icon: 'source-control',
      dock: 'left',
      order: -10,
      keys: ['Ctrl+Shift+G'],
      needsFolder: true,
      async create(site) {
        views.changes = new (await import('./changes/changes-view')).ChangesView(control, site);
      },
    }),
    historyHandle: workbench.views.register({
      id: 'git.history',
      title: 'Histor&y',
      icon: 'history',
      dock: 'bottom',
      order: -10,
      needsFolder: true,
      async create(site) {
        views.history = new (await import('./history/history-view')).HistoryView(control, site);
      },
    }),
  };
  registerCommands(control, views);
  workbench.editors.addKind({
    id: DIFF_KIND,
    title: 'Changes',
    open: async (input) => (await import('./diff/diff-editor')).openDiffEditor(control, input),
  });
  workbench.editors.addKind({
    id: OUTPUT_KIND,
    title: 'Git Output',
    open: async ({ key, state }) => (await import('./output-editor')).openOutputEditor(key, state),
  });

  workbench.fileMarks.addProvider((path) => {
    const name = control.repository?.nameOf(path);
    return name ? control.repository?.status.markOf(name) : undefined;
  });
  const branch = workbench.statusBar.add({ side: 'start', order: 0, icon: 'git-branch', command: 'git.checkout' });
  let hasGutters = false;
  let marked: Repository['status'] | undefined;
  control.changed.listen(() => {
    const { repository } = control;
    const count = repository?.status.count ?? 0;
    const [text, toolTip] = repository ? describeBranch(repository) : [''];
    branch.set(text, toolTip);
    views.changesHandle.setBadge(count > LARGEST_BADGE ? `${Math.floor(count / 1000)}k` : `${count || ''}`);
    if (repository?.status !== marked) workbench.fileMarks.changed.emit();
    marked = repository?.status;
    workbench.commands.refresh();
    if (!repository || hasGutters) return;
    hasGutters = true;
    import('./diff/gutter').then(
      ({ markGutter }) =>
        workbench.shell.isDisposed() || forEachTextEditor(workbench, (editor) => markGutter(control, editor)),
      (error) => workbench.report(error),
    );
  });
};
