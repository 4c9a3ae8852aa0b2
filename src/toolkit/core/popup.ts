import type { Context } from '../../cairo/context';
import { type Rect, rectContains } from '../../protocol/geometry';
import type { Insets } from '../layout/size-request';
import { deflate, evenInsets } from '../theme/box-painting';
import { Composite } from './composite';
import type { Control } from './control';
import { SWT } from './swt';

/** Where a pop-up goes, if there is room: under its anchor, over it, or after it in the direction of reading. */
export type PopupSide = 'below' | 'above' | 'beside';

/** A pop-up keeps this far from the edges of the window. */
const WINDOW_MARGIN = 4;
const LEAST_ROOM = 100;

interface Span {
  readonly start: number;
  readonly size: number;
}

/** Starts with the anchor, and slides back as far as it must to fit. */
function alongside(anchor: Span, wanted: number, room: number): Span {
  const size = Math.min(wanted, room);
  return { start: Math.max(0, Math.min(anchor.start, room - size)), size };
}

/** Follows the anchor, or precedes it if it fits only there. If it fits on neither side it shrinks or else covers the anchor. */
function nextTo(anchor: Span, wanted: number, room: number, mayShrink: boolean): Span {
  const end = anchor.start + anchor.size;
  if (end + wanted <= room) return { start: end, size: wanted };
  if (wanted <= anchor.start) return { start: anchor.start - wanted, size: wanted };
  if (!mayShrink) return alongside(anchor, wanted, room);
  return room - end >= anchor.start ? { start: end, size: room - end } : { start: 0, size: anchor.start };
}

/**
 * A box with a shadow that floats above everything in a window, and stays inside it. Pop-ups are not windows of their
 * own, since on Wayland a window cannot place itself.
 */
export class Popup extends Composite {
  /** @internal Whether it gets lower, rather than cover its anchor, where there is too little room. */
  $mayShrink = true;

  /** It belongs to the window of `owner`, and is disposed with that control. The theme knows it by `styleName`. */
  constructor(owner: Control, styleName: string, style: number = SWT.NONE) {
    super({ layer: 'overlay', owner }, style | SWT.TRANSPARENT | SWT.NO_FOCUS);
    this.getStyleContext().setName(styleName);
    this.setCursor(this.$display.getSystemCursor(SWT.CURSOR_ARROW));
  }

  /** Has the pop-up dispose of itself on a press outside it, and when its window is resized or ceases to be the active one. */
  closeWhenLeft(): void {
    this.checkWidget();
    const { $shell: shell } = this;
    const close = (): void => this.dispose();
    const onPress = (target: Control | null): boolean => {
      if (!this.$contains(target)) close();
      return false;
    };
    const types = [SWT.Deactivate, SWT.Resize];
    for (const type of types) shell.addListener(type, close);
    shell.$pointer.interceptors.add(onPress);
    this.addDisposeListener(() => {
      shell.$pointer.interceptors.delete(onPress);
      if (!shell.isDisposed()) for (const type of types) shell.removeListener(type, close);
    });
  }

  /**
   * Tells assistive technology that a control within the pop-up has the focus, while the keys still go to the control
   * that really has it. Null ends that, and so does the pop-up's disposal.
   */
  followWithAssistiveFocus(control: Control | null): void {
    this.checkWidget();
    const { $focus: focus } = this.$shell;
    if (control || this.$contains(focus.mirrored)) focus.setStandIn(control);
  }

  /** Gives the pop-up its preferred size, within two widths, next to an area of a control in its window. */
  placeAt(control: Control, area: Rect, side: PopupSide, minimumWidth = 0, maximumWidth = Infinity): void {
    this.checkWidget();
    const root = this.$shell.$window.root;
    const shadow = this.getStyleContext().style.shadowSize;
    const room = deflate(this.#visibleArea(), evenInsets(WINDOW_MARGIN));
    const [from, to] = [area.x, area.x + area.width].map((x) => {
      const corner = control.$surface.toWindow(x, area.y);
      return root.fromWindow(corner.x, corner.y);
    }) as [{ x: number; y: number }, { x: number }];
    const horizontal = { start: Math.min(from.x, to.x) - room.x, size: area.width };
    const vertical = { start: from.y - room.y, size: area.height };

    const width = Math.max(minimumWidth, Math.min(maximumWidth, this.sizes.request('horizontal').natural - 2 * shadow));
    const x =
      side === 'beside' ? nextTo(horizontal, width, room.width, false) : alongside(horizontal, width, room.width);
    const height = this.sizes.request('vertical', x.size + 2 * shadow).natural - 2 * shadow;
    const usual =
      side === 'beside'
        ? alongside(vertical, height, room.height)
        : nextTo(vertical, height, room.height, area.height > 0 && this.$mayShrink);
    const y = side === 'above' && height <= vertical.start ? { start: vertical.start - height, size: height } : usual;
    this.setBounds(room.x + x.start - shadow, room.y + y.start - shadow, x.size + 2 * shadow, y.size + 2 * shadow);
  }

  protected override release(): void {
    if (this.$contains(this.$shell.$focus.mirrored)) this.$shell.$focus.setStandIn(null);
    super.release();
  }

  protected override getTrim(): Insets {
    const { top, right, bottom, left } = super.getTrim();
    const shadow = this.getStyleContext().style.shadowSize;
    return { top: top + shadow, right: right + shadow, bottom: bottom + shadow, left: left + shadow };
  }

  protected override getScrollBarArea(): Rect {
    return this.#withoutShadow(super.getScrollBarArea());
  }

  protected override drawBackground(cr: Context): void {
    const box = this.#withoutShadow(this.getDrawingBounds());
    this.getStyleContext().renderShadow(cr, box);
    this.getStyleContext().renderBackground(cr, box);
  }

  protected override drawFrame(cr: Context): void {
    this.getStyleContext().renderFrame(cr, this.#withoutShadow(this.getDrawingBounds()));
  }

  protected override catchesPointer(x: number, y: number): boolean {
    return rectContains(this.#withoutShadow(this.getDrawingBounds()), x, y);
  }

  /** The part of the window that is on the screens. If hardly any is, the window's position is probably not known. */
  #visibleArea(): Rect {
    const [{ root }, window] = [this.$shell.$window, this.$shell.getBounds()];
    const { x, y, width, height } = this.$display.getClientArea().intersection(window);
    if (width < Math.min(LEAST_ROOM, window.width) || height < Math.min(LEAST_ROOM, window.height)) return root.bounds;
    return { x: root.mirrored ? window.x + window.width - x - width : x - window.x, y: y - window.y, width, height };
  }

  #withoutShadow(area: Rect): Rect {
    return deflate(area, evenInsets(this.getStyleContext().style.shadowSize));
  }
}
