import { relative, sep } from 'node:path';
import picomatch from 'picomatch';
import type { Globs } from '../files/exclusions';
import { serve } from '../frame/workers';
import { type Hit, hitsIn, PAGE } from './hits';
import { hitsInFile, OutputReader } from './output-reader';
import { type Order, planReplacement } from './replacement';
import type { Request } from './request';

let request: Request;
let reader: OutputReader;
let accepts: (path: string) => boolean;
let pieces: string[] = [];
let found: Hit[] = [];

function matcherOf(globs: Globs, ifNone: boolean): (name: string) => boolean {
  if (globs.length === 0) return () => ifNone;
  const matches = picomatch(
    globs.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true, nonegate: true, noextglob: true, posix: true, flags: 's' },
  );
  return (name) => matches(name);
}

function takeText(): string {
  const text = pieces.join('');
  pieces = [];
  return text;
}

const api = {
  begin(given: Request): void {
    request = given;
    const [isIncluded, isExcluded] = [matcherOf(given.include, true), matcherOf(given.exclude, false)];
    const nameOf = (path: string): string => relative(given.folder, path).replaceAll(sep, '/');
    accepts = (path) => isIncluded(nameOf(path)) && !isExcluded(nameOf(path));
    // ripgrep has left out what is excluded.
    reader = new OutputReader(given, given.include.length === 0 ? () => true : accepts);
  },
  accepts: (path: string) => accepts(path),
  read: (bytes: Uint8Array) => reader.read(bytes),
  takeNews: () => reader.takeNews(),
  findInFile: async (path: string) => void (found = await hitsInFile(request.query, path, request.limit + 1)),
  /** Adds to the text that the next `findInText` or `planReplacement` takes. */
  append: (piece: string) => void pieces.push(piece),
  findInText: () => void (found = hitsIn(request.query, takeText(), request.limit + 1)),
  /** The next page of what `findInFile` or `findInText` found. */
  takeHits: () => found.splice(0, PAGE),
  planReplacement: (order: Order) => planReplacement(request, takeText(), order),
};

/** All that runs the user's pattern or globs, for the search that began last. */
export type SearchApi = typeof api;

serve(api);
