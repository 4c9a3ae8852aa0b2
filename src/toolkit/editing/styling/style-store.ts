import { fail } from '../../core/errors';
import { SWT } from '../../core/swt';
import type { Color } from '../../graphics/color';
import { type Run, RunList } from '../content/run-list';
import { checkRange, type Span } from '../content/styled-text-content';
import type { Editor, EditorObserver, EditReport } from '../editor';
import type { Bullet } from './bullet';
import { StyleRange } from './style-range';

/** A style, and where it applies. */
export interface PlacedStyle extends Span {
  readonly style: StyleRange;
}

/** How a line is formatted. */
export interface LineAttributes {
  readonly background: Color | null;
  readonly indent: number;
  readonly wrapIndent: number;
  readonly alignment: number;
  readonly justify: boolean;
  readonly tabStops: readonly number[] | null;
  readonly bullet: Bullet | null;
}

type OwnAttributes = Partial<LineAttributes>;

function sameAttributes(a: OwnAttributes, b: OwnAttributes): boolean {
  return a === b || Object.keys({ ...a, ...b }).every((key) => Reflect.get(a, key) === Reflect.get(b, key));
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
  /** For the lines that have none of their own. */
  defaults: LineAttributes;
  /** Whether a bullet was ever set. Their numbers change with the lines above them. */
  hasBullets = false;
  readonly #lines = new RunList<OwnAttributes>({}, { same: sameAttributes });
  readonly #editor: Editor;
  readonly #styles = new RunList<StyleRange | null>(null, { same: (a, b) => a === b || (a?.similarTo(b) ?? false) });

  constructor(editor: Editor, alignment: number) {
    this.defaults = {
      background: null,
      indent: 0,
      wrapIndent: 0,
      alignment,
      justify: false,
      tabStops: null,
      bullet: null,
    };
    this.#editor = editor;
    editor.observers.push(this);
    this.reset();
  }

  attributesOf(line: number): LineAttributes {
    return { ...this.defaults, ...this.#lines.at(line) };
  }

  /** Null leaves it to the defaults. */
  setAttribute<K extends keyof LineAttributes>(line: number, count: number, key: K, value: LineAttributes[K]): void {
    const changed = (own: OwnAttributes): OwnAttributes =>
      Object.fromEntries(Object.entries({ ...own, [key]: value }).filter(([, each]) => each !== null));
    const runs = this.#lines.slice(line, line + count).map((run) => ({ ...run, value: changed(run.value) }));
    this.#lines.replace(line, line + count, runs);
    this.hasBullets ||= key === 'bullet';
  }

  /** How many lines before this one have a bullet. */
  countBefore(line: number, bullet: Bullet): number {
    return this.#lines
      .slice(0, line)
      .reduce((sum, { length, value }) => sum + (value.bullet === bullet ? length : 0), 0);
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
    if (this.#lines.isBlank) return this.#lines.reset(content.getLineCount());
    // An edit at the start of a line moves that line's own text, and its attributes go along.
    for (const { line, atLineStart, removedLines, addedLines } of changes)
      if (removedLines + addedLines > 0) this.#lines.resize(atLineStart ? line : line + 1, removedLines, addedLines);
  }

  reset(): void {
    const { content } = this.#editor;
    this.#styles.reset(content.getCharCount());
    this.#lines.reset(content.getLineCount());
  }
}
