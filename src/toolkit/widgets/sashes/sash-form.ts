import { EMPTY_RECT } from '../../../protocol/geometry';
import type { Composite } from '../../core/composite';
import type { Control } from '../../core/control';
import { fail, required } from '../../core/errors';
import type { EventOf } from '../../core/event-map';
import { SWT } from '../../core/swt';
import { along, spanOf, sum } from '../../layout/axis';
import { largestRequest } from '../../layout/children';
import { ANY_SIZE, type Orientation, type SizeRequest, type SizeRequestMode } from '../../layout/size-request';
import { ArrangedComposite } from '../common/arranged-composite';
import { checkPixels, withSpan } from '../common/sizes';
import { checkChild, stillChild } from '../common/item-list';
import { type PaneClaim, paneSizes } from './pane-sizes';
import { Sash } from './sash';

/** SWT's pixels are those of shares that were rounded up to this many parts. It reports them in thousandths. */
const WEIGHT_TOTAL = 2 ** 16;
/** A pane that was given no weight has a fifth, as in SWT. */
const DEFAULT_WEIGHT = Math.ceil(WEIGHT_TOTAL / 5);
const DEFAULT_SASH_WIDTH = 3;
/** A drag leaves this much of a pane that has no minimum, so that its two sashes never cover each other. */
const LEAST_DRAGGED_SIZE = 20;

/**
 * Lays out its children in a row, or with `SWT.VERTICAL` in a column, with a sash between each two. Hidden children
 * take no room. A thin sash overlaps its neighbours' edges, so that it is still easy to grab.
 */
export class SashForm extends ArrangedComposite {
  readonly #claims = new WeakMap<Control, { weight: number; fixed: number | null }>();
  readonly #sashes: Sash[] = [];
  #axis: Orientation;
  #sashWidth = DEFAULT_SASH_WIDTH;
  #maximized: Control | null = null;

  constructor(parent: Composite, style: number = SWT.HORIZONTAL) {
    super(parent, style);
    this.#axis = style & SWT.VERTICAL ? 'vertical' : 'horizontal';
    this.getStyleContext().setName('sash-form');
  }

