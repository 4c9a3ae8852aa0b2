import type { AccessibleNode } from '../../protocol/accessibility';
import { intersectRects } from '../../protocol/geometry';
import type { Caret } from './caret';
import { Composite } from './composite';
import { checkNotDisposed, fail } from './errors';
import { SWT } from './swt';

/** A surface to draw on: with a paint listener and its `GC`, or in a subclass with `draw` and a cairo context. */
export class Canvas extends Composite {
  /** Every caret that was created on the canvas. Most canvases have none. */
  #carets: Set<Caret> | undefined;
  #caret: Caret | null = null;

  /** The caret, or null. */
  getCaret(): Caret | null {
    this.checkWidget();
    return this.#caret;
  }

  /** Chooses one of the canvas's carets, or none. With one, the canvas takes the focus and an input method's text. */
  setCaret(caret: Caret | null): void {
    this.checkWidget();
    checkNotDisposed(caret, 'the caret');
    if (caret && caret.getParent() !== this) fail(SWT.ERROR_INVALID_PARENT, 'the caret belongs to another canvas');
    if (caret === this.#caret) return;
    this.#caret = caret;
    this.#showCaret();
  }

  /** Copies a rectangle's pixels to another place, and has what that uncovers drawn. With `all`, children move too. */
  scroll(destX: number, destY: number, x: number, y: number, width: number, height: number, all = false): void {
    const [dx, dy] = [destX - x, destY - y];
    const both = {
      x: Math.min(x, destX),
      y: Math.min(y, destY),
      width: width + Math.abs(dx),
      height: height + Math.abs(dy),
    };
    const area = intersectRects(both, this.getClientArea());
    // Only a move along one axis has nothing but the two rectangles within their union.
    if ((dx === 0 && Math.abs(dy) <= height) || (dy === 0 && Math.abs(dx) <= width)) this.scrollPixels(area, dx, dy);
    else this.redraw(area);
    if (!all) return;
    for (const child of this.getChildren()) {
      const bounds = child.getBounds();
      if (bounds.intersects(x, y, width, height)) child.setLocation(bounds.x + dx, bounds.y + dy);
    }
  }

  override acceptsFocus(): boolean {
    const takesText = this.#caret !== null && !(this.getStyle() & SWT.NO_FOCUS) && this.getChildren().length === 0;
    return takesText || super.acceptsFocus();
  }

  /** @internal */
  $adoptCaret(caret: Caret): void {
    if (!this.#carets)
      for (const type of [SWT.FocusIn, SWT.FocusOut]) this.addDefaultAction(type, () => this.#showCaret());
    (this.#carets ??= new Set()).add(caret);
    if (!this.#caret) this.setCaret(caret);
  }

  /** @internal */
  $dropCaret(caret: Caret): void {
    this.#carets?.delete(caret);
    if (caret === this.#caret) this.setCaret(null);
  }

  /** @internal */
  $caretChanged(caret: Caret): void {
    if (caret === this.#caret) this.#showCaret();
  }

  /** @internal The caret has the foreground's colour. */
  override $restyle(partsChanged: boolean): void {
    super.$restyle(partsChanged);
    // This also runs from the constructors of the base classes, before the fields here exist.
    if (#caret in this && this.#caret) this.#showCaret();
  }

  /** Only the program knows the text. An override gives it in `text`, and keeps the caret from here. */
  protected override describe(): AccessibleNode | null {
    const caret = this.#caret?.$area;
    if (!caret) return null;
    return { role: 'textbox', text: { value: '', selectionStart: 0, selectionEnd: 0, caret, multiline: true } };
  }

  protected override release(): void {
    for (const caret of this.#carets ?? []) caret.dispose();
    super.release();
  }

  #showCaret(): void {
    if (this.$isGoing) return;
    const shows = this.getStyleContext().hasState('focus') && this.#caret?.getVisible();
    this.showCarets(shows && this.#caret ? [this.#caret.$area] : []);
    this.descriptionChanged();
  }
}
