// The trash of freedesktop.org's specification, from which any of Linux's file managers can restore.
import { lstat, mkdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, parse, relative } from 'node:path';
import { ERROR_CODES, fail } from '../../src/toolkit/core/errors';

const PRIVATE = 0o700;
const STICKY = 0o1000;
/** A name has at most 255 bytes, and that of its record is longer by a number and a suffix. */
const LONGEST_NAME_BYTES = 230;

async function mountPointOf(folder: string, device: number): Promise<string> {
  const parent = dirname(folder);
  return parent === folder || (await stat(parent)).dev !== device ? folder : mountPointOf(parent, device);
}

/** A file on another disk goes to a trash at the top of that one, so that it need not be copied. */
async function trashOfDisk(top: string): Promise<string> {
  const user = process.getuid?.();
  const shared = await lstat(join(top, '.Trash')).catch(() => null);
  const trash = join(top, shared?.isDirectory() && shared.mode & STICKY ? `.Trash/${user}` : `.Trash-${user}`);
  await mkdir(trash, { recursive: true, mode: PRIVATE });
  const found = await lstat(trash);
  if (!found.isDirectory() || found.uid !== user) throw new Error(`${trash} is not a folder of your own`);
  return trash;
}

/** The trash for a path, and how that trash records the path. */
async function trashFor(path: string): Promise<{ trash: string; origin: string }> {
  const { XDG_DATA_HOME: data = '' } = process.env;
  const trash = join(isAbsolute(data) ? data : join(homedir(), '.local/share'), 'Trash');
  await mkdir(trash, { recursive: true, mode: PRIVATE });
  const { dev: device } = await stat(dirname(path));
  if (device === (await stat(trash)).dev) return { trash, origin: path };
  const top = await mountPointOf(dirname(path), device);
  return { trash: await trashOfDisk(top), origin: relative(top, path) };
}

function recordOf(origin: string): string {
  const now = new Date();
  const localTime = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
  return `[Trash Info]\nPath=${origin.split('/').map(encodeURIComponent).join('/')}\nDeletionDate=${localTime}\n`;
}

/** Making the record is what reserves a name, also against other programs. */
async function reserve(trash: string, wanted: string, text: string): Promise<{ file: string; record: string }> {
  const characters = [...wanted];
  while (Buffer.byteLength(characters.join('')) > LONGEST_NAME_BYTES) characters.shift();
  const { name, ext } = parse(characters.join(''));
  for (let count = 1; ; count++) {
    const candidate = count === 1 ? name + ext : `${name}.${count}${ext}`;
    const [file, record] = [join(trash, 'files', candidate), join(trash, 'info', `${candidate}.trashinfo`)];
    if (await lstat(file).catch(() => null)) continue;
    try {
      await writeFile(record, text, { flag: 'wx' });
      return { file, record };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}

/** Moves an absolute path to the user's trash. A link goes itself, and what it points at stays. */
export async function moveToTrash(given: string): Promise<void> {
  if (process.platform === 'darwin' || process.platform === 'win32')
    fail(ERROR_CODES.ERROR_NOT_IMPLEMENTED, "only the Electron host can reach this system's trash");
  const path = join(await realpath(dirname(given)), basename(given));
  const { trash, origin } = await trashFor(path);
  for (const part of ['files', 'info']) await mkdir(join(trash, part), { recursive: true, mode: PRIVATE });
  const { file, record } = await reserve(trash, basename(path), recordOf(origin));
  try {
    await rename(path, file);
  } catch (error) {
    await rm(record, { force: true });
    throw error;
  }
}
