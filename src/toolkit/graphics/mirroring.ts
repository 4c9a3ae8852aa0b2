import type { Context } from '../../cairo/context';

const mirroredContexts = new WeakSet<Context>();

/** Makes x run leftwards from `width`, so that a control draws right to left without knowing it. */
export function mirror(cr: Context, width: number): void {
  cr.translate(width, 0);
  cr.scale(-1, 1);
  mirroredContexts.add(cr);
}

/** Whether x runs from right to left, as it does in a control with the orientation `SWT.RIGHT_TO_LEFT`. */
export function isMirrored(cr: Context): boolean {
  return mirroredContexts.has(cr);
}

/** Runs `draw` so that what it puts between `x` and `x + width` is never a mirror image. Text and pictures need it. */
export function keepUpright(cr: Context, x: number, width: number, draw: () => void): void {
  if (!mirroredContexts.delete(cr)) return draw();
  cr.save();
  try {
    cr.translate(2 * x + width, 0);
    cr.scale(-1, 1);
    draw();
  } finally {
    cr.restore();
    mirroredContexts.add(cr);
  }
}
