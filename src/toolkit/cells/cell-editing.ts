import type { Rect } from '../../protocol/geometry';
import type { Control, Mount } from '../core/control';
import type { Event } from '../core/event';
import { SWT } from '../core/swt';
import type { CellEditable } from './cell-renderer';

/** What an editor takes in place of a parent: it lies on the view, and is no child for a layout to move. */
export function editorMount(widget: Control): Mount {
  return { layer: 'trim', owner: widget };
}

/** Puts an editor over its cell. One that needs more height reaches over the neighbouring rows. */
export function placeEditor({ control }: CellEditable, widget: Control, cell: Rect): void {
  const height = Math.max(cell.height, control.sizes.request('vertical', cell.width).minimum);
  const y = cell.y - Math.floor((height - cell.height) / 2);
  control.setBounds(cell.x, Math.max(Math.min(y, widget.getSize().y - height), 0), cell.width, height);
}

/**
 * Calls `stop` when the user is done with an editor. The Enter that confirms an input method's text never gets here:
 * it arrives as that text, not as a key.
 */
export function watchEditor({ control }: CellEditable, stop: (canceled: boolean) => void): void {
  control.addListener(SWT.Traverse, (event) => {
    if (event.detail === SWT.TRAVERSE_ESCAPE) useUp(event, () => stop(true));
    else if (event.detail === SWT.TRAVERSE_RETURN) useUp(event, () => stop(false));
    else if (event.detail & (SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS)) useUp(event, () => stop(false));
  });
  control.addListener(SWT.DefaultSelection, () => stop(false));
  control.addListener(SWT.FocusOut, () => stop(false));
  control.addListener(SWT.Dispose, () => stop(true));
}

/** Keeps a traversal key from also closing the dialog around the view, or pressing its default button. */
function useUp(event: Event, action: () => void): void {
  event.detail = SWT.TRAVERSE_NONE;
  event.doit = true;
  action();
}
