import { type Composite, CTabFolder, type CTabItem, Point, SWT, type ToolBar } from 'mullion';
import type { Commands } from '../commands/commands';
import { addContextMenu } from '../commands/menus';
import { createToolBar } from '../commands/tool-bars';
import type { Page } from './page';

/** What a group tells of the user's doings. */
export interface GroupListener {
  /** A tab is about to show, because the user chose it or its neighbour went. */
  selected(page: Page): void;
  /** The user is working in the group. */
  entered(group: EditorGroup): void;
  closeRequested(page: Page): unknown;
}

const pageOf = (tab: CTabItem): Page => tab.getData() as Page;

/** One strip of tabs, with its pages. */
export class EditorGroup {
  readonly folder: CTabFolder;
  readonly #toolBar: ToolBar;
  #used: readonly Page[] = [];

  constructor(parent: Composite, commands: Commands, listener: GroupListener) {
    const folder = (this.folder = new CTabFolder(parent, SWT.CLOSE));
    folder.setData(this);
    folder.getAccessible().setName('Open editors');
    this.#toolBar = createToolBar(folder, 'editor.tools', commands);
    this.#toolBar.getAccessible().setName('Editor actions');
    folder.setTopRight(this.#toolBar);
    addContextMenu(folder, 'tab', commands);
    folder.addListener(SWT.Selection, () => this.selected && listener.selected(this.selected));
    folder.addListener(SWT.MouseDown, () => listener.entered(this));
    folder.addListener(SWT.Activate, () => listener.entered(this));
    folder.addCTabFolder2Listener((event) => {
      event.doit = false;
      return listener.closeRequested(pageOf(event.item));
    });
    // The menu's commands act on the active editor, so the tab under the pointer becomes that.
    folder.addListener(SWT.MenuDetect, (event) => {
      const tab = folder.getItem(folder.toControl(new Point(event.x, event.y)));
      const page = event.detail === SWT.MENU_KEYBOARD ? this.selected : tab && pageOf(tab);
      event.doit = page !== null;
      if (!page) return;
      folder.setSelection(page.tab);
      listener.selected(page);
      listener.entered(this);
    });
  }

  /** In the order of their tabs. */
  get pages(): Page[] {
    return this.folder.isDisposed() ? [] : this.folder.getItems().map(pageOf);
  }

  get selected(): Page | null {
    const tab = this.folder.isDisposed() ? null : this.folder.getSelection();
    return tab && pageOf(tab);
  }

  /** The selected one first, and then the others by when they last were. */
  get recent(): Page[] {
    const { pages, selected } = this;
    return [...new Set([selected ?? [], this.#used, pages].flat())].filter((page) => pages.includes(page));
  }

  /** Where a new tab goes. */
  get nextIndex(): number {
    return this.folder.getSelectionIndex() + 1;
  }

  /** Counts the selected tab as used. */
  noteUse(): void {
    this.#used = this.recent;
  }

  /** If the selected tab is among those about to go, brings the one to the front that was used before. */
  makeWay(leaving: readonly Page[]): Page | undefined {
    const heir = this.recent.find((page) => !leaving.includes(page));
    if (!heir || heir === this.selected) return undefined;
    this.folder.setSelection(heir.tab);
    return heir;
  }

  /** Only the active group has the tools, since their commands act on the active editor. */
  setActive(isActive: boolean): void {
    if (this.folder.isDisposed()) return;
    this.folder.getStyleContext().toggleClass('inactive', !isActive);
    this.#toolBar.setVisible(isActive);
  }
}
