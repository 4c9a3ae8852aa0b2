import { type Shell, SWT } from 'mullion';
import { asNumber, asRecord } from './json';
import type { StoredState } from './stored-state';

const SMALLEST = { x: 480, y: 320 };
const USUAL = { width: 1200, height: 780 };

/** Gives the window its stored size. Returns the function that stores it again, in the desktop's pixels whatever the zoom. */
export function restoreWindowSize(shell: Shell, state: StoredState): () => void {
  const display = shell.getDisplay();
  const [screen, zoom] = [display.getPrimaryMonitor().getClientArea(), display.getZoomFactor()];
  const stored = asRecord(state.get('window'));
  let width = asNumber(stored.width, USUAL.width, 0, screen.width * zoom);
  let height = asNumber(stored.height, USUAL.height, 0, screen.height * zoom);
  shell.setMinimumSize(SMALLEST);
  shell.setSize(Math.round(width / zoom), Math.round(height / zoom));
  if (stored.isMaximized === true) shell.setMaximized(true);
  const store = (): void => {
    const [{ x, y }, factor] = [shell.getSize(), display.getZoomFactor()];
    if (!shell.getMaximized() && !shell.getFullScreen())
      [width, height] = [Math.round(x * factor), Math.round(y * factor)];
    state.set({ window: { width, height, isMaximized: shell.getMaximized() } });
  };
  // The size is then known even if the program is killed.
  shell.addListener(SWT.Deactivate, store);
  return store;
}
