import type { MenuPlace } from '../frame/commands/command';
import type { Workbench } from '../frame/workbench';
import type { ViewerCommand } from '../paging/viewers';
import { copySelection } from './copy';
import type { Sort } from './protocol';
import * as questions from './questions';
import type { TableEditor } from './table-editor';

type TableCommand = ViewerCommand<TableEditor>;

const inMenu = (order: number): MenuPlace => ({ menu: 'table', order });
const hasCells = ({ grid }: TableEditor): boolean => !grid.isEmpty;
/** The filter and the cell reader have their own use for these keys. */
const hasKeys = (editor: TableEditor): boolean =>
  hasCells(editor) && !(editor.bar.field.isFocusControl() || editor.isReaderFocused);

function selectionCommands(workbench: Workbench): TableCommand[] {
  return [
    {
      id: 'copy',
      title: '&Copy',
      keys: ['Mod+C'],
      place: inMenu(0),
      isEnabled: hasKeys,
      run: (editor) => copySelection(workbench, editor, false),
    },
    {
      id: 'copyWithHeader',
      title: 'Copy with &Header',
      place: inMenu(1),
      isEnabled: (editor) => hasCells(editor) && editor.source.head.header >= 0,
      run: (editor) => copySelection(workbench, editor, true),
    },
    {
      id: 'selectAll',
      title: 'Select &All',
      keys: ['Mod+A'],
      place: inMenu(2),
      isEnabled: hasKeys,
      run: ({ grid }) => grid.widen('all'),
    },
    {
      id: 'readCell',
      title: 'Cell &Reader',
      icon: 'layout-panel',
      place: [inMenu(10), { menu: 'editor.tools', order: 0 }],
      isChecked: (editor) => editor.isReaderShown,
      run: (editor) => editor.showReader(!editor.isReaderShown),
    },
    {
      id: 'closeReader',
      title: 'Close Cell Reader',
      keys: ['Escape'],
      isUnlisted: true,
      isEnabled: (editor) => editor.isReaderShown && !editor.bar.field.isFocusControl(),
      run: (editor) => editor.showReader(false),
    },
    {
      id: 'goToRow',
      title: '&Go to Row…',
      keys: ['Ctrl+G'],
      place: [inMenu(11), { menu: '&Go', order: 20 }],
      run: (editor) => questions.askForRow(workbench.picker, editor),
    },
  ];
}

function arrangingCommands({ picker }: Workbench): TableCommand[] {
  const sortBy = (direction: Sort['direction']): Pick<TableCommand, 'isEnabled' | 'run'> => ({
    isEnabled: hasCells,
    run: (editor: TableEditor) => editor.arrange({ sort: { column: editor.grid.cursor.column, direction } }),
  });
  return [
    { id: 'sortAscending', title: '&Sort Ascending', place: inMenu(20), ...sortBy('ascending') },
    { id: 'sortDescending', title: 'Sort &Descending', place: inMenu(21), ...sortBy('descending') },
    {
      id: 'unsort',
      title: '&Order of the File',
      place: inMenu(22),
      isEnabled: ({ source }) => source.arrangement.sort !== null,
      run: (editor) => editor.arrange({ sort: null }),
    },
    {
      id: 'filter',
      title: '&Filter Rows',
      keys: ['Mod+F'],
      place: inMenu(30),
      run: ({ bar: { field } }) => field.setFocus() && field.selectAll(),
    },
    {
      id: 'filterColumn',
      title: 'Filter &by Column…',
      place: inMenu(31),
      run: (editor) => questions.chooseFilterColumn(picker, editor),
    },
  ];
}

/** All that the user can do in a table. */
export function tableCommands(workbench: Workbench): TableCommand[] {
  const corrections = [
    ['header', '&Header…', questions.correctHeader],
    ['separator', '&Separator…', questions.correctSeparator],
    ['quote', '&Quotes…', questions.correctQuote],
    ['encoding', '&Encoding…', questions.correctEncoding],
  ] as const;
  return [
    ...selectionCommands(workbench),
    ...arrangingCommands(workbench),
    ...corrections.map(([id, title, ask], at) => ({
      id,
      title: `Choose ${title}`,
      place: { ...inMenu(40 + at), submenu: 'Read &With' },
      run: (editor: TableEditor) => ask(workbench.picker, editor),
    })),
  ];
}
