import type { Globs } from '../files/exclusions';
import type { FindQuery } from '../text-editor/find-query';

/** All that decides what a search finds. It is plain data, so that it can go to a worker. */
export interface Request {
  readonly folder: string;
  readonly query: FindQuery;
  /** With none, every file is included. */
  readonly include: Globs;
  readonly exclude: Globs;
  readonly usesIgnoreFiles: boolean;
  /** The most results. */
  readonly limit: number;
}

/** One glob of a list. A comma within braces or brackets, or after a backslash, belongs to it. */
const GLOB = /(?:\\.|\{[^{}]*\}|\[[^[\]]*\]|[^,])+/g;

/** The globs of a field, relative to the folder. `./` ties one to the top, and any other applies at every depth. */
export function parseGlobs(text: string): Globs {
  const typed = (text.match(GLOB) ?? []).map((glob) => glob.trim()).filter(Boolean);
  return typed.map((each) => {
    const glob = each.replace(/\/$/, '');
    if (glob === '.' || glob === '') return '**';
    if (/^\.?\//.test(glob)) return glob.replace(/^\.?\//, '');
    return glob.startsWith('**/') ? glob : `**/${glob}`;
  });
}

/** What to type in a field for just this path, which is relative to the folder and has forward slashes. */
export function globFor(path: string): string {
  return path === '' ? '' : `./${path.replace(/[\\*?[\]{}(),!]/g, '\\$&')}`;
}
