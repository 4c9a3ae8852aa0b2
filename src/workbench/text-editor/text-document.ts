import { TextContent } from 'mullion';
import { type Encoding, encodeText, PLAIN_UTF8 } from '../files/encoding';
import { fileError } from '../files/file-error';
import { digestOf, type FileVersion, readTextFile, type TextFile, versionAt } from '../files/read-file';
import { writeFileSafely } from '../files/write-file';
import { Signal } from '../frame/signal';
import { replaceDifference } from './replace-difference';

/** A text, and how it stands to its file. It knows nothing of widgets. */
export class TextDocument {
  readonly content: TextContent;
  readonly changed = new Signal();
  #path: string | null;
  #encoding: Encoding | null = PLAIN_UTF8;
  #readOnlyReason: string | null = null;
  #isMissing = false;
  /** The file as it was last read or written, and the state of the history that has the same text. */
  #saved: { version: FileVersion | null; digest: string | null; state: number };

  /** Without a file, it is a new and empty document. */
  constructor(source?: { path: string; file: TextFile }) {
    this.content = new TextContent(source?.file.text);
    this.#path = source?.path ?? null;
    this.#saved = { version: null, digest: null, state: this.content.history.state };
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

  /** Whether the file was gone when it was last looked for. */
  get isMissing(): boolean {
    return this.#isMissing;
  }

  /** The file, if another program has given it other bytes. One that was only touched is no change. */
  async readChange(): Promise<TextFile | null> {
    const path = this.#path;
    if (path === null) return null;
    const version = await versionAt(path).catch(() => null);
    const file = version === null || version === this.#saved.version ? null : await readTextFile(path);
    const isTouched = file?.digest === this.#saved.digest;
    if (isTouched) {
      this.#saved.version = file.version;
      this.#readOnlyReason = file.readOnlyReason;
    }
    if (isTouched || this.#isMissing !== (version === null)) {
      this.#isMissing = version === null;
      this.changed.emit();
    }
    return isTouched ? null : file;
  }

  /** Writes the text as it is now. What is typed meanwhile leaves the document dirty. */
  async saveTo(path: string, rescueFolder: string): Promise<void> {
    const { history } = this.content;
    history.breakGroup();
    const { state } = history;
    const bytes = this.#encode(path);
    const digest = await digestOf(bytes);
    const version = await writeFileSafely(path, bytes, rescueFolder);
    this.#isMissing = false;
    this.#path = path;
    this.#readOnlyReason = null;
    this.#saved = { version, digest, state };
    this.changed.emit();
  }

  /** Takes a file's text, as one step that can be undone if both texts can be saved. */
  load(file: TextFile): void {
    replaceDifference(this.content, file.text);
    if (!file.encoding || !this.#encoding) this.content.history.clear();
    this.#adopt(file);
    this.changed.emit();
  }

  #adopt({ encoding, readOnlyReason, version, digest }: TextFile): void {
    this.content.history.breakGroup();
    this.#encoding = encoding;
    this.#readOnlyReason = readOnlyReason;
    this.#saved = { version, digest, state: this.content.history.state };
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
