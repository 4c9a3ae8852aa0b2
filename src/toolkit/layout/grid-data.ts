import { SWT } from '../core/swt';

/** How a child sits in a `GridLayout`. */
export class GridData {
  /** An alignment, the same as `SWT.BEGINNING`. */
  static readonly BEGINNING = 1;
  /** An alignment that means `SWT.CENTER`. */
  static readonly CENTER = 2;
  /** An alignment that means `SWT.END`. */
  static readonly END = 3;
  /** An alignment, the same as `SWT.FILL`. */
  static readonly FILL = 4;

  /** A style bit: at the top of the cell. */
  static readonly VERTICAL_ALIGN_BEGINNING = 1 << 1;
  /** A style bit: halfway down the cell. */
  static readonly VERTICAL_ALIGN_CENTER = 1 << 2;
  /** A style bit: at the bottom of the cell. */
  static readonly VERTICAL_ALIGN_END = 1 << 3;
  /** A style bit: as high as the cell. */
  static readonly VERTICAL_ALIGN_FILL = 1 << 4;
  /** A style bit: at the left of the cell. */
  static readonly HORIZONTAL_ALIGN_BEGINNING = 1 << 5;
  /** A style bit: halfway across the cell. */
  static readonly HORIZONTAL_ALIGN_CENTER = 1 << 6;
  /** A style bit: at the right of the cell. */
  static readonly HORIZONTAL_ALIGN_END = 1 << 7;
  /** A style bit: as wide as the cell. */
  static readonly HORIZONTAL_ALIGN_FILL = 1 << 8;
  /** A style bit that sets `grabExcessHorizontalSpace`. */
  static readonly GRAB_HORIZONTAL = 1 << 9;
  /** A style bit that sets `grabExcessVerticalSpace`. */
  static readonly GRAB_VERTICAL = 1 << 10;
  /** A style: grab spare height, and fill it. */
  static readonly FILL_VERTICAL = GridData.VERTICAL_ALIGN_FILL | GridData.GRAB_VERTICAL;
  /** A style: grab spare width, and fill it. */
  static readonly FILL_HORIZONTAL = GridData.HORIZONTAL_ALIGN_FILL | GridData.GRAB_HORIZONTAL;
  /** A style: grab and fill along both axes. */
  static readonly FILL_BOTH = GridData.FILL_VERTICAL | GridData.FILL_HORIZONTAL;

  /** `SWT.BEGINNING` or `LEFT`, `CENTER`, `END` or `RIGHT`, or `FILL`. */
  horizontalAlignment: number = GridData.BEGINNING;
  /** `SWT.BEGINNING` or `TOP`, `CENTER`, `END` or `BOTTOM`, or `FILL`. */
  verticalAlignment: number = GridData.CENTER;
  /** The width hint for the child's `computeSize`. */
  widthHint: number = SWT.DEFAULT;
  /** The height hint for the child's `computeSize`. */
  heightHint: number = SWT.DEFAULT;
  /** The room left free at the left of the cell. */
  horizontalIndent = 0;
  /** The room left free at the top of the cell. */
  verticalIndent = 0;
  /** The number of columns that the cell covers. */
  horizontalSpan = 1;
  /** The number of rows that the cell covers. */
  verticalSpan = 1;
  /** Whether the cell's column grows and shrinks with the grid. */
  grabExcessHorizontalSpace = false;
  /** Whether the cell's row grows and shrinks with the grid. */
  grabExcessVerticalSpace = false;
  /** The least width of a child that grabs. `SWT.DEFAULT` stands for its preferred width. */
  minimumWidth = 0;
  /** The least height of a child that grabs. `SWT.DEFAULT` stands for its preferred height. */
  minimumHeight = 0;
  /** Whether the layout ignores the child, and leaves its bounds alone. */
  exclude = false;

  /** Takes style bits, such as `GridData.FILL_BOTH`. */
  constructor(style?: number);
  /** Takes the two hints. */
  constructor(widthHint: number, heightHint: number);
  /** Takes the alignments, whether to grab, and the spans. */
  constructor(
    horizontalAlignment: number,
    verticalAlignment: number,
    grabExcessHorizontalSpace: boolean,
    grabExcessVerticalSpace: boolean,
    horizontalSpan?: number,
    verticalSpan?: number,
  );
  constructor(first = 0, second?: number, grabsWidth?: boolean, grabsHeight = false, columns = 1, rows = 1) {
    if (second === undefined) {
      this.#applyStyle(first);
    } else if (grabsWidth === undefined) {
      [this.widthHint, this.heightHint] = [first, second];
    } else {
      [this.horizontalAlignment, this.verticalAlignment] = [first, second];
      [this.grabExcessHorizontalSpace, this.grabExcessVerticalSpace] = [grabsWidth, grabsHeight];
      [this.horizontalSpan, this.verticalSpan] = [columns, rows];
    }
  }

  #applyStyle(style: number): void {
    this.horizontalAlignment = alignmentIn(style, GridData.HORIZONTAL_ALIGN_BEGINNING) ?? this.horizontalAlignment;
    this.verticalAlignment = alignmentIn(style, GridData.VERTICAL_ALIGN_BEGINNING) ?? this.verticalAlignment;
    this.grabExcessHorizontalSpace = (style & GridData.GRAB_HORIZONTAL) !== 0;
    this.grabExcessVerticalSpace = (style & GridData.GRAB_VERTICAL) !== 0;
  }
}

/** An axis has four style bits in the order of the alignments' values. If several are set, the first listed here wins. */
function alignmentIn(style: number, firstBit: number): number | undefined {
  const { BEGINNING, CENTER, END, FILL } = GridData;
  return [END, FILL, CENTER, BEGINNING].find((alignment) => style & (firstBit << (alignment - BEGINNING)));
}
