import { SWT } from '../core/swt';

/** Where a child lies in a `BorderLayout`. */
export class BorderData {
  /** `SWT.TOP`, `BOTTOM`, `LEFT`, `RIGHT` or `CENTER`. A child with any other value is given no room. */
  region: number;
  /** The width hint for the child's `computeSize`. */
  wHint: number;
  /** The height hint for the child's `computeSize`. */
  hHint: number;

  constructor(region: number = SWT.CENTER, wHint: number = SWT.DEFAULT, hHint: number = SWT.DEFAULT) {
    this.region = region;
    this.wHint = wHint;
    this.hHint = hHint;
  }
}
