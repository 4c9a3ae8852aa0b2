import type { TextEditor } from '../../text-editor/text-editor';
import type { Span } from '../../text-editor/text-lines';
import type { EditorEvents } from '../parts/editor-events';
import { Drift } from './drift';
import type { Stop } from './snippet';

/** The places of an inserted snippet, which Tab goes through until the caret leaves them. */
export class TabStops {
  readonly #editor: TextEditor;
  #drift: Drift | null = null;
  #groups: Span[][] = [];
  #index = 0;

  constructor(editor: TextEditor, events: EditorEvents) {
    this.#editor = editor;
    events.left.listen(() => this.end());
    events.moved.listen(() => {
      const caret = editor.text.getCaretOffset();
      if (!this.#spans().some(({ start, end }) => start <= caret && caret <= end)) this.end();
    });
  }

  get isActive(): boolean {
    return this.#drift !== null;
  }

  /** The stops, gathered by number in the order in which they are visited. */
  static group(stops: readonly Stop[]): Span[][] {
    const numbers = [...new Set(stops.map(({ number }) => number))].sort((a, b) => (a || Infinity) - (b || Infinity));
    return numbers.map((each) => stops.filter(({ number }) => number === each));
  }

  /** The first group is selected already. A lone one leaves the snippet that is under way alone. */
  begin(groups: Span[][]): void {
    if (groups.length < 2) return;
    this.end();
    [this.#drift, this.#groups, this.#index] = [new Drift(this.#editor.document.content), groups, 0];
  }

  step(by: 1 | -1): void {
    this.#index = Math.max(0, this.#index + by);
    this.#editor.text.setSelections(this.#spans().map(({ start, end }) => ({ anchor: start, head: end })));
    this.#editor.text.showSelection();
    if (this.#index === this.#groups.length - 1) this.end();
  }

  end(): void {
    this.#drift?.end();
    this.#drift = null;
  }

  #spans(): Span[] {
    return (this.#groups[this.#index] ?? []).flatMap((span) => this.#drift?.follow(span) ?? []);
  }
}
