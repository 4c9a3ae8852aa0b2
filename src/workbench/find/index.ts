import type { Feature } from '../frame/workbench';
import { activeTextEditor, type TextEditor } from '../text-editor/text-editor';
import { type FindMemory, FindSession } from './find-session';

/** Find and replace in a text editor. */
export const find: Feature = (workbench) => {
  const sessions = new WeakMap<TextEditor, FindSession>();
  const memory: FindMemory = {
    query: { text: '', matchCase: false, wholeWord: false, isRegex: false },
    find: [],
    replace: [],
  };

  const openSession = (): FindSession | null => {
    const editor = activeTextEditor(workbench);
    const session = editor && sessions.get(editor);
    return session?.isOpen ? session : null;
  };

  /** The text that is selected becomes the query only if the user comes from the text. */
  const begin = (takesSelection: boolean): FindSession | null => {
    const editor = activeTextEditor(workbench);
    if (!editor) return null;
    const session = openSession() ?? new FindSession(workbench, editor, memory);
    sessions.set(editor, session);
    session.begin(takesSelection && editor.text.isFocusControl());
    return session;
  };

  const step = (direction: 1 | -1, takesSelection = false): unknown => {
    const session = (takesSelection ? null : openSession()) ?? begin(takesSelection || memory.query.text === '');
    return session?.bar.isSearchable ? session.step(direction) : session?.bar.focus();
  };

  const shared = { isEnabled: () => activeTextEditor(workbench) !== null };
  workbench.commands.register(
    {
      ...shared,
      id: 'find.open',
      title: '&Find',
      keys: ['Mod+F'],
      place: { menu: '&Edit', order: 30 },
      run: () => begin(true)?.bar.focus(),
    },
    {
      ...shared,
      id: 'find.replace',
      title: 'R&eplace',
      keys: ['Mod+H'],
      macKeys: ['Mod+Alt+F'],
      place: { menu: '&Edit', order: 31 },
      run: () => {
        const bar = begin(true)?.bar;
        bar?.showReplace(true);
        bar?.focus(bar.query.text === '' ? 'find' : 'replace');
      },
    },
    {
      ...shared,
      id: 'find.next',
      title: 'Find Next',
      keys: ['F3'],
      macKeys: ['Mod+G', 'F3'],
      repeats: true,
      run: () => step(1),
    },
    {
      ...shared,
      id: 'find.previous',
      title: 'Find Previous',
      keys: ['Shift+F3'],
      macKeys: ['Mod+Shift+G', 'Shift+F3'],
      repeats: true,
      run: () => step(-1),
    },
    { ...shared, id: 'find.nextSelection', title: 'Find Next Selection', keys: ['Mod+F3'], run: () => step(1, true) },
    {
      id: 'find.close',
      title: 'Close Find',
      keys: ['Escape'],
      scope: 'editor',
      isUnlisted: true,
      isEnabled: () => openSession() !== null,
      run: () => openSession()?.close(),
    },
  );
};
