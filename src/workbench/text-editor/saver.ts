import { FileDialog, SWT } from 'mullion';
import { basename, join } from 'node:path';
import { FileError } from '../files/file-error';
import type { TextFile } from '../files/read-file';
import { ask } from '../frame/ask';
import { startingFolder } from '../frame/starting-folder';
import type { Editor } from '../frame/editor';
import type { Workbench } from '../frame/workbench';
import type { TextDocument } from './text-document';

/** Takes a document to its file and back, one task at a time, and asks the user where something could be lost. */
export class Saver {
  readonly #workbench: Workbench;
  readonly #editor: Editor;
  readonly #document: TextDocument;
  #busy: Promise<unknown> = Promise.resolve();
  #saving: Promise<unknown> = Promise.resolve();

  constructor(workbench: Workbench, editor: Editor, document: TextDocument) {
    this.#workbench = workbench;
    this.#editor = editor;
    this.#document = document;
  }

  /** Resolves once every save that was asked for has ended, well or not. */
  get saving(): Promise<unknown> {
    return this.#saving;
  }

  /** Says whether the file now holds the text. */
  save(): Promise<boolean> {
    return (this.#saving = this.#inTurn(async () => {
      const document = this.#document;
      if (document.path === null) return this.#saveAs();
      const change = await document.readChange();
      const isRestorable = document.isMissing && document.readOnlyReason === null;
      if (!document.isDirty && !isRestorable) return true;
      return change ? this.#settleConflict(document.path, change) : this.#write(document.path);
    }));
  }

  /** Asks for a path, and says whether the text was saved there. */
  saveAs(): Promise<boolean> {
    return (this.#saving = this.#inTurn(() => this.#saveAs()));
  }

  /** Shows what another program wrote, unless there are unsaved changes. */
  async followDisk(): Promise<void> {
    await this.#inTurn(async () => {
      const change = await this.#document.readChange();
      if (change && !this.#document.isDirty) this.#document.load(change);
      return true;
    });
  }

  get #topic(): string {
    return `save ${this.#document.path ?? this.#editor.title}`;
  }

  #inTurn(task: () => Promise<boolean>): Promise<boolean> {
    const result = this.#busy.then(task).catch((error) => {
      this.#workbench.report(error, this.#topic);
      return false;
    });
    this.#busy = result;
    return result;
  }

  async #write(path: string): Promise<boolean> {
    const topic = this.#topic;
    await this.#document.saveTo(path, join(this.#workbench.environment.userDataFolder, 'rescue'));
    this.#workbench.notifications.dismiss(topic);
    return true;
  }

  async #saveAs(): Promise<boolean> {
    const { shell, editors } = this.#workbench;
    const dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText('Save As');
    dialog.setFilterPath(startingFolder(this.#workbench));
    dialog.setFileName(this.#editor.title);
    dialog.setOverwrite(true);
    const path = await dialog.open();
    if (path === null) return false;
    const other = await editors.find(path);
    if (other && other !== this.#editor)
      throw new FileError(`Cannot save as ${path}: it is open in another tab. Close that first.`);
    return this.#write(path);
  }

  /** Loading is offered only where Undo would work afterwards, which it does not in a read-only editor. */
  async #settleConflict(path: string, file: TextFile): Promise<boolean> {
    const canLoad = file.readOnlyReason === null;
    const loading = canLoad
      ? 'Loading it replaces your text, and Undo brings that back.'
      : `It cannot be edited now, because ${file.readOnlyReason}.`;
    const answer = await ask(this.#workbench.shell, {
      message: `${basename(path)} has changed on disk.`,
      detail: `${loading} Overwriting it loses what the other program wrote.`,
      yes: canLoad ? '&Load from Disk' : 'Save &As…',
      no: '&Overwrite',
      isUnexpected: true,
    });
    if (answer !== 'yes') return answer === 'no' && this.#write(path);
    if (!canLoad) return this.#saveAs();
    this.#document.load(file);
    return false;
  }
}
