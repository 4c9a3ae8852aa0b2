import type { Context } from '../../../cairo/context';
import type { Rect } from '../../../protocol/geometry';
import { CellRendererState } from '../../cells/cell-state';
import type { Event } from '../../core/event';
import { SWT } from '../../core/swt';
import type { Color } from '../../graphics/color';
import { clipTo } from '../../graphics/device-pixels';
import { GC } from '../../graphics/gc';
import { fixedRequest, insetsAlong, type Orientation, type SizeRequest } from '../../layout/size-request';
import type { TreePath } from '../../models/tree-path';
import { fillSharp } from '../../theme/box-painting';
import type { TreeCell } from '../tree-view/row-cells';
import { startingAt, wholePixels } from './item-bounds';
import { type ItemCells, usable } from './item-cells';
import type { ItemValues } from './item-values';
import type { ItemView } from './item-view';
import type { RowItem } from './row-item';

/** The bit of an event's `detail` for each state of a row. */
const STATES = [
  [CellRendererState.SELECTED, SWT.SELECTED],
  [CellRendererState.FOCUSED, SWT.FOCUSED],
  [CellRendererState.PRELIT, SWT.HOT],
] as const;

function detailOf(flags: number): number {
  return STATES.reduce((detail, [flag, bit]) => (flags & flag ? detail | bit : detail), 0);
}

/** `flags` without the states that `detail` lacks. */
function flagsWithin(flags: number, detail: number): number {
  return STATES.reduce((kept, [flag, bit]) => (detail & bit ? kept : kept & ~flag), flags);
}

function within(cr: Context, area: Rect, draw: () => void): void {
  cr.isolate(() => {
    clipTo(cr, area);
    draw();
  });
}

/** What `SWT.EraseItem` left of a cell for the control to draw. */
interface Erased {
  readonly area: Rect;
  readonly detail: number;
  /** The listener's colour for the text, if it drew the selection itself. */
  readonly foreground: Color | null;
}

/** Draws the items' backgrounds, and gives the program its say through `MeasureItem`, `EraseItem` and `PaintItem`. */
export class OwnerDraw {
  readonly #view: ItemView;
  /** For the row that is being drawn. It is empty if nobody listens. */
  readonly #erased = new Map<unknown, Erased>();
  #rowFlags = 0;

  constructor(view: ItemView) {
    this.#view = view;
  }

  /** What the applied cell asks for, once `MeasureItem` has had its say. An event's height is that of the whole row. */
  measure(path: TreePath, cells: ItemCells, orientation: Orientation, request: SizeRequest): SizeRequest {
    const view = this.#view;
    const item = view.isListening(SWT.MeasureItem) && view.$itemAt(path);
    if (!item) return request;
    const [content, checkWidth] = [cells.contentSize(view), cells.checkWidth(view)];
    const padding = insetsAlong(view.$cells.padding, 'vertical');
    const height = Math.max(content.height + padding, view.getStyleContext().part('row').style.minHeight);
    const gc = new GC(view);
    if (cells.label.font) gc.setFont(cells.label.font);
    const event = view.$send(SWT.MeasureItem, { item, index: cells.index, gc, width: content.width, height });
    gc.dispose();
    const size = orientation === 'horizontal' ? event.width + checkWidth : event.height - padding;
    return Number.isFinite(size) ? fixedRequest(Math.max(0, size)) : request;
  }

