import type { Context } from '../../cairo/context';
import { intersectRects, type Rect } from '../../protocol/geometry';
import { Control } from '../core/control';
import { Scrollable } from '../core/scrollable';
import { SWT } from '../core/swt';
import type { Point } from '../graphics/point';
import { DND } from './dnd';
import type { DropTargetEvent } from './events';
import type { Site, Spot } from './sites/index';

/** How long a drag rests on a row before that expands. */
const EXPAND_DELAY_MS = 600;
/** A drag scrolls this near to an edge, and by as much as it is inside that band, so nearer is faster. */
const SCROLL_BAND = 24;

/** Lies over a target's content. It is a surface of its own, so the target draws nothing again. */
class DropMarker extends Control {
  constructor(owner: Control) {
    super({ layer: 'trim', owner }, SWT.TRANSPARENT | SWT.NO_FOCUS);
    this.getStyleContext().setName('drop-marker');
  }

  protected override drawBackground(cr: Context): void {
    this.getStyleContext().renderBackground(cr, this.getDrawingBounds());
  }

  protected override catchesPointer(): boolean {
    return false;
  }
}

/** How deep a coordinate is in the band at either end of a range: negative at the start. */
function depthInBand(value: number, start: number, size: number): number {
  const band = Math.min(SCROLL_BAND, size / 3);
  const depth = Math.min(0, value - start - band) + Math.max(0, value - (start + size - band));
  return Math.round(Math.max(-band, Math.min(depth, band)));
}

function areaFor(spot: Spot | null, feedback: number): { area: Rect; isLine: boolean } | null {
  if (spot?.before && feedback & DND.FEEDBACK_INSERT_BEFORE) return { area: spot.before, isLine: true };
  if (spot?.after && feedback & DND.FEEDBACK_INSERT_AFTER) return { area: spot.after, isLine: true };
  return spot?.on && feedback & DND.FEEDBACK_SELECT ? { area: spot.on, isLine: spot.isCaret === true } : null;
}

/** Shows where a drop would land in one control, and scrolls and expands for a drag that rests there. */
export class Feedback {
  readonly #control: Control;
  readonly #site: Site;
  #marker: DropMarker | null = null;
  #scrolls = false;
  #resting: Spot | null = null;

  constructor(control: Control, site: Site) {
    this.#control = control;
    this.#site = site;
  }

  /** A row that refuses the drop gets no mark, but still expands, since one within it may take it. */
  show(spot: Spot | null, { feedback, highlight }: DropTargetEvent, isAccepted: boolean): void {
    this.#scrolls = (feedback & DND.FEEDBACK_SCROLL) !== 0;
    this.#rest(feedback & DND.FEEDBACK_EXPAND && spot?.expand ? spot : null);
    const mark = highlight ? { area: highlight, isLine: false } : areaFor(spot, feedback);
    if (!mark || !isAccepted) return this.#marker?.setVisible(false);
    const marker = (this.#marker ??= new DropMarker(this.#control));
    marker.getStyleContext().toggleClass('line', mark.isLine);
    marker.setBounds(highlight ?? intersectRects(mark.area, this.#site.area?.() ?? mark.area));
    marker.setVisible(true);
  }

  scroll({ x, y }: Point): void {
    const control = this.#control;
    if (!this.#scrolls || !(control instanceof Scrollable)) return;
    const area = this.#site.area?.() ?? control.getClientArea();
    const [dx, dy] = [depthInBand(x, area.x, area.width), depthInBand(y, area.y, area.height)];
    if (this.#site.scrollBy) return this.#site.scrollBy(dx, dy);
    const [across, down] = [control.getHorizontalBar()?.getAdjustment(), control.getVerticalBar()?.getAdjustment()];
    if (across) across.value += dx;
    if (down) down.value += dy;
  }

  end(): void {
    this.#rest(null);
    this.#marker?.dispose();
  }

  #rest(spot: Spot | null): void {
    const { $display: display } = this.#control;
    if (String(spot?.path) === String(this.#resting?.path) || display.isDisposed()) return;
    this.#resting = spot;
    display.timerExec(spot ? EXPAND_DELAY_MS : -1, this.#expand);
  }

  readonly #expand = (): void => {
    if (!this.#control.$isGoing) this.#resting?.expand?.();
  };
}
