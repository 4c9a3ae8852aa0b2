import type { Context } from '../../cairo/context';
import type { AccessibleNode } from '../../protocol/accessibility';
import type { Control } from '../core/control';
import { required } from '../core/errors';
import type { KeyInterceptor } from '../core/input/key-router';
import { Popup } from '../core/popup';
import type { Shell } from '../core/shell';
import { oneOfStyles, SWT } from '../core/swt';
import { SELECTION_METHODS, type SelectionListener } from '../core/typed-listeners';
import { Widget } from '../core/widget';
import { Icon, type IconName } from '../graphics/icon';
import { Point } from '../graphics/point';
import { type PointArguments, pointFrom } from '../graphics/rectangle';
import { BoxData } from '../layout/box-data';
import { BoxLayout } from '../layout/box-layout';
import { deflate, evenInsets } from '../theme/box-painting';
import { addBox, addParagraph, showPlainText } from './dialogs/dialog-shell';
import { Label } from './label';

const ICONS: readonly [style: number, name: IconName][] = [
  [SWT.ICON_INFORMATION, 'info'],
  [SWT.ICON_WARNING, 'warning'],
  [SWT.ICON_ERROR, 'error'],
];
const ANY_ICON = SWT.ICON_INFORMATION | SWT.ICON_WARNING | SWT.ICON_ERROR;
const AUTO_HIDE_MS = 10_000;
const WIDTH_IN_CHARACTERS = 48;
const TITLE_LINES = 3;
const MESSAGE_LINES = 16;
/** The height of a balloon's tail, and half of its width. It is drawn in the room of the shadow. */
const TAIL = 7;
/** How far the tail's tip is from the balloon's start, if there is room. */
const TAIL_INSET = 20;

/** What is on screen while a tip is visible. */
class TipView extends Popup {
  readonly #isBalloon: boolean;
  readonly #title: Label;
  readonly #message: Label;
  /** On the display. */
  #target: Point | null = null;

