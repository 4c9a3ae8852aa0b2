import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';

export interface Entry {
  readonly name: string;
  readonly isFolder: boolean;
}

/** Version control's own folders and the desktop's litter, which nobody edits by hand. */
const HIDDEN = new Set(['.git', '.hg', '.svn', '.DS_Store', 'Thumbs.db']);
/** The coarsest step of a file system's clock, which is FAT's. */
const CLOCK_STEP_MS = 2000;
const collator = new Intl.Collator(undefined, { numeric: true });

/** A link counts as what it leads to, and a broken one as a file. */
async function leadsToFolder(link: string): Promise<boolean> {
  return (await stat(link).catch(() => null))?.isDirectory() ?? false;
}

/** What is in a folder: its folders first, and each kind by name, with numbers as numbers. */
export async function listFolder(path: string): Promise<Entry[]> {
  const found = (await readdir(path, { withFileTypes: true })).filter(({ name }) => !HIDDEN.has(name));
  const entries = found.map((entry) => ({
    name: entry.name,
    isFolder: entry.isDirectory(),
    isLink: entry.isSymbolicLink(),
  }));
  const links = entries.filter(({ isLink }) => isLink);
  await Promise.all(links.map(async (link) => (link.isFolder = await leadsToFolder(join(path, link.name)))));
  return entries.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || collator.compare(a.name, b.name));
}

/** Stays the same while a folder's entries do. Null if it changed so lately that another change might not show. */
export async function stampOf(path: string): Promise<string | null> {
  const { ino, mode, mtimeMs } = await stat(path);
  return Date.now() - mtimeMs > CLOCK_STEP_MS ? `${ino} ${mode} ${mtimeMs}` : null;
}
