import { opendir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { createPace } from '../documents/pace';
import { pathFromBytes, systemPath } from '../files/file-names';

export interface Entry {
  readonly name: string;
  readonly isFolder: boolean;
}

/** So many entries are read, or sorted, in a millisecond or two. */
const STEP = 256;
/** The coarsest step of a file system's clock, which is FAT's. */
const CLOCK_STEP_MS = 2000;
const collator = new Intl.Collator(undefined, { numeric: true });

/** A link counts as what it leads to, and a broken one as a file. */
async function leadsToFolder(link: string): Promise<boolean> {
  return (await stat(systemPath(link)).catch(() => null))?.isDirectory() ?? false;
}

const compare = (a: Entry, b: Entry): number =>
  Number(b.isFolder) - Number(a.isFolder) || collator.compare(a.name, b.name) || (a.name < b.name ? -1 : 1);

/** A merge sort that lets other work in. */
async function sort(entries: Entry[], pace: () => Promise<void>): Promise<Entry[]> {
  await pace();
  if (entries.length <= STEP) return entries.sort(compare);
  const middle = entries.length >> 1;
  const [left, right] = [await sort(entries.slice(0, middle), pace), await sort(entries.slice(middle), pace)];
  const merged: Entry[] = [];
  for (let [l, r] = [0, 0]; ;) {
    const [a, b] = [left[l], right[r]];
    if (!a || !b) return merged.concat(left.slice(l), right.slice(r));
    const isLeft = compare(a, b) < 0;
    if (isLeft) l++;
    else r++;
    if (merged.push(isLeft ? a : b) % STEP === 0) await pace();
  }
}

/** What is in a folder: its folders first, and each kind by name, with numbers as numbers. */
export async function listFolder(path: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  // Node's typings do not know that entries can have their names as bytes.
  for await (const entry of await opendir(systemPath(path), { encoding: 'buffer' as 'utf8', bufferSize: STEP })) {
    const name = pathFromBytes(entry.name as unknown as Buffer);
    const isFolder = entry.isSymbolicLink() ? await leadsToFolder(join(path, name)) : entry.isDirectory();
    entries.push({ name, isFolder });
  }
  return sort(entries, createPace());
}

/** Stays the same while a folder's entries do. Null if it changed so lately that another change might not show. */
export async function stampOf(path: string): Promise<string | null> {
  const { ino, mode, mtimeMs } = await stat(systemPath(path));
  return Date.now() - mtimeMs > CLOCK_STEP_MS ? `${ino} ${mode} ${mtimeMs}` : null;
}
