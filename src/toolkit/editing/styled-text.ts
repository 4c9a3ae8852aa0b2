import type { Composite } from '../core/composite';
import type { Mount } from '../core/control';
import { checkIndex, fail, required } from '../core/errors';
import { SWT } from '../core/swt';
import { Point } from '../graphics/point';
import { Rectangle } from '../graphics/rectangle';
import type { TextEdit } from './content/changes';
import type { EditKind, SelectionRange } from './content/undo-history';
import { checkRange, requiredText, type StyledTextContent, textOf } from './content/styled-text-content';
import { canonicalKey, caretBindings } from './input/key-bindings';
import * as listeners from './listeners';
import { caretAt, spanOf } from './selection';
import { StyledTextCode } from './styled-text-code';

function checkSelections(selections: readonly SelectionRange[]): SelectionRange[] {
  if (required(selections, 'selections').length === 0) fail(SWT.ERROR_INVALID_ARGUMENT, 'there must be a selection');
  return selections.map(({ anchor, head }) => ({ anchor, head }));
}

/**
 * An editor for styled text of any size. Its styles are `MULTI` (the default) or `SINGLE`, `WRAP`, `READ_ONLY`,
 * `BORDER`, `H_SCROLL` and `V_SCROLL`. The style class `code` gives it the look of a code editor.
 */
export class StyledText extends StyledTextCode {
  constructor(parent: Composite | Mount, style: number = SWT.NONE) {
    super(parent, style & SWT.SINGLE ? style : style | SWT.MULTI);
    this.getStyleContext().setName('styled-text');
    this.$editor.allowsSeveral = !this.$editor.singleLine;
    for (const [key, action] of caretBindings(this.$display.host.platform)) this.setKeyBinding(key, action);
  }

  /** The text's model. It starts as a `TextContent` of the control's own. */
  getContent(): StyledTextContent {
    this.checkWidget();
    return this.$editor.content;
  }

  /** Shows another content, which other controls may show too. Styles, the selection and the scroll position start anew. */
  setContent(content: StyledTextContent): void {
    this.checkWidget();
    this.$editor.setContent(required(content, 'content'));
  }

  /** All of the text, or the characters from `start` to `end`, both included. */
  getText(...range: [] | [start: number, end: number]): string {
    if (range.length === 0) return this.getTextRange(0, this.getCharCount());
    const [start, end] = range;
    if (start > end) fail(SWT.ERROR_INVALID_RANGE, `${start} comes after ${end}`);
    return this.getTextRange(start, end - start + 1);
  }

  /** Replaces the text, and drops its styles and its undo history. */
  setText(text: string): void {
    this.checkWidget();
    this.$editor.setText(requiredText(text, 'text'));
  }

  /** Part of the text. */
  getTextRange(start: number, length: number): string {
    checkRange(this.getContent(), start, length);
    return this.$editor.content.getTextRange(start, length);
  }

  /** Replaces part of the text. The selection moves with the text around it. */
  replaceTextRange(start: number, length: number, text: string): void {
    this.checkWidget();
    this.$editor.replace({ start, end: start + length, text: requiredText(text, 'text') });
  }

  /**
   * Makes replacements that do not overlap as one undo step. Their offsets are in the present text, and those of
   * `selections` in the new one; without any, the selections move with their text. Returns false, having changed
   * nothing, if a verify listener refuses one of them. As `typing` or `deleting`, they share a step with the keys
   * around them.
   */
  applyEdits(edits: readonly TextEdit[], selections?: readonly SelectionRange[], kind: EditKind = 'other'): boolean {
    this.checkWidget();
    return this.$editor.applyEdits(edits, selections && checkSelections(selections), kind);
  }

  /** Adds to the end of the text. */
  append(text: string): void {
    this.replaceTextRange(this.getCharCount(), 0, text);
  }

  /** Replaces the selection. A caret with nothing selected stays before the new text. */
  insert(text: string): void {
    const { x: start, y: length } = this.getSelectionRange();
    this.replaceTextRange(start, length, text);
  }

  /** The text of a line, without its terminator. */
  getLine(line: number): string {
    checkIndex(line, this.getLineCount());
    return this.$editor.content.getLine(line);
  }

  /** The line that an offset is in. */
  getLineAtOffset(offset: number): number {
    checkIndex(offset, this.getCharCount() + 1);
    return this.$editor.content.getLineAtOffset(offset);
  }

  /** Where a line starts. */
  getOffsetAtLine(line: number): number {
    checkIndex(line, this.getLineCount());
    return this.$editor.content.getOffsetAtLine(line);
  }

  /** The length past which the user cannot add text, or -1. */
  getTextLimit(): number {
    this.checkWidget();
    return Number.isFinite(this.$editor.limit) ? this.$editor.limit : -1;
  }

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

  /** Does one of `ST`'s actions, as its key would. */
  invokeAction(action: number): void {
    this.checkWidget();
    this.$keyboard.invoke(action);
  }

  /** The action of a key code with its modifiers, such as `SWT.CTRL | SWT.HOME`, or `SWT.NONE`. */
  getKeyBinding(key: number): number {
    this.checkWidget();
    return this.$keyboard.bindings.get(canonicalKey(key)) ?? SWT.NONE;
  }

  /** Gives a key one of `ST`'s actions, or with `SWT.NONE` takes its action away. */
  setKeyBinding(key: number, action: number): void {
    this.checkWidget();
    if (action === SWT.NONE) this.$keyboard.bindings.delete(canonicalKey(key));
    else this.$keyboard.bindings.set(canonicalKey(key), action);
  }

  /** Hears the caret move. */
  addCaretListener(listener: listeners.CaretListener): void {
    this.addTypedListener(listeners.CARET_METHODS, listener);
  }

  /** Undoes `addCaretListener`. */
  removeCaretListener(listener: listeners.CaretListener): void {
    this.removeTypedListener(listeners.CARET_METHODS, listener);
  }

  /** Hears what an edit through this control replaced, after `SWT.Modify`. */
  addExtendedModifyListener(listener: listeners.ExtendedModifyListener): void {
    this.addTypedListener(listeners.EXTENDED_MODIFY_METHODS, listener);
  }

  /** Undoes `addExtendedModifyListener`. */
  removeExtendedModifyListener(listener: listeners.ExtendedModifyListener): void {
    this.removeTypedListener(listeners.EXTENDED_MODIFY_METHODS, listener);
  }

  /** Hears each key before the control acts on it. Clearing `doit` keeps it from the control. */
  addVerifyKeyListener(listener: listeners.VerifyKeyListener): void {
    this.addTypedListener(listeners.VERIFY_KEY_METHODS, listener);
  }

  /** Undoes `addVerifyKeyListener`. */
  removeVerifyKeyListener(listener: listeners.VerifyKeyListener): void {
    this.removeTypedListener(listeners.VERIFY_KEY_METHODS, listener);
  }

  /** @internal Code reads from left to right in any language. */
  override $setMirrored(mirrored: boolean): void {
    super.$setMirrored(mirrored && !this.getStyleContext().hasClass('code'));
  }

  protected override metricsChanged(): void {
    super.metricsChanged();
    if (this.$surface.mirrored && this.getStyleContext().hasClass('code')) this.$setMirrored(false);
  }
}
