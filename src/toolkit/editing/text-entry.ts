import { fail } from '../core/errors';
import { SWT } from '../core/swt';
import * as typed from '../core/typed-listeners';
import { ST } from './st';
import { TextSurface } from './text-surface';

/** What every control that is typed into has: a limit, the clipboard, undo, and the listeners for edits. */
export abstract class TextEntry extends TextSurface {
  /** Whether the user may change the text. */
  getEditable(): boolean {
    this.checkWidget();
    return this.$editor.editable;
  }

  /** Says whether the user may change the text. The program always may. */
  setEditable(editable: boolean): void {
    this.checkWidget();
    this.$editor.editable = editable;
    this.$view.compose('', 0);
    this.descriptionChanged();
  }

  /** Sets the length past which the user cannot add text. A negative limit is none. */
  setTextLimit(limit: number): void {
    this.checkWidget();
    if (limit === 0) fail(SWT.ERROR_CANNOT_BE_ZERO, 'the text limit; use setEditable(false)');
    this.$editor.limit = limit > 0 ? Math.ceil(limit) : Infinity;
  }

  /** Moves the selected text to the clipboard. Where the user may not edit, it is only copied. */
  cut(): Promise<void> {
    this.checkWidget();
    return this.$keyboard.clipboard.cut();
  }

  /** Puts the selected text on the clipboard, unless it is a password. */
  copy(): Promise<void> {
    this.checkWidget();
    return this.$keyboard.clipboard.copy();
  }

  /** Replaces the selection with the clipboard's text. The user's further input waits until that is done. */
  paste(): Promise<void> {
    this.checkWidget();
    return this.$keyboard.clipboard.paste();
  }

  /** Takes back the last step of the content's history, and selects what was selected before it. */
  undo(): void {
    this.checkWidget();
    this.$keyboard.invoke(ST.UNDO);
  }

  /** Makes the last undone step again. */
  redo(): void {
    this.checkWidget();
    this.$keyboard.invoke(ST.REDO);
  }

  /** Hears that the text was changed through this control. */
  addModifyListener(listener: typed.ModifyListener): void {
    this.addTypedListener(typed.MODIFY_METHODS, listener);
  }

  /** Undoes `addModifyListener`. */
  removeModifyListener(listener: typed.ModifyListener): void {
    this.removeTypedListener(typed.MODIFY_METHODS, listener);
  }

  /** Hears of an edit beforehand, and may change its `text` or clear `doit`. Undo and redo are not asked about. */
  addVerifyListener(listener: typed.VerifyListener): void {
    this.addTypedListener(typed.VERIFY_METHODS, listener);
  }

  /** Undoes `addVerifyListener`. */
  removeVerifyListener(listener: typed.VerifyListener): void {
    this.removeTypedListener(typed.VERIFY_METHODS, listener);
  }

  /** In `widgetDefaultSelected`, hears Enter in a single line. A `StyledText` also tells of what the user selects. */
  addSelectionListener(listener: typed.SelectionListener): void {
    this.addTypedListener(typed.SELECTION_METHODS, listener);
  }

  /** Undoes `addSelectionListener`. */
  removeSelectionListener(listener: typed.SelectionListener): void {
    this.removeTypedListener(typed.SELECTION_METHODS, listener);
  }
}
