import { followMove } from '../frame/paths';
import type { Workbench } from '../frame/workbench';

const STATE_KEY = 'quickOpen.recent';
const MOST_KEPT = 50;

/** Keeps track of the files that were active in the open folder. Returns what gives them, the latest first. */
export function trackRecentFiles(workbench: Workbench): () => string[] {
  const get = (): string[] => [workbench.folderState.get(STATE_KEY)].flat().filter((path) => typeof path === 'string');
  const set = (paths: string[]): void =>
    workbench.folderState.set({ [STATE_KEY]: [...new Set(paths)].slice(0, MOST_KEPT) });
  let last: string | null = null;
  workbench.editors.changed.listen(() => {
    const path = workbench.editors.active?.path ?? null;
    if (path !== null && path !== last) set([path, ...get()]);
    last = path;
  });
  workbench.fileMoved.listen((move) => set(get().map((path) => followMove(path, move))));
  return get;
}
