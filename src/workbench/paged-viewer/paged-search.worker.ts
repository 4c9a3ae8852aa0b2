import { readSync } from 'node:fs';
import { serve } from '../frame/workers';
import { findInFile, type Found, LONGEST_READ, type Search } from './search';

/** What the worker does. It reads by the viewer's own descriptor, and so the same file even after a rotation. */
const api = {
  find(descriptor: number, search: Search): Promise<Found | null> {
    const buffer = Buffer.allocUnsafeSlow(LONGEST_READ);
    const read = (start: number, end: number): Buffer =>
      buffer.subarray(0, readSync(descriptor, buffer, 0, Math.max(0, end - start), start));
    return findInFile(search, read, (fraction) => void caller.report(fraction));
  },
};

const caller = serve<{ report(fraction: number): void }>(api);

/** The calls that the worker answers. */
export type PagedSearchApi = typeof api;
