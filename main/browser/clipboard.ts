import type { ClipboardFormat } from '../../src/protocol/clipboard';
import type { HostMessage, PageContents } from '../../src/protocol/page';
import type { ClipboardContents, HostClipboard } from '../../src/toolkit/core/host';

/** The page's answer to a read: all that the clipboard has, and the data of the one format that was asked for. */
interface Answer {
  readonly formats: readonly ClipboardFormat[];
  readonly data: string;
}

const NOTHING: Answer = { formats: [], data: '' };

/** The viewer's clipboard, which only the page can reach. */
export class ViewerClipboard implements HostClipboard {
  readonly #post: (message: HostMessage) => boolean;
  /** Those who wait for an answer, in the order of asking. */
  readonly #readers: ((answer: Answer) => void)[] = [];

  /** `post` says whether there was a page to send to. */
  constructor(post: (message: HostMessage) => boolean) {
    this.#post = post;
  }

  async formats(): Promise<ClipboardFormat[]> {
    return [...(await this.#ask(null)).formats];
  }

  async read(format: ClipboardFormat): Promise<ClipboardContents> {
    const { data } = await this.#ask(format);
    return data === '' ? {} : { [format]: format === 'png' ? Buffer.from(data, 'base64') : data };
  }

  write({ png, ...strings }: ClipboardContents): Promise<void> {
    const contents: PageContents = { ...strings, ...(png && { png: Buffer.from(png).toString('base64') }) };
    this.#post({ type: 'write-clipboard', contents });
    return Promise.resolve();
  }

  answered(answer: Answer): void {
    this.#readers.shift()?.(answer);
  }

  pageLost(): void {
    for (const resolve of this.#readers.splice(0)) resolve(NOTHING);
  }

  #ask(format: ClipboardFormat | null): Promise<Answer> {
    if (!this.#post({ type: 'read-clipboard', format })) return Promise.resolve(NOTHING);
    return new Promise((resolve) => this.#readers.push(resolve));
  }
}
