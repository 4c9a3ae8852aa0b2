import { readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { pathFromBytes, systemPath } from '../files/file-names';
import type { Position } from '../frame/editor';
import { isWithin } from '../frame/paths';
import type { FileIndex } from './file-index';
import { type Match, match, wordsOf } from './ranking';

const MOST_RESULTS = 100;
/** Puts a recent file before others, unless it matches far worse. */
const RECENT_BONUS = 0.3;

/** What the user has typed, and what it is about. */
export interface Query {
  readonly text: string;
  readonly folder: string | null;
  /** Absolute paths, the latest first. */
  readonly recent: readonly string[];
}

/** The best files first, each relative to the folder if it is in it, and where to go in the chosen one. */
export interface Answer {
  readonly files: readonly Match[];
  readonly position?: Position;
}

function isFile(path: string): boolean {
  try {
    return statSync(systemPath(path), { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** The files of a folder whose names begin with the last part of a path. */
function completions(path: string): string[] {
  const [folder, start] = /[\\/]$/.test(path) ? [path, ''] : [dirname(path), basename(path)];
  try {
    const names = readdirSync(systemPath(folder), 'buffer').map((name) => pathFromBytes(name));
    const fitting = names.filter((name) => name.startsWith(start)).slice(0, MOST_RESULTS);
    return fitting.map((name) => join(folder, name)).filter(isFile);
  } catch {
    return [];
  }
}

/** Answers a query. It reads the disk, so it is for a worker. */
export function findFiles(index: FileIndex, { text, folder, recent }: Query): Answer {
  const typed = text.trim().replace(/^~(?=[\\/])/, () => homedir());
  const isExact = (name: string): boolean =>
    (folder !== null || isAbsolute(name)) && isFile(resolve(folder ?? '', name));
  const shorten = (path: string): string =>
    (folder !== null && isWithin(folder, path) ? relative(folder, path) : path).replaceAll(sep, '/');
  // A file's own name may end in a colon and digits.
  const [, name = typed, line, column] = (!isExact(typed) && /^(.+?):(\d*)(?::(\d*))?:?$/s.exec(typed)) || [];
  const position = line ? { line: Number(line), column: Number(column || 1) } : undefined;
  const words = wordsOf(isAbsolute(name) ? shorten(name) : name);

  const best = new Map<string, Match>();
  const offer = (found: Match | null, bonus = 0): void => {
    if (found && found.score + bonus > (best.get(found.path)?.score ?? -Infinity))
      best.set(found.path, { ...found, score: found.score + bonus });
  };
  const offerPath = (path: string, score: number): void =>
    offer({ indices: [], ...match(shorten(path), words), path: shorten(path), score });
  for (const found of index.find(words)) offer(found);
  recent.filter(isFile).forEach((path, age) => {
    if (words.length === 0) offerPath(path, recent.length - age);
    else offer(match(shorten(path), words), RECENT_BONUS - age / 1000);
  });
  // A path that is typed in full leads to its file, even an ignored one.
  if (isAbsolute(name)) for (const path of completions(name)) offerPath(path, 2);
  if (isExact(name)) offerPath(resolve(folder ?? '', name), 3);
  const files = [...best.values()].sort((a, b) => b.score - a.score || (a.path < b.path ? -1 : 1));
  return { files: files.slice(0, MOST_RESULTS), position };
}
