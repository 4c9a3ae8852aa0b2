import type { Context } from '../../cairo/context';
import type { AccessibleNode, AccessiblePart } from '../../protocol/accessibility';
import { EMPTY_RECT, type Rect, rectContains, translateRect } from '../../protocol/geometry';
import type { Composite } from '../core/composite';
import { Control } from '../core/control';
import { checkNotDisposed, required } from '../core/errors';
import type { Event } from '../core/event';
import { SWT } from '../core/swt';
import { SELECTION_METHODS, type SelectionListener } from '../core/typed-listeners';
import type { Color } from '../graphics/color';
import {
  fixedRequest,
  insetsAlong,
  type Orientation,
  type SizeRequest,
  type SizeRequestMode,
  sizeWithout,
} from '../layout/size-request';
import { TextLayout } from '../text/text-layout';
import { TextStyle } from '../text/text-style';
import { deflate, evenInsets } from '../theme/box-painting';
import { PressTracker } from './common/press-tracker';
import { boxSize } from './common/sizes';
import { type Anchor, type LinkMarkup, parseLinkMarkup } from './link-markup';

/**
 * Wrapping text with links in it, written `<a>text</a>` or `<a href="address">text</a>`. Pressing one sends
 * `SWT.Selection`, whose `text` is its address, or else its text. The link opens nothing by itself.
 */
export class Link extends Control {
  readonly #layout = new TextLayout();
  readonly #presses: PressTracker<Anchor>;
  #source = '';
  #markup: LinkMarkup = parseLinkMarkup('');
  #focusIndex = 0;
  #linkForeground: Color | null = null;

