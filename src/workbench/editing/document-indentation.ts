import { documentsOf } from '../documents/documents';
import type { Indentation, TextDocument } from '../documents/text-document';
import type { Workbench } from '../frame/workbench';
import { conventionsOf } from '../text-editor/conventions';
import { activeTextEditor, type TextEditor } from '../text-editor/text-editor';
import { doing, registerTextCommands, type TextCommand } from './commands';
import { detectIndentation } from './indentation';
import { convertIndentation } from './line-commands';
import { type EditorSettings, WIDEST_TAB } from './settings';

const SIZES = [1, 2, 3, 4, 5, 6, 7, 8];

/** Decides how each document is indented: by the user's choice, its conventions, its own text, and the settings, in that order. */
class IndentationRules {
  readonly #settings: EditorSettings;
  readonly #chosen = new WeakMap<TextDocument, Partial<Indentation>>();
  readonly #detected = new WeakMap<TextDocument, Partial<Indentation>>();

  constructor(settings: EditorSettings) {
    this.#settings = settings;
  }

  choose(document: TextDocument, choice: Partial<Indentation>): void {
    this.#chosen.set(document, { ...document.indentation.value, ...choice });
    this.update(document);
  }

  /** Looks at the text, unless it has shown its indentation before: that must not shift while the user works. */
  detect(document: TextDocument): void {
    if (this.#detected.get(document)?.usesSpaces === undefined)
      this.#detected.set(document, detectIndentation(document.content));
    this.update(document);
  }

  update(document: TextDocument): void {
    const [settings, language, conventions] = [this.#settings, document.language.value, conventionsOf(document).value];
    const detected = (settings.detectIndentation.valueFor(language) && this.#detected.get(document)) || {};
    const usual = settings.tabSize.valueFor(language);
    // Make reads a recipe only after a tab, and Go's formatter writes nothing else.
    const usuallySpaces = settings.insertSpaces.valueFor(language) && !['makefile', 'go'].includes(language);
    const usesSpaces = conventions.usesSpaces ?? detected.usesSpaces ?? usuallySpaces;
    const own = (usesSpaces && detected.size) || usual;
    const tabWidth = Math.min(WIDEST_TAB, conventions.tabWidth ?? own);
    const wanted = conventions.indentSize ?? (usesSpaces ? own : 'tab');
    const size = wanted === 'tab' ? tabWidth : Math.min(WIDEST_TAB, wanted);
    document.indentation.set({ usesSpaces, size, tabWidth, ...this.#chosen.get(document) });
  }
}

function indentationCommands({ picker }: Workbench, rules: IndentationRules): TextCommand[] {
  const ask = async ({ document }: TextEditor, usesSpaces: boolean): Promise<void> => {
    const items = SIZES.map((size) => ({ label: String(size), size }));
    const current = items.find(({ size }) => size === document.indentation.value.size);
    const chosen = await picker.pick({
      title: usesSpaces ? 'Spaces for each level' : 'Width of a tab',
      items,
      current,
    });
    if (chosen) rules.choose(document, { usesSpaces, size: chosen.size, tabWidth: chosen.size });
  };
  const convert = (editor: TextEditor, usesSpaces: boolean): void => {
    const { size, tabWidth } = editor.document.indentation.value;
    // One level of spaces becomes one tab.
    const indentation = { usesSpaces, size, tabWidth: usesSpaces ? tabWidth : size };
    doing((state) => convertIndentation({ ...state, indentation }))(editor);
    rules.choose(editor.document, indentation);
  };
  const ways = ['Spaces', 'Tabs'] as const;
  const choices: TextCommand[] = [
    ...ways.map((way) => ({
      id: `editor.indentUsing${way}`,
      title: `Indent Using ${way}…`,
      onlyLooks: true,
      act: (editor: TextEditor) => ask(editor, way === 'Spaces'),
    })),
    ...ways.map((way) => ({
      id: `editor.indentationTo${way}`,
      title: `Convert Indentation to ${way}`,
      act: (editor: TextEditor) => convert(editor, way === 'Spaces'),
    })),
  ];
  const offer = async (editor: TextEditor): Promise<void> => {
    const possible = choices.filter(({ onlyLooks }) => onlyLooks ?? editor.text.getEditable());
    const items = possible.map(({ title, act }) => ({ label: title, act }));
    const chosen = await picker.pick({ title: 'Indentation', items });
    if (!editor.control.isDisposed()) await chosen?.act(editor);
  };
  return [...choices, { id: 'editor.changeIndentation', title: 'Change Indentation…', onlyLooks: true, act: offer }];
}

/** Keeps each document's indentation decided, shows it in the status bar, and lets the user change it. */
export function manageIndentation(workbench: Workbench, settings: EditorSettings): void {
  const [documents, rules] = [documentsOf(workbench), new IndentationRules(settings)];
  const item = workbench.statusBar.add({ side: 'end', order: 20, command: 'editor.changeIndentation' });
  const show = (): void => {
    const indentation = activeTextEditor(workbench)?.document.indentation.value;
    const text = indentation?.usesSpaces ? `Spaces: ${indentation.size}` : `Tab Size: ${indentation?.tabWidth}`;
    item.set(indentation ? text : '', 'Change the indentation');
  };
  workbench.editors.changed.listen(show);
  documents.opened.listen((document) => {
    rules.detect(document);
    for (const { changed } of [document.language, conventionsOf(document)])
      changed.listen(() => rules.update(document));
    document.indentation.changed.listen(show);
  });
  documents.saved.listen((document) => rules.detect(document));
  for (const { changed } of [settings.tabSize, settings.insertSpaces, settings.detectIndentation])
    changed.listen(() => documents.all.forEach((document) => rules.update(document)));
  registerTextCommands(workbench, indentationCommands(workbench, rules));
}
