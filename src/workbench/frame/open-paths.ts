import { stat } from 'node:fs/promises';
import { FileError, fileError } from '../files/file-error';
import type { Position } from './editor';

/** What the paths on a command line turn out to be. */
export interface Targets {
  readonly folder: string | null;
  readonly files: readonly { readonly path: string; readonly position?: Position }[];
  readonly problems: readonly Error[];
}

/** A path may end in `:line` or `:line:column`, unless there is a file of just that name. */
async function locate(given: string): Promise<{ path: string; isFolder: boolean; position?: Position }> {
  try {
    return { path: given, isFolder: (await stat(given)).isDirectory() };
  } catch (error) {
    const [, path, line, column = 1] = /^(.+?):(\d+)(?::(\d+))?:?$/s.exec(given) ?? [];
    if (path === undefined) throw fileError('open', given, error);
    return { ...(await locate(path)), position: { line: Number(line), column: Number(column) } };
  }
}

/** Sorts paths into one folder, files, and messages about the rest. */
export async function sortPaths(paths: readonly string[]): Promise<Targets> {
  const results = await Promise.allSettled(paths.map(locate));
  const found = results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
  const [folder, ...otherFolders] = found.filter(({ isFolder }) => isFolder);
  return {
    folder: folder?.path ?? null,
    files: found.filter(({ isFolder }) => !isFolder),
    problems: [
      ...results.flatMap((result) => (result.status === 'rejected' ? (result.reason as Error) : [])),
      ...otherFolders.map(({ path }) => new FileError(`Cannot open ${path}: a window shows one folder.`)),
    ],
  };
}
