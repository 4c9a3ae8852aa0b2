import { checkIndex, fail, required } from '../core/errors';
import { SWT } from '../core/swt';
import { Point } from '../graphics/point';
import { Rectangle } from '../graphics/rectangle';
import { checkRange } from './content/styled-text-content';
import { caretAt } from './selection';
import { StyledTextLook } from './styled-text-look';

function checkPixel(pixel: number): number {
  return Number.isFinite(pixel) ? pixel : fail(SWT.ERROR_INVALID_ARGUMENT, `${pixel} is not a position`);
}

/** The part of `StyledText` that says where text is on screen. Points are in the control's coordinates. */
export abstract class StyledTextGeometry extends StyledTextLook {
  /** Whether lines that are too long go on in further rows. */
  getWordWrap(): boolean {
    this.checkWidget();
    return this.$view.options.wrap;
  }

  /** Says whether lines that are too long go on in further rows. A single line never does. */
  setWordWrap(wrap: boolean): void {
    this.checkWidget();
    this.$view.configure({ wrap: wrap && !this.$editor.singleLine });
    this.queueResize();
  }

  /**
   * Scrolls to a range, and opens the folds that hide its ends. `nearest` scrolls as little as it takes, and `center`
   * brings a range that is off screen to the middle. The selection stays.
   */
  showRange(start: number, end: number, where: 'nearest' | 'center' = 'nearest'): void {
    this.checkWidget();
    checkRange(this.$editor.content, start, end - start);
    this.$view.reveal({ start, end }, where === 'center');
  }

  /** Scrolls to a distance from the top of the text, as far as the text allows. */
  setTopPixel(pixel: number): void {
    this.checkWidget();
    this.$view.scrollBy('vertical', checkPixel(pixel) - this.$view.viewport.adjustment('vertical').value);
  }

  /** How far the text is scrolled sideways. */
  getHorizontalPixel(): number {
    this.checkWidget();
    return Math.round(this.$view.viewport.left);
  }

  /** Scrolls sideways, as far as the widest line that has shown allows. */
  setHorizontalPixel(pixel: number): void {
    this.checkWidget();
    this.$view.scrollBy('horizontal', checkPixel(pixel) - this.$view.viewport.adjustment('horizontal').value);
  }

  /** How far the text is scrolled sideways, in columns that are as wide as a digit. */
  getHorizontalIndex(): number {
    return Math.round(this.getHorizontalPixel() / this.#columnWidth);
  }

  /** Scrolls sideways to a column, as far as the widest line that has shown allows. */
  setHorizontalIndex(column: number): void {
    this.setHorizontalPixel(column * this.#columnWidth);
  }

  /** The distance from the top of a row to its baseline. It is the same at every offset. */
  getBaseline(offset = 0): number {
    checkIndex(offset, this.getCharCount() + 1);
    return Math.round(this.$view.viewport.metrics.baseline);
  }

  /** The top left corner of the caret, were it at an offset. */
  getLocationAtOffset(offset: number): Point {
    checkIndex(offset, this.getCharCount() + 1);
    const { geometry } = this.$view;
    const { x, y } = geometry.rectOf(geometry.placeOf(caretAt(offset)));
    return new Point(Math.round(x), Math.round(y));
  }

  /** The smallest rectangle around the characters from `start` to `end`, both included. */
  getTextBounds(start: number, end: number): Rectangle {
    this.checkWidget();
    if (start > end) fail(SWT.ERROR_INVALID_RANGE, `${start} comes after ${end}`);
    checkRange(this.$editor.content, start, end - start + 1);
    const { x, y, width, height } = this.$view.geometry.boundsOf({ start, end: end + 1 });
    return new Rectangle(Math.round(x), Math.round(y), Math.round(x + width) - Math.round(x), Math.round(height));
  }

  /** The offset of the caret position nearest to a point, or -1 if the point is not on the text of a row. */
  getOffsetAtPoint(point: Point): number {
    this.checkWidget();
    const { geometry } = this.$view;
    const place = geometry.placeAt(checkPixel(required(point, 'point').x), checkPixel(point.y));
    return geometry.isOnText(place) ? geometry.caretAt(place).head : -1;
  }

  /** Like `getOffsetAtPoint`, but throws `ERROR_INVALID_ARGUMENT` for a point that is not on the text. */
  getOffsetAtLocation(point: Point): number {
    const offset = this.getOffsetAtPoint(point);
    return offset >= 0 ? offset : fail(SWT.ERROR_INVALID_ARGUMENT, `there is no text at ${point.x}, ${point.y}`);
  }

  /** The line at a height, or the nearest line. */
  getLineIndex(y: number): number {
    this.checkWidget();
    return this.$view.geometry.placeAt(0, checkPixel(y)).line;
  }

  /** The top of a line. The number of lines gives the bottom of the last. */
  getLinePixel(line: number): number {
    const index = Math.max(0, Math.min(Math.trunc(line) || 0, this.getLineCount()));
    return Math.round(this.$view.geometry.yOfRow(this.$view.lines.firstRowOf(index)));
  }

  get #columnWidth(): number {
    return this.getFont().scaled.measure('0');
  }
}
