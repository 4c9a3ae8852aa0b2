import type { Globs } from '../files/exclusions';
import { serve } from '../frame/workers';
import { type TreeListener, TreeWatch } from './tree-watch';

let current: TreeWatch | undefined;
let last: Promise<unknown> = Promise.resolve();

const api = {
  /** Watches this folder in place of the last. */
  watch(folder: string | null, excluded: Globs): Promise<void> {
    const replace = async (): Promise<void> => {
      await current?.close();
      current = folder === null ? undefined : new TreeWatch(folder, excluded, listener);
      await current?.start();
    };
    return (last = last.then(replace, replace));
  },
};

/** What the worker answers. */
export type WatchingApi = typeof api;

const listener = serve<TreeListener>(api);
