import type { Context } from '../../../cairo/context';
import type { AccessiblePart } from '../../../protocol/accessibility';
import { EMPTY_RECT, intersectRects, isEmptyRect, type Rect, rectContains, sameRect } from '../../../protocol/geometry';
import type { ToolTipRequest } from '../../core/control';
import { clipTo } from '../../graphics/device-pixels';
import { parseMnemonic } from '../../text/mnemonic';
import type { Style } from '../../theme/style';
import type { Spot } from '../common/press-tracker';
import type { Tab } from './tab';
import type { TabbedComposite } from './tabbed-composite';
import { TabFace, type TabLook } from './tab-face';

/** This much of the next tab shows beside one that is scrolled into view, so that clicks alone can reach them all. */
const PEEK = 56;

interface Slot {
  readonly key: string;
  face: TabFace;
  /** From the start of the first tab. */
  start: number;
}

/** Where a folder's tabs lie in their scrolling strip. It draws and describes those that are in view. */
export class TabStrip<T extends Tab> {
  readonly #folder: TabbedComposite<T>;
  readonly #slots = new Map<T, Slot>();
  #area: Rect = EMPTY_RECT;
  #offset = 0;
  #lastKey = 0;
  /** The width of all the tabs, or null after one has come, gone, moved or changed. */
  #length: number | null = null;
  /** The style that the faces were measured in. Another theme or font makes it another object. */
  #style: Style | null = null;
  #lifted: { item: T; start: number } | null = null;
  /** The tab to keep in view, until the user scrolls away from it. */
  #followed: T | null = null;

  constructor(folder: TabbedComposite<T>) {
    this.#folder = folder;
  }

  /** The part of the folder in which tabs show. */
  get area(): Rect {
    return this.#area;
  }

  /** The width of all the tabs together. */
  get length(): number {
    return this.#measure();
  }

