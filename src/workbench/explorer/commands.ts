import { Clipboard, Program, TextTransfer } from 'mullion';
import { EOL } from 'node:os';
import { relative } from 'node:path';
import { causeOf } from '../files/file-error';
import type { Command } from '../frame/commands/command';
import { UserError } from '../frame/user-error';
import type { Workbench } from '../frame/workbench';
import type { ExplorerView } from './explorer-view';
import type { TreeEdits } from './tree-edits';

/** More would bury the editors that are open. */
const MOST_OPENED = 50;
const FIND_IN_FOLDER = 'search.findInFolder';

/** The explorer, once its view has been made. */
export interface Explorer {
  readonly view: ExplorerView;
  readonly edits: TreeEdits;
}

/** How the commands reach the explorer. */
export interface Access {
  readonly current: Explorer | undefined;
  /** Brings it on screen, with the focus. */
  show(): Promise<Explorer | undefined>;
}

type RowCommand = Omit<Command, 'run' | 'isEnabled' | 'place'> & {
  readonly order: number;
  /** Set if, with no row selected, it is about the open folder. */
  readonly takesRoot?: boolean;
  readonly run: (explorer: Explorer, paths: readonly string[]) => unknown;
};

async function showInFileManager(path: string): Promise<void> {
  await Program.reveal(path).catch((error) => Promise.reject(new UserError(causeOf(error))));
}

function rowCommands(workbench: Workbench, access: Access): RowCommand[] {
  const copy = (lines: readonly string[]): unknown =>
    new Clipboard(workbench.display).setContents([lines.join(EOL)], [TextTransfer.getInstance()]);
  return [
    {
      id: 'explorer.openToSide',
      title: 'Open to the &Side',
      keys: ['Mod+Enter'],
      order: 10,
      isVisible: () => access.current?.view.selected.some(({ isFolder }) => !isFolder) ?? false,
      async run({ view }) {
        const files = view.selected.filter(({ isFolder }) => !isFolder);
        if (files.length > MOST_OPENED) throw new UserError(`At most ${MOST_OPENED} files can be opened at once.`);
        for (const [index, { path }] of files.entries()) await workbench.editors.open(path, { beside: index === 0 });
      },
    },
    {
      id: 'explorer.showInFileManager',
      title: 'Show in File &Manager',
      keys: ['Mod+Alt+R'],
      order: 11,
      takesRoot: true,
      run: (_, [path = '']) => showInFileManager(path),
    },
    {
      id: 'explorer.findInFolder',
      title: 'F&ind in Folder…',
      keys: ['Shift+Alt+F'],
      order: 12,
      takesRoot: true,
      isVisible: () => workbench.commands.get(FIND_IN_FOLDER) !== undefined,
      run: ({ view }) => workbench.commands.run(FIND_IN_FOLDER, view.model?.getRow(view.folderAt(view.current)).path),
    },
    { id: 'explorer.cut', title: 'Cu&t', keys: ['Mod+X'], order: 20, run: ({ edits }) => edits.pickUp('move') },
    { id: 'explorer.copy', title: '&Copy', keys: ['Mod+C'], order: 21, run: ({ edits }) => edits.pickUp('copy') },
    {
      id: 'explorer.paste',
      title: '&Paste',
      keys: ['Mod+V'],
      order: 22,
      takesRoot: true,
      run: ({ edits }) => edits.paste(),
    },
    {
      id: 'explorer.copyPath',
      title: 'Copy P&ath',
      keys: ['Mod+Alt+C'],
      order: 30,
      takesRoot: true,
      run: (_, paths) => copy(paths),
    },
    {
      id: 'explorer.copyRelativePath',
      title: 'Copy Re&lative Path',
      keys: ['Mod+Alt+Shift+C'],
      order: 31,
      run: (_, paths) => copy(paths.map((path) => relative(workbench.folder ?? '', path))),
    },
    { id: 'explorer.rename', title: '&Rename…', keys: ['F2'], order: 40, run: ({ edits }) => edits.rename() },
    {
      id: 'explorer.delete',
      title: '&Delete',
      keys: ['Delete'],
      macKeys: ['Mod+Backspace', 'Delete'],
      order: 41,
      run: ({ edits }) => edits.delete(),
    },
  ];
}

/** All of the explorer's commands. */
export function explorerCommands(workbench: Workbench, access: Access): Command[] {
  const hasFolder = (): boolean => workbench.folder !== null;
  const activeFile = (): string | null => workbench.editors.active?.path ?? null;
  /** While a name is typed, the keys are the field's. */
  const isReady = (takesRoot = false): boolean => {
    const tree = hasFolder() ? access.current?.view.tree : undefined;
    return !!tree && !tree.isEditing && (takesRoot || tree.selection.getFirst() !== null);
  };
  const forRows = ({ order, takesRoot, run, ...command }: RowCommand): Command => ({
    ...command,
    scope: 'explorer',
    place: { menu: 'explorer', order },
    isEnabled: () => isReady(takesRoot) && (command.isVisible?.() ?? true),
    run() {
      const paths = access.current?.view.selected.map(({ path }) => path) ?? [];
      return access.current && run(access.current, paths.length > 0 ? paths : [workbench.folder ?? '']);
    },
  });
  const forNew = (isFolder: boolean): Command => ({
    id: isFolder ? 'explorer.newFolder' : 'explorer.newFile',
    title: isFolder ? 'New &Folder…' : '&New File…',
    icon: isFolder ? 'new-folder' : 'new-file',
    place: ['explorer', 'explorer.tools'].map((menu) => ({ menu, order: Number(isFolder) })),
    isEnabled: hasFolder,
    run: async () => (await access.show())?.edits.create(isFolder),
  });
  const commands: Command[] = [
    forNew(false),
    forNew(true),
    ...rowCommands(workbench, access).map(forRows),
    {
      id: 'explorer.clearSelection',
      title: 'Clear Selection',
      keys: ['Escape'],
      scope: 'explorer',
      isUnlisted: true,
      isEnabled: isReady,
      run: () => access.current?.view.tree.selection.clear(),
    },
    {
      id: 'explorer.revealActiveFile',
      title: 'Reveal in E&xplorer',
      place: { menu: 'tab', order: 22 },
      isEnabled: () => hasFolder() && activeFile() !== null,
      async run() {
        const path = activeFile() ?? '';
        if (await (await access.show())?.view.reveal([path])) return;
        const message = `${path} is outside the open folder, hidden by "files.exclude", or gone.`;
        workbench.notifications.show({ severity: 'info', message });
      },
    },
    {
      id: 'explorer.showActiveFileInFileManager',
      title: 'Show Active File in File &Manager',
      place: { menu: 'tab', order: 23 },
      isEnabled: () => activeFile() !== null,
      run: () => showInFileManager(activeFile() ?? ''),
    },
    {
      id: 'explorer.refresh',
      title: 'Refresh',
      icon: 'refresh',
      place: { menu: 'explorer.tools', order: 2 },
      run: () => access.current?.view.refresh('all'),
    },
    {
      id: 'explorer.collapseAll',
      title: 'Collapse All',
      icon: 'collapse-all',
      place: { menu: 'explorer.tools', order: 3 },
      run: () => access.current?.view.collapseAll(),
    },
  ];
  return commands.map((command) => ({ ...command, category: 'Explorer' }));
}
