import { access, constants, readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

/** A file or a folder, as a chooser lists it. A link counts as what it leads to. */
export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

/** Some kinds of file, under a name. `patterns` is like `*.jpg;*.png`. */
export interface FileFilter {
  readonly name: string;
  readonly patterns: string;
}

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'you do not have permission',
  EPERM: 'you do not have permission',
  ENOENT: 'it does not exist',
  ENOTDIR: 'a part of the path is not a folder',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ERR_INVALID_ARG_VALUE: 'the name holds a character that no file can have',
};

/** What went wrong with a path, in a sentence for the user. */
export function explainFailure(error: unknown): string {
  const { code = '', path = 'that path', message } = error as NodeJS.ErrnoException;
  return `Cannot open ${path}: ${REASONS[code] ?? message}.`;
}

/** The absolute path for what the user typed while in `folder`. A leading `~` is the home folder. */
export function resolveTyped(folder: string, typed: string): string {
  return /^~(?:[/\\]|$)/.test(typed) ? resolve(join(homedir(), typed.slice(1))) : resolve(folder, typed);
}

/** What is at a path. It rejects for a folder that cannot be read, and for nothing unless that `mayBeNew` in a folder. */
export async function inspect(path: string, mayBeNew: boolean): Promise<'folder' | 'file' | 'nothing'> {
  try {
    if (!(await stat(path)).isDirectory()) return 'file';
    await access(path, constants.R_OK);
    return 'folder';
  } catch (error) {
    if (!mayBeNew || (error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    await stat(dirname(path));
    return 'nothing';
  }
}

/** The folders and then the files, each in the order of a dictionary, with numbers by their value. */
export async function listFolder(folder: string): Promise<FolderEntry[]> {
  const leadsToFolder = async (name: string): Promise<boolean> =>
    (await stat(join(folder, name)).catch(() => null))?.isDirectory() === true;
  const entries: FolderEntry[] = [];
  for (const found of await readdir(folder, { withFileTypes: true })) {
    const { name } = found;
    entries.push({ name, isFolder: found.isSymbolicLink() ? await leadsToFolder(name) : found.isDirectory() });
  }
  const collator = new Intl.Collator(undefined, { numeric: true });
  return entries.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || collator.compare(a.name, b.name));
}

/** Each pattern of a filter. `*.*` stands for every file, also one with no extension. */
export function patternsOf({ patterns }: FileFilter): string[] {
  return patterns.split(';').map((pattern) => pattern.trim().replace(/^\*\.\*$/, '*'));
}

/** A test for the names that a filter lets through, whatever their case. `*` is any text, and `?` any character. */
export function matcherFor(filter: FileFilter): RegExp {
  const toSource = (pattern: string): string =>
    pattern
      .replace(/[\\^$.+()[\]{}|/]/g, '\\$&')
      .replace(/\*+/g, '.*')
      .replaceAll('?', '.');
  return new RegExp(`^(?:${patternsOf(filter).map(toSource).join('|')})$`, 'isu');
}
