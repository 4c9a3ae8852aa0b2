import { dirname } from 'node:path';
import { documentsOf } from '../documents/documents';
import type { TextDocument } from '../documents/text-document';
import { followMove } from '../frame/paths';
import type { ReadonlyValue } from '../frame/signal';
import type { Workbench } from '../frame/workbench';
import type { Source } from './results';
import type { Search } from './search';

/** From a change to the new search of its file. Later changes do not put that off. */
const DELAY_MS = 200;

/** Keeps results up with edits, and with what happens to their files, while they show. Returns what ends that. */
export function follow(workbench: Workbench, search: Search, isShowing: ReadonlyValue<boolean>): () => void {
  const documents = documentsOf(workbench);
  const stale = new Set<Source>();
  const watched = new Map<TextDocument, () => void>();
  let timer: NodeJS.Timeout | undefined;

  const catchUp = (): Promise<void> =>
    search.runTask('Searching', async ({ signal }) => {
      for (const source of [...stale]) if (stale.delete(source)) await search.refresh(source, signal);
    });
  const touch = (...sources: Source[]): void => {
    for (const source of sources) stale.add(source);
    if (stale.size === 0 || !isShowing.value) return;
    timer ??= setTimeout(() => {
      catchUp()
        .catch((error) => (stale.clear(), workbench.report(error)))
        .finally(() => ((timer = undefined), touch()));
    }, DELAY_MS);
  };
  const touchListed = (source: Source): unknown => search.results.has(source) && touch(source);

  const watch = (document: TextDocument): void => {
    let source = search.sourceOf(document);
    const edited = (): unknown => document.isLoading || touch(source);
    const stopListening = document.changed.listen(() => {
      const earlier = source;
      source = document.path === null ? document : search.sourceOf(document);
      if (earlier !== source) touch(earlier, source);
    });
    document.content.addChangeListener(edited);
    watched.set(document, () => {
      stopListening();
      document.content.removeChangeListener(edited);
      // Changes that were given up leave what the file holds.
      if (document.isDirty) touch(source);
    });
  };
  documents.all.forEach(watch);

  const endings = [
    documents.opened.listen(watch),
    documents.closed.listen((document) => (watched.get(document)?.(), watched.delete(document))),
    isShowing.changed.listen(() => touch()),
    workbench.filesChanged.listen((changes) => {
      const deleted = new Set(changes.filter(({ type }) => type === 'delete').map(({ path }) => path));
      for (const { path } of changes) touchListed(path);
      if (deleted.size > 0)
        for (const { source } of search.results.files) if (isBeneath(deleted, source)) touch(source);
    }),
    workbench.fileMoved.listen((move) => {
      for (const { source } of search.results.files)
        if (typeof source === 'string' && source.startsWith(move.from)) touch(source, followMove(source, move));
    }),
  ];
  return () => {
    for (const end of [...endings, ...watched.values()]) end();
    stale.clear();
    clearTimeout(timer);
  };
}

function isBeneath(folders: ReadonlySet<string>, source: Source): boolean {
  if (typeof source !== 'string') return false;
  for (let path = source; dirname(path) !== path; path = dirname(path)) if (folders.has(path)) return true;
  return false;
}