  constructor(shell: Shell, style: number, clicked: () => void) {
    super(shell, 'tooltip');
    this.#isBalloon = (style & SWT.BALLOON) !== 0;
    this.getStyleContext().toggleClass('balloon', this.#isBalloon);
    this.setLayout(new BoxLayout({ spacing: 8 }));
    for (const [, name] of ICONS.filter(([bit]) => style & bit)) {
      const picture = new Label(this);
      picture.setImage(Icon.named(name));
      picture.getStyleContext().addClass(`message-${name}`);
      picture.setLayoutData(new BoxData({ align: 'start' }));
    }
    const texts = addBox(this, 'vertical', 2);
    texts.setLayoutData(new BoxData({ expand: true }));
    this.#title = addParagraph(texts, 'message-text', TITLE_LINES);
    this.#message = addParagraph(texts, 'tip-message', MESSAGE_LINES);
    for (const label of [this.#title, this.#message]) label.setMaxWidthChars(WIDTH_IN_CHARACTERS);
    const parts: Control[] = [this, ...this.getChildren(), this.#title, this.#message];
    for (const part of parts) part.addDefaultAction(SWT.MouseDown, clicked);
  }

  show(title: string, message: string, target: Point): void {
    showPlainText(this.#title, title);
    showPlainText(this.#message, message);
    this.#target = target;
    const { x, y } = this.$shell.toControl(target);
    const [inset, gap] = this.#isBalloon ? [TAIL_INSET, TAIL] : [0, 1];
    this.placeAt(this.$shell, { x: x - inset, y: y - gap, width: 0, height: 2 * gap }, 'below');
    this.redraw();
  }

  protected override drawFrame(cr: Context): void {
    super.drawFrame(cr);
    if (!this.#isBalloon || !this.#target) return;
    const { shadowSize, radius, background, borderColor } = this.getStyleContext().style;
    const box = deflate(this.getDrawingBounds(), evenInsets(shadowSize));
    const target = this.toControl(this.#target);
    const x = Math.max(box.x + radius + TAIL, Math.min(target.x, box.x + box.width - radius - TAIL));
    const [edge, outwards] = target.y < box.y + box.height / 2 ? [box.y, -1] : [box.y + box.height, 1];
    // The inner triangle starts within the box, and so covers the frame at the tail's base.
    for (const [color, inset] of [
      [borderColor, 0],
      [background, 1.5],
    ] as const) {
      const base = edge - outwards * (1 + inset);
      cr.moveTo(x - TAIL - 1, base);
      cr.lineTo(x, base + outwards * (TAIL + 1));
      cr.lineTo(x + TAIL + 1, base);
      color.setAsSource(cr);
      cr.fill();
    }
  }

  /** It appears unasked, so a screen reader must announce it. */
  protected override describe(): AccessibleNode {
    return { role: 'alert' };
  }
}

/**
 * A title and a message that the program shows at a place of its choice, inside a shell. `SWT.BALLOON` adds a tail that
 * points there, and `ICON_INFORMATION`, `ICON_WARNING` or `ICON_ERROR` an icon. A click sends `SWT.Selection` and hides
 * it, and Escape only hides it.
 */
export class ToolTip extends Widget {
  readonly #parent: Shell;
  #title = '';
  #message = '';
  #autoHide = true;
  #location: Point | null = null;
  #shown: { view: TipView; pointer: Point } | null = null;

  constructor(parent: Shell, style: number = SWT.NONE) {
    super(
      parent,
      style & ANY_ICON ? oneOfStyles(style, SWT.ICON_INFORMATION, SWT.ICON_WARNING, SWT.ICON_ERROR) : style,
    );
    this.#parent = parent;
    parent.addListener(SWT.Dispose, this.#dispose);
  }

  /** The shell. */
  getParent(): Shell {
    this.checkWidget();
    return this.#parent;
  }

  /** The title. */
  getText(): string {
    this.checkWidget();
    return this.#title;
  }

  /** Sets the title, which is plain text in bold. */
  setText(title: string): void {
    this.checkWidget();
    this.#title = required(title, 'title');
    this.#update();
  }

  /** The message. */
  getMessage(): string {
    this.checkWidget();
    return this.#message;
  }

  /** Sets the message, which is plain text that wraps. */
  setMessage(message: string): void {
    this.checkWidget();
    this.#message = required(message, 'message');
    this.#update();
  }

  /** Whether it hides by itself after ten seconds. True at first. */
  getAutoHide(): boolean {
    this.checkWidget();
    return this.#autoHide;
  }

  /** Sets whether it hides by itself. */
  setAutoHide(autoHide: boolean): void {
    this.checkWidget();
    this.#autoHide = autoHide;
    this.#restartTimer();
  }

  /** Sets the point on the display that it is about. Without one it appears at the pointer. */
  setLocation(...location: PointArguments): void {
    this.checkWidget();
    const { x, y } = pointFrom(location);
    this.#location = new Point(x, y);
    this.#update();
  }

  /** Whether it was shown, and has not hidden since. */
  getVisible(): boolean {
    this.checkWidget();
    return this.#shown !== null;
  }

  /** Whether it is visible, and its shell too. */
  isVisible(): boolean {
    return this.getVisible() && this.#parent.isVisible();
  }

  /** Shows or hides it, and sends `SWT.Show` or `SWT.Hide`. It never takes the focus. */
  setVisible(visible: boolean): void {
    const changes = visible !== this.getVisible();
    if (changes && visible) this.#appear();
    else if (changes) this.#vanish();
    this.#restartTimer();
    if (changes) this.$send(visible ? SWT.Show : SWT.Hide);
  }

  /** Hears a click on the tip. */
  addSelectionListener(listener: SelectionListener): void {
    this.addTypedListener(SELECTION_METHODS, listener);
  }

  /** Undoes `addSelectionListener`. */
  removeSelectionListener(listener: SelectionListener): void {
    this.removeTypedListener(SELECTION_METHODS, listener);
  }

  protected override release(): void {
    this.#vanish();
    this.#restartTimer();
    this.#parent.removeListener(SWT.Dispose, this.#dispose);
    super.release();
  }

  #appear(): void {
    const view = new TipView(this.#parent, this.getStyle(), () => {
      this.$send(SWT.Selection);
      this.#hide();
    });
    this.#shown = { view, pointer: this.$display.getCursorLocation() };
    this.#parent.addListener(SWT.Resize, this.#update);
    this.#parent.$keyboard.interceptors.add(this.#interceptKey);
    this.#update();
  }

  #vanish(): void {
    this.#shown?.view.dispose();
    this.#shown = null;
    this.#parent.removeListener(SWT.Resize, this.#update);
    this.#parent.$keyboard.interceptors.delete(this.#interceptKey);
  }

  #restartTimer(): void {
    this.$display.timerExec(this.#shown && this.#autoHide ? AUTO_HIDE_MS : -1, this.#hide);
  }

  readonly #update = (): void =>
    this.#shown?.view.show(this.#title, this.#message, this.#location ?? this.#shown.pointer);

  readonly #hide = (): void => {
    if (!this.$isGoing) this.setVisible(false);
  };

  readonly #dispose = (): void => this.dispose();

  readonly #interceptKey: KeyInterceptor = (action, { keyCode }) => {
    const dismisses = action === 'down' && keyCode === SWT.ESC;
    if (dismisses) this.#hide();
    return dismisses;
  };
}
