import type { Point } from '../../graphics/point';
import type { Control } from '../control';
import { SWT } from '../swt';

/** Sends `SWT.MenuDetect`, then opens the menu of the control, or of the nearest ancestor that has one. */
export function openContextMenu(control: Control, onDisplay: Point, detail: number): void {
  const { doit, x, y } = control.$send(SWT.MenuDetect, { x: onDisplay.x, y: onDisplay.y, detail });
  if (!doit || control.$isGoing) return;
  const menu = control.getMenu();
  if (menu) menu.$popUp(x, y, detail === SWT.MENU_KEYBOARD);
  else if (control.$layer === 'child' && control.$parentControl)
    openContextMenu(control.$parentControl, onDisplay, detail);
}
