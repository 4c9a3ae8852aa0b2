import { DirectoryDialog, FileDialog, SWT } from 'mullion';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Feature, Workbench } from './workbench';

/** Where a file dialog starts: beside the active file, in the open folder, or at home. */
export function startingFolder({ editors, folder }: Workbench): string {
  const path = editors.active?.path;
  return path ? dirname(path) : (folder ?? homedir());
}

async function openFiles(workbench: Workbench): Promise<void> {
  const dialog = new FileDialog(workbench.shell, SWT.OPEN | SWT.MULTI);
  dialog.setText('Open File');
  dialog.setFilterPath(startingFolder(workbench));
  if ((await dialog.open()) === null) return;
  for (const name of dialog.getFileNames()) {
    await workbench.editors.open(join(dialog.getFilterPath(), name)).catch((error) => workbench.report(error));
  }
}

async function openFolder(workbench: Workbench): Promise<void> {
  const dialog = new DirectoryDialog(workbench.shell);
  dialog.setText('Open Folder');
  dialog.setFilterPath(workbench.folder ?? homedir());
  const path = await dialog.open();
  if (path !== null) await workbench.setFolder(path);
}

/** The commands that every workbench has, whatever its features. */
export const frameCommands: Feature = (workbench) => {
  const { commands, editors, sidebar } = workbench;
  const hasEditor = (): boolean => editors.active !== null;
  commands.register(
    {
      id: 'file.open',
      title: '&Open File…',
      keys: ['Mod+O'],
      place: { menu: '&File', order: 10 },
      run: () => openFiles(workbench),
    },
    {
      id: 'folder.open',
      title: 'Open &Folder…',
      keys: ['Mod+Shift+O'],
      place: { menu: '&File', order: 11 },
      run: () => openFolder(workbench),
    },
    {
      id: 'file.save',
      title: '&Save',
      keys: ['Mod+S'],
      place: { menu: '&File', order: 20 },
      isEnabled: hasEditor,
      run: () => editors.active?.save(),
    },
    {
      id: 'file.saveAll',
      title: 'Save A&ll',
      keys: ['Mod+Alt+S'],
      place: { menu: '&File', order: 22 },
      isEnabled: () => editors.all.some((editor) => editor.isDirty),
      run: () => editors.saveAll(editors.all),
    },
    {
      id: 'editor.close',
      title: '&Close Editor',
      keys: ['Mod+W', 'Ctrl+F4'],
      place: { menu: '&File', order: 30 },
      isEnabled: hasEditor,
      run: () => editors.active && editors.close([editors.active]),
    },
    {
      id: 'editor.closeAll',
      title: 'Close All &Editors',
      place: { menu: '&File', order: 31 },
      isEnabled: hasEditor,
      run: () => editors.close(editors.all),
    },
    {
      id: 'folder.close',
      title: 'Close Fol&der',
      place: { menu: '&File', order: 32 },
      isEnabled: () => workbench.folder !== null,
      run: () => workbench.setFolder(null),
    },
    {
      id: 'app.quit',
      title: '&Quit',
      keys: ['Mod+Q'],
      place: { menu: '&File', order: 40 },
      run: () => workbench.quit(),
    },
    {
      id: 'sidebar.toggle',
      title: 'Side &Bar',
      keys: ['Mod+B'],
      place: { menu: '&View', order: 10 },
      isEnabled: () => sidebar.hasViews,
      isChecked: () => sidebar.isVisible,
      run: () => sidebar.setVisible(!sidebar.isVisible),
    },
    {
      id: 'editor.next',
      title: '&Next Editor',
      keys: ['Ctrl+PageDown', 'Ctrl+Tab'],
      repeats: true,
      place: { menu: '&View', order: 30 },
      isEnabled: hasEditor,
      run: () => editors.step(1),
    },
    {
      id: 'editor.previous',
      title: '&Previous Editor',
      keys: ['Ctrl+PageUp', 'Ctrl+Shift+Tab'],
      repeats: true,
      place: { menu: '&View', order: 31 },
      isEnabled: hasEditor,
      run: () => editors.step(-1),
    },
  );
};
