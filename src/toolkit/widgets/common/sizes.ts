import type { Rect } from '../../../protocol/geometry';
import { fail } from '../../core/errors';
import { SWT } from '../../core/swt';
import { rectOf, spanOf, sum } from '../../layout/axis';
import { type Insets, insetsAlong, opposite, type Orientation } from '../../layout/size-request';
import type { Style } from '../../theme/style';

/** `box` with another start and length along an axis. */
export function withSpan(box: Rect, axis: Orientation, start: number, size: number): Rect {
  return rectOf(axis, { start, size }, spanOf(box, opposite(axis)));
}

/** The size along an axis of a box in this style, around content of the given size. */
export function boxSize(style: Style, axis: Orientation, content: number): number {
  return Math.max(content + insetsAlong(style.insets, axis), axis === 'horizontal' ? style.minWidth : style.minHeight);
}

/** Returns a size as whole pixels, or throws `ERROR_INVALID_ARGUMENT` if it is negative or no number. */
export function checkPixels(size: number, name: string): number {
  if (!Number.isFinite(size) || size < 0) fail(SWT.ERROR_INVALID_ARGUMENT, `${name} cannot be ${size}`);
  return Math.round(size);
}

/** Returns a value without its fraction, or throws `ERROR_INVALID_ARGUMENT` if it is no finite number. */
export function checkWhole(value: number, name: string): number {
  if (!Number.isFinite(value)) fail(SWT.ERROR_INVALID_ARGUMENT, `${name} cannot be ${value}`);
  return Math.trunc(value) || 0;
}

/** Insets that lie one within the other, as one. */
export function addInsets(...layers: Insets[]): Insets {
  const at = (side: keyof Insets): number => sum(layers.map((insets) => insets[side]));
  return { top: at('top'), right: at('right'), bottom: at('bottom'), left: at('left') };
}
