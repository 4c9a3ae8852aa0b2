import { lstat, readlink } from 'node:fs/promises';
import { createPace } from '../../documents/pace';
import type { TextDocument } from '../../documents/text-document';
import { detectEncoding, isBinary } from '../../files/codecs/detect';
import type { Encoding } from '../../files/codecs/encodings';
import { createDecoder } from '../../files/codecs/streams';
import { causeOf, codeOf } from '../../files/file-error';
import { systemPath } from '../../files/file-names';
import { openRegular, readPiece } from '../../files/text-reader';
import { canBeArgument, type Git, nameList } from '../repository/git';

const MEBIBYTES = 4;
const LARGEST = MEBIBYTES * 1024 * 1024;
const PIECE_BYTES = 64 * 1024;

/** One version of a file. It has a text, or a problem, or neither if the file does not exist. */
export interface Version {
  readonly text?: string;
  /** Why it cannot be compared, as a sentence. */
  readonly problem?: string;
  /** Tells one stored version from another. */
  readonly id?: string;
}

const TOO_LARGE: Version = { problem: `This file is not compared, because it is larger than ${MEBIBYTES} MiB.` };

/** `likely` is the encoding of another version, which is better than a guess. */
async function decode(bytes: Buffer, likely?: Encoding): Promise<Version> {
  if (isBinary(bytes)) return { problem: 'This file is not compared, because it is binary.' };
  const found = await detectEncoding(bytes.subarray(0, PIECE_BYTES), bytes.length <= PIECE_BYTES);
  const isUndecided = found.isGuess || (bytes.length > PIECE_BYTES && !found.byteOrderMark);
  const decoder = await createDecoder(isUndecided && likely && !likely.name.startsWith('UTF-') ? likely : found);
  const pace = createPace();
  let text = '';
  for (let start = 0; start < bytes.length; start += PIECE_BYTES, await pace())
    text += decoder(bytes.subarray(start, start + PIECE_BYTES), start + PIECE_BYTES >= bytes.length);
  return { text };
}

/** A document's text, with its unsaved changes. */
export function readDocument({ content }: TextDocument): Version {
  return content.getCharCount() > LARGEST ? TOO_LARGE : { text: content.getText() };
}

/** A file as it is on disk. Like git, it takes a link for the path that it holds. */
export async function readWorkingFile(path: string): Promise<Version> {
  try {
    const stats = await lstat(systemPath(path));
    if (stats.isSymbolicLink()) return { text: await readlink(systemPath(path)) };
    if (stats.isDirectory()) return {};
    if (stats.size > LARGEST) return TOO_LARGE;
    const { handle } = await openRegular(path);
    return await decode(await readPiece(handle, stats.size).finally(() => handle.close()));
  } catch (error) {
    return ['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '')
      ? {}
      : { problem: `This file cannot be read: ${causeOf(error)}.` };
  }
}

/** Which stored version is wanted. */
export interface StoredFile {
  /** A commit, or `:0` for the index. */
  readonly revision: string;
  readonly name: string;
  /** Set to get it as a checkout would write it, for comparing with the working file. */
  readonly asCheckedOut?: boolean;
  readonly encoding?: Encoding;
}

/** A file as git has stored it. `known` is returned if it is still that. */
export async function readStored(
  git: Git,
  { revision, name, asCheckedOut, encoding }: StoredFile,
  known?: Version,
): Promise<Version> {
  // Only git 2.38 and later have -z here, so names that can do without it do.
  const [flags, end] = /[\r\n]/.test(name) ? [['-z'], '\0'] : [[], '\n'];
  const answer = await git.run(['cat-file', '--batch-check', ...flags], {
    input: nameList([`${revision}:${name}`], end),
  });
  const [, hash, size] = /^([0-9a-f]+) blob (\d+)$/.exec(answer) ?? [];
  if (!hash) return {};
  const id = `${hash} ${encoding?.name}`;
  if (known?.id === id) return known;
  if (Number(size) > LARGEST) return TOO_LARGE;
  const how = asCheckedOut && canBeArgument(name) ? ['--filters', `--path=${name}`] : ['blob'];
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of git.stream(['cat-file', ...how, hash])) {
    if ((length += chunk.length) > LARGEST) return { ...TOO_LARGE, id };
    chunks.push(chunk);
  }
  return { ...(await decode(Buffer.concat(chunks), encoding)), id };
}

/** Whether a path is a symbolic link. */
export async function isLink(path: string): Promise<boolean> {
  return (await lstat(systemPath(path)).catch(() => null))?.isSymbolicLink() ?? false;
}
