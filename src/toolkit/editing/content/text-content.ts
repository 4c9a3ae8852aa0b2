import { constants } from 'node:buffer';
import { EOL } from 'node:os';
import { checkIndex, fail, required } from '../../core/errors';
import { SWT } from '../../core/swt';
import { type ContentChange, growthOf, inOrder, type TextEdit, toChanges } from './changes';
import { countDelimiters, type Delimiter, DELIMITERS } from './line-breaks';
import { Rope } from './rope';
import {
  checkRange,
  checkReplaceable,
  lineSpan,
  requiredText,
  type StyledTextContent,
  type TextChangeListener,
  type TextChangingEvent,
  textOf,
} from './styled-text-content';
import { TextSnapshot } from './text-snapshot';
import { UndoHistory } from './undo-history';

/** A `TextContent` has changed. */
export interface ContentChangeEvent {
  /** Undo and redo count as `edit`. `reset` is `setText`. */
  readonly cause: 'edit' | 'append' | 'reset';
  /** The text as it was. */
  readonly before: TextSnapshot;
  /** The last in the text comes first, so each holds both in `before` and when they are applied in turn. */
  readonly changes: readonly ContentChange[];
}

/** Hears of each change of a `TextContent` once it is made. It must not change that content itself. */
export type ContentChangeListener = (event: ContentChangeEvent) => void;

type Tell = <L>(listeners: ReadonlySet<L>, call: (listener: L) => void) => void;

/**
 * The default content. Every line keeps its own terminator, so the text comes back exactly as it went in. Edits and
 * look-ups take logarithmic time. Several `StyledText`s may show one content, and then share its undo history.
 */
export class TextContent implements StyledTextContent {
  /** The edits that can be undone and redone. */
  readonly history: UndoHistory;
  readonly #listeners = new Set<TextChangeListener>();
  readonly #changeListeners = new Set<ContentChangeListener>();
  readonly #rope = new Rope();
  #delimiters = countDelimiters('');
  #chosenDelimiter: Delimiter | null = null;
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

  /** Hears every edit, undo and redo with the lines concerned, and each of many simultaneous changes by itself. */
  addChangeListener(listener: ContentChangeListener): void {
    this.#changeListeners.add(required(listener, 'listener'));
  }

  /** Undoes `addChangeListener`. */
  removeChangeListener(listener: ContentChangeListener): void {
    this.#changeListeners.delete(required(listener, 'listener'));
  }

