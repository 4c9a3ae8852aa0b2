import { basename, dirname, relative } from 'node:path';
import { required } from '../../core/errors';
import type { Shell } from '../../core/shell';
import { oneOfStyles, SWT } from '../../core/swt';
import { PathDialog } from './path-dialog';

function copyOf(texts: readonly string[] | null, name: string): string[] {
  return (texts ?? []).map((text) => required(text, name));
}

/** Asks for a file to `SWT.OPEN`, or for several with `SWT.MULTI`, or for the name under which to `SWT.SAVE`. */
export class FileDialog extends PathDialog {
  #fileName = '';
  #fileNames: string[] = [];
  #extensions: string[] = [];
  #filterNames: string[] = [];
  #filterIndex = 0;
  #overwrite = false;

  constructor(parent: Shell, style: number = SWT.OPEN) {
    super(parent, oneOfStyles(style, SWT.OPEN, SWT.SAVE));
  }

  /** The name that was set, or after a choice that of the first file. */
  getFileName(): string {
    return this.#fileName;
  }

  /** Sets the name that is filled in at first. */
  setFileName(name: string | null): void {
    this.#fileName = name ?? '';
  }

  /** The names of all the chosen files, relative to `getFilterPath`. */
  getFileNames(): string[] {
    return [...this.#fileNames];
  }

  /** The patterns of each filter. */
  getFilterExtensions(): string[] {
    return [...this.#extensions];
  }

  /** Sets the filters that the user can choose from, each like `*.txt` or `*.jpg;*.png`. */
  setFilterExtensions(extensions: readonly string[] | null): void {
    this.#extensions = copyOf(extensions, 'an extension');
  }

  /** The name of each filter. */
  getFilterNames(): string[] {
    return [...this.#filterNames];
  }

  /** Names the filters. One without a name shows its patterns. */
  setFilterNames(names: readonly string[] | null): void {
    this.#filterNames = copyOf(names, 'the name of a filter');
  }

  /** The filter that was set, or the one that the user chose. A system's chooser does not report that. */
  getFilterIndex(): number {
    return this.#filterIndex;
  }

  /** Sets the filter that is on at first. One that does not exist stands for the first. */
  setFilterIndex(index: number): void {
    this.#filterIndex = index;
  }

  /** What `setOverwrite` set. */
  getOverwrite(): boolean {
    return this.#overwrite;
  }

  /** Has the dialog ask before it gives the name of an existing file to save to. A system's chooser always asks. */
  setOverwrite(overwrite: boolean): void {
    this.#overwrite = overwrite;
  }

  /** Resolves to the absolute path of the first file, or to null if the user cancels. */
  async open(): Promise<string | null> {
    const saves = (this.getStyle() & SWT.SAVE) !== 0;
    const filters = this.#extensions.map((patterns, index) => ({
      name: this.#filterNames[index] ?? patterns,
      patterns,
    }));
    this.#fileNames = [];
    const { paths, filterIndex } = await this.$choose({
      kind: saves ? 'save' : 'open',
      title: this.getText() || (saves ? 'Save File' : 'Open File'),
      folder: this.getFilterPath(),
      name: this.#fileName,
      multiple: !saves && (this.getStyle() & SWT.MULTI) !== 0,
      filters,
      filterIndex: filters[this.#filterIndex] ? this.#filterIndex : 0,
      confirmOverwrite: saves && this.#overwrite,
    });
    const [first] = paths;
    if (first === undefined) return null;
    this.setFilterPath(dirname(first));
    this.#fileName = basename(first);
    this.#fileNames = paths.map((path) => relative(dirname(first), path));
    this.#filterIndex = filterIndex;
    return first;
  }
}
