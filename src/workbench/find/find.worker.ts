import type { ContentChange, TextEdit } from 'mullion';
import { serve } from '../frame/workers';
import { slicesOf } from '../text-editor/edit-slices';
import { findAround, replaceAll, replaceAt, type Replacement, type Search } from './matches';

let text = '';
let slices: TextEdit[][] = [];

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
  /** Returns the number of matches. The edits wait for `takeEdits`, which gives a slice at a time. */
  replaceAll(search: Search, replacement: Replacement, caret: number): number {
    const all = replaceAll(text, search, replacement, caret);
    slices = slicesOf(all.edits);
    return all.count;
  },
  takeEdits: () => slices.shift(),
};

/** A copy of a text, and the searches in it. */
export type FindApi = typeof api;

serve(api);
