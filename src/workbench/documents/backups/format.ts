// A backup is a folder. docs/files.md describes what is in it.
import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';
import { StringDecoder } from 'node:string_decoder';
import { type Encoding, isEncoding } from '../../files/codecs/encodings';
import { readPiece } from '../../files/text-reader';
import { asRecord } from '../../frame/json';
import type { Identity } from '../text-document';

export const ABOUT_FILE = 'about.json';
/** A folder gets this before its name when it is deleted, so that half of one is never taken for a backup. */
export const DELETED = 'deleted-';
const FORMAT_VERSION = 1;
const CHECKSUM_LENGTH = 16;
/** Text in one record. It is encoded and summed in well under a millisecond. */
export const RECORD_UNITS = 65_536;
/** What an edit costs in a record, besides its text. */
const EDIT_UNITS = 24;

/** Whose text a backup holds. */
export interface About {
  readonly identity: Identity;
  readonly encoding: Encoding;
  readonly isEncodingChosen: boolean;
  /** Of the file that the text comes from. Another digest means that another program has written it since. */
  readonly digest: string | null;
}

/** Where the text that a journal starts from is, until its own copy has been written. */
export type Origin =
  | { readonly kind: 'file'; readonly path: string; readonly digest: string; readonly encoding: string }
  | { readonly kind: 'journal' | 'none' };

/** The first record of a journal. */
export interface JournalHead {
  readonly origin: Origin;
  readonly length: number;
}

/** An offset, how much is removed there, and what is inserted. */
export type Edit = readonly [start: number, removed: number, text: string];

export const baseName = (generation: number): string => `${generation}.base`;
export const journalName = (generation: number): string => `${generation}.journal`;
/** NaN for a file that belongs to no generation. */
export const generationOf = (name: string): number => Number(/^(\d+)\.(?:base|journal)$/.exec(name)?.[1]);

export function formatAbout(about: About): string {
  return `${JSON.stringify({ version: FORMAT_VERSION, ...about }, null, 2)}\n`;
}

/** Throws words that can follow a colon. */
export function parseAbout(json: string): About {
  const { version, identity, encoding, isEncodingChosen, digest } = asRecord(JSON.parse(json));
  if (typeof version === 'number' && version > FORMAT_VERSION) throw new Error('a newer Mullion wrote it');
  const { path, key, title } = asRecord(identity);
  const isNamed = typeof path === 'string' || (path === null && typeof key === 'string' && typeof title === 'string');
  if (version !== FORMAT_VERSION || !isNamed || !isEncoding(encoding)) throw new SyntaxError();
  return {
    identity: identity as Identity,
    encoding,
    isEncodingChosen: isEncodingChosen === true,
    digest: typeof digest === 'string' ? digest : null,
  };
}

const checksumOf = (json: string): string => createHash('sha256').update(json).digest('hex').slice(0, CHECKSUM_LENGTH);

/** One line: a checksum, a space and JSON. */
export function formatRecord(value: object): Buffer {
  const json = JSON.stringify(value);
  return Buffer.from(`${checksumOf(json)} ${json}\n`);
}

/** Edits that count only together. All records but the last say that there is more. */
export function* formatEdits(edits: Iterable<Edit>): Generator<Buffer> {
  let [record, units] = [[] as Edit[], 0];
  for (const [start, removed, text] of edits) {
    for (let at = 0; at === 0 || at < text.length; at += RECORD_UNITS) {
      if (units >= RECORD_UNITS) {
        yield formatRecord({ edits: record, more: true });
        [record, units] = [[], 0];
      }
      const part = text.slice(at, at + RECORD_UNITS);
      record.push([start + at, at === 0 ? removed : 0, part]);
      units += part.length + EDIT_UNITS;
    }
  }
  yield formatRecord({ edits: record });
}

/** Each whole line's value, or null where its checksum is wrong. A last line without its end was cut off, and is left out. */
export async function* readRecords(path: string): AsyncGenerator<Record<string, unknown> | null> {
  const [handle, decoder] = [await open(path, 'r'), new StringDecoder()];
  try {
    let rest = '';
    for (let bytes; (bytes = await readPiece(handle, RECORD_UNITS)).length > 0;) {
      const lines = decoder.write(bytes).split('\n');
      lines[0] = rest + lines[0]!;
      rest = lines.pop()!;
      for (const line of lines) {
        const json = line.slice(CHECKSUM_LENGTH + 1);
        yield line.startsWith(checksumOf(json)) ? asRecord(JSON.parse(json)) : null;
      }
    }
  } finally {
    await handle.close();
  }
}
