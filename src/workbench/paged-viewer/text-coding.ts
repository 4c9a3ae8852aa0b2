import { type Codec, RAW_RUN } from '../files/codecs/codec';
import type { Encoding } from '../files/codecs/encodings';
import { loadCodec } from '../files/codecs/streams';
import { markOf } from '../files/codecs/unicode';

/** How a file's text is stored. It is plain data, so that it can go to a worker. */
export interface TextForm extends Encoding {
  /** What ends a line. A CR before an LF belongs to the terminator too. */
  readonly terminator: '\n' | '\r';
}

type Units = Uint8Array | Uint16Array | Uint32Array;

/** Finds lines and characters in bytes from the middle of a file. They must start on a code unit. */
export class TextCoding {
  readonly form: TextForm;
  /** The bytes of a code unit. */
  readonly unit: number;
  /** The bytes of the byte-order mark. */
  readonly first: number;
  readonly #codec: Codec;
  readonly #terminator: number;
  readonly #return: number;

  private constructor(form: TextForm, codec: Codec) {
    this.form = form;
    this.unit = codec.unitBytes;
    this.first = form.byteOrderMark ? markOf(form.name).length : 0;
    this.#codec = codec;
    const unitOf = (character: string): number => this.#units(codec.encode(character) ?? Buffer.alloc(0))[0] ?? 0;
    this.#terminator = unitOf(form.terminator);
    this.#return = unitOf('\r');
  }

  static async of(form: TextForm): Promise<TextCoding> {
    return new TextCoding(form, await loadCodec(form.name));
  }

  /** The text of some bytes. Each byte that is no part of a character gives half a surrogate pair. */
  decode(bytes: Buffer): string {
    return this.#codec.decode(bytes, true).text;
  }

  /** How many bytes a text took that `decode` gave. */
  lengthOf(text: string): number {
    const lengthOfPart = (part: string, index: number): number =>
      (index % 2 === 0 ? this.#codec.encode(part)?.length : undefined) ?? part.length;
    return text.split(RAW_RUN).reduce((length, part, index) => length + lengthOfPart(part, index), 0);
  }

  /** How many lines end in some bytes. */
  countLines(bytes: Buffer): number {
    if (!bytes.includes(this.form.terminator)) return 0;
    const [units, terminator] = [this.#units(bytes), this.#terminator];
    let count = 0;
    for (let index = 0; index < units.length; index++) if (units[index] === terminator) count++;
    return count;
  }

  /** Where the line after the first `count` terminators starts, or -1 if there are fewer. */
  afterLines(bytes: Buffer, count: number): number {
    const units = this.#units(bytes);
    let next = 0;
    for (let found = 0; found < count; found++) {
      next = units.indexOf(this.#terminator, next) + 1;
      if (next === 0) return -1;
    }
    return next * this.unit;
  }

  /** Where the last line that starts within some bytes, or at their end, does so; or -1. */
  lastLineStart(bytes: Buffer): number {
    const index = this.#units(bytes).lastIndexOf(this.#terminator);
    return index < 0 ? -1 : (index + 1) * this.unit;
  }

  /** The bytes of the terminator that some bytes end in: one unit, or two for CRLF. */
  terminatorLength(bytes: Buffer): number {
    const isPair = this.form.terminator === '\n' && this.#units(bytes).at(-2) === this.#return;
    return isPair ? 2 * this.unit : this.unit;
  }

  /** How many of some bytes belong to a character that began before them. Legacy encodings do not show that. */
  leftOver(bytes: Buffer): number {
    if (this.unit === 2)
      return (bytes[this.form.name.endsWith('LE') ? 1 : 0] ?? 0) >> 2 === 0x37 && bytes.length > 1 ? 2 : 0;
    let count = 0;
    while (this.form.name === 'UTF-8' && count < 3 && (bytes[count] ?? 0) >> 6 === 2) count++;
    return count;
  }

  #units(bytes: Buffer): Units {
    if (this.unit === 1) return bytes;
    const { buffer, byteOffset } = bytes.byteOffset % this.unit === 0 ? bytes : Uint8Array.from(bytes);
    return new (this.unit === 2 ? Uint16Array : Uint32Array)(
      buffer as ArrayBuffer,
      byteOffset,
      Math.floor(bytes.length / this.unit),
    );
  }
}

/** Text as the user gets to see it, with a replacement character for each byte that is no part of one. */
export const presentable = (text: string): string => text.replace(/\p{Surrogate}/gu, '\ufffd');
