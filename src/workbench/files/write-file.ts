import { randomBytes } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { access, type FileHandle, mkdir, open, readFile, readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { causeOf, codeOf, FileError, fileError } from './file-error';
import { checkRegular, type FileVersion, versionOf } from './read-file';

/** What says that a file cannot be replaced by a new one, though it may still be written where it is. */
const CANNOT_REPLACE = new Set(['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EXDEV', 'EINVAL']);
const PERMISSION_BITS = 0o7777;
const OWNER_ONLY = 0o600;

const uniquePart = (): string => randomBytes(6).toString('hex');

function unlessMissing(error: unknown): null {
  if (codeOf(error) === 'ENOENT') return null;
  throw error;
}

async function using<T>(opening: Promise<FileHandle>, use: (handle: FileHandle) => Promise<T>): Promise<T> {
  const handle = await opening;
  try {
    return await use(handle);
  } finally {
    await handle.close();
  }
}

/** The file that a path leads to, even if a link at its end points at nothing yet. */
async function followLinks(path: string): Promise<string> {
  const existing = await realpath(path).catch(unlessMissing);
  if (existing !== null) return existing;
  const link = await readlink(path).catch(unlessMissing);
  return link === null ? path : followLinks(resolve(await realpath(dirname(path)), link));
}

/** Makes a new or renamed entry last through a power cut. Windows and some file systems cannot, and need not. */
async function syncFolder(folder: string): Promise<void> {
  await using(open(folder, 'r'), (handle) => handle.sync()).catch(() => {});
}

/** With `old`, the file also gets that one's owner and mode. */
async function fill(handle: FileHandle, bytes: Buffer, old: Stats | null = null): Promise<FileVersion> {
  for (let done = 0; done < bytes.length;)
    done += (await handle.write(bytes, done, bytes.length - done, done)).bytesWritten;
  await handle.truncate(bytes.length);
  // After the writing, which would clear a set-user-ID bit.
  if (old) await copyOwnerAndMode(handle, old);
  await handle.sync();
  return versionOf(await handle.stat({ bigint: true }));
}

async function copyOwnerAndMode(handle: FileHandle, old: Stats): Promise<void> {
  const created = await handle.stat();
  if (created.uid !== old.uid || created.gid !== old.gid) await handle.chown(old.uid, old.gid);
  await handle.chmod(old.mode & PERMISSION_BITS);
}

/** Writes a new file beside the old one, and swaps them in one step. */
async function replace(
  target: string,
  bytes: Buffer,
  old: Stats | null,
  mode = old ? OWNER_ONLY : undefined,
): Promise<FileVersion> {
  const temporary = join(dirname(target), `.mullion-${uniquePart()}.tmp`);
  try {
    const version = await using(open(temporary, 'wx', mode), (handle) => fill(handle, bytes, old));
    await rename(temporary, target);
    await syncFolder(dirname(target));
    return version;
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {});
    throw error;
  }
}

/** Writes into the file itself, once a copy of it is safe on disk. If that fails, the old bytes are put back. */
async function overwrite(target: string, bytes: Buffer, rescueFolder: string): Promise<FileVersion> {
  const oldBytes = await readFile(target);
  const rescue = join(rescueFolder, `${uniquePart()}-${basename(target).slice(-60)}`);
  await mkdir(rescueFolder, { recursive: true });
  await replace(rescue, oldBytes, null, OWNER_ONLY);
  let isDamaged = false;
  try {
    return await using(open(target, 'r+'), (handle) =>
      fill(handle, bytes).catch(async (error: unknown) => {
        await fill(handle, oldBytes).catch(() => (isDamaged = true));
        throw isDamaged
          ? new FileError(`Cannot save ${target}: ${causeOf(error)}. Its old content is in ${rescue}.`)
          : error;
      }),
    );
  } finally {
    if (!isDamaged) await rm(rescue, { force: true });
  }
}

/**
 * Saves bytes so that a failure at any step leaves the old content whole. Symbolic links, hard links, the mode and
 * the owner stay as they are. A file that must be written in place is first copied to `rescueFolder`.
 */
export async function writeFileSafely(path: string, bytes: Buffer, rescueFolder: string): Promise<FileVersion> {
  try {
    const target = await followLinks(path);
    const old = await stat(target).catch(unlessMissing);
    if (!old) return await replace(target, bytes, null);
    checkRegular(old);
    // Replacing needs only the folder's permission, and must not get round the file's own.
    await access(target, constants.W_OK);
    if (old.nlink > 1) return await overwrite(target, bytes, rescueFolder);
    return await replace(target, bytes, old).catch((error: unknown) => {
      if (!CANNOT_REPLACE.has(codeOf(error) ?? '')) throw error;
      return overwrite(target, bytes, rescueFolder);
    });
  } catch (error) {
    throw fileError('save', path, error);
  }
}
