import {
  type AccessibleNode,
  CellAreaBox,
  type CellDescription,
  CellRendererImage,
  CellRendererText,
  type Color,
  type Composite,
  Icon,
  SWT,
  type TreePath,
  TreeView,
  TreeViewColumn,
} from 'mullion';
import { fileIconOf } from '../files/file-icons';
import type { FileMarks } from '../frame/file-marks';
import type { FileRow } from './file-system-model';
import { NameCell, type NameRequest } from './name-cell';

const ICON_GAP = 6;
const BADGE_WIDTH = 20;
const FOLDER = Icon.named('folder').inColor('textMuted');
const OPEN_FOLDER = Icon.named('folder-opened').inColor('textMuted');

/** A row is named after its file alone. Its description has the mark in words. */
class BadgeCell extends CellRendererText {
  override describe(): CellDescription {
    return { text: '' };
  }
}

/** How the explorer's rows look: an icon, a name, and the mark that a feature such as git gives the file. */
export class FileTree extends TreeView<FileRow> {
  readonly #marks: FileMarks;
  readonly #name = new NameCell();
  #cut: ReadonlySet<string> = new Set();

  constructor(parent: Composite, marks: FileMarks) {
    super(parent, SWT.MULTI | SWT.V_SCROLL);
    this.#marks = marks;
    this.getStyleContext().addClass('sidebar');
    this.getAccessible().setName('Files');
    this.configure({ headersVisible: false, activateOnSingleClick: true });
    this.appendColumn(this.#createColumn());
    const stopFollowing = marks.changed.listen(() => {
      this.redraw();
      this.descriptionChanged();
    });
    this.addDisposeListener(stopFollowing);
  }

  /** Whether a name is being typed. */
  get isEditing(): boolean {
    return this.#name.isEditing;
  }

  /** The paths that have been cut, and are dimmed until they are pasted. */
  get cut(): ReadonlySet<string> {
    return this.#cut;
  }

  set cut(paths: ReadonlySet<string>) {
    this.#cut = paths;
    if (!this.isDisposed()) this.redraw();
  }

  /** Has the user type a name in a row. */
  askName(path: TreePath, request: NameRequest): void {
    this.#name.ask(request, () => this.startEditing(path));
  }

  protected override describe(): AccessibleNode {
    const node = super.describe();
    const parts = node.parts?.map((part) => {
      const path = this.getPathAt(part.bounds.x, part.bounds.y + part.bounds.height / 2);
      const row = path && this.getModel()?.getRow(path);
      const mark = row?.name ? this.#marks.get(row.path) : undefined;
      return mark ? { ...part, description: mark.description } : part;
    });
    return { ...node, parts };
  }

  #createColumn(): TreeViewColumn<FileRow> {
    const column = new TreeViewColumn<FileRow>({ area: new CellAreaBox<FileRow>({ spacing: ICON_GAP }), expand: true });
    const [icon, badge] = [new CellRendererImage(), new BadgeCell({ width: BADGE_WIDTH, xalign: 0.5 })];
    column.packStart(icon);
    column.setCellDataFunc(icon, (cell, { name, isFolder }) => {
      cell.image = isFolder ? FOLDER : fileIconOf(name);
      cell.imageExpanded = isFolder ? OPEN_FOLDER : null;
    });
    column.packStart(this.#name, { expand: true });
    column.setCellDataFunc(this.#name, (cell, { name, path }) => {
      cell.text = name;
      cell.italic = this.#cut.has(path);
      cell.foreground = this.#colorOf(cell.italic ? 'textMuted' : this.#marks.get(path)?.color);
    });
    column.packEnd(badge, { fixedSize: false });
    column.setCellDataFunc(badge, (cell, { name, path }) => {
      const mark = name === '' ? undefined : this.#marks.get(path);
      cell.text = mark?.badge ?? '';
      cell.visible = cell.text !== '';
      cell.foreground = this.#colorOf(mark?.color);
    });
    return column;
  }

  #colorOf(name: string | undefined): Color | null {
    return name === undefined ? null : this.getDisplay().getTheme().getColor(name);
  }
}
