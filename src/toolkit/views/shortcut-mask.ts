import type { Display } from '../core/display';
import { SWT } from '../core/swt';

/** Ctrl, or Command on macOS. It is asked each time, since the browser's viewer may be on another system. */
export function shortcutMaskOf(display: Display): number {
  return display.host.platform === 'mac' ? SWT.COMMAND : SWT.CTRL;
}
