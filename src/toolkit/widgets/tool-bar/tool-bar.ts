import type { Context } from '../../../cairo/context';
import type { AccessibleNode } from '../../../protocol/accessibility';
import { EMPTY_RECT, type Rect, rectContains, translateRect } from '../../../protocol/geometry';
import type { Composite } from '../../core/composite';
import type { ToolTipRequest } from '../../core/control';
import { required } from '../../core/errors';
import type { Event } from '../../core/event';
import { SWT } from '../../core/swt';
import type { Point } from '../../graphics/point';
import { spanOf } from '../../layout/axis';
import {
  fixedRequest,
  modeTrading,
  opposite,
  type Orientation,
  type SizeRequest,
  type SizeRequestMode,
} from '../../layout/size-request';
import { centred } from '../../theme/box-painting';
import { ArrangedComposite } from '../common/arranged-composite';
import { ItemList } from '../common/item-list';
import { arrowStep, choiceForKey } from '../common/keys';
import { PressTracker, type Spot } from '../common/press-tracker';
import { describeTool, drawSeparator, drawTool, measureTool, splitTool } from './tool-face';
import type { ToolItem } from './tool-item';
import { breakIntoLines, type ToolLines } from './tool-lines';

/**
 * A row of flat buttons, or with `SWT.VERTICAL` a column. `SWT.WRAP` breaks it into lines, and `SWT.RIGHT` puts each
 * text after its image rather than beneath it. Tab stops at it once, and the arrow keys move within it.
 */
export class ToolBar extends ArrangedComposite {
  readonly #axis: Orientation;
  readonly #items = new ItemList<ToolItem>();
  readonly #slots = new Map<ToolItem, { readonly key: string; bounds: Rect }>();
  readonly #presses: PressTracker<ToolItem>;
  #lastKey = 0;
  #lastFocused: ToolItem | null = null;

