import type { Rect } from '../../protocol/geometry';
import type { Control, Mount } from '../core/control';
import { Scrollable } from '../core/scrollable';
import { SWT } from '../core/swt';
import type { CellEditable } from './cell-renderer';

/** An editor's name quotes this much of the text. */
const NAME_LENGTH = 80;
const ENDING_TRAVERSALS = SWT.TRAVERSE_ESCAPE | SWT.TRAVERSE_RETURN | SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS;

/** What an editor takes in place of a parent: it lies on the view, and is no child for a layout to move. */
export function editorMount(widget: Control): Mount {
  return { layer: 'trim', owner: widget };
}

/** Gives a field the compact look of an editor in a cell, and a name that says what it edits. */
export function asCellEditor<Field extends Control>(field: Field, text: string): Field {
  field.getStyleContext().addClass('cell-editor');
  field.getAccessible().setName(`Edit ${text.slice(0, NAME_LENGTH)}`.trim());
  return field;
}

/** Puts an editor over its cell, with its text where the cell's was. It covers neighbours if it needs more room. */
export function placeEditor({ control }: CellEditable, widget: Control, cell: Rect): void {
  const around = control instanceof Scrollable ? control.computeTrim(cell.x, cell.y, cell.width, cell.height) : cell;
  const room = widget instanceof Scrollable ? widget.getClientArea() : { ...widget.getBounds(), x: 0, y: 0 };
  const within = (start: number, size: number, roomStart: number, roomSize: number): number =>
    Math.max(roomStart, Math.min(start, roomStart + roomSize - size));
  const width = Math.min(room.width, Math.max(around.width, control.sizes.request('horizontal').minimum));
  const needed = control.sizes.request('vertical', width)[
    control.sizes.mode() === 'constant-size' ? 'minimum' : 'natural'
  ];
  const height = Math.min(room.height, Math.max(cell.height, needed));
  const y = cell.y - Math.floor((height - cell.height) / 2);
  control.setBounds(within(around.x, width, room.x, room.width), within(y, height, room.y, room.height), width, height);
}

/**
 * Calls `stop` when the user is done with an editor. The Enter that confirms an input method's text never gets here:
 * it arrives as that text, not as a key.
 */
export function watchEditor({ control }: CellEditable, stop: (canceled: boolean) => void): void {
  control.addListener(SWT.Traverse, (event) => {
    const { detail, stateMask } = event;
    const breaksLine = detail === SWT.TRAVERSE_RETURN && stateMask & SWT.SHIFT && control.getStyle() & SWT.MULTI;
    if (!(detail & ENDING_TRAVERSALS) || breaksLine) return;
    // The key must not also close the dialog around the view, or press its default button.
    event.detail = SWT.TRAVERSE_NONE;
    event.doit = true;
    stop(detail === SWT.TRAVERSE_ESCAPE);
  });
  control.addListener(SWT.DefaultSelection, () => stop(false));
  control.addListener(SWT.FocusOut, () => stop(false));
  control.addListener(SWT.Dispose, () => stop(true));
}
