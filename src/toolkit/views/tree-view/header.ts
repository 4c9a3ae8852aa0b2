import type { Context } from '../../../cairo/context';
import type { Rect } from '../../../protocol/geometry';
import { Control, type ToolTipRequest } from '../../core/control';
import type { Event } from '../../core/event';
import type { Scrollable } from '../../core/scrollable';
import { SWT } from '../../core/swt';
import { clipTo, snapThickness } from '../../graphics/device-pixels';
import { isSortable } from '../../models/sort-model';
import { deflate, fillSharp } from '../../theme/box-painting';
import { arrowStep, choiceForKey, isEnter } from '../../widgets/common/keys';
import { shortcutMaskOf } from '../shortcut-mask';
import { drawHeaderLabel, headerWidthOf } from './header-label';
import { sortOf } from './row-cells';
import type { TreeViewColumn } from './tree-view-column';
import type { PlacedColumn, ViewState } from './view-state';
import type { Viewport } from './viewport';

/** How near to a column's edge, in pixels, a press resizes it. */
const GRIP = 4;
/** A dragged edge leaves enough of the column to find it again. */
const LEAST_DRAGGED_WIDTH = 16;
/** How far a key moves a column's edge. */
const KEY_STEP = 10;

/** What a press on a header has become. `grip` is the pointer's distance from the edge that it holds. */
type Gesture<Row> =
  | { readonly kind: 'press'; readonly column: TreeViewColumn<Row> }
  | { readonly kind: 'resize' | 'move'; readonly column: TreeViewColumn<Row>; readonly grip: number; x: number };

/**
 * The row of headers above a view's rows. A click sorts, and a drag resizes or reorders. The view describes it,
 * and keeps the focus while a header has the keys.
 */
export class Header<Row> extends Control {
  readonly #view: Scrollable;
  readonly #state: ViewState<Row>;
  readonly #viewport: Viewport;
  readonly #reorder: (column: TreeViewColumn<Row>, index: number) => void;
  #hovered: TreeViewColumn<Row> | undefined;
  #gesture: Gesture<Row> | null = null;

