import { Display } from '../core/display';
import { required } from '../core/errors';
import type { Shell } from '../core/shell';
import { SWT } from '../core/swt';
import type { Cursor } from '../graphics/cursor';

/** Pieces of work may overlap without nesting, so a shell's own cursor returns only after the last. */
const busyShells = new WeakMap<Shell, { count: number; readonly ownCursor: Cursor | null }>();

/** Returns the function that ends this piece of work. */
function markBusy(shell: Shell): () => void {
  const waitCursor = shell.getDisplay().getSystemCursor(SWT.CURSOR_WAIT);
  const busy = busyShells.get(shell) ?? { count: 0, ownCursor: shell.getCursor() };
  busyShells.set(shell, busy);
  if (busy.count++ === 0) shell.setCursor(waitCursor);
  return () => {
    if (--busy.count > 0) return;
    busyShells.delete(shell);
    if (shell.isDisposed() || shell.getCursor() !== waitCursor) return;
    shell.setCursor(busy.ownCursor?.isDisposed() ? null : busy.ownCursor);
  };
}

/** Tells the user that the program is working. */
export class BusyIndicator {
  private constructor() {}

  /**
   * Runs `work` at once, and shows the wait cursor in the display's shells until what it returns has settled. Input
   * goes on meanwhile. Null stands for the current display.
   */
  static async showWhile<Result>(display: Display | null, work: () => Result | Promise<Result>): Promise<Result> {
    required(work, 'work');
    const target = display ?? Display.getCurrent();
    const endings = target?.getShells().map(markBusy) ?? [];
    try {
      target?.update();
      return await work();
    } finally {
      for (const end of endings) end();
    }
  }
}
