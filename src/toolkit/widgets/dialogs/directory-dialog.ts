import { required } from '../../core/errors';
import { PathDialog } from './path-dialog';

/** Asks for a folder. */
export class DirectoryDialog extends PathDialog {
  #message = '';

  /** The message. */
  getMessage(): string {
    return this.#message;
  }

  /** Sets a text that says what the folder is for. Only the toolkit's own chooser shows it. */
  setMessage(message: string): void {
    this.#message = required(message, 'message');
  }

  /** Resolves to the absolute path of the folder, or to null if the user cancels. */
  async open(): Promise<string | null> {
    const { paths } = await this.$choose({
      kind: 'directory',
      title: this.getText() || 'Select Folder',
      folder: this.getFilterPath(),
      message: this.#message,
    });
    const [folder = null] = paths;
    if (folder !== null) this.setFilterPath(folder);
    return folder;
  }
}
