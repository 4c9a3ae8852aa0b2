import { countLineBreaks, lineStartIn } from './line-breaks';
import { type Piece, PieceTree } from './piece-tree';

/** A look-up scans one chunk, and an edit copies one or two. */
const CHUNK_LENGTH = 1024;

/** Its weight is its number of line breaks. No chunk ends between a CR and its LF. */
interface Chunk extends Piece {
  readonly text: string;
}

function toChunks(whole: string): Chunk[] {
  const size = Math.ceil(whole.length / Math.ceil(whole.length / CHUNK_LENGTH));
  const chunks: Chunk[] = [];
  for (let start = 0; start < whole.length;) {
    const end = start + size + (whole.startsWith('\r\n', start + size - 1) ? 1 : 0);
    const text = whole.slice(start, end);
    chunks.push({ length: text.length, weight: countLineBreaks(text), text });
    start = end;
  }
  return chunks;
}

/** Text in chunks that know nothing of lines, so that one huge line costs no more than many short ones. */
export class Rope {
  readonly #chunks = new PieceTree<Chunk>();

  get length(): number {
    return this.#chunks.length;
  }

  get lineCount(): number {
    return this.#chunks.weight + 1;
  }

  slice(start: number, end: number): string {
    const parts: string[] = [];
    this.#chunks.forEach(start, end, ({ text }, at) => parts.push(text.slice(Math.max(0, start - at), end - at)));
    return parts.join('');
  }

  lineStart(line: number): number {
    const found = line > 0 && this.#chunks.find('weight', line - 1);
    return found ? found.start + lineStartIn(found.piece.text, line - found.weightBefore) : 0;
  }

  /** An offset within a line's terminator belongs to that line. */
  lineAt(offset: number): number {
    const found = this.#chunks.find('length', offset);
    if (!found) return 0;
    const [{ text }, within] = [found.piece, offset - found.start];
    const end = text.startsWith('\r\n', within - 1) && within > 0 ? within - 1 : within;
    return found.weightBefore + countLineBreaks(text.slice(0, end));
  }

  /** The chunks on both sides are cut afresh with the new text, since it may bring a CR and an LF together. */
  replace(start: number, end: number, text: string): void {
    const from = this.#chunks.find('length', start - 1)?.start ?? 0;
    const last = this.#chunks.find('length', end);
    const to = last ? last.start + last.piece.length : 0;
    this.#chunks.splice(from, to, toChunks(this.slice(from, start) + text + this.slice(end, to)));
  }
}
