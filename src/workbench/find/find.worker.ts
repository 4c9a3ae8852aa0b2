import type { ContentChange, TextEdit } from 'mullion';
import { serve } from '../frame/workers';
import { findAround, replaceAll, replaceAt, type Replacement, type Search, takeSlice } from './matches';

let text = '';
let edits: TextEdit[] = [];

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
  /** Returns the number of matches. The edits wait for `takeEdits`. */
  replaceAll(search: Search, replacement: Replacement, caret: number): number {
    const all = replaceAll(text, search, replacement, caret);
    edits = all.edits;
    return all.count;
  },
  takeEdits: () => takeSlice(edits),
};

/** A copy of a text, and the searches in it. */
export type FindApi = typeof api;

serve(api);
