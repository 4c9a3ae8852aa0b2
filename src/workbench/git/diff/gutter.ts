import type { Mark, MarkLook, StyledText } from 'mullion';
import { TEXT_KIND } from '../../documents/text-document';
import type { TextEditor } from '../../text-editor/text-editor';
import type { SourceControl } from '../source-control';
import type { Hunk } from './compare';
import { markLines } from './diff-side';
import { comparerOf, follow } from './following';
import { changeSteppers, stepAmong } from './steppers';
import { isLink, readDocument, readStored, type Version } from './versions';

const ADDED: MarkLook = { gutterBar: 'green', overview: 'green' };
const MODIFIED: MarkLook = { gutterBar: 'blue', overview: 'blue' };
const DELETED: MarkLook = { gutterWedge: 'red', overview: 'red' };

function markOf(text: StyledText, { before, after }: Hunk): Mark {
  if (after[1] > after[0]) return markLines(text, after, before[1] > before[0] ? MODIFIED : ADDED);
  const line = Math.min(after[0], text.getLineCount() - 1);
  return markLines(text, [line, line + 1], DELETED);
}

/** Keeps marks in an editor's gutter at the lines that differ from the index. */
export function markGutter(control: SourceControl, editor: TextEditor): void {
  const { text, document } = editor;
  const layer = text.createMarkLayer();
  let base: { readonly key: string; readonly version: Version } | undefined;
  let edits = 0;
  let shown: { readonly text: string; readonly edits: number } | undefined;

  const readBase = async (): Promise<string | undefined> => {
    const { repository } = control;
    const name = document.path && repository?.nameOf(document.path);
    if (!repository || !name || document.isLoading) return undefined;
    const { encoding } = document;
    const key = `${repository.indexVersion} ${encoding.name} ${name}`;
    const file = { revision: ':0', name, asCheckedOut: true, encoding };
    if (key !== base?.key) base = { key, version: await readStored(repository.git, file, base?.version) };
    // What git stores of a link is the path that it holds, while the editor has the file that it leads to.
    return (await isLink(repository.pathOf(name))) ? undefined : base.version.text;
  };

  const refresher = follow(control, text, async () => {
    const before = await readBase();
    if (text.isDisposed() || (shown?.text === before && shown?.edits === edits)) return;
    const [after, compared] = [before === undefined ? undefined : readDocument(document).text, edits];
    const hunks =
      before === undefined || after === undefined ? [] : await comparerOf(control.workbench).findHunks(before, after);
    if (text.isDisposed() || compared !== edits) return;
    shown = before === undefined ? undefined : { text: before, edits };
    layer.set(hunks.map((hunk) => markOf(text, hunk)));
  });
  const noteEdit = (): void => (edits++, refresher.soon());
  document.content.addChangeListener(noteEdit);
  const stop = document.changed.listen(() => refresher.soon());
  text.addDisposeListener(() => (stop(), document.content.removeChangeListener(noteEdit)));

  changeSteppers.set(editor, {
    kind: TEXT_KIND,
    step(direction) {
      const lines = layer.getMarks().map(({ start }) => text.getLineAtOffset(start));
      const line = stepAmong(lines, editor.caret.line - 1, direction);
      if (line !== undefined) editor.reveal({ line: line + 1, column: 1 });
    },
  });
}
