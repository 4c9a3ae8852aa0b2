import { readdir, readFile, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { claimAbandoned, setAside } from './owners';
import { bytesOf, removeRescue, RESCUE_FORMAT, RESCUE_NOTE, rescuedCopy, writeFileSafely } from './write-file';

/** The old content of a file whose save in place was cut off. The file itself may be half written. */
export class Rescue {
  readonly #folder: string;

  constructor(
    folder: string,
    /** The file that was being saved. */
    readonly path: string,
  ) {
    this.#folder = folder;
  }

  /** Where the old content is. */
  get copy(): string {
    return rescuedCopy(this.#folder, this.path);
  }

  /** Gives the file its old content again. */
  async putBack(): Promise<void> {
    await writeFileSafely(this.path, bytesOf(this.copy), dirname(this.#folder));
    await this.discard();
  }

  discard(): Promise<void> {
    return removeRescue(this.#folder, this.path);
  }
}

async function readNote(folder: string): Promise<string | null> {
  try {
    const { version, path } = JSON.parse(await readFile(join(folder, RESCUE_NOTE), 'utf8')) as Record<string, unknown>;
    return version === RESCUE_FORMAT && typeof path === 'string' ? path : null;
  } catch {
    return null;
  }
}

/** Takes over what copies of the program that have ended left in `rescueFolder`. What cannot be read is set aside. */
export async function claimRescues(rescueFolder: string): Promise<{ rescues: Rescue[]; unreadable: string[] }> {
  const [rescues, unreadable] = [[] as Rescue[], [] as string[]];
  for (const folder of await claimAbandoned(rescueFolder)) {
    const names = (await readdir(folder)).filter((name) => !name.startsWith('.'));
    const path = await readNote(folder);
    // Until its copy is whole, a file is not touched.
    if (names.length === (path === null ? 0 : 1)) await rm(folder, { recursive: true });
    else if (path === null) unreadable.push(await setAside(folder));
    else rescues.push(new Rescue(folder, path));
  }
  return { rescues, unreadable };
}
