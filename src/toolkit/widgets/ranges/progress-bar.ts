import type { Context } from '../../../cairo/context';
import type { AccessibleNode } from '../../../protocol/accessibility';
import type { Composite } from '../../core/composite';
import { SWT } from '../../core/swt';
import type { Span } from '../../layout/axis';
import { RangeControl } from './range-control';

const STEP_MS = 30;
const STEPS_IN_SWEEP = 60;
/** The moving block of an indeterminate bar is this share of the track. */
const BLOCK = 0.3;

const STATE_NAMES = new Map<number, string | undefined>([
  [SWT.NORMAL, undefined],
  [SWT.ERROR, 'Failed'],
  [SWT.PAUSED, 'Paused'],
]);

/**
 * Shows how far some work has come. A vertical bar fills from the bottom. With `SWT.INDETERMINATE` a block sweeps along
 * it instead, for as long as the bar is on screen, enabled and in the state `SWT.NORMAL`.
 */
export class ProgressBar extends RangeControl {
  #state: number = SWT.NORMAL;
  #step = STEPS_IN_SWEEP / 2;
  #awaitsStep = false;

  constructor(parent: Composite, style: number = SWT.NONE) {
    // The trough is its own frame.
    super(parent, (style & ~SWT.BORDER) | SWT.NO_FOCUS, 'progress-bar');
  }

  /** `SWT.NORMAL`, `SWT.ERROR` or `SWT.PAUSED`. */
  getState(): number {
    this.checkWidget();
    return this.#state;
  }

  /** Sets the state, which colours the bar. Other values than those three are ignored. */
  setState(state: number): void {
    const context = this.getStyleContext();
    if (!STATE_NAMES.has(state)) return;
    this.#state = state;
    context.toggleClass('error', state === SWT.ERROR);
    context.toggleClass('paused', state === SWT.PAUSED);
  }

  /** @internal */
  override get $runsBackwards(): boolean {
    return super.$runsBackwards !== (this.$axis === 'vertical');
  }

  protected override draw(cr: Context): void {
    const context = this.getStyleContext();
    const trough = context.part('trough');
    const { minHeight } = trough.style;
    trough.renderBox(cr, this.$stretchOf({ start: 0, size: this.$trackLength }, minHeight));
    context.part('trough-fill').renderBox(cr, this.$stretchOf(this.#filled(), minHeight));
    // Only drawing asks for a next step, so a bar that is off screen costs nothing.
    if (!this.#isMoving || this.#awaitsStep) return;
    this.#awaitsStep = true;
    this.$display.timerExec(STEP_MS, this.#advance);
  }

  protected override describe(): AccessibleNode {
    const { name, range } = this.$rangeNode;
    const description = STATE_NAMES.get(this.#state);
    return { role: 'progressbar', name, description, range: this.#isIndeterminate ? undefined : range };
  }

  protected override release(): void {
    if (!this.$display.isDisposed()) this.$display.timerExec(-1, this.#advance);
    super.release();
  }

  get #isIndeterminate(): boolean {
    return (this.getStyle() & SWT.INDETERMINATE) !== 0;
  }

  get #isMoving(): boolean {
    return this.#isIndeterminate && this.#state === SWT.NORMAL && this.isEnabled();
  }

  /** A block that stands still does so in the middle, where its colour can be seen. */
  #filled(): Span {
    const length = this.$trackLength;
    if (!this.#isIndeterminate) return { start: 0, size: length * this.$fraction };
    const head = (1 + BLOCK) * (this.#isMoving ? this.#step / STEPS_IN_SWEEP : 0.5);
    const [from, to] = [Math.max(0, head - BLOCK), Math.min(1, head)];
    return { start: length * from, size: length * (to - from) };
  }

  readonly #advance = (): void => {
    this.#awaitsStep = false;
    this.#step = (this.#step + 1) % STEPS_IN_SWEEP;
    this.redraw();
  };
}
