import type { Control } from '../../core/control';
import type { Event } from '../../core/event';
import { SWT } from '../../core/swt';
import { Text } from '../../editing/text';
import { asCellEditor, editorMount } from '../cell-editing';
import type { CellEditable, RendererOptions } from '../cell-renderer';
import { TextualRenderer } from './textual';

const EDITOR_ALIGNMENTS = { start: SWT.NONE, center: SWT.CENTER, end: SWT.RIGHT };

/** Shows text. If it is `editable`, a `Text` edits it in place; where that has several lines, Shift+Enter adds one. */
export class CellRendererText extends TextualRenderer<string> {
  /** What is shown. */
  text = '';

  constructor(options: RendererOptions<CellRendererText> = {}) {
    super();
    Object.assign(this, options);
  }

  override startEditing(_event: Event | null, widget: Control): CellEditable | null {
    const text = this.getShownText();
    const lines = this.wrap || /[\n\r]/.test(text) ? SWT.MULTI | SWT.WRAP : EDITOR_ALIGNMENTS[this.alignment];
    const control = asCellEditor(new Text(editorMount(widget), SWT.BORDER | lines), text);
    control.setText(text);
    control.selectAll();
    return { control, commit: (path) => this.emit('edited', path, control.getText()) };
  }

  /** A program without types may connect any column. */
  protected override getShownText(): string {
    return String(this.text ?? '');
  }
}