  setArea(area: Rect): void {
    if (!sameRect(area, this.#area)) this.#folder.redraw();
    // New room goes first to the tabs that a narrower strip pushed out at its start.
    if (this.#followed) this.#offset = Math.max(0, this.#offset - Math.max(0, area.width - this.#area.width));
    this.#area = area;
    if (this.#followed) this.reveal(this.#followed);
    else this.#scrollTo(this.#offset);
  }

  /** Measures a tab that is new or has changed. Returns whether other tabs move because of it. */
  update(item: T): boolean {
    const known = this.#slots.get(item);
    const face = new TabFace(this.#folder.getStyleContext(), item);
    this.#slots.set(item, { key: known?.key ?? `tab ${++this.#lastKey}`, start: known?.start ?? 0, face });
    const moves = face.width !== known?.face.width;
    if (moves) this.orderChanged();
    return moves;
  }

  remove(item: T): void {
    this.#slots.delete(item);
    if (this.#lifted?.item === item) this.#lifted = null;
    if (this.#followed === item) this.#followed = null;
    this.orderChanged();
  }

  orderChanged(): void {
    this.#length = null;
    this.#redraw();
  }

  boundsOf(item: T): Rect {
    this.#measure();
    const slot = this.#slots.get(item);
    if (!slot) return EMPTY_RECT;
    const { x, y, height } = this.#area;
    return { x: x + slot.start - this.#offset, y, width: slot.face.width, height };
  }

  isShowing(item: T): boolean {
    const bounds = this.boundsOf(item);
    return sameRect(intersectRects(bounds, this.#area), bounds);
  }

  /** The tab at a point. Its accessory is the close button. */
  spotAt(x: number, y: number): Spot<T> | null {
    const target = this.#within({ x, y, width: 1, height: 1 })[0];
    if (!target) return null;
    return { target, accessory: target.$extras.closable && rectContains(this.#closeBounds(target), x, y) };
  }

  toolTipAt(x: number, y: number): ToolTipRequest | null {
    const spot = this.spotAt(x, y);
    if (!spot) return null;
    const item = spot.target;
    if (spot.accessory) return { text: 'Close', area: this.#closeBounds(item) };
    const whole = `${parseMnemonic(item.getText()).text} ${item.$extras.detail}`.trim();
    const text = item.getToolTipText() ?? (this.#slots.get(item)?.face.isShortened ? whole : '');
    return text ? { text, area: this.boundsOf(item) } : null;
  }

  /** Scrolls a tab into view, and keeps it there while the strip changes. */
  reveal(item: T): void {
    this.#followed = item;
    const { x, width } = this.boundsOf(item);
    const start = x - this.#area.x + this.#offset;
    const peek = Math.max(0, Math.min(PEEK, Math.floor((this.#area.width - width) / 2)));
    this.#scrollTo(Math.min(start - peek, Math.max(this.#offset, start + width + peek - this.#area.width)));
  }

  /** Returns whether there was anywhere to go. */
  scrollBy(distance: number): boolean {
    const moved = this.#scrollTo(this.#offset + Math.round(distance));
    if (moved) this.#followed = null;
    return moved;
  }

  /** Draws a tab above the others with its left edge at `x`, and returns the index that this place stands for. */
  lift(item: T, x: number): number {
    const items = this.#folder.getItems();
    const { width } = this.boundsOf(item);
    const start = Math.max(0, Math.min(this.length - width, x - this.#area.x + this.#offset));
    this.#lifted = { item, start };
    this.#redraw();
    const own = items.indexOf(item);
    const staysBefore = (other: T, index: number): boolean => {
      const slot = this.#slots.get(other);
      const middle = slot ? slot.start + slot.face.width / 2 : 0;
      return index < own ? start >= middle : index > own && start + width > middle;
    };
    return items.filter(staysBefore).length;
  }

  /** Returns the lifted tab to its place. */
  drop(): void {
    if (this.#lifted) this.#redraw();
    this.#lifted = null;
  }

  draw(cr: Context, lookOf: (item: T) => TabLook): void {
    const [left, top, right, bottom] = cr.clipExtents();
    clipTo(cr, this.#area);
    const drawAt = (item: T, bounds: Rect): void => this.#slots.get(item)?.face.draw(cr, bounds, lookOf(item));
    const lifted = this.#lifted;
    // An edge that is snapped to a device pixel may lie just outside the tab's bounds.
    for (const item of this.#within({ x: left - 1, y: top - 1, width: right - left + 2, height: bottom - top + 2 })) {
      if (item !== lifted?.item) drawAt(item, this.boundsOf(item));
    }
    if (lifted) drawAt(lifted.item, { ...this.boundsOf(lifted.item), x: this.#area.x + lifted.start - this.#offset });
    this.#drawOverflow(cr);
  }

  /** The key of a tab's part in the mirror. */
  keyOf(item: T): string | undefined {
    return this.#slots.get(item)?.key;
  }

  /** The list of tabs, and then their close buttons, since ARIA allows a button neither in a tab nor in that list. */
  describe(): AccessiblePart[] {
    const items = this.#folder.getItems();
    const shown = this.#within(this.#area);
    if (shown.length === 0) return [];
    const nameOf = (item: T): string => parseMnemonic(item.getText()).text || (item.getToolTipText() ?? '');
    const tabs = shown.map((item): AccessiblePart => ({
      key: this.keyOf(item) ?? '',
      role: 'tab',
      name: nameOf(item),
      description:
        [item.$extras.detail, item.$extras.dirty && 'Unsaved changes'].filter(Boolean).join(', ') || undefined,
      selected: item === this.#folder.$selected,
      position: items.indexOf(item) + 1,
      setSize: items.length,
      bounds: intersectRects(this.boundsOf(item), this.#area),
    }));
    const buttons = shown.flatMap((item): AccessiblePart[] => {
      const bounds = intersectRects(this.#closeBounds(item), this.#area);
      if (!item.$extras.closable || isEmptyRect(bounds)) return [];
      return [{ key: `close ${this.keyOf(item)}`, role: 'button', name: `Close ${nameOf(item)}`, bounds }];
    });
    return [{ key: 'tabs', role: 'tablist', bounds: this.#area, parts: tabs }, ...buttons];
  }

  #measure(): number {
    const context = this.#folder.getStyleContext();
    const { style } = context.part('tab');
    if (this.#length !== null && this.#style === style) return this.#length;
    let length = 0;
    for (const item of this.#folder.getItems()) {
      const slot = this.#slots.get(item);
      if (!slot) continue;
      if (this.#style !== style) slot.face = new TabFace(context, item);
      slot.start = length;
      length += slot.face.width;
    }
    this.#style = style;
    this.#length = length;
    return length;
  }

  #within(rect: Rect): T[] {
    const seen = intersectRects(rect, this.#area);
    if (isEmptyRect(seen)) return [];
    return this.#folder.getItems().filter((item) => !isEmptyRect(intersectRects(this.boundsOf(item), seen)));
  }

  #closeBounds(item: T): Rect {
    if (item.$extras.hidesClose) return EMPTY_RECT;
    const bounds = this.boundsOf(item);
    return this.#slots.get(item)?.face.closeBounds(bounds) ?? EMPTY_RECT;
  }

  #scrollTo(wanted: number): boolean {
    const offset = Math.max(0, Math.min(this.length - this.#area.width, wanted));
    if (offset === this.#offset) return false;
    this.#offset = offset;
    this.#redraw();
    return true;
  }

  #redraw(): void {
    this.#folder.redraw(this.#area);
    this.#folder.$shell.$pointer.contentMoved();
  }

  /** An edge cuts off the tabs that go on, and under the pointer a thin thumb says how far. */
  #drawOverflow(cr: Context): void {
    const { x, y, width, height } = this.#area;
    if (this.length <= width) return;
    const context = this.#folder.getStyleContext();
    context.part('tab').renderFrame(cr, this.#area);
    if (!context.hasState('hover')) return;
    const thumb = context.part('tab-overflow');
    const { minWidth, minHeight } = thumb.style;
    const length = Math.min(width, Math.max(minWidth, (width * width) / this.length));
    const start = ((width - length) * this.#offset) / (this.length - width);
    thumb.renderBackground(cr, { x: x + start, y: y + height - minHeight, width: length, height: minHeight });
  }
}
