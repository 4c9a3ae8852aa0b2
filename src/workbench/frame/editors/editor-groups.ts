import type { Composite, Control } from 'mullion';
import type { Commands } from '../commands/commands';
import { asList, asRecord, type Json } from '../json';
import { createBox, expanding } from '../parts';
import { Signal } from '../signal';
import { distinguishingFolders } from './distinguishing-folders';
import { EditorGroup, type GroupListener } from './editor-group';
import { Page } from './page';
import { type Side, SplitTree } from './split-tree';

const groupOf = (pane: Control): EditorGroup => pane.getData() as EditorGroup;

function restorePage(group: EditorGroup, stored: unknown, open: readonly Page[]): void {
  const { kind, path, key, title, state } = asRecord(stored);
  if (typeof kind !== 'string' || typeof title !== 'string' || (typeof path !== 'string' && path !== null)) return;
  if (open.some((page) => page.kind === kind && page.path === path && page.key === key)) return;
  new Page(group, group.pages.length, { kind, path, key: typeof key === 'string' ? key : undefined, state }, title);
}

/** Where the tabs are: their groups, and which one is active. There is always a group, and only a lone one is empty. */
export class EditorGroups {
  readonly emptyPage: Composite;
  /** Tells that tabs or groups have come, gone or moved, or that another is the active one. */
  readonly changed = new Signal();
  readonly created = new Signal<EditorGroup>();
  readonly #tree: SplitTree;
  readonly #commands: Commands;
  readonly #listener: GroupListener;
  #active: EditorGroup;

  constructor(parent: Composite, commands: Commands, listener: Omit<GroupListener, 'entered'>) {
    const area = createBox(parent, 'vertical', 'editor-area');
    area.getAccessible().setRole('main');
    this.emptyPage = expanding(createBox(area, 'vertical'));
    this.#tree = new SplitTree(area);
    expanding(this.#tree.root).setVisible(false);
    this.#commands = commands;
    this.#listener = {
      ...listener,
      selected: (page) => (page.group.noteUse(), listener.selected(page)),
      entered: (group) => this.#activate(group),
    };
    this.#active = this.#create(this.#tree.root);
  }

  get all(): EditorGroup[] {
    return this.#tree.panes.map(groupOf);
  }

  get active(): EditorGroup {
    return this.#active;
  }

  get pages(): Page[] {
    return this.all.flatMap((group) => group.pages);
  }

  /** A new group, which must be given a tab. */
  split(group: EditorGroup, side: Side): EditorGroup {
    return groupOf(this.#tree.split(group.folder, side, (parent) => this.#create(parent).folder));
  }

  /** Brings a tab to the front of its group, and makes that the active one. */
  show(page: Page, takesFocus: boolean): void {
    if (page.isDisposed) return;
    this.#tree.root.setVisible(true);
    page.group.folder.setSelection(page.tab);
    if (takesFocus) page.group.folder.setFocus();
    this.#active = page.group;
    this.update();
  }

  move(page: Page, group: EditorGroup, index = group.nextIndex): void {
    page.moveTo(group, index);
    this.show(page, true);
  }

  remove(pages: readonly Page[]): void {
    if (this.#tree.root.isDisposed()) return;
    const leaving = pages.filter((page) => !page.isDisposed);
    const focus = this.#tree.root.getDisplay().getFocusControl();
    const heirs = this.all.flatMap((group) => group.makeWay(leaving) ?? []);
    // The selected ones go last, so that no tab is loaded only to be closed.
    const isSelected = (page: Page): number => Number(page.group.selected === page);
    for (const page of leaving.sort((a, b) => isSelected(a) - isSelected(b))) page.dispose();
    this.update();
    for (const heir of heirs) this.#listener.selected(heir);
    if (focus?.isDisposed()) this.focus();
  }

  focus(): void {
    (this.#active.selected ? this.#active.folder : this.emptyPage).setFocus();
  }

  /** Catches up with tabs that have come, gone or been renamed. */
  update(): void {
    if (this.#tree.root.isDisposed()) return;
    this.#removeEmptyGroups();
    const { pages } = this;
    this.#tree.root.setVisible(pages.length > 0);
    this.emptyPage.setVisible(pages.length === 0);
    const folders = distinguishingFolders([...new Set(pages.flatMap(({ path }) => path ?? []))]);
    for (const { tab, path } of pages) {
      const detail = folders.get(path ?? '') ?? '';
      if (tab.getDetail() !== detail) tab.setDetail(detail);
    }
    for (const group of this.all) {
      group.noteUse();
      group.setActive(group === this.#active);
    }
    this.changed.emit();
  }

  toJson(): Json {
    return this.#tree.toJson((pane) => {
      const group = groupOf(pane);
      const tabs = group.pages.map((page) => page.toJson());
      return { tabs, selected: group.folder.getSelectionIndex(), isActive: group === this.#active };
    });
  }

  /** Takes a stored layout. The tabs that are open join its active group. */
  restore(stored: unknown): void {
    const [open, selected] = [this.pages, this.#active.selected];
    const restored: EditorGroup[] = [];
    this.#tree.restore(stored, (parent, pane) => {
      const { tabs, selected, isActive } = asRecord(pane);
      const group = this.#create(parent);
      for (const tab of asList(tabs)) restorePage(group, tab, open);
      const page = group.pages[Number(selected)] ?? group.pages[0];
      if (page) group.folder.setSelection(page.tab);
      if (restored.push(group) === 1 || isActive === true) this.#active = group;
    });
    if (restored.length > 0) for (const page of open) page.moveTo(this.#active, this.#active.pages.length);
    if (selected) this.show(selected, false);
    else this.update();
  }

  #create(parent: Composite): EditorGroup {
    const group = new EditorGroup(parent, this.#commands, this.#listener);
    this.created.emit(group);
    return group;
  }

  #activate(group: EditorGroup): void {
    if (group === this.#active || !group.selected) return;
    this.#active.setActive(false);
    this.#active = group;
    group.setActive(true);
    this.changed.emit();
  }

  #removeEmptyGroups(): void {
    for (const group of this.all.filter(({ pages }) => pages.length === 0)) {
      const { all } = this;
      const neighbour = all[all.indexOf(group) - 1] ?? all[1];
      if (!neighbour) return;
      if (group === this.#active) this.#active = neighbour;
      this.#tree.remove(group.folder);
    }
  }
}
