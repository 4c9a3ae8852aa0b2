import { type KeyEvent, SWT } from 'mullion';
import { KeyStroke } from '../frame/commands/key-binding';

const strokes = (keys: string): KeyStroke[] => keys.split(' ').map((key) => new KeyStroke(key));

const WORKBENCH_KEYS = strokes(
  'F1 F11 Ctrl+P Ctrl+J Ctrl+` Ctrl+, Ctrl+= Ctrl+- Ctrl+0 Ctrl+1 Ctrl+2 Ctrl+3 Ctrl+Tab Ctrl+PageUp Ctrl+PageDown',
);
/** These are ^_, ^@ and ^^. With any other key, Shift makes no difference to a shell. */
const SHIFTED_CONTROLS = strokes('Ctrl+Shift+- Ctrl+Shift+2 Ctrl+Shift+6');

/** Whether a key goes to the shell even if the workbench has a command for it. */
export function isShellKey(event: KeyEvent): boolean {
  const matches = (key: KeyStroke): boolean => key.matches(event);
  if (event.stateMask & SWT.COMMAND) return false;
  if (event.stateMask & SWT.CTRL && event.stateMask & SWT.SHIFT) return SHIFTED_CONTROLS.some(matches);
  return !WORKBENCH_KEYS.some(matches);
}
