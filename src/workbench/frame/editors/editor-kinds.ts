import { FileError, fileError } from '../../files/file-error';
import { openRegular, readPiece } from '../../files/text-reader';
import type { EditorKind, FileSample } from '../editor';

const HEAD_BYTES = 64 * 1024;

async function sample(path: string): Promise<FileSample> {
  const { handle, stats } = await openRegular(path);
  try {
    return { path, size: Number(stats.size), head: await readPiece(handle, HEAD_BYTES) };
  } finally {
    await handle.close();
  }
}

/** The kinds of editor, and which of them suit a file. */
export class EditorKinds {
  readonly #kinds = new Map<string, EditorKind>();

  add(kind: EditorKind): void {
    if (this.#kinds.has(kind.id)) throw new Error(`There is already a kind of editor "${kind.id}".`);
    this.#kinds.set(kind.id, kind);
  }

  get(id: string): EditorKind | undefined {
    return this.#kinds.get(id);
  }

  /** The best first. It rejects with a `FileError` if there is none, or if the file cannot be read. */
  async suiting(path: string): Promise<[EditorKind, ...EditorKind[]]> {
    const file = await sample(path).catch((error) => Promise.reject(fileError('open', path, error)));
    const [best, ...others] = [...this.#kinds.values()]
      .map((kind) => ({ kind, rank: kind.rank?.(file) ?? 0 }))
      .filter(({ rank }) => rank > 0)
      .sort((a, b) => b.rank - a.rank)
      .map(({ kind }) => kind);
    if (!best) throw new FileError(`Cannot open ${path}: no editor knows this kind of file.`);
    return [best, ...others];
  }
}
