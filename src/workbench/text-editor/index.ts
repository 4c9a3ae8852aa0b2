import { SWT } from 'mullion';
import { readTextFile } from '../files/read-file';
import type { EditorFactory } from '../frame/editor';
import { addContextMenu } from '../frame/commands/menus';
import type { Feature } from '../frame/workbench';
import { editCommands } from './edit-commands';
import { showStatus } from './status';
import { TextDocument } from './text-document';
import { TextEditor } from './text-editor';

/** Opens any file as text, and edits and saves what it can save faithfully. */
export const textEditor: Feature = (workbench) => {
  const { commands, editors, shell } = workbench;
  const active = (): TextEditor | null => (editors.active instanceof TextEditor ? editors.active : null);
  const editorFor =
    (document: TextDocument, untitledName?: string): EditorFactory =>
    (parent) => {
      const editor = new TextEditor(parent, workbench, document, untitledName);
      addContextMenu(editor.text, 'editor', commands);
      commands.setScope(editor.text, 'editor');
      return editor;
    };
  let untitledCount = 0;

  editors.addKind({
    id: 'text',
    title: 'Text Editor',
    rank: () => 1,
    open: async ({ path, key }) =>
      path === null
        ? editorFor(new TextDocument(), key)
        : editorFor(new TextDocument({ path, file: await readTextFile(path) })),
  });
  commands.register(
    {
      id: 'file.new',
      title: '&New File',
      keys: ['Mod+N'],
      place: { menu: '&File', order: 0 },
      run: () => editors.openInput({ kind: 'text', path: null, key: `Untitled-${++untitledCount}` }),
    },
    {
      id: 'file.saveAs',
      title: 'Save &As…',
      keys: ['Mod+Shift+S'],
      place: { menu: '&File', order: 21 },
      isEnabled: () => Boolean(active()?.document.encoding),
      run: () => active()?.saver.saveAs(),
    },
    ...editCommands(active),
  );
  showStatus(workbench, active);
  shell.addListener(SWT.Activate, () =>
    Promise.all(
      editors.all.filter((editor) => editor instanceof TextEditor).map((editor) => editor.saver.followDisk()),
    ),
  );
};
