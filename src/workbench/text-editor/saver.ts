import { FileDialog, SWT } from 'mullion';
import { basename, join } from 'node:path';
import { FileError } from '../files/file-error';
import { ask } from '../frame/ask';
import { startingFolder } from '../frame/frame-commands';
import type { Editor } from '../frame/editor';
import type { Workbench } from '../frame/workbench';
import type { TextDocument } from './text-document';

/** Takes a document to its file and back, one task at a time, and asks the user where something could be lost. */
export class Saver {
  readonly #workbench: Workbench;
  readonly #editor: Editor;
  readonly #document: TextDocument;
  #busy: Promise<unknown> = Promise.resolve();

  constructor(workbench: Workbench, editor: Editor, document: TextDocument) {
    this.#workbench = workbench;
    this.#editor = editor;
    this.#document = document;
  }

  /** Says whether the file now holds the text. */
  save(): Promise<boolean> {
    return this.#inTurn(async () => {
      const { path, readOnlyReason } = this.#document;
      if (path === null) return this.#saveAs();
      if (readOnlyReason !== null && !this.#document.isDirty) return true;
      const onDisk = await this.#document.compareWithDisk();
      if (!this.#document.isDirty && onDisk !== 'missing') return true;
      return onDisk === 'changed' ? this.#settleConflict(path) : this.#write(path);
    });
  }

  /** Asks for a path, and says whether the text was saved there. */
  saveAs(): Promise<boolean> {
    return this.#inTurn(() => this.#saveAs());
  }

  /** Shows what another program wrote, unless there are unsaved changes. */
  async followDisk(): Promise<void> {
    await this.#inTurn(async () => {
      if ((await this.#document.compareWithDisk()) === 'changed' && !this.#document.isDirty)
        await this.#document.reload();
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

  async #settleConflict(path: string): Promise<boolean> {
    const answer = await ask(this.#workbench.shell, {
      message: `${basename(path)} has changed on disk.`,
      detail:
        'Loading it replaces your text, and Undo brings that back. Overwriting it loses what the other program wrote.',
      yes: '&Load from Disk',
      no: '&Overwrite',
    });
    if (answer === 'yes') await this.#document.reload();
    return answer === 'no' && this.#write(path);
  }
}
