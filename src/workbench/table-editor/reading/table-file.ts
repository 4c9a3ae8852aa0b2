import { isAscii } from 'node:buffer';
import { constants, fstatSync, openSync, readSync } from 'node:fs';
import type { Codec } from '../../files/codecs/codec';
import { detectEncoding, detectNarrowEncoding } from '../../files/codecs/detect';
import type { Encoding } from '../../files/codecs/encodings';
import { createEncoder, type Encoder, loadCodec } from '../../files/codecs/streams';
import { markOf, startsWithMark } from '../../files/codecs/unicode';
import { systemPath } from '../../files/file-names';
import { checkRegular, type FileVersion, versionOf } from '../../files/file-version';

const SAMPLE_BYTES = 64 * 1024;

/** Text from the middle of a file. */
export interface Piece {
  readonly text: string;
  /** The offset after its last character. */
  readonly end: number;
  readonly isLast: boolean;
}

/** A file that is read as text from any offset. It blocks, and stays open for as long as its worker lives. */
export class TableFile {
  readonly size: number;
  readonly version: FileVersion;
  readonly #descriptor: number;
  #encoding!: Encoding;
  #codec!: Codec;
  #encode!: Encoder;
  /** Set while all has been ASCII, which most encodings share. */
  #isUndecided = false;

  private constructor(path: string) {
    this.#descriptor = openSync(systemPath(path), constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(this.#descriptor, { bigint: true });
    checkRegular(stats);
    this.size = Number(stats.size);
    this.version = versionOf(stats);
  }

  /** Finds the encoding, unless it is named. */
  static async open(path: string, name?: string): Promise<TableFile> {
    const file = new TableFile(path);
    const head = file.#bytes(0, SAMPLE_BYTES);
    const isWhole = head.length === file.size;
    await file.#use(name ? { name, byteOrderMark: startsWithMark(head, name) } : await detectEncoding(head, isWhole));
    file.#isUndecided = !name && isAscii(head) && !head.includes(0);
    return file;
  }

  get encoding(): Encoding {
    return this.#encoding;
  }

  /** The offset of the first character. */
  get start(): number {
    return this.#encoding.byteOrderMark ? markOf(this.#encoding.name).length : 0;
  }

  /** The text of about `length` bytes. With `isCut` they may end within a character. */
  read(offset: number, length: number, isCut: boolean): Piece {
    return this.#decode(offset, this.#bytes(offset, length), length, isCut);
  }

  /** Like `read`, for the first pass through the file, in which the encoding may only now show. */
  async readOn(offset: number, length: number): Promise<Piece> {
    const bytes = this.#bytes(offset, length);
    if (this.#isUndecided && !isAscii(bytes)) {
      this.#isUndecided = false;
      const sample = this.#bytes(offset, length + SAMPLE_BYTES);
      await this.#use(await detectNarrowEncoding(sample, offset + sample.length === this.size));
    }
    return this.#decode(offset, bytes, length, true);
  }

  /** How many bytes a part of the file's text takes. */
  lengthOf(text: string): number {
    return this.#encode(text, true).length;
  }

  #decode(offset: number, bytes: Buffer, asked: number, isCut: boolean): Piece {
    const isLast = bytes.length < asked || offset + asked >= this.size;
    const { text, used } = this.#codec.decode(bytes, isLast || !isCut);
    return { text, end: offset + used, isLast };
  }

  #bytes(offset: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, this.size - offset)));
    let filled = 0;
    for (let read = -1; read !== 0 && filled < bytes.length; filled += read)
      read = readSync(this.#descriptor, bytes, filled, bytes.length - filled, offset + filled);
    return bytes.subarray(0, filled);
  }

  async #use(encoding: Encoding): Promise<void> {
    [this.#codec, this.#encode] = await Promise.all([
      loadCodec(encoding.name),
      createEncoder({ name: encoding.name, byteOrderMark: false }),
    ]);
    this.#encoding = encoding;
  }
}
