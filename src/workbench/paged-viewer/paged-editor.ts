import type { Composite } from 'mullion';
import { ENCODINGS } from '../files/codecs/encodings';
import type { Position } from '../frame/editor';
import { asRecord, type Json } from '../frame/json';
import type { Workbench } from '../frame/workbench';
import { PAGE, PagedFile } from '../paging/paged-file';
import { RowEditor, type RowEditorOptions } from '../paging/row-editor';
import { Finder } from './finder';
import { formatOf } from './open-text';
import type { TextFormat } from './text-format';

/** A watcher hears nothing of what another machine writes to a shared disk, so a followed file is also polled. */
const POLL_MS = 1000;

/** A text file of any size, read-only and paged from disk. */
export class PagedEditor extends RowEditor {
  readonly finder: Finder;
  #format: TextFormat;
  /** Set if the user chose it. */
  #encoding: string | undefined;
  #line: number | undefined;
  /** Tells the latest reading of the format from those that it has overtaken. */
  #readings = 0;

  private constructor(parent: Composite, options: RowEditorOptions, format: TextFormat, encoding: string | undefined) {
    super(parent, options, format);
    this.#format = format;
    this.#encoding = encoding;
    this.finder = new Finder(this, options.workbench);
    this.view.isFollowing = asRecord(options.state).isFollowing === true;
    this.view.changed.listen(() => void this.#findLine().catch((error) => this.report(error)));
    this.file.changed.listen((change) => {
      if (change === 'grown') this.#count();
      else this.#reread().catch((error) => this.report(error));
      void this.view.reload();
    });
    const poll = setInterval(() => {
      if (this.view.isFollowing) this.look().catch((error) => this.report(error));
    }, POLL_MS).unref();
    this.control.addDisposeListener(() => {
      clearInterval(poll);
      this.#format.index.stop();
    });
    this.#use(format);
  }

  /** Reads the start of the file, and no more. */
  static async open(workbench: Workbench, path: string, state: unknown): Promise<(parent: Composite) => PagedEditor> {
    const stored = asRecord(state).encoding;
    const encoding = typeof stored === 'string' && Object.hasOwn(ENCODINGS, stored) ? stored : undefined;
    const file = await PagedFile.open(path);
    const format = await formatOf(file, encoding).catch((error: Error) =>
      file.close().then(() => Promise.reject(error)),
    );
    return (parent) => new PagedEditor(parent, { workbench, file, state, menu: 'paged' }, format, encoding);
  }

  /** How the file is read for now. */
  get format(): TextFormat {
    return this.#format;
  }

  /** The caret's line, counted from 1, unless the counting has yet to come there. */
  get line(): number | undefined {
    return this.#line;
  }

  override getState(): { [key: string]: Json } {
    return { ...super.getState(), isFollowing: this.view.isFollowing, encoding: this.#encoding ?? null };
  }

  reveal(position: Position, end = position): void {
    this.goTo(position, end).catch((error) => this.report(error));
  }

  /** Selects from one position to another, once the lines are counted that far. The user may cancel the wait. */
  async goTo(position: Position, end = position): Promise<void> {
    const { index, coding } = this.#format;
    await this.workbench.tasks.run(`Counting lines in ${this.title}`, async (task) => {
      const offsetOf = async ({ line, column }: Position): Promise<number> => {
        const start = await index.offsetOf(line - 1, task.signal);
        const [text = ''] = coding
          .decode(await this.file.read(start, start + Math.min(4 * column, PAGE)))
          .split(/[\r\n]/, 1);
        return start + coding.lengthOf(text.slice(0, Math.max(0, column - 1)));
      };
      const stopReporting = index.progressed.listen(() =>
        task.report(Math.max(index.progress, index.lineCount / end.line)),
      );
      try {
        await this.view.select(await offsetOf(position), await offsetOf(end));
      } finally {
        stopReporting();
      }
    });
  }

  /** Lets the user choose the encoding, where the start of the file misled. */
  async chooseEncoding(): Promise<void> {
    const items = Object.entries(ENCODINGS).map(([label, detail]) => ({ label, detail }));
    const current = items.find(({ label }) => label === this.#format.coding.form.name);
    const chosen = await this.workbench.picker.pick({ title: 'Reopen with Encoding', items, current });
    if (!chosen) return;
    this.#encoding = chosen.label;
    await this.#reread();
  }

  async #reread(): Promise<void> {
    const reading = ++this.#readings;
    this.#format.index.stop();
    this.finder.cancel();
    const format = await formatOf(this.file, this.#encoding);
    if (reading !== this.#readings || this.control.isDisposed()) return;
    format.query = this.#format.query;
    this.#use(format);
    // What was selected is gone, and the caret may be within a character now.
    await this.view.move((place) => ({ ...place, anchor: format.snap(place.head), head: format.snap(place.head) }));
  }

  #use(format: TextFormat): void {
    this.#format = format;
    format.index.progressed.listen(() => void this.view.settle());
    void this.view.reload(format);
    this.#count();
  }

  #count(): void {
    this.#format.index.update().catch((error) => this.report(error));
  }

  async #findLine(): Promise<void> {
    const line = await this.file.attempt(() =>
      this.#format.index.lineAt(Math.min(this.view.place.head, this.file.size)),
    );
    const counted = line === undefined ? undefined : line + 1;
    if (counted === this.#line || this.control.isDisposed()) return;
    this.#line = counted;
    this.changed.emit();
  }
}
