import { fail } from '../core/errors';
import { SWT } from '../core/swt';
import { Point } from '../graphics/point';
import { textOf } from './content/styled-text-content';
import { spanOf } from './selection';
import { TextEntry } from './text-entry';

/** The widest distance between tab stops, in spaces. */
const MOST_TAB_SPACES = 256;

/** What `Text` and `StyledText` have in common. Offsets count UTF-16 code units. */
export abstract class TextControl extends TextEntry {
  /** The length of the text, with its line terminators. */
  getCharCount(): number {
    this.checkWidget();
    return this.$editor.content.getCharCount();
  }

  /** The number of lines. One that wraps counts once. */
  getLineCount(): number {
    this.checkWidget();
    return this.$editor.content.getLineCount();
  }

  /** What Enter and pasting end a line with: the terminator that most lines have. */
  getLineDelimiter(): string {
    this.checkWidget();
    return this.$editor.content.getLineDelimiter();
  }

  /** The height of a row of text. It is a whole number of device pixels. */
  getLineHeight(): number {
    this.checkWidget();
    return this.$view.viewport.metrics.rowHeight;
  }

  /** The distance between tab stops, in spaces. */
  getTabs(): number {
    this.checkWidget();
    return this.$view.options.tabs;
  }

  /** Sets the distance between tab stops, from 1 to 256 spaces. */
  setTabs(tabs: number): void {
    this.checkWidget();
    if (!(tabs >= 1 && tabs <= MOST_TAB_SPACES))
      fail(SWT.ERROR_INVALID_ARGUMENT, `tab stops are 1 to ${MOST_TAB_SPACES} spaces apart, not ${tabs}`);
    this.$view.configure({ tabs });
    this.queueResize();
  }

  /** The start of the selection in `x`, and its end in `y`. */
  getSelection(): Point {
    this.checkWidget();
    const { start, end } = spanOf(this.$editor.main);
    return new Point(start, end);
  }

  /** Selects from `start` to `end`, where the caret goes, and scrolls to the caret. Both are brought within the text. */
  setSelection(start: number | Point, end?: number): void {
    this.checkWidget();
    if (start == null) fail(SWT.ERROR_NULL_ARGUMENT, 'start');
    const [anchor, head] = typeof start === 'number' ? [start, end ?? start] : [start.x, start.y];
    this.$view.revealCaret();
    this.$editor.select([{ anchor, head }]);
  }

  /** The length of the selection. */
  getSelectionCount(): number {
    const { x, y } = this.getSelection();
    return y - x;
  }

  /** The selected text. */
  getSelectionText(): string {
    this.checkWidget();
    return textOf(this.$editor.content, spanOf(this.$editor.main));
  }

  /** Selects all of the text, without scrolling. */
  selectAll(): void {
    this.$editor.select([{ anchor: 0, head: this.getCharCount() }]);
  }

  /** Scrolls as little as it takes to show the caret. */
  showSelection(): void {
    this.checkWidget();
    this.$view.revealCaret();
  }

  /** The first line that shows from its top. */
  getTopIndex(): number {
    this.checkWidget();
    const { viewport, lines } = this.$view;
    return lines.lineAtRow(-viewport.rowAt(-viewport.top));
  }

  /** Scrolls a line to the top, as far as the text allows. */
  setTopIndex(line: number): void {
    this.$view.scrollToLine(Math.max(0, Math.min(Math.trunc(line) || 0, this.getLineCount() - 1)));
  }

  /** How far the text is scrolled down. Where lines wrap, those that have never shown count as one row. */
  getTopPixel(): number {
    this.checkWidget();
    return Math.round(this.$view.viewport.top);
  }
}
