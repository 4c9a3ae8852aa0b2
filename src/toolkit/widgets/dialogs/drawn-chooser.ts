import { basename, dirname, join } from 'node:path';
import type { Composite } from '../../core/composite';
import { SWT } from '../../core/swt';
import type { KeyEvent } from '../../core/typed-listeners';
import { Text } from '../../editing/text';
import { Combo } from '../../views/combo/combo';
import type { Label } from '../label';
import type { Dialog } from './dialog';
import { addBox, addParagraph, DialogShell, showPlainText } from './dialog-shell';
import { explainFailure, type FileFilter, inspect, listFolder, matcherFor, resolveTyped } from './folder-listing';
import { FolderView } from './folder-view';
import { MessageBox } from './message-box';

/** What a file or directory dialog asks for. */
export interface ChooserRequest {
  readonly kind: 'open' | 'save' | 'directory';
  readonly title: string;
  /** The folder to start in, or an empty string, and the name that is filled in. */
  readonly folder: string;
  readonly name?: string;
  readonly message?: string;
  readonly multiple?: boolean;
  readonly filters?: readonly FileFilter[];
  readonly filterIndex?: number;
  readonly confirmOverwrite?: boolean;
}

/** The absolute paths that the user chose, which are none after a cancellation, and the filter that was on. */
export interface Choice {
  readonly paths: readonly string[];
  readonly filterIndex: number;
}

const [WIDTH, HEIGHT] = [600, 460];
const VERBS = { open: '&Open', save: '&Save', directory: '&Select' };
const FIELD_NAMES = { open: 'File name or path', save: 'File name or path', directory: 'Folder name or path' };

/** A file chooser made of the toolkit's own widgets, for hosts that have none. */
export class DrawnChooser {
  readonly #request: ChooserRequest;
  readonly #dialog: DialogShell<readonly string[]>;
  readonly #view: FolderView;
  readonly #field: Text;
  readonly #problem: Label;
  #filterIndex: number;
  /** Only the latest piece of work on the disk may show its result. */
  #turn = 0;

  constructor(owner: Dialog, request: ChooserRequest) {
    this.#request = request;
    this.#filterIndex = request.filterIndex ?? 0;
    this.#dialog = new DialogShell<readonly string[]>(owner, request.title, SWT.DIALOG_TRIM | SWT.RESIZE, []);
    const { shell } = this.#dialog;
    showPlainText(addParagraph(shell, 'muted', 4), request.message ?? '');
    this.#view = new FolderView(shell, request.multiple === true);
    this.#field = new Text(shell, SWT.SINGLE | SWT.BORDER);
    this.#field.setMessage(FIELD_NAMES[request.kind]);
    this.#field.getAccessible().setName(FIELD_NAMES[request.kind]);
    this.#problem = addParagraph(shell, 'error', 3);
    this.#problem.getAccessible().setRole('alert');
    this.#problem.setVisible(false);
    const footer = addBox(shell, 'horizontal', 8);
    this.#addFilters(footer);
    const [, accept = null] = this.#dialog.addButtons(
      [
        { label: 'Cancel', press: () => shell.close() },
        { label: VERBS[request.kind], press: () => this.#accept() },
      ],
      footer,
    );
    shell.setDefaultButton(accept);
    this.#listen();
  }

