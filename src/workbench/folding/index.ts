import type { Command } from '../frame/commands/command';
import { SettingTypes } from '../frame/settings/setting-type';
import type { Feature } from '../frame/workbench';
import { activeTextEditor, forEachTextEditor, type TextEditor } from '../text-editor/text-editor';
import { Folder } from './folder';

const COMMANDS: readonly (Pick<Command, 'id' | 'title' | 'keys' | 'macKeys'> & { act: (folder: Folder) => void })[] = [
  { id: 'editor.fold', title: '&Fold', keys: ['Mod+Shift+['], macKeys: ['Mod+Alt+['], act: (folder) => folder.fold() },
  {
    id: 'editor.unfold',
    title: '&Unfold',
    keys: ['Mod+Shift+]'],
    macKeys: ['Mod+Alt+]'],
    act: (folder) => folder.unfold(),
  },
  { id: 'editor.toggleFold', title: '&Toggle Fold', keys: ['Mod+K Mod+L'], act: (folder) => folder.toggle() },
  {
    id: 'editor.foldRecursively',
    title: 'Fold &Recursively',
    keys: ['Mod+K Mod+['],
    act: (folder) => folder.fold(true),
  },
  {
    id: 'editor.unfoldRecursively',
    title: 'Unfold Re&cursively',
    keys: ['Mod+K Mod+]'],
    act: (folder) => folder.unfold(true),
  },
  { id: 'editor.foldAll', title: 'Fold &All', keys: ['Mod+K Mod+0'], act: (folder) => folder.foldAll() },
  { id: 'editor.unfoldAll', title: 'Unfold A&ll', keys: ['Mod+K Mod+J'], act: (folder) => folder.unfoldAll() },
];

/** Folds regions of a text: by indentation and markers, or by headings in Markdown. */
export const folding: Feature = (workbench) => {
  const folders = new WeakMap<TextEditor, Folder>();
  const setting = workbench.settings.define({
    id: 'editor.folding',
    description: 'Whether regions of the text can be folded.',
    default: true,
    type: SettingTypes.boolean,
  });
  const isOnFor = ({ document }: TextEditor): boolean => setting.valueFor(document.language.value);

  forEachTextEditor(workbench, (editor) => {
    const folder = new Folder(editor);
    folders.set(editor, folder);
    const update = (): void => folder.setEnabled(isOnFor(editor));
    const stops = [setting.watch(update), editor.document.language.changed.listen(update)];
    editor.control.addDisposeListener(() => stops.forEach((stop) => stop()));
  });

  const active = (): Folder | undefined => {
    const editor = activeTextEditor(workbench);
    return editor && isOnFor(editor) ? folders.get(editor) : undefined;
  };
  workbench.commands.register(
    ...COMMANDS.map(({ act, ...command }, at) => ({
      ...command,
      scope: 'editor',
      place: { menu: '&View', order: 42 + at / 10, submenu: 'Fol&ding' },
      isEnabled: () => active() !== undefined,
      run: () => act(active()!),
    })),
  );
};
