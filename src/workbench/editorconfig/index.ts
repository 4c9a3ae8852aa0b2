import type { TextContent } from 'mullion';
import { documentsOf } from '../documents/documents';
import type { TextDocument } from '../documents/text-document';
import type { Feature } from '../frame/workbench';
import { conventionsOf } from '../text-editor/conventions';
import { ConfigFiles } from './config-files';
import { interpret } from './properties';
import { Resolver } from './resolver';

function endEveryLineWith(content: TextContent, delimiter: string): void {
  if (content.getLineDelimiters().every((each) => each === delimiter)) return;
  const others = [...content.getText().matchAll(/\r\n?|\n/g)].filter(([terminator]) => terminator !== delimiter);
  content.applyEdits(others.map(({ 0: old, index }) => ({ start: index, end: index + old.length, text: delimiter })));
}

/** Has each document follow the `.editorconfig` files above it. */
export const editorconfig: Feature = (workbench) => {
  const documents = documentsOf(workbench);
  const files = new ConfigFiles();
  const resolver = new Resolver(workbench.notifications);
  const latest = new WeakMap<TextDocument, { path: string; done: Promise<void> }>();
  /** The documents whose line ends a config has set, which must be let go when it no longer does. */
  const hasDelimiter = new WeakSet<TextDocument>();

  /** A file that has text keeps its encoding and line ends, or saving would rewrite bytes that the user never touched. */
  const follow = async (document: TextDocument, path: string): Promise<void> => {
    const { conventions, delimiter, encoding } = interpret(await resolver.resolve(path, await files.above(path)));
    const [{ content }, isNew] = [document, document.path === null];
    conventionsOf(document).set(conventions);
    if (hasDelimiter.delete(document) || delimiter) content.setLineDelimiter(delimiter ?? null);
    if (delimiter) hasDelimiter.add(document);
    if (delimiter && isNew) endEveryLineWith(content, delimiter);
    const isEmpty = content.getCharCount() === 0 && !document.isDirty && !document.isLoading;
    if (encoding && (isNew ? !document.isEncodingChosen : isEmpty)) document.setEncoding(encoding);
    else if (delimiter) document.changed.emit();
  };

  const update = (document: TextDocument, path = document.path): void => {
    if (path === null) return;
    const done = (latest.get(document)?.done ?? Promise.resolve()).then(() => follow(document, path));
    latest.set(document, { path, done: done.catch((error: unknown) => workbench.report(error)) });
  };

  documents.opened.listen((document) => {
    update(document);
    document.changed.listen(() => latest.get(document)?.path !== document.path && update(document));
  });
  documents.addSaveStep((document, path) => {
    if (document.path === null) update(document, path);
    return latest.get(document)?.done;
  });
  documents.closed.listen(() => files.keepOnlyFor(documents.all.flatMap(({ path }) => path ?? [])));
  files.changed.listen(() => documents.all.forEach((document) => update(document)));
  workbench.shell.addDisposeListener(() => {
    files.keepOnlyFor([]);
    resolver.stop();
  });
};