  /** `drawStates` draws the theme's selection and hover across the row, for some `CellRendererState` bits. */
  drawBackground(cr: Context, path: TreePath, row: Rect, flags: number, drawStates: (flags: number) => void): void {
    const view = this.#view;
    const item = view.$itemAt(path);
    this.#erased.clear();
    this.#rowFlags = flags;
    if (!item) return;
    const erases = view.isListening(SWT.EraseItem);
    if (!erases && !item.$values.row?.background && !item.$values.cells.some((cell) => cell?.background)) {
      return drawStates(flags);
    }
    const [left, , right] = cr.clipExtents();
    const placed = view.$state.placed.filter(({ width }) => width > 0);
    for (const { column, x, width } of placed) {
      const { index } = column as ItemCells;
      const cell = { ...row, x: row.x + x, width };
      // The selection goes on beyond the last column, and looks there as it does in that one.
      const area = column === placed.at(-1)?.column ? startingAt(row, cell.x) : cell;
      if (area.x > right || area.x + area.width < left || item.isDisposed()) continue;
      const background = usable(item.$values.lookOf('background', index));
      const offered = SWT.FOREGROUND | (background ? SWT.BACKGROUND : 0) | detailOf(flags);
      const erased = erases ? this.#erase(cr, item, index, cell, area, offered) : null;
      if (erased) this.#erased.set(column, erased);
      const detail = erased?.detail ?? offered;
      if (background && detail & SWT.BACKGROUND) fillSharp(cr, cell, background);
      const rowBackground = usable(item.$values.row?.background);
      if (rowBackground && detail & SWT.BACKGROUND) fillSharp(cr, startingAt(area, cell.x + width), rowBackground);
      if (erased) within(cr, area, () => drawStates(flagsWithin(flags, detail)));
    }
    if (!erases) drawStates(flags);
  }

  /** `drawContent` draws the renderers, which hold the row's values. */
  drawCell(cr: Context, cell: TreeCell<ItemValues>, drawContent: () => void): void {
    const view = this.#view;
    const cells = cell.column as ItemCells;
    const erased = this.#erased.get(cells);
    const item = view.isListening(SWT.PaintItem) && view.$itemAt(cell.path);
    const width = item ? cells.contentSize(view).width : 0;
    if (erased?.foreground) cells.label.foreground = erased.foreground;
    if (erased && !(erased.detail & SWT.FOREGROUND)) cells.image.visible = cells.label.visible = false;
    drawContent();
    if (!item) return;
    const { backgroundArea, cellArea } = cell;
    const content = { ...backgroundArea, x: cellArea.x + cells.checkWidth(view), width };
    const detail = SWT.FOREGROUND | detailOf(this.#rowFlags);
    within(cr, backgroundArea, () => this.#send(SWT.PaintItem, cr, item, cells.index, content, detail).gc.dispose());
  }

  /** `drawOutline` draws the outline of the whole row. Each cell shows of it what its `EraseItem` left. */
  drawFocus(
    cr: Context,
    flags: number,
    hasRing: boolean,
    drawOutline: (flags: number, hasRing: boolean) => void,
  ): void {
    if (this.#erased.size === 0) return drawOutline(flags, hasRing);
    if (!hasRing && !(flags & CellRendererState.SELECTED)) return;
    for (const { area, detail } of this.#erased.values()) {
      within(cr, area, () => drawOutline(flagsWithin(flags, detail), hasRing && (detail & SWT.FOCUSED) !== 0));
    }
  }

  #erase(cr: Context, item: RowItem, index: number, cell: Rect, area: Rect, offered: number): Erased {
    let erased: Erased = { area, detail: offered, foreground: null };
    within(cr, area, () => {
      const { gc, doit, detail } = this.#send(SWT.EraseItem, cr, item, index, cell, offered);
      const drewSelection = doit && offered & ~detail & SWT.SELECTED && !gc.isDisposed();
      erased = { area, detail: doit ? detail : 0, foreground: drewSelection ? gc.getForeground() : null };
      gc.dispose();
    });
    return erased;
  }

  /** The caller disposes of the event's GC. */
  #send(type: number, cr: Context, item: RowItem, index: number, area: Rect, detail: number): Event {
    const view = this.#view;
    const { font, color, backdrop } = view.getStyleContext().style;
    const gc = GC.over(cr, {
      device: view.$display,
      font: usable(item.$values.lookOf('font', index)) ?? font,
      foreground: usable(item.$values.lookOf('foreground', index)) ?? color,
      background: usable(item.$values.lookOf('background', index)) ?? backdrop,
    });
    return view.$send(type, { item, index, gc, detail, ...wholePixels(area) });
  }
}
