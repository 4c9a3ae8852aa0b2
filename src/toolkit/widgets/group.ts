import type { Context } from '../../cairo/context';
import type { AccessibleNode } from '../../protocol/accessibility';
import { Composite } from '../core/composite';
import { required } from '../core/errors';
import { SWT } from '../core/swt';
import { Point } from '../graphics/point';
import { extentOf } from '../layout/axis';
import { largestRequest } from '../layout/children';
import { type Insets, NO_INSETS, type Orientation, type SizeRequest } from '../layout/size-request';
import { parseMnemonic } from '../text/mnemonic';
import { deflate } from '../theme/box-painting';
import type { StyleContext } from '../theme/style-context';
import { Caption } from './common/caption';
import { addInsets, boxSize } from './common/sizes';

/** A frame around related controls, under a title. `SWT.SHADOW_NONE` leaves the frame's line out. */
export class Group extends Composite {
  #text = '';

  constructor(parent: Composite, style: number = SWT.NONE) {
    // It draws a frame of its own, and does not scroll.
    super(parent, (style & ~(SWT.H_SCROLL | SWT.V_SCROLL | SWT.BORDER)) | SWT.NO_FOCUS);
    this.getStyleContext().setName('group');
  }

  /** The title, with its ampersands. */
  getText(): string {
    this.checkWidget();
    return this.#text;
  }

  /** Sets the title. `&` marks a mnemonic, which focuses the first control within. A title that is too wide loses its end. */
  setText(text: string): void {
    if (this.getText() === required(text, 'text')) return;
    this.#text = text;
    this.redraw();
    this.requestLayout();
  }

  override activateMnemonic(character: string): boolean {
    return parseMnemonic(this.getText()).character === character && this.setFocus();
  }

  protected override getTrim(): Insets {
    return addInsets(super.getTrim(), this.#frame.style.insets, { ...NO_INSETS, top: this.#titleSize('vertical') });
  }

  protected override measure(orientation: Orientation, forSize: number): SizeRequest {
    const title = { minimum: 0, natural: this.#titleSize(orientation) };
    return largestRequest([super.measure(orientation, forSize), title]);
  }

  protected override sizeForHints(wHint: number, hHint: number, changed: boolean): Point | null {
    const size = super.sizeForHints(wHint, hHint, changed);
    return size && wHint < 0 ? new Point(Math.max(size.x, this.#titleSize('horizontal')), size.y) : size;
  }

  /** Another font moves the client area. */
  protected override metricsChanged(): void {
    super.metricsChanged();
    // This also runs from the constructors of the base classes, before the fields here exist.
    if (#text in this && this.#text !== '') this.requestLayout();
  }

  protected override draw(cr: Context): void {
    const outer = deflate(this.getDrawingBounds(), super.getTrim());
    const height = this.#titleSize('vertical');
    this.#frame.renderBox(cr, deflate(outer, { ...NO_INSETS, top: height }));
    this.#caption.draw(cr, deflate({ ...outer, height }, this.#title.style.insets), 'start');
  }

  protected override describe(): AccessibleNode {
    return { role: 'group', name: parseMnemonic(this.#text).text || undefined };
  }

  get #frame(): StyleContext {
    return this.getStyleContext().part(this.getStyle() & SWT.SHADOW_NONE ? 'group-frame.unlined' : 'group-frame');
  }

  get #title(): StyleContext {
    return this.getStyleContext().part('group-title');
  }

  get #caption(): Caption {
    return new Caption(this.#title, { text: this.#text, image: null });
  }

  #titleSize(axis: Orientation): number {
    return this.#text === '' ? 0 : boxSize(this.#title.style, axis, extentOf(this.#caption.size, axis));
  }
}
