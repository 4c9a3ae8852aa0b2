import type { Context } from '../../../cairo/context';
import type { AccessibleNode } from '../../../protocol/accessibility';
import { type Rect, rectContains } from '../../../protocol/geometry';
import {
  fixedRequest,
  insetsAlong,
  type Orientation,
  type SizeRequest,
  type SizeRequestMode,
} from '../../layout/size-request';
import { TextLayout } from '../../text/text-layout';
import type { Control } from '../control';
import { Popup } from '../popup';
import { SWT } from '../swt';

const WIDEST = 480;
/** A tooltip of a clipped cell may be asked to show a whole file. */
const MOST_CHARACTERS = 1000;
/** A tooltip goes beneath what it explains, unless that is so high that it would be far from the pointer. */
const HIGHEST_ANCHOR = 48;
const POINTER_HEIGHT = 20;

class ToolTipView extends Popup {
  readonly #layout = new TextLayout(this.$display);

  constructor(owner: Control, text: string) {
    super(owner, 'tooltip');
    this.#layout.setFont(this.getFont());
    this.#layout.setText(text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text);
  }

  protected override measuringMode(): SizeRequestMode {
    return 'height-for-width';
  }

  protected override measure(orientation: Orientation, forSize: number): SizeRequest {
    const trim = this.getTrim();
    this.#wrapTo(orientation === 'vertical' && forSize >= 0 ? forSize - insetsAlong(trim, 'horizontal') : WIDEST);
    if (orientation === 'vertical')
      return fixedRequest(this.#layout.getBounds().height + insetsAlong(trim, orientation));
    this.#layout.setWidth(SWT.DEFAULT);
    return fixedRequest(Math.min(WIDEST, this.#layout.getBounds().width) + insetsAlong(trim, orientation));
  }

  protected override draw(cr: Context): void {
    const { x, y, width } = this.getClientArea();
    this.#wrapTo(width);
    cr.moveTo(x, y);
    cr.showLayout(this.#layout);
  }

  protected override describe(): AccessibleNode {
    return { role: 'tooltip', name: this.#layout.getText() };
  }

  protected override catchesPointer(): boolean {
    return false;
  }

  #wrapTo(width: number): void {
    this.#layout.setWidth(Math.max(1, width));
  }
}

/** Shows the tooltip of whatever the pointer rests on, until the pointer leaves that. */
export class ToolTips {
  #shown: { view: Control; area: Rect } | null = null;

  show(control: Control, x: number, y: number): void {
    const request = this.#shown ? null : control.getToolTipAt(x, y);
    if (!request) return;
    const { text, area } = request;
    const view = new ToolTipView(control, text);
    const [top, height] = area.height <= HIGHEST_ANCHOR ? [area.y, area.height] : [y, POINTER_HEIGHT];
    view.placeAt(control, { x, y: top - 2, width: 0, height: height + 4 }, 'below');
    this.#shown = { view, area };
  }

  pointerMoved(x: number, y: number): void {
    if (this.#shown && !rectContains(this.#shown.area, x, y)) this.hide();
  }

  hide(): void {
    const view = this.#shown?.view;
    this.#shown = null;
    view?.dispose();
  }
}
