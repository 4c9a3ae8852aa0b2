import { Clipboard, type Composite, TextTransfer } from 'mullion';
import { addContextMenu } from '../frame/commands/menus';
import { asNumber, asRecord, type Json } from '../frame/json';
import { expanding } from '../frame/parts';
import { UserError } from '../frame/user-error';
import type { Workbench } from '../frame/workbench';
import { FileViewer } from './file-viewer';
import { viewerFontSizeOf } from './font-size';
import type { PagedFile } from './paged-file';
import { RowView } from './row-view';
import type { RowFormat, Span } from './rows';
import { describeSize } from './viewers';

/** What a row editor is made from. It owns the file from then on. */
export interface RowEditorOptions {
  readonly workbench: Workbench;
  readonly file: PagedFile;
  /** What `getState` gave at an earlier time. */
  readonly state: unknown;
  /** The id of its context menu. */
  readonly menu: string;
}

/** An editor that shows a paged file in a `RowView`. */
export class RowEditor extends FileViewer {
  readonly file: PagedFile;
  readonly view: RowView;

  constructor(parent: Composite, { workbench, file, state, menu }: RowEditorOptions, format: RowFormat) {
    super(parent, workbench, file.path);
    this.file = file;
    this.view = expanding(new RowView(this.control, file, format));
    addContextMenu(this.view, menu, workbench.commands);
    this.view.changed.listen(() => this.changed.emit());
    this.view.getAccessible().setName(this.title);
    this.changed.listen(() => this.#follow());
    this.control.addDisposeListener(() => file.close());
    const resize = (size: number | null): void => this.view.setFont(size ? this.view.getFont().derive({ size }) : null);
    this.control.addDisposeListener(viewerFontSizeOf(workbench).watch(resize));

    const stored = asRecord(state);
    const offsetOf = (key: string): number => format.snap(Math.floor(asNumber(stored[key], 0, 0, file.size)));
    void this.view.move(() => ({ top: offsetOf('top'), shift: 0, anchor: offsetOf('anchor'), head: offsetOf('head') }));
  }

  getState(): { [key: string]: Json } {
    const { top, anchor, head } = this.view.place;
    return { top, anchor, head };
  }

  /** Copies the selection: as the format gives it, unless `textOf` says otherwise. */
  async copy(textOf = (span: Span): Promise<string> => this.view.format.textOf(span)): Promise<void> {
    await this.view.settle();
    const { selection, format } = this.view;
    const length = selection.end - selection.start;
    if (length > format.copyLimit) {
      const limit = describeSize(format.copyLimit);
      throw new UserError(`Cannot copy ${describeSize(length)} of ${this.title}. Select at most ${limit}.`);
    }
    if (length === 0) return;
    const clipboard = new Clipboard(this.workbench.display);
    try {
      await clipboard.setContents([await textOf(selection)], [TextTransfer.getInstance()]);
    } finally {
      clipboard.dispose();
    }
  }

  protected override look(): Promise<void> {
    return this.file.refresh();
  }

  #follow(): void {
    if (this.file.path === this.path) return;
    this.file.path = this.path;
    this.view.getAccessible().setName(this.title);
  }
}
