import type { Context } from '../../cairo/context';
import { Control } from '../core/control';
import { Popup } from '../core/popup';
import type { Shell } from '../core/shell';
import { SWT } from '../core/swt';
import type { Picture } from '../graphics/picture';
import { fixedRequest, insetsAlong, type Orientation, type SizeRequest } from '../layout/size-request';
import { drawLine, measureLine } from '../text/single-line';
import type { DragSourceEvent } from './events';

type Look = Pick<DragSourceEvent, 'image' | 'text' | 'offsetX' | 'offsetY'>;

const WIDEST_TEXT = 240;
/** A label keeps clear of the pointer, and of what it points at. */
const LABEL_DISTANCE = 8;
const IMAGE_OPACITY = 0.75;

class DragLabel extends Popup {
  readonly #text: string;
  readonly #icon: Picture | null;

  constructor(shell: Shell, text: string, icon: Picture | null) {
    super(shell, 'drag-label');
    this.#text = text;
    this.#icon = icon;
  }

  protected override measure(orientation: Orientation): SizeRequest {
    const { font, spacing, minHeight } = this.getStyleContext().style;
    const icon = this.#icon?.getBounds();
    const content =
      orientation === 'vertical'
        ? Math.max(minHeight, icon?.height ?? 0)
        : Math.min(WIDEST_TEXT, measureLine(font, this.#text)) + (icon ? icon.width + spacing : 0);
    return fixedRequest(content + insetsAlong(this.getTrim(), orientation));
  }

  protected override draw(cr: Context): void {
    const [context, area] = [this.getStyleContext(), this.getClientArea()];
    const icon = this.#icon?.isDisposed() === false ? this.#icon : null;
    const indent = icon ? icon.getBounds().width + context.style.spacing : 0;
    if (icon) context.renderPicture(cr, { ...area, width: icon.getBounds().width }, icon);
    context.style.color.setAsSource(cr);
    drawLine(cr, context.style.font, this.#text, { ...area, x: area.x + indent, width: area.width - indent });
  }

  protected override catchesPointer(): boolean {
    return false;
  }
}

class DragPicture extends Control {
  readonly #picture: Picture;

  constructor(shell: Shell, picture: Picture) {
    super({ layer: 'overlay', owner: shell }, SWT.TRANSPARENT | SWT.NO_FOCUS);
    this.#picture = picture;
  }

  protected override measure(orientation: Orientation): SizeRequest {
    return fixedRequest(this.#picture.getBounds()[orientation === 'vertical' ? 'height' : 'width']);
  }

  protected override draw(cr: Context): void {
    if (this.#picture.isDisposed()) return;
    cr.pushGroup();
    this.#picture.paint(cr, 0, 0);
    cr.popGroupToSource();
    cr.paintWithAlpha(IMAGE_OPACITY);
  }

  protected override catchesPointer(): boolean {
    return false;
  }
}

/** What follows the pointer during a drag. It is drawn inside whichever shell the pointer is over. */
export class DragImage {
  readonly #look: Look;
  #view: Control | null = null;

  constructor(look: Look) {
    this.#look = look;
  }

  /** The position is on the display. */
  moveTo(shell: Shell | null, x: number, y: number): void {
    if (this.#view?.$isGoing || this.#view?.$shell !== shell) this.hide();
    const view = shell && (this.#view ??= this.#create(shell));
    if (!view) return;
    const { text, offsetX, offsetY } = this.#look;
    const origin = shell.getLocation();
    const at = shell.$window.root.fromWindow(x - origin.x, y - origin.y);
    if (text) view.setLocation(at.x + LABEL_DISTANCE, at.y + LABEL_DISTANCE);
    else view.setLocation(at.x - offsetX, at.y - offsetY);
  }

  hide(): void {
    this.#view?.dispose();
    this.#view = null;
  }

  #create(shell: Shell): Control | null {
    const { text } = this.#look;
    const image = this.#look.image?.isDisposed() === false ? this.#look.image : null;
    const view = text ? new DragLabel(shell, text, image) : image && new DragPicture(shell, image);
    view?.pack();
    return view;
  }
}
