import { type Composite, CTabFolder, CTabItem, SWT } from 'mullion';
import { realpath } from 'node:fs/promises';
import { FileError } from '../files/file-error';
import { ask } from './ask';
import type { Editor, EditorFactory, EditorOpener, Position } from './editor';
import { distinguishingFolders } from './distinguishing-folders';
import { createBox, expanding, literal } from './parts';
import { Signal } from './signal';

/** Two paths are one file if they lead to the same place. */
const resolveLinks = (path: string): Promise<string> => realpath(path).catch(() => path);

/** The editors, each in a tab, and what shows in their place while there are none. */
export class EditorArea {
  /** A vertical box that shows while no editor is open. */
  readonly emptyPage: Composite;
  /** Tells that another editor is the active one, or that one has changed. */
  readonly changed = new Signal();
  readonly #folder: CTabFolder;
  readonly #editors = new Map<CTabItem, Editor>();
  readonly #openers: EditorOpener[] = [];
  /** Files open one after another, so that a double click makes one tab, and the last one asked for ends on top. */
  #opening: Promise<unknown> = Promise.resolve();

  constructor(parent: Composite) {
    const area = createBox(parent, 'vertical', 'editor-area');
    area.getAccessible().setRole('main');
    this.emptyPage = expanding(createBox(area, 'vertical'));
    this.#folder = expanding(new CTabFolder(area, SWT.CLOSE));
    this.#folder.getAccessible().setName('Open editors');
    this.#folder.setVisible(false);
    this.#folder.addSelectionListener(() => this.changed.emit());
    this.#folder.addCTabFolder2Listener((event) => {
      event.doit = false;
      const editor = this.#editors.get(event.item);
      return editor && this.close([editor]);
    });
  }

  /** In the order of their tabs. */
  get all(): Editor[] {
    return this.#folder.getItems().flatMap((tab) => this.#editors.get(tab) ?? []);
  }

  get active(): Editor | null {
    const tab = this.#folder.isDisposed() ? null : this.#folder.getSelection();
    return (tab && this.#editors.get(tab)) ?? null;
  }

  /** The opener that was added last is asked first. */
  addOpener(opener: EditorOpener): void {
    this.#openers.unshift(opener);
  }

  /** Shows a file and gives it the focus. It rejects with a `FileError` if the file cannot be read. */
  open(path: string, position?: Position): Promise<void> {
    const opened = this.#opening.then(async () => {
      const editor = (await this.find(path)) ?? (await this.#create(path));
      if (!editor) return;
      this.show(editor);
      if (position) editor.reveal(position);
    });
    this.#opening = opened.catch(() => {});
    // What is typed meanwhile is meant for this file.
    this.#folder.getShell().holdInput(opened);
    return opened;
  }

  /** The editor that has this file open, under this path or another. */
  async find(path: string): Promise<Editor | undefined> {
    const editors = [...this.#editors.values()];
    const target = await resolveLinks(path);
    const targets = await Promise.all(editors.map(async (editor) => editor.path && resolveLinks(editor.path)));
    return editors.find((editor, index) => targets[index] === target && !editor.control.isDisposed());
  }

  /** Adds an editor after the active one, and shows it. */
  add(create: EditorFactory): Editor {
    const editor = create(this.#folder);
    const tab = new CTabItem(this.#folder, SWT.NONE, this.#folder.getSelectionIndex() + 1);
    tab.setControl(editor.control);
    this.#editors.set(tab, editor);
    let { path } = editor;
    editor.changed.listen(() => {
      label(tab, editor);
      if (path !== editor.path) this.#distinguishTabs();
      ({ path } = editor);
      this.changed.emit();
    });
    label(tab, editor);
    this.#distinguishTabs();
    this.show(editor);
    return editor;
  }

  /** Brings an editor to the front, and gives it the focus. */
  show(editor: Editor): void {
    const tab = this.#tabOf(editor);
    if (!tab) return;
    this.#folder.setVisible(true);
    this.#folder.setSelection(tab);
    editor.control.setFocus();
    this.emptyPage.setVisible(false);
    this.changed.emit();
  }

  /** Shows the next editor or the one before, going round. */
  step(direction: 1 | -1): void {
    const { all } = this;
    const editor = all.at((this.#folder.getSelectionIndex() + direction) % all.length);
    if (editor) this.show(editor);
  }

  /** Closes editors, once the user has settled what becomes of unsaved changes. Says whether it did. */
  async close(editors: readonly Editor[]): Promise<boolean> {
    if (!(await this.settleChanges(editors))) return false;
    this.#remove(editors);
    return true;
  }

  /** Offers to save those that are dirty, and says whether they may now be closed. */
  async settleChanges(editors: readonly Editor[]): Promise<boolean> {
    // A save that is under way settles the question, and must not be cut off.
    const saving = Promise.all(editors.map((editor) => editor.saving));
    this.#folder.getShell().holdInput(saving);
    await saving;
    const dirty = editors.filter((editor) => editor.isDirty && !editor.control.isDisposed());
    if (dirty.length === 0) return true;
    const names = dirty.map((editor) => editor.title).join(', ');
    const answer = await ask(this.#folder.getShell(), {
      message: `Save the changes to ${dirty.length === 1 ? names : `${dirty.length} files`}?`,
      detail: `${dirty.length === 1 ? 'Your changes' : `Your changes to ${names}`} are lost unless you save them.`,
      yes: dirty.length === 1 ? '&Save' : '&Save All',
      no: "Do&n't Save",
    });
    if (answer !== 'yes') return answer === 'no';
    // What was typed while a slow disk was still saving is a new question.
    return (await this.saveAll(dirty)) && (this.#folder.isDisposed() || this.settleChanges(editors));
  }

  /** Saves those that are dirty, stops at the first that is not saved, and says whether all were. */
  async saveAll(editors: readonly Editor[]): Promise<boolean> {
    for (const editor of editors) {
      if (!editor.isDirty || (await editor.save())) continue;
      this.show(editor);
      return false;
    }
    return true;
  }

  async #create(path: string): Promise<Editor | null> {
    for (const opener of this.#openers) {
      const factory = await opener(path);
      if (this.#folder.isDisposed()) return null;
      if (factory) return this.add(factory);
    }
    throw new FileError(`Cannot open ${path}: no editor knows this kind of file.`);
  }

  #remove(editors: readonly Editor[]): void {
    if (this.#folder.isDisposed()) return;
    const leaving = [...this.#editors].filter(([, editor]) => editors.includes(editor));
    for (const [tab] of leaving) this.#editors.delete(tab);
    this.emptyPage.setVisible(this.#editors.size === 0);
    this.emptyPage.setFocus();
    for (const [tab, editor] of leaving) {
      tab.dispose();
      editor.control.dispose();
    }
    this.#folder.setVisible(this.#editors.size > 0);
    this.#distinguishTabs();
    this.changed.emit();
  }

  #tabOf(editor: Editor): CTabItem | undefined {
    return [...this.#editors].find(([tab, other]) => other === editor && !tab.isDisposed())?.[0];
  }

  #distinguishTabs(): void {
    const folders = distinguishingFolders([...this.#editors.values()].flatMap(({ path }) => path ?? []));
    for (const [tab, { path }] of this.#editors) tab.setDetail(folders.get(path ?? '') ?? '');
  }
}

function label(tab: CTabItem, { title, icon, path, isDirty }: Editor): void {
  tab.setText(literal(title));
  tab.setImage(icon);
  tab.setToolTipText(path);
  tab.setDirty(isDirty);
}
