import type { Rect } from '../../protocol/geometry';
import type { Font } from '../graphics/font';
import { Point } from '../graphics/point';
import { type PointArguments, pointFrom, Rectangle, type RectArguments, rectFrom } from '../graphics/rectangle';
import { lineHeightOf } from '../text/single-line';
import type { Canvas } from './canvas';
import { checkNotDisposed, fail } from './errors';
import { SWT } from './swt';
import { Widget } from './widget';

/**
 * The blinking insertion point of a `Canvas` that takes text. It shows while the canvas has the focus, and an input
 * method puts its candidates beside it. A canvas adopts the first caret that is created on it.
 */
export class Caret extends Widget {
  readonly #parent: Canvas;
  #bounds: Rect = { x: 0, y: 0, width: 0, height: 0 };
  #visible = true;
  #font: Font | null = null;

  constructor(parent: Canvas, style: number = SWT.NONE) {
    super(parent, style);
    if (!('$adoptCaret' in (parent as Widget))) fail(SWT.ERROR_INVALID_PARENT, 'a caret belongs to a Canvas');
    this.#parent = parent;
    parent.$adoptCaret(this);
  }

  /** The canvas. */
  getParent(): Canvas {
    this.checkWidget();
    return this.#parent;
  }

  /** Where it is in the canvas. It is at least one pixel wide. */
  getBounds(): Rectangle {
    this.checkWidget();
    return Rectangle.from({ ...this.#bounds, width: Math.max(1, this.#bounds.width) });
  }

  /** Places it. With a height of 0 it is as high as a line of its font. */
  setBounds(...bounds: RectArguments): void {
    this.checkWidget();
    this.#bounds = Rectangle.from(rectFrom(bounds));
    this.#parent.$caretChanged(this);
  }

  /** Its top corner. */
  getLocation(): Point {
    const { x, y } = this.getBounds();
    return new Point(x, y);
  }

  /** Moves it. */
  setLocation(...location: PointArguments): void {
    const { x, y } = pointFrom(location);
    this.setBounds({ ...this.#bounds, x, y });
  }

  /** Its width and height. */
  getSize(): Point {
    const { width, height } = this.getBounds();
    return new Point(width, height);
  }

  /** Resizes it. */
  setSize(...size: PointArguments): void {
    const { x: width, y: height } = pointFrom(size);
    this.setBounds({ ...this.#bounds, width, height });
  }

  /** The font that was set, or else the canvas's. */
  getFont(): Font {
    this.checkWidget();
    return this.#font ?? this.#parent.getFont();
  }

  /** Sets the font that gives a caret without a height its height. Null returns to the canvas's. */
  setFont(font: Font | null): void {
    this.checkWidget();
    checkNotDisposed(font, 'the font');
    this.#font = font;
    this.#parent.$caretChanged(this);
  }

  /** The caret's own flag. */
  getVisible(): boolean {
    this.checkWidget();
    return this.#visible;
  }

  /** Whether it shows: it is visible, and the caret of a canvas that has the focus. */
  isVisible(): boolean {
    return this.getVisible() && this.#parent.getCaret() === this && this.#parent.isFocusControl();
  }

  /** Shows or hides it. */
  setVisible(visible: boolean): void {
    this.checkWidget();
    this.#visible = visible;
    this.#parent.$caretChanged(this);
  }

  /** @internal What blinks. */
  get $area(): Rect {
    const { x, y, width, height } = this.getBounds();
    return { x, y, width, height: height > 0 ? height : lineHeightOf(this.getFont()) };
  }

  protected override release(): void {
    this.#parent.$dropCaret(this);
    super.release();
  }
}
