import { Icon, type Mark, type MarkLayer, type MarkLook } from 'mullion';
import type { TextEditor } from '../text-editor/text-editor';
import { IndentationOutline, markdownOutline, type Outline, type Region } from './regions';

/** Past this many folds at once, the smallest regions stay open. */
const MOST_FOLDS = 5_000;

const OPEN: MarkLook = { gutterIcon: Icon.named('chevron-down'), gutterIconOnHover: true };
const CLOSED: MarkLook = { gutterIcon: Icon.named('chevron-right') };

/** Folds the regions of one editor, and shows a chevron beside each. */
export class Folder {
  readonly #editor: TextEditor;
  readonly #chevrons: MarkLayer;
  #known: { key: string; outline: Outline } | null = null;

  constructor(editor: TextEditor) {
    this.#editor = editor;
    this.#chevrons = editor.text.createMarkLayer();
    this.#chevrons.onGutterClick = (_, line) => this.#toggleAt(line);
  }

  /** Shows the chevrons anew. Without them, nothing stays folded. */
  setEnabled(isEnabled: boolean): void {
    this.#editor.text.setGutterIconsVisible(isEnabled);
    this.#chevrons.setProvider(isEnabled ? (start, end) => this.#chevronsIn(start, end) : null);
    if (!isEnabled) this.unfoldAll();
  }

  /** Folds the innermost open region at each caret, and with `recursively` those inside it too. */
  fold(recursively = false): void {
    const outline = this.#outline;
    const headers = this.#caretLines.map((line) =>
      outline.startsRegion(line) && (recursively || !this.#foldUnder(line)) ? line : outline.headerAbove(line),
    );
    const regions = [...new Set(headers)].flatMap((header) =>
      header === undefined ? [] : outline.regionsAt(header).slice(recursively ? 0 : -1),
    );
    this.#hide(regions);
  }

  /** Opens the fold under each caret's line, and with `recursively` all that are in the region there. */
  unfold(recursively = false): void {
    const outline = this.#outline;
    for (const line of this.#caretLines) {
      const folded = this.#foldUnder(line);
      const header = folded || outline.startsRegion(line) ? line : (outline.headerAbove(line) ?? line);
      const last = recursively ? (folded ?? outline.regionsAt(header).at(-1))?.last : folded?.first;
      if (last !== undefined) this.#editor.text.unfold(header + 1, last);
    }
  }

  toggle(): void {
    if (this.#caretLines.some((line) => this.#foldUnder(line))) this.unfold();
    else this.fold();
  }

  foldAll(): void {
    this.#hide(this.#outline.all());
  }

  unfoldAll(): void {
    const { text } = this.#editor;
    text.unfold(1, text.getLineCount());
  }

  get #outline(): Outline {
    const { content, language, indentation } = this.#editor.document;
    const { tabWidth } = indentation.value;
    const key = [content.history.state, content.getCharCount(), language.value, tabWidth].join();
    if (this.#known?.key !== key) {
      const outline =
        language.value === 'markdown' ? markdownOutline(content) : new IndentationOutline(content, tabWidth);
      this.#known = { key, outline };
    }
    return this.#known.outline;
  }

  get #caretLines(): number[] {
    const { text } = this.#editor;
    return [...new Set(text.getSelections().map(({ head }) => text.getLineAtOffset(head)))];
  }

  #foldUnder(line: number): { first: number; last: number } | undefined {
    const { text } = this.#editor;
    if (line + 1 === text.getLineCount() || !text.isLineHidden(line + 1)) return undefined;
    return text.getFolds(line + 1, line + 1).find(({ first }) => first === line + 1);
  }

  #toggleAt(line: number): void {
    if (this.#foldUnder(line)) this.#editor.text.unfold(line + 1);
    else this.#hide(this.#outline.regionsAt(line).slice(-1));
  }

  #hide(regions: readonly Region[]): void {
    const size = ({ header, last }: Region): number => last - header;
    const largest = [...regions].sort((a, b) => size(b) - size(a)).slice(0, MOST_FOLDS);
    for (const { header, last } of largest) this.#editor.text.fold(header + 1, last);
  }

  #chevronsIn(start: number, end: number): Mark[] {
    const [{ text }, outline] = [this.#editor, this.#outline];
    const marks: Mark[] = [];
    for (let line = text.getLineAtOffset(start), last = text.getLineAtOffset(end); line <= last; line++) {
      const [folded, offset] = [this.#foldUnder(line), text.getOffsetAtLine(line)];
      if (folded || outline.startsRegion(line))
        marks.push({ start: offset, end: offset, look: folded ? CLOSED : OPEN });
      line = folded?.last ?? line;
    }
    return marks;
  }
}
