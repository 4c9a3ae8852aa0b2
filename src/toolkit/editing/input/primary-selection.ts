import type { Control } from '../../core/control';
import { SWT } from '../../core/swt';
import { Clipboard } from '../../dnd/clipboard';
import { DND } from '../../dnd/dnd';
import { TextTransfer } from '../../dnd/transfers';
import { textOf } from '../content/styled-text-content';
import { spanOf } from '../selection';
import type { Target } from './moves';

/** A longer selection empties the primary one. Selecting all of a huge file must not copy it. */
const LONGEST = 1_048_576;

/** On Linux, what the user selects becomes the primary selection, and the middle button pastes that with `paste`. */
export function usePrimarySelection(control: Control, { editor, view }: Target, paste: () => Promise<void>): void {
  const { $display: display } = control;
  let isDue = false;
  editor.observers.push({ selectionChanged: () => void (isDue = true) });

  // The text is read once, when the button or the key is let go, and not at each step of a drag.
  const offer = (): Promise<void> | undefined => {
    const span = spanOf(editor.main);
    const isWanted = isDue && display.host.primarySelection && !view.options.echo && span.end > span.start;
    isDue = false;
    if (!isWanted) return undefined;
    const text = span.end - span.start <= LONGEST ? textOf(editor.content, span) : '';
    return new Clipboard(display).setContents([text], [TextTransfer.getInstance()], DND.SELECTION_CLIPBOARD);
  };
  control.addDefaultAction(SWT.MouseUp, offer);
  // A field that selects its text as Tab enters it has not been selected in by the user.
  control.addDefaultAction(SWT.KeyUp, ({ keyCode }) => (keyCode === SWT.TAB ? (isDue = false) : offer()));

  control.addDefaultAction(SWT.MouseDown, ({ button, x, y }) => {
    if (button !== 2 || !display.host.primarySelection || !editor.editable) return undefined;
    editor.choose([view.geometry.caretAt(view.geometry.placeAt(x, y))]);
    return control.$isGoing ? undefined : paste();
  });
}
