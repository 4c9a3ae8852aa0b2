import type { AccessibleNode } from '../../../protocol/accessibility';
import type { Composite } from '../../core/composite';
import type { Control } from '../../core/control';
import { checkNotDisposed, fail, required } from '../../core/errors';
import type { Event } from '../../core/event';
import { SWT } from '../../core/swt';
import { Point } from '../../graphics/point';
import { type PointArguments, pointFrom } from '../../graphics/rectangle';
import { along, extentOf, spanOf } from '../../layout/axis';
import { ANY_SIZE, modeTrading, opposite } from '../../layout/size-request';
import type { Orientation, SizeRequest, SizeRequestMode } from '../../layout/size-request';
import { checkChild, stillChild } from '../common/item-list';
import { arrowStep, isPlainKey } from '../common/keys';
import { checkWhole } from '../common/sizes';
import { AXES, Viewport } from './viewport';

function holdsTabStop(control: Control): boolean {
  return control
    .$tabChildren()
    .some((child) => child.getVisible() && child.getEnabled() && (child.acceptsFocus() || holdsTabStop(child)));
}

/**
 * Scrolls one child, its content, along the axes that `SWT.H_SCROLL` and `SWT.V_SCROLL` name. The content keeps its own
 * size, or expands to the client area. Then it is no smaller than the minimum that was set, or else than it needs.
 */
export class ScrolledComposite extends Viewport {
  #content: Control | null = null;
  readonly #expands = { horizontal: false, vertical: false };
  readonly #least = { horizontal: 0, vertical: 0 };

