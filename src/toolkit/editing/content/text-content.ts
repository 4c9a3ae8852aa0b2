import { constants } from 'node:buffer';
import { EOL } from 'node:os';
import { checkIndex, fail, required } from '../../core/errors';
import { SWT } from '../../core/swt';
import { countDelimiters, countLineBreaks, DELIMITERS } from './line-breaks';
import { Rope } from './rope';
import {
  checkRange,
  checkReplaceable,
  lineSpan,
  requiredText,
  type StyledTextContent,
  type TextChangeListener,
  textOf,
} from './styled-text-content';
import { UndoHistory } from './undo-history';

/**
 * The default content. Every line keeps its own terminator, so the text comes back exactly as it went in. Edits and
 * look-ups take logarithmic time. Several `StyledText`s may show one content, and then share its undo history.
 */
export class TextContent implements StyledTextContent {
  /** The edits that can be undone and redone. */
  readonly history: UndoHistory;
  readonly #listeners = new Set<TextChangeListener>();
  readonly #rope = new Rope();
  #delimiters = countDelimiters('');
  #changing = false;

  constructor(text = '') {
    this.history = new UndoHistory(this);
    this.setText(text);
  }

  /** Hears every change. If a listener throws, the change and the other listeners go on, and the caller gets the error. */
  addTextChangeListener(listener: TextChangeListener): void {
    this.#listeners.add(required(listener, 'listener'));
  }

  /** Undoes `addTextChangeListener`. */
  removeTextChangeListener(listener: TextChangeListener): void {
    this.#listeners.delete(required(listener, 'listener'));
  }

  /** The length of the text, with its line terminators. */
  getCharCount(): number {
    return this.#rope.length;
  }

  /** The text of a line, without its terminator. */
  getLine(line: number): string {
    return textOf(this, lineSpan(this, line));
  }

  /** The line that an offset is in. */
  getLineAtOffset(offset: number): number {
    checkIndex(offset, this.#rope.length + 1);
    return this.#rope.lineAt(offset);
  }

  /** One more than the number of line terminators. */
  getLineCount(): number {
    return this.#rope.lineCount;
  }

  /** The terminator that most lines have, or the system's in a text of one line. */
  getLineDelimiter(): string {
    if (this.#rope.lineCount === 1) return EOL;
    return DELIMITERS.reduce((best, each) => (this.#delimiters[each] > this.#delimiters[best] ? each : best));
  }

  /** Where a line starts. */
  getOffsetAtLine(line: number): number {
    checkIndex(line, this.#rope.lineCount);
    return this.#rope.lineStart(line);
  }

  /** All of the text. */
  getText(): string {
    return this.#rope.slice(0, this.#rope.length);
  }

  /** Part of the text. */
  getTextRange(start: number, length: number): string {
    checkRange(this, start, length);
    return this.#rope.slice(start, start + length);
  }

  /** Replaces part of the text. The range must not start or end between a CR and its LF. */
  replaceTextRange(start: number, length: number, text: string): void {
    requiredText(text, 'text');
    checkReplaceable(this, start, length);
    if (this.#rope.length - length + text.length > constants.MAX_STRING_LENGTH)
      fail(SWT.ERROR_INVALID_ARGUMENT, `a text holds at most ${constants.MAX_STRING_LENGTH} characters`);
    const end = start + length;
    const [before, after] = [this.#rope.slice(start - 1, start), this.#rope.slice(end, end + 1)];
    // An edit that brings a CR and an LF together takes in both, so that its counts of lines hold and it can be undone.
    const head = before === '\r' && (text[0] ?? after) === '\n' ? before : '';
    const tail = after === '\n' && (text.at(-1) ?? before) === '\r' ? after : '';
    this.#replace(start - head.length, end + tail.length, head + text + tail);
  }

  /** Replaces all of the text, and empties the history. */
  setText(text: string): void {
    requiredText(text, 'text');
    this.#change((tell) => {
      this.#rope.replace(0, this.#rope.length, text);
      this.#delimiters = countDelimiters(text);
      tell((listener) => listener.textSet?.({ source: this }));
    });
  }

  #replace(start: number, end: number, newText: string): void {
    const replaced = this.#rope.slice(start, end);
    const event = {
      source: this,
      start,
      newText,
      replaceCharCount: replaced.length,
      newCharCount: newText.length,
      replaceLineCount: countLineBreaks(replaced),
      newLineCount: countLineBreaks(newText),
    };
    this.#change((tell) => {
      tell((listener) => listener.textChanging?.(event));
      this.#rope.replace(start, end, newText);
      const [lost, gained] = [countDelimiters(replaced), countDelimiters(newText)];
      for (const each of DELIMITERS) this.#delimiters[each] += gained[each] - lost[each];
      tell((listener) => listener.textChanged?.({ source: this }));
    });
  }

  /** Every view must hear both halves of a change, in order, whatever another listener does. */
  #change(run: (tell: (call: (listener: TextChangeListener) => void) => void) => void): void {
    if (this.#changing)
      fail(SWT.ERROR_INVALID_ARGUMENT, 'a text change listener cannot change the text; use SWT.Modify or asyncExec');
    const listeners = [...this.#listeners];
    const errors: unknown[] = [];
    this.#changing = true;
    try {
      run((call) => {
        for (const listener of listeners) {
          try {
            if (this.#listeners.has(listener)) call(listener);
          } catch (error) {
            errors.push(error);
          }
        }
      });
    } finally {
      this.#changing = false;
    }
    if (errors.length > 0) throw errors[0];
  }
}
