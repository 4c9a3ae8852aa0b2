import { CLIPBOARD_FORMATS, type ClipboardFormat } from '../../protocol/clipboard';
import type { Display } from '../core/display';
import { fail, required } from '../core/errors';
import type { ClipboardContents, HostClipboard } from '../core/host';
import { SWT } from '../core/swt';
import { ImageData } from '../graphics/image-data';
import { ImageLoader } from '../graphics/image-loader';
import { DND } from './dnd';
import {
  checkTransfer,
  FileTransfer,
  HTMLTransfer,
  ImageTransfer,
  TextTransfer,
  type Transfer,
  type TransferData,
  URLTransfer,
} from './transfers';

/** The kinds that every system's clipboard has. */
const TRANSFERS: Readonly<Record<ClipboardFormat, Transfer>> = {
  text: TextTransfer.getInstance(),
  html: HTMLTransfer.getInstance(),
  png: ImageTransfer.getInstance(),
};

type Values = Map<string, unknown>;

/** Values of the other kinds stay in the program. They count for as long as the system has what was written with them. */
const kept = new WeakMap<HostClipboard, { values: Values; formats: string; text: string | undefined }>();

function encodePng(image: ImageData): Uint8Array {
  return Object.assign(new ImageLoader(), { data: [image] }).encode(SWT.IMAGE_PNG);
}

/** Other programs get files and links as text. */
function contentsOf(values: Values): ClipboardContents {
  const valueOf = <Value>(transfer: Transfer<Value>): Value | undefined =>
    values.get(transfer.$type.type) as Value | undefined;
  const text =
    valueOf(TextTransfer.getInstance()) ??
    valueOf(URLTransfer.getInstance()) ??
    valueOf(FileTransfer.getInstance())?.join('\n');
  const [html, image] = [valueOf(HTMLTransfer.getInstance()), valueOf(ImageTransfer.getInstance())];
  return { ...(text && { text }), ...(html && { html }), ...(image && { png: encodePng(image) }) };
}

async function keptValues(clipboard: HostClipboard): Promise<Values | undefined> {
  const entry = kept.get(clipboard);
  if (!entry) return undefined;
  const [formats, { text }] = await Promise.all([clipboard.formats(), clipboard.read('text')]);
  if ([...formats].sort().join() === entry.formats && text === entry.text) return entry.values;
  if (kept.get(clipboard) === entry) kept.delete(clipboard);
  return undefined;
}

/**
 * The system's clipboard. Its methods return promises, since nothing may block the main process. Their last argument
 * may be `DND.SELECTION_CLIPBOARD`, for Linux's primary selection, which elsewhere is always empty.
 */
export class Clipboard {
  readonly #display: Display;
  #disposed = false;

  constructor(display: Display) {
    this.#display = required(display, 'display');
  }

  /** The data of that kind, or null if the clipboard holds none. */
  async getContents<Value>(transfer: Transfer<Value>, clipboards: number = DND.CLIPBOARD): Promise<Value | null> {
    const candidates = this.#hostClipboards(clipboards);
    const { type } = checkTransfer(transfer).$type;
    const format = CLIPBOARD_FORMATS.find((each) => TRANSFERS[each] === transfer);
    for (const clipboard of candidates) {
      const found = format ? (await clipboard.read(format))[format] : (await keptValues(clipboard))?.get(type);
      const value = format === 'png' && found ? new ImageData(found as Uint8Array) : found;
      if (transfer.validate(value)) return value;
    }
    return null;
  }

  /** The types that the clipboard holds. Ask a transfer's `isSupportedType` about each. */
  async getAvailableTypes(clipboards: number = DND.CLIPBOARD): Promise<TransferData[]> {
    return (await this.getAvailableTypeNames(clipboards)).map((type) => ({ type }));
  }

  /** The names of those types, such as `text/plain`. */
  async getAvailableTypeNames(clipboards: number = DND.CLIPBOARD): Promise<string[]> {
    const names = new Set<string>();
    for (const clipboard of this.#hostClipboards(clipboards)) {
      for (const format of await clipboard.formats()) names.add(TRANSFERS[format].$type.type);
      for (const name of (await keptValues(clipboard))?.keys() ?? []) names.add(name);
    }
    return [...names];
  }

  /** Replaces the contents. Each item of `data` is of the kind at the same index of `transfers`. */
  setContents(
    data: readonly unknown[],
    transfers: readonly Transfer[],
    clipboards: number = DND.CLIPBOARD,
  ): Promise<void> {
    const targets = this.#hostClipboards(clipboards);
    if (required(data, 'data').length !== required(transfers, 'transfers').length || data.length === 0)
      fail(SWT.ERROR_INVALID_ARGUMENT, 'there must be at least one item, and a transfer for each');
    const values: Values = new Map();
    transfers.forEach((transfer, index) => {
      const { type } = checkTransfer(transfer).$type;
      if (!transfer.validate(data[index])) fail(SWT.ERROR_INVALID_ARGUMENT, `item ${index} is not ${type}`);
      values.set(type, data[index]);
    });
    return this.#write(targets, values);
  }

  /** Empties the clipboard. */
  clearContents(clipboards: number = DND.CLIPBOARD): Promise<void> {
    return this.#write(this.#hostClipboards(clipboards), new Map());
  }

  /** Ends the use of this object. The contents stay on the clipboard. */
  dispose(): void {
    this.#disposed = true;
  }

  /** Whether `dispose` was called. */
  isDisposed(): boolean {
    return this.#disposed;
  }

  async #write(targets: readonly HostClipboard[], values: Values): Promise<void> {
    const contents = contentsOf(values);
    for (const format of CLIPBOARD_FORMATS) values.delete(TRANSFERS[format].$type.type);
    const entry = { values, formats: Object.keys(contents).sort().join(), text: contents.text };
    for (const clipboard of targets) {
      if (values.size > 0) kept.set(clipboard, entry);
      else kept.delete(clipboard);
    }
    await Promise.all(targets.map((clipboard) => clipboard.write(contents)));
  }

  #hostClipboards(clipboards: number): HostClipboard[] {
    if (this.#disposed) fail(SWT.ERROR_WIDGET_DISPOSED, 'Clipboard');
    if (this.#display.isDisposed()) fail(SWT.ERROR_DEVICE_DISPOSED);
    const { clipboard, primarySelection } = this.#display.host;
    return [
      ...(clipboards & DND.CLIPBOARD ? [clipboard] : []),
      ...(clipboards & DND.SELECTION_CLIPBOARD && primarySelection ? [primarySelection] : []),
    ];
  }
}
