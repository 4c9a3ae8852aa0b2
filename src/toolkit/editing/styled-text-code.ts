import { checkIndex, fail, required } from '../core/errors';
import { SWT } from '../core/swt';
import { lineSpan } from './content/styled-text-content';
import type { Mark } from './marks/mark';
import type { MarkLayer } from './marks/mark-layer';
import { caretAt, selectionsWithin } from './selection';
import { StyledTextGeometry } from './styled-text-geometry';
import { type Whitespace, WHITESPACE_MODES } from './view/blanks';
import type { Fold } from './view/folds';
import { DEFAULT_OPTIONS, type ViewOptions } from './view/options';

const FONT_SIZES = { least: 4, most: 200 };
const MOST_DIGITS = 32;

/** The part of `StyledText` that a code editor needs: marks, the gutter, folds and aids to reading. */
export abstract class StyledTextCode extends StyledTextGeometry {
  /** A new layer of marks, above the earlier ones. Marks change no layout, and are independent of styles. */
  createMarkLayer<M extends Mark = Mark>(): MarkLayer<M> {
    this.checkWidget();
    return this.$view.marking.createLayer<M>();
  }

  /** Whether each line's number stands beside it. */
  getLineNumbersVisible(): boolean {
    return this.#options.lineNumbers;
  }

  /** Shows or hides the numbers of the lines. A click on one selects its line. */
  setLineNumbersVisible(visible: boolean): void {
    this.#configure({ lineNumbers: visible });
    this.queueResize();
  }

  /**
   * Has a function give the text that stands beside each line on screen; call `redraw` when its answers change. The
   * gutter has room for `digits`, or else for the last line's text. Null counts the lines from 1 again.
   */
  setLineNumberProvider(provider: ((line: number) => string) | null, digits?: number): void {
    if (digits !== undefined) checkIndex(digits, MOST_DIGITS + 1);
    const guarded = (line: number): string => {
      let text = '';
      this.$display.guard(() => (text = String(provider?.(line) ?? '').slice(0, MOST_DIGITS)));
      return text;
    };
    this.#configure({ numberOf: provider ? guarded : DEFAULT_OPTIONS.numberOf, numberDigits: digits ?? null });
  }

  /** Whether the gutter has a column for the icons of marks. */
  getGutterIconsVisible(): boolean {
    return this.#options.gutterIcons;
  }

  /** Gives the gutter a column for the icons of marks, or takes it away. */
  setGutterIconsVisible(visible: boolean): void {
    this.#configure({ gutterIcons: visible });
    this.queueResize();
  }

  /**
   * Hides the lines from `first` to `last`, both included, behind a badge on the line before them. A caret in them goes
   * to that line. Folds may nest. One opens on a click on its badge, or when a place in it is edited or shown.
   */
  fold(first: number, last: number): void {
    checkIndex(last, this.getLineCount());
    if (!(Number.isInteger(first) && first >= 1 && first <= last))
      fail(SWT.ERROR_INVALID_RANGE, `lines ${first} to ${last}; a fold needs a line before it`);
    const { content, selections } = this.$editor;
    const { folds, lines } = this.$view;
    folds.add({ first, last });
    const hidden = { start: content.getOffsetAtLine(first), end: lineSpan(content, last).end };
    const lost = new Set(
      selectionsWithin(selections, hidden).filter(({ head }) => head >= hidden.start && head <= hidden.end),
    );
    if (lost.size === 0) return;
    const caret = caretAt(lineSpan(content, lines.shownLineOf(first)).end);
    this.$editor.select(selections.map((selection) => (lost.has(selection) ? caret : selection)));
  }

  /** Opens the folds whose first hidden line is from `first` to `last`. Folds within them stay closed. */
  unfold(first: number, last = first): void {
    this.checkWidget();
    this.$view.folds.openStarting(first, last);
  }

  /** The folds that hide some of the lines from `first` to `last`, or all folds, in the order of their first lines. */
  getFolds(first = 0, last = Infinity): Fold[] {
    this.checkWidget();
    return this.$view.folds.within(first, last);
  }

  /** Whether a fold hides a line. */
  isLineHidden(line: number): boolean {
    checkIndex(line, this.getLineCount());
    return this.getFolds(line, line).length > 0;
  }

