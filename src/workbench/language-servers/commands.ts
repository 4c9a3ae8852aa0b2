import { SWT } from 'mullion';
import type { Command, MenuPlace } from '../frame/commands/command';
import type { Workbench } from '../frame/workbench';
import { activeTextEditor } from '../text-editor/text-editor';
import type * as Loaded from './services';

/** The feature's code, and the feature at work. */
export type Library = typeof Loaded & { readonly services: Loaded.Services };

type Action = (library: Library, helpers: Loaded.Helpers) => unknown;
type Entry = readonly [id: string, title: string, keys: readonly string[], action: Action, ...place: MenuPlace[]];

const go = (order: number): MenuPlace => ({ menu: '&Go', order });
const edit = (order: number): MenuPlace => ({ menu: '&Edit', order });
const context = (order: number): MenuPlace => ({ menu: 'editor', order });
const finding =
  (search: Parameters<Loaded.Services['find']>[1]): Action =>
  ({ services }, { editor }) =>
    services.find(editor, search);

const AT_CARET: readonly Entry[] = [
  ['goToDefinition', 'Go to &Definition', ['F12'], finding('definition'), go(40), context(-20)],
  ['goToTypeDefinition', 'Go to T&ype Definition', [], finding('typeDefinition'), go(41), context(-19)],
  ['goToImplementation', 'Go to &Implementation', ['Mod+F12'], finding('implementation'), go(42), context(-18)],
  ['findReferences', 'Find All &References', ['Shift+F12'], finding('references'), go(43), context(-17)],
  ['nextProblem', 'Next Pr&oblem', ['F8'], ({ services }, helpers) => services.goToProblem(helpers, 1), go(50)],
  [
    'previousProblem',
    'Pre&vious Problem',
    ['Shift+F8'],
    ({ services }, helpers) => services.goToProblem(helpers, -1),
    go(51),
  ],
  [
    'rename',
    'Re&name Symbol…',
    ['F2'],
    ({ rename, services }, { editor }) => rename(services, editor),
    edit(70),
    context(-10),
  ],
  [
    'quickFix',
    '&Quick Fix…',
    ['Mod+.'],
    ({ quickFix, services }, { editor, marks }) => quickFix(services, editor, marks),
    edit(71),
    context(-9),
  ],
  [
    'format',
    'For&mat Document',
    ['Shift+Alt+F'],
    ({ format, services }, { editor }) => format(services, editor.document),
    edit(72),
    context(-8),
  ],
  ['suggest', 'Suggest Completions', ['Ctrl+Space'], (_, { completion }) => completion.invoke()],
  ['showHover', 'Show Hover', ['Mod+K Mod+I'], (_, { hover }) => hover.showAtCaret('all')],
  ['showParameters', 'Show Parameters', ['Mod+Shift+Space'], (_, { signature }) => signature.show()],
];

const MOVES = { Up: SWT.ARROW_UP, Down: SWT.ARROW_DOWN, PageUp: SWT.PAGE_UP, PageDown: SWT.PAGE_DOWN };

/** The commands that act at the caret of a text editor. */
export function editorCommands(workbench: Workbench, load: () => Promise<Library>): Command[] {
  return AT_CARET.map(([id, title, keys, action, ...place]) => ({
    id: `editor.${id}`,
    title,
    keys,
    place,
    scope: id.endsWith('Problem') ? undefined : 'editor',
    isEnabled: () => activeTextEditor(workbench) !== null,
    async run() {
      const library = await load();
      const helpers = library.services.active;
      if (helpers) await action(library, helpers);
    },
  }));
}

/** The keys that pop-ups and snippets take from the editor while they last. Of two with one key, the later comes first. */
export function popupCommands(active: () => Loaded.Helpers | undefined): Command[] {
  const command = (
    id: string,
    key: string,
    applies: (helpers: Loaded.Helpers) => boolean,
    act: (helpers: Loaded.Helpers) => void,
  ): Command => ({
    id,
    title: id,
    keys: [key],
    scope: 'editor',
    isUnlisted: true,
    repeats: key in MOVES,
    isEnabled() {
      const helpers = active();
      return helpers !== undefined && applies(helpers);
    },
    run: () => act(active()!),
  });
  const isSuggesting = ({ completion }: Loaded.Helpers): boolean => completion.isShowing;
  const isInSnippet = ({ completion }: Loaded.Helpers): boolean => completion.stops.isActive;
  return [
    command('snippet.next', 'Tab', isInSnippet, ({ completion }) => completion.stops.step(1)),
    command('snippet.previous', 'Shift+Tab', isInSnippet, ({ completion }) => completion.stops.step(-1)),
    command('snippet.leave', 'Escape', isInSnippet, ({ completion }) => completion.stops.end()),
    command(
      'parameters.close',
      'Escape',
      ({ signature }) => signature.isShowing,
      ({ signature }) => signature.close(),
    ),
    command(
      'hover.close',
      'Escape',
      ({ hover }) => hover.isShowing,
      ({ hover }) => hover.close(),
    ),
    command('suggestions.close', 'Escape', isSuggesting, ({ completion }) => completion.close()),
    command('suggestions.accept', 'Tab', isSuggesting, ({ completion }) => completion.accept()),
    command(
      'suggestions.acceptChange',
      'Enter',
      ({ completion }) => completion.wouldChange,
      ({ completion }) => completion.accept(),
    ),
    ...Object.entries(MOVES).map(([key, keyCode]) =>
      command(`suggestions.move${key}`, key, isSuggesting, ({ completion }) => completion.moveByKey(keyCode)),
    ),
  ];
}
