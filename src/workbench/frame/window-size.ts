import { type Shell, SWT } from 'mullion';
import { asNumber, asRecord } from './json';
import type { StoredState } from './stored-state';

const SMALLEST = { x: 480, y: 320 };
const USUAL = { width: 1200, height: 780 };

/** Gives the window its stored size. Returns the function that stores it again. */
export function restoreWindowSize(shell: Shell, state: StoredState): () => void {
  const screen = shell.getDisplay().getPrimaryMonitor().getClientArea();
  const stored = asRecord(state.get('window'));
  let width = asNumber(stored.width, USUAL.width, 0, screen.width);
  let height = asNumber(stored.height, USUAL.height, 0, screen.height);
  shell.setMinimumSize(SMALLEST);
  shell.setSize(width, height);
  if (stored.isMaximized === true) shell.setMaximized(true);
  const noteSize = (): void => {
    if (!shell.getMaximized() && !shell.getFullScreen()) ({ x: width, y: height } = shell.getSize());
  };
  const store = (): void => {
    noteSize();
    state.set({ window: { width, height, isMaximized: shell.getMaximized() } });
  };
  // The size is then known even if the program is killed.
  shell.addListener(SWT.Deactivate, store);
  return store;
}