  constructor(parent: Composite, style: number = SWT.NONE) {
    super(parent, style);
    this.getStyleContext().setName('link');
    this.#presses = new PressTracker<Anchor>(this, {
      spotAt: (x, y) => this.#spotFor(this.#anchorAt(x, y)),
      focusedSpot: () => this.#spotFor(this.#focused),
      looksChanged: (anchor) => this.#showHover(anchor),
      clicked: ({ target }, button, stateMask) => button === 1 && this.#activate(target, stateMask),
    });
    this.addDefaultAction(SWT.KeyDown, (event) => this.#tab(event));
    for (const type of [SWT.FocusIn, SWT.FocusOut]) this.addDefaultAction(type, () => this.redraw());
  }

  /** The text, with its markup. */
  getText(): string {
    this.checkWidget();
    return this.#source;
  }

  /** Sets the text. `&` marks a mnemonic, which presses the link that it is in, and `&&` is an ampersand. */
  setText(text: string): void {
    if (this.getText() === required(text, 'text')) return;
    for (const anchor of this.#markup.anchors) this.#presses.forget(anchor);
    this.#source = text;
    this.#markup = parseLinkMarkup(text);
    this.#focusIndex = 0;
    this.setCursor(null);
    this.$shell.$pointer.contentMoved();
    this.queueResize();
    this.redraw();
  }

  /** The colour of the links. */
  getLinkForeground(): Color {
    return this.#colorOf(false);
  }

  /** Sets the colour of the links. Null returns to the theme's. */
  setLinkForeground(color: Color | null): void {
    checkNotDisposed(color, 'the colour');
    this.#linkForeground = color;
    this.redraw();
  }

  /** Hears that the user pressed a link. */
  addSelectionListener(listener: SelectionListener): void {
    this.addTypedListener(SELECTION_METHODS, listener);
  }

  /** Undoes `addSelectionListener`. */
  removeSelectionListener(listener: SelectionListener): void {
    this.removeTypedListener(SELECTION_METHODS, listener);
  }

  override acceptsFocus(): boolean {
    return !(this.getStyle() & SWT.NO_FOCUS) && this.#markup.anchors.length > 0;
  }

  /** Tab visits each link before it leaves, and Enter presses one. */
  override traversesOn(event: Event): boolean {
    if (event.detail === SWT.TRAVERSE_RETURN) return this.#focused === undefined;
    return this.#tabTarget(event) === undefined && super.traversesOn(event);
  }

  override activateMnemonic(character: string): boolean {
    this.checkWidget();
    const { mnemonic, anchors } = this.#markup;
    if (mnemonic?.character !== character) return false;
    const anchor = anchors.find(({ end }) => mnemonic.index < end);
    if (!anchor) return this.$shell.$focus.step(this, SWT.TRAVERSE_TAB_NEXT);
    this.#focus(anchor);
    this.forceFocus();
    if (mnemonic.index >= anchor.start && !this.$isGoing) this.#activate(anchor, 0);
    return true;
  }

  protected override measuringMode(): SizeRequestMode {
    return 'height-for-width';
  }

  protected override measure(orientation: Orientation, forSize: number): SizeRequest {
    const { style } = this.getStyleContext();
    const unwrapped = this.#layOut(SWT.DEFAULT);
    const [minimum, natural] = [unwrapped.getMinimumWidth(), unwrapped.getTextWidth()];
    if (orientation === 'horizontal')
      return { minimum: boxSize(style, orientation, minimum), natural: boxSize(style, orientation, natural) };
    const width = forSize < 0 ? minimum : sizeWithout(forSize, insetsAlong(style.insets, 'horizontal'));
    return fixedRequest(boxSize(style, orientation, this.#layOut(width).getBounds().height));
  }

  protected override draw(cr: Context): void {
    const context = this.getStyleContext();
    const { anchors, mnemonic } = this.#markup;
    const inner = this.#inner;
    const layout = this.#layOut(inner.width);
    const underlined = (color: Color | null): TextStyle =>
      Object.assign(new TextStyle(null, color), { underline: true });
    if (mnemonic) {
      const { index, character } = mnemonic;
      layout.setStyle(context.showsMnemonic() ? underlined(null) : null, index, index + character.length - 1);
    }
    for (const anchor of anchors)
      layout.setStyle(
        underlined(this.#colorOf(this.#presses.hovered?.target === anchor)),
        anchor.start,
        anchor.end - 1,
      );
    cr.moveTo(inner.x, inner.y);
    cr.showLayout(layout);
    if (!this.#focused || !context.hasState('focus')) return;
    const ring = context.part('link-anchor', { focus: true });
    for (const box of this.#boxesOf(this.#focused)) ring.renderFocus(cr, this.#withRing(box));
  }

  protected override describe(): AccessibleNode | null {
    const { text, anchors } = this.#markup;
    if (anchors.length === 0) return text ? { role: 'text', name: text } : null;
    const parts = anchors.map((anchor, index): AccessiblePart => ({
      key: `link ${index}`,
      role: 'link',
      name: text.slice(anchor.start, anchor.end),
      disabled: !this.isEnabled() || undefined,
      bounds: this.#boxesOf(anchor)[0] ?? EMPTY_RECT,
    }));
    return { role: 'group', name: text, parts, activePart: `link ${this.#focusIndex}` };
  }

  protected override release(): void {
    this.#layout.dispose();
    super.release();
  }

  get #focused(): Anchor | undefined {
    return this.#markup.anchors[this.#focusIndex];
  }

  get #inner(): Rect {
    return deflate({ ...this.getBounds(), x: 0, y: 0 }, this.getStyleContext().style.insets);
  }

  #layOut(width: number): TextLayout {
    const { font, spacing } = this.getStyleContext().style;
    const layout = this.#layout;
    layout.setText(this.#markup.text);
    layout.setFont(font);
    layout.setSpacing(spacing);
    layout.setOrientation(this.getOrientation());
    layout.setTextDirection(SWT.LEFT_TO_RIGHT | SWT.RIGHT_TO_LEFT);
    layout.setWidth(width < 0 ? SWT.DEFAULT : Math.max(1, width));
    return layout;
  }

  #colorOf(hover: boolean): Color {
    const { color } = this.getStyleContext().part('link-anchor', { hover }).style;
    const own = this.#linkForeground;
    return own && !own.isDisposed() && this.isEnabled() ? own : color;
  }

  /** One for each line that the anchor is on. */
  #boxesOf({ start, end }: Anchor): Rect[] {
    const { x, y, width } = this.#inner;
    return this.#layOut(width)
      .getRangeBounds(start, end)
      .map((box) => translateRect(box, x, y));
  }

  #withRing(box: Rect): Rect {
    return deflate(box, evenInsets(-this.getStyleContext().style.padding.left));
  }

  #anchorAt(x: number, y: number): Anchor | undefined {
    return this.#markup.anchors.find((anchor) => this.#boxesOf(anchor).some((box) => rectContains(box, x, y)));
  }

  #spotFor(target: Anchor | undefined): { target: Anchor } | null {
    return target ? { target } : null;
  }

  #showHover(anchor: Anchor): void {
    this.setCursor(this.#presses.hovered && this.$display.getSystemCursor(SWT.CURSOR_HAND));
    for (const box of this.#boxesOf(anchor)) this.redraw(this.#withRing(box));
  }

  #focus(anchor: Anchor): void {
    this.#focusIndex = this.#markup.anchors.indexOf(anchor);
    this.redraw();
  }

  #activate(anchor: Anchor, stateMask: number): void {
    this.#focus(anchor);
    this.$send(SWT.Selection, { text: anchor.href, stateMask });
  }

  #tabTarget({ keyCode, stateMask }: Event): Anchor | undefined {
    if (keyCode !== SWT.TAB) return undefined;
    return this.#markup.anchors[this.#focusIndex + (stateMask & SWT.SHIFT ? -1 : 1)];
  }

  #tab(event: Event): void {
    const next = this.#tabTarget(event);
    if (!next) return;
    event.doit = false;
    this.#focus(next);
  }
}
