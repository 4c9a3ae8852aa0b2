import { relative, sep } from 'node:path';
import type { Feature } from '../frame/workbench';
import { escapePattern, LONGEST_QUERY } from '../text-editor/find-query';
import { activeTextEditor } from '../text-editor/text-editor';
import { spanOf, textOf } from '../text-editor/text-lines';
import { registerViewCommands } from './commands';
import { globFor } from './request';
import type { SearchView } from './search-view';
import { defineSettings } from './settings';

/** Search and replace in the open folder. */
export const search: Feature = (workbench) => {
  const settings = defineSettings(workbench.settings);
  let view: SearchView | undefined;
  const handle = workbench.views.register({
    id: 'search',
    title: '&Search',
    icon: 'search',
    dock: 'left',
    order: -20,
    needsFolder: true,
    create: async (site) => {
      const { SearchView } = await import('./search-view');
      if (!site.body.isDisposed()) view = new SearchView(workbench, site, settings);
    },
  });

  /** The selection counts only if the user comes from the text. */
  const selectedText = (): string => {
    const editor = activeTextEditor(workbench);
    if (!editor?.text.isFocusControl()) return '';
    const span = spanOf(editor.text.getSelections()[0]!);
    return span.end - span.start > LONGEST_QUERY ? '' : textOf(editor.document.content, span);
  };

  const begin = async (replaces: boolean): Promise<void> => {
    const text = selectedText();
    await handle.show();
    if (!view) return;
    const { bar } = view.form;
    if (text !== '') bar.setQuery({ text: bar.query.isRegex ? escapePattern(text) : text });
    if (replaces) bar.showReplace(true);
    bar.focus(replaces && text !== '' ? 'replace' : 'find');
    if (text !== '') void view.start();
  };

  const shared = { category: 'Search', isEnabled: () => workbench.folder !== null };
  workbench.commands.register(
    {
      ...shared,
      id: 'search.findInFiles',
      title: 'Find &in Files',
      keys: ['Mod+Shift+F'],
      place: { menu: '&Edit', order: 38 },
      run: () => begin(false),
    },
    {
      ...shared,
      id: 'search.replaceInFiles',
      title: 'Replace in Files',
      keys: ['Mod+Shift+H'],
      place: { menu: '&Edit', order: 39 },
      run: () => begin(true),
    },
    {
      ...shared,
      id: 'search.findInFolder',
      title: 'Find in Folder',
      isUnlisted: true,
      run: async (path) => {
        await begin(false);
        if (typeof path === 'string')
          view?.form.setInclude(globFor(relative(workbench.folder!, path).replaceAll(sep, '/')));
      },
    },
  );
  registerViewCommands(workbench, () => view);
};
