import type { Control } from '../../core/control';
import type { Event } from '../../core/event';
import { SWT } from '../../core/swt';
import { Combo } from '../../views/combo/combo';
import { asCellEditor, editorMount } from '../cell-editing';
import type { CellEditable, RendererOptions } from '../cell-renderer';
import { CellRendererText } from './text';

/** Shows text. If it is `editable`, a `Combo` opens in its place, and choosing an item ends the editing. */
export class CellRendererCombo extends CellRendererText {
  /** What the user chooses from. */
  items: readonly string[] = [];
  /** Whether the user may also type a text that is not among the items. */
  hasEntry = false;

  constructor(options: RendererOptions<CellRendererCombo> = {}) {
    super();
    Object.assign(this, options);
  }

  override startEditing(_event: Event | null, widget: Control): CellEditable {
    const { hasEntry } = this;
    const text = this.getShownText();
    const control = asCellEditor(new Combo(editorMount(widget), hasEntry ? SWT.NONE : SWT.READ_ONLY), text);
    control.setItems(this.items);
    control.setText(text);
    control.selectAll();
    control.addListener(SWT.Selection, () => control.$send(SWT.DefaultSelection));
    control.addListener(SWT.Collapse, ({ detail }) => detail === SWT.CANCEL && control.dispose());
    // The list opens once the area has placed the editor.
    widget.$display.asyncExec(() => control.$isGoing || control.setListVisible(true));
    const chosen = (): string => (hasEntry || control.getSelectionIndex() >= 0 ? control.getText() : text);
    return { control, commit: (path) => this.emit('edited', path, chosen()) };
  }
}
