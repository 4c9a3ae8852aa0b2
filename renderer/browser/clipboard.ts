import { CLIPBOARD_FORMATS, CLIPBOARD_TYPES, type ClipboardFormat } from '../../src/protocol/clipboard';
import { MAX_PAGE_MESSAGE_BYTES, type PageContents, type PageMessage } from '../../src/protocol/page';
import { showNotice } from './notice';

/** How long a paste event stands for the clipboard: the host has to hear of the key and ask, perhaps over SSH. */
const PASTE_LIFETIME_MS = 5000;

/** What the clipboard holds. A string is text as it is, and an image in Base64. */
type Held = Partial<Record<ClipboardFormat, string | Blob>>;

function blobOf(format: ClipboardFormat, data: string): Blob {
  const part = format === 'png' ? Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0)) : data;
  return new Blob([part], { type: CLIPBOARD_TYPES[format] });
}

function stringOf(format: ClipboardFormat, data: string | Blob = ''): string | Promise<string> {
  if (typeof data === 'string') return data;
  if (format !== 'png') return data.text();
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(typeof reader.result === 'string' ? (reader.result.split(',')[1] ?? '') : '');
    reader.readAsDataURL(data);
  });
}

function pasted(data: DataTransfer | null): Held {
  const png = Array.from(data?.files ?? []).find(({ type }) => type === CLIPBOARD_TYPES.png);
  return { text: data?.getData(CLIPBOARD_TYPES.text), html: data?.getData(CLIPBOARD_TYPES.html), png };
}

function copy(contents: PageContents): Promise<void> {
  if (!contents.html && !contents.png) return navigator.clipboard.writeText(contents.text ?? '');
  const blobs = CLIPBOARD_FORMATS.flatMap((format) => (contents[format] ? [blobOf(format, contents[format])] : []));
  return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs.map((blob) => [blob.type, blob])))]);
}

async function ask(wanted: ClipboardFormat | null): Promise<Held> {
  try {
    if (wanted === 'text') return { text: await navigator.clipboard.readText() };
    const [item] = await navigator.clipboard.read();
    const held: Held = {};
    for (const format of CLIPBOARD_FORMATS)
      if (item?.types.includes(CLIPBOARD_TYPES[format])) held[format] = await item.getType(CLIPBOARD_TYPES[format]);
    return held;
  } catch {
    showNotice('The browser did not allow reading the clipboard. Paste with the keyboard instead.', 'Dismiss');
    return {};
  }
}

/** The viewer's clipboard. Requests are served in order, so a read sees the write before it. */
export class PageClipboard {
  readonly #send: (message: PageMessage) => void;
  #queue = Promise.resolve();
  /** What the clipboard is known to hold, which spares the viewer a prompt for permission. */
  #known: { readonly held: Held; readonly until: number } | null = null;
  /** What the browser refused to copy. It can still be pasted within the program. */
  #refused: Held | null = null;

  constructor(send: (message: PageMessage) => void) {
    this.#send = send;
    addEventListener('paste', ({ clipboardData }) => {
      this.#known = { held: pasted(clipboardData), until: performance.now() + PASTE_LIFETIME_MS };
    });
    // Only while the viewer is elsewhere can they copy something that the page does not know of.
    addEventListener('blur', () => (this.#known = this.#refused = null));
  }

  write(contents: PageContents): void {
    this.#known = { held: contents, until: Infinity };
    this.#queue = this.#queue.then(async () => {
      try {
        await copy(contents);
        this.#refused = null;
      } catch {
        this.#refused = contents;
      }
    });
  }

  read(format: ClipboardFormat | null): void {
    const known = this.#known && performance.now() < this.#known.until ? this.#known.held : null;
    this.#queue = this.#queue.then(async () => {
      const held = this.#refused ?? known ?? (await ask(format));
      const data = format ? await stringOf(format, held[format]) : '';
      const message = { type: 'clipboard', formats: CLIPBOARD_FORMATS.filter((each) => held[each]), data } as const;
      if (new Blob([JSON.stringify(message)]).size <= MAX_PAGE_MESSAGE_BYTES) return this.#send(message);
      showNotice(`A browser cannot paste more than ${MAX_PAGE_MESSAGE_BYTES / 2 ** 20} MiB at once.`, 'Dismiss');
      this.#send({ ...message, data: '' });
    });
  }
}
