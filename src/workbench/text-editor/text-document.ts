import { TextContent } from 'mullion';
import { type Encoding, encodeText, PLAIN_UTF8 } from '../files/encoding';
import { fileError } from '../files/file-error';
import { type FileVersion, readTextFile, type TextFile, versionAt } from '../files/read-file';
import { writeFileSafely } from '../files/write-file';
import { Signal } from '../frame/signal';

/** A text, and how it stands to its file. It knows nothing of widgets. */
export class TextDocument {
  readonly content: TextContent;
  readonly changed = new Signal();
  #path: string | null;
  #encoding: Encoding | null = PLAIN_UTF8;
  #readOnlyReason: string | null = null;
  /** The file as it was last read or written, and the state of the history that has the same text. */
  #saved: { version: FileVersion | null; state: number };

  /** Without a file, it is a new and empty document. */
  constructor(source?: { path: string; file: TextFile }) {
    this.content = new TextContent(source?.file.text);
    this.#path = source?.path ?? null;
    this.#saved = { version: null, state: this.content.history.state };
    if (source) this.#adopt(source.file);
  }

  get path(): string | null {
    return this.#path;
  }

  /** Null if the text is only a likeness of its file, which can never be saved. */
  get encoding(): Encoding | null {
    return this.#encoding;
  }

  get readOnlyReason(): string | null {
    return this.#readOnlyReason;
  }

  get isDirty(): boolean {
    return this.content.history.state !== this.#saved.state;
  }

  /** What has become of the file since it was last read or written. */
  async compareWithDisk(): Promise<'same' | 'changed' | 'missing'> {
    const version = this.#path === null ? null : await versionAt(this.#path).catch(() => null);
    return version === null ? 'missing' : version === this.#saved.version ? 'same' : 'changed';
  }

  /** Writes the text as it is now. What is typed meanwhile leaves the document dirty. */
  async saveTo(path: string, rescueFolder: string): Promise<void> {
    const { history } = this.content;
    history.breakGroup();
    const { state } = history;
    const version = await writeFileSafely(path, this.#encode(path), rescueFolder);
    this.#path = path;
    this.#readOnlyReason = null;
    this.#saved = { version, state };
    this.changed.emit();
  }

  /** Takes the file's present text, as one step that can be undone. It gives way to any edit made while it reads. */
  async reload(): Promise<void> {
    const { content } = this;
    const { state } = content.history;
    const file = this.#path === null ? null : await readTextFile(this.#path);
    if (!file || content.history.state !== state) return;
    // Undo must not bring text back that the file's new encoding, or lack of one, could not save.
    if (file.encoding && this.#encoding) replaceDifference(content, file.text);
    else content.setText(file.text);
    this.#adopt(file);
    this.changed.emit();
  }

  #adopt({ encoding, readOnlyReason, version }: TextFile): void {
    this.content.history.breakGroup();
    this.#encoding = encoding;
    this.#readOnlyReason = readOnlyReason;
    this.#saved = { version, state: this.content.history.state };
  }

  #encode(path: string): Buffer {
    try {
      if (!this.#encoding) throw new Error(this.#readOnlyReason ?? 'its encoding is not known');
      return encodeText(this.content.getText(), this.#encoding);
    } catch (error) {
      throw fileError('save', path, error);
    }
  }
}

/** Replaces only the lines that differ, so that the caret and the scroll position stay. */
function replaceDifference(content: TextContent, text: string): void {
  const old = content.getText();
  if (old === text) return;
  const shortest = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shortest && old[head] === text[head]) head++;
  while (tail < shortest - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const start = head === 0 ? 0 : old.lastIndexOf('\n', head - 1) + 1;
  const end = old.indexOf('\n', old.length - tail) + 1 || old.length;
  content.history.breakGroup();
  content.replaceTextRange(start, end - start, text.slice(start, text.length - (old.length - end)));
}
