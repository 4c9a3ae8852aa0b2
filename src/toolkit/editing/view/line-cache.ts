import { RunList } from '../content/run-list';
import type { Editor, EditReport } from '../editor';
import { LineLayout, type RowsListener } from './line-layout';
import { type Composition, type Decoration, PLAIN, sourceOf, withComposition } from './line-source';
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
 * has been laid out.
 */
export class LineCache {
  /** Says how a line is styled. It is asked whenever the line is laid out. */
  decorate: (line: number) => Decoration = () => PLAIN;
  composition: (Composition & { readonly line: number }) | null = null;
  /** Grows whenever a line is laid out, or its rows turn out to be others than was thought. */
  version = 0;
  readonly #editor: Editor;
  readonly #onRows: RowsListener;
  readonly #rows = new RunList(1, { weigh: (rows) => rows });
  #entries = new Map<number, Entry>();
  #look: Look;

  /** `onRows` hears of rows by their index in the whole text. */
  constructor(editor: Editor, look: Look, onRows: RowsListener) {
    this.#editor = editor;
    this.#look = look;
    this.#onRows = onRows;
    this.reset();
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
    return this.#rows.positionAt(row);
  }

  /** Rows that were counted at another width stay, as the best estimate. */
  setLook(look: Look): void {
    if (sameLook(look, this.#look)) return;
    this.#look = look;
    this.#entries.clear();
    if (look.wrapWidth !== null) return;
    for (const { start, length, value } of this.#rows.slice(0, Infinity).reverse()) {
      if (value === 1) continue;
      for (let line = start + length - 1; line >= start; line--) this.#onRows(this.firstRowOf(line), value, 1);
    }
    this.reset();
  }

  reset(): void {
    this.#entries.clear();
    this.#rows.reset(this.#editor.content.getLineCount());
  }

  edited({ line, replaceLineCount: removed, newLineCount: added }: EditReport): void {
    this.forget(line, line);
    if (removed + added === 0) return;
    const kept = [...this.#entries.values()].filter((entry) => entry.line <= line || entry.line > line + removed);
    for (const entry of kept) if (entry.line > line) entry.line += added - removed;
    this.#entries = new Map(kept.map((entry) => [entry.line, entry]));
    const row = this.firstRowOf(line + 1);
    this.#onRows(row, this.firstRowOf(line + 1 + removed) - row, added);
    this.#rows.resize(line + 1, removed, added);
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
    this.version++;
    if (removed !== added) this.#rows.fill(line, 1, this.#rows.at(line) + added - removed);
    this.#onRows(this.firstRowOf(line) + row, removed, added);
  }

  #widest(): Entry | undefined {
    let widest: Entry | undefined;
    for (const entry of this.#entries.values())
      if ((entry.layout?.width ?? 0) > (widest?.layout?.width ?? 0)) widest = entry;
    return widest;
  }
}
