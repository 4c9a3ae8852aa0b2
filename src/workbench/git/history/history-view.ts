import {
  CellAreaBox,
  CellRendererImage,
  CellRendererText,
  type Composite,
  type Label,
  SWT,
  ToolBar,
  type TreePath,
  TreeView,
  TreeViewColumn,
} from 'mullion';
import { fileIconOf } from '../../files/file-icons';
import { addTool, createBox, createLabel, expanding, literal } from '../../frame/parts';
import type { ViewSite } from '../../frame/views/view';
import { showFileName } from '../file-cells';
import { Notice } from '../notice';
import { openDiff } from '../open';
import { KINDS } from '../repository/change';
import type { Repository } from '../repository/repository';
import type { SourceControl } from '../source-control';
import { HistoryModel, type HistoryRow } from './history-model';
import type { Commit } from './log';

const DATES = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function createSubjectColumn(): TreeViewColumn<HistoryRow> {
  const column = new TreeViewColumn<HistoryRow>({
    title: 'Commit',
    area: new CellAreaBox<HistoryRow>({ spacing: 6 }),
    expand: true,
  });
  const [letter, icon] = [new CellRendererText({ width: 12, xalign: 0.5 }), new CellRendererImage()];
  const subject = new CellRendererText({ ellipsize: 'end' });
  column.packStart(letter, { fixedSize: false });
  column.packStart(icon, { fixedSize: false });
  column.packStart(subject, { expand: true, fixedSize: false });
  column.setCellDataFunc(letter, (cell, row) => {
    cell.visible = 'name' in row;
    if ('name' in row) [cell.text, cell.styleClass] = [KINDS[row.kind].badge, `${KINDS[row.kind].color} git-letter`];
  });
  column.setCellDataFunc(icon, (cell, row) => {
    cell.visible = 'name' in row;
    if ('name' in row) cell.image = fileIconOf(row.name);
  });
  column.setCellDataFunc(subject, (cell, row) => {
    if ('name' in row) return showFileName(cell, row);
    const refs = row.refs.map((ref) => `[${ref}] `).join('');
    [cell.text, cell.runs] = [refs + row.subject, [{ start: 0, end: refs.length, styleClass: 'git-ref' }]];
  });
  return column;
}

function createColumn(
  title: string,
  width: number,
  styleClass: string,
  textOf: (commit: Commit) => string,
): TreeViewColumn<HistoryRow> {
  const [column, text] = [
    new TreeViewColumn<HistoryRow>({ title, width }),
    new CellRendererText({ ellipsize: 'end', styleClass }),
  ];
  column.packStart(text, { expand: true });
  column.setCellDataFunc(text, (cell, row) => (cell.text = 'hash' in row ? textOf(row) : ''));
  return column;
}

/** The commits of the present branch, or of one file, as a table. */
export class HistoryView {
  readonly #control: SourceControl;
  readonly #site: ViewSite;
  readonly #filter: Composite;
  readonly #filterLabel: Label;
  readonly #notice: Notice;
  readonly #table: TreeView<HistoryRow>;
  #model: HistoryModel | null = null;
  #name: string | null = null;
  #repository: Repository | null = null;
  /** What the table was read for. */
  #key: string | null = null;

  constructor(control: SourceControl, site: ViewSite) {
    [this.#control, this.#site] = [control, site];
    this.#notice = new Notice(site.body, control.workbench);
    const table = (this.#table = expanding(new TreeView<HistoryRow>(site.body, SWT.SINGLE | SWT.V_SCROLL)));
    table.getAccessible().setName('Commits');
    table.configure({ headersVisible: true, activateOnSingleClick: true, typeAhead: false });
    table.appendColumn(createSubjectColumn());
    table.appendColumn(createColumn('Author', 140, 'muted', ({ author }) => author));
    table.appendColumn(
      createColumn('Date', 176, 'muted', ({ date }) => (Number.isNaN(date.getTime()) ? '' : DATES.format(date))),
    );
    table.appendColumn(createColumn('Hash', 80, 'git-hash', ({ hash }) => hash.slice(0, 7)));
    table.addRowListener(SWT.DefaultSelection, ({ path, count }) => this.#open(path, count === 1));
    this.#filter = createBox(site.body, 'horizontal');
    this.#filterLabel = createLabel(this.#filter, '', 'git-caption');
    addTool(new ToolBar(this.#filter, SWT.FLAT), 'close', 'Show All Commits', () => this.showFile(null));
    const stops = [control.changed, site.isShowing.changed].map((signal) => signal.listen(() => this.#update()));
    table.addDisposeListener(() => (stops.forEach((stop) => stop()), this.#model?.close()));
    this.#update();
  }

  /** Shows only the commits of a file, or with null all. */
  showFile(name: string | null): void {
    this.#name = name;
    this.#update();
    this.#table.setFocus();
  }

  #update(): void {
    const { repository, absence, workbench } = this.#control;
    if (repository !== this.#repository) [this.#repository, this.#name, this.#key] = [repository, null, null];
    const { commit, branch, ahead, behind } = repository?.status ?? {};
    const key = repository ? `${commit} ${branch} ${ahead} ${behind} ${this.#name}` : absence.sentence;
    if (key === this.#key || !this.#site.isShowing.value) return;
    this.#key = key;
    this.#model?.close();
    const model =
      repository && commit
        ? new HistoryModel(repository.git, commit, this.#name, (error) => workbench.report(error))
        : null;
    this.#table.setModel((this.#model = model));
    this.#table.setVisible(model !== null);
    this.#filter.setVisible(this.#name !== null);
    this.#filterLabel.setText(literal(`Only the commits of ${this.#name}`));
    this.#notice.show(model ? null : repository ? { sentence: 'There are no commits yet.' } : absence);
    void model?.loadMore().then(() => {
      if (model === this.#model && model.commits.length === 0 && !this.#table.isDisposed())
        this.#notice.show({ sentence: 'No commit has this file.' });
    });
  }

  async #open(path: TreePath, keepsFocus: boolean): Promise<void> {
    const [{ workbench, repository }, model] = [this.#control, this.#model];
    if (!repository || !model) return;
    const [commit, row] = [model.commits[path[0]!]!, model.getRow(path)];
    const file = 'name' in row ? row : row.file;
    if (file) await openDiff(workbench, repository, commit.hash, file, { keepsFocus });
  }
}
