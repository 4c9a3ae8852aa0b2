import {
  type Composite,
  type Label,
  type Mark,
  type MarkLayer,
  type MarkLook,
  StyledText,
  SWT,
  TextContent,
} from 'mullion';
import { createBox, createLabel, expanding, literal } from '../../frame/parts';
import type { AlignedSide, Span } from './compare';

const FILLER: MarkLook = { lineBackground: 'diffFiller' };
const LOOKS = {
  before: {
    line: { lineBackground: 'diffRemovedLine', gutterBar: 'red', overview: 'red' },
    word: { background: 'diffRemovedText' },
  },
  after: {
    line: { lineBackground: 'diffInsertedLine', gutterBar: 'green', overview: 'green' },
    word: { background: 'diffInsertedText' },
  },
} as const satisfies Record<string, Record<string, MarkLook>>;

/** A mark that reaches into each line of a span, which is not empty. */
export function markLines(text: StyledText, [first, end]: Span, look: MarkLook): Mark {
  return {
    start: text.getOffsetAtLine(first),
    end: end < text.getLineCount() ? text.getOffsetAtLine(end) : text.getCharCount(),
    look,
  };
}

/** One half of a diff: a caption above a text that cannot be edited. */
export class DiffSide {
  readonly text: StyledText;
  readonly #content = new TextContent();
  readonly #caption: Label;
  readonly #layer: MarkLayer;
  readonly #looks: (typeof LOOKS)[keyof typeof LOOKS];
  #numbers: Int32Array = new Int32Array();
  #shown = '';

  constructor(parent: Composite, which: keyof typeof LOOKS) {
    const box = expanding(createBox(parent, 'vertical', 'git-side'));
    this.#looks = LOOKS[which];
    this.#caption = createLabel(box, '', 'git-caption');
    this.text = expanding(new StyledText(box, SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL));
    this.text.getStyleContext().addClass('code');
    this.text.setContent(this.#content);
    this.text.setLineNumbersVisible(true);
    this.#layer = this.text.createMarkLayer();
  }

  /** The row that has the caret. */
  get row(): number {
    return this.text.getLineAtOffset(this.text.getCaretOffset());
  }

  /** The selected text, without fillers. */
  get selectedText(): string {
    const first = this.text.getLineAtOffset(this.text.getSelection().x);
    const rows = this.text.getSelectionText().split('\n');
    return rows.filter((_, index) => this.#numbers[first + index] !== 0 || index === rows.length - 1).join('\n');
  }

  /** The number of the line in a row, or of the last one above a filler. */
  lineAt(row: number): number {
    while (row > 0 && !this.#numbers[row]) row--;
    return this.#numbers[row] || 1;
  }

  /** `title` is the file's. */
  setCaption(title: string, caption: string): void {
    this.#caption.setText(literal(caption));
    this.text.getAccessible().setName(`${title}, ${caption}`);
  }

  /** Replaces only the rows that differ, so that the caret, the colours and the scrolling stay. */
  show({ text, numbers, changed, fillers, words }: AlignedSide): void {
    const old = this.#shown;
    const most = Math.min(old.length, text.length);
    let [start, kept] = [0, 0];
    while (start < most && old.charCodeAt(start) === text.charCodeAt(start)) start++;
    start = start === 0 ? 0 : old.lastIndexOf('\n', start - 1) + 1;
    while (kept < most - start && old.charCodeAt(old.length - 1 - kept) === text.charCodeAt(text.length - 1 - kept))
      kept++;
    while (kept > 0 && old[old.length - kept] !== '\n') kept--;
    if (old === '') this.#content.setText(text);
    else if (old !== text)
      this.#content.replaceTextRange(start, old.length - kept - start, text.slice(start, text.length - kept));
    this.#content.history.clear();
    [this.#shown, this.#numbers] = [text, numbers];
    this.text.setLineNumberProvider((row) => `${numbers[row] || ''}`, `${numbers.length}`.length);
    this.#layer.set([
      ...changed.map((span) => markLines(this.text, span, this.#looks.line)),
      ...fillers.map((span) => markLines(this.text, span, FILLER)),
      ...words.map(([from, end]) => ({ start: from, end, look: this.#looks.word })),
    ]);
  }

  /** Puts the caret at the start of a row, or of the last. */
  goTo(row: number): void {
    const offset = this.text.getOffsetAtLine(Math.min(row, this.text.getLineCount() - 1));
    this.text.setCaretOffset(offset);
    this.text.showRange(offset, offset, 'center');
  }
}