  /** `reorder` moves a column to an index of the view's columns. */
  constructor(
    view: Scrollable,
    state: ViewState<Row>,
    viewport: Viewport,
    reorder: (column: TreeViewColumn<Row>, index: number) => void,
  ) {
    super({ layer: 'trim', owner: view });
    this.#view = view;
    this.#state = state;
    this.#viewport = viewport;
    this.#reorder = reorder;
    this.tracksHover = true;
    this.getStyleContext().setName('tree-header');
    this.addDefaultAction(SWT.MouseDown, (event) => this.#press(event));
    this.addDefaultAction(SWT.DragDetect, ({ x }) => this.#lift(x));
    this.addDefaultAction(SWT.MouseMove, ({ x }) => this.#move(x));
    this.addDefaultAction(SWT.MouseUp, (event) => this.#release(event));
    this.addDefaultAction(SWT.MouseExit, () => this.#hover(undefined));
  }

  /** The index, among the visible columns, of the header that has the keys, or -1. */
  get focusIndex(): number {
    return this.#state.placed.findIndex(({ column }) => column === this.#state.focusedHeader);
  }

  /** Gives the keys to a column's header, or with nothing back to the rows. */
  focus(column?: TreeViewColumn<Row>): void {
    if (column === this.#state.focusedHeader) return;
    this.#state.focusedHeader = column;
    this.redraw();
    this.#view.redraw();
    if (column) this.#reveal(column);
  }

  /** Acts on a key if a header has the keys, and says whether it was used. Any other key is for the rows again. */
  key(event: Event): boolean {
    const { placed } = this.#state;
    const own = placed[this.focusIndex];
    if (!own || event.keyCode & SWT.MODIFIER_MASK) return false;
    const [step, modifiers] = [arrowStep(this, event, 'horizontal'), event.stateMask & SWT.MODIFIER_MASK];
    const next = choiceForKey(this, event, 'horizontal', placed, own);
    if (step !== 0 && modifiers === SWT.SHIFT) this.#resize(own.column, own.width + step * KEY_STEP);
    else if (step !== 0 && modifiers === shortcutMaskOf(this.$display)) this.#swap(own, placed[this.focusIndex + step]);
    else if (next) this.focus(next.column);
    else if (isEnter(event) || event.keyCode === SWT.SPACE) this.#click(own.column);
    else if (event.keyCode !== SWT.ARROW_UP) {
      this.focus();
      return event.keyCode === SWT.ARROW_DOWN;
    }
    return true;
  }

  /** The column's own tooltip, or its title if that does not fit. */
  override getToolTipAt(x: number): ToolTipRequest | null {
    const placed = this.#columnAt(x);
    if (!placed) return null;
    const { title, toolTip } = placed.column.settings;
    const text = toolTip ?? (headerWidthOf(this.#view, this.#state, placed.column) > placed.width ? title : '');
    return text ? { text, area: this.#boxOf(placed) } : null;
  }

  protected override draw(cr: Context): void {
    const [left, , right] = cr.clipExtents();
    const gesture = this.#gesture;
    for (const placed of this.#state.placed) {
      const box = this.#boxOf(placed);
      if (box.width === 0 || box.x > right || box.x + box.width < left) continue;
      const isLifted = gesture?.kind === 'move' && gesture.column === placed.column;
      if (!isLifted) this.#drawHeader(cr, placed.column, box);
      const divider = this.getStyleContext().part('column-divider').style;
      const line = { ...box, x: box.x + box.width - 1, width: snapThickness(1, this.#viewport.scale) };
      if (line.x < this.getSize().x - 1) fillSharp(cr, deflate(line, divider.padding), divider.background);
    }
    const lifted = gesture?.kind === 'move' && this.#state.placeOf(gesture.column);
    if (lifted) this.#drawHeader(cr, lifted.column, { ...this.#boxOf(lifted), x: gesture.x - gesture.grip });
  }

  #drawHeader(cr: Context, column: TreeViewColumn<Row>, box: Rect): void {
    const active = this.#gesture?.column === column && this.#gesture.kind !== 'resize';
    const sort = sortOf(this.#state, column);
    const states = {
      hover: column === this.#hovered,
      active,
      focus: column === this.#state.focusedHeader,
      checked: sort !== null,
    };
    const node = this.getStyleContext().part('column-header', states);
    cr.isolate(() => {
      clipTo(cr, box);
      node.renderBox(cr, box);
      drawHeaderLabel(cr, node, box, column.settings, sort);
    });
  }

  #boxOf({ x, width }: PlacedColumn<Row>): Rect {
    return { ...this.getDrawingBounds(), x: this.#viewport.originX - this.getLocation().x + x, width };
  }

  #columnAt(x: number): PlacedColumn<Row> | undefined {
    return this.#state.placed.find((placed) => x >= this.#boxOf(placed).x && x < this.#boxOf(placed).x + placed.width);
  }

  /** Of edges at the same place the last wins, so that a column of no width can be pulled open. */
  #edgeAt(x: number): PlacedColumn<Row> | undefined {
    const isNear = (placed: PlacedColumn<Row>): boolean => Math.abs(this.#boxOf(placed).x + placed.width - x) <= GRIP;
    return this.#state.placed.filter((placed) => placed.column.settings.resizable && isNear(placed)).at(-1);
  }

  #hover(column: TreeViewColumn<Row> | undefined): void {
    if (column === this.#hovered) return;
    this.#hovered = column;
    this.redraw();
  }

  #press({ button, count, x }: Event): void {
    if (button !== 1) return;
    const [edge, pressed] = [this.#edgeAt(x), this.#columnAt(x)];
    if (edge && count === 2) edge.column.pack();
    else if (edge) this.#gesture = { kind: 'resize', column: edge.column, grip: x - edge.width, x };
    else if (pressed) this.#gesture = { kind: 'press', column: pressed.column };
    this.redraw();
  }

  #lift(x: number): void {
    const placed = this.#gesture?.kind === 'press' && this.#state.placeOf(this.#gesture.column);
    if (!placed || !placed.column.settings.reorderable) return;
    this.#gesture = { kind: 'move', column: placed.column, grip: x - this.#boxOf(placed).x, x };
  }

  #move(x: number): void {
    const gesture = this.#gesture;
    if (!gesture) {
      const isEdge = this.#edgeAt(x) !== undefined;
      const cursor = isEdge ? this.$display.getSystemCursor(SWT.CURSOR_SIZEWE) : null;
      if (cursor !== this.getCursor()) this.setCursor(cursor);
      this.#hover(isEdge ? undefined : this.#columnAt(x)?.column);
    } else if (gesture.kind === 'resize' && x !== gesture.x) {
      gesture.x = x;
      this.#resize(gesture.column, x - gesture.grip);
    } else if (gesture.kind === 'move') {
      gesture.x = x;
      this.#passNeighbours(gesture.column, x - gesture.grip);
      this.redraw();
    }
  }

  #resize(column: TreeViewColumn<Row>, width: number): void {
    if (!column.settings.resizable) return;
    this.#freezeBefore(column);
    column.configure({ width: Math.max(LEAST_DRAGGED_WIDTH, width) });
  }

  #swap(own: PlacedColumn<Row>, neighbour: PlacedColumn<Row> | undefined): void {
    if (!neighbour || !own.column.settings.reorderable) return;
    this.#reorder(own.column, this.#state.columns.indexOf(neighbour.column));
    this.#reveal(own.column);
    for (const moved of [own, neighbour]) moved.column.$announce('reordered');
  }

  #reveal(column: TreeViewColumn<Row>): void {
    const [placed, adjustment] = [this.#state.placeOf(column), this.#view.getHorizontalBar()?.getAdjustment()];
    if (!placed || !adjustment) return;
    adjustment.value = Math.min(placed.x, Math.max(adjustment.value, placed.x + placed.width - adjustment.pageSize));
  }

  /** An expanding column before the dragged edge would take up the change, and the edge would not follow the pointer. */
  #freezeBefore(dragged: TreeViewColumn<Row>): void {
    for (const { column, width } of this.#state.placed) {
      if (column === dragged) return;
      if (column.settings.width === null) column.configure({ width });
    }
  }

  /** Moves a column past each neighbour whose middle its header, which now starts at `start`, has crossed. */
  #passNeighbours(column: TreeViewColumn<Row>, start: number): void {
    const own = this.#state.placeOf(column);
    if (!own) return;
    const passed = this.#state.placed.filter((other) => {
      const middle = this.#boxOf(other).x + other.width / 2;
      return other !== own && (other.x < own.x ? start < middle : start + own.width > middle);
    });
    const farthest = passed[0] && passed[0].x < own.x ? passed[0] : passed.at(-1);
    if (!farthest) return;
    this.#reorder(column, this.#state.columns.indexOf(farthest.column));
    for (const moved of [own, ...passed]) moved.column.$announce('reordered');
  }

  #release({ button, x, y }: Event): void {
    const gesture = this.#gesture;
    if (button !== 1 || !gesture) return;
    this.#gesture = null;
    this.redraw();
    const isOver = this.#columnAt(x)?.column === gesture.column && y >= 0 && y < this.getSize().y;
    if (gesture.kind === 'press' && isOver) this.#click(gesture.column);
  }

  #click(column: TreeViewColumn<Row>): void {
    const { model } = this.#state;
    const { sortKey } = column.settings;
    if (sortKey !== null && isSortable(model)) {
      model.setSort({
        column: sortKey,
        direction: sortOf(this.#state, column) === 'ascending' ? 'descending' : 'ascending',
      });
    }
    column.$announce('clicked');
  }
}
