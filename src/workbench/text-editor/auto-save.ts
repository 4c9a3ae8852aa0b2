import { SWT } from 'mullion';
import { documentsOf } from '../documents/documents';
import type { TextDocument } from '../documents/text-document';
import { SettingTypes } from '../frame/settings/setting-type';
import type { Workbench } from '../frame/workbench';
import { forEachTextEditor } from './text-editor';

/** Saves by itself, if the user wants that. It asks nothing: a file that would need a question stays unsaved. */
export function saveAutomatically(workbench: Workbench): void {
  const { settings, commands, shell } = workbench;
  const documents = documentsOf(workbench);
  const mode = settings.define({
    id: 'files.autoSave',
    description:
      'When files are saved without your asking: after a pause, on leaving the editor, or on leaving the window.',
    default: 'off',
    type: SettingTypes.oneOf('off', 'afterDelay', 'onFocusChange', 'onWindowChange'),
  });
  const delay = settings.define({
    id: 'files.autoSaveDelay',
    description: 'The pause after which "afterDelay" saves, in milliseconds.',
    default: 1000,
    type: SettingTypes.integer(0, 3_600_000),
  });
  const timers = new Map<TextDocument, NodeJS.Timeout>();

  const saveIf = (document: TextDocument, ...modes: (typeof mode.value)[]): void => {
    const wanted = mode.valueFor(document.language.value);
    if (!modes.includes(wanted) || !document.isDirty || !documents.all.includes(document)) return;
    // Quitting hides the window, and would cut off a save that began after that.
    if (shell.isDisposed() || !shell.getVisible()) return;
    // A question about closing takes the focus, and must not be answered by that.
    if (shell.getShells().length > 0) return wanted === 'afterDelay' ? saveSoon(document) : undefined;
    void documents.save(document, { isQuiet: true, skipsSteps: wanted === 'afterDelay' });
  };
  const saveSoon = (document: TextDocument): void => {
    if (mode.valueFor(document.language.value) !== 'afterDelay') return;
    clearTimeout(timers.get(document));
    timers.set(
      document,
      setTimeout(() => (timers.delete(document), saveIf(document, 'afterDelay')), delay.value).unref(),
    );
  };

  documents.opened.listen((document) => document.content.addChangeListener(() => saveSoon(document)));
  documents.leaving.listen((document) => saveIf(document, 'afterDelay', 'onFocusChange', 'onWindowChange'));
  mode.changed.listen(() => documents.all.forEach(saveSoon));
  forEachTextEditor(workbench, ({ text, document }) =>
    // A closing editor loses the focus too, and by then its document has gone.
    text.addListener(SWT.FocusOut, () => queueMicrotask(() => text.isDisposed() || saveIf(document, 'onFocusChange'))),
  );
  shell.addListener(SWT.Deactivate, () =>
    documents.all.forEach((each) => saveIf(each, 'onFocusChange', 'onWindowChange')),
  );
  commands.register({
    id: 'file.toggleAutoSave',
    title: 'A&uto Save',
    category: 'File',
    place: { menu: '&File', order: 30 },
    isChecked: () => mode.value !== 'off',
    run: () => mode.set(mode.value === 'off' ? 'afterDelay' : 'off'),
  });
}
