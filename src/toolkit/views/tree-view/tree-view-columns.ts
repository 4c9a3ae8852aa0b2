import type { Context } from '../../../cairo/context';
import type { Rect } from '../../../protocol/geometry';
import { Composite } from '../../core/composite';
import type { Mount } from '../../core/control';
import { checkIndex, fail, required } from '../../core/errors';
import { SWT } from '../../core/swt';
import { type Insets, insetsAlong, type Orientation, type SizeRequest } from '../../layout/size-request';
import type { TreePath } from '../../models/tree-path';
import { ColumnSizer } from './column-sizer';
import { Header } from './header';
import { headerHeightOf } from './header-label';
import { RowCells, type TreeCell } from './row-cells';
import { RowHeights } from './row-heights';
import { ringsOneRenderer, rowNodeOf, RowPainter } from './row-painter';
import { type TreeViewColumn, withChanges } from './tree-view-column';
import { ViewLayout } from './view-layout';
import { type TreeViewSettings, ViewState } from './view-state';
import { Viewport } from './viewport';

/** A view would like to show this many rows at most, however many there are. */
const NATURAL_ROWS = 10;

/** A view always scrolls down. It scrolls sideways too, unless it is asked for the vertical bar alone or for none. */
function withBars(style: number): number {
  return style | SWT.V_SCROLL | (style & (SWT.V_SCROLL | SWT.NO_SCROLL) ? 0 : SWT.H_SCROLL);
}

