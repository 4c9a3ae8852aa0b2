import { extname } from 'node:path';
import { isBinary } from '../files/codecs/detect';
import type { Editor, FileSample } from '../frame/editor';
import type { Feature, Workbench } from '../frame/workbench';
import { Viewers } from '../paging/viewers';
import { tableCommands } from './commands';
import { showStatus } from './status';
import styles from './styles.json';
import type { TableEditor } from './table-editor';

const KIND = 'table';
const EXTENSIONS = ['.csv', '.tsv', '.tab', '.psv'];

const isNamedAsTable = (path: string | null): boolean => EXTENSIONS.includes(extname(path ?? '').toLowerCase());

/** An empty file has been made to be typed in. Some exports pad their cells with zero bytes. */
function rank({ path, size, head }: FileSample): number {
  if (isBinary(head) && !(isNamedAsTable(path) && head.every((byte) => byte === 0 || byte > 8))) return 0;
  return isNamedAsTable(path) && size > 0 ? 3 : 0.6;
}

/** Shows an editor's file in another kind, at the same line. */
async function switchTo({ editors }: Workbench, editor: Editor, kind: string): Promise<void> {
  const { caret } = editor;
  await editors.reopenWith(editor, kind);
  if (caret && editor.control.isDisposed()) editors.active?.reveal?.(caret);
}

/** Text that is too large to edit goes to the viewer that ranks next. */
async function showText(workbench: Workbench, editor: TableEditor): Promise<void> {
  const kinds = await workbench.editors.kindsFor(editor.path);
  const other = kinds.find(({ id }) => id !== KIND);
  if (other) await switchTo(workbench, editor, other.id);
}

/** Shows CSV and TSV files as tables, of any size. */
export const tableEditor: Feature = (workbench) => {
  const { editors, commands } = workbench;
  const viewers = new Viewers<TableEditor>(workbench, KIND, 'Table');
  workbench.display.addStyles(styles);
  editors.addKind({
    id: KIND,
    title: 'Table',
    rank,
    async open({ path, state }) {
      if (path === null) return null;
      const create = await (await import('./table-editor')).TableEditor.open(workbench, path, state);
      return (parent) => viewers.add(create(parent));
    },
  });
  showStatus(viewers);
  viewers.register(...tableCommands(workbench), {
    id: 'showText',
    title: 'Show as &Text',
    icon: 'file-text',
    place: [
      { menu: 'editor.tools', order: 1 },
      { menu: KIND, order: 50 },
    ],
    run: (editor) => showText(workbench, editor),
  });
  const isText = (): boolean =>
    viewers.active === null && isNamedAsTable(editors.active?.path ?? null) && editors.active?.key === undefined;
  commands.register({
    id: 'table.showTable',
    title: 'Show as Table',
    category: 'Table',
    icon: 'table',
    place: { menu: 'editor.tools', order: 1 },
    isVisible: isText,
    isEnabled: isText,
    run: () => editors.active && switchTo(workbench, editors.active, KIND),
  });
};
