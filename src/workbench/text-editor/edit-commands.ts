import { SWT } from 'mullion';
import type { Command, MenuPlace } from '../frame/commands/command';
import type { TextEditor } from './text-editor';

interface EditCommand {
  readonly id: string;
  readonly title: string;
  readonly key: string;
  readonly order: number;
  readonly alsoIn?: readonly MenuPlace[];
  run(editor: TextEditor): unknown;
  isEnabled(editor: TextEditor): boolean;
}

const isEditable = ({ text }: TextEditor): boolean => text.getEditable();
const hasSelection = ({ text }: TextEditor): boolean => text.getSelectionCount() > 0;

const EDITS: readonly EditCommand[] = [
  {
    id: 'edit.undo',
    title: '&Undo',
    key: 'Mod+Z',
    order: 0,
    run: ({ text }) => text.undo(),
    isEnabled: (editor) => isEditable(editor) && editor.document.content.history.canUndo,
  },
  {
    id: 'edit.redo',
    title: '&Redo',
    key: SWT.MOD1 === SWT.COMMAND ? 'Mod+Shift+Z' : 'Mod+Y',
    order: 1,
    run: ({ text }) => text.redo(),
    isEnabled: (editor) => isEditable(editor) && editor.document.content.history.canRedo,
  },
  {
    id: 'edit.cut',
    title: 'Cu&t',
    key: 'Mod+X',
    order: 10,
    run: ({ text }) => text.cut(),
    isEnabled: (editor) => isEditable(editor) && hasSelection(editor),
  },
  { id: 'edit.copy', title: '&Copy', key: 'Mod+C', order: 11, run: ({ text }) => text.copy(), isEnabled: hasSelection },
  {
    id: 'edit.paste',
    title: '&Paste',
    key: 'Mod+V',
    order: 12,
    run: ({ text }) => text.paste(),
    isEnabled: isEditable,
  },
  {
    id: 'edit.selectAll',
    title: 'Select &All',
    key: 'Mod+A',
    order: 20,
    alsoIn: [{ menu: '&Selection', order: 0 }],
    run: ({ text }) => text.selectAll(),
    isEnabled: () => true,
  },
];

/** The Edit menu's commands, which act on the active text editor. */
export function editCommands(active: () => TextEditor | null): Command[] {
  return EDITS.map((edit) => ({
    id: edit.id,
    title: edit.title,
    keys: [edit.key],
    keysAreNative: true,
    category: 'Edit',
    place: [...['&Edit', 'editor'].map((menu) => ({ menu, order: edit.order })), ...(edit.alsoIn ?? [])],
    isEnabled: () => {
      const editor = active();
      return editor !== null && edit.isEnabled(editor);
    },
    run: () => {
      const editor = active();
      editor?.text.setFocus();
      return editor && edit.run(editor);
    },
  }));
}
