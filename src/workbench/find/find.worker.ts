import type { ContentChange } from 'mullion';
import { serve } from '../frame/workers';
import { findAround, replaceAll, replaceAt, type Replacement, type Search } from './matches';

let text = '';

const api = {
  append(chunk: string): void {
    text += chunk;
  },
  /** Each batch has its last change first. */
  change(batches: readonly (readonly ContentChange[])[]): void {
    for (const changes of batches) {
      let [tail, reached] = ['', text.length];
      for (const { start, removedLength, text: added } of changes) {
        tail = added + text.slice(start + removedLength, reached) + tail;
        reached = start;
      }
      text = text.slice(0, reached) + tail;
    }
  },
  findAround: (search: Search, offset: number) => findAround(text, search, offset),
  replaceAt: (search: Search, replacement: Replacement, offset: number) => replaceAt(text, search, replacement, offset),
  replaceAll: (search: Search, replacement: Replacement, caret: number) => replaceAll(text, search, replacement, caret),
};

/** A copy of a text, and the searches in it. */
export type FindApi = typeof api;

serve(api);
