import {
  CellAreaBox,
  CellRendererImage,
  CellRendererText,
  SWT,
  type TreePath,
  TreeView,
  TreeViewColumn,
} from 'mullion';
import { expanding } from '../frame/parts';
import type { ViewSite } from '../frame/views/view';
import type { Workbench } from '../frame/workbench';
import { type FileRow, FileSystemModel } from './file-system-model';

const ICON_GAP = 6;

function createColumn(): TreeViewColumn<FileRow> {
  const column = new TreeViewColumn<FileRow>({ area: new CellAreaBox<FileRow>({ spacing: ICON_GAP }), expand: true });
  const icon = new CellRendererImage();
  column.packStart(icon);
  column.setAttributes(icon, { image: 'icon', imageExpanded: 'openIcon' });
  const name = new CellRendererText({ ellipsize: 'end' });
  column.packStart(name, { expand: true });
  column.setAttributes(name, { text: 'name' });
  return column;
}

/** The tree of the open folder's files. */
export class ExplorerView {
  readonly #workbench: Workbench;
  readonly #view: ViewSite;
  readonly #tree: TreeView<FileRow>;
  #model: FileSystemModel | null = null;
  #revealed: string | null = null;

  constructor(workbench: Workbench, site: ViewSite) {
    this.#workbench = workbench;
    this.#view = site;
    this.#tree = expanding(new TreeView<FileRow>(this.#view.body, SWT.SINGLE | SWT.V_SCROLL));
    this.#tree.getStyleContext().addClass('sidebar');
    this.#tree.getAccessible().setName('Files');
    this.#tree.configure({ headersVisible: false, activateOnSingleClick: true });
    this.#tree.appendColumn(createColumn());
    this.#tree.addRowListener(SWT.DefaultSelection, ({ path }) => this.#open(path));
    // Whatever is read from now on has no tree to go to.
    this.#tree.addDisposeListener(() => (this.#model = null));
  }

  /** Shows the workbench's present folder. */
  async showFolder(): Promise<void> {
    const { folder, folderName } = this.#workbench;
    const model = folder === null ? null : new FileSystemModel(folder, (error) => this.#workbench.report(error));
    this.#model = model;
    this.#revealed = null;
    this.#tree.setModel(model);
    this.#view.setTitle(folderName);
    if (model && !this.#workbench.editors.active) this.#tree.setFocus();
    await model?.loadChildren([]);
    await this.revealActiveFile();
  }

  /** Catches up with what other programs have done to the folder. */
  async refresh(which: 'all' | 'changed'): Promise<void> {
    await this.#model?.refresh(which);
  }

  /** Selects the active editor's file, once each time that it becomes the active one. */
  async revealActiveFile(): Promise<void> {
    const model = this.#model;
    const file = this.#workbench.editors.active?.path ?? null;
    if (file === this.#revealed) return;
    this.#revealed = file;
    const path = file === null ? null : await model?.locate(file);
    if (path && model === this.#model && file === this.#revealed) this.#tree.setCursorPath(path);
  }

  collapseAll(): void {
    this.#tree.collapseAll();
  }

  async #open(path: TreePath): Promise<void> {
    const row = this.#model?.getRow(path);
    if (row && !row.isFolder) await this.#workbench.editors.open(row.path);
  }
}
