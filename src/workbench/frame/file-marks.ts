import { Signal } from './signal';

/** What a feature has to say about a file or a folder, wherever files are listed. */
export interface FileMark {
  /** The name of one of the theme's colours. */
  readonly color: string;
  /** A letter or two after the name. */
  readonly badge?: string;
  /** In words, for a tooltip and a screen reader. */
  readonly description: string;
}

/** Lets one feature, such as git, mark the files that another lists. */
export class FileMarks {
  /** Emit it when a provider's answers change. */
  readonly changed = new Signal();
  readonly #providers: ((path: string) => FileMark | undefined)[] = [];

  /** A provider is asked about each row that is drawn, so it must answer from memory. The first that answers counts. */
  addProvider(provider: (path: string) => FileMark | undefined): void {
    this.#providers.push(provider);
  }

  /** The mark of an absolute path, if it has one. */
  get(path: string): FileMark | undefined {
    return this.#providers.reduce<FileMark | undefined>((mark, provider) => mark ?? provider(path), undefined);
  }
}