  override getStyle(): number {
    // The base classes' constructors ask before there is an axis.
    return super.getStyle() | (#axis in this ? this.getOrientation() : 0);
  }

  /** `SWT.HORIZONTAL` if the children are side by side, or else `SWT.VERTICAL`. */
  override getOrientation(): number {
    this.checkWidget();
    return this.#axis === 'horizontal' ? SWT.HORIZONTAL : SWT.VERTICAL;
  }

  /** Takes `SWT.HORIZONTAL` or `SWT.VERTICAL`, and also the two directions of text. */
  override setOrientation(orientation: number): void {
    if (orientation === this.getOrientation()) return;
    if (orientation === SWT.LEFT_TO_RIGHT || orientation === SWT.RIGHT_TO_LEFT)
      return super.setOrientation(orientation);
    if (orientation !== SWT.HORIZONTAL && orientation !== SWT.VERTICAL)
      fail(SWT.ERROR_INVALID_ARGUMENT, 'the orientation must be SWT.HORIZONTAL or SWT.VERTICAL');
    this.#axis = orientation === SWT.HORIZONTAL ? 'horizontal' : 'vertical';
    this.#keepSashes(0);
    this.#rearrange();
  }

  /** The gap between two panes. */
  getSashWidth(): number {
    this.checkWidget();
    return this.#sashWidth;
  }

  /** Sets the gap between two panes. With 1, only a line divides them. */
  setSashWidth(width: number): void {
    this.checkWidget();
    this.#sashWidth = checkPixels(width, 'the width of a sash');
    this.#rearrange();
  }

  /** Each child's share in thousandths, hidden children included. */
  getWeights(): number[] {
    return this.getChildren().map((child) => Math.floor((1000 * this.#claimOf(child).weight) / WEIGHT_TOTAL));
  }

  /** Shares the room in proportion to one number for each child. Only a child of weight 0 goes below its minimum size. */
  setWeights(...values: [weights: readonly number[]] | number[]): void {
    const children = this.getChildren();
    const weights = values.flatMap((value) => value ?? []);
    if (weights.length !== children.length)
      fail(SWT.ERROR_INVALID_ARGUMENT, `${weights.length} weights for ${children.length} children`);
    const total = sum(weights);
    if (!(total > 0 && total < Infinity) || weights.some((weight) => weight < 0))
      fail(SWT.ERROR_INVALID_ARGUMENT, 'weights must not be negative, nor all zero');
    for (const [index, child] of children.entries())
      this.#claimOf(child).weight = Math.ceil((WEIGHT_TOTAL * (weights[index] ?? 0)) / total);
    this.#rearrange();
  }

  /** The pixels that a child keeps, as set or as last dragged, or null if it goes by its weight. */
  getFixedSize(child: Control): number | null {
    this.checkWidget();
    checkChild(required(child, 'child'), this);
    return this.#claimOf(child).fixed;
  }

  /**
   * Has a child keep its size in pixels while the form is resized, as a sidebar does. The user can still drag it to
   * another size. Null returns it to its weight.
   */
  setFixedSize(child: Control, size: number | null): void {
    this.checkWidget();
    checkChild(required(child, 'child'), this);
    this.#claimOf(child).fixed = size === null ? null : checkPixels(size, 'the size of a pane');
    this.#rearrange();
  }

  /** The child that fills the form, or null. */
  getMaximizedControl(): Control | null {
    this.checkWidget();
    return stillChild(this.#maximized, this);
  }

  /** Has one child fill the form. Null shows them all again. */
  setMaximizedControl(control: Control | null): void {
    this.checkWidget();
    checkChild(control, this);
    this.#maximized = control;
    this.#rearrange();
  }

  /** @internal Each sash comes after the pane that it follows. */
  override $tabChildren(): Control[] {
    const [panes, listed] = [this.#panes(), super.$tabChildren()];
    const withSash = (child: Control): Control[] => {
      const sash = this.#sashes[panes.indexOf(child)];
      return sash ? [child, sash] : [child];
    };
    const reachable = listed.filter((child) => panes.includes(child) || !child.getVisible()).flatMap(withSash);
    return [...new Set([...reachable, ...this.#sashes])];
  }

  /** @internal */
  $contentMode(): SizeRequestMode {
    return this.#panes().some((pane) => pane.sizes.mode() === 'height-for-width')
      ? 'height-for-width'
      : 'constant-size';
  }

  /** @internal */
  $measureContent(orientation: Orientation, forSize: number): SizeRequest {
    const panes = this.#panes();
    if (orientation !== this.#axis) {
      const sizes = forSize < 0 ? [] : this.#sizesFor(panes, forSize, ANY_SIZE);
      return largestRequest(panes.map((pane, index) => pane.sizes.request(orientation, sizes[index])));
    }
    const requests = panes.map((pane) => {
      const { minimum, natural } = pane.sizes.request(orientation, forSize);
      return { minimum, natural: Math.max(minimum, this.#claimOf(pane).fixed ?? natural) };
    });
    const total = (size: keyof SizeRequest): number => sum(requests.map((each) => each[size])) + this.#gaps(panes);
    return { minimum: total('minimum'), natural: total('natural') };
  }

  /** @internal */
  $arrange(): void {
    const [area, axis, panes] = [this.getClientArea(), this.#axis, this.#panes()];
    const sizes = this.#sizesFor(panes, spanOf(area, axis).size, this.#breadth());
    const bounds = new Map(
      this.getChildren().map((child) => [child, child.getVisible() ? EMPTY_RECT : child.getBounds()]),
    );
    this.#keepSashes(Math.max(0, panes.length - 1));
    let start = spanOf(area, axis).start;
    panes.forEach((pane, index) => {
      const [size = 0, sash] = [sizes[index], this.#sashes[index]];
      bounds.set(pane, withSpan(area, axis, start, size));
      const overlap = sash ? this.#overlapOf(sash) : 0;
      sash?.setBounds(withSpan(area, axis, start + size - overlap, this.#sashWidth + 2 * overlap));
      start += size + this.#sashWidth;
    });
    for (const [child, rect] of bounds) if (!child.$isGoing) child.setBounds(rect);
  }

  #rearrange(): void {
    this.queueResize();
    this.layout(false);
  }

  #claimOf(child: Control): { weight: number; fixed: number | null } {
    const claim = this.#claims.get(child) ?? { weight: DEFAULT_WEIGHT, fixed: null };
    this.#claims.set(child, claim);
    return claim;
  }

  /** The children that take room. */
  #panes(): Control[] {
    const maximized = this.getMaximizedControl();
    return maximized?.getVisible() ? [maximized] : this.getChildren().filter((child) => child.getVisible());
  }

  #gaps(panes: readonly Control[]): number {
    return Math.max(0, panes.length - 1) * this.#sashWidth;
  }

  /** A pane's least height depends on the form's width. Its least width is the same at any height. */
  #breadth(): number {
    return this.#axis === 'vertical' ? this.getClientArea().width : ANY_SIZE;
  }

  #sizesFor(panes: readonly Control[], length: number, breadth: number): number[] {
    const claim = (pane: Control): PaneClaim => ({
      ...this.#claimOf(pane),
      minimum: pane.sizes.request(this.#axis, breadth).minimum,
    });
    return paneSizes(Math.max(0, length - this.#gaps(panes)), panes.map(claim));
  }

  /** How far a sash reaches over each of its neighbours. */
  #overlapOf(sash: Sash): number {
    return Math.max(0, Math.ceil((sash.sizes.request(this.#axis).natural - this.#sashWidth) / 2));
  }

  #keepSashes(count: number): void {
    for (const sash of this.#sashes.splice(count)) sash.dispose();
    while (this.#sashes.length < count) {
      const sash = new Sash(
        { layer: 'trim', owner: this },
        this.#axis === 'horizontal' ? SWT.VERTICAL : SWT.HORIZONTAL,
      );
      sash.addListener(SWT.Selection, (event) => this.#drag(sash, event));
      this.#sashes.push(sash);
    }
  }

  #drag(sash: Sash, event: EventOf<typeof SWT.Selection>): void {
    // The layout places the sash.
    event.doit = false;
    const [axis, panes, index] = [this.#axis, this.#panes(), this.#sashes.indexOf(sash)];
    const [before, after] = panes.slice(index);
    if (!before || !after) return;
    const sizeOf = (pane: Control): number => spanOf(pane.getBounds(), axis).size;
    const spare = (pane: Control): number =>
      Math.max(0, sizeOf(pane) - Math.max(LEAST_DRAGGED_SIZE, pane.sizes.request(axis, this.#breadth()).minimum));
    const wanted = along(axis, event.x, event.y) - spanOf(sash.getBounds(), axis).start;
    const shift = Math.max(-spare(before), Math.min(spare(after), wanted));
    if (shift === 0) return;
    const draggedSize = (pane: Control): number =>
      sizeOf(pane) + (pane === before ? shift : pane === after ? -shift : 0);
    this.#adopt(panes, draggedSize);
    this.#rearrange();
  }

  /** Makes these sizes the panes' claims. Their weights keep their sum, so that a hidden pane keeps its share. */
  #adopt(panes: readonly Control[], sizeOf: (pane: Control) => number): void {
    const weighted = panes.filter((pane) => this.#claimOf(pane).fixed === null);
    const weight = sum(weighted.map((pane) => this.#claimOf(pane).weight)) || DEFAULT_WEIGHT;
    const room = sum(weighted.map(sizeOf));
    for (const pane of panes) {
      const claim = this.#claimOf(pane);
      if (claim.fixed !== null) claim.fixed = sizeOf(pane);
      else if (room > 0) claim.weight = (weight * sizeOf(pane)) / room;
    }
  }
}
