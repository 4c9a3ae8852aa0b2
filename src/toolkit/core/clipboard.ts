import { TextTransfer } from '../dnd/transfers';
import type { Display } from './display';
import { fail, required } from './errors';
import { SWT } from './swt';

export { TextTransfer };

/** The system's clipboard. Its methods return promises, since nothing may block the main process. */
export class Clipboard {
  readonly #display: Display;
  #disposed = false;

  constructor(display: Display) {
    this.#display = required(display, 'display');
  }

  /** The data of that kind, or null if the clipboard holds none. */
  async getContents(transfer: TextTransfer): Promise<string | null> {
    this.#check();
    required(transfer, 'transfer');
    return (await this.#display.host.readClipboardText()) || null;
  }

  /** Replaces the contents. Each item of `data` is of the kind at the same index of `transfers`. */
  setContents(data: readonly string[], transfers: readonly TextTransfer[]): Promise<void> {
    this.#check();
    const [text] = required(data, 'data');
    const matches =
      data.length === required(transfers, 'transfers').length &&
      transfers.every((transfer, index) => transfer.validate(data[index]));
    if (text === undefined || !matches) fail(SWT.ERROR_INVALID_ARGUMENT, 'each item needs a transfer of its kind');
    return this.#display.host.writeClipboardText(text);
  }

  /** Ends the use of this object. The contents stay on the clipboard. */
  dispose(): void {
    this.#disposed = true;
  }

  /** Whether `dispose` was called. */
  isDisposed(): boolean {
    return this.#disposed;
  }

  #check(): void {
    if (this.#disposed) fail(SWT.ERROR_WIDGET_DISPOSED, 'Clipboard');
    if (this.#display.isDisposed()) fail(SWT.ERROR_DEVICE_DISPOSED);
  }
}
