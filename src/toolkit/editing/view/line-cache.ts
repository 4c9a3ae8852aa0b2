import { lineMapOf } from '../content/position-map';
import { RunList } from '../content/run-list';
import type { Span } from '../content/styled-text-content';
import type { Editor, EditReport } from '../editor';
import { Folds } from './folds';
import { LineLayout, type RowsListener } from './line-layout';
import { type Composition, type Decoration, sourceOf, withComposition } from './line-source';
import { type Look, sameLook } from './segment';

/** How many lines on each side of the screen keep their layouts. */
const MARGIN = 100;

interface Entry {
  line: number;
  layout: LineLayout | undefined;
  stale: boolean;
  composition: Composition | undefined;
}

/**
 * The layouts of the lines near the screen, and the number of rows of every line. A line counts as one row until it
 * has been laid out, and as none while it is hidden.
 */
export class LineCache {
  /** Says how a line is styled. It is asked whenever the line is laid out. */
  decorate: (line: number) => Decoration;
  composition: (Composition & { readonly line: number }) | null = null;
  /** Grows whenever a line is laid out, or its rows turn out to be others than was thought. */
  version = 0;
  readonly folds = new Folds((lines, hidden) => this.#setHidden(lines, hidden));
  readonly #editor: Editor;
  readonly #onRows: RowsListener;
  readonly #rows = new RunList(1, { weigh: (rows) => rows });
  #entries = new Map<number, Entry>();
  #look: Look;

  /** `onRows` hears of rows by their index in the whole text. */
  constructor(editor: Editor, look: Look, plain: Decoration, onRows: RowsListener) {
    this.decorate = () => plain;
    this.#editor = editor;
    this.#look = look;
    this.#onRows = onRows;
    this.reset();
  }

  get look(): Look {
    return this.#look;
  }

  get rowCount(): number {
    return this.#rows.weight;
  }

  /** The width of the widest line that has been seen. */
  get width(): number {
    return this.#widest()?.layout?.width ?? 0;
  }

  firstRowOf(line: number): number {
    return this.#rows.weightBefore(line);
  }

  lineAtRow(row: number): number {
    return this.#rows.positionAt(Math.min(row, this.rowCount - 1));
  }

  isHidden(line: number): boolean {
    return this.#rows.at(line) === 0;
  }

  /** The line itself, or the one behind whose badge it is hidden. */
  shownLineOf(line: number): number {
    return this.isHidden(line) ? this.lineAtRow(this.firstRowOf(line) - 1) : line;
  }

  /** The next line that is not hidden, or the number of lines. */
  shownAfter(line: number): number {
    const row = this.firstRowOf(line + 1);
    return row < this.rowCount ? this.lineAtRow(row) : this.#rows.length;
  }

  /** Rows that were counted at another width stay, as the best estimate. */
  setLook(look: Look): void {
    if (sameLook(look, this.#look)) return;
    this.#look = look;
    this.#entries.clear();
    if (look.wrapWidth !== null) return;
    for (const { start, length, value } of this.#rows.slice(0, Infinity).reverse()) {
      if (value <= 1) continue;
      for (let line = start + length - 1; line >= start; line--) this.#onRows(this.firstRowOf(line), value, 1);
      this.#rows.fill(start, length, 1);
    }
  }

  reset(): void {
    this.folds.reset();
    this.#entries.clear();
    this.#rows.reset(this.#editor.content.getLineCount());
  }

  edited({ changes }: EditReport): void {
    const map = lineMapOf(changes);
    this.folds.openEdited(changes);
    this.folds.follow(map);
    const entries = [...this.#entries.values()];
    this.#entries.clear();
    for (const entry of entries) {
      if (map.covers(entry.line)) continue;
      entry.stale ||= map.touches(entry.line + 1, entry.line + 1);
      entry.line = map.startOf(entry.line);
      this.#entries.set(entry.line, entry);
    }
    const isPlain = this.#rows.isBlank;
    for (const { line, removedLines, addedLines } of changes) {
      if (removedLines + addedLines === 0) continue;
      const row = isPlain ? line + 1 : this.firstRowOf(line + 1);
      this.#onRows(row, isPlain ? removedLines : this.firstRowOf(line + 1 + removedLines) - row, addedLines);
      if (!isPlain) this.#rows.resize(line + 1, removedLines, addedLines);
    }
    if (isPlain) this.#rows.reset(this.#editor.content.getLineCount());
  }

  /** Has the lines from `first` to `last` laid out again when they are next needed. */
  forget(first: number, last: number): void {
    for (const entry of this.#entries.values()) if (entry.line >= first && entry.line <= last) entry.stale = true;
  }

  /** Drops what is far from these lines, but for the caret's line, and the widest, which the horizontal range depends on. */
  keepNear(first: number, last: number): void {
    const kept = [this.#widest()?.line, this.#editor.content.getLineAtOffset(this.#editor.main.head)];
    for (const line of this.#entries.keys())
      if (!kept.includes(line) && (line < first - MARGIN || line > last + MARGIN)) this.#entries.delete(line);
  }

  layoutOf(line: number): LineLayout {
    const composition = this.composition?.line === line ? this.composition : undefined;
    const entry = this.#entries.get(line) ?? { line, layout: undefined, stale: true, composition };
    const composes = entry.composition?.at === composition?.at && entry.composition?.text === composition?.text;
    if (entry.layout && !entry.stale && composes) return entry.layout;

    const source = sourceOf(this.#editor.content, () => entry.line, this.decorate(line));
    const layout = new LineLayout(
      composition ? withComposition(source, composition) : source,
      this.#look,
      entry.layout,
      (row, removed, added) => this.#changeRows(entry.line, row, removed, added),
    );
    this.#entries.set(line, Object.assign(entry, { layout, stale: false, composition }));
    this.#changeRows(line, 0, this.#rows.at(line), layout.rowCount);
    return layout;
  }

  /** Turns an offset in a line into one in its layout, where a composition may come before it. */
  toShown(line: number, offset: number): number {
    const { composition } = this;
    return composition?.line === line && offset > composition.at ? offset + composition.text.length : offset;
  }

  fromShown(line: number, offset: number): number {
    const { composition } = this;
    if (composition?.line !== line || offset <= composition.at) return offset;
    return Math.max(composition.at, offset - composition.text.length);
  }

  #changeRows(line: number, row: number, removed: number, added: number): void {
    if (this.isHidden(line)) return;
    this.version++;
    if (removed !== added) this.#rows.fill(line, 1, this.#rows.at(line) + added - removed);
    this.#onRows(this.firstRowOf(line) + row, removed, added);
  }

  #setHidden({ start, end }: Span, hidden: boolean): void {
    const row = this.firstRowOf(start);
    const removed = this.firstRowOf(end) - row;
    this.#rows.fill(start, end - start, hidden ? 0 : 1);
    this.forget(start, end - 1);
    this.#onRows(row, removed, hidden ? 0 : end - start);
  }

  #widest(): Entry | undefined {
    let widest: Entry | undefined;
    for (const entry of this.#entries.values())
      if ((entry.layout?.width ?? 0) > (widest?.layout?.width ?? 0)) widest = entry;
    return widest;
  }
}
