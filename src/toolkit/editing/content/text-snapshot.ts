import { checkIndex } from '../../core/errors';
import { splitsPair } from '../../text/characters';
import type { Rope } from './rope';
import { checkRange, lineSpan, type ReadableText, textOf } from './styled-text-content';

/** Encoding or copying this much takes well under a millisecond. */
const CHUNK_LENGTH = 65_536;

/** The text of a `TextContent` at one moment. It shares the content's memory, and never changes. */
export class TextSnapshot implements ReadableText {
  readonly #rope: Rope;

  /** @internal */
  constructor(rope: Rope) {
    this.#rope = rope;
  }

  /** The length of the text, with its line terminators. */
  get length(): number {
    return this.#rope.length;
  }

  /** One more than the number of line terminators. */
  get lineCount(): number {
    return this.#rope.lineCount;
  }

  /** `length`, under the name that a content has for it. */
  getCharCount(): number {
    return this.length;
  }

  /** `lineCount`, under the name that a content has for it. */
  getLineCount(): number {
    return this.lineCount;
  }

  /** Part of the text. */
  getTextRange(start: number, length: number): string {
    checkRange(this, start, length);
    return this.#rope.slice(start, start + length);
  }

  /** The text of a line, without its terminator. */
  getLine(line: number): string {
    return textOf(this, lineSpan(this, line));
  }

  /** The line that an offset is in. */
  getLineAtOffset(offset: number): number {
    checkIndex(offset, this.length + 1);
    return this.#rope.lineAt(offset);
  }

  /** Where a line starts. */
  getOffsetAtLine(line: number): number {
    checkIndex(line, this.lineCount);
    return this.#rope.lineStart(line);
  }

  /** The text from `start` to `end`, in strings of about 64K units. None ends within a surrogate pair or a CRLF. */
  *chunks(start = 0, end = this.length): IterableIterator<string> {
    checkRange(this, start, end - start);
    for (let at = start; at < end;) {
      const text = this.#rope.slice(at, Math.min(end, at + CHUNK_LENGTH + 1));
      const takesAll = splitsPair(text, CHUNK_LENGTH) || text.startsWith('\r\n', CHUNK_LENGTH - 1);
      const chunk = takesAll ? text : text.slice(0, CHUNK_LENGTH);
      at += chunk.length;
      yield chunk;
    }
  }
}
