import type { Context } from '../../../cairo/context';
import type { Rect } from '../../../protocol/geometry';
import type { Control } from '../../core/control';
import type { Event } from '../../core/event';
import { fixedRequest, type Orientation, type SizeRequest } from '../../layout/size-request';
import type { TreePath } from '../../models/tree-model';
import type { StyleContext } from '../../theme/style-context';
import { type CellDescription, CellRenderer, type CellRendererMode, type RendererOptions } from '../cell-renderer';
import { CellRendererState } from '../cell-state';

/** The signals of a toggle cell. */
export interface ToggleSignals {
  /** The user asks for the row to have the state `active`. The cell changes only once the model does. */
  toggled: [path: TreePath, active: boolean];
}

/** Shows a check box or a radio button. */
export class CellRendererToggle extends CellRenderer<ToggleSignals> {
  /** Whether it is checked. */
  active = false;
  /** Whether it shows as neither checked nor unchecked, whatever `active` is. */
  inconsistent = false;
  /** Whether it is a radio button. The program unchecks the other rows. */
  radio = false;
  /** Set it to `inert` for a cell that only shows a state. */
  override mode: CellRendererMode = 'activatable';

  constructor(options: RendererOptions<CellRendererToggle> = {}) {
    super();
    Object.assign(this, options);
  }

  override render(cr: Context, widget: Control, _backgroundArea: Rect, cellArea: Rect, flags: number): void {
    const part = this.#indicator(widget, flags);
    const box = this.contentArea(cellArea, part.style.minWidth, part.style.minHeight);
    if (this.radio) part.renderOption(cr, box);
    else part.renderCheck(cr, box);
  }

  override activate(_event: Event | null, _widget: Control, path: TreePath): boolean {
    this.emit('toggled', path, this.radio || this.inconsistent || !this.active);
    return true;
  }

  override describe(): CellDescription {
    return {
      text: '',
      checked: this.inconsistent ? 'mixed' : Boolean(this.active),
      ...(this.radio && { radio: true }),
    };
  }

  protected override measure(widget: Control, orientation: Orientation): SizeRequest {
    const { minWidth, minHeight } = this.#indicator(widget, CellRendererState.NONE).style;
    return fixedRequest(orientation === 'horizontal' ? minWidth : minHeight);
  }

  #indicator(widget: Control, flags: number): StyleContext {
    return widget.getStyleContext().part(this.radio ? 'radio' : 'check', {
      checked: this.active,
      inconsistent: this.inconsistent,
      disabled: (flags & CellRendererState.INSENSITIVE) !== 0,
    });
  }
}