  /** The text as it is now, in constant time. Later edits do not change it. */
  snapshot(): TextSnapshot {
    return new TextSnapshot(this.#rope.clone());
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

  /** What ends a new line: the terminator that was set, else the one that most lines have, else the system's. */
  getLineDelimiter(): string {
    return this.#chosenDelimiter ?? this.getLineDelimiters()[0] ?? EOL;
  }

  /** Sets what ends new lines, and leaves the present ones as they are. Null follows the text again. */
  setLineDelimiter(delimiter: Delimiter | null): void {
    if (delimiter !== null && !DELIMITERS.includes(delimiter))
      fail(SWT.ERROR_INVALID_ARGUMENT, `a line ends in LF, CRLF or CR, not in ${JSON.stringify(delimiter)}`);
    this.#chosenDelimiter = delimiter;
  }

  /** The terminators that the text holds, the commonest first. It reads no text. */
  getLineDelimiters(): Delimiter[] {
    const counts = this.#delimiters;
    return DELIMITERS.filter((each) => counts[each] > 0).sort((a, b) => counts[b] - counts[a]);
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
    this.$replaceAll([{ start, end: start + length, text }]);
  }

  /** Makes replacements that do not overlap as one change and one undo step. Their offsets are in the present text. */
  applyEdits(edits: readonly TextEdit[]): void {
    this.$replaceAll(inOrder(this, edits));
  }

  /** Adds the next piece of a text that is being loaded. It is no edit: the history and its `state` stay as they are. */
  append(text: string): void {
    // The LF of a divided CRLF goes first and alone, or a caret after the CR would be carried to the end of the piece.
    const joins = requiredText(text, 'text')[0] === '\n' && this.#rope.slice(this.#rope.length - 1, Infinity) === '\r';
    for (const piece of joins ? ['\n', text.slice(1)] : [text]) {
      const end = this.#rope.length;
      if (piece !== '') this.#replace([{ start: end, end, text: piece }], 'append');
    }
  }

  /** Replaces all of the text, and empties the history. */
  setText(text: string): void {
    requiredText(text, 'text');
    const before = this.snapshot();
    this.#change((tell) => {
      this.#rope.replace(0, this.#rope.length, text);
      this.#delimiters = countDelimiters(text);
      const lines = { line: 0, removedLines: before.lineCount - 1, addedLines: this.#rope.lineCount - 1 };
      const changes = [{ start: 0, removedLength: before.length, text, atLineStart: true, ...lines }];
      tell(this.#listeners, (listener) => listener.textSet?.({ source: this }));
      tell(this.#changeListeners, (listener) => listener({ cause: 'reset', before, changes }));
    });
  }

  /** @internal */
  $replaceAll(edits: readonly TextEdit[]): void {
    if (edits.length > 0) this.#replace(edits, 'edit');
  }

  #replace(edits: readonly TextEdit[], cause: 'edit' | 'append'): void {
    const changes = toChanges(this.#rope, edits);
    if (this.#rope.length + growthOf(changes) > constants.MAX_STRING_LENGTH)
      fail(SWT.ERROR_INVALID_ARGUMENT, `a text holds at most ${constants.MAX_STRING_LENGTH} characters`);
    const before = this.snapshot();
    const event = this.#asOneSpan(changes, cause === 'append');
    this.#change((tell) => {
      tell(this.#listeners, (listener) => listener.textChanging?.(event));
      for (const { start, removedLength, text, removedLines, addedLines } of changes) {
        if (removedLines > 0) this.#count(this.#rope.slice(start, start + removedLength), -1);
        if (addedLines > 0) this.#count(text, 1);
      }
      this.#rope.replaceAll(changes);
      tell(this.#listeners, (listener) => listener.textChanged?.({ source: this }));
      tell(this.#changeListeners, (listener) => listener({ cause, before, changes }));
    });
  }

  #count(text: string, sign: number): void {
    const counts = countDelimiters(text);
    for (const each of DELIMITERS) this.#delimiters[each] += sign * counts[each];
  }

  /** SWT's event tells of one replacement. Its text is put together only if a listener looks, since it may be huge. */
  #asOneSpan(changes: readonly ContentChange[], isAppend: boolean): TextChangingEvent {
    const [first, last] = [changes.at(-1), changes[0]] as [ContentChange, ContentChange];
    const replaceCharCount = last.start + last.removedLength - first.start;
    const replaceLineCount = last.line + last.removedLines - first.line;
    const rope = this.#rope.clone();
    const withGap = ({ start, removedLength, text }: ContentChange, index: number): string =>
      text + rope.slice(start + removedLength, changes[index - 1]?.start ?? start + removedLength);
    return {
      source: this,
      start: first.start,
      get newText() {
        return changes.map(withGap).reverse().join('');
      },
      replaceCharCount,
      newCharCount: replaceCharCount + growthOf(changes),
      replaceLineCount,
      newLineCount: changes.reduce((sum, each) => sum + each.addedLines - each.removedLines, replaceLineCount),
      changes,
      isAppend,
    };
  }

  /** Every view must hear both halves of a change, in order, whatever another listener does. */
  #change(run: (tell: Tell) => void): void {
    if (this.#changing)
      fail(SWT.ERROR_INVALID_ARGUMENT, 'a text change listener cannot change the text; use SWT.Modify or asyncExec');
    const fromTheStart = new Set<unknown>([...this.#listeners, ...this.#changeListeners]);
    const errors: unknown[] = [];
    this.#changing = true;
    try {
      run((listeners, call) => {
        for (const listener of [...listeners]) {
          try {
            if (fromTheStart.has(listener) && listeners.has(listener)) call(listener);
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
