import type { EventFields } from '../core/event';
import { SWT } from '../core/swt';
import type { Widget } from '../core/widget';
import { truncate } from './boundaries';
import { replaceLineBreaks } from './content/line-breaks';
import {
  checkReplaceable,
  type Span,
  splitsLineBreak,
  type StyledTextContent,
  type TextChangeListener,
  type TextChangingEvent,
  textOf,
} from './content/styled-text-content';
import { TextContent } from './content/text-content';
import { type EditKind, sameSelections, type TextChange, UndoHistory } from './content/undo-history';
import { afterEdit, caretAt, normalize, type Selection, type Selections, shifted, spanOf } from './selection';
import { ST } from './st';

/** Text to put in place of a span. */
export interface Edit extends Span {
  readonly text: string;
}

/** A change that has been made, with the line in which it starts. */
export interface EditReport extends TextChangingEvent {
  readonly line: number;
}

/** Keeps something in step with an editor. */
export interface EditorObserver {
  edited?(report: EditReport): void;
  /** The text is all new, or is another content's. */
  reset?(): void;
  selectionChanged?(): void;
}

/** The state of one text control, apart from how it looks: a content, the selections in it, and the way of an edit. */
export class Editor {
  readonly observers: EditorObserver[] = [];
  readonly singleLine: boolean;
  /** Whether the user may edit. A program always may. */
  editable: boolean;
  /** The length past which the user cannot add text. */
  limit = Infinity;
  /** Whether `SWT.Selection` tells of what the user selects. */
  announcesSelection = true;
  /** The key that is being acted on, which a Verify event tells of. */
  key: EventFields = {};
  readonly #widget: Widget;
  #content: StyledTextContent = new TextContent();
  #history = UndoHistory.of(this.#content);
  #selections: Selections = [caretAt(0)];
  #announcedCaret = 0;
  #pending: EditReport | null = null;
  /** How deep the editor is in an edit of its own. The caret is announced once, at the end. */
  #depth = 0;

  constructor(widget: Widget) {
    this.#widget = widget;
    this.singleLine = (widget.getStyle() & SWT.SINGLE) !== 0;
    this.editable = (widget.getStyle() & SWT.READ_ONLY) === 0;
    this.#content.addTextChangeListener(this.#listener);
  }

  get content(): StyledTextContent {
    return this.#content;
  }

  get history(): UndoHistory {
    return this.#history;
  }

  get selections(): Selections {
    return this.#selections;
  }

  /** The selection that SWT's methods speak of, and that is kept in view. */
  get main(): Selection {
    return this.#selections[0];
  }

  setContent(content: StyledTextContent): void {
    this.detach();
    this.#content = content;
    this.#history = UndoHistory.of(content);
    content.addTextChangeListener(this.#listener);
    this.#reset();
  }

  detach(): void {
    this.#content.removeTextChangeListener(this.#listener);
  }

  /** Offsets are brought within the text, and out of line terminators. */
  select(selections: readonly Selection[]): void {
    const count = this.#content.getCharCount();
    const valid = (wanted: number): number => {
      const offset = Math.max(0, Math.min(Math.trunc(wanted) || 0, count));
      return splitsLineBreak(this.#content, offset) ? offset - 1 : offset;
    };
    this.#selections = normalize(
      selections.map((selection) => ({ ...selection, anchor: valid(selection.anchor), head: valid(selection.head) })),
    );
    for (const observer of this.observers) observer.selectionChanged?.();
    this.#announceCaret();
  }

  /** Selects for the user, and sends `SWT.Selection` if other text is selected now. */
  choose(selections: readonly Selection[]): void {
    const selected = (): Selection[] => this.#selections.filter(({ anchor, head }) => anchor !== head);
    const before = selected();
    this.#history.breakGroup();
    this.select(selections);
    const { start, end } = spanOf(this.main);
    if (this.announcesSelection && !sameSelections(before, selected()))
      this.#widget.$send(SWT.Selection, { x: start, y: end });
  }

  /** A program's edit. The selection moves with the text around it. */
  replace(edit: Edit): void {
    checkReplaceable(this.#content, edit.start, edit.end - edit.start);
    const text = this.#verify(edit);
    if (text !== null) this.#transact('other', () => [this.#apply({ ...edit, text })]);
  }

  /** A program's edit that keeps to the limit, and leaves the caret after the new text. */
  insert(wanted: Edit): void {
    const edit = this.#admit(wanted);
    if (!edit) return;
    this.#transact('other', () => {
      const change = this.#apply(edit);
      this.select([caretAt(edit.start + edit.text.length)]);
      return [change];
    });
  }

  /** Replaces all of the text, cut to `limit`. */
  setText(wanted: string, limit = Infinity): void {
    const text = this.#verify({ start: 0, end: this.#content.getCharCount(), text: wanted });
    if (text === null) return;
    const inserted = truncate(text, limit);
    const isHeard = this.#widget.isListening(ST.ExtendedModify);
    const removed = isHeard ? this.#content.getTextRange(0, this.#content.getCharCount()) : '';
    this.#content.setText(inserted);
    this.#announce([{ start: 0, removed, inserted }]);
  }