  async open(): Promise<Choice> {
    const { name = '' } = this.#request;
    const folder = resolveTyped(process.cwd(), this.#request.folder);
    this.#view.show(folder, []);
    this.#field.setText(name);
    const extension = name.lastIndexOf('.');
    this.#field.setSelection(0, extension > 0 ? extension : name.length);
    this.#field.setFocus();
    const closed = this.#dialog.open(WIDTH, HEIGHT);
    this.#enter(folder, name);
    return { paths: await closed, filterIndex: this.#filterIndex };
  }

  #listen(): void {
    const { up, list } = this.#view;
    up.addSelectionListener(() => this.#enter(dirname(this.#view.folder)));
    list.addRowListener(SWT.Selection, () => this.#copySelection());
    list.addRowListener(SWT.DefaultSelection, () => this.#activateRow());
    for (const control of [list, this.#field]) control.addListener(SWT.KeyDown, (event) => this.#key(event));
    // What the user types takes the place of what was selected.
    this.#field.addModifyListener(() => {
      if (!list.isFocusControl()) list.selection.clear();
      showPlainText(this.#problem, '');
    });
  }

  #key(event: KeyEvent): void {
    const { up, list } = this.#view;
    const altUp = event.keyCode === SWT.ARROW_UP && event.stateMask === SWT.ALT;
    if (altUp || (event.widget === list && event.keyCode === SWT.BS)) up.click();
    else if (event.widget === this.#field && event.keyCode === SWT.ARROW_DOWN) list.setFocus();
    else return;
    event.doit = false;
  }

  #addFilters(row: Composite): void {
    const { kind, filters = [] } = this.#request;
    if (kind === 'directory') this.#view.admitFiles(() => false);
    if (filters.length === 0) return;
    const matchers = filters.map(matcherFor);
    const combo = new Combo(row, SWT.READ_ONLY);
    const apply = (): void => {
      this.#filterIndex = combo.getSelectionIndex();
      this.#view.admitFiles((name) => matchers[this.#filterIndex]?.test(name) ?? true);
    };
    combo.getAccessible().setName('File type');
    combo.setItems(filters.map(({ name }) => name));
    combo.select(this.#filterIndex);
    combo.addSelectionListener(apply);
    apply();
  }

  /** A folder is only a way to a file, so its name does not replace the one under which to save. */
  #copySelection(): void {
    const entries = this.#view.selected.filter(({ isFolder }) => !isFolder || this.#request.kind !== 'save');
    if (entries.length > 0 || this.#request.kind !== 'save')
      this.#field.setText(entries.map(({ name }) => name).join(', '));
  }

  #activateRow(): void {
    const [entry, another] = this.#view.selected;
    if (entry?.isFolder && !another) this.#enter(join(this.#view.folder, entry.name));
    else this.#accept();
  }

  /** Lists a folder. A name under which to save stays, unless the folder's path was typed over it. */
  #enter(folder: string, name = this.#request.kind === 'save' ? this.#field.getText() : ''): void {
    this.#attempt(listFolder(folder), (entries) => {
      this.#view.show(folder, entries);
      if (name !== this.#field.getText()) this.#field.setText(name);
      showPlainText(this.#problem, '');
    });
  }

  #accept(): void {
    const { kind, name = '' } = this.#request;
    const { folder, selected } = this.#view;
    const files = selected.filter(({ isFolder }) => !isFolder).map((entry) => join(folder, entry.name));
    if (files.length > 1) return this.#dialog.finish(files);
    const [picked] = selected;
    if (picked?.isFolder && files.length === 0 && kind !== 'directory') return this.#enter(join(folder, picked.name));
    const typed = this.#field.getText();
    if (!picked && typed === '' && kind !== 'directory') return void this.#field.setFocus();
    // A selected name is taken as it is, since the field cannot hold every name, such as one with a line break.
    const path = files[0] ?? (picked ? join(folder, picked.name) : resolveTyped(folder, typed));
    const needsFolder = kind === 'directory' || (!picked && /[/\\]$/.test(typed));
    this.#attempt(inspect(path, kind === 'save' && !needsFolder), (found) => {
      if (found === 'folder' && kind !== 'directory') return this.#enter(path, kind === 'save' ? name : '');
      if (found === 'file' && needsFolder) return showPlainText(this.#problem, `${path} is not a folder.`);
      return found === 'file' && this.#request.confirmOverwrite ? this.#confirm(path) : this.#dialog.finish([path]);
    });
  }

  async #confirm(path: string): Promise<void> {
    const box = new MessageBox(this.#dialog.shell, SWT.ICON_WARNING | SWT.OK | SWT.CANCEL);
    box.setMessage(`${basename(path)} already exists. Do you want to replace it?`);
    box.setDetail(`What it holds now will be lost. It is in ${dirname(path)}.`);
    box.setButtonLabels({ [SWT.OK]: '&Replace' });
    box.setDefaultButton(SWT.CANCEL);
    if ((await box.open()) === SWT.OK) this.#dialog.finish([path]);
  }

  /** Shows the result of work on the disk, or its failure. Input waits, so that keys typed ahead apply to the result. */
  #attempt<T>(work: Promise<T>, show: (result: T) => unknown): void {
    const { shell } = this.#dialog;
    const turn = ++this.#turn;
    const ifCurrent = (action: () => unknown): void => {
      if (turn === this.#turn && !shell.isDisposed()) shell.$display.guard(action);
    };
    shell.$window.holdInput(
      work.then(
        (result) => ifCurrent(() => show(result)),
        (error) => ifCurrent(() => showPlainText(this.#problem, explainFailure(error))),
      ),
    );
  }
}
