import { checkIndex, fail, required } from '../core/errors';
import { SWT } from '../core/swt';
import { Point } from '../graphics/point';
import { Rectangle } from '../graphics/rectangle';
import { textOf } from './content/styled-text-content';
import type { SelectionRange } from './content/undo-history';
import { caretAt, isCaret, spanOf } from './selection';
import { StyledTextCode } from './styled-text-code';

/** @internal Copies of a program's selections. */
export function checkSelections(selections: readonly SelectionRange[]): SelectionRange[] {
  if (required(selections, 'selections').length === 0) fail(SWT.ERROR_INVALID_ARGUMENT, 'there must be a selection');
  return selections.map(({ anchor, head }) => ({ anchor, head }));
}

/** The part of `StyledText` that places carets and selects. */
export abstract class StyledTextSelection extends StyledTextCode {
  /** The offset of the caret. */
  getCaretOffset(): number {
    this.checkWidget();
    return this.$editor.main.head;
  }

  /** Moves the caret, within the text, and selects nothing. It does not scroll: `showSelection` does. */
  setCaretOffset(offset: number): void {
    this.checkWidget();
    this.$editor.select([caretAt(offset)]);
  }

  /** The start of the selection in `x`, and its length in `y`. */
  getSelectionRange(): Point {
    const { x, y } = this.getSelection();
    return new Point(x, y - x);
  }

  /** Selects without scrolling. With a negative length, the caret is at the selection's start. */
  setSelectionRange(start: number, length: number): void {
    this.setSelectionRanges([start, length]);
  }

  /** The start and the length of each selection, in the order of the text. */
  getSelectionRanges(): number[] {
    this.checkWidget();
    return this.$editor.selections.map(spanOf).flatMap(({ start, end }) => [start, end - start]);
  }

  /** Sets several selections, each with its own caret, from a start and a length for each. Those that overlap become one. */
  setSelectionRanges(ranges: readonly number[]): void {
    this.checkWidget();
    if (required(ranges, 'ranges').length === 0 || ranges.length % 2 !== 0)
      fail(SWT.ERROR_INVALID_ARGUMENT, 'each selection needs a start and a length');
    const starts = ranges.filter((_, index) => index % 2 === 0);
    this.setSelections(starts.map((anchor, index) => ({ anchor, head: anchor + (ranges[2 * index + 1] ?? 0) })));
  }

  /** Each selection with the end at which its caret is, in the order of the text. */
  getSelections(): SelectionRange[] {
    this.checkWidget();
    return this.$editor.selections.map(({ anchor, head }) => ({ anchor, head }));
  }

  /** Sets several selections, without scrolling. The one at `mainIndex` is kept in view, and is what SWT's methods speak of. */
  setSelections(selections: readonly SelectionRange[], mainIndex = 0): void {
    this.checkWidget();
    const checked = checkSelections(selections);
    checkIndex(mainIndex, checked.length);
    this.$editor.select(checked, mainIndex);
  }

  /** Whether the user selects rectangles of text. */
  getBlockSelection(): boolean {
    this.checkWidget();
    return this.$keyboard.block.isOn;
  }

  /** Says whether dragging and Shift with a move select a rectangle, as a drag with Shift and Alt always does. */
  setBlockSelection(blockSelection: boolean): void {
    this.checkWidget();
    this.$keyboard.block.isOn = blockSelection;
  }

  /** The selected rectangle, in pixels from the top left of the unscrolled text. */
  getBlockSelectionBounds(): Rectangle {
    this.checkWidget();
    const { x, y, width, height } = this.$keyboard.block.bounds;
    return new Rectangle(Math.round(x), Math.round(y), Math.round(width), Math.round(height));
  }

  /** Selects a rectangle, given in pixels from the top left of the unscrolled text: a selection in each of its rows. */
  setBlockSelectionBounds(
    ...values: [bounds: Rectangle] | [x: number, y: number, width: number, height: number]
  ): void {
    this.checkWidget();
    const { x, y, width, height } = values.length === 1 ? required(values[0], 'bounds') : new Rectangle(...values);
    if (![x, y, width, height].every(Number.isFinite)) fail(SWT.ERROR_INVALID_ARGUMENT, 'the bounds must be numbers');
    this.$keyboard.block.bounds = { x, y, width, height };
  }

  /** The selected text. That of a block has a line for each row. */
  override getSelectionText(): string {
    this.checkWidget();
    const { content, selections } = this.$editor;
    if (!this.$keyboard.block.isSelected) return super.getSelectionText();
    return selections.map((each) => textOf(content, spanOf(each))).join(content.getLineDelimiter());
  }

  /** Whether any text is selected. */
  isTextSelected(): boolean {
    this.checkWidget();
    return !this.$editor.selections.every(isCaret);
  }

  /** Whether a double click selects a word, and a triple click a line. */
  getDoubleClickEnabled(): boolean {
    this.checkWidget();
    return this.$pointer.countsClicks;
  }

  /** Says whether a double click selects a word, and a triple click a line. */
  setDoubleClickEnabled(enabled: boolean): void {
    this.checkWidget();
    this.$pointer.countsClicks = enabled;
  }
}