  /** The user's edit at each selection, which leaves a caret after each new text. */
  edit(kind: EditKind, editAt: (selection: Selection, index: number) => Edit): void {
    if (!this.editable) return;
    this.#transact(kind, () => {
      const changes: TextChange[] = [];
      const wanted = this.#selections.map((selection, index) => ({ selection, ...editAt(selection, index) }));
      // Edits go from the last to the first, and places count from the end of the text, so that none moves another.
      const fromEnd: Selection[] = [];
      let reached = Infinity;
      for (const { selection, start, end, text } of wanted.reverse()) {
        const edit = this.#admit({ start: Math.min(start, reached), end: Math.min(end, reached), text }, this.key);
        if (edit) {
          changes.push(this.#apply(edit));
          reached = edit.start;
        }
        const left = edit
          ? caretAt(edit.start + edit.text.length)
          : { anchor: Math.min(selection.anchor, reached), head: Math.min(selection.head, reached) };
        fromEnd.push(shifted(left, -this.#content.getCharCount()));
      }
      if (changes.length > 0) this.select(fromEnd.map((each) => shifted(each, this.#content.getCharCount())));
      return changes;
    });
  }

  /** Undoes or redoes a step for the user. */
  travel(way: 'undo' | 'redo'): void {
    if (!this.editable) return;
    this.#transact(null, () => {
      const restored = this.#history[way]();
      if (restored) this.select(restored.selections.map(({ anchor, head }) => ({ anchor, head })));
      return restored?.changes ?? [];
    });
  }

  /** The edit as the listeners and the limit leave it, or null if nothing is left of it. */
  #admit({ start, end, text }: Edit, key?: EventFields): Edit | null {
    const verified = start === end && text === '' ? null : this.#verify({ start, end, text }, key);
    if (verified === null) return null;
    const fitting = truncate(verified, this.limit - this.#content.getCharCount() + end - start);
    return start === end && fitting === '' ? null : { start, end, text: fitting };
  }

  /** A listener that changes the text itself has taken the edit over, since its offsets no longer hold. */
  #verify({ start, end, text }: Edit, key?: EventFields): string | null {
    const [history, state] = [this.#history, this.#history.state];
    const flat = (lines: string): string => (this.singleLine ? replaceLineBreaks(lines, ' ') : lines);
    const event = this.#widget.$send(SWT.Verify, { ...key, start, end, text: flat(text) });
    const stands = !this.#widget.$isGoing && history === this.#history && state === history.state;
    return event.doit && stands && event.text !== null ? flat(event.text) : null;
  }

  #apply(edit: Edit): TextChange {
    const removed = textOf(this.#content, edit);
    this.#content.replaceTextRange(edit.start, removed.length, edit.text);
    return { start: edit.start, removed, inserted: edit.text };
  }

  /** Listeners hear of an edit once it is whole, so they find the selection in place and may edit in turn. */
  #transact(kind: EditKind | null, run: () => readonly TextChange[]): void {
    let changes: readonly TextChange[] = [];
    const work = (): void => void (changes = run());
    this.#depth++;
    try {
      if (kind) this.#history.record(kind, () => this.#selections, work);
      else work();
    } finally {
      this.#depth--;
    }
    this.#announce(changes);
    this.#announceCaret();
  }

  #announce(changes: readonly TextChange[]): void {
    if (changes.length > 0) this.#widget.$send(SWT.Modify);
    for (const { start, removed, inserted } of changes) {
      const fields = { start, end: start + inserted.length, length: inserted.length, replacedText: removed };
      this.#widget.$send(ST.ExtendedModify, fields);
    }
  }

  #announceCaret(): void {
    const caretOffset = this.main.head;
    if (this.#depth > 0 || caretOffset === this.#announcedCaret) return;
    this.#announcedCaret = caretOffset;
    const fields = { end: caretOffset, caretOffset };
    this.#widget.$send(ST.CaretMoved, fields);
  }

  #reset(): void {
    this.#selections = [caretAt(0)];
    for (const observer of this.observers) observer.reset?.();
    this.select(this.#selections);
  }

  readonly #listener: TextChangeListener = {
    textChanging: (event) => {
      this.#pending = { ...event, line: this.#content.getLineAtOffset(event.start) };
    },
    textChanged: () => {
      const report = this.#pending;
      this.#pending = null;
      if (!report) return;
      for (const observer of this.observers) observer.edited?.(report);
      const { start, replaceCharCount, newCharCount } = report;
      this.select(this.#selections.map((each) => afterEdit(each, start, replaceCharCount, newCharCount)));
    },
    textSet: () => this.#reset(),
  };
}
