import type { Context } from '../../cairo/context';
import type { AccessibleNode } from '../../protocol/accessibility';
import { Canvas } from '../core/canvas';
import type { Composite } from '../core/composite';
import type { Mount } from '../core/control';
import type { Event } from '../core/event';
import { SWT } from '../core/swt';
import type { Cursor } from '../graphics/cursor';
import { Point } from '../graphics/point';
import {
  insetsAlong,
  type Orientation,
  type SizeRequest,
  type SizeRequestMode,
  sizeWithout,
} from '../layout/size-request';
import { describeText } from './accessibility';
import { Editor } from './editor';
import { Keyboard } from './input/keyboard';
import { Pointer } from './input/pointer';
import { Words } from './input/words';
import { lookOf, metricsOf } from './view/metrics';
import { extentOf, sampleOf } from './view/natural-size';
import { TextView } from './view/text-view';

/** The part of `Text` and `StyledText` that ties an editor, its view and its input to a control. */
export abstract class TextSurface extends Canvas {
  /** @internal */
  readonly $editor: Editor;
  /** @internal */
  readonly $view: TextView;
  /** @internal */
  readonly $keyboard: Keyboard;
  /** @internal */
  readonly $pointer: Pointer;
  /** A field is as wide as the text that the program set, and does not grow under the user's hands. */
  #fieldSample: readonly string[] = [''];

  /** `home` is the action of the Home key. */
  constructor(parent: Composite | Mount, style: number, home: number) {
    super(parent, style & SWT.SINGLE ? style & ~(SWT.MULTI | SWT.WRAP | SWT.H_SCROLL | SWT.V_SCROLL) : style);
    this.scrollsByPixels = true;
    const editor = (this.$editor = new Editor(this));
    const view = (this.$view = new TextView(this, editor));
    const target = { editor, view, words: new Words(this) };
    this.$keyboard = new Keyboard(this, target, home);
    this.$pointer = new Pointer(this, target, this.$keyboard.block);
    for (const type of [SWT.FocusIn, SWT.FocusOut]) this.addDefaultAction(type, () => view.invalidate());
    editor.observers.push({
      edited: () => {
        this.sizes.flush();
        this.$clearSizesAbove();
      },
      reset: () => {
        if (editor.singleLine) this.#fieldSample = sampleOf(editor.content);
        this.queueResize();
      },
    });
  }

  /** The cursor that was set. Without one, it is an I-beam while the pointer is over the text. */
  override getCursor(): Cursor | null {
    const { cursor } = this.$pointer;
    return super.getCursor() ?? (cursor === null ? null : this.$display.getSystemCursor(cursor));
  }

  override acceptsFocus(): boolean {
    return !(this.getStyle() & SWT.NO_FOCUS);
  }

  override setFocus(): boolean {
    return this.forceFocus();
  }

  override traversesOn(event: Event): boolean {
    return this.$keyboard.traversesOn(event);
  }

  override getMenuLocation(): Point {
    const [caret, size] = [this.$view.caretRect, this.getSize()];
    const within = (value: number, limit: number): number => Math.round(Math.max(0, Math.min(value, limit)));
    return new Point(within(caret.x, size.x), within(caret.y + caret.height, size.y));
  }

  /** @internal */
  override $updateLayout(): void {
    super.$updateLayout();
    this.$view.update();
  }

  protected override draw(cr: Context): void {
    this.$view.paint(cr);
  }

  protected override describe(): AccessibleNode {
    return describeText(this.$editor, this.$view);
  }

  protected override measuringMode(): SizeRequestMode {
    return this.$view.options.wrap ? 'height-for-width' : 'constant-size';
  }

  protected override measure(orientation: Orientation, forSize: number): SizeRequest {
    const { content, singleLine } = this.$editor;
    const { options } = this.$view;
    const context = this.getStyleContext();
    const { body, area, rowHeight, endRoom } = metricsOf(this, options, content.getLineCount());
    const trim = this.getTrim();
    const beside = insetsAlong(trim, 'horizontal') + area.x - body.x + endRoom;
    const look = lookOf(this, options, orientation === 'vertical' ? sizeWithout(forSize, beside) : 0);
    const text = extentOf(singleLine ? this.#fieldSample : sampleOf(content), look);

    const horizontal = orientation === 'horizontal';
    const around = horizontal ? beside : insetsAlong(trim, 'vertical');
    const least = horizontal ? context.style.minWidth : context.style.minHeight;
    const roomy = horizontal ? Math.max(text.width, context.part('text-room').style.minWidth) : text.rows * rowHeight;
    const minimum = Math.max(least, Math.ceil(around + rowHeight));
    return { minimum, natural: Math.max(minimum, Math.ceil(around + roomy)) };
  }

  protected override metricsChanged(): void {
    super.metricsChanged();
    // This also runs from the constructors of the base classes, before there is a view.
    (this.$view as TextView | undefined)?.invalidate();
  }

  protected override updateScrollRange(): void {
    this.$view.invalidate();
  }

  /** The view copies the pixels itself, since only it knows how far its rows have moved. */
  protected override scrolled(): void {
    this.$view.invalidate();
  }

  protected override release(): void {
    this.$pointer.endDrag();
    this.$editor.detach();
    this.$view.marking.dispose();
    super.release();
  }
}
