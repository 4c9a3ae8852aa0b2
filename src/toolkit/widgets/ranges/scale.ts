import type { Context } from '../../../cairo/context';
import type { Rect } from '../../../protocol/geometry';
import type { Composite } from '../../core/composite';
import { SWT } from '../../core/swt';
import { deflate, evenInsets } from '../../theme/box-painting';
import { ThumbControl } from './thumb-control';

/** Lets the user choose a number by moving a knob. The minimum of a vertical one is at the top, unless it is inverted. */
export class Scale extends ThumbControl {
  /** @internal */
  readonly $scrolls = false;

  constructor(parent: Composite, style: number = SWT.NONE) {
    super(parent, style, 'scale');
  }

  /** @internal It includes the room for the focus ring. */
  get $thumbLength(): number {
    return this.getStyleContext().part('knob-ring').style.minWidth;
  }

  protected override draw(cr: Context): void {
    const context = this.getStyleContext();
    const ring = context.part('knob-ring', { 'focus-visible': context.hasState('focus-visible') });
    const [trough, { start, size }] = [context.part('trough'), this.$thumbSpan];
    const { minHeight } = trough.style;
    const gap = ring.style.padding.left;
    const upTo = (end: number): Rect => this.$stretchOf({ start: gap, size: end - gap }, minHeight);
    trough.renderBox(cr, upTo(this.$trackLength - gap));
    context.part('trough-fill').renderBox(cr, upTo(start + size / 2));
    const box = this.$stretchOf({ start, size }, size);
    ring.renderBox(cr, box);
    context.part('knob', this.$thumbStates).renderBox(cr, deflate(box, evenInsets(gap)));
  }
}
