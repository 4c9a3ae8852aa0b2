import type { Control } from '../core/control';
import { fail } from '../core/errors';
import { SWT } from '../core/swt';

/** Where one side of a child lies in a `FormLayout`: at a fraction of the form, or at a side of a sibling. */
export class FormAttachment {
  /** The fraction's numerator. */
  numerator = 0;
  /** The fraction's denominator, which must not be zero. */
  denominator = 100;
  /** Pixels added to the position. A side that is centred on a sibling ignores them. */
  offset = 0;
  /** The sibling. While it is null, disposed or in another parent, the fraction counts. */
  control: Control | null = null;
  /** The sibling's side, such as `SWT.LEFT`, or `SWT.CENTER`. `SWT.DEFAULT` is the adjacent side, after the spacing. */
  alignment = 0;

  /** Attaches at a percentage of the form. */
  constructor(percent?: number, offset?: number);
  /** Attaches at any fraction of the form. */
  constructor(numerator: number, denominator: number, offset: number);
  /** Attaches to a sibling. */
  constructor(control: Control | null, offset?: number, alignment?: number);
  constructor(target: Control | number | null = 0, second = 0, third?: number) {
    if (typeof target !== 'number') {
      [this.control, this.offset, this.alignment] = [target, second, third ?? SWT.DEFAULT];
    } else if (third === undefined) {
      [this.numerator, this.offset] = [target, second];
    } else {
      [this.numerator, this.denominator, this.offset] = [target, checkDenominator(second), third];
    }
  }
}

export function checkDenominator(denominator: number): number {
  return denominator === 0 ? fail(SWT.ERROR_CANNOT_BE_ZERO, 'the denominator of a FormAttachment') : denominator;
}

/** Where a child lies in a `FormLayout`. Along an axis with fewer than two attachments, it has its preferred size. */
export class FormData {
  /** The width hint for the child's `computeSize`. */
  width: number;
  /** The height hint for the child's `computeSize`. */
  height: number;
  /** Where the left side lies. */
  left: FormAttachment | null = null;
  /** Where the right side lies. */
  right: FormAttachment | null = null;
  /** Where the top lies. */
  top: FormAttachment | null = null;
  /** Where the bottom lies. */
  bottom: FormAttachment | null = null;

  constructor(width: number = SWT.DEFAULT, height: number = SWT.DEFAULT) {
    this.width = width;
    this.height = height;
  }
}