  constructor(parent: Composite, style: number = SWT.FLAT) {
    super(parent, style);
    this.#axis = style & SWT.VERTICAL ? 'vertical' : 'horizontal';
    this.getStyleContext().setName('tool-bar');
    this.#presses = new PressTracker(this, {
      spotAt: (x, y) => this.#spotAt(x, y),
      focusedSpot: () => this.#focused && { target: this.#focused },
      looksChanged: (item) => this.$looksChanged(item),
      clicked: (spot, button, stateMask) => button === 1 && this.#activate(spot, stateMask),
    });
    this.addDefaultAction(SWT.KeyDown, (event) => this.#key(event));
    for (const type of [SWT.FocusIn, SWT.FocusOut])
      this.addDefaultAction(type, () => this.#focused && this.$looksChanged(this.#focused));
  }

  override getStyle(): number {
    // The base classes' constructors ask before there is an axis.
    return super.getStyle() | (#axis in this ? (this.#axis === 'vertical' ? SWT.VERTICAL : SWT.HORIZONTAL) : 0);
  }

  /** The item at an index, or the one at a point, which may be null. */
  getItem(index: number): ToolItem;
  getItem(point: Point): ToolItem | null;
  getItem(at: number | Point): ToolItem | null {
    this.checkWidget();
    return typeof at === 'number' ? this.#items.at(at) : this.#itemAt(required(at, 'point').x, at.y);
  }

  /** The items, in order. */
  getItems(): ToolItem[] {
    this.checkWidget();
    return [...this.#items.all];
  }

  /** The number of items. */
  getItemCount(): number {
    return this.getItems().length;
  }

  /** The index of an item, or -1. */
  indexOf(item: ToolItem): number {
    this.checkWidget();
    return this.#items.indexOf(item);
  }

  /** The number of lines that the items take now. */
  getRowCount(): number {
    return this.#lines(spanOf(this.getClientArea(), this.#axis).size).count;
  }

  override acceptsFocus(): boolean {
    return !(this.getStyle() & SWT.NO_FOCUS) && this.#focused !== null;
  }

  /** A click leaves the focus with the control that the tool acts on. */
  override focusesOnClick(): boolean {
    return false;
  }

  override traversesOn(event: Event): boolean {
    return event.detail !== SWT.TRAVERSE_RETURN && super.traversesOn(event);
  }

  override getToolTipAt(x: number, y: number): ToolTipRequest | null {
    this.checkWidget();
    const item = this.#itemAt(x, y);
    const text = item?.getToolTipText();
    return item && text ? { text, area: this.$boundsOf(item) } : super.getToolTipAt(x, y);
  }

  override activateMnemonic(character: string): boolean {
    this.checkWidget();
    const target = this.#items.withMnemonic(character).find(isPressable);
    if (target) this.#activate({ target }, 0);
    return target !== undefined;
  }

  /** @internal */
  $addItem(item: ToolItem, index: number | undefined): void {
    this.#items.insert(item, index);
    this.#slots.set(item, { key: `tool ${++this.#lastKey}`, bounds: EMPTY_RECT });
    this.$itemsChanged();
  }

  /** @internal */
  $removeItem(item: ToolItem): void {
    this.#items.remove(item);
    this.#slots.delete(item);
    this.#presses.forget(item);
    if (!this.$isGoing) this.$itemsChanged();
  }

  /** @internal */
  $itemsChanged(): void {
    this.queueResize();
    this.redraw();
  }

  /** @internal */
  $looksChanged(item: ToolItem): void {
    this.redraw(this.#slots.get(item)?.bounds ?? EMPTY_RECT);
  }

  /** @internal The focus ring may pass to another item, so all are drawn. */
  $enablementChanged(item: ToolItem): void {
    this.#presses.forget(item);
    this.$shell.$pointer.contentMoved();
    this.redraw();
  }

  /** @internal */
  $boundsOf(item: ToolItem): Rect {
    this.$updateLayout();
    return this.#slots.get(item)?.bounds ?? EMPTY_RECT;
  }

  /** @internal */
  $contentMode(): SizeRequestMode {
    return this.getStyle() & SWT.WRAP ? modeTrading(opposite(this.#axis)) : 'constant-size';
  }

  /** @internal */
  $measureContent(orientation: Orientation, forSize: number): SizeRequest {
    if (orientation !== this.#axis) return fixedRequest(this.#lines(forSize < 0 ? Infinity : forSize).breadth);
    return { minimum: this.#lines(0).length, natural: this.#lines(Infinity).length };
  }

  /** @internal */
  $arrange(): void {
    const area = this.getClientArea();
    const { boxes, breadth, count } = this.#lines(spanOf(area, this.#axis).size);
    const margin = count > 1 ? 0 : Math.max(0, Math.floor((spanOf(area, opposite(this.#axis)).size - breadth) / 2));
    const [dx, dy] = this.#axis === 'horizontal' ? [area.x, area.y + margin] : [area.x + margin, area.y];
    this.redraw();
    this.$shell.$pointer.contentMoved();
    this.getItems().forEach((item, index) => {
      const slot = this.#slots.get(item);
      if (!slot) return;
      slot.bounds = translateRect(boxes[index] ?? EMPTY_RECT, dx, dy);
      const control = item.getControl();
      control?.setBounds(centred(slot.bounds, slot.bounds.width, control.sizes.preferred().y));
    });
  }

  protected override draw(cr: Context): void {
    const focused = this.getStyleContext().hasState('focus') ? this.#focused : null;
    for (const [target, { bounds }] of this.#slots) {
      const body = { ...this.#presses.statesOf({ target }), focus: target === focused };
      const arrow = this.#presses.statesOf({ target, accessory: true });
      if (target.$is(SWT.SEPARATOR)) drawSeparator(cr, target, bounds, this.#axis);
      else drawTool(cr, target, bounds, { body, arrow });
    }
  }

  protected override describe(): AccessibleNode {
    const parts = this.#items.all.flatMap((item) => {
      const slot = this.#slots.get(item);
      return slot ? describeTool(item, slot.bounds, slot.key) : [];
    });
    const activePart = this.#focused ? this.#slots.get(this.#focused)?.key : undefined;
    return { role: 'toolbar', orientation: this.#axis, parts, activePart };
  }

  protected override release(): void {
    this.#items.disposeAll();
    super.release();
  }

  /** The item that keys act on. */
  get #focused(): ToolItem | null {
    const last = this.#lastFocused;
    return last && !last.$isGoing && isPressable(last) ? last : (this.#items.all.find(isPressable) ?? null);
  }

  #lines(room: number): ToolLines {
    const sizes = this.#items.all.map((item) => measureTool(item, this.#axis));
    const limit = this.getStyle() & SWT.WRAP ? room : Infinity;
    return breakIntoLines(sizes, this.#axis, this.getStyleContext().style.spacing, limit);
  }

  #itemAt(x: number, y: number): ToolItem | null {
    return this.getItems().find((item) => rectContains(this.$boundsOf(item), x, y)) ?? null;
  }

  #spotAt(x: number, y: number): Spot<ToolItem> | null {
    const target = this.#itemAt(x, y);
    if (!target || !isPressable(target)) return null;
    return { target, accessory: rectContains(splitTool(target, this.$boundsOf(target)).arrow, x, y) };
  }

  /** The radio items that stand in an unbroken run with this one. */
  #radiosAround(item: ToolItem): ToolItem[] {
    if (!item.$is(SWT.RADIO) || this.getStyle() & SWT.NO_RADIO_GROUP) return [];
    const [items, index] = [this.#items.all, this.#items.indexOf(item)];
    const isRadio = [...items.map((each) => each.$is(SWT.RADIO)), false];
    return items.slice(isRadio.lastIndexOf(false, index) + 1, isRadio.indexOf(false, index));
  }

  #activate({ target, accessory }: Spot<ToolItem>, stateMask: number): void {
    if (accessory) {
      const { x, y, height } = this.$boundsOf(target);
      return void target.$send(SWT.Selection, { detail: SWT.ARROW, x, y: y + height, stateMask });
    }
    const group = this.#radiosAround(target);
    const displaced = group.filter((radio) => radio !== target && radio.getSelection());
    for (const radio of displaced) radio.setSelection(false);
    target.setSelection(group.length > 0 || !target.getSelection());
    for (const item of [...displaced, target]) item.$send(SWT.Selection, { stateMask });
  }

  #key(event: Event): void {
    const focused = this.#focused;
    const next = choiceForKey(this, event, this.#axis, this.#items.all.filter(isPressable), focused);
    if (next) {
      event.doit = false;
      this.#presses.cancel();
      this.#lastFocused = next;
      for (const item of [focused, next]) if (item) this.$looksChanged(item);
    } else if (focused?.$is(SWT.DROP_DOWN) && arrowStep(this, event, opposite(this.#axis)) > 0) {
      event.doit = false;
      this.#activate({ target: focused, accessory: true }, event.stateMask);
    }
  }
}

function isPressable(item: ToolItem): boolean {
  return !item.$is(SWT.SEPARATOR) && item.getEnabled();
}
