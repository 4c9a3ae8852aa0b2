import { webcrypto } from 'node:crypto';
import { type BigIntStats, constants } from 'node:fs';
import { access, open, stat } from 'node:fs/promises';
import { type DecodedText, decodeText, type Encoding } from './encoding';
import { causeOf, fileError } from './file-error';
import { checkRegular, type FileVersion, versionOf } from './file-version';

export { type FileVersion, versionAt } from './file-version';

const MIB = 1024 * 1024;
/** A larger file would hold up every window while it is decoded. */
export const LARGEST_EDITABLE_FILE = 64 * MIB;
/** How much is shown of a file that is too large, or that is not text. */
const PREVIEW_BYTES = 2 * MIB;

const PROBLEMS: Record<NonNullable<DecodedText['problem']>, string> = {
  binary: 'it is a binary file, and saving it as text would damage it',
  'unknown-encoding': 'it is not valid UTF-8 or UTF-16, so saving could change bytes that you did not edit',
};

export interface TextFile {
  readonly text: string;
  /** Null if the text is only a likeness of the file, or a part of it. */
  readonly encoding: Encoding | null;
  readonly version: FileVersion;
  /** Equal for files with the same bytes. */
  readonly digest: string;
  /** Why the file cannot be edited, in words that can follow "because"; or null if it can be. */
  readonly readOnlyReason: string | null;
}

/** `size` is that of the whole file, if the bytes are only its start. The hashing is off the main thread. */
export async function digestOf(bytes: Buffer, size: number | bigint = bytes.length): Promise<string> {
  return `${size} ${Buffer.from(await webcrypto.subtle.digest('SHA-256', bytes)).toString('hex')}`;
}

async function readBytes(path: string): Promise<{ bytes: Buffer; stats: BigIntStats; isCut: boolean }> {
  checkRegular(await stat(path));
  // Should it have become a pipe since, opening it must still not wait for a writer.
  const handle = await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = await handle.stat({ bigint: true });
    checkRegular(stats);
    if (stats.size <= LARGEST_EDITABLE_FILE) return { bytes: await handle.readFile(), stats, isCut: false };
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(PREVIEW_BYTES), 0, PREVIEW_BYTES, 0);
    return { bytes: buffer.subarray(0, bytesRead), stats, isCut: true };
  } finally {
    await handle.close();
  }
}

function whyNotWritable(path: string): Promise<string | null> {
  return access(path, constants.W_OK).then(
    () => null,
    (error) => `it cannot be written: ${causeOf(error)}`,
  );
}

/** Reads a file for editing. Whatever could not be saved faithfully comes with the reason. */
export async function readTextFile(path: string): Promise<TextFile> {
  try {
    const { bytes, stats, isCut } = await readBytes(path);
    const hashing = digestOf(bytes, isCut ? stats.size : bytes.length);
    const { text, encoding, problem } = decodeText(bytes, isCut);
    const file = { text, encoding, version: versionOf(stats), digest: await hashing };
    const preview = (reason: string): TextFile => ({
      ...file,
      text: text.slice(0, PREVIEW_BYTES),
      encoding: null,
      readOnlyReason: `${reason}. Only its first ${PREVIEW_BYTES / MIB} MiB are shown`,
    });
    if (isCut) return preview(`it is larger than ${LARGEST_EDITABLE_FILE / MIB} MiB`);
    if (problem === 'binary' && text.length > PREVIEW_BYTES) return preview(PROBLEMS.binary);
    return { ...file, readOnlyReason: problem ? PROBLEMS[problem] : await whyNotWritable(path) };
  } catch (error) {
    throw fileError('open', path, error);
  }
}