/** The part of `TreeView` that holds the columns and the settings, lays them out and draws them. */
export abstract class TreeViewColumns<Row> extends Composite {
  /** @internal */
  readonly $state = new ViewState<Row>();
  /** @internal */
  readonly $viewport = new Viewport(this, this.$state.rows);
  /** @internal */
  readonly $cells = new RowCells(this, this.$state, this.$viewport);
  readonly #sizer = new ColumnSizer<Row>(this, this.$state, this.$cells, (row, column, orientation, request) =>
    this.measureCell(row.path, column, orientation, request),
  );
  /** @internal */
  readonly $heights = new RowHeights(this, this.$state, this.$viewport, this.$cells, this.#sizer);
  /** @internal */
  readonly $viewLayout = new ViewLayout<Row>({
    widget: this,
    state: this.$state,
    viewport: this.$viewport,
    cells: this.$cells,
    sizer: this.#sizer,
    heights: this.$heights,
    done: () => this.laidOut(),
  });
  readonly #painter = new RowPainter<Row>(this, this.$state, this.$viewport, this.$cells, {
    rowBackground: (cr, path, area, flags) => this.drawRowBackground(cr, path, area, flags),
    cell: (cr, cell) => this.drawCell(cr, cell),
    rowFocus: (cr, area, flags, hasRing) => this.drawRowFocus(cr, area, flags, hasRing),
  });
  #header: Header<Row> | null = null;
  /** What the parent's layout was last told, and what the header last showed. */
  #announced = { size: '', header: this.$state.placed };

  constructor(parent: Composite | Mount, style: number = SWT.NONE) {
    super(parent, withBars(style));
    this.scrollsByPixels = this.tracksHover = true;
    this.getStyleContext().setName('tree-view');
    if (style & SWT.NO_SCROLL) this.setScrollPolicy('never', 'never');
    this.$viewLayout.update();
  }

  /** The present settings. */
  get settings(): TreeViewSettings<Row> {
    return this.$state.settings;
  }

  /** Changes some of the settings. */
  configure(changes: Partial<TreeViewSettings<Row>>): void {
    this.checkWidget();
    const before = this.$state.settings;
    const next = (this.$state.settings = withChanges(before, changes));
    if (next.headersVisible !== before.headersVisible) this.#showHeader(next.headersVisible);
    if (next.fixedHeight !== before.fixedHeight) this.$heights.invalidate();
    this.$viewLayout.queue();
    this.redraw();
  }

  /** The columns in the order in which they show, with the hidden ones. */
  getViewColumns(): readonly TreeViewColumn<Row>[] {
    this.checkWidget();
    return this.$state.columns;
  }

  /** Adds a column after the others, and returns it. */
  appendColumn(column: TreeViewColumn<Row>): TreeViewColumn<Row> {
    return this.insertColumn(column, this.getViewColumns().length);
  }

  /** Adds a column at an index, and returns it. A column belongs to one view at a time. */
  insertColumn(column: TreeViewColumn<Row>, index: number): TreeViewColumn<Row> {
    checkIndex(index, this.getViewColumns().length + 1);
    if (required(column, 'column').$owner) fail(SWT.ERROR_INVALID_ARGUMENT, 'the column is already in a view');
    column.$owner = {
      changed: (cells) => this.#columnsChanged(cells ? column : undefined),
      width: () => {
        this.$viewLayout.update();
        return this.$state.placeOf(column)?.width;
      },
      measure: () => this.$viewLayout.measure(column),
      release: column.getArea().connect('changed', () => this.#columnsChanged(column)),
    };
    this.#placeAt(column, index);
    return column;
  }

  /** Takes a column out of the view. */
  removeColumn(column: TreeViewColumn<Row>): void {
    this.#checkColumn(column);
    this.#disown(column);
    this.$state.columns = this.$state.columns.filter((other) => other !== column);
    this.#columnsChanged(column);
  }

  /** Moves a column, so that it has this index. */
  moveColumn(column: TreeViewColumn<Row>, index: number): void {
    this.#checkColumn(column);
    checkIndex(index, this.$state.columns.length);
    this.#placeAt(column, index);
  }

  /** Has the columns that size themselves do so anew, from the rows near the screen. By themselves they only grow. */
  columnsAutosize(): void {
    this.checkWidget();
    this.$viewLayout.reset();
  }

  /** The area of the headers, above the client area. It has no height while they are hidden. */
  getHeaderArea(): Rect {
    const { x, y, width } = super.getScrollBarArea();
    return { x, y, width, height: this.#headerHeight };
  }

  /** Draws what lies behind a row's cells: the selection and the hover. `flags` has `CellRendererState` bits. */
  protected drawRowBackground(cr: Context, _path: TreePath, area: Rect, flags: number): void {
    rowNodeOf(this, flags).renderBackground(cr, area);
  }

  /** Draws one column of one row, whose values are already in the column's renderers. */
  protected drawCell(cr: Context, cell: TreeCell<Row>): void {
    const { column, backgroundArea, cellArea, flags } = cell;
    const context = this.$cells.contextOf(column);
    column.getArea().render(context, this, cr, backgroundArea, cellArea, flags, ringsOneRenderer(cell));
  }

  /** Draws the outline of a row, on top of its cells. `hasRing` says that it shows the focus. */
  protected drawRowFocus(cr: Context, area: Rect, flags: number, hasRing: boolean): void {
    rowNodeOf(this, flags, hasRing).renderFocus(cr, area);
  }

  /** What one column of one row asks for, without padding. `request` is the answer of its cell area. */
  protected measureCell(
    _path: TreePath,
    _column: TreeViewColumn<Row>,
    _orientation: Orientation,
    request: SizeRequest,
  ): SizeRequest {
    return request;
  }

  /** Called from the loop after rows or columns may have moved, as by scrolling: the time to place what lies on them. */
  protected laidOut(): void {
    const size = `${this.#sizer.naturalWidth} ${this.#naturalHeight}`;
    if (size !== this.#announced.size) this.queueResize();
    if (this.$state.placed !== this.#announced.header) this.#header?.redraw();
    this.#announced = { size, header: this.$state.placed };
    this.$shell.$pointer.contentMoved();
  }

  /** @internal Whatever is open on a cell must close before the cell moves. */
  abstract $cellsWillMove(): void;

  /** @internal */
  $redrawHeader(): void {
    this.#header?.redraw();
  }

  protected override draw(cr: Context): void {
    this.$viewLayout.update();
    this.#painter.paint(cr);
  }

  protected override measure(orientation: Orientation): SizeRequest {
    this.$viewLayout.update();
    const trim = insetsAlong(this.getTrim(), orientation);
    const content = orientation === 'horizontal' ? this.#sizer.naturalWidth : this.#naturalHeight;
    return { minimum: trim, natural: trim + content };
  }

  protected override getTrim(): Insets {
    const trim = super.getTrim();
    return { ...trim, top: trim.top + this.#headerHeight };
  }

  protected override getScrollBarArea(): Rect {
    const area = super.getScrollBarArea();
    return { ...area, y: area.y + this.#headerHeight, height: area.height - this.#headerHeight };
  }

  protected override updateScrollRange(): void {
    this.#header?.setBounds(this.getHeaderArea());
    this.$viewLayout.queue();
  }

  protected override scrolled(orientation: Orientation, distance: number): void {
    if (this.$viewport.isCorrecting) return;
    super.scrolled(orientation, distance);
    if (orientation === 'horizontal') this.$redrawHeader();
    else this.$heights.scrolled(this.$viewport.top - this.$viewport.toDevice(distance));
    this.$viewLayout.queue();
    if (!this.$viewLayout.isBusy) this.$cellsWillMove();
  }

  protected override metricsChanged(): void {
    super.metricsChanged();
    // This also runs from the constructors of the base classes, before the fields here exist.
    if (!(#header in this)) return;
    this.$viewLayout.reset();
    if (this.#header) this.viewportChanged();
  }

  protected override release(): void {
    for (const column of this.$state.columns) this.#disown(column);
    super.release();
  }

  /** @internal */
  get $header(): Header<Row> | null {
    return this.#header;
  }

  get #headerHeight(): number {
    return this.#header ? headerHeightOf(this) : 0;
  }

  get #naturalHeight(): number {
    const { count, estimate } = this.$state.rows;
    return Math.ceil((Math.max(1, Math.min(count, NATURAL_ROWS)) * estimate) / this.$viewport.scale);
  }

  #showHeader(visible: boolean): void {
    this.#header?.dispose();
    const reorder = (column: TreeViewColumn<Row>, index: number): void => {
      this.moveColumn(column, index);
      this.$viewLayout.update();
    };
    this.#header = visible ? new Header(this, this.$state, this.$viewport, reorder) : null;
    this.viewportChanged();
  }

  #checkColumn(column: TreeViewColumn<Row>): void {
    if (this.getViewColumns().includes(required(column, 'column'))) return;
    fail(SWT.ERROR_INVALID_ARGUMENT, 'the column is not in this view');
  }

  #placeAt(column: TreeViewColumn<Row>, index: number): void {
    const columns = this.$state.columns.filter((other) => other !== column);
    columns.splice(index, 0, column);
    this.$state.columns = columns;
    this.#columnsChanged();
  }

  #disown(column: TreeViewColumn<Row>): void {
    column.getArea().stopEditing(true);
    column.$owner?.release();
    column.$owner = null;
  }

  /** `altered` is a column whose cells may ask for something else now. */
  #columnsChanged(altered?: TreeViewColumn<Row>): void {
    const { $state: state } = this;
    this.$cellsWillMove();
    if (this.$isGoing) return;
    if (state.cursorColumn && !state.visibleColumns.includes(state.cursorColumn)) state.cursorColumn = null;
    if (altered) this.$viewLayout.reset(altered);
    this.$viewLayout.queue();
    this.$redrawHeader();
    this.descriptionChanged();
  }
}
