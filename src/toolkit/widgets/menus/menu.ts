import type { Control } from '../../core/control';
import type { Shell } from '../../core/shell';
import { Widget } from '../../core/widget';

export abstract class Menu extends Widget {
  abstract getShell(): Shell;
  /** @internal */
  abstract createBar(): Control;
  /** @internal */
  abstract popUp(x: number, y: number, byKeyboard: boolean): void;
}
