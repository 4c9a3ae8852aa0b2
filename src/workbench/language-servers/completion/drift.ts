import type { ContentChange, ContentChangeEvent, TextContent, TextSnapshot } from 'mullion';
import type { Span } from '../../text-editor/text-lines';

/** Follows a text's edits from one moment on, to tell where the places of that moment are now. */
export class Drift {
  /** The text at that moment. */
  readonly origin: TextSnapshot;
  readonly #content: TextContent;
  readonly #changes: ContentChange[] = [];
  readonly #record = ({ changes }: ContentChangeEvent): void => changes.forEach((each) => this.#changes.push(each));

  constructor(content: TextContent) {
    this.#content = content;
    this.origin = content.snapshot();
    content.addChangeListener(this.#record);
  }

  get hasMoved(): boolean {
    return this.#changes.length > 0;
  }

  /** A span takes in what is typed at its edges. */
  follow(span: Span): Span {
    let { start, end } = span;
    for (const { start: from, removedLength, text } of this.#changes) {
      const [to, growth] = [from + removedLength, text.length - removedLength];
      start = start <= from ? start : start >= to ? start + growth : from;
      end = end < from ? end : end >= to ? end + growth : from + text.length;
    }
    return { start, end };
  }

  end(): void {
    this.#content.removeChangeListener(this.#record);
  }
}