  constructor(parent: Composite, style: number = SWT.H_SCROLL | SWT.V_SCROLL) {
    super(parent, style, style & (SWT.H_SCROLL | SWT.V_SCROLL));
    this.getStyleContext().setName('scrolled');
    this.addDefaultAction(SWT.KeyDown, (event) => this.#key(event));
    this.$arrange();
  }

  /** The content, or null. */
  getContent(): Control | null {
    this.checkWidget();
    return stillChild(this.#content, this);
  }

  /** Sets the content, which must be a child, and scrolls to its start. The previous content is left with no size. */
  setContent(content: Control | null): void {
    const previous = this.getContent();
    checkChild(content, this);
    this.#content = content;
    previous?.removeListener(SWT.Resize, this.#contentResized);
    if (previous !== content) previous?.setSize(0, 0);
    content?.addListener(SWT.Resize, this.#contentResized);
    this.setOrigin(0, 0);
    this.#changed();
  }

  /** Whether the content is as wide as the client area. */
  getExpandHorizontal(): boolean {
    this.checkWidget();
    return this.#expands.horizontal;
  }

  /** Has the content as wide as the client area, and no narrower than its minimum. */
  setExpandHorizontal(expand: boolean): void {
    this.#expands.horizontal = expand;
    this.#changed();
  }

  /** Whether the content is as high as the client area. */
  getExpandVertical(): boolean {
    this.checkWidget();
    return this.#expands.vertical;
  }

  /** Has the content as high as the client area, and no lower than its minimum. */
  setExpandVertical(expand: boolean): void {
    this.#expands.vertical = expand;
    this.#changed();
  }

  /** What `setMinWidth` set, or 0. */
  getMinWidth(): number {
    this.checkWidget();
    return this.#least.horizontal;
  }

  /** Sets the width below which expanding content scrolls. With 0 that is the content's own minimum. */
  setMinWidth(width: number): void {
    this.setMinSize(width, this.getMinHeight());
  }

  /** What `setMinHeight` set, or 0. */
  getMinHeight(): number {
    this.checkWidget();
    return this.#least.vertical;
  }

  /** Sets the height below which expanding content scrolls. With 0 that is what the content needs at its width. */
  setMinHeight(height: number): void {
    this.setMinSize(this.getMinWidth(), height);
  }

  /** Sets both minimums. Null, or a negative size, counts as 0. */
  setMinSize(...size: PointArguments | [size: null]): void {
    const { x, y } = size[0] === null ? new Point(0, 0) : pointFrom(size);
    const [width, height] = [checkWhole(x, 'the width'), checkWhole(y, 'the height')];
    if (width === this.getMinWidth() && height === this.getMinHeight()) return;
    this.#least.horizontal = Math.max(0, width);
    this.#least.vertical = Math.max(0, height);
    this.#changed();
  }

  /** The point of the content that lies at the corner of the client area. */
  getOrigin(): Point {
    return this.$origin;
  }

  /** Scrolls to a point of the content, or as near as it can. */
  setOrigin(...origin: PointArguments): void {
    this.checkWidget();
    const { x, y } = pointFrom(origin);
    for (const axis of AXES) this.$barAlong(axis)?.setSelection(along(axis, x, y));
  }

  /** Whether the bars show also while everything fits. */
  getAlwaysShowScrollBars(): boolean {
    return AXES.some((axis) => this.$barAlong(axis)?.getPolicy() === 'always');
  }

  /** Gives the bars a strip of their own for good, or lets them float above the content while it overflows. */
  setAlwaysShowScrollBars(always: boolean): void {
    const policy = always ? 'always' : 'automatic';
    this.setScrollPolicy(policy, policy);
  }

  /** Whether a control that gets the focus is scrolled into view. It is false at first. */
  getShowFocusedControl(): boolean {
    this.checkWidget();
    return this.$followsFocus;
  }

  /** Has a control scrolled into view when it gets the focus, other than by a click. */
  setShowFocusedControl(show: boolean): void {
    const focused = this.getShell().$focus.control;
    this.$followsFocus = show;
    if (show && focused && focused !== this && this.$contains(focused)) this.$revealControl(focused);
  }

  /** Scrolls as little as it takes to show a descendant, or its start if it does not fit. */
  showControl(control: Control): void {
    this.checkWidget();
    checkNotDisposed(required(control, 'control'), 'the control');
    if (control === this || !this.$contains(control))
      fail(SWT.ERROR_INVALID_ARGUMENT, 'the control is not within the ScrolledComposite');
    this.$revealControl(control);
  }

  /** Content that the keyboard cannot enter is scrolled from here. */
  override acceptsFocus(): boolean {
    return !(this.getStyle() & SWT.NO_FOCUS) && this.#overflows && !holdsTabStop(this);
  }

  /** @internal */
  $contentMode(): SizeRequestMode {
    return this.getContent()?.sizes.mode() ?? 'constant-size';
  }

  /** @internal Along an axis with a bar it works in any room. */
  $measureContent(axis: Orientation, forSize: number): SizeRequest {
    const content = this.getContent();
    if (!content) return { minimum: 0, natural: this.#least[axis] };
    const own = extentOf(content.getSize(), axis);
    const across = forSize < 0 ? ANY_SIZE : this.#sizeIn(content, opposite(axis), forSize, ANY_SIZE);
    const { minimum, natural } = this.#expands[axis]
      ? content.sizes.request(axis, across)
      : { minimum: own, natural: own };
    return { minimum: this.$barAlong(axis) ? 0 : minimum, natural: Math.max(natural, this.#least[axis]) };
  }

  /** @internal */
  $arrange(): void {
    const content = this.getContent();
    if (content) {
      const client = this.getClientArea();
      const first = this.$contentMode() === modeTrading('horizontal') ? 'vertical' : 'horizontal';
      const free = this.#sizeIn(content, first, spanOf(client, first).size, ANY_SIZE);
      const bound = this.#sizeIn(content, opposite(first), spanOf(client, opposite(first)).size, free);
      content.setSize(along(first, free, bound), along(first, bound, free));
    }
    if (!this.$isGoing) this.$setContentSize(this.getContent()?.getSize() ?? new Point(0, 0));
    // Programs ask a bar's own flag whether the content overflows.
    for (const axis of AXES) {
      const bar = this.$isGoing ? null : this.$barAlong(axis);
      bar?.setVisible(bar.getPolicy() === 'always' || bar.getAdjustment().range > 0);
    }
    if (!this.$isGoing) this.descriptionChanged();
  }

  /** @internal */
  $moveContent(): void {
    const [client, origin] = [this.getClientArea(), this.$origin];
    this.getContent()?.setLocation(client.x - origin.x, client.y - origin.y);
  }

  protected override describe(): AccessibleNode | null {
    return this.#overflows ? { role: 'group' } : null;
  }

  protected override release(): void {
    this.#content = null;
    super.release();
  }

  get #overflows(): boolean {
    return AXES.some((axis) => (this.$barAlong(axis)?.getAdjustment().range ?? 0) > 0);
  }

  /** The content's size along an axis, in a client area of `room`, and at `forSize` along the other. */
  #sizeIn(content: Control, axis: Orientation, room: number, forSize: number): number {
    if (!this.#expands[axis]) return extentOf(content.getSize(), axis);
    const least = this.#least[axis] || (this.$barAlong(axis) ? content.sizes.request(axis, forSize).minimum : 0);
    return Math.max(room, least);
  }

  #changed(): void {
    this.queueResize();
    this.layout(false);
  }

  readonly #contentResized = (): void => {
    if (!this.$isGoing && !(this.#expands.horizontal && this.#expands.vertical)) this.#changed();
  };

  #key(event: Event): void {
    if (!isPlainKey(event)) return;
    const across = arrowStep(this, event, 'horizontal');
    const bar = across === 0 ? (this.getVerticalBar() ?? this.getHorizontalBar()) : this.getHorizontalBar();
    if (!bar?.getEnabled()) return;
    const { value, upper, stepIncrement, pageIncrement } = bar.getAdjustment();
    const line = across || arrowStep(this, event, 'vertical');
    const jumps: Record<number, number> = {
      [SWT.PAGE_UP]: value - pageIncrement,
      [SWT.PAGE_DOWN]: value + pageIncrement,
      [SWT.HOME]: 0,
      [SWT.END]: upper,
    };
    const target = line === 0 ? jumps[event.keyCode] : value + line * stepIncrement;
    if (target === undefined) return;
    event.doit = false;
    // A bar's details are the codes of the keys that do the same.
    bar.$scrollTo(target, line === 0 ? event.keyCode : line < 0 ? SWT.ARROW_UP : SWT.ARROW_DOWN);
  }
}
