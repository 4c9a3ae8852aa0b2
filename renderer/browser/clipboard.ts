import { MAX_PAGE_MESSAGE_BYTES, type PageMessage } from '../../src/protocol/page';
import { showNotice } from './notice';

/** How long a paste event stands for the clipboard: the host has to hear of the key and ask, perhaps over SSH. */
const PASTE_LIFETIME_MS = 5000;

/** The viewer's clipboard. Requests are served in order, so a read sees the write before it. */
export class PageClipboard {
  readonly #send: (message: PageMessage) => void;
  #queue = Promise.resolve();
  /** What the clipboard is known to hold, which spares the viewer a prompt for permission. */
  #known: { readonly text: string; readonly until: number } | null = null;
  /** Text that the browser refused to copy. It can still be pasted within the program. */
  #refused: string | null = null;

  constructor(send: (message: PageMessage) => void) {
    this.#send = send;
    addEventListener('paste', ({ clipboardData }) => {
      this.#known = { text: clipboardData?.getData('text/plain') ?? '', until: performance.now() + PASTE_LIFETIME_MS };
    });
    // Only while the viewer is elsewhere can they copy something that the page does not know of.
    addEventListener('blur', () => (this.#known = this.#refused = null));
  }

  write(text: string): void {
    this.#known = { text, until: Infinity };
    this.#queue = this.#queue.then(async () => {
      try {
        await navigator.clipboard.writeText(text);
        this.#refused = null;
      } catch {
        this.#refused = text;
      }
    });
  }

  read(): void {
    const known = this.#known && performance.now() < this.#known.until ? this.#known.text : null;
    this.#queue = this.#queue.then(async () => {
      const message = { type: 'clipboard', text: this.#refused ?? known ?? (await this.#ask()) } as const;
      if (new Blob([JSON.stringify(message)]).size <= MAX_PAGE_MESSAGE_BYTES) return this.#send(message);
      showNotice(`A browser cannot paste more than ${MAX_PAGE_MESSAGE_BYTES / 2 ** 20} MiB at once.`, 'Dismiss');
      this.#send({ type: 'clipboard', text: '' });
    });
  }

  async #ask(): Promise<string> {
    try {
      return await navigator.clipboard.readText();
    } catch {
      showNotice('The browser did not allow reading the clipboard. Paste with the keyboard instead.', 'Dismiss');
      return '';
    }
  }
}
