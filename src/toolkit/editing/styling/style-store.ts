import { fail } from '../../core/errors';
import { SWT } from '../../core/swt';
import type { Color } from '../../graphics/color';
import { type Run, RunList } from '../content/run-list';
import { checkRange, type Span } from '../content/styled-text-content';
import type { Editor, EditorObserver, EditReport } from '../editor';
import { StyleRange } from './style-range';

/** A style, and where it applies. */
export interface PlacedStyle extends Span {
  readonly style: StyleRange;
}

/** Pairs styles with their places: their own, or those in `ranges`, which holds a start and a length for each. */
export function placeStyles(styles: readonly StyleRange[], ranges: readonly number[] | null): PlacedStyle[] {
  if (ranges && ranges.length !== 2 * styles.length)
    fail(SWT.ERROR_INVALID_ARGUMENT, `${styles.length} styles need ${2 * styles.length} numbers, not ${ranges.length}`);
  return styles.map((style, index) => {
    if (!(style instanceof StyleRange)) fail(SWT.ERROR_INVALID_ARGUMENT, `style ${index} is not a StyleRange`);
    const start = ranges?.[2 * index] ?? style.start;
    return { start, end: start + (ranges?.[2 * index + 1] ?? style.length), style };
  });
}

/** The styles of characters and the attributes of lines that a program has set. They follow the text through edits. */
export class StyleStore implements EditorObserver {
  readonly backgrounds = new RunList<Color | null>(null);
  readonly indents = new RunList(0);
  readonly #editor: Editor;
  readonly #styles = new RunList<StyleRange | null>(null, { same: (a, b) => a === b || (a?.similarTo(b) ?? false) });

  constructor(editor: Editor) {
    this.#editor = editor;
    editor.observers.push(this);
    this.reset();
  }

  /** The styles within a span, cut to it. They are the store's own, and must not be changed. */
  within({ start: from, end: to }: Span): PlacedStyle[] {
    return this.#styles
      .slice(from, to)
      .flatMap(({ start, length, value }) => (value ? [{ start, end: start + length, style: value }] : []));
  }

  /** Takes the styles off `cleared`, and then sets `placed`. Returns the span that may have changed. */
  set(cleared: Span | null, placed: readonly PlacedStyle[]): Span {
    let reached = 0;
    for (const { start, end } of placed) {
      if (start < reached)
        fail(SWT.ERROR_INVALID_ARGUMENT, `the style at ${start} is out of order, or overlaps another`);
      checkRange(this.#editor.content, start, end - start);
      reached = end;
    }
    if (cleared) this.#styles.fill(cleared.start, cleared.end - cleared.start, null);

    const copies = new Map(placed.map(({ style }) => [style, null as StyleRange | null]));
    for (const style of copies.keys()) if (!style.isUnstyled()) copies.set(style, style.clone());
    const first = placed[0]?.start ?? cleared?.start ?? 0;
    const runs: Run<StyleRange | null>[] = [];
    reached = first;
    for (const { start, end, style } of placed) {
      for (const kept of this.#styles.slice(reached, start)) runs.push(kept);
      runs.push({ length: end - start, value: copies.get(style) ?? null });
      reached = end;
    }
    this.#styles.replace(first, reached, runs);
    return { start: Math.min(first, cleared?.start ?? first), end: Math.max(reached, cleared?.end ?? reached) };
  }

  edited({ changes }: EditReport): void {
    const { content } = this.#editor;
    if (this.#styles.isBlank) this.#styles.reset(content.getCharCount());
    else for (const { start, removedLength, text } of changes) this.#styles.resize(start, removedLength, text.length);
    const ofLines = changes.filter(({ removedLines, addedLines }) => removedLines + addedLines > 0);
    for (const list of ofLines.length > 0 ? [this.backgrounds, this.indents] : []) {
      if (list.isBlank) list.reset(content.getLineCount());
      // An edit at the start of a line moves that line's own text, and its attributes go along.
      else
        for (const each of ofLines)
          list.resize(each.line + Number(!each.atLineStart), each.removedLines, each.addedLines);
    }
  }

  reset(): void {
    const { content } = this.#editor;
    this.#styles.reset(content.getCharCount());
    for (const list of [this.backgrounds, this.indents]) list.reset(content.getLineCount());
  }
}
