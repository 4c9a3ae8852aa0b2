import { dirname } from 'node:path';
import { CellAreaBox } from '../../cells/cell-area-box';
import { CellRendererImage } from '../../cells/renderers/image';
import { CellRendererText } from '../../cells/renderers/text';
import type { Composite } from '../../core/composite';
import { SWT } from '../../core/swt';
import { Icon } from '../../graphics/icon';
import { BoxData } from '../../layout/box-data';
import { ListStore } from '../../models/list-store';
import { TreeView } from '../../views/tree-view/tree-view';
import { TreeViewColumn } from '../../views/tree-view/tree-view-column';
import { Button } from '../button';
import { Label } from '../label';
import { addBox, showPlainText } from './dialog-shell';
import type { FolderEntry } from './folder-listing';

function createColumn(): TreeViewColumn<FolderEntry> {
  const column = new TreeViewColumn<FolderEntry>({ expand: true, area: new CellAreaBox({ spacing: 6 }) });
  const [icon, name] = [new CellRendererImage(), new CellRendererText({ ellipsize: 'middle' })];
  column.packStart(icon);
  column.packStart(name, true);
  column.setCellDataFunc(icon, (cell, { isFolder }) => void (cell.image = Icon.named(isFolder ? 'folder' : 'file')));
  column.addAttribute(name, 'text', 'name');
  return column;
}

/** The upper part of a chooser: the path of a folder, a way up from it, and a list of what is in it. */
export class FolderView {
  readonly up: Button;
  readonly list: TreeView<FolderEntry>;
  /** The folder that is listed. */
  folder = '';
  readonly #path: Label;
  readonly #showsHidden: Button;
  readonly #rows = new ListStore<FolderEntry>();
  #entries: readonly FolderEntry[] = [];
  #admits: (fileName: string) => boolean = () => true;

  constructor(parent: Composite, multiple: boolean) {
    const header = addBox(parent, 'horizontal', 8);
    this.up = new Button(header, SWT.PUSH);
    this.up.setImage(Icon.named('arrow-up'));
    this.up.setToolTipText('Parent Folder');
    this.#path = new Label(header);
    this.#path.setEllipsize('start');
    this.#path.setLayoutData(new BoxData({ expand: true }));
    this.#showsHidden = new Button(header, SWT.CHECK);
    this.#showsHidden.setText('Show &hidden');
    this.#showsHidden.addSelectionListener(() => this.#fill());
    this.list = new TreeView(parent, SWT.BORDER | SWT.V_SCROLL | (multiple ? SWT.MULTI : SWT.SINGLE));
    this.list.setLayoutData(new BoxData({ expand: true }));
    this.list.getAccessible().setName('Contents');
    this.list.appendColumn(createColumn());
    this.list.setModel(this.#rows);
  }

  /** The entries that are selected. */
  get selected(): FolderEntry[] {
    return this.list.selection.getPaths().map((path) => this.#rows.getRow(path));
  }

  show(folder: string, entries: readonly FolderEntry[]): void {
    this.folder = folder;
    this.#entries = entries;
    showPlainText(this.#path, folder);
    this.up.setEnabled(dirname(folder) !== folder);
    this.#rows.clear();
    this.#fill();
  }

  /** Chooses the files that are listed. Folders always are. */
  admitFiles(admits: (fileName: string) => boolean): void {
    this.#admits = admits;
    this.#fill();
  }

  #fill(): void {
    const showsHidden = this.#showsHidden.getSelection();
    const isListed = ({ name, isFolder }: FolderEntry): boolean =>
      (showsHidden || !name.startsWith('.')) && (isFolder || this.#admits(name));
    this.#rows.setRows(this.#entries.filter(isListed));
  }
}
