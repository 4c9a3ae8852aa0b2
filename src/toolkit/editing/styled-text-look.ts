import type { Context } from '../../cairo/context';
import { FillRule } from '../../cairo/index';
import { checkNotDisposed } from '../core/errors';
import type { Color } from '../graphics/color';
import { snapRect } from '../graphics/device-pixels';
import type { Insets } from '../layout/size-request';
import { evenInsets } from '../theme/box-painting';
import { StyledTextLines } from './styled-text-lines';

const SIDES = ['top', 'right', 'bottom', 'left'] as const;
const asMargin = (value: number): number => (value > 0 && value < Infinity ? value : 0);

/** The part of `StyledText` that sets its margins, its spacing and the colours of its selection. */
export abstract class StyledTextLook extends StyledTextLines {
  #margins: Insets = evenInsets(0);
  #marginColor: Color | null = null;

  /** Sets the room around the text, which is added to the theme's padding. A negative margin is none. */
  setMargins(left: number, top: number, right: number, bottom: number): void {
    this.checkWidget();
    this.#margins = { left: asMargin(left), top: asMargin(top), right: asMargin(right), bottom: asMargin(bottom) };
    this.viewportChanged();
  }

  /** The room before the lines. */
  getLeftMargin(): number {
    return this.#margin('left');
  }

  /** Sets the room before the lines. */
  setLeftMargin(left: number): void {
    this.#setMargin({ left });
  }

  /** The room above the text. */
  getTopMargin(): number {
    return this.#margin('top');
  }

  /** Sets the room above the text. */
  setTopMargin(top: number): void {
    this.#setMargin({ top });
  }

  /** The room after the lines. */
  getRightMargin(): number {
    return this.#margin('right');
  }

  /** Sets the room after the lines. */
  setRightMargin(right: number): void {
    this.#setMargin({ right });
  }

  /** The room below the text. */
  getBottomMargin(): number {
    return this.#margin('bottom');
  }

  /** Sets the room below the text. */
  setBottomMargin(bottom: number): void {
    this.#setMargin({ bottom });
  }

  /** The colour of the margins. */
  getMarginColor(): Color {
    this.checkWidget();
    return this.#marginColor ?? this.getBackground();
  }

  /** Sets the colour of the margins. Null returns to the background. */
  setMarginColor(color: Color | null): void {
    checkNotDisposed(color, 'the colour');
    this.#marginColor = color;
    this.redraw();
  }

  /** The pixels that are added to the height of each row. */
  getLineSpacing(): number {
    this.checkWidget();
    return this.$view.options.lineSpacing;
  }

  /** Adds pixels to the height of each row, unless they are negative. */
  setLineSpacing(lineSpacing: number): void {
    if (lineSpacing >= 0 && lineSpacing < Infinity) this.$view.configure({ lineSpacing });
    this.queueResize();
  }

  /** The colour behind selected text. */
  getSelectionBackground(): Color {
    const themed = this.getStyleContext().part('text-selection', { focus: true }).style.background;
    return this.$view.options.selectionBackground ?? themed;
  }

  /** Sets the colour behind selected text. Null returns to the theme's. */
  setSelectionBackground(color: Color | null): void {
    this.checkWidget();
    checkNotDisposed(color, 'the colour');
    this.$view.configure({ selectionBackground: color });
  }

  /** The colour of selected text that has no style. */
  getSelectionForeground(): Color {
    this.checkWidget();
    return this.$view.options.selectionForeground ?? this.getForeground();
  }

  /** Sets the colour of selected text. With null, it keeps its own colours. */
  setSelectionForeground(color: Color | null): void {
    this.checkWidget();
    checkNotDisposed(color, 'the colour');
    this.$view.configure({ selectionForeground: color });
  }

  /** Whether a scroll bar has a strip of its own, even while there is nothing to scroll. */
  getAlwaysShowScrollBars(): boolean {
    return [this.getHorizontalBar(), this.getVerticalBar()].some((bar) => bar?.getPolicy() === 'always');
  }

  /** Gives both scroll bars the policy `always`, or `automatic`. */
  setAlwaysShowScrollBars(always: boolean): void {
    const policy = always ? 'always' : 'automatic';
    this.setScrollPolicy(policy, policy);
  }

  protected override getTrim(): Insets {
    const trim = { ...super.getTrim() };
    if (#margins in this) for (const side of SIDES) trim[side] += this.#margins[side];
    return trim;
  }

  protected override draw(cr: Context): void {
    super.draw(cr);
    if (!this.#marginColor) return;
    const [inner, { left, top, right, bottom }] = [this.getClientArea(), this.#margins];
    const outer = {
      x: inner.x - left,
      y: inner.y - top,
      width: inner.width + left + right,
      height: inner.height + top + bottom,
    };
    for (const { x, y, width, height } of [outer, inner].map((box) => snapRect(cr, box)))
      cr.rectangle(x, y, width, height);
    cr.setFillRule(FillRule.EVEN_ODD);
    this.#marginColor.setAsSource(cr);
    cr.fill();
  }

  #margin(side: keyof Insets): number {
    this.checkWidget();
    return this.#margins[side];
  }

  #setMargin(change: Partial<Insets>): void {
    const { left, top, right, bottom } = { ...this.#margins, ...change };
    this.setMargins(left, top, right, bottom);
  }
}
