import { SWT } from '../core/swt';
import type { Point } from '../graphics/point';
import { pointFrom } from '../graphics/rectangle';

/** A child's size in a `RowLayout`. */
export class RowData {
  /** The width hint for the child's `computeSize`. */
  width: number;
  /** The height hint for the child's `computeSize`. */
  height: number;
  /** Whether the layout ignores the child, and leaves its bounds alone. */
  exclude = false;

  constructor(...size: [] | [size: Point] | [width: number, height: number]) {
    const { x, y } = size.length === 0 ? { x: SWT.DEFAULT, y: SWT.DEFAULT } : pointFrom(size);
    this.width = x;
    this.height = y;
  }
}
