import { Composite, CTabItem, FillLayout, SWT } from 'mullion';
import { basename } from 'node:path';
import { fileIconOf } from '../../files/file-icons';
import type { Editor, EditorFactory, EditorInput } from '../editor';
import type { Json } from '../json';
import { literal } from '../parts';
import { followMove, type Move } from '../paths';
import type { EditorGroup } from './editor-group';

/** One tab. A restored one has no editor until it first shows, so that a start reads only the files on screen. */
export class Page {
  readonly control: Composite;
  #input: EditorInput;
  #title: string;
  #editor: Editor | null = null;
  #group: EditorGroup;
  #tab: CTabItem;

  /** `title` stands for the editor's until there is one. */
  constructor(group: EditorGroup, index: number, input: EditorInput, title = '') {
    this.#input = input;
    this.#title = title;
    this.#group = group;
    this.control = new Composite(group.folder);
    this.control.setLayout(new FillLayout());
    this.control.getAccessible().setRole('tabpanel');
    this.#tab = this.#createTab(index);
    this.#label();
  }

  get editor(): Editor | null {
    return this.#editor;
  }

  get group(): EditorGroup {
    return this.#group;
  }

  get tab(): CTabItem {
    return this.#tab;
  }

  get kind(): string {
    return this.#input.kind;
  }

  get path(): string | null {
    return (this.#editor ?? this.#input).path;
  }

  get key(): string | undefined {
    return (this.#editor ?? this.#input).key;
  }

  get title(): string {
    return this.#editor?.title ?? this.#title;
  }

  /** What opens it again as it is now. */
  get input(): EditorInput {
    const state = this.#editor ? this.#editor.getState?.() : this.#input.state;
    return { kind: this.kind, path: this.path, key: this.key, state };
  }

  get isDisposed(): boolean {
    return this.control.isDisposed();
  }

  toJson(): Json {
    const { kind, path, key, state } = this.input;
    return { kind, path, key, title: this.title, state: state as Json };
  }

  /** Gives it its editor, which may be of another kind than it was stored with. */
  fill(kind: string, create: EditorFactory, onChange: () => void): Editor {
    const editor = (this.#editor = create(this.control));
    this.#input = { ...this.#input, kind, state: undefined };
    this.control.layout();
    const stopListening = editor.changed?.listen(() => {
      if (this.isDisposed) return;
      this.#label();
      onChange();
    });
    if (stopListening) this.control.addDisposeListener(stopListening);
    this.#label();
    return editor;
  }

  moveTo(group: EditorGroup, index: number): void {
    const old = this.#tab;
    if (group === this.#group) {
      const from = group.folder.indexOf(old);
      return group.folder.moveItem(from, index > from ? index - 1 : index);
    }
    this.#group = group;
    this.control.setParent(group.folder);
    this.#tab = this.#createTab(index);
    this.#label();
    old.dispose();
  }

  /** An editor follows its file by itself. */
  follow(move: Move): void {
    const { path } = this.#input;
    if (path === null) return;
    const moved = followMove(path, move);
    this.#input = { ...this.#input, path: moved };
    this.#title = this.#title.replace(basename(path), () => basename(moved));
    this.#label();
  }

  dispose(): void {
    this.#tab.dispose();
    this.control.dispose();
  }

  #createTab(index: number): CTabItem {
    const tab = new CTabItem(this.#group.folder, SWT.NONE, index);
    tab.setData(this);
    tab.setControl(this.control);
    return tab;
  }

  #label(): void {
    const [tab, { title }] = [this.#tab, this];
    const [icon, isDirty] = [this.#editor?.icon ?? fileIconOf(title), this.#editor?.isDirty ?? false];
    tab.setToolTipText(this.path);
    if (tab.getDirty() !== isDirty) tab.setDirty(isDirty);
    if (tab.getImage() !== icon) tab.setImage(icon);
    if (tab.getText() === literal(title)) return;
    tab.setText(literal(title));
    this.control.getAccessible().setName(title);
  }
}
