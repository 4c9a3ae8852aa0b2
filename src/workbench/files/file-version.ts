import type { BigIntStats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { codeOf } from './file-error';
import { systemPath } from './file-names';

/** Differs whenever the file at a path has been written or replaced, or has other permissions. */
export type FileVersion = string;

/** The time of the last change of any kind is in it, since programs can set the time of the last write back. */
export function versionOf({
  ino,
  size,
  mtimeNs,
  ctimeNs,
  mode,
}: Pick<BigIntStats, 'ino' | 'size' | 'mtimeNs' | 'ctimeNs' | 'mode'>): FileVersion {
  return [ino, size, mtimeNs, ctimeNs, mode].join(' ');
}

/** For `catch`: null if the error says that there is no such file. */
export function unlessMissing(error: unknown): null {
  if (codeOf(error) === 'ENOENT') return null;
  throw error;
}

/** The version of the file at a path, or null if there is none. */
export function versionAt(path: string): Promise<FileVersion | null> {
  return stat(systemPath(path), { bigint: true }).then(versionOf, (error) =>
    codeOf(error) === 'ENOTDIR' ? null : unlessMissing(error),
  );
}

/** Throws unless it is an ordinary file. Reading a pipe or a device might never end. */
export function checkRegular(stats: Pick<BigIntStats, 'isFile' | 'isDirectory'>): void {
  if (!stats.isFile())
    throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is a pipe, a socket or a device, and not a file');
}

/** The size of the file that had a version. */
export const sizeOf = (version: FileVersion): number => Number(version.split(' ')[1]);