  /** Which spaces and tabs show as dots and arrows. */
  getWhitespace(): Whitespace {
    return this.#options.whitespace;
  }

  /** Says which spaces and tabs show as dots and arrows. */
  setWhitespace(whitespace: Whitespace): void {
    if (!WHITESPACE_MODES.includes(whitespace))
      fail(SWT.ERROR_INVALID_ARGUMENT, `whitespace is one of ${WHITESPACE_MODES.join(', ')}, not ${whitespace}`);
    this.#configure({ whitespace });
  }

  /** Whether a line is drawn at each tab stop of the indentation. */
  getIndentGuidesVisible(): boolean {
    return this.#options.indentGuides;
  }

  /** Says whether a line is drawn at each tab stop of the indentation. */
  setIndentGuidesVisible(visible: boolean): void {
    this.#configure({ indentGuides: visible });
  }

  /** The columns after which a line is drawn from top to bottom. */
  getRulers(): number[] {
    return [...this.#options.rulers];
  }

  /** Sets the columns after which a line is drawn from top to bottom. A column is as wide as a space. */
  setRulers(columns: readonly number[]): void {
    const wrong = required(columns, 'columns').findIndex((column) => !(Number.isInteger(column) && column > 0));
    if (wrong >= 0) fail(SWT.ERROR_INVALID_ARGUMENT, `a ruler at column ${columns[wrong]}`);
    this.#configure({ rulers: [...columns] });
  }

  /** Whether the last line can be scrolled to the top. */
  getScrollPastEnd(): boolean {
    return this.#options.scrollPastEnd;
  }

  /** Says whether the last line can be scrolled to the top. */
  setScrollPastEnd(scrollPastEnd: boolean): void {
    this.#configure({ scrollPastEnd });
  }

  /** The size of the font, in pixels. */
  getFontSize(): number {
    return this.getFont().description.size;
  }

  /** Sets the size of the font, from 4 to 200 pixels, and with it the height of rows. Null returns to the theme's font. */
  setFontSize(size: number | null): void {
    if (size !== null && !(size >= FONT_SIZES.least && size <= FONT_SIZES.most))
      fail(SWT.ERROR_INVALID_ARGUMENT, `a font size is from ${FONT_SIZES.least} to ${FONT_SIZES.most} px, not ${size}`);
    this.setFont(size === null ? null : this.getFont().derive({ size }));
  }

  /** Whether Enter keeps the indentation of the line. */
  getAutoIndent(): boolean {
    this.checkWidget();
    return this.$keyboard.autoIndent;
  }

  /** Says whether Enter keeps the indentation of the line. */
  setAutoIndent(autoIndent: boolean): void {
    this.checkWidget();
    this.$keyboard.autoIndent = autoIndent;
  }

  /** Whether Tab inserts spaces. */
  getInsertSpaces(): boolean {
    this.checkWidget();
    return this.$keyboard.insertSpaces;
  }

  /** Says whether Tab inserts spaces up to the next tab stop. Backspace in an indentation of spaces then goes back to one. */
  setInsertSpaces(insertSpaces: boolean): void {
    this.checkWidget();
    this.$keyboard.insertSpaces = insertSpaces;
  }

  /** Whether cut and copy take the caret's line when nothing is selected. */
  getCopyWholeLine(): boolean {
    this.checkWidget();
    return this.$keyboard.clipboard.takesLines;
  }

  /** Says whether cut and copy take the caret's line when nothing is selected. Such a line is pasted above the caret's. */
  setCopyWholeLine(wholeLine: boolean): void {
    this.checkWidget();
    this.$keyboard.clipboard.takesLines = wholeLine;
  }

  /** Whether selected text can be dragged to another place in the control. */
  getSelectionDraggable(): boolean {
    this.checkWidget();
    return this.$pointer.dragsText;
  }

  /** Says whether selected text can be dragged to another place in the control. Ctrl, or Option on macOS, copies it. */
  setSelectionDraggable(draggable: boolean): void {
    this.checkWidget();
    this.$pointer.dragsText = draggable;
  }

  get #options(): ViewOptions {
    this.checkWidget();
    return this.$view.options;
  }

  #configure(changes: Partial<ViewOptions>): void {
    this.checkWidget();
    this.$view.configure(changes);
  }
}
