import { relative } from 'node:path';
import type { TextDocument } from '../../documents/text-document';
import type { Position } from '../../frame/editor';
import { filterItems } from '../../frame/picker/fuzzy';
import type { PickAnswer, PickResult } from '../../frame/picker/pick-item';
import type { ViewSite } from '../../frame/views/view';
import { activeTextEditor } from '../../text-editor/text-editor';
import { about, askAbout, explain, quietly } from '../client/asking';
import { inEditor } from '../client/positions';
import type { Declaration } from '../connection/answers';
import type { Context } from '../context';
import { symbolIcon } from '../parts/icons';
import { Latest } from '../parts/latest';
import { openPlace } from '../parts/places';
import { type Row, RowTree } from '../parts/row-tree';

const PAUSE_MS = 300;
const MOST_SYMBOLS = 5000;

const known = new WeakMap<TextDocument, { readonly version: string; readonly declarations: Declaration[] }>();

/** The declarations of the active editor's file, or a sentence that says why there are none. */
async function activeDeclarations(
  { workbench, servers }: Context,
  signal: AbortSignal,
): Promise<{ path: string; declarations: Declaration[] } | string> {
  const document = activeTextEditor(workbench)?.document;
  if (!document) return 'Open a file to see its symbols.';
  const obstacle = servers.obstacleFor(document);
  if (obstacle) return explain(obstacle, document);
  const [server, path] = [servers.serverOf(document), document.path!];
  await server?.ready;
  if (!server?.isAlive) return 'The language server is not running.';
  if (!server.capabilities.documentSymbolProvider)
    return `The ${server.definition.title} language server lists no symbols.`;
  const version = `${document.language.value} ${document.content.history.state}`;
  const last = known.get(document);
  let declarations = last?.version === version ? last.declarations : [];
  if (declarations.length === 0) {
    const answer = await quietly(askAbout(server, document, ['textDocument/documentSymbol', about(document)], signal));
    declarations = answer?.items.slice(0, MOST_SYMBOLS) ?? [];
    known.set(document, { version, declarations });
  }
  return declarations.length > 0 ? { path, declarations } : `No symbols were found in ${document.title}.`;
}

function rowsOf(path: string, declarations: readonly Declaration[]): Row[] {
  const levels: { key: string; children: Row[] }[] = [{ key: path, children: [] }];
  for (const { name, detail, kind, depth, range, selection } of declarations) {
    const parent = levels[depth]!;
    const own = { key: `${parent.key}/${name}`, children: [] };
    parent.children.push({
      ...own,
      label: name,
      detail,
      icon: symbolIcon(kind),
      place: { path, range: selection },
      extent: range,
    });
    levels[depth + 1] = own;
  }
  return levels[0]!.children;
}

function holds({ extent }: Row, caret: Position): boolean {
  const past = (place: Position): number => caret.line - place.line || caret.column - place.column;
  return extent !== undefined && past(inEditor(extent.start)) >= 0 && past(inEditor(extent.end)) <= 0;
}

/** Fills the view with the active file's declarations, and keeps it up with the text and the caret while it shows. */
export function createOutlineView(context: Context, { body, isShowing }: ViewSite): void {
  const { workbench, servers } = context;
  const tree = new RowTree(workbench, body, 'Outline');
  const work = new Latest(workbench.display);
  let shown: unknown[] = [];
  let isCurrent = false;
  const followCaret = (): void => {
    const caret = activeTextEditor(workbench)?.caret;
    if (isCurrent && caret) tree.selectInnermost((row) => holds(row, caret));
  };
  const refresh = (): void => {
    if (!isShowing.value) return;
    const document = activeTextEditor(workbench)?.document;
    const health = document && servers.serverOf(document)?.health.value;
    const now = [document, document?.content.history.state, document?.path, health];
    if (now.every((each, index) => each === shown[index]) && shown.length > 0)
      return void (tree.view.isFocusControl() || followCaret());
    const pause = document === shown[0] ? PAUSE_MS : 0;
    [shown, isCurrent] = [now, false];
    void work.run(async (signal) => {
      const found = await activeDeclarations(context, signal);
      if (signal.aborted) return;
      await (typeof found === 'string' ? tree.show([], found) : tree.show(rowsOf(found.path, found.declarations)));
      isCurrent = !signal.aborted;
      followCaret();
    }, pause);
  };
  for (const signal of [workbench.editors.changed, servers.changed]) signal.listen(refresh);
  isShowing.watch(refresh);
}

/** The picker's answer for the symbols of the active file. */
export async function pickSymbols(context: Context, text: string, signal: AbortSignal): Promise<PickAnswer> {
  const found = await activeDeclarations(context, signal);
  if (typeof found === 'string') return found;
  const names: string[] = [];
  const items = found.declarations.map(({ name, kind, depth, selection }): PickResult => {
    names[depth] = name;
    const run = (): Promise<void> => openPlace(context.workbench, { path: found.path, range: selection });
    return { label: name, detail: names[depth - 1], icon: symbolIcon(kind), run };
  });
  return filterItems(items, text);
}

/** The picker's answer for the symbols of the whole folder. */
export async function pickFolderSymbols(
  { workbench, servers }: Context,
  query: string,
  signal: AbortSignal,
): Promise<PickAnswer> {
  const able = servers.all.filter(({ isAlive, capabilities }) => isAlive && capabilities.workspaceSymbolProvider);
  if (able.length === 0) return 'Open a file whose language server can search for symbols.';
  if (query.trim() === '') return 'Type part of a symbol’s name.';
  const answers = await Promise.all(
    able.map((server) => quietly(server.request('workspace/symbol', { query }, signal))),
  );
  const items = answers
    .flatMap((answer) => answer?.items.slice(0, MOST_SYMBOLS) ?? [])
    .map((symbol) => ({
      label: symbol.name,
      detail: relative(workbench.folder ?? '', symbol.path),
      icon: symbolIcon(symbol.kind),
      run: () => (servers.admit(symbol.path), openPlace(workbench, symbol)),
    }));
  return filterItems(items, query);
}
