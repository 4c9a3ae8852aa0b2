import type { Context } from '../../../cairo/context';
import { LineCap } from '../../../cairo/index';
import type { Rect } from '../../../protocol/geometry';
import type { Control } from '../../core/control';
import { Scrollable } from '../../core/scrollable';
import { fixedRequest, type SizeRequest } from '../../layout/size-request';
import { type CellDescription, CellRenderer, type RendererOptions } from '../cell-renderer';

const STEP_MS = 60;
const STEPS_IN_TURN = 16;
/** The arc is this share of a circle. */
const ARC = 0.7;

function scrollPositionOf(widget: Control): string {
  const bars = widget instanceof Scrollable ? [widget.getHorizontalBar(), widget.getVerticalBar()] : [];
  return bars.map((bar) => bar?.getAdjustment().value).join();
}

/** Has the spinners that a widget drew drawn again. Only drawing one asks for a next step, so those off screen cost nothing. */
class Animation {
  static readonly #all = new WeakMap<Control, Animation>();
  step = 0;
  readonly #widget: Control;
  #areas: Rect[] = [];
  #scrollPosition = '';

  private constructor(widget: Control) {
    this.#widget = widget;
  }

  static of(widget: Control): Animation {
    const animation = Animation.#all.get(widget) ?? new Animation(widget);
    Animation.#all.set(widget, animation);
    return animation;
  }

  drawnAt(area: Rect): void {
    if (this.#areas.push(area) > 1) return;
    this.#scrollPosition = scrollPositionOf(this.#widget);
    this.#widget.$display.timerExec(STEP_MS, this.#advance);
  }

  readonly #advance = (): void => {
    const areas = this.#areas.splice(0);
    if (this.#widget.$isGoing) return;
    this.step = (this.step + 1) % STEPS_IN_TURN;
    // Scrolling moves pixels without drawing them, and then nothing says where the spinners are.
    if (scrollPositionOf(this.#widget) !== this.#scrollPosition) this.#widget.redraw();
    else for (const area of areas) this.#widget.redraw(area);
  };
}

/** Shows that a row is busy, with an arc that turns for as long as it is on screen. */
export class CellRendererSpinner extends CellRenderer {
  /** Whether the arc shows. Without it the cell keeps its room, and is empty. */
  active = false;

  constructor(options: RendererOptions<CellRendererSpinner> = {}) {
    super();
    Object.assign(this, options);
  }

  override render(cr: Context, widget: Control, _backgroundArea: Rect, cellArea: Rect, flags: number): void {
    if (!this.active) return;
    const { color, minWidth: size, padding } = this.styleOf(widget, flags, 'cell-spinner').style;
    const box = this.contentArea(cellArea, size, size);
    const animation = Animation.of(widget);
    const angle = (2 * Math.PI * animation.step) / STEPS_IN_TURN;
    color.setAsSource(cr);
    cr.setLineWidth(size / 10);
    cr.setLineCap(LineCap.ROUND);
    cr.arc(box.x + size / 2, box.y + size / 2, size / 2 - padding.left, angle, angle + 2 * Math.PI * ARC);
    cr.stroke();
    animation.drawnAt(box);
  }

  override describe(): CellDescription | null {
    return this.active ? { text: '', busy: true } : null;
  }

  protected override measure(widget: Control): SizeRequest {
    return fixedRequest(this.styleOf(widget, 0, 'cell-spinner').style.minWidth);
  }
}
