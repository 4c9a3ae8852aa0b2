import { type Rect, rectContains } from '../../../protocol/geometry';
import type { Control } from '../control';

/** Shows the tooltip of whatever the pointer rests on, until the pointer leaves that. */
export class ToolTips {
  #shown: { view: Control; area: Rect } | null = null;

  show(_control: Control, _x: number, _y: number): void {}

  pointerMoved(x: number, y: number): void {
    if (this.#shown && !rectContains(this.#shown.area, x, y)) this.hide();
  }

  hide(): void {
    const view = this.#shown?.view;
    this.#shown = null;
    view?.dispose();
  }
}
