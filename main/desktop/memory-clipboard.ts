import type { ClipboardFormat } from '../../src/protocol/clipboard';
import type { ClipboardContents, HostClipboard } from '../../src/toolkit/core/host';

/** A clipboard that no other program shares. */
export class MemoryClipboard implements HostClipboard {
  contents: ClipboardContents = {};

  formats(): Promise<ClipboardFormat[]> {
    return Promise.resolve(Object.keys(this.contents) as ClipboardFormat[]);
  }

  read(): Promise<ClipboardContents> {
    return Promise.resolve(this.contents);
  }

  write(contents: ClipboardContents): Promise<void> {
    this.contents = contents;
    return Promise.resolve();
  }
}
